/**
 * Takes an embedded page's work and passes to the full page, which keeps them. They travel in the address, after
 * `&work=`, since a browser gives a frame other storage and other channels than a tab.
 */
import {
  fromFragment,
  fromStored,
  toFragment,
  type FileContent,
  type Project,
} from '@pico-playground/project';
import { showInfo } from '../../ui/messages';
import { sameProject } from '../../platform/storage/changes';
import { newId } from '../../platform/storage/records';
import { library } from './library';
import { lessonOf, recordProgress, useProgress, workOn } from './progress';
import { ownId, useWorkspace } from './workspace';

/** The work travels as one project: this file, and a folder for each lesson but the open one. */
const CONTENTS = 'contents.json';

interface Contents {
  /** Whether the project before `&work=` has been edited, and the lesson that it is work on. */
  edited: boolean;
  lesson?: string;
  passed: string[];
}

/** Throws `InputError` if it is too large for an address. */
export async function handoverFragment(): Promise<string> {
  const workspace = useWorkspace.getState();
  const { project, origin } = workspace;
  const progress = useProgress.getState();
  const passed = Object.keys(progress).filter((id) => progress[id]?.passed);
  const contents: Contents = { edited: origin.kind === 'mine', lesson: lessonOf(workspace), passed };
  const files = new Map<string, FileContent>();
  for (const id of Object.keys(progress)) {
    const work = await workOn(id);
    if (!work || work.id === ownId(workspace)) continue;
    for (const [path, content] of work.project) files.set(`${id}/${path}`, content);
  }
  const open = origin.kind === 'lesson' ? `lesson=${origin.id}` : toFragment(project);
  if (!contents.edited && passed.length === 0 && files.size === 0) return open;
  return `${open}&work=${toFragment(files.set(CONTENTS, JSON.stringify(contents)))}`;
}

/** The id of a project with just these files, so that the same work taken over twice is kept once. */
async function findProject(project: Project): Promise<string | undefined> {
  return (await library.records()).find(({ stored, deletedAt }) => {
    try {
      return deletedAt === undefined && sameProject(fromStored(stored), project);
    } catch {
      return false;
    }
  })?.id;
}

async function keep(project: Project, lesson: string | undefined): Promise<string> {
  const found = await findProject(project);
  const id = found ?? newId();
  if (!found) library.edit(id, project);
  if (lesson !== undefined) recordProgress(lesson, { work: id });
  return id;
}

/** Returns the id that `open` has got, if it was edited. Throws `InputError` if the address is broken. */
export async function takeOver(field: string, open: Project | undefined): Promise<string | undefined> {
  const files = fromFragment(field) ?? new Map<string, FileContent>();
  const { edited, lesson, passed }: Contents = JSON.parse(String(files.get(CONTENTS)));
  const works = new Map<string, Map<string, FileContent>>();
  for (const [path, content] of files) {
    const [, folder, name] = /^(.*?)\/(.*)/.exec(path) ?? [];
    if (folder) works.set(folder, (works.get(folder) ?? new Map()).set(name, content));
  }
  for (const [id, work] of works) await keep(work, id);
  for (const id of passed) recordProgress(id, { passed: true });
  const id = edited && open ? await keep(open, lesson) : undefined;
  await library.save();
  if (!library.hasFailed()) showInfo('Your work from the course page is saved in this browser.');
  return id;
}
