/** The Pico W's radio, whose code is loaded only for a program that may meet it. */
import { type Diagram, isPicoW, type Problem, type Project, projectKind } from '@pico-playground/project';
import type * as Board from './board';
import type { Program } from '../core/program';

let loaded: typeof Board | undefined;

/** Firmware from elsewhere may be for a Pico W whatever the diagram says, so it can change the board or be refused. */
export async function planWireless(
  project: Project,
  code: Program['code'],
  diagram: Diagram,
): Promise<{ diagram: Diagram; problems: Problem[] }> {
  const isFromElsewhere = code.kind === 'firmware' && projectKind(project) !== 'c';
  if (!isPicoW(diagram) && !isFromElsewhere) return { diagram, problems: [] };
  loaded ??= await import('./board');
  return loaded.fitBoard(project, code, diagram);
}

export const startRadio: typeof Board.startRadio = (...args) => loaded?.startRadio(...args);
