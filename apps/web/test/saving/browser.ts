import { fromStored } from '@pico-playground/project';
import { createStore } from 'zustand';
import { Library } from '../../src/platform/storage/library';
import { newId } from '../../src/platform/storage/records';
import { autosave } from '../../src/state/workspace/autosave';
import { edited, opened, ownId } from '../../src/state/workspace/workspace';

export const project = (files) => new Map(Object.entries(files));
export const filesOf = ({ stored }) => Object.fromEntries(fromStored(stored));

export function fakeLocalStorage(items = new Map()) {
  return {
    keys: () => [...items.keys()],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => (value === null ? items.delete(key) : items.set(key, value), true),
  };
}

/** A tab's workspace and library, tied as the page ties them. */
export class Tab {
  workspace = createStore(() => ({ project: new Map(), origin: { kind: 'link' }, openCount: 0 }));
  events = [];

  constructor(storage) {
    this.library = new Library(storage);
    this.library.subscribe((event) => this.events.push(event));
    autosave(this.workspace, this.library);
  }

  get id() {
    return ownId(this.workspace.getState());
  }

  get project() {
    return this.workspace.getState().project;
  }

  get files() {
    return Object.fromEntries(this.project);
  }

  get state() {
    return this.library.stateOf(this.id);
  }

  show(files, origin = { kind: 'example', id: 'blink' }) {
    this.workspace.setState((now) => opened(now, files, origin));
  }

  create(files) {
    const id = newId();
    this.library.edit(id, files);
    this.show(files, { kind: 'mine', id });
  }

  async open(id) {
    const files = await this.library.read(id);
    if (files) this.show(files, { kind: 'mine', id });
  }

  /** `undefined` removes the file. */
  write(path, content) {
    const files = new Map(this.project).set(path, content);
    if (content === undefined) files.delete(path);
    this.workspace.setState((now) => edited(now, files));
  }
}
