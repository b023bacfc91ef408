import { errorCode, fileError } from '@pico-playground/library';
import { formatProblem, type Problem } from '@pico-playground/project';

// A failed write is reported to its callback as well. Without a listener, it would also end the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** What could command a terminal, or make it show a line in another order. */
const CONTROLS = /(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu;

export function withoutControls(text: string): string {
  return text.replace(CONTROLS, '\ufffd');
}

/** `JSON.stringify` escapes only the first 32 of them. */
export function toSafeJson(value: unknown): string {
  const escape = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2).replace(CONTROLS, escape);
}

/** A line for the user. Text from a project cannot send commands to the terminal through it. */
export function tell(line: string): void {
  process.stderr.write(`${withoutControls(line)}\n`);
}

/** A problem that names no file is given to `path`, the project. */
export function tellProblems(problems: Problem[], path: string, pathOf: (file: string) => string): void {
  for (const problem of problems) {
    tell(formatProblem({ ...problem, file: problem.file ? pathOf(problem.file) : path }));
  }
}

/** Waits until standard output has taken the data. False if its reader has gone, as `head` does. */
export function writeOut(data: Uint8Array | string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => {
      const readerLeft = errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET';
      if (!error || readerLeft) resolve(!error);
      else reject(fileError('write', 'standard output', error));
    });
  });
}
