/** Loads the CPU's debugger when a program for the cores is first paused, or has a breakpoint. */
import { projectKind } from '@pico-playground/project';
import { useRun } from '../../state/run/run-store';
import { useLineMarks } from '../../state/run/line-marks';

function loadIfWanted(): void {
  const { state, build } = useRun.getState();
  const isWanted =
    state === 'paused' || (state !== 'stopped' && useLineMarks.getState().breakpoints.length > 0);
  if (!isWanted || !build || !['c', 'firmware'].includes(projectKind(build.project))) return;
  import('./follow').then(() => subscriptions.forEach((end) => end()), reportError);
}

const subscriptions = [useRun.subscribe(loadIfWanted), useLineMarks.subscribe(loadIfWanted)];
