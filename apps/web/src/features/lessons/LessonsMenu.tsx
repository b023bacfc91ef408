import { Circle, CircleCheck, CircleDot } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu, type MenuGroup } from '../../ui';
import { loadCourse } from '../../state/workspace/navigation';
import { useProgress, workOn } from '../../state/workspace/progress';

async function lessonGroups(): Promise<MenuGroup[]> {
  const { lessons, openLesson } = await loadCourse();
  const works = await Promise.all(lessons.map(({ id }) => workOn(id)));
  const progress = useProgress.getState();
  const passes = lessons.filter(({ id }) => progress[id]?.passed).length;
  const items = lessons.map((lesson, index) => {
    const [passed, work] = [progress[lesson.id]?.passed, works[index]];
    return {
      label: `${lesson.number}. ${lesson.title}`,
      detail: lesson.description,
      icon: passed ? CircleCheck : work ? CircleDot : Circle,
      state: passed ? 'Passed' : work ? 'Started' : undefined,
      onSelect: () => void openLesson(lesson),
    };
  });
  return [{ label: `Learn PIO: ${passes} of ${lessons.length} passed`, items }];
}

export function LessonsMenu(): ReactElement {
  return <Menu label="Lessons" groups={lessonGroups} />;
}
