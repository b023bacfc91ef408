/** Stands in for the NVIC: runs the modules' handlers while their lines are high. */
import { bit, lowestBit } from '@pico-playground/base';
import { type Scheduler, type Task } from '@pico-playground/rp2040';

const ENTRY_CYCLES = 16;
/** A handler that has not cleared its cause is run again after this long. */
const REPEAT_CYCLES = 200;

export class Interrupts {
  private readonly state = { lines: 0, enabled: 0, masked: false };
  private readonly handlers: (() => void)[] = [];
  private readonly task: Task;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly taken: () => void,
  ) {
    this.task = scheduler.task(() => this.take());
  }

  get masked(): boolean {
    return this.state.masked;
  }

  set masked(masked: boolean) {
    this.state.masked = masked;
    this.follow(ENTRY_CYCLES);
  }

  reset(): void {
    this.state.enabled = 0;
    this.state.masked = false;
  }

  setHandler(irq: number, handler: () => void): void {
    this.handlers[irq] = handler;
    this.state.enabled |= bit(irq);
    this.follow(ENTRY_CYCLES);
  }

  setLine(irq: number, level: boolean): void {
    const { state } = this;
    state.lines = level ? state.lines | bit(irq) : state.lines & ~bit(irq);
    if (level) this.follow(ENTRY_CYCLES);
  }

  private get pending(): number {
    const { lines, enabled, masked } = this.state;
    return masked ? 0 : lines & enabled;
  }

  private follow(delayCycles: number): void {
    if (this.pending) this.task.noLaterThan(this.scheduler.cycle + delayCycles);
  }

  private take(): void {
    if (!this.pending) return;
    for (let rest = this.pending; rest; rest &= rest - 1) this.handlers[lowestBit(rest)]();
    this.task.cancel();
    this.follow(REPEAT_CYCLES);
    this.taken();
  }
}
