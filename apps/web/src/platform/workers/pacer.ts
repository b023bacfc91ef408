/** Simulated seconds for each second of wall time. `Infinity` is flat out. */
export type Speed = number;

/** How long the worker computes before it reads its messages. */
export const TURN_MS = 5;
/** What one call into the simulation should cost. */
const SLICE_MS = 1;
const MIN_SLICE_NS = 1_000;
/** Bounds the surprise when sleeping firmware wakes in the middle of a slice. */
const MAX_SLICE_NS = 1_000_000;
/** Lateness beyond this is forgiven, so that a slow spell is not followed by a sprint. */
const MAX_DEBT_MS = 60;
const MEASURE_MS = 500;

/** Keeps simulated time in step with wall time, in turns short enough for the worker to stay responsive. */
export class Pacer {
  /** The speed achieved lately; unknown at first. */
  actualSpeed: number | undefined;
  private speed: Speed = 1;
  private reachedNs = 0;
  private dueNs = 0;
  private sliceNs = 10 * MIN_SLICE_NS;
  private lastTurnMs = 0;
  private measuredFrom = { ms: 0, ns: 0 };

  constructor(
    private readonly runUntil: (ns: number) => void,

    private readonly nowMs: () => number = () => performance.now(),
  ) {}

  /** Disregards the wall time that has passed since the last turn. `fromNs` is for a run that has been moved. */
  resume(speed: Speed, fromNs = this.reachedNs): void {
    this.reachedNs = fromNs;
    this.speed = speed;
    this.lastTurnMs = this.nowMs();
    this.dueNs = this.reachedNs;
    this.measuredFrom = { ms: this.lastTurnMs, ns: this.reachedNs };
    this.actualSpeed = undefined;
  }

  /** Runs for a few milliseconds at most. True if the simulation has caught up with the clock. */
  turn(): boolean {
    const startMs = this.nowMs();
    const nsPerMs = this.speed * 1e6;
    this.dueNs =
      this.speed === Infinity
        ? Infinity
        : Math.min(
            this.dueNs + (startMs - this.lastTurnMs) * nsPerMs,
            this.reachedNs + MAX_DEBT_MS * nsPerMs,
          );
    this.lastTurnMs = startMs;

    let now = startMs;
    while (this.reachedNs < this.dueNs && now - startMs < TURN_MS) {
      const lengthNs = Math.min(this.sliceNs, this.dueNs - this.reachedNs);
      this.reachedNs = Math.min(this.reachedNs + this.sliceNs, this.dueNs);
      this.runUntil(Math.floor(this.reachedNs));
      const before = now;
      now = this.nowMs();
      this.adapt(lengthNs, now - before);
    }
    this.measure(now);
    return this.reachedNs >= this.dueNs;
  }

  private adapt(lengthNs: number, costMs: number): void {
    // Browsers round their clock, so a cost of zero only means "cheap".
    const affordableNs = costMs > 0 ? (lengthNs * SLICE_MS) / costMs : Infinity;
    this.sliceNs = Math.max(MIN_SLICE_NS, Math.min(affordableNs, 2 * this.sliceNs, MAX_SLICE_NS));
  }

  private measure(now: number): void {
    const { ms, ns } = this.measuredFrom;
    if (now - ms < MEASURE_MS) return;
    this.actualSpeed = (this.reachedNs - ns) / ((now - ms) * 1e6);
    this.measuredFrom = { ms: now, ns: this.reachedNs };
  }
}
