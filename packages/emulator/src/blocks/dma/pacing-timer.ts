import type { Scheduler, Task } from '../../core/scheduler';

/** Asks for X transfers in every Y cycles (datasheet 2.5.5.1). It is a task only while a channel listens. */
export class PacingTimer {
  private state = { x: 0, y: 0, startCycle: 0, wanted: false };
  private readonly task: Task;

  constructor(
    private readonly scheduler: Scheduler,
    request: () => void,
  ) {
    this.task = scheduler.task(() => {
      request();
      this.plan();
    });
  }

  setRate(x: number, y: number): void {
    Object.assign(this.state, { x: Math.min(x, y), y, startCycle: this.scheduler.cycle });
    this.plan();
  }

  setWanted(wanted: boolean): void {
    if (wanted === this.state.wanted) return;
    this.state.wanted = wanted;
    this.plan();
  }

  private plan(): void {
    const { x, y, startCycle, wanted } = this.state;
    if (!wanted || x === 0) {
      this.task.cancel();
      return;
    }
    const now = this.scheduler.cycle;
    const accumulator = (((now - startCycle) % y) * x) % y;
    this.task.at(now + Math.ceil((y - accumulator) / x));
  }
}
