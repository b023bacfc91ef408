/** Most parts' models and views are fetched when a diagram first needs one. */
import { loadParts } from '@pico-playground/circuit';
import type { Diagram } from '@pico-playground/project';
import { useLater } from '../../ui/load-later';
import { loadViews, viewOf } from './views';
import { unsupportedView } from './views/Unsupported';

let loaded = false;

export async function loadAllParts(): Promise<true> {
  await Promise.all([loadParts(), loadViews()]);
  return (loaded = true);
}

/** Whether the diagram can be checked and drawn yet. Until then, a part that is on its way would seem unsupported. */
export function usePartsReady(diagram: Diagram): boolean {
  const wanted = !loaded && diagram.parts.some(({ type }) => viewOf(type) === unsupportedView);
  return useLater(loadAllParts, wanted) ?? !wanted;
}
