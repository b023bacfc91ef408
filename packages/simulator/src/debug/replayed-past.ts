import type { AnalyserCommand } from '@pico-playground/analyser';
import { type PioView, viewPio } from '@pico-playground/rp2040';
import type { Input } from '../core/input';
import { type Moment, SLICE_NS, type Target, type Timeline } from '../rewind/timeline';
import type { Simulation } from '../run/simulation';
import type { InstructionLog } from './instruction-log';
import { finish } from '../core/job';
import type { CyclePreview, Past } from './past';
import type { Hit, Search, Traps } from './traps';
import type { Job } from '../core/job';

/** Each stretch that a search backwards looks through is this many times the last. */
const WIDENING = 4;
/** Keeps a log that is full from being fed for long. */
const LOG_SLICE_NS = 20_000;
const NOTHING: Search = { breakpoints: {} };

/** The whole simulation goes back, by snapshot and replay. */
export class ReplayedPast implements Past {
  readonly rewinds = true;

  constructor(
    private readonly simulation: Simulation,
    private readonly timeline: Timeline,
    private readonly traps: Traps,
  ) {}

  get start(): Moment {
    return this.timeline.start;
  }

  get now(): Moment {
    return this.timeline.now;
  }

  get endNs(): number {
    return this.timeline.endNs;
  }

  get levels(): number {
    this.simulation.gpio.refresh();
    return this.simulation.gpio.levels;
  }

  viewPio(): PioView[] {
    const { pio, scheduler } = this.simulation.chip;
    return pio.map((block) => viewPio(block, scheduler.cycle));
  }

  preview(cycle: number): CyclePreview | undefined {
    const { timeline, endNs } = this;
    const preview = finish(timeline.visit(this.runThrough(cycle)));
    timeline.forgetAfter(endNs);
    return preview;
  }

  runTowards(ns: number, cycle: number, search: Search, after: number): Hit | undefined {
    const { timeline, traps } = this;
    const { endNs } = timeline;
    const hit = traps.runToFirst(search, after, (limit) => timeline.runTowards(ns, Math.min(cycle, limit)));
    if (!hit || hit.cycle >= this.now.cycle) return hit;
    finish(this.seek(hit));
    // The search ran one cycle too far, which is dropped from the history.
    timeline.forgetAfter(Math.max(endNs, this.now.ns));
    return hit;
  }

  beforePause(): void {}

  input(input: Input): void {
    if (this.now.ns < this.endNs) this.simulation.futureDropped();
    this.timeline.input(input);
  }

  commandAnalyser(command: AnalyserCommand): void {
    this.timeline.commandAnalyser(command);
  }

  *seek(target: Target): Job {
    try {
      yield* this.timeline.seek(target);
    } finally {
      this.simulation.arrived();
    }
  }

  findLast(search: Search, nearNs: number): Job<Hit | undefined> {
    return this.timeline.visit(this.searchBack(search, nearNs));
  }

  fill(log: InstructionLog): Job {
    return this.timeline.visit(this.replayInto(log));
  }

  private *runThrough(cycle: number): Job<CyclePreview | undefined> {
    const { timeline, simulation } = this;
    // The clock may stop on the way, and the cycle then never comes.
    const ns = simulation.scheduler.nsAtCycle(cycle) + SLICE_NS;
    let seen: Omit<CyclePreview, 'after'> | undefined;
    this.traps.checkBeforePio(cycle, () => (seen = { before: this.viewPio(), padLevels: this.levels }));
    while (this.now.cycle <= cycle && this.now.ns < ns) timeline.runTowards(ns, cycle + 1, false);
    yield;
    return seen && { ...seen, after: this.viewPio() };
  }

  private *searchBack(search: Search, nearNs: number): Job<Hit | undefined> {
    const { timeline, traps } = this;
    const origin = this.now;
    // A clock that has stopped did so within its cycle, which is therefore past.
    const endCycle = origin.cycle + Number(this.simulation.scheduler.frequencyHz === 0);
    let last: Hit | undefined;
    const found = (hit: Hit): void => {
      if (hit.cycle < endCycle && hit.cycle > (last?.cycle ?? -1)) last = hit;
    };
    for (let toNs = origin.ns, lengthNs = nearNs; !last && toNs > this.start.ns; lengthNs *= WIDENING) {
      yield* timeline.seek({ ns: toNs - lengthNs });
      const fromNs = this.now.ns;
      while (this.now.ns < toNs) {
        traps.during(search, found, () => timeline.runTowards(Math.min(toNs, this.now.ns + SLICE_NS)));
        yield;
      }
      toNs = fromNs;
    }
    return last;
  }

  private *replayInto(log: InstructionLog): Job {
    const { timeline, traps } = this;
    const tracer = { stepped: log.add.bind(log), changed() {} };
    yield* timeline.seek({ ns: log.fromNs });
    log.begin(this.viewPio());
    for (let sliceNs = LOG_SLICE_NS; this.now.ns < log.toNs; sliceNs = Math.min(2 * sliceNs, SLICE_NS)) {
      const run = (): void => timeline.runTowards(Math.min(log.toNs, this.now.ns + sliceNs));
      traps.during(NOTHING, () => {}, run, tracer);
      yield;
    }
  }
}
