/** In cycles. */
export const MAX_WINDOW = 1 << 15;

/** How far to speculate. A rollback wastes the work, so the window shrinks with each, and grows otherwise. */
export class SpeculationWindow {
  cycles = MAX_WINDOW;

  /** `minCycles` is the shortest window that pays for its checkpoint. */
  constructor(private readonly minCycles: number) {}

  get pays(): boolean {
    return this.cycles >= this.minCycles;
  }

  grow(): void {
    this.cycles = Math.min(this.cycles + (this.cycles >> 2) + 1, MAX_WINDOW);
  }

  /** After a rollback, which left `kept` of the `tried` cycles standing. If that is next to none, it starts from nothing. */
  shrink(tried: number, kept: number): void {
    this.cycles = kept < this.minCycles >> 2 ? 0 : Math.min(this.cycles, tried) >> 1;
  }
}
