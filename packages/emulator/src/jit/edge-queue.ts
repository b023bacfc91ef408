import type { EdgeRun, EdgeSink } from '../blocks/gpio/edge-run';
import { LOG_CAPACITY } from './edge-log';

/**
 * The edges that wait while a kernel speculates. The kernel's own are merged in once they are known to have
 * happened, so that those who record get them all in order.
 */
export class EdgeQueue implements EdgeRun, EdgeSink {
  count = 0;
  pins = 0;
  timesNs = new Float64Array(LOG_CAPACITY);
  changes = new Int32Array(LOG_CAPACITY);
  levels = new Int32Array(LOG_CAPACITY);

  push(timeNs: number, changed: number): void {
    if (this.count === this.changes.length) this.grow();
    this.timesNs[this.count] = timeNs;
    this.changes[this.count++] = changed;
    this.pins |= changed;
  }

  /** Each of the batch's edges goes after those that were no later. */
  merge(batch: EdgeRun): void {
    while (this.count + batch.count > this.changes.length) this.grow();
    const { timesNs, changes } = this;
    let own = this.count - 1;
    for (let other = batch.count - 1; other >= 0; other--) {
      const timeNs = batch.timesNs[other];
      for (; own >= 0 && timesNs[own] > timeNs; own--) {
        timesNs[own + other + 1] = timesNs[own];
        changes[own + other + 1] = changes[own];
      }
      timesNs[own + other + 1] = timeNs;
      changes[own + other + 1] = batch.changes[other];
    }
    this.count += batch.count;
    this.pins |= batch.pins;
  }

  /** Works out the `levels` after each edge, from those after the last. */
  traceBack(last: number): void {
    const { levels, changes } = this;
    for (let index = this.count - 1; index >= 0; index--) {
      levels[index] = last;
      last ^= changes[index];
    }
  }

  clear(): void {
    this.count = this.pins = 0;
  }

  /** A kernel's window is bounded, and so is this. */
  private grow(): void {
    const { timesNs, changes } = this;
    const length = 2 * changes.length;
    (this.timesNs = new Float64Array(length)).set(timesNs);
    (this.changes = new Int32Array(length)).set(changes);
    this.levels = new Int32Array(length);
  }
}
