import type { Lesson } from '@pico-playground/examples';
import { readChecks, withChecksOf, type Project } from '@pico-playground/project';
import { showInfo } from '../../ui/messages';
import { lessonOf, recordProgress } from '../../state/workspace/progress';
import { editProject, useWorkspace } from '../../state/workspace/workspace';
import { check, verdictOn } from '../checks/checker';

function offerChecksOf(lesson: Lesson): void {
  showInfo("The pass is not recorded: these are not the lesson's present checks, and it fails those.", {
    label: "Use the lesson's checks",
    perform() {
      const workspace = useWorkspace.getState();
      if (lessonOf(workspace) !== lesson.id) return;
      editProject(withChecksOf(workspace.project, lesson.project));
      void check();
    },
  });
}

/**
 * For work that has passed its own checks. Those may have been made easier, or be an earlier release's, so the lesson's
 * have the last word. Someone else's answer from a link does not count.
 */
export async function recordPass(lesson: Lesson, project: Project): Promise<void> {
  if (useWorkspace.getState().origin.kind === 'link') return;
  const [asked, met] = [lesson.project, project].map((each) => JSON.stringify(readChecks(each).assignment));
  const status = asked === met ? 'passed' : (await verdictOn(project, lesson.project))?.status;
  if (status === 'passed') recordProgress(lesson.id, { passed: true });
  else if (status) offerChecksOf(lesson);
}
