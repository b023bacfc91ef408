import { contentBytes, projectTitle, type Project } from '@pico-playground/project';

/** A browser may ask where to save before it reads the data. */
const GRACE_MS = 60_000;

export function saveFile(fileName: string, parts: BlobPart[]): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), GRACE_MS);
}

/** One file of a project, byte for byte. */
export function downloadFile(project: Project, path: string): void {
  saveFile(path.replace(/^.*\//, ''), [contentBytes(project.get(path)!).slice()]);
}

/** The project's title as a file name, without an extension. */
export function fileStem(project: Project): string {
  const words = projectTitle(project)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? 'project';
}
