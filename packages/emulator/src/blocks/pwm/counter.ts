/** A PWM slice's 16-bit counter and its two comparators (datasheet 4.5.2), moved any number of counts at once. */

export const CHANNEL_A = 1;
export const CHANNEL_B = 2;

const COUNTER_MAX = 0xffff;

/** What happened during `count`: the channels that rose, those that fell, and whether it wrapped. */
export const Passed = { ROSE_SHIFT: 0, FELL_SHIFT: 2, WRAP: 16 } as const;

export class Counter {
  value = 0;
  phaseCorrect = false;
  down = false;
  /** The working copies, which take the registers' values at a wrap. */
  top = COUNTER_MAX;
  levelA = 0;
  levelB = 0;
  nextTop = COUNTER_MAX;
  nextLevelA = 0;
  nextLevelB = 0;

  /** The channels that are high, before inversion. */
  get outputs(): number {
    return (this.value < this.levelA ? CHANNEL_A : 0) | (this.value < this.levelB ? CHANNEL_B : 0);
  }

  /** Whether it will do the same in every period from now on. */
  get repeats(): boolean {
    return (
      this.top === this.nextTop &&
      this.levelA === this.nextLevelA &&
      this.levelB === this.nextLevelB &&
      this.value <= this.top
    );
  }

  /** In counts. */
  get period(): number {
    return (this.top + 1) * (this.phaseCorrect ? 2 : 1);
  }

  latch(): void {
    this.top = this.nextTop;
    this.levelA = this.nextLevelA;
    this.levelB = this.nextLevelB;
  }

  /** Returns a mask of `Passed`. It goes a slope or a turn at a time, and jumps over periods that repeat. */
  count(counts: number): number {
    let passed = 0;
    let outputs = this.outputs;
    for (let left = counts; left > 0;) {
      const slope = Math.min(left, this.countsOnSlope);
      if (slope > 0) {
        this.value += this.down ? -slope : slope;
        left -= slope;
      } else {
        left--;
        if (this.turn()) {
          passed |= Passed.WRAP;
          const { period } = this;
          if (left >= 2 * period) left = period + (left % period);
        }
      }
      const changed = outputs ^ this.outputs;
      outputs ^= changed;
      passed |= ((changed & outputs) << Passed.ROSE_SHIFT) | ((changed & ~outputs) << Passed.FELL_SHIFT);
    }
    return passed;
  }

  /** The counts for which these channels are sure to keep their levels, and if `wrap`, for no wrap to come. */
  countsToEvent(channels: number, wrap: boolean): number {
    if (channels === 0 && !wrap) return Infinity;
    let counts = Infinity;
    if (channels & CHANNEL_A) counts = this.countsToEdge(this.levelA);
    if (channels & CHANNEL_B) counts = Math.min(counts, this.countsToEdge(this.levelB));
    return wrap || !this.repeats ? Math.min(counts, this.countsToZero) : counts;
  }

  /** TOP is matched for equality: a counter that was set above it runs on and rolls over. */
  private get peak(): number {
    return this.value > this.top ? COUNTER_MAX : this.top;
  }

  private get countsOnSlope(): number {
    return this.down ? this.value : this.peak - this.value;
  }

  private get countsToZero(): number {
    const comesDown = this.phaseCorrect && !this.down && this.value <= this.top;
    return this.countsOnSlope + 1 + (comesDown ? this.top + 1 : 0);
  }

  private countsToEdge(level: number): number {
    const { value, peak } = this;
    if (level === 0 || level > peak) return Infinity;
    if (this.down) return value >= level ? value - level + 1 : value + 1 + level;
    if (value < level) return level - value;
    return this.phaseCorrect && value <= this.top ? this.countsToZero - level : this.countsToZero;
  }

  /** The count at the end of a slope. Returns whether it was a wrap. */
  private turn(): boolean {
    if (!this.down && this.value !== this.top) {
      this.value = 0;
      return false;
    }
    if (this.phaseCorrect && !this.down) {
      this.down = true;
      return false;
    }
    this.value = 0;
    this.down = false;
    this.latch();
    return true;
  }
}
