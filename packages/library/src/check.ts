import { InputError, type Project, projectKind, readChecks } from '@pico-playground/project';
import { checkProject, type Verdict } from '@pico-playground/simulator';
import type * as Api from './api';
import { requireOptions } from './arguments';
import { inputError, programError, rethrowAsPublic } from './errors';
import { buildC } from './host/build-c';
import { loadPython } from './host/load-python';
import { publicProblem } from './problems';
import type { OpenedProject } from './sources/open-project';
import { openSource } from './sources/open-source';

/** Throws `InputError` if it cannot be checked at all. `withOption` is how the caller names a teacher's project. */
export async function checkOpened(
  { project, pathOf }: OpenedProject,
  teacher: Project | undefined,
  withOption: string,
): Promise<Verdict> {
  if (!teacher && readChecks(project).assignment?.checks.length === 0) {
    throw new InputError(
      `It has no checks. Put some in its playground.json, or take them from another project with ${withOption}.`,
    );
  }
  // A missing interpreter is no fault of the student's.
  if (projectKind(project) === 'python') {
    await loadPython().catch((error: Error) => {
      throw new InputError(`The Python interpreter could not be loaded: ${error.message}`);
    });
  }
  const verdict = await checkProject(project, { buildC, loadPython }, { teacher });
  const problems = verdict.problems.map((each) => (each.file ? { ...each, file: pathOf(each.file) } : each));
  return { ...verdict, problems };
}

async function openTeacher(source: Api.Source): Promise<Project> {
  const { project, pathOf } = await openSource(source, { needsProgram: false });
  const { assignment, problems } = readChecks(project);
  if (!assignment) {
    const located = problems.map((problem) => publicProblem(problem, pathOf));
    throw programError('build', located);
  }
  if (assignment.checks.length === 0)
    throw inputError('The project given as "with" has no checks in its playground.json.');
  return project;
}

export const check: typeof Api.check = async (source, options = {}) => {
  requireOptions(options, ['with'], 'check');
  try {
    const teacher = options.with === undefined ? undefined : await openTeacher(options.with);
    const { status, checks, problems } = await checkOpened(await openSource(source), teacher, '{ with }');
    return { status, checks, problems: problems.map((problem) => publicProblem(problem)) };
  } catch (error) {
    return rethrowAsPublic(error);
  }
};
