import type { EdgeRun } from './edge-run';

/** Called when a watched pin changes. The time is the scheduler's. */
export type PinListener = (levels: number, changed: number) => void;

export type BatchListener = (batch: EdgeRun) => void;

/** What a watcher takes besides single edges: batches, or, being PIO, the levels from whatever runs it. */
export type Batching = BatchListener | 'pio' | undefined;

export interface Watcher {
  mask: number;
  readonly listener: PinListener;
  readonly batching: Batching;
}

/** Those who follow one view of the pins. Most of them watch nothing most of the time, and then cost nothing. */
export class Watchers {
  /** The pins watched by anyone; by those who take batches; by PIO; and by the rest, who need each edge at once. */
  pins = 0;
  batched = 0;
  readByPio = 0;
  unbatched = 0;
  private readonly all: Watcher[] = [];
  private active: Watcher[] = [];

  add(listener: PinListener, batching: Batching): Watcher {
    const watcher = { mask: 0, listener, batching };
    this.all.push(watcher);
    return watcher;
  }

  setMask(watcher: Watcher, mask: number): void {
    watcher.mask = mask;
    this.active = this.all.filter((each) => each.mask !== 0);
    this.batched = this.readByPio = this.unbatched = 0;
    for (const each of this.active) {
      if (each.batching === 'pio') this.readByPio |= each.mask;
      else if (each.batching) this.batched |= each.mask;
      else this.unbatched |= each.mask;
    }
    this.pins = this.batched | this.readByPio | this.unbatched;
  }

  notify(levels: number, changed: number): void {
    if ((changed & this.pins) === 0) return;
    const { active } = this;
    for (let index = 0; index < active.length; index++) {
      const watcher = active[index];
      if (watcher.mask & changed) watcher.listener(levels, watcher.mask & changed);
    }
  }

  /** Leaves out those who take batches. */
  notifyUnbatched(levels: number, changed: number): void {
    const { active } = this;
    for (let index = 0; changed & this.unbatched && index < active.length; index++) {
      const { mask, listener, batching } = active[index];
      if (mask & changed && !batching) listener(levels, mask & changed);
    }
  }

  notifyBatch(batch: EdgeRun): void {
    if ((batch.pins & this.batched) === 0) return;
    for (const { mask, batching } of this.active)
      if (mask & batch.pins && typeof batching === 'function') batching(batch);
  }
}
