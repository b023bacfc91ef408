import { zipSync, type ZippableFile } from 'fflate';
import { crc32 } from '@pico-playground/base';
import { contentBytes } from './bytes';
import { projectFromEntries } from './from-files';
import { InputError } from './problems';
import type { FileContent, Project } from './project';
import { exactField, listZip } from './zip-directory';

/** An ordinary zip with the project's files at its top level, each marked to be opened again just as it is. */
export function toZip(project: Project): Uint8Array<ArrayBuffer> {
  return zipSync(Object.fromEntries(Array.from(project, ([path, content]) => [path, entryOf(content)])));
}

function entryOf(content: FileContent): ZippableFile {
  const bytes = contentBytes(content);
  return [bytes, { extra: exactField(typeof content === 'string' ? 'text' : 'bytes', crc32(bytes)) }];
}

/** Throws `InputError`. */
export function fromZip(bytes: Uint8Array): Project {
  const project = projectFromEntries(listZip(bytes));
  if (project.size === 0) throw new InputError('This zip has no files in it.');
  return project;
}
