/** Decides whether a program needs the Pico W's radio, whose code is loaded only then. */
import { type Diagram, isPicoW, type Problem, type Project, projectKind } from '@pico-playground/project';
import type { Program } from '../core/program';

/** Firmware from elsewhere may be for a Pico W whatever the diagram says. */
export function mayUseRadio({
  code,
  diagram,
  project,
}: Pick<Program, 'code' | 'diagram' | 'project'>): boolean {
  return isPicoW(diagram) || (code.kind === 'firmware' && !(project && projectKind(project) === 'c'));
}

/** Firmware for a Pico W can change the board, or be refused. */
export async function planWireless(
  project: Project,
  code: Program['code'],
  diagram: Diagram,
): Promise<{ diagram: Diagram; problems: Problem[] }> {
  if (!mayUseRadio({ code, diagram, project })) return { diagram, problems: [] };
  const { fitBoard } = await import('./board');
  return fitBoard(project, code, diagram);
}
