import type { Lesson } from '@pico-playground/examples';
import { readChecks, type Project } from '@pico-playground/project';
import { recordProgress } from '../../workspace/progress';
import { useWorkspace } from '../../workspace/workspace';

/** Someone else's answer from a link does not count, and nor do checks that were made easier. */
export function recordPass(lesson: Lesson, project: Project): void {
  const [asked, met] = [lesson.project, project].map((each) => JSON.stringify(readChecks(each).assignment));
  if (asked === met && useWorkspace.getState().origin.kind !== 'link')
    recordProgress(lesson.id, { passed: true });
}
