import type { Diagram } from '@pico-playground/project';
import { Netlist } from './netlist';
import type { Controls } from './part';

/** What can be done to a part during a run. Undefined if the diagram has no part with that id. */
export function controlsOf(diagram: Diagram, partId: string): Controls | undefined {
  const placed = new Netlist(diagram).parts.get(partId);
  if (!placed) return undefined;
  const { part, definition } = placed;
  const live = Object.entries(definition?.attributes ?? {})
    .filter(([, { live }]) => live)
    .map(([name, { kind }]) => [name, kind === 'number' || kind === 'flag' ? 'number' : 'text'] as const);
  return { ...Object.fromEntries(live), ...definition?.controls?.(part.attrs) };
}
