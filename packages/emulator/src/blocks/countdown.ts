import type { ClockName, ClockTree } from '../core/clock-tree';
import type { Scheduler, Task } from '../core/scheduler';

/** A time this near to a clk_sys edge is on it. Otherwise rounding would make clk_peri jitter against clk_sys. */
const SAME_EDGE_NS = 0.01;

/** Calls back after a number of ticks. The tick may change its length on the way, or stop (Infinity). */
export class Countdown {
  readonly state = { ticks: Infinity, sinceNs: 0, tickNs: Infinity };
  private readonly task: Task;

  constructor(
    private readonly scheduler: Scheduler,
    expired: () => void,
  ) {
    this.task = scheduler.isolatedTask(() => {
      this.state.ticks = Infinity;
      expired();
    });
  }

  get running(): boolean {
    return this.state.ticks !== Infinity;
  }

  /** The ticks that are left, with their fraction; Infinity if it is not running. */
  get remaining(): number {
    const { ticks, sinceNs, tickNs } = this.state;
    return Math.max(0, ticks - (this.scheduler.nowNs - sinceNs) / tickNs);
  }

  /** Makes its tick a cycle of this clock from now on. */
  follow(clocks: ClockTree, clock: ClockName): this {
    const changed = (): void => this.setTick(1e9 / clocks.hz[clock]);
    clocks.onChange(clock, changed);
    changed();
    return this;
  }

  setTick(tickNs: number): void {
    if (tickNs === this.state.tickNs) return;
    const { remaining } = this;
    this.state.tickNs = tickNs;
    this.start(remaining);
  }

  start(ticks: number): void {
    const { state, scheduler } = this;
    state.ticks = ticks;
    state.sinceNs = scheduler.nowNs;
    if (ticks === Infinity || state.tickNs === Infinity) {
      this.task.cancel();
      return;
    }
    const dueNs = state.sinceNs + ticks * state.tickNs;
    const edgeNs = scheduler.nsAtCycle(scheduler.cycleAtNs(dueNs - SAME_EDGE_NS));
    this.task.atNs(Math.abs(edgeNs - dueNs) < SAME_EDGE_NS ? edgeNs : dueNs);
  }

  cancel(): void {
    this.start(Infinity);
  }
}
