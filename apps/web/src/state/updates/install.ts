/** Installs the service worker, and follows it. This loads after the editor, so a first visit does not wait for it. */
import { create } from 'zustand';
import { isChangingOver, offerUpdate, version } from './updates';

/** Chromium's `beforeinstallprompt`. */
interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

interface Installation {
  state: 'unsupported' | 'fetching' | 'ready' | 'failed';
  /** There while the browser would install the page as an app. */
  appOffer?: InstallOffer;
}

const isSupported = version !== undefined && 'serviceWorker' in navigator;

export const useInstallation = create<Installation>(() => ({
  state: isSupported ? 'fetching' : 'unsupported',
}));

function settled(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (worker.state === 'activated' || worker.state === 'redundant') resolve();
    };
    worker.addEventListener('statechange', check);
    check();
  });
}

/** Fetches whatever of the page and of Python is not stored yet. After a failure it can be called again. */
export async function storeSite(): Promise<void> {
  if (!isSupported) return;
  const { serviceWorker } = navigator;
  useInstallation.setState({ state: serviceWorker.controller ? 'ready' : 'fetching' });
  try {
    const registration = await serviceWorker.register('sw.js', { updateViaCache: 'none' });
    if (!registration.active) await settled((registration.installing ?? registration.waiting)!);
    useInstallation.setState({ state: registration.active ? 'ready' : 'failed' });
    if (!(await isChangingOver())) registration.active?.postMessage(version);
  } catch {
    if (!serviceWorker.controller) useInstallation.setState({ state: 'failed' });
  }
}

export function install(): void {
  if (!isSupported || document.querySelector('link[rel=manifest]')) return;
  addEventListener('beforeinstallprompt', (event) => {
    // On a tablet the browser would put up a banner in the middle of a lesson.
    event.preventDefault();
    useInstallation.setState({ appOffer: event as InstallOffer });
  });
  document.head.append(
    Object.assign(document.createElement('link'), { rel: 'manifest', href: 'app.webmanifest' }),
  );
  try {
    navigator.serviceWorker.addEventListener('controllerchange', () => void offerUpdate());
  } catch {
    // A sandboxed frame may not so much as look at it.
    return useInstallation.setState({ state: 'unsupported' });
  }
  void storeSite().then(offerUpdate);
}
