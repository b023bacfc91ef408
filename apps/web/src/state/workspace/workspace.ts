import { updateSettings, type FileContent, type Project, type Settings } from '@pico-playground/project';
import { create, type StoreApi } from 'zustand';
import { newId } from '../../platform/storage/records';
import { orderFiles } from './file-order';

/** An example, a lesson or a link is only on view. It becomes one of the visitor's projects when it is edited. */
export type Origin =
  { kind: 'example' | 'lesson'; id: string } | { kind: 'link' } | { kind: 'mine'; id: string };

export interface Workspace {
  project: Project;
  origin: Origin;
  /** Counts the projects opened. Other files learn of that through `onOpened`. */
  openCount: number;
  activeFile?: string;
  /** A place that the editor should move to. */
  reveal?: { line: number; column: number };
}

export const useWorkspace = create<Workspace>(() => ({
  project: new Map(),
  origin: { kind: 'link' },
  openCount: 0,
}));

type Listener = (now: Workspace, before: Workspace) => void;

/** Another project has been opened, or the same one afresh. Returns what unsubscribes. */
export function onOpened(listener: () => void): () => void {
  return useWorkspace.subscribe((now, before) => now.openCount !== before.openCount && listener());
}

/** The open project has other files, or has got an id. Returns what unsubscribes. */
export function onEdited(listener: Listener, workspace: StoreApi<Workspace> = useWorkspace): () => void {
  return workspace.subscribe((now, before) => {
    const hasChanged = now.project !== before.project || now.origin !== before.origin;
    if (hasChanged && now.openCount === before.openCount) listener(now, before);
  });
}

/** For work that waits: the function says whether the project that is open now has stayed open. */
export function watchOpenProject(): () => boolean {
  const { openCount } = useWorkspace.getState();
  return () => useWorkspace.getState().openCount === openCount;
}

/** A `key` for a component that should start afresh with each project. */
export function useProjectKey(): number {
  return useWorkspace(({ openCount }) => openCount);
}

/** The id of the open project, if it is one of the visitor's. */
export function ownId({ origin }: Pick<Workspace, 'origin'>): string | undefined {
  return origin.kind === 'mine' ? origin.id : undefined;
}

export function opened({ openCount }: Workspace, project: Project, origin: Origin): Workspace {
  return { project, origin, openCount: openCount + 1, activeFile: orderFiles(project)[0], reveal: undefined };
}

export function edited(workspace: Workspace, project: Project, activeFile = workspace.activeFile): Workspace {
  if (project === workspace.project) return workspace;
  return {
    ...workspace,
    project,
    origin: workspace.origin.kind === 'mine' ? workspace.origin : { kind: 'mine', id: newId() },
    activeFile: activeFile !== undefined && project.has(activeFile) ? activeFile : orderFiles(project)[0],
  };
}

export function editProject(project: Project, activeFile?: string): void {
  useWorkspace.setState((workspace) => edited(workspace, project, activeFile));
}

export function writeFile(path: string, content: FileContent): void {
  const { project } = useWorkspace.getState();
  if (project.get(path) !== content) editProject(new Map(project).set(path, content));
}

/** Throws `InputError` while playground.json cannot be read. */
export function editSettings(patch: Partial<Settings>): void {
  editProject(updateSettings(useWorkspace.getState().project, patch));
}

/** For settings that only change the view: looking closer at an example does not make a copy of it. */
export function adjustSettings(patch: Partial<Settings>): void {
  useWorkspace.setState(({ project }) => ({ project: updateSettings(project, patch) }));
}

export function showFile(path: string, reveal?: Workspace['reveal']): void {
  if (useWorkspace.getState().project.has(path)) useWorkspace.setState({ activeFile: path, reveal });
}
