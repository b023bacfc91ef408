import { loadProjectDialogs, loadTransfers } from '../features/projects';
import { loadOverlays } from '../ui';
import { loadCourse, loadExamples, loadLinks } from '../state/workspace/navigation';
import { isEmbedded } from '../platform/modes';

/** Fetches the rest of the page ahead of need, so that menus open at once and work can be saved without the server. */
export function prefetch(): void {
  const links = loadLinks().catch(() => {});
  if (isEmbedded) return;
  void Promise.allSettled([
    links,
    loadOverlays(),
    loadTransfers(),
    loadProjectDialogs(),
    loadExamples(),
    loadCourse(),
  ])
    .then(() => import('../state/updates/install'))
    .then(
      ({ install }) => install(),
      () => {},
    );
}
