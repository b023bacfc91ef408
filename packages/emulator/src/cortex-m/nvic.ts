/** Which exceptions are pending and active, and which comes next (ARMv6-M manual, B1.5 and B3.4). */
import { lowestBit, withBits } from '@pico-playground/base';
import type { Memory } from '../core/memory';

export const Exception = { NMI: 2, HARD_FAULT: 3, SVCALL: 11, PENDSV: 14, SYSTICK: 15, IRQ0: 16 } as const;
export const EXCEPTION_COUNT = 48;
/** The priority of thread mode: below every exception's. */
export const THREAD_PRIORITY = 4;

// Pending and active take two words each: system exceptions, then IRQs.
const PENDING = 0;
const ACTIVE = 2;
const IRQS = 1;
const ENABLED = 4;
const LINES = 5;
const NMI_MASK = 6;

function word(exception: number): number {
  return exception < Exception.IRQ0 ? 0 : IRQS;
}

function mask(exception: number): number {
  return 1 << (exception < Exception.IRQ0 ? exception : exception - Exception.IRQ0);
}

export class Nvic {
  /** By exception number: 0 to 3, or negative for the fixed ones. Lower is more urgent. */
  readonly priorities: Int32Array;
  readonly cells: Int32Array;
  /** For translated code: the pending system exceptions, the pending IRQs, and the enabled IRQs. */
  readonly pendingCells = [PENDING, PENDING + IRQS, ENABLED];

  /** `changed` is told whether something has newly become pending. */
  constructor(
    memory: Memory,
    private readonly changed: (newlyPending: boolean) => void,
  ) {
    this.priorities = memory.allocateWords(EXCEPTION_COUNT);
    this.cells = memory.allocateWords(NMI_MASK + 1);
  }

  reset(): void {
    this.cells.fill(0, 0, LINES);
    this.cells[PENDING + IRQS] = this.cells[LINES];
    this.priorities.fill(0);
    this.priorities[Exception.NMI] = -2;
    this.priorities[Exception.HARD_FAULT] = -1;
  }

  /** Whether any exception is pending and enabled. */
  get anyPending(): boolean {
    return (this.cells[PENDING] | (this.cells[PENDING + IRQS] & this.cells[ENABLED])) !== 0;
  }

  get enabledIrqs(): number {
    return this.cells[ENABLED];
  }

  set enabledIrqs(irqs: number) {
    this.cells[ENABLED] = irqs;
    this.changed(false);
  }

  get pendingIrqs(): number {
    return this.cells[PENDING + IRQS];
  }

  /** An IRQ whose line is high stays pending, unless its handler is running. */
  set pendingIrqs(irqs: number) {
    const { cells } = this;
    const before = cells[PENDING + IRQS];
    cells[PENDING + IRQS] = irqs | (cells[LINES] & ~cells[ACTIVE + IRQS]);
    if (cells[PENDING + IRQS] !== before) this.changed((cells[PENDING + IRQS] & ~before) !== 0);
  }

  setLine(irq: number, level: boolean): void {
    const { cells } = this;
    const before = cells[LINES];
    cells[LINES] = withBits(before, 1 << irq, level);
    if ((cells[LINES] & ~before) === 0) return;
    this.pendingIrqs |= 1 << irq;
    if (cells[NMI_MASK] & cells[LINES] && !(cells[NMI_MASK] & before)) this.setPending(Exception.NMI, true);
  }

  /** The IRQ lines that also raise NMI. */
  setNmiMask(irqs: number): void {
    this.cells[NMI_MASK] = irqs;
    if (irqs & this.cells[LINES]) this.setPending(Exception.NMI, true);
  }

  isPending(exception: number): boolean {
    return (this.cells[PENDING + word(exception)] & mask(exception)) !== 0;
  }

  setPending(exception: number, pending: boolean): void {
    if (pending === this.isPending(exception)) return;
    this.cells[PENDING + word(exception)] ^= mask(exception);
    this.changed(pending);
  }

  isActive(exception: number): boolean {
    return (this.cells[ACTIVE + word(exception)] & mask(exception)) !== 0;
  }

  activate(exception: number): void {
    this.cells[PENDING + word(exception)] &= ~mask(exception);
    this.cells[ACTIVE + word(exception)] |= mask(exception);
  }

  deactivate(exception: number): void {
    const { cells } = this;
    cells[ACTIVE + word(exception)] &= ~mask(exception);
    this.pendingIrqs = cells[PENDING + IRQS];
    if (exception === Exception.NMI) this.setNmiMask(cells[NMI_MASK]);
  }

  /** The most urgent exception that is pending and enabled, or 0. */
  mostUrgentPending(): number {
    return this.mostUrgent(this.cells[PENDING], this.cells[PENDING + IRQS] & this.cells[ENABLED]);
  }

  /** The priority of the running handlers, leaving PRIMASK aside. */
  activePriority(): number {
    const exception = this.mostUrgent(this.cells[ACTIVE], this.cells[ACTIVE + IRQS]);
    return exception ? this.priorities[exception] : THREAD_PRIORITY;
  }

  private mostUrgent(system: number, irqs: number): number {
    return this.mostUrgentOf(irqs, Exception.IRQ0, this.mostUrgentOf(system, 0, 0));
  }

  /** Among equals, the lowest number wins. */
  private mostUrgentOf(set: number, first: number, soFar: number): number {
    let best = soFar;
    for (let rest = set; rest; rest &= rest - 1) {
      const exception = first + lowestBit(rest);
      if (best === 0 || this.priorities[exception] < this.priorities[best]) best = exception;
    }
    return best;
  }
}
