import {
  InputError,
  type Project,
  projectKind,
  readSettings,
  updateSettings,
} from '@pico-playground/project';
import { type InterpreterFile, prepare, type Prepared } from '@pico-playground/simulator';
import type * as Api from './api';
import { isRecord, requireOptions, show } from './arguments';
import { Pico } from './board/pico';
import { Session } from './board/session';
import { inputError, programError, rethrowAsPublic } from './errors';
import { buildC } from './host/build-c';
import { readWhole } from './host/files';
import { loadPython } from './host/load-python';
import { publicProblem } from './problems';
import { openSource } from './sources/open-source';

/** Throws `InputError`. `option` is how the caller names the interpreter. */
export async function readInterpreter(
  name: string | undefined,
  project: Project,
  option: string,
): Promise<InterpreterFile | undefined> {
  if (name === undefined) return undefined;
  if (projectKind(project) !== 'python')
    throw new InputError(`${option} is for Python projects, and this is not one.`);
  return { name, bytes: await readWhole(name) };
}

/** Assembles or compiles a project with the tools that the package carries. */
export function buildProgram(project: Project, interpreter?: InterpreterFile): Promise<Prepared> {
  return prepare(project, { buildC, loadPython, interpreter });
}

/** What is wrong with the caller's settings is a wrong call, even if it would be only a warning in the file. */
function withSettings(project: Project, settings: Record<string, unknown>): Project {
  const changed = updateSettings(project, settings);
  const known = new Set(readSettings(project).problems.map(({ message }) => message));
  const problem = readSettings(changed).problems.find(({ message }) => !known.has(message));
  if (problem)
    throw inputError(`In the option "settings": ${problem.message} ${problem.hint ?? ''}`.trimEnd());
  return changed;
}

export const load: typeof Api.load = async (source, options = {}) => {
  requireOptions(options, ['settings', 'pins', 'interpreter'], 'load');
  const { settings = {}, pins = {} } = options;
  for (const [name, value] of Object.entries({ settings, pins }))
    if (!isRecord(value)) throw inputError(`The option "${name}" must be an object, not ${show(value)}.`);
  try {
    const { project, pathOf } = await openSource(source);
    const interpreter = await readInterpreter(options.interpreter, project, 'The option "interpreter"');
    const built = await buildProgram(withSettings(project, settings), interpreter);
    const problems = built.problems.map((problem) => publicProblem(problem, pathOf));
    if (!built.program) throw programError('build', problems);
    return new Pico(new Session(built.program, pins, problems, pathOf));
  } catch (error) {
    return rethrowAsPublic(error);
  }
};
