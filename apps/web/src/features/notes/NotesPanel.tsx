import { lazy, Suspense, type ReactElement } from 'react';
import { useLater } from '../../ui/load-later';
import { useLesson } from '../../state/workspace/progress';
import { useHasChecks } from '../../state/workspace/selectors';
import { useWorkspace } from '../../state/workspace/workspace';
import Markdown from './Markdown';
import { useReading } from './reading';

const ChecksPanel = lazy(() => import('../checks/ChecksPanel'));
const loadLessonBar = (): Promise<typeof import('../lessons/LessonBar')> => import('../lessons/LessonBar');

const restoreScroll = (text: HTMLElement | null): void =>
  void text?.scrollTo(0, useReading.getState().scrollTop);

/** The README, with the project's checks under it, and its place in the course over it. */
export default function NotesPanel(): ReactElement {
  const readme = useWorkspace(({ project }) => project.get('README.md'));
  const hasChecks = useHasChecks();
  const id = useLesson();
  const course = useLater(loadLessonBar, id !== undefined);
  const lesson = course?.lessons.find((each) => each.id === id);
  return (
    <div className="notes-panel">
      {course && lesson && <course.LessonBar lesson={lesson} />}
      <div
        ref={restoreScroll}
        className="notes-text"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop } }) => useReading.setState({ scrollTop })}
      >
        <Markdown source={typeof readme === 'string' ? readme : ''} />
      </div>
      {hasChecks && (
        <Suspense>
          <ChecksPanel
            onPassed={(project) => lesson && void course?.recordPass(lesson, project)}
            next={course && lesson && <course.NextLesson lesson={lesson} />}
          />
        </Suspense>
      )}
    </div>
  );
}
