import type { FileContent } from '@pico-playground/project';
import { dismissMessage, showInfo } from '../../ui/messages';
import { binFile, releaseFile } from '../../platform/storage/bin';
import { withFiles } from '../../platform/storage/changes';
import { library } from './library';
import { editProject, ownId, showFile, useWorkspace, watchOpenProject } from './workspace';

/** The editor takes the focus. */
export function addFile(path: string): void {
  const { project } = useWorkspace.getState();
  if (!project.has(path)) editProject(withFiles(project, [[path, '']]));
  showFile(path, { line: 1, column: 1 });
}

export function renameFile(from: string, to: string): void {
  const { project } = useWorkspace.getState();
  if (!project.has(from) || project.has(to)) return;
  editProject(new Map([...project].map(([path, content]) => [path === from ? to : path, content])), to);
}

export function deleteFile(path: string): void {
  if (!useWorkspace.getState().project.has(path)) return;
  changeFiles(new Map([[path, undefined]]), `Deleted ${path}. It is in the bin, under My projects.`);
}

/** New contents by path; `undefined` removes the file. */
type FileChanges = ReadonlyMap<string, FileContent | undefined>;

function applyChanges(changes: FileChanges): void {
  const { project } = useWorkspace.getState();
  const added = [...changes.keys()].find((path) => !project.has(path));
  editProject(withFiles(project, changes), added);
}

/**
 * Makes the changes, and puts the files that they remove in the bin. It offers to undo them until those files change
 * again or another project opens.
 */
export function changeFiles(changes: FileChanges, description: string): void {
  const { project: before } = useWorkspace.getState();
  const reverse = new Map([...changes.keys()].map((path) => [path, before.get(path)]));
  applyChanges(changes);
  const openId = (): string => ownId(useWorkspace.getState())!;
  const binned = [...reverse].flatMap(([path, content]) =>
    content !== undefined && changes.get(path) === undefined ? binFile(library, openId(), path, content) : [],
  );
  const undo = (): void => {
    applyChanges(reverse);
    for (const file of binned) void releaseFile(library, openId(), file);
  };
  const message = showInfo(description, { label: 'Undo', perform: undo });
  const isStillOpen = watchOpenProject();
  const leave = useWorkspace.subscribe(({ project }) => {
    const untouched = [...changes].every(([path, content]) => project.get(path) === content);
    if (untouched && isStillOpen()) return;
    dismissMessage(message);
    leave();
  });
}
