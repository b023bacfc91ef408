import { buildProgram, openProject, readInterpreter, Runner } from '@pico-playground/library';
import { DEFAULT_TERMINAL, projectKind, type TerminalSettings } from '@pico-playground/project';
import { Exit } from '../failure';
import { refuseToOverwrite } from '../files';
import { tell, tellProblems } from '../output';
import { drive } from './drive';
import { recordVcd } from './vcd-file';

export interface RunOptions extends Partial<TerminalSettings> {
  /** In nanoseconds. */
  for: number;
  vcd?: string;
  stats?: boolean;
  interpreter?: string;
}

export async function run(path: string, options: RunOptions): Promise<number> {
  const { project, inputs, pathOf } = await openProject(path);
  const interpreter = await readInterpreter(options.interpreter, project, '--interpreter');
  if (interpreter) inputs.push(interpreter.name);
  if (options.vcd !== undefined) refuseToOverwrite(options.vcd, inputs);

  const { program, problems } = await buildProgram(project, interpreter);
  tellProblems(problems, path, pathOf);
  if (!program) {
    // Outside PIO and C, an error that names no file says that this kind of program cannot be run, not that it is wrong.
    const isUnsupported = !['pio', 'c'].includes(projectKind(project)) && problems.some(({ file }) => !file);
    return isUnsupported ? Exit.CANNOT_USE : Exit.PROGRAM_ERROR;
  }

  const saved = program.terminal ?? DEFAULT_TERMINAL;
  const terminal = { lineEnding: options.lineEnding ?? saved.lineEnding, echo: options.echo ?? saved.echo };
  const runner = new Runner({ ...program, terminal }, { repl: process.stdin.isTTY === true });
  const finishVcd = options.vcd === undefined ? undefined : recordVcd(runner.simulation, options.vcd);
  const exitCode = await drive(runner, options.for, pathOf);
  finishVcd?.();
  if (options.stats) {
    tell(
      JSON.stringify({
        simulatedSeconds: runner.reachedNs / 1e9,
        wallSeconds: Math.round(runner.wallMs * 1e3) / 1e6,
      }),
    );
  }
  return exitCode;
}
