/** Writes an edited diagram back to diagram.json, touching only what changed. */
import { findNodeAtLocation, parseTree } from '#jsonc-parser';
import { PICO } from './board';
import { type Connection, type Diagram, type DiagramPart, readDiagram } from './diagram';
import { DIAGRAM_FILE } from './file-names';
import { isObject, JsonDocument } from './json/document';
import { editJson, keysOfBoth, sameJson } from './json/edit';
import { formatProblem, InputError } from './problems';
import type { Project } from './project';

const NEW_FILE = `{
  "version": 1,
  "editor": "wokwi",
  "parts": [
    { "type": "${PICO}", "id": "pico", "top": 0, "left": 0, "attrs": {} }
  ],
  "connections": []
}
`;

type Json = Record<string, unknown>;

/** One of the file's two lists. */
interface List<Item> {
  name: 'parts' | 'connections';
  identity(item: Item): string;
  /** Edits the item at `index`, which the file has as `written`. */
  patch(text: string, index: number, written: unknown, before: Item, after: Item): string;
  /** What the file should say of a new item. It has the `earlier` ones as `written`. */
  create(item: Item, earlier: Item[], written: unknown[]): unknown;
}

/**
 * Unknown fields, comments and layout stay. A project without the file gets one.
 * Throws `InputError` rather than overwrite a file that has an error.
 */
export function updateDiagram(project: Project, wanted: Diagram): Project {
  const { diagram, problems } = readDiagram(project);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error)
    throw new InputError(`The circuit cannot be changed until this is fixed. ${formatProblem(error)}`);
  if (sameJson(diagram, wanted)) return project;

  let { text } = new JsonDocument(DIAGRAM_FILE, project.get(DIAGRAM_FILE));
  if (valueOf(text) === undefined)
    text = `${text.trim()}\n${NEW_FILE.replace(PICO, diagram.parts[0].type)}`.trimStart();
  text = updateList(text, PARTS, diagram.parts, wanted.parts);
  text = updateList(text, CONNECTIONS, diagram.connections, wanted.connections);
  return new Map(project).set(DIAGRAM_FILE, text);
}

const PARTS: List<DiagramPart> = {
  name: 'parts',
  identity: ({ id }) => id,
  patch(text, index, written, before, after) {
    const merged = merge(written as Json, { ...before }, { ...after });
    // So that a new field goes where Wokwi puts it, and a part on one line stays on one.
    return isOneLine(text, ['parts', index])
      ? write(text, ['parts', index], oneLine(inOrder(merged)))
      : editJson(text, written, merged, ['parts', index]);
  },
  create({ copyOf, ...part }, earlier, written) {
    const source = earlier.findIndex(({ id }) => id === copyOf);
    return inOrder(source < 0 ? part : merge(written[source] as Json, { ...earlier[source] }, part));
  },
};

const CONNECTIONS: List<Connection> = {
  name: 'connections',
  identity: ([from, to]) => `${from} ${to}`,
  patch(text, index, _written, _before, after) {
    const path = ['connections', index];
    return write(text, path, oneLine(after, textAt(text, path).startsWith('[ ')));
  },
  create: (wire) => wire,
};

function updateList<Item>(original: string, list: List<Item>, before: Item[], after: Item[]): string {
  if (sameJson(before, after)) return original;
  const { name } = list;
  let text = original;
  let written = valueOf(text)![name] as unknown[] | undefined;
  if (!written) {
    text = write(editJson(text, undefined, 0, [name]), [name], oneLine(before));
    written = before;
  }

  // With as many items as before, one whose identity differs has been renamed or rewired.
  const pairs = before.length === after.length ? before.map((_, index) => index) : align(list, before, after);
  for (let index = before.length - 1; index >= 0; index--) {
    const next = after[pairs[index]];
    if (!next) text = editJson(text, written[index], undefined, [name, index]);
    else if (!sameJson(before[index], next))
      text = list.patch(text, index, written[index], before[index], next);
  }

  const kept = pairs.filter((index) => index >= 0).length;
  const padded = /\[ "/.test(original);
  if (kept < after.length) text = oneToALine(text, name);
  for (let index = kept; index < after.length; index++) {
    const item = list.create(after[index], before, written);
    text = write(editJson(text, undefined, 0, [name, index]), [name, index], oneLine(item, padded));
  }
  return after.length === 0 && /^\[\s+\]$/.test(textAt(text, [name])) ? write(text, [name], '[]') : text;
}

/** Where each item is afterwards, or -1. Those that are kept stay in order, and new ones come last. */
function align<Item>({ identity }: List<Item>, before: Item[], after: Item[]): number[] {
  let next = 0;
  return before.map((item) =>
    next < after.length && identity(item) === identity(after[next]) ? next++ : -1,
  );
}

/** What the file should say: `written`, with the differences between `read` (its meaning) and `wanted`. */
function merge(written: Json, read: Json, wanted: Json): Json {
  const merged = { ...written };
  for (const key of keysOfBoth(read, wanted)) {
    const [was, is] = [read[key], wanted[key]];
    if (sameJson(was, is)) continue;
    if (isObject(was) && isObject(is)) merged[key] = merge((written[key] ?? {}) as Json, was, is);
    else merged[key] = Array.isArray(written[key]) && typeof is === 'string' ? is.split('\n') : is;
  }
  return merged;
}

/** The attributes last. */
function inOrder({ attrs, ...rest }: Json): Json {
  return { ...rest, attrs };
}

/** Wokwi pads its lists, as in `[ "a", "b" ]`. */
function oneLine(value: unknown, padded = false): string {
  if (Array.isArray(value)) {
    const pad = padded && value.length > 0 ? ' ' : '';
    return `[${pad}${value.map((item) => oneLine(item, padded)).join(', ')}${pad}]`;
  }
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  const texts = members.map(([key, member]) => `${JSON.stringify(key)}: ${oneLine(member, padded)}`);
  return texts.length > 0 ? `{ ${texts.join(', ')} }` : '{}';
}

/** Unfolds a short list that is about to grow. */
function oneToALine(text: string, name: string): string {
  const { offset, children = [] } = findNodeAtLocation(parseTree(text)!, [name])!;
  const indent = /\n([ \t]+)[^\n]*$/.exec(text.slice(0, offset))?.[1];
  if (indent === undefined || children.length === 0 || !isOneLine(text, [name])) return text;
  const lines = children.map(
    (child) => indent + indent + text.slice(child.offset, child.offset + child.length),
  );
  return write(text, [name], `[\n${lines.join(',\n')}\n${indent}]`);
}

/** And with no comment in it. */
function isOneLine(text: string, path: (string | number)[]): boolean {
  return !/\n|\/\*/.test(textAt(text, path));
}

function valueOf(text: string): Json | undefined {
  return new JsonDocument(DIAGRAM_FILE, text).value() as Json | undefined;
}

function textAt(text: string, path: (string | number)[]): string {
  const { offset, length } = findNodeAtLocation(parseTree(text)!, path)!;
  return text.slice(offset, offset + length);
}

function write(text: string, path: (string | number)[], value: string): string {
  const { offset, length } = findNodeAtLocation(parseTree(text)!, path)!;
  return text.slice(0, offset) + value + text.slice(offset + length);
}
