/** Which project to open: for a menu's choice, for an address, and for Back and Forward. */
import { landingExample, type Example } from '@pico-playground/examples';
import type { Project } from '@pico-playground/project';
import { loadLater } from '../../ui/load-later';
import { describeError, showError } from '../../ui/messages';
import { newId } from '../../platform/storage/records';
import { currentEntry, startVisit, type Visit } from './address';
import { lastProject } from './last-project';
import { library, readMine } from './library';
import { lessonOpening, recordProgress } from './progress';
import { ownId, useWorkspace } from './workspace';

export const loadExamples = (): Promise<typeof import('./all-examples')> => import('./all-examples');

export const loadCourse = (): Promise<typeof import('./course')> => import('./course');

export const loadLinks = (): Promise<typeof import('./links')> => import('./links');

/** A fragment that holds no project. */
const NAME_ONLY = /^(#(example|lesson)=[\w-]*)?$/;

export function openExample({ id, project }: Pick<Example, 'id' | 'project'>, visit = startVisit()): void {
  visit(project, { kind: 'example', id });
}

export function openLanding(visit = startVisit()): void {
  visit(landingExample.project, { kind: 'example', id: landingExample.id }, '');
}

/** Adds a project to the visitor's own, and opens it. */
export function openNew(project: Project): void {
  const id = newId();
  library.edit(id, project);
  startVisit()(project, { kind: 'mine', id });
  void library.save();
}

/** False if there is no such project, or it cannot be read. */
export async function openMine(id: string, visit = startVisit()): Promise<boolean> {
  const project = await readMine(id);
  if (project) visit(project, { kind: 'mine', id });
  return project !== undefined;
}

async function openLessonNamed(name: string, visit: Visit): Promise<boolean> {
  const course = await loadLater(loadCourse);
  const lesson = course?.findLesson(name);
  if (lesson) await course?.openLesson(lesson, visit);
  else if (course)
    showError(`There is no lesson called "${name.slice(0, 60)}". The Lessons menu lists them all.`);
  return lesson !== undefined;
}

async function openExampleNamed(id: string, visit: Visit): Promise<boolean> {
  const examples = id === landingExample.id ? [landingExample] : (await loadLater(loadExamples))?.examples;
  const example = examples?.find((candidate) => candidate.id === id);
  if (example) openExample(example, visit);
  else if (examples)
    showError(`There is no example called "${id.slice(0, 60)}". The Examples menu lists them all.`);
  return example !== undefined;
}

/** False if the fragment names nothing, or nothing that can be opened. */
async function openFragment(visit: Visit): Promise<boolean> {
  const { hash } = location;
  const fields = new URLSearchParams(hash.slice(1));
  const links = NAME_ONLY.test(hash) ? undefined : await loadLater(loadLinks);
  try {
    const project = links?.fromFragment(hash);
    const work = fields.get('work');
    const id = work === null ? undefined : await links?.takeOver(work, project);
    if (id !== undefined) return await openMine(id, visit);
    if (project) {
      visit(project, { kind: 'link' }, hash.replace(/&work=.*/, ''));
      return true;
    }
  } catch (error) {
    showError(describeError(error));
    return false;
  }
  if (fields.has('lesson')) return openLessonNamed(fields.get('lesson')!, visit);
  return fields.has('example') && openExampleNamed(fields.get('example')!, visit);
}

async function followHistory(): Promise<void> {
  const visit = startVisit('replace');
  const entry = currentEntry();
  if (entry?.id !== undefined) {
    if (entry.id === ownId(useWorkspace.getState()) || (await openMine(entry.id, visit))) return;
    showError('The project that was open here is no longer in this browser.');
  }
  // A broken link that is pasted in leaves the open project as it is.
  if (!(await openFragment(visit)) && entry) openLanding(visit);
}

/** Where closed tabs' edits went that could not go under their projects' ids. */
async function recoverEdits(): Promise<Map<string | null | undefined, string>> {
  const copies = new Map<string, string>();
  const leave = library.subscribe((event) => event.type === 'recovered' && copies.set(event.from, event.to));
  await library.refresh();
  leave();
  for (const [from, to] of copies) {
    const lesson = lessonOpening(from);
    if (lesson !== undefined) recordProgress(lesson, { work: to });
  }
  return copies;
}

/** Opens what a reloaded tab had open, else what the address names, else the last project, else the landing example. */
export async function startNavigation(): Promise<void> {
  const copies = await recoverEdits();
  // It also comes when only the fragment of the address is edited.
  addEventListener('popstate', () => void followHistory());
  const visit = startVisit('replace');
  const [reloaded, last] = [currentEntry()?.id, lastProject()].map((id) => copies.get(id) ?? id);
  if (reloaded && (await openMine(reloaded, visit))) return;
  if (await openFragment(visit)) return;
  // A broken link stays in the address, where it can be mended.
  const fallback: Visit = (project, origin, fragment) => visit(project, origin, location.hash || fragment);
  const project = last ? await readMine(last) : undefined;
  if (last && project && library.stateOf(last) !== 'deleted') fallback(project, { kind: 'mine', id: last });
  else openLanding(fallback);
}
