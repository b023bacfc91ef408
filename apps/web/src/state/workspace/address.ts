/** Opens projects, and keeps the address and the browser's history in step with the one that is open. */
import type { Project } from '@pico-playground/project';
import { isEmbedded } from '../../platform/modes';
import { rememberProject } from './last-project';
import { lessonOf, lessonOpening } from './progress';
import { onEdited, opened, ownId, useWorkspace, type Origin, type Workspace } from './workspace';

/** What an entry of the history holds beside its address. The visitor's own projects have no address. */
interface Entry {
  id?: string;
}

/** Opens a project, unless another has been asked for meanwhile. `fragment` overrides the project's usual one. */
export type Visit = (project: Project, origin: Origin, fragment?: string) => void;

let latestVisit: Visit | undefined;

/** Null if the page did not make this entry. */
export function currentEntry(): Entry | null {
  return history.state;
}

function fragmentFor(workspace: Workspace): string {
  const { origin } = workspace;
  if (origin.kind === 'link') return location.hash;
  if (origin.kind !== 'mine') return `#${origin.kind}=${origin.id}`;
  const lesson = lessonOpening(origin.id);
  return lesson !== undefined && lesson === lessonOf(workspace) ? `#lesson=${lesson}` : '';
}

function writeEntry(how: 'push' | 'replace', fragment = fragmentFor(useWorkspace.getState())): void {
  // A figure's history is the course page's too, and a reload should bring the figure back.
  if (isEmbedded) return;
  const id = ownId(useWorkspace.getState());
  if (id !== undefined) rememberProject(id);
  const entry = currentEntry();
  if (entry && entry.id === id && location.hash === fragment) return;
  history[`${how}State`]({ id } satisfies Entry, '', location.href.split('#')[0] + fragment);
}

/** Call it when a project is asked for, before any wait. With `push`, Back returns to the present one. */
export function startVisit(how: 'push' | 'replace' = 'push'): Visit {
  const visit: Visit = (project, origin, fragment) => {
    if (visit !== latestVisit) return;
    useWorkspace.setState((workspace) => opened(workspace, project, origin));
    writeEntry(how, fragment);
  };
  return (latestVisit = visit);
}

// Once the project is the visitor's own, a reload should bring their version and not the link's.
onEdited((now, before) => {
  if (now.origin.kind !== 'mine') return;
  const mayBeOtherLesson = now.project.get('playground.json') !== before.project.get('playground.json');
  if (now.origin !== before.origin || mayBeOtherLesson) writeEntry('replace');
});
