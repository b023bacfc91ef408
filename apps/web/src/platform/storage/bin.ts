/** Deleting projects and files, and bringing them back. Each of these is safe to repeat. */
import { fromStored, toStored, type FileContent, type Project } from '@pico-playground/project';
import { sameContent, withFiles } from './changes';
import type { Library } from './library';
import { newId, type DeletedFile } from './records';

export function deleteProject(library: Library, id: string): Promise<void> {
  return library.changeBin(id, ({ deletedAt = Date.now() }) => ({ deletedAt }));
}

export async function restoreProject(library: Library, id: string): Promise<void> {
  await library.changeBin(id, () => ({ deletedAt: undefined }));
  // Another tab has emptied the bin, but this one still has the files.
  if (library.stateOf(id) === 'deleted') await library.update(id, (project) => project);
}

/** Call it straight after the edit that removed the file. */
export function binFile(library: Library, id: string, path: string, content: FileContent): DeletedFile {
  const file = { key: newId(), deletedAt: Date.now(), stored: toStored(new Map([[path, content]])) };
  library.binFile(id, file);
  return file;
}

export function purgeFile(library: Library, id: string, { key }: DeletedFile): Promise<void> {
  return library.changeBin(id, ({ deletedFiles }) => ({
    deletedFiles: deletedFiles?.filter((file) => file.key !== key),
  }));
}

/** Takes out of the bin a file that is back in its project, unless the bin still has its only stored copy. */
export async function releaseFile(library: Library, id: string, file: DeletedFile): Promise<void> {
  await library.save();
  if (library.stateOf(id) !== 'failed') await purgeFile(library, id, file).catch(() => {});
}

/** Its own path, unless another file or a folder has taken that. */
function pathFor(project: Project, path: string, content: FileContent): string {
  const isTaken = (name: string): boolean =>
    [...project.keys()].some((other) => `${other}/`.toLowerCase().startsWith(`${name}/`.toLowerCase()));
  let name = path;
  for (let count = 2; isTaken(name) && !sameContent(project.get(name), content); count++) {
    name = path.replace(/(\.[^./]*)?$/, `-${count}$1`);
  }
  return name;
}

/** Returns the path that the file has now. Undefined if its project has gone. */
export async function restoreFile(
  library: Library,
  id: string,
  file: DeletedFile,
): Promise<string | undefined> {
  const [[deletedPath, content]] = fromStored(file.stored);
  let path: string | undefined;
  await library.update(id, (project) => {
    path = pathFor(project, deletedPath, content);
    return withFiles(project, [[path, content]]);
  });
  await releaseFile(library, id, file);
  return path;
}
