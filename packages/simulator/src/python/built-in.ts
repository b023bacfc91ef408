/** A Python project on the built-in interpreter, whose code is loaded only when there is one to run. */
import type * as MicroPython from '@pico-playground/micropython';
import { contentBytes, type Problem, type Project, pythonDrive } from '@pico-playground/project';
import type { Radio } from '@pico-playground/radio';
import type { Rp2040 } from '@pico-playground/rp2040';
import type { Program } from '../core/program';
import type { Reporter } from '../core/reporter';
import type { Terminal } from '../terminal/terminal';

export interface PythonLoader {
  /** The contents of python/micropython.wasm. Given the same array again, it is not compiled again. */
  loadPython?(): Promise<Uint8Array>;
}

export async function planPython(
  project: Project,
  host: PythonLoader,
): Promise<{ code?: Program['code']; problems: Problem[] }> {
  try {
    if (!host.loadPython) throw new Error('it is not available here.');
    const [module, interpreter] = await Promise.all([
      import('@pico-playground/micropython'),
      host.loadPython(),
    ]);
    module.compileInterpreter(interpreter);
    const drive = pythonDrive(project);
    const files = Array.from(drive.files, ([path, content]): [string, Uint8Array] => [
      path,
      contentBytes(content),
    ]);
    return { code: { kind: 'python', interpreter, files, main: drive.main }, problems: [] };
  } catch (error) {
    const message = `The Python interpreter could not be loaded: ${(error as Error).message}`;
    return { problems: [{ severity: 'error', message }] };
  }
}

export function startPython(
  module: typeof MicroPython,
  chip: Rp2040,
  program: MicroPython.PythonProgram,
  terminal: Terminal,
  reporter: Reporter,
  repl: boolean,
  radio: Radio | undefined,
): MicroPython.Python {
  return new module.Python(chip, program, {
    repl,
    radio,
    show: (byte) => terminal.received(byte),
    report: ({ message, ...details }) => reporter.addUncaught(message, details),
  });
}
