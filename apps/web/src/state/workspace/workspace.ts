import { updateSettings, type FileContent, type Project, type Settings } from '@pico-playground/project';
import { create } from 'zustand';
import { newId } from '../../platform/storage/records';
import { orderFiles } from './file-order';

/** An example, a lesson or a link is only on view. It becomes one of the visitor's projects when it is edited. */
export type Origin =
  { kind: 'example' | 'lesson'; id: string } | { kind: 'link' } | { kind: 'mine'; id: string };

export interface Workspace {
  project: Project;
  origin: Origin;
  /** Counts the projects opened, to tell another project from an edit. */
  opening: number;
  activeFile?: string;
  /** A place that the editor should move to. */
  reveal?: { line: number; column: number };
}

export const useWorkspace = create<Workspace>(() => ({
  project: new Map(),
  origin: { kind: 'link' },
  opening: 0,
}));

/** The id of the open project, if it is one of the visitor's. */
export function ownId({ origin }: Pick<Workspace, 'origin'>): string | undefined {
  return origin.kind === 'mine' ? origin.id : undefined;
}

export function opened({ opening }: Workspace, project: Project, origin: Origin): Workspace {
  return { project, origin, opening: opening + 1, activeFile: orderFiles(project)[0], reveal: undefined };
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
