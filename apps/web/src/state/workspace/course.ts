/** The course. It brings in every lesson's text, so import it with `loadCourse`. */
import { findLesson, lessons, type Lesson } from '@pico-playground/examples';
import { startVisit } from './address';
import { recordProgress, workOn } from './progress';

export { findLesson, lessons };

/** Opens the visitor's work on it, if there is any. */
export async function openLesson({ id, project }: Lesson, visit = startVisit()): Promise<void> {
  const work = await workOn(id);
  if (work) visit(work.project, { kind: 'mine', id: work.id });
  else visit(project, { kind: 'lesson', id });
}

/** Earlier work stays among the visitor's projects. */
export function restartLesson({ id, project }: Lesson): void {
  recordProgress(id, { work: undefined });
  startVisit()(project, { kind: 'lesson', id });
}

/** Makes a project the visitor's work on a lesson, and opens it. */
export function resumeLesson(lesson: Lesson, work: string): Promise<void> {
  recordProgress(lesson.id, { work });
  return openLesson(lesson);
}
