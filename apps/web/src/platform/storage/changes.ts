/** Compares and merges versions of a project. */
import { contentBytes, type FileContent, type Project } from '@pico-playground/project';

const MAX_EXCERPT_LENGTH = 80;

/** Tells versions and projects apart in a list. */
export interface LastEdit {
  path: string;
  /** The first line that differs, in a text file. */
  text?: string;
}

export function sameContent(a: FileContent | undefined, b: FileContent | undefined): boolean {
  if (a === b || a === undefined || b === undefined) return a === b;
  if (typeof a === 'string' && typeof b === 'string') return false;
  const [first, second] = [contentBytes(a), contentBytes(b)];
  return first.length === second.length && first.every((byte, index) => byte === second[index]);
}

function changedPaths(before: Project, after: Project): string[] {
  const paths = new Set([...after.keys(), ...before.keys()]);
  return [...paths].filter((path) => !sameContent(before.get(path), after.get(path)));
}

export function sameProject(a: Project, b: Project): boolean {
  return changedPaths(a, b).length === 0;
}

/** `undefined` removes a file. */
export function withFiles(
  project: Project,
  files: Iterable<readonly [string, FileContent | undefined]>,
): Project {
  const changed = new Map(project);
  for (const [path, content] of files) {
    if (content === undefined) changed.delete(path);
    else changed.set(path, content);
  }
  return changed;
}

/** `mine`, with what `theirs` has changed since `base`. Undefined if both changed one file, in different ways. */
export function mergeProjects(base: Project, mine: Project, theirs: Project): Project | undefined {
  const taken = changedPaths(base, theirs).filter((path) => !sameContent(mine.get(path), theirs.get(path)));
  if (taken.some((path) => !sameContent(base.get(path), mine.get(path)))) return undefined;
  const files = taken.map((path) => [path, theirs.get(path)] as const);
  return files.length > 0 ? withFiles(mine, files) : mine;
}

/** How many characters or bytes are the same at the start, and then at the end. */
export function commonEnds(before: FileContent, after: FileContent): [start: number, end: number] {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [start, end];
}

/** The characters or bytes of `before` that lie between the first and the last change to each file. */
export function replacedLength(before: Project, after: Project): number {
  let length = 0;
  for (const [path, content] of before) {
    if (content === after.get(path)) continue;
    const [start, end] = commonEnds(content, after.get(path) ?? '');
    length += content.length - start - end;
  }
  return length;
}

export function describeEdit(before: Project, after: Project): LastEdit | undefined {
  const [path] = changedPaths(before, after);
  if (path === undefined) return undefined;
  const content = after.get(path);
  if (typeof content !== 'string') return { path };
  const [start] = commonEnds(before.get(path) ?? '', content);
  const lineStart = start === 0 ? 0 : content.lastIndexOf('\n', start - 1) + 1;
  const text = /\S.*/.exec(content.slice(lineStart))?.[0];
  return { path, text: text?.slice(0, MAX_EXCERPT_LENGTH) };
}
