import { xorshift32 } from '@pico-playground/base';

/** A seeded generator (xorshift32), so that a run repeats exactly. */
export class Random {
  private state: number;

  constructor(seed: string) {
    // FNV-1a. The state must not be 0.
    let hash = 0x811c9dc5;
    for (let index = 0; index < seed.length; index++)
      hash = Math.imul(hash ^ seed.charCodeAt(index), 0x01000193);
    this.state = hash || 1;
  }

  /** From 0 up to 1. */
  next(): number {
    this.state = xorshift32(this.state);
    return (this.state >>> 0) / 2 ** 32;
  }
}
