import { setImmediate } from 'node:timers/promises';
import { Slicer } from '@pico-playground/library';
import { formatProblem } from '@pico-playground/project';
import type { Notice, Simulation } from '@pico-playground/simulator';
import { Exit } from '../failure';
import { tell, writeOut } from '../output';
import { SerialInput } from './serial-input';

export interface Outcome {
  exitCode: number;
  simulatedNs: number;
  /** Spent on simulating, not on waiting for input or for the reader of the output. */
  wallMs: number;
}

/** Runs to `endNs` as fast as it can, with the serial port on standard input and output. */
export async function drive(
  simulation: Simulation,
  endNs: number,
  pathOf: (file: string) => string,
): Promise<Outcome> {
  let exitCode: number = Exit.OK;
  const interrupt = (): void => void (exitCode = Exit.INTERRUPTED);
  const input = new SerialInput(simulation, interrupt);
  const slicer = new Slicer(simulation);
  process.once('SIGINT', interrupt);
  try {
    while (slicer.reachedNs < endNs && exitCode !== Exit.INTERRUPTED) {
      await input.topUp();
      slicer.runTurn(Math.min(endNs, slicer.reachedNs + input.coveredNs));

      const { serial, notices } = simulation.takeFrame();
      const isHeard = serial.length === 0 || (await writeOut(serial));
      for (const notice of notices) {
        tell(formatNotice(notice, pathOf));
        if (notice.severity === 'error') exitCode ||= Exit.PROGRAM_ERROR;
      }
      if (!isHeard) break;
      await setImmediate();
    }
  } finally {
    process.off('SIGINT', interrupt);
    input.close();
  }
  return { exitCode, simulatedNs: slicer.reachedNs, wallMs: slicer.wallMs };
}

function formatNotice(
  { severity, message, hint, timeNs, place, traceback }: Notice,
  pathOf: (file: string) => string,
): string {
  if (place && severity !== 'info') {
    const headline = formatProblem({ severity, message, hint, ...place, file: pathOf(place.file) });
    return `${headline}\n${traceback ?? ''}`.trimEnd();
  }
  return `${severity === 'info' ? 'note' : severity} at ${(timeNs / 1e9).toFixed(6)} s: ${message}${hint ? `\n  ${hint}` : ''}`;
}
