// Test runners' fake timers replace the globals of these names.
import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { type Frame, type Program, Simulation, type SimulationOptions } from '@pico-playground/simulator';

const MIN_SLICE_NS = 10_000;
/** An idle hour takes few enough of these, and a program that wakes up within one still answers Ctrl-C soon. */
const MAX_SLICE_NS = 50_000_000;
/** How long output, signals and typed keys wait for their turn. */
const TURN_MS = 20;
/** Some fake timers patch the module too. */
const nextEventLoopTurn = setImmediate;

/** Runs a program as fast as it can, in slices that follow its speed. How a run is sliced never affects its result. */
export class Runner {
  readonly simulation: Simulation;
  /** The time that was last asked for. The chip stands at its first clock cycle from then on. */
  reachedNs = 0;
  /** Spent on simulating. */
  wallMs = 0;
  private sliceNs = MIN_SLICE_NS;
  private wallMsAtYield = 0;
  private isStopped = false;

  constructor(program: Program, options: SimulationOptions) {
    this.simulation = new Simulation(program, { ...options, analyser: false });
  }

  /** Whether it has had a whole turn since the last `yield`. */
  get shouldYield(): boolean {
    return this.wallMs - this.wallMsAtYield >= TURN_MS;
  }

  /** Runs for one turn of wall time, or until `limitNs` or `stop` if that comes first. */
  runTurn(limitNs: number): Pick<Frame, 'serial' | 'notices'> {
    const { simulation } = this;
    const startMs = performance.now();
    let nowMs = startMs;
    this.isStopped = false;
    while (this.reachedNs < limitNs && nowMs - startMs < TURN_MS && !this.isStopped) {
      const sliceStartMs = nowMs;
      this.reachedNs = Math.min(this.reachedNs + this.sliceNs, limitNs);
      simulation.runUntil(this.reachedNs);
      nowMs = performance.now();
      const growth = Math.min(2, TURN_MS / (nowMs - sliceStartMs));
      this.sliceNs = Math.max(MIN_SLICE_NS, Math.min(Math.round(this.sliceNs * growth), MAX_SLICE_NS));
    }
    if (this.isStopped) this.reachedNs = simulation.timeNs;
    this.wallMs += nowMs - startMs;
    return simulation.takeOutput();
  }

  /** From within a turn: ends it with the present clock cycle. */
  stop(): void {
    this.isStopped = true;
    this.simulation.scheduler.stop();
  }

  /** Lets Node answer signals, timers and input. */
  yield(): Promise<void> {
    this.wallMsAtYield = this.wallMs;
    return nextEventLoopTurn();
  }
}
