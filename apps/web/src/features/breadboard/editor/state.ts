/** What the editor is in the middle of. None of it is saved. */
import { create } from 'zustand';
import { onOpened } from '../../../state/workspace/workspace';
import type { Point } from '../geometry';

export type Selection = { partId: string; wire?: never } | { wire: number; segment: number; partId?: never };

/** A wire that has one end so far. */
export interface Wiring {
  from: string;
  bends: Point[];
  pointer?: Point;
  /** The connection whose end is being moved. */
  replaces?: number;
}

interface EditorState {
  selection?: Selection;
  /** The pin under the pointer, or with the focus. */
  pin?: string;
  wiring?: Wiring;
  /** The pointer is down on something, which must stay under it. */
  pressed?: boolean;
  dragging?: boolean;
  picker?: 'part' | 'pin';
}

export const useEditor = create<EditorState>(() => ({}));

export function openPalette(): void {
  useEditor.setState({ picker: 'part' }, true);
}

onOpened(() => useEditor.setState({}, true));
