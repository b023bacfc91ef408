import type { Simulation } from '@pico-playground/simulator';

const MIN_SLICE_NS = 10_000;
/** An idle hour takes few enough of these, and a program that wakes up within one still answers Ctrl-C soon. */
const MAX_SLICE_NS = 50_000_000;
/** How long output, signals and typed keys wait for their turn. */
const TURN_MS = 20;

/** Runs a simulation in slices that follow its speed. How a run is sliced never affects its result. */
export class Slicer {
  reachedNs = 0;
  wallMs = 0;
  private sliceNs = MIN_SLICE_NS;

  constructor(private readonly simulation: Simulation) {}

  /** Runs for one turn of wall time, or until `limitNs` if that comes first. */
  runTurn(limitNs: number): void {
    const startMs = performance.now();
    let nowMs = startMs;
    while (this.reachedNs < limitNs && nowMs - startMs < TURN_MS) {
      const sliceStartMs = nowMs;
      this.reachedNs = Math.min(this.reachedNs + this.sliceNs, limitNs);
      this.simulation.runUntil(this.reachedNs);
      nowMs = performance.now();
      const growth = Math.min(2, TURN_MS / (nowMs - sliceStartMs));
      this.sliceNs = Math.max(MIN_SLICE_NS, Math.min(Math.round(this.sliceNs * growth), MAX_SLICE_NS));
    }
    this.wallMs += nowMs - startMs;
  }
}
