import { InputError, type Project, projectKind, updateSettings } from '@pico-playground/project';
import { type InterpreterFile, prepare, type Prepared } from '@pico-playground/simulator';
import type * as Api from './api';
import { isRecord, requireOptions, show } from './arguments';
import { Pico } from './board/pico';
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

export const load: typeof Api.load = async (source, options = {}) => {
  requireOptions(options, ['settings', 'interpreter'], 'load');
  const { settings = {} } = options;
  if (!isRecord(settings))
    throw inputError(`settings must be an object of playground.json's fields, not ${show(settings)}.`);
  try {
    const { project, pathOf } = await openSource(source);
    const interpreter = await readInterpreter(options.interpreter, project, 'The option "interpreter"');
    const built = await buildProgram(updateSettings(project, settings), interpreter);
    const problems = built.problems.map((problem) => publicProblem(problem, pathOf));
    if (!built.program) throw programError('build', problems);
    return new Pico(built.program, problems, pathOf);
  } catch (error) {
    return rethrowAsPublic(error);
  }
};
