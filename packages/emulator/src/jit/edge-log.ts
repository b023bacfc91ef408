import type { Memory } from '../core/memory';
import type { DrivenEdges } from '../blocks/gpio/edge-run';
import type { Gpio } from '../blocks/gpio/gpio';

export const LOG_CAPACITY = 4096;

/** Where translated code notes the edges of batchable pins, to be applied in one go before anything looks at them. */
export class EdgeLog implements DrivenEdges {
  /** One word: the `count`. */
  readonly length: Int32Array;
  readonly cycles: Int32Array;
  readonly changes: Int32Array;
  pins = 0;
  readonly timesNs = new Float64Array(LOG_CAPACITY);
  readonly levels = new Int32Array(LOG_CAPACITY);

  constructor(
    memory: Memory,
    private readonly gpio: Gpio,
  ) {
    this.length = memory.allocateScratch(Int32Array, 1);
    this.cycles = memory.allocateScratch(Int32Array, LOG_CAPACITY);
    this.changes = memory.allocateScratch(Int32Array, LOG_CAPACITY);
  }

  get count(): number {
    return this.length[0];
  }

  /** Logs, with no times, that some pins have gone both ways, and that some have ended up changed. */
  summarise(toggled: number, repeated: number): void {
    if ((toggled | repeated) === 0) return;
    this.changes[0] = this.changes[1] = repeated;
    this.changes[2] = toggled;
    this.length[0] = 3;
  }

  /** Applies the edges, and forgets them. False if there were none. */
  flush(startCycle: number): boolean {
    if (this.count === 0) return false;
    this.gpio.applyEdges(this, startCycle);
    this.clear();
    return true;
  }

  clear(): void {
    this.length[0] = 0;
  }
}
