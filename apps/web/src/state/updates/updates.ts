/** Notices that a reload would bring another version of the playground, and offers it. Nothing reloads unasked. */
import { create } from 'zustand';
import { isEmbedded } from '../../platform/modes';
import { showError, showInfo, useMessages } from '../../ui/messages';
import { hasServiceWorker } from '../../platform/workers/start-worker';
import { library } from '../workspace/library';

const CHECK_MS = 15 * 60_000;

/** Undefined under the development server. */
export const version = document.querySelector<HTMLMetaElement>('meta[name=version]')?.content;

export const useUpdate = create(() => ({ available: false }));

/** If the work cannot be saved, the page's `beforeunload` handler asks first. */
export async function reloadSaved(): Promise<void> {
  await library.save();
  location.reload();
}

/** A service worker answers this itself, with the version that it holds. */
async function isOutdated(): Promise<boolean> {
  try {
    const latest = await (await fetch('version.json', { cache: 'no-store' })).json();
    useUpdate.setState({ available: typeof latest.version === 'string' && latest.version !== version });
  } catch {
    // Offline: there is nothing new to learn.
  }
  return useUpdate.getState().available;
}

const RELOAD = { label: 'Reload', perform: () => void reloadSaved() };
const OUTDATED = `The playground has been updated since this page was opened. Reload to get the new version. ${
  isEmbedded ? 'To keep your changes, use "Open in full".' : 'Your work is kept.'
}`;

/**
 * A new service worker takes over when the old one stops. A request at that moment starts the old one again, and
 * Chromium then waits until it has been idle for half a minute. `controllerchange` tells when it is over.
 */
export async function isChangingOver(): Promise<boolean> {
  const registration = hasServiceWorker() ? await navigator.serviceWorker.getRegistration() : undefined;
  return Boolean(registration?.installing ?? registration?.waiting);
}

export async function offerUpdate(): Promise<void> {
  if (!(await isChangingOver()) && (await isOutdated()))
    showInfo('A new version of the playground is ready. Your work is kept.', RELOAD);
}

/** The server has only the new version's files, so whatever has just failed may have failed for that reason. */
async function explainFailure(): Promise<void> {
  if (!hasServiceWorker() && (await isOutdated())) showError(OUTDATED, RELOAD);
}

async function lookForUpdate(): Promise<void> {
  if (document.hidden) return;
  try {
    await (await navigator.serviceWorker?.getRegistration())?.update();
  } catch {
    // Offline, or service workers are blocked.
  }
  await offerUpdate();
}

export function watchForUpdates(): void {
  if (version === undefined) return;
  addEventListener('vite:preloadError', () => void explainFailure());
  useMessages.subscribe(({ messages }, before) => {
    const added = messages.filter((message) => !before.messages.includes(message));
    // Any message will do: a file that a worker misses ends in one that only says the project was not run.
    if (added.some(({ action }) => action !== RELOAD)) void explainFailure();
  });
  if (isEmbedded) return;
  document.addEventListener('visibilitychange', () => void lookForUpdate());
  setInterval(() => void lookForUpdate(), CHECK_MS);
}
