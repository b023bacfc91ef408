import type { AnalyserCommand } from '@pico-playground/analyser';
import {
  type Breakpoints,
  Debugger,
  type Input,
  type Job,
  type LineFinders,
  type Move,
  type Program,
  Simulation,
} from '@pico-playground/simulator';
import { Pacer, type Speed, TURN_MS } from './pacer';
import type { RunLoop } from './run-loop';
import type { Update } from './simulator-api';

const MAX_SERIAL_BACKLOG = 1 << 20;

interface Errand {
  /** Only an `order` is never given up. */
  kind: 'order' | 'query' | Move['type'];
  job: Job<unknown>;
  started: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * One power-up, in the worker. A job may take the simulation anywhere in time, and be spread over many turns. So all
 * that is asked of it waits its turn, and the paced run goes on when nothing is waiting.
 */
export class Driver {
  private readonly debug: Debugger;
  private readonly pacer: Pacer;
  private errands: Errand[] = [];
  private running = false;

  constructor(
    program: Program,
    private readonly loop: Pick<RunLoop, 'start' | 'stop'>,
  ) {
    this.debug = new Debugger(new Simulation(program), { nowMs: () => performance.now() });
    this.pacer = new Pacer((ns) => this.debug.runUntil(ns));
  }

  get programNow(): Program {
    return this.debug.simulation.programNow;
  }

  run(speed: Speed): void {
    this.giveUp(() => true);
    void this.order(() => {
      this.debug.resume();
      this.pace(speed);
    });
  }

  pause(): void {
    this.halt();
    this.debug.pause();
  }

  halt(): void {
    this.giveUp(() => true);
    while (this.errands.length > 0) this.doErrands();
    this.running = false;
    this.loop.stop();
  }

  /** It overtakes a query under way, and a seek overtakes earlier seeks, so that scrubbing keeps up. */
  async move(move: Move): Promise<void> {
    this.giveUp(
      ({ kind, started }) => (kind === 'query' && started) || (kind === 'seek' && move.type === 'seek'),
    );
    await this.enqueue(move.type, this.moving(move));
  }

  query(ask: (debug: Debugger) => Job<unknown>): Promise<unknown> {
    return this.enqueue('query', ask(this.debug));
  }

  setBreakpoints(breakpoints: Breakpoints, finders: LineFinders | undefined): void {
    void this.order(() => this.debug.setBreakpoints(breakpoints, finders));
  }

  input(input: Input): Promise<string | undefined> {
    return this.order(() =>
      input.type === 'serial' && this.debug.simulation.serialBacklog + input.bytes.length > MAX_SERIAL_BACKLOG
        ? 'That input was not sent: more than a megabyte would be waiting for the serial line.'
        : this.debug.input(input),
    );
  }

  commandAnalyser(command: AnalyserCommand): void {
    void this.order(() => this.debug.commandAnalyser(command));
  }

  takeUpdate(): Update | undefined {
    const { debug, errands, pacer } = this;
    if (errands.length > 0) return undefined;
    return { frame: debug.takeFrame(), status: debug.status, actualSpeed: pacer.actualSpeed };
  }

  private *moving(move: Move): Job {
    this.running = false;
    yield* this.debug.move(move);
    if (!this.debug.status.stop) this.pace(1);
  }

  private pace(speed: Speed): void {
    this.running = true;
    this.pacer.resume(speed, this.debug.status.timeNs);
  }

  private order<T>(perform: () => T): Promise<T | undefined> {
    return this.enqueue('order', once(perform));
  }

  private enqueue<T>(kind: Errand['kind'], job: Job<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      if (this.errands.push({ kind, job, started: false, resolve, reject }) === 1) this.doErrands();
      if (this.running || this.errands.length > 0) this.loop.start(() => this.turn());
    });
  }

  private giveUp(isOvertaken: (errand: Errand) => boolean): void {
    this.errands = this.errands.filter((errand) => {
      if (errand.kind === 'order' || !isOvertaken(errand)) return true;
      errand.job.return(undefined);
      errand.resolve(undefined);
      return false;
    });
  }

  /** True if there is time to rest. */
  private turn(): boolean {
    if (this.errands.length > 0) this.doErrands();
    else if (this.running) {
      const isCaughtUp = this.pacer.turn();
      this.running = !this.debug.status.stop;
      return isCaughtUp;
    } else this.loop.stop();
    return false;
  }

  private doErrands(): void {
    const endMs = performance.now() + TURN_MS;
    while (this.errands.length > 0 && performance.now() < endMs) {
      const [errand] = this.errands;
      errand.started = true;
      try {
        const { done, value } = errand.job.next();
        if (!done) continue;
        errand.resolve(value);
      } catch (error) {
        errand.reject(error);
      }
      this.errands.shift();
    }
  }
}

// eslint-disable-next-line require-yield -- A job that is done at its first step.
function* once<T>(perform: () => T): Job<T> {
  return perform();
}
