import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { closest, listed } from '@pico-playground/base';
import {
  type Example,
  examples,
  findLesson,
  landingExample,
  type Lesson,
  lessons,
} from '@pico-playground/examples';
import { withFile } from '@pico-playground/library';
import { InputError, type Project, readChecks } from '@pico-playground/project';
import { tell, writeOut } from './output';

export interface NewOptions {
  from?: string;
  list?: boolean;
}

const MAX_NAMED_FILES = 3;
const MAX_TYPING_SLIPS = 2;

export async function newProject(
  folder: string | undefined,
  { from = landingExample.id, list }: NewOptions,
): Promise<void> {
  if (list) return void (await writeOut(`${catalogue()}\n`));
  if (!folder)
    throw new InputError('Name the folder to make, as in: pico-playground new my-project --from blink');
  const start = findStart(from);
  requireEmpty(folder);
  writeProject(folder, start.project);
  const path = /^[\w./][\w./-]*$/.test(folder) ? folder : `"${folder.replace(/^-/, './-')}"`;
  tell(`Made ${folder} from "${start.title}": ${listed([...start.project.keys()])}.`);
  tell(`Run it with: pico-playground run ${path} --for 2s`);
  if (readChecks(start.project).assignment?.checks.length)
    tell(`Check it with: pico-playground check ${path}`);
}

function findStart(name: string): Example | Lesson {
  const start = examples.find(({ id }) => id === name) ?? findLesson(name);
  if (start) return start;
  const likely = closest(
    name,
    [...examples, ...lessons].map(({ id }) => id),
    MAX_TYPING_SLIPS,
  );
  // The reason comes last, as the list is longer than a screen.
  throw new InputError(
    `${catalogue()}\n\nThere is no example or lesson called "${name}". ${likely ? `Did you mean ${likely}?` : 'Choose one of those above.'}`,
  );
}

function catalogue(): string {
  const groups = new Map<string, (Example | Lesson)[]>();
  for (const example of examples) groups.set(example.group, [...(groups.get(example.group) ?? []), example]);
  groups.set('Lessons, by name or number', [...lessons]);
  const width = Math.max(...[...examples, ...lessons].map(({ id }) => id.length));
  const line = ({ id, description }: Example | Lesson): string => `  ${id.padEnd(width)}  ${description}`;
  return Array.from(groups, ([group, members]) => [group, ...members.map(line)].join('\n')).join('\n\n');
}

/** Any other visible file would become part of the project. Hidden ones, such as .git, would not. */
function requireEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory())
    throw new InputError(`${folder} is a file. Choose another name for the folder.`);
  const names = withFile('read', folder, () => readdirSync(folder)).filter((name) => !name.startsWith('.'));
  if (names.length === 0) return;
  const more = names.length > MAX_NAMED_FILES ? ['more'] : [];
  throw new InputError(
    `${folder} is not empty: it has ${listed([...names.slice(0, MAX_NAMED_FILES), ...more])}. Nothing was written. Choose a new or empty folder.`,
  );
}

/** Leaves no half of a project behind, which a second try would be refused for. */
function writeProject(folder: string, project: Project): void {
  const written: string[] = [];
  try {
    for (const [name, content] of project) {
      const path = join(folder, name);
      withFile('write', path, () => {
        mkdirSync(dirname(path), { recursive: true });
        const file = openSync(path, 'wx');
        written.push(path);
        writeFileSync(file, content);
        closeSync(file);
      });
    }
  } catch (error) {
    for (const path of written) rmSync(path);
    throw error;
  }
}
