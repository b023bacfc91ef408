import type { Watch } from '@pico-playground/rp2040';
import type { Input, Program, Simulation } from '@pico-playground/simulator';
import type { Level, Problem, RunOptions } from '../api';
import { driveOf, requireInteger, show } from '../arguments';
import { inputError, programError } from '../errors';
import { type PathOf, problemOfNotice } from '../problems';
import { Runner } from './runner';
import { SerialLog } from './serial-log';

interface Goal extends RunOptions {
  /** The next time at which to look, or undefined when the run is over. */
  nextStopNs(): number | undefined;
}

/** What a `Pico` and its pins, parts and state machines share: one run, and what it has put out so far. */
export class Session {
  readonly simulation: Simulation;
  readonly serial = new SerialLog();
  private readonly runner: Runner;
  /** While `asking`, the board stands at a time that the caller chose, so an input is repeatable. */
  private phase: 'idle' | 'running' | 'asking' = 'idle';
  private readonly faults: Problem[] = [];
  private isInterrupted = false;
  /** One serves every wait, as a watch cannot be removed. */
  private edgeWatch: Watch | undefined;
  private onEdge: ((levels: number) => void) | undefined;

  constructor(
    program: Program,
    pins: Record<number, Level>,
    readonly problems: Problem[],
    private readonly pathOf: PathOf,
  ) {
    const forcedPins = Object.entries(pins).map(([pin, level]) => ({
      pin: Number(pin),
      drive: driveOf(level),
    }));
    this.runner = new Runner(program, { repl: false, forcedPins });
    this.simulation = this.runner.simulation;
    for (const { pin } of forcedPins) this.requireGpio(pin);
  }

  /** Durations add up from this, so that they gather no rounding to clock cycles. */
  get reachedNs(): number {
    return this.runner.reachedNs;
  }

  /** A fault ends the run only at one of the goal's stops, as the turns between them follow the wall clock. */
  async run({ nextStopNs, signal }: Goal): Promise<void> {
    if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
      throw inputError(`The option "signal" must be an AbortSignal, not ${show(signal)}.`);
    if (this.phase !== 'idle') throw this.stillRunning();
    this.phase = 'running';
    try {
      // A missing "await" is then always refused, and not only when the run takes more than a turn.
      await undefined;
      for (;;) {
        this.phase = 'asking';
        signal?.throwIfAborted();
        if (this.faults.length > 0) throw programError('fault', this.faults.splice(0));
        const stopNs = nextStopNs();
        if (stopNs === undefined) return;
        this.phase = 'running';
        this.isInterrupted = false;
        do {
          this.runTurn(stopNs);
          if (this.runner.shouldYield) await this.runner.yield();
          signal?.throwIfAborted();
        } while (this.reachedNs < stopNs && !this.isInterrupted);
      }
    } finally {
      this.phase = 'idle';
    }
  }

  /** Makes a stop after each clock cycle in which a pin has an edge that is wanted. */
  stopAtEdge(pin: number, isWanted: (isHigh: boolean) => boolean): void {
    this.onEdge = (levels) => {
      if (!isWanted(((levels >>> pin) & 1) === 1)) return;
      this.isInterrupted = true;
      this.runner.stop();
    };
    this.edgeWatch ??= this.simulation.gpio.watchLevels(0, (levels) => this.onEdge?.(levels));
    this.edgeWatch.setMask(1 << pin);
  }

  ignoreEdges(): void {
    this.edgeWatch?.setMask(0);
  }

  requireGpio(gpio: number): void {
    requireInteger(gpio, 0, this.simulation.chip.description.pinCount - 1, 'A GPIO');
  }

  /** To be called before anything that changes the board, or starts to watch it. */
  requireStandstill(): void {
    if (this.phase === 'running') throw this.stillRunning();
  }

  input(input: Input): void {
    this.requireStandstill();
    this.simulation.input(input);
  }

  private runTurn(stopNs: number): void {
    const { serial, notices } = this.runner.runTurn(stopNs);
    this.serial.add(serial);
    for (const notice of notices) {
      const problem = problemOfNotice(notice, this.pathOf);
      this.problems.push(problem);
      if (problem.severity === 'error') this.faults.push(problem);
    }
  }

  private stillRunning(): Error {
    return inputError('This Pico is still running. Put "await" before run, runUntil and step.');
  }
}
