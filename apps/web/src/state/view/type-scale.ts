/** Large type, for a projector. Style sheets read `--type-scale`; the editor, terminal and canvases read the store. */
import { create } from 'zustand';
import { hasMode } from '../../platform/modes';
import { preferences } from '../../platform/storage/preferences';

const KEY = 'large-type';
const LARGE = 1.35;

export const useTypeScale = create<{ scale: number }>(() => ({ scale: 1 }));

function apply(large: boolean): void {
  const scale = large ? LARGE : 1;
  document.documentElement.style.setProperty('--type-scale', String(scale));
  document.documentElement.toggleAttribute('data-large-type', large);
  useTypeScale.setState({ scale });
}

/** The address decides, so that a slide can link to a page in large type. Otherwise it is the visitor's choice. */
export function startTypeScale(): void {
  apply(hasMode('large') || preferences.getItem(KEY) !== null);
}

export function isLargeType(): boolean {
  return useTypeScale.getState().scale > 1;
}

export function chooseLargeType(large: boolean): void {
  preferences.setItem(KEY, large ? 'on' : null);
  apply(large);
}
