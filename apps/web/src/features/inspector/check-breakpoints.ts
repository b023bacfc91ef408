/** Moves the breakpoints in .pio and .py files to the PIO instructions that they stop at, and marks those with none. */
import { projectKind } from '@pico-playground/project';
import { projectPrograms, stoppingLine } from '@pico-playground/simulator';
import { useRun } from '../../state/run/run-store';
import { useWorkspace } from '../../state/workspace/workspace';
import { breakpointsAsRun, type FileLine, markUnbound, moveBreakpoint } from '../../state/run/line-marks';

/** The CPU's debugger answers for those. */
function isInCodeBlock(text: string, line: number): boolean {
  const marker = text
    .split('\n')
    .slice(0, line - 1)
    .findLast((each) => /^\s*%/.test(each));
  return marker?.includes('{') ?? false;
}

export function checkBreakpoints(): void {
  const edited = useWorkspace.getState().project;
  const project = useRun.getState().build?.project ?? edited;
  const programs = projectPrograms(project);
  const unbound: FileLine[] = [];
  for (const place of breakpointsAsRun().filter(({ file }) => /\.(pio|py)$/i.test(file))) {
    const text = project.get(place.file);
    const line = Math.min(...programs.map((program) => stoppingLine(program, place) ?? Infinity));
    if (projectKind(project) === 'c' && isInCodeBlock(String(text), place.line)) continue;
    if (line === Infinity) unbound.push(place);
    // An edit since Run may have made an instruction of the line.
    else if (text === edited.get(place.file)) moveBreakpoint(place, line);
  }
  markUnbound('pio', unbound);
}
