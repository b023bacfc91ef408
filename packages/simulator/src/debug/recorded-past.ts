/**
 * The built-in Python's interpreter is outside the chip, and cannot be put back. So the PIO blocks are recorded as they
 * run, and going back shows that record. All else stays in the present, and an input returns there.
 *
 * Recording needs the plain engine. It gives way to a program that keeps PIO too busy, and a pause then runs on for a
 * moment, so that there is something to go back through.
 */
import type { AnalyserCommand } from '@pico-playground/analyser';
import {
  type MachineConfig,
  type Pio,
  type PioStep,
  type PioTracer,
  type PioView,
  viewPio,
} from '@pico-playground/rp2040';
import type { Input } from '../core/input';
import { type Moment, SLICE_NS, type Target } from '../rewind/timeline';
import type { Simulation } from '../run/simulation';
import type { InstructionLog } from './instruction-log';
import { finish } from '../core/job';
import type { Past } from './past';
import { edgeHit, type Hit, type Search, type Traps, watchesPio } from './traps';
import type { Job } from '../core/job';

/** Between this many states are kept, and twice as many. */
const KEPT_STATES = 4096;
/** Recording may take this many states a millisecond of wall time, and save up this many. */
const STATES_PER_MS = 50;
const MAX_CREDIT = 4 * KEPT_STATES;
/** It rests for twice as long each time that it runs out. */
const MIN_REST_MS = 500;
const MAX_REST_MS = 16_000;
const RUN_ON_STATES = 1024;
const RUN_ON_NS = 50e6;
const RUN_ON_SLICE_NS = 10_000;

/** A block as it was from a cycle on. */
interface State {
  cycle: number;
  pio: Pio;
  words: Int32Array;
  setups: { enabled: boolean; config: MachineConfig }[];
  levels: number;
}

export class RecordedPast implements Past, PioTracer {
  readonly rewinds = false;
  /** The first two are of the two blocks at the start. Empty while recording rests. */
  private states: State[] = [];
  private steps: PioStep[] = [];
  /** The cycle shown, if that is not the present. */
  private shown: number | undefined;
  private running = false;
  private frequencyHz = 0;
  private credit = MAX_CREDIT;
  private creditedAtMs: number;
  private restMs = MIN_REST_MS;
  private restsUntilMs = 0;
  /** Since the last pause. */
  private hasRested = false;

  constructor(
    private readonly simulation: Simulation,
    private readonly traps: Traps,
    private readonly nowMs: () => number,
  ) {
    this.creditedAtMs = nowMs();
    this.startAfresh();
  }

  get start(): Moment {
    return this.momentAt(this.states.at(0)?.cycle);
  }

  get now(): Moment {
    return this.momentAt(this.shown);
  }

  get endNs(): number {
    return this.simulation.timeNs;
  }

  get levels(): number {
    const { shown } = this;
    if (shown !== undefined) return this.states.findLast(({ cycle }) => cycle <= shown)!.levels;
    this.simulation.gpio.refresh();
    return this.simulation.gpio.levels;
  }

  viewPio(at = this.shown): PioView[] {
    const { pio: blocks, scheduler } = this.simulation.chip;
    return blocks.map((block) => {
      if (at === undefined) return viewPio(block, scheduler.cycle);
      const { words, setups } = this.states.findLast(({ pio, cycle }) => pio === block && cycle <= at)!;
      const present = setupsOf(block);
      setUp(block, setups);
      const view = block.tryOut(() => {
        block.words.set(words);
        return viewPio(block, at);
      });
      setUp(block, present);
      return view;
    });
  }

  runTowards(ns: number, cycle: number, search: Search, after: number): Hit | undefined {
    const { scheduler } = this.simulation;
    if (this.shown !== undefined) {
      const hit = this.hits(search).find((each) => each.cycle > after && each.cycle <= cycle);
      finish(this.seek(hit ?? { ns, cycle }));
      if (hit || this.shown !== undefined) return hit;
    }
    this.budget(watchesPio(search) || cycle !== Infinity);
    const run = (limit: number): void => this.run(ns, Math.min(cycle, limit));
    const hit = this.traps.runToFirst(search, after, run, this.states.length > 0 ? this : undefined);
    if (hit && hit.cycle < scheduler.cycle) finish(this.seek(hit));
    return hit;
  }

  beforePause(): void {
    if (!this.hasRested) return;
    this.hasRested = false;
    this.budget(true);
    const endNs = this.endNs + RUN_ON_NS;
    for (let sliceNs = RUN_ON_SLICE_NS; this.states.length < RUN_ON_STATES && this.endNs < endNs;) {
      const before = this.states.length;
      this.run(this.endNs + sliceNs, Infinity);
      if (this.states.length === before) sliceNs = Math.min(2 * sliceNs, SLICE_NS);
    }
  }

  input(input: Input): void {
    this.shown = undefined;
    this.simulation.input(input);
  }

  commandAnalyser(command: AnalyserCommand): void {
    this.simulation.commandAnalyser(command);
  }

  *seek({ ns = Infinity, cycle = Infinity }: Target): Job {
    const { scheduler } = this.simulation;
    const wanted = Math.max(Math.min(scheduler.cycleAtNs(ns), cycle), this.start.cycle);
    this.shown = wanted < scheduler.cycle ? wanted : undefined;
    yield;
  }

  *findLast(search: Search): Job<Hit | undefined> {
    yield;
    const { cycle } = this.now;
    return this.hits(search).findLast((hit) => hit.cycle < cycle);
  }

  *fill(log: InstructionLog): Job {
    yield;
    if (this.states.length === 0) return;
    const from = Math.max(this.simulation.scheduler.cycleAtNs(log.fromNs), this.start.cycle);
    log.begin(this.viewPio(from));
    for (const step of this.steps) if (step.cycle >= from) log.add(step);
  }

  stepped(step: PioStep): void {
    this.steps.push(step);
    this.traps.stepped(step);
  }

  changed(pio: Pio): void {
    const { states } = this;
    const { scheduler } = this.simulation;
    const state = this.stateOf(pio, scheduler.cycle + (this.running ? 1 : 0));
    const last = states[states.length - 1];
    if (--this.credit < 0 && this.running) scheduler.stop();
    if (last.pio === pio && last.cycle === state.cycle) states[states.length - 1] = state;
    else if (states.push(state) >= 2 * KEPT_STATES) this.forgetBefore(states[KEPT_STATES].cycle);
  }

  private run(ns: number, cycle: number): void {
    const { scheduler } = this.simulation;
    this.running = true;
    scheduler.runUntilNs(ns, cycle);
    this.running = false;
    // Cycles from before a change of clock can no longer be told in nanoseconds.
    if (this.states.length > 0 && scheduler.frequencyHz !== this.frequencyHz) this.startAfresh();
  }

  private budget(isNeeded: boolean): void {
    const nowMs = this.nowMs();
    const hasRunOut = this.credit < 0 && !isNeeded;
    this.credit = Math.min(this.credit + (nowMs - this.creditedAtMs) * STATES_PER_MS, MAX_CREDIT);
    this.creditedAtMs = nowMs;
    if (isNeeded) this.credit = MAX_CREDIT;
    if (this.states.length === 0) {
      if (isNeeded || nowMs >= this.restsUntilMs) this.startAfresh();
    } else if (hasRunOut) {
      this.states = [];
      this.steps = [];
      for (const pio of this.simulation.chip.pio) pio.tracer = undefined;
      this.hasRested = true;
      this.restsUntilMs = nowMs + this.restMs;
      this.restMs = Math.min(2 * this.restMs, MAX_REST_MS);
    }
  }

  private startAfresh(): void {
    const { pio: blocks, scheduler } = this.simulation.chip;
    this.states = blocks.map((pio) => this.stateOf(pio, scheduler.cycle));
    this.steps = [];
    this.frequencyHz = scheduler.frequencyHz;
    this.credit = MAX_CREDIT;
    for (const pio of blocks) pio.tracer = this;
  }

  private forgetBefore(start: number): void {
    const { states } = this;
    const first = this.simulation.chip.pio.map((block) => ({
      ...states.findLast(({ pio, cycle }) => pio === block && cycle <= start)!,
      levels: states.findLast(({ cycle }) => cycle <= start)!.levels,
      cycle: start,
    }));
    this.states = [...first, ...states.filter(({ cycle }) => cycle > start)];
    this.steps = this.steps.filter(({ cycle }) => cycle >= start);
  }

  private stateOf(pio: Pio, cycle: number): State {
    return {
      cycle,
      pio,
      words: pio.words.slice(),
      setups: setupsOf(pio),
      levels: this.simulation.gpio.levels,
    };
  }

  private hits(search: Search): Hit[] {
    const hits = this.steps.flatMap((step) => [
      ...this.traps.hitsOf(search, step),
      edgeHit(search, step.cycle, step.levels, step.changedPins) ?? [],
    ]);
    return hits.flat().sort((a, b) => a.cycle - b.cycle);
  }

  private momentAt(cycle: number | undefined): Moment {
    const { scheduler } = this.simulation;
    return cycle === undefined
      ? { ns: scheduler.nowNs, cycle: scheduler.cycle }
      : { ns: scheduler.nsAtCycle(cycle), cycle };
  }
}

function setupsOf({ machines }: Pio): State['setups'] {
  return machines.map(({ enabled, config }) => ({ enabled, config }));
}

function setUp({ machines }: Pio, setups: State['setups']): void {
  machines.forEach((machine, sm) => Object.assign(machine, setups[sm]));
}
