import type { Project } from '@pico-playground/project';
import type { StoreApi } from 'zustand';
import type { Library } from '../../platform/storage/library';
import { edited, onEdited, ownId, type Workspace } from './workspace';

/** Keeps the open project and the library's copy of it the same, whichever is edited. */
export function autosave(workspace: StoreApi<Workspace>, library: Library): void {
  let fromLibrary: Project | undefined;

  workspace.subscribe((now, before) => ownId(now) !== ownId(before) && library.keepOnly(ownId(now)));

  onEdited((now, before) => {
    const id = ownId(now);
    const isNew = now.project !== before.project && now.project !== fromLibrary;
    if (id !== undefined && isNew) library.edit(id, now.project, before.project);
  }, workspace);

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
