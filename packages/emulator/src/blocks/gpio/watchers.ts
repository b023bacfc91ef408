import type { EdgeRun } from './pin-log';

/** Called when a watched pin changes. The time is the scheduler's. */
export type PinListener = (levels: number, changed: number) => void;

/** How a watcher can do without being told at once: by taking many edges late, or by being PIO, whose kernel knows. */
export type Patience = ((run: EdgeRun) => void) | 'pio' | undefined;

export interface Watcher {
  mask: number;
  readonly listener: PinListener;
  readonly patience: Patience;
}

/** Those who follow one view of the pins. Most of them watch nothing most of the time, and then cost nothing. */
export class Watchers {
  /** The pins watched by anyone; by those who take edges late; by PIO; and by the rest. */
  pins = 0;
  recorded = 0;
  readByPio = 0;
  loud = 0;
  private readonly all: Watcher[] = [];
  private active: Watcher[] = [];

  add(listener: PinListener, patience: Patience): Watcher {
    const watcher = { mask: 0, listener, patience };
    this.all.push(watcher);
    return watcher;
  }

  setMask(watcher: Watcher, mask: number): void {
    watcher.mask = mask;
    this.active = this.all.filter((each) => each.mask !== 0);
    this.recorded = this.readByPio = this.loud = 0;
    for (const each of this.active) {
      if (each.patience === 'pio') this.readByPio |= each.mask;
      else if (each.patience) this.recorded |= each.mask;
      else this.loud |= each.mask;
    }
    this.pins = this.recorded | this.readByPio | this.loud;
  }

  notify(levels: number, changed: number): void {
    if ((changed & this.pins) === 0) return;
    const { active } = this;
    for (let index = 0; index < active.length; index++) {
      const watcher = active[index];
      if (watcher.mask & changed) watcher.listener(levels, watcher.mask & changed);
    }
  }

  /** Leaves out those who take edges late. */
  notifyImpatient(levels: number, changed: number): void {
    const { active } = this;
    for (let index = 0; changed & this.loud && index < active.length; index++) {
      const { mask, listener, patience } = active[index];
      if (mask & changed && !patience) listener(levels, mask & changed);
    }
  }

  notifyLate(run: EdgeRun): void {
    if ((run.pins & this.recorded) === 0) return;
    for (const { mask, patience } of this.active)
      if (mask & run.pins && typeof patience === 'function') patience(run);
  }
}
