import { fileURLToPath } from 'node:url';
import { isUint8Array } from 'node:util/types';
import { examples, findLesson } from '@pico-playground/examples';
import {
  contentBytes,
  fromFragment,
  InputError,
  type Project,
  projectFromFiles,
} from '@pico-playground/project';
import type { Source } from '../api';
import { isRecord, show } from '../arguments';
import { type OpenedProject, type OpenOptions, openProject } from './open-project';

export function isLink(source: string): boolean {
  return /^https?:\/\/|^\S*#(project|lesson|example)=/i.test(source);
}

function projectInLink(link: string): Project {
  const fields = new URLSearchParams(link.slice(link.indexOf('#') + 1));
  const project =
    fromFragment(link) ??
    findLesson(fields.get('lesson') ?? '')?.project ??
    examples.find(({ id }) => id === fields.get('example'))?.project;
  if (project) return project;
  throw new InputError(
    'This link holds no project. Use one that the Share button made: it has #project= in it.',
  );
}

function projectOfFiles(files: Record<string, unknown>): Project {
  return projectFromFiles(
    Object.entries(files).map(([name, content]) => {
      if (typeof content === 'string' || isUint8Array(content)) return [name, contentBytes(content)];
      throw new InputError(`The content of ${name} must be a string or a Uint8Array, not ${show(content)}.`);
    }),
  );
}

function inMemory(project: Project): OpenedProject {
  return { project, inputs: [], pathOf: (file) => file };
}

/** Throws `InputError`. */
export async function openSource(source: Source, options?: OpenOptions): Promise<OpenedProject> {
  if (typeof source === 'string')
    return isLink(source) ? inMemory(projectInLink(source)) : openProject(source, options);
  const { href, files } = Object(source) as { href?: unknown; files?: unknown };
  if (typeof href === 'string')
    return openSource(href.startsWith('file:') ? fileURLToPath(href) : href, options);
  if (isRecord(files)) return inMemory(projectOfFiles(files));
  throw new InputError(`Give a path, a link or { files: { 'main.py': text } }, not ${show(source)}.`);
}
