import type { Memory } from '../../core/memory';

export const LOG_CAPACITY = 4096;

export const PinLogCell = {
  COUNT: 0,
  /** The pins that follow their function's output, and that nothing reacts to. */
  QUIET: 1,
  /** The same, with those that only PIO reacts to. */
  QUIET_BUT_FOR_PIO: 2,
};

/** Edges that have been handed over late, oldest first. The arrays are used again. */
export interface EdgeRun {
  readonly count: number;
  /** Every pin that changes in it. */
  readonly pins: number;
  readonly timesNs: Float64Array;
  /** The pins that changed, and all the levels after that. */
  readonly changes: Int32Array;
  readonly levels: Int32Array;
}

/** Where translated code notes the edges of quiet pins, to be played in one go before anything looks at them. */
export class PinLog implements EdgeRun {
  /** It is empty between runs. */
  static readonly notRewound = true;
  readonly cells: Int32Array;
  /** Counted from a start that the writer knows. */
  readonly cycles: Int32Array;
  readonly changes: Int32Array;
  pins = 0;
  readonly timesNs = new Float64Array(LOG_CAPACITY);
  readonly levels = new Int32Array(LOG_CAPACITY);

  constructor(memory: Memory) {
    this.cells = memory.allocateWords(3);
    this.cycles = memory.allocateScratch(Int32Array, LOG_CAPACITY);
    this.changes = memory.allocateScratch(Int32Array, LOG_CAPACITY);
  }

  /** Logs, with no times, that some pins have gone both ways, and that some have ended up changed. */
  summarise(toggled: number, repeated: number): void {
    if ((toggled | repeated) === 0) return;
    this.changes[0] = this.changes[1] = repeated;
    this.changes[2] = toggled;
    this.cells[PinLogCell.COUNT] = 3;
  }

  clear(): void {
    this.cells[PinLogCell.COUNT] = 0;
  }

  get count(): number {
    return this.cells[PinLogCell.COUNT];
  }
}
