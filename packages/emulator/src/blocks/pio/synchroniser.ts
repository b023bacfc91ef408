import type { Memory } from '../../core/memory';

/**
 * The cycles from a write to a pin until a state machine can read it: one register on the way out and one on the way
 * in (datasheet 3.5.6.1), and then the two flip-flops.
 */
export const DIRECT_LATENCY = 2;
export const SYNCHRONISED_LATENCY = 4;

const DEPTH = SYNCHRONISED_LATENCY + 1;

/** The last few cycles' input levels, as PIO's two-flip-flop synchronisers see them (datasheet 3.5.6.3). */
export class Synchroniser {
  /** Newest first: the levels, and the cycle from which each held. */
  private readonly levels: Int32Array;
  private readonly since: Float64Array;

  constructor(memory: Memory) {
    this.levels = memory.allocateWords(DEPTH);
    this.since = memory.allocateDoubles(DEPTH).fill(-Infinity);
  }

  /** Forgets the past: the inputs have always had these levels. */
  fill(levels: number): void {
    this.levels.fill(levels);
    this.since.fill(-Infinity);
  }

  /** Takes the levels after a cycle, and after each one before it that a reader may yet see, from words. */
  rewrite(cycle: number, words: Int32Array, first: number): void {
    this.fill(words[first + SYNCHRONISED_LATENCY - 1]);
    for (let age = SYNCHRONISED_LATENCY - 2; age >= 0; age--) {
      if (words[first + age] !== this.levels[0]) this.record(cycle - age, words[first + age]);
    }
  }

  record(cycle: number, levels: number): void {
    const { levels: history, since } = this;
    if (since[0] !== cycle) {
      for (let age = DEPTH - 1; age > 0; age--) {
        history[age] = history[age - 1];
        since[age] = since[age - 1];
      }
      since[0] = cycle;
    }
    history[0] = levels;
  }

  /** Whether no change is still on its way to a reader in this cycle. */
  settled(cycle: number): boolean {
    return this.since[0] <= cycle - SYNCHRONISED_LATENCY;
  }

  /** Whether readers of the two will see the same from this cycle on. */
  agreesWith(other: Synchroniser, cycle: number): boolean {
    for (let age = 1; age <= SYNCHRONISED_LATENCY; age++)
      if (this.after(cycle - age) !== other.after(cycle - age)) return false;
    return true;
  }

  read(cycle: number, bypass: number): number {
    const synchronised = this.after(cycle - SYNCHRONISED_LATENCY);
    return bypass === 0
      ? synchronised
      : (synchronised & ~bypass) | (this.after(cycle - DIRECT_LATENCY) & bypass);
  }

  /** The levels at the end of one of the last four cycles. */
  after(cycle: number): number {
    let age = 0;
    while (age < DEPTH - 1 && this.since[age] > cycle) age++;
    return this.levels[age];
  }
}
