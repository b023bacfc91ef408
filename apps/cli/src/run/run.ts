import { buildC, loadPython, openProject, readWhole } from '@pico-playground/library';
import {
  DEFAULT_TERMINAL,
  InputError,
  type Project,
  projectKind,
  type TerminalSettings,
} from '@pico-playground/project';
import { type InterpreterFile, prepare, Simulation } from '@pico-playground/simulator';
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

async function readInterpreter(
  name: string | undefined,
  project: Project,
): Promise<InterpreterFile | undefined> {
  if (name === undefined) return undefined;
  if (projectKind(project) !== 'python')
    throw new InputError('--interpreter is for Python projects, and this is not one.');
  return { name, bytes: await readWhole(name) };
}

export async function run(path: string, options: RunOptions): Promise<number> {
  const { project, inputs, pathOf } = await openProject(path);
  const interpreter = await readInterpreter(options.interpreter, project);
  if (interpreter) inputs.push(interpreter.name);
  if (options.vcd !== undefined) refuseToOverwrite(options.vcd, inputs);

  const { program, problems } = await prepare(project, { buildC, loadPython, interpreter });
  tellProblems(problems, path, pathOf);
  if (!program) {
    // Outside PIO and C, an error that names no file says that this kind of program cannot be run, not that it is wrong.
    const isUnsupported = !['pio', 'c'].includes(projectKind(project)) && problems.some(({ file }) => !file);
    return isUnsupported ? Exit.CANNOT_USE : Exit.PROGRAM_ERROR;
  }

  const saved = program.terminal ?? DEFAULT_TERMINAL;
  const terminal = { lineEnding: options.lineEnding ?? saved.lineEnding, echo: options.echo ?? saved.echo };
  const simulation = new Simulation(
    { ...program, terminal },
    { analyser: false, repl: process.stdin.isTTY === true },
  );
  const finishVcd = options.vcd === undefined ? undefined : recordVcd(simulation, options.vcd);
  const { exitCode, simulatedNs, wallMs } = await drive(simulation, options.for, pathOf);
  finishVcd?.();
  if (options.stats) {
    tell(
      JSON.stringify({ simulatedSeconds: simulatedNs / 1e9, wallSeconds: Math.round(wallMs * 1e3) / 1e6 }),
    );
  }
  return exitCode;
}
