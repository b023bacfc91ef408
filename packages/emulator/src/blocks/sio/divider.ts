/** A core's hardware divider (datasheet 2.3.1.5). A result read before its 8 cycles are up is right here, and not on a chip. */
import type { Memory } from '../../core/memory';
import type { Scheduler } from '../../core/scheduler';

export const DIVIDE_CYCLES = 8;
const CSR_READY = 1;
export const CSR_DIRTY = 2;

export const DIVIDEND = 0;
export const DIVISOR = 1;
export const QUOTIENT = 2;
export const REMAINDER = 3;
export const DIRTY = 4;

export class Divider {
  readonly cells: Int32Array;
  readonly readyCycle: Float64Array;

  constructor(
    memory: Memory,
    private readonly scheduler: Scheduler,
  ) {
    this.cells = memory.allocateWords(DIRTY + 1);
    this.readyCycle = memory.allocateDoubles(1);
  }

  reset(): void {
    this.cells.fill(0);
    this.readyCycle[0] = 0;
  }

  get status(): number {
    return (this.scheduler.cycle >= this.readyCycle[0] ? CSR_READY : 0) | (this.cells[DIRTY] ? CSR_DIRTY : 0);
  }

  writeOperand(cell: number, value: number, signed: boolean): void {
    const { cells } = this;
    cells[cell] = value;
    const dividend = signed ? cells[DIVIDEND] : cells[DIVIDEND] >>> 0;
    const divisor = signed ? cells[DIVISOR] : cells[DIVISOR] >>> 0;
    cells[QUOTIENT] = divisor === 0 ? (dividend < 0 ? 1 : -1) : dividend / divisor;
    cells[REMAINDER] = cells[DIVIDEND] - Math.imul(cells[QUOTIENT], divisor);
    cells[DIRTY] = 1;
    this.readyCycle[0] = this.scheduler.cycle + DIVIDE_CYCLES;
  }

  /** How a handler restores the state that it found. It ends any calculation. */
  writeResult(cell: number, value: number): void {
    this.cells[cell] = value;
    this.cells[DIRTY] = 1;
    this.readyCycle[0] = 0;
  }

  takeQuotient(): number {
    this.cells[DIRTY] = 0;
    return this.cells[QUOTIENT];
  }
}
