import { cleanSource, decodeSource, isSource } from './clean-source';
import {
  canonicalName,
  DIAGRAM_FILE,
  extensionOf,
  FIRMWARE_EXTENSIONS,
  isClutter,
  marksToolFolder,
  requireSafePath,
  SETTINGS_FILE,
  SOURCE_EXTENSIONS,
} from './file-names';
import { SizeBudget } from './limits';
import { InputError } from './problems';
import type { FileContent, Project } from './project';
import { decodeAnyEncoding, decodeUtf8, looksBinary } from './text';

export interface FileEntry {
  path: string;
  size: number;
  read(): Uint8Array;
  /** Set for a file that is just as a project had it: how it was held there. */
  exact?: 'text' | 'bytes';
}

/** A project from files as they are on disk: dropped on the page, or read from a folder. Throws `InputError`. */
export function projectFromFiles(files: Iterable<readonly [path: string, bytes: Uint8Array]>): Project {
  return projectFromEntries(
    Array.from(files, ([path, bytes]) => ({ path, size: bytes.length, read: () => bytes })),
  );
}

/** Reads no entry until every name and size has been checked. */
export function projectFromEntries(all: FileEntry[]): Project {
  const isExact = all.every(({ exact }) => exact);
  const entries = isExact
    ? all
    : withoutClutter(all.map((entry) => ({ ...entry, path: tidyPath(entry.path) })));
  const budget = new SizeBudget();
  for (const { path, size } of entries) {
    requireSafePath(path);
    budget.add(path, size);
  }

  const start = isExact ? 0 : wrappingFolder(entries.map(({ path }) => path)).length;
  const givenNames = new Set(entries.map(({ path }) => path.slice(start)));
  const project = new Map<string, FileContent>();
  for (const entry of entries) {
    const given = entry.path.slice(start);
    const canonical = entry.exact ? given : canonicalName(given);
    const name = givenNames.has(canonical) || project.has(canonical) ? given : canonical;
    if (project.has(name)) throw new InputError(`There are two files called ${name}. Rename or remove one.`);
    project.set(name, readContent(name, entry));
  }
  return project;
}

function tidyPath(path: string): string {
  return path
    .normalize('NFC')
    .replaceAll('\\', '/')
    .replace(/^(\.\/)+/, '');
}

/** A build folder or a virtual environment goes too: each holds programs that are not the user's. */
export function withoutClutter<T extends { path: string }>(all: T[]): T[] {
  const entries = all.filter(({ path }) => !isClutter(path));
  const toolFolders = new Set(
    entries
      .filter(({ path }) => marksToolFolder(path.split('/').at(-1)!))
      .map(({ path }) => foldersOf(path).at(-1)),
  );
  if (toolFolders.size === 0) return entries;
  const sources = entries.filter(({ path }) => !foldersOf(path).some((folder) => toolFolders.has(folder)));
  return sources.length > 0 ? sources : entries;
}

/** `a/b/c.txt` is in `a/` and `a/b/`. */
function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
}

function wrappingFolder(paths: string[]): string {
  return foldersOf(paths[0] ?? '').findLast((folder) => paths.every((path) => path.startsWith(folder))) ?? '';
}

function readContent(name: string, { read, exact }: FileEntry): FileContent {
  const bytes = read();
  if (exact) return (exact === 'text' ? decodeUtf8(bytes) : undefined) ?? bytes;
  if (SOURCE_EXTENSIONS.includes(extensionOf(name)) || name === SETTINGS_FILE || name === DIAGRAM_FILE) {
    return decodeSource(name, bytes);
  }
  if (!isSource(name)) return exactContent(name, bytes);
  const text = cleanSource(name, decodeAnyEncoding(bytes));
  return looksBinary(text) ? bytes : text;
}

/** How a project holds a file of which every byte counts. */
export function exactContent(path: string, bytes: Uint8Array): FileContent {
  const text = editableText(path, bytes);
  return text === undefined || text.includes('\r') ? bytes : text;
}

/** A file as text that gives the same bytes again, line ends included. Undefined for firmware and binary data. */
export function editableText(path: string, content: FileContent): string | undefined {
  if (typeof content === 'string') return content;
  if (FIRMWARE_EXTENSIONS.includes(extensionOf(path)) || content.includes(0)) return undefined;
  return decodeUtf8(content);
}
