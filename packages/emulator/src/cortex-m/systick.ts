/** SysTick (datasheet 2.4.5.1.1): a 24-bit down-counter, worked out when it is looked at. */
import { bit } from '@pico-playground/base';
import type { ClockTree } from '../core/clock-tree';
import type { Scheduler, Task } from '../core/scheduler';

export const SYST_CSR = { ENABLE: bit(0), TICKINT: bit(1), CLKSOURCE: bit(2), COUNTFLAG: bit(16) };

export class SysTick {
  /** `value` and `countFlag` are as of tick number `asOf` of the chosen clock. */
  private state = { control: 0, reload: 0, value: 0, countFlag: false, asOf: 0, referenceHz: 0 };
  private readonly task: Task;

  constructor(
    private readonly scheduler: Scheduler,
    clocks: ClockTree,
    private readonly interrupt: () => void,
  ) {
    this.task = scheduler.task(() => this.change({}));
    clocks.onChange('tick', () => this.change({ referenceHz: clocks.hz.tick }));
  }

  reset(): void {
    this.state.control = 0;
    this.change({ reload: 0, value: 0, countFlag: false });
  }

  get value(): number {
    this.catchUp();
    return this.state.value;
  }

  takeCountFlag(): boolean {
    this.catchUp();
    const flag = this.state.countFlag;
    this.state.countFlag = false;
    return flag;
  }

  change(changes: Partial<SysTick['state']>): void {
    this.catchUp();
    const state = Object.assign(this.state, changes);
    state.asOf = this.ticks();
    const interrupts = state.control & SYST_CSR.ENABLE && state.control & SYST_CSR.TICKINT;
    const due = state.asOf + this.ticksToZero();
    if (!interrupts) this.task.cancel();
    else if (state.control & SYST_CSR.CLKSOURCE) this.task.at(due);
    // A hair late, so that rounding cannot leave the tick uncounted.
    else this.task.atNs(((due + 1e-4) * 1e9) / state.referenceHz);
  }

  private ticks(): number {
    return this.state.control & SYST_CSR.CLKSOURCE
      ? this.scheduler.cycle
      : Math.floor(this.scheduler.nowNs * (this.state.referenceHz / 1e9));
  }

  /** Until it next counts from 1 to 0. */
  private ticksToZero(): number {
    const { value, reload } = this.state;
    return value || (reload ? reload + 1 : Infinity);
  }

  private catchUp(): void {
    const { state } = this;
    const elapsed = this.ticks() - state.asOf;
    state.asOf += elapsed;
    if (elapsed === 0 || !(state.control & SYST_CSR.ENABLE)) return;
    if (elapsed >= this.ticksToZero()) {
      state.countFlag = true;
      if (state.control & SYST_CSR.TICKINT) this.interrupt();
    }
    state.value =
      elapsed <= state.value
        ? state.value - elapsed
        : state.reload - ((elapsed - state.value - 1) % (state.reload + 1));
  }
}
