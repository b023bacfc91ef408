import type { Runner } from '@pico-playground/library';
import { formatProblem } from '@pico-playground/project';
import type { Notice } from '@pico-playground/simulator';
import { Exit } from '../failure';
import { tell, writeOut } from '../output';
import { SerialInput } from './serial-input';

/** Runs to `endNs` as fast as it can, with the serial port on standard input and output. Returns the exit code. */
export async function drive(
  runner: Runner,
  endNs: number,
  pathOf: (file: string) => string,
): Promise<number> {
  let exitCode: number = Exit.OK;
  const interrupt = (): void => void (exitCode = Exit.INTERRUPTED);
  const input = new SerialInput(runner.simulation, interrupt);
  process.once('SIGINT', interrupt);
  try {
    while (runner.reachedNs < endNs && exitCode !== Exit.INTERRUPTED) {
      await input.topUp();
      const { serial, notices } = runner.runTurn(Math.min(endNs, runner.reachedNs + input.coveredNs));
      const isHeard = serial.length === 0 || (await writeOut(serial));
      for (const notice of notices) {
        tell(formatNotice(notice, pathOf));
        if (notice.severity === 'error') exitCode ||= Exit.PROGRAM_ERROR;
      }
      if (!isHeard) break;
      await runner.yield();
    }
  } finally {
    process.off('SIGINT', interrupt);
    input.close();
  }
  return exitCode;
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
