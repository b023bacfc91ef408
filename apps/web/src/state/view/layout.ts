import { create } from 'zustand';
import { onOpened } from '../workspace/workspace';

/** What shares the page with the editor. Only an embedded page, which is small, has the last two as views. */
export type View = 'bench' | 'pio' | 'cpu' | 'notes' | 'analyser';

export type PaneName = 'editor' | 'terminal' | 'notes' | 'breadboard' | 'analyser' | 'pio' | 'cpu';

interface Layout {
  /** Absent until one is chosen for the open project. */
  view?: View;
  maximised?: PaneName;
}

export const useLayout = create<Layout>(() => ({}));

/** Moving a panel drops the focus that was in it. */
function rearrange(layout: Layout): void {
  const focused = document.activeElement as HTMLElement | null;
  useLayout.setState(layout);
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
  });
}

export function showView(view: View): void {
  if (useLayout.getState().view !== view) rearrange({ view, maximised: undefined });
}

/** Undefined brings the other panels back. */
export function maximise(maximised: PaneName | undefined): void {
  rearrange({ maximised });
}

onOpened(() => useLayout.setState({ view: undefined, maximised: undefined }));
