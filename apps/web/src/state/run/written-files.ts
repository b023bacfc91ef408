/** Keeps the files that a Python program writes, as files of its project. */
import {
  checkFileName,
  exactContent,
  InputError,
  mainFile,
  projectKind,
  pythonDrive,
  SizeBudget,
  type FileContent,
  type Project,
} from '@pico-playground/project';
import type { Frame } from '@pico-playground/simulator';
import { showInfo } from '../../ui/messages';
import { sameContent, withFiles } from '../../platform/storage/changes';
import { changeFiles } from '../workspace/file-actions';
import { editProject, useWorkspace } from '../workspace/workspace';
import { useRun } from './run-store';

const PLAYGROUND_FILES = /^(playground\.json|diagram\.json|README\.md)$/i;

/** A program may not undo the user's edits, nor change what Run does. */
function whyNotKept(
  path: string,
  content: FileContent | undefined,
  now: Project,
  run: Project,
): string | undefined {
  if (now.get(path) !== run.get(path)) return 'You have changed it since the run began.';
  const main = mainFile(now)?.name;
  if (
    path === main ||
    PLAYGROUND_FILES.test(path) ||
    mainFile(withFiles(now, [[path, content]]))?.name !== main
  )
    return 'It would change the project itself.';
  if (content === undefined) return undefined;
  return (
    (now.has(path) ? undefined : checkFileName(path, now.keys())) ??
    limitPassed(withFiles(now, [[path, content]]))
  );
}

/** A project that is over a limit could be saved as a zip, but not opened from it. */
function limitPassed(project: Project): string | undefined {
  const budget = new SizeBudget();
  try {
    for (const [path, { length }] of project) budget.add(path, length);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return 'The project would have too many files, or be too large.';
    throw error;
  }
}

export function keepWrittenFiles(files: NonNullable<Frame['files']>): void {
  const running = useRun.getState().build?.project;
  if (!running || projectKind(running) !== 'python') return;
  const drive = pythonDrive(running);
  for (const [pathOnBoard, bytes] of files) {
    const path = drive.projectPath(pathOnBoard);
    const { project } = useWorkspace.getState();
    const { build } = useRun.getState();
    const content = bytes && exactContent(path, bytes);
    if (!build || sameContent(content, project.get(path))) continue;
    const reason = whyNotKept(path, content, project, build.project);
    if (reason) {
      showInfo(`The program's change to ${path} lasts for this run only. ${reason}`);
      continue;
    }
    // The run knows of the change, so it is not out of date.
    useRun.setState({ build: { ...build, project: withFiles(build.project, [[path, content]]) } });
    if (path.endsWith('.py') && project.has(path))
      changeFiles(new Map([[path, content]]), `The program has changed ${path}.`);
    else editProject(withFiles(project, [[path, content]]));
  }
}
