import type { Scheduler } from './scheduler';

/** Counts the cycles of a clock whose frequency may change, without any work between readings. */
export class EdgeCounter {
  /** The count, with its fraction of a cycle, at the last change of frequency. */
  readonly state = { count: 0, sinceNs: 0, periodNs: Infinity };

  constructor(private readonly scheduler: Scheduler) {}

  get count(): number {
    return Math.floor(this.countAt(this.scheduler.nowNs));
  }

  get running(): boolean {
    return this.state.periodNs !== Infinity;
  }

  setFrequency(hz: number): void {
    const { state } = this;
    const periodNs = 1e9 / hz;
    if (periodNs === state.periodNs) return;
    state.count = this.countAt(this.scheduler.nowNs);
    state.sinceNs = this.scheduler.nowNs;
    state.periodNs = periodNs;
  }

  /** Counts from 0, at the start of a cycle. */
  restart(): void {
    this.state.count = 0;
    this.state.sinceNs = this.scheduler.nowNs;
  }

  /** When a count is reached: now if it has been, and Infinity if the clock is stopped short of it. */
  nsAtCount(count: number): number {
    if (count <= this.count) return this.scheduler.nowNs;
    if (!this.running) return Infinity;
    let ns = this.state.sinceNs + (count - this.state.count) * this.state.periodNs;
    // Rounding must not let an event run just before its count can be read.
    while (this.countAt(ns) < count) ns += ns * Number.EPSILON;
    return ns;
  }

  private countAt(ns: number): number {
    const { count, sinceNs, periodNs } = this.state;
    return count + Math.max(0, ns - sinceNs) / periodNs;
  }
}
