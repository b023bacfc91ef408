/** Keeps playground.json pointing at a part whose id changes. */
import { type Diagram, readDiagram } from './diagram';
import { SETTINGS_FILE } from './file-names';
import { isObject, type JsonPath, valueAt } from './json/document';
import { editJson } from './json/edit';
import { formatProblem, InputError } from './problems';
import type { Project } from './project';
import { settingsDocument } from './settings';

/** A name in playground.json: a part's id, or `id:pin`. */
type Mention = [path: JsonPath, name: string];

/**
 * `after`, in which the analyser's lanes and the checks have the new id of each part that was renamed since `before`.
 * Throws `InputError` if playground.json seems to name one, but cannot be read.
 */
export function followRenames(before: Project, after: Project): Project {
  const newIds = renames(readDiagram(before).diagram, readDiagram(after).diagram);
  if (newIds.size === 0) return after;
  const document = settingsDocument(after);
  const named = [...newIds.keys()].find((id) =>
    [`"${id}"`, `"${id}:`].some((it) => document.text.includes(it)),
  );
  if (named !== undefined && !document.parsed) {
    throw new InputError(
      `${named} cannot be renamed until this is fixed. ${formatProblem(document.problems[0])}`,
    );
  }
  const settings = document.value();
  let { text } = document;
  for (const [path, name] of [...inLanes(settings), ...inChecks(settings)]) {
    const [id] = name.split(':');
    const newId = newIds.get(id);
    if (newId !== undefined) text = editJson(text, name, newId + name.slice(id.length), path);
  }
  return text === document.text ? after : new Map(after).set(SETTINGS_FILE, text);
}

/** Whether a check names the part. */
export function isChecked(project: Project, partId: string): boolean {
  return inChecks(settingsDocument(project).value()).some(([, name]) => name === partId);
}

/** A renamed part keeps its type and its place in the list. */
function renames({ parts: before }: Diagram, { parts: after }: Diagram): Map<string, string> {
  if (before.length !== after.length) return new Map();
  const [oldIds, newIds] = [before, after].map((parts) => new Set(parts.map(({ id }) => id)));
  return new Map(
    before.flatMap(({ id, type }, index) => {
      const now = after[index];
      return now.type === type && !newIds.has(id) && !oldIds.has(now.id) ? [[id, now.id]] : [];
    }),
  );
}

/** A lane with no colon is one of the Pico's pins, such as GP26. */
function inLanes(settings: unknown): Mention[] {
  const path = ['analyser', 'analogue'];
  return stringsIn(valueAt(settings, path), path).filter(([, name]) => name.includes(':'));
}

function inChecks(settings: unknown): Mention[] {
  return stringsIn(valueAt(settings, ['checks']), ['checks']).filter(([path]) => path.at(-1) === 'part');
}

function stringsIn(value: unknown, path: JsonPath): Mention[] {
  if (typeof value === 'string') return [[path, value]];
  const members = Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
  return members.flatMap(([key, member]) => stringsIn(member, [...path, key]));
}
