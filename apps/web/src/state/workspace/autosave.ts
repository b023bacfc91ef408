import type { Project } from '@pico-playground/project';
import type { StoreApi } from 'zustand';
import type { Library } from '../../platform/storage/library';
import { edited, ownId, type Workspace } from './workspace';

/** Keeps the open project and the library's copy of it the same, whichever is edited. */
export function autosave(workspace: StoreApi<Workspace>, library: Library): void {
  let fromLibrary: Project | undefined;

  workspace.subscribe((now, before) => {
    const id = ownId(now);
    if (id !== ownId(before)) library.keepOnly(id);
    const isEdit = now.opening === before.opening && now.project !== before.project;
    if (id !== undefined && isEdit && now.project !== fromLibrary)
      library.edit(id, now.project, before.project);
  });

  library.subscribe((event) => {
    const id = ownId(workspace.getState());
    if (event.type === 'edited' && event.id === id) {
      fromLibrary = event.project;
      workspace.setState((now) => edited(now, event.project));
    } else if (event.type === 'copied' && event.from === id) {
      workspace.setState({ origin: { kind: 'mine', id: event.to } });
    }
  });
}
