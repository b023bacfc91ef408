/** How far the visitor is with the course, and which of their projects is their work on each lesson. */
import { namedLesson, type Project } from '@pico-playground/project';
import { useMemo } from 'react';
import { create } from 'zustand';
import { preferences } from '../../platform/storage/preferences';
import { library, readMine } from './library';
import { onEdited, ownId, useWorkspace, type Workspace } from './workspace';

export interface LessonProgress {
  passed?: boolean;
  /** The id, among the visitor's projects, of their work on it. */
  work?: string;
}

type Progress = Record<string, LessonProgress | undefined>;
type Open = Pick<Workspace, 'project' | 'origin'>;

const KEY = 'lessons';

function storedProgress(): Progress {
  try {
    return { ...JSON.parse(preferences.getItem(KEY) ?? '{}') };
  } catch {
    return {};
  }
}

export const useProgress = create<Progress>(storedProgress);

/** Another tab may have got further meanwhile. */
export function refreshProgress(): void {
  useProgress.setState(storedProgress());
}

export function recordProgress(lesson: string, change: LessonProgress): void {
  refreshProgress();
  useProgress.setState((progress) => ({ [lesson]: { ...progress[lesson], ...change } }));
  preferences.setItem(KEY, JSON.stringify(useProgress.getState()));
}

/** The lesson that opens this project, if any does. */
export function lessonOpening(id: string | undefined, progress = useProgress.getState()): string | undefined {
  return id === undefined ? undefined : Object.keys(progress).find((lesson) => progress[lesson]?.work === id);
}

/** Work on a lesson stays so through a slip in playground.json, but not once `lesson` is taken out of it. */
export function lessonOf({ project, origin }: Open, progress = useProgress.getState()): string | undefined {
  return namedLesson(
    project,
    origin.kind === 'lesson' ? origin.id : lessonOpening(ownId({ origin }), progress),
  );
}

export function useLesson(): string | undefined {
  const settings = useWorkspace(({ project }) => project.get('playground.json'));
  const origin = useWorkspace((workspace) => workspace.origin);
  const progress = useProgress();
  return useMemo(() => {
    const project = new Map(settings === undefined ? [] : [['playground.json', settings]]);
    return lessonOf({ project, origin }, progress);
  }, [settings, origin, progress]);
}

/** Undefined if the visitor has none, or has deleted it, or has made something else of it. */
export async function workOn(lesson: string): Promise<{ id: string; project: Project } | undefined> {
  refreshProgress();
  const id = useProgress.getState()[lesson]?.work;
  if (typeof id !== 'string') return undefined;
  const project = await readMine(id);
  if (!project || library.stateOf(id) === 'deleted') return undefined;
  return lessonOf({ project, origin: { kind: 'mine', id } }) === lesson ? { id, project } : undefined;
}

/** The lesson that the open project is the work on, now that it has got an id. */
function lessonFor(before: Open): string | undefined {
  const { origin } = before;
  if (origin.kind === 'lesson') return origin.id;
  // It has become a copy, as another tab changed the same file.
  if (origin.kind === 'mine') return lessonOpening(origin.id);
  // A link to a lesson does not take the place of the visitor's own work.
  const named = namedLesson(before.project);
  return named !== undefined && useProgress.getState()[named]?.work === undefined ? named : undefined;
}

onEdited((now, before) => {
  if (ownId(now) === ownId(before)) return;
  refreshProgress();
  const lesson = lessonFor(before);
  if (lesson !== undefined) recordProgress(lesson, { work: ownId(now) });
});
