/** Ties saving to the browser: to its other tabs, to a page that is closing, and to what the visitor is told. */
import { projectTitle } from '@pico-playground/project';
import { create } from 'zustand';
import { isEmbedded } from '../../platform/modes';
import { addMessage, describeError, dismissMessage, showError, showInfo } from '../../ui/messages';
import { restoreProject } from '../../platform/storage/bin';
import type { SaveState } from '../../platform/storage/library';
import { autosave } from './autosave';
import { library } from './library';
import { refreshProgress } from './progress';
import { ownId, useWorkspace } from './workspace';

interface Saving {
  /** Of the open project, if it is one of the visitor's. */
  state?: SaveState;
  /** Some project's edits could not be saved. */
  hasFailed: boolean;
}

export const useSaving = create<Saving>(() => ({ hasFailed: false }));

export function showRefusal(error: unknown): void {
  showError(`The browser's storage refused the change: ${describeError(error)}`);
}

function updateState(): void {
  const id = ownId(useWorkspace.getState());
  useSaving.setState({ state: id === undefined ? id : library.stateOf(id), hasFailed: library.hasFailed() });
}

/** Shows a message when something becomes true, and takes it away when that is over. */
function sayWhile(holds: (saving: Saving) => boolean, show: () => number): void {
  let message = 0;
  useSaving.subscribe((now, before) => {
    if (holds(now) === holds(before)) return;
    if (holds(now)) message = show();
    else dismissMessage(message);
  });
}

function explainStates(): void {
  sayWhile(
    ({ hasFailed }) => hasFailed,
    () =>
      addMessage(
        'error',
        "Your work is not being saved: the browser's storage is blocked or full. " +
          'Before you close this tab, use Share or download a zip.',
      ),
  );
  sayWhile(
    ({ state }) => state === 'deleted',
    () => {
      const workspace = useWorkspace.getState();
      return addMessage(
        'error',
        `${projectTitle(workspace.project)} has been deleted. An edit here brings it back.`,
        {
          label: 'Restore',
          perform: () => void restoreProject(library, ownId(workspace)!).catch(showRefusal),
        },
      );
    },
  );
  library.subscribe((event) => {
    if ('conflicted' in event && event.conflicted) {
      showInfo('Two tabs changed one file at the same time. Both versions are kept in My projects.');
    }
  });
}

function catchUp(): void {
  refreshProgress();
  void library.refresh();
}

function followOtherTabs(): void {
  const channel = new BroadcastChannel('pico-playground');
  channel.addEventListener('message', catchUp);
  library.subscribe(({ type }) => type === 'written' && channel.postMessage(type));
  // A tab that closes, or is of an older release, sends no message.
  for (const type of ['storage', 'focus', 'pageshow']) addEventListener(type, catchUp);
  document.addEventListener('visibilitychange', () => (document.hidden ? void library.save() : catchUp()));
}

function backUpOnLeaving(): void {
  addEventListener('pagehide', () => library.backUpDrafts());
  addEventListener('beforeunload', (event) => {
    // Some fields give up what was typed only when they are left.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    if (!library.backUpDrafts()) event.preventDefault();
  });
}

/** An embedded page keeps nothing, so it asks before any edit is left behind. */
function warnOnLeaving(): void {
  const leave = library.subscribe(({ type }) => {
    if (type !== 'edited') return;
    addEventListener('beforeunload', (event) => event.preventDefault());
    leave();
  });
}

export function startSaving(): void {
  autosave(useWorkspace, library);
  if (isEmbedded) return warnOnLeaving();
  library.subscribe(updateState);
  useWorkspace.subscribe(updateState);
  explainStates();
  followOtherTabs();
  backUpOnLeaving();
}
