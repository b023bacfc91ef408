import type { Lesson } from '@pico-playground/examples';
import { ArrowRight, ChevronLeft, ChevronRight, CircleCheck, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { isEmbedded } from '../../platform/modes';
import { showInfo } from '../../ui/messages';
import { Button, IconButton } from '../../ui';
import { lessons, openLesson, restartLesson, resumeLesson } from '../../state/workspace/course';
import { useProgress } from '../../state/workspace/progress';
import { ownId, useWorkspace } from '../../state/workspace/workspace';

export { lessons } from '../../state/workspace/course';
export { recordPass } from './record-pass';

export function LessonBar({ lesson }: { lesson: Lesson }): ReactElement {
  const passed = useProgress((progress) => progress[lesson.id]?.passed);
  const work = useWorkspace(ownId);
  const [previous, next] = [lessons[lesson.number - 2], lessons[lesson.number]];
  const restart = (): void => {
    restartLesson(lesson);
    showInfo(`The lesson is as new.${isEmbedded ? '' : ' Your earlier work is in My projects.'}`, {
      label: 'Undo',
      perform: () => void resumeLesson(lesson, work!),
    });
  };
  return (
    <nav className="lesson-bar" aria-label="Lesson">
      <span className="panel-title">
        Lesson {lesson.number} of {lessons.length}
      </span>
      {passed && <CircleCheck role="img" aria-label="Passed" />}
      <span className="lesson-steps">
        {work !== undefined && (
          <IconButton destructive icon={Undo2} label="Start this lesson again" onClick={restart} />
        )}
        <IconButton
          icon={ChevronLeft}
          label="Go back a lesson"
          disabled={!previous}
          onClick={() => void openLesson(previous)}
        />
        <IconButton
          icon={ChevronRight}
          label="Go on a lesson"
          disabled={!next}
          onClick={() => void openLesson(next)}
        />
      </span>
    </nav>
  );
}

export function NextLesson({ lesson }: { lesson: Lesson }): ReactElement | undefined {
  const next = lessons[lesson.number];
  return (
    next && (
      <Button destructive variant="primary" title={next.title} onClick={() => void openLesson(next)}>
        Next lesson
        <ArrowRight aria-hidden />
      </Button>
    )
  );
}
