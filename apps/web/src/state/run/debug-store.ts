import type { Breakpoints, DebugStatus, Focus } from '@pico-playground/simulator';
import { create } from 'zustand';

interface DebugStore {
  /** A new object for each moment shown. It changes a few times a second during a run. */
  status?: DebugStatus;
  /** What the step buttons step. With none, it is the first state machine that is on. */
  focus?: Focus;
  breakpoints: Breakpoints;
  /** A move is under way. */
  busy: boolean;
}

export const useDebug = create<DebugStore>(() => ({ breakpoints: {}, busy: false }));

/** A breakpoint that has just been met takes the focus. */
export function showStatus(status: DebugStatus): void {
  const { stop } = status;
  const before = useDebug.getState();
  let { focus } = before;
  if (stop && (status.cycle !== before.status?.cycle || !before.status.stop)) {
    if ('sm' in stop) focus = { pio: stop.pio, sm: stop.sm };
    else if ('core' in stop) focus = { core: stop.core };
  }
  useDebug.setState({ status, focus });
}

export function clearStatus(): void {
  useDebug.setState({ status: undefined });
}
