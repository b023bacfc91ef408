/** Drives a simulation that can be stopped, stepped and taken back in time. docs/guide/stepping.md says how. */
import type { AnalyserCommand } from '@pico-playground/analyser';
import { type MachineView, PC, type Pio, type PioView } from '@pico-playground/rp2040';
import type { Frame } from '../core/frame';
import { type Input, refusalOf } from '../core/input';
import type { Job } from '../core/job';
import { DEFAULT_LIMITS, type HistoryLimits, SLICE_NS, Timeline } from '../rewind/timeline';
import type { Simulation } from '../run/simulation';
import { InstructionLog } from './instruction-log';
import type { CyclePreview, Past } from './past';
import { RecordedPast } from './recorded-past';
import { ReplayedPast } from './replayed-past';
import { type Search, Traps } from './traps';
import type {
  Breakpoints,
  CoreGoal,
  DebugStatus,
  Focus,
  InstructionHistory,
  MachineId,
  Move,
  SourceLine,
  Stop,
} from './types';

/** A step that takes longer than this goes on as a run, so that the user can push a word or press a button to end a stall. */
const MAX_STEP_NS = 20e6;
/** A search backwards looks first this far, in cycles of what it looks for. */
const NEAR_CYCLES = 40;
const MAX_INSTRUCTIONS = 4000;

export interface DebuggerOptions {
  /** Wall time. It paces the snapshots, and never reaches the chip. */
  nowMs(): number;
  limits?: Partial<HistoryLimits>;
}

/** Where lines of source have ended up. */
export interface LineFinders {
  pioLineMask?(debug: Debugger, lines: SourceLine[], pio: number): number;
  codeLineAddresses?(debug: Debugger, lines: SourceLine[]): number[];
}

/** What the step under way ends at, besides any breakpoint. */
type Goal = Pick<Search, 'machine' | 'core' | 'shown'> & { cycle?: number; focus?: Focus };

export class Debugger {
  readonly timeline: Timeline | undefined;
  private readonly past: Past;
  private readonly traps: Traps;
  private search: Search = { breakpoints: {} };
  /** By block. They hold for one revision of it, in one run forwards. */
  private lineMasks: { revision: number; mask: number }[] = [];
  private goal: Goal = {};
  /** The cycle that it last stood still before. A breakpoint there has been seen. */
  private leftAt = -1;
  private stop: Stop | undefined = { reason: 'pause' };

  /** The simulation must not have run yet, and must from now on be run and given its inputs only through this. */
  constructor(
    readonly simulation: Simulation,
    { nowMs, limits }: DebuggerOptions,
  ) {
    const traps = (this.traps = new Traps(simulation.chip));
    if (simulation.program.code.kind !== 'python')
      this.timeline = new Timeline(simulation, nowMs, { ...DEFAULT_LIMITS, ...limits });
    this.past = this.timeline
      ? new ReplayedPast(simulation, this.timeline, traps)
      : new RecordedPast(simulation, traps, nowMs);
  }

  get status(): DebugStatus {
    const { now, start, endNs, rewinds } = this.past;
    const { forced, forcedHigh } = this.simulation.gpio;
    const machines = this.simulation.chip.pio.flatMap(({ number: pio, machines }) =>
      machines.filter(({ enabled }) => enabled).map(({ number: sm }) => ({ pio, sm })),
    );
    const { stop, goal } = this;
    const isStepping = !stop && Boolean(goal.machine ?? goal.core ?? goal.cycle);
    return {
      timeNs: now.ns,
      cycle: now.cycle,
      startNs: start.ns,
      endNs,
      rewinds,
      stop,
      stepping: isStepping ? { focus: goal.focus } : undefined,
      ending: this.simulation.ending,
      machines,
      forced,
      forcedHigh,
    };
  }

  /** The pads' levels at the moment shown. */
  get levels(): number {
    return this.past.levels;
  }

  /** Both blocks at the moment shown. */
  viewPio(): PioView[] {
    return this.past.viewPio();
  }

  /** What a cycle to come will bring. Undefined while it runs, and for the built-in Python. */
  preview(cycle: number): CyclePreview | undefined {
    const canCheck = this.stop && this.simulation.scheduler.frequencyHz > 0;
    return canCheck ? this.past.preview?.(cycle) : undefined;
  }

  /** While it stands still at a step or a breakpoint, the frame shows that instant: an LED is on or off. */
  takeFrame(): Frame {
    return this.simulation.takeFrame(this.stop !== undefined && this.stop.reason !== 'pause');
  }

  setBreakpoints(breakpoints: Breakpoints, { pioLineMask, codeLineAddresses }: LineFinders = {}): void {
    const { lines = [], code = [] } = breakpoints;
    const addresses = (lines.length > 0 && codeLineAddresses?.(this, lines)) || [];
    const lineMask = ({ number, revision }: Pio): number => {
      if (this.lineMasks[number]?.revision !== revision)
        this.lineMasks[number] = { revision, mask: pioLineMask!(this, lines, number) };
      return this.lineMasks[number].mask;
    };
    this.lineMasks = [];
    this.search = {
      breakpoints: { ...breakpoints, code: [...code, ...addresses.map((address) => ({ address }))] },
      // Breakpoints on lines of C leave PIO on the fast engine.
      lineMask: pioLineMask && lines.some(({ file }) => /\.(pio|py)$/i.test(file)) ? lineMask : undefined,
    };
  }

  /** Returns why not, if it cannot be given. Given in the past, it discards the later history. */
  input(input: Input): string | undefined {
    const refusal = refusalOf(this.simulation.chip, input);
    if (refusal) return refusal;
    const give = (): void => this.past.input(input);
    const { edges } = this.search.breakpoints;
    if (this.stop || !edges?.length) give();
    else this.traps.during({ breakpoints: { edges } }, ({ stop }) => this.halt(stop), give);
    return undefined;
  }

  commandAnalyser(command: AnalyserCommand): void {
    this.past.commandAnalyser(command);
  }

  /** Lets `runUntil` go on. A step that is under way stays so. */
  resume(): void {
    if (!this.stop) return;
    const { cycle } = this.past.now;
    // A breakpoint that it came to by chance, or that lies at the very start, has not been shown yet.
    const { reason } = this.stop;
    this.leftAt = reason === 'pause' || (reason === 'seek' && cycle === 0) ? cycle - 1 : cycle;
    this.stop = undefined;
    this.lineMasks = [];
  }

  pause(): void {
    if (this.stop) return;
    this.past.beforePause();
    this.halt({ reason: 'pause' });
  }

  /** Runs to a time, or to what stops it. From the past it replays the inputs that it had. */
  runUntil(ns: number): void {
    const { past } = this;
    const { cycle = Infinity, machine, core, shown } = this.goal;
    const { breakpoints, lineMask } = this.search;
    const search = { breakpoints, lineMask, machine, core, shown };
    while (!this.stop && past.now.ns < ns) {
      const hit = past.runTowards(ns, cycle, search, this.leftAt);
      if (hit) this.halt(hit.stop);
      else if (past.now.cycle >= cycle) this.halt({ reason: 'step' });
    }
  }

  /** If the status has no `stop` afterwards, the step is a long one, and `runUntil` will go on with it. */
  *move(move: Move): Job {
    this.pause();
    const { past } = this;
    if (move.type === 'seek') {
      this.halt({ reason: 'seek' });
      yield* past.seek({ ns: Math.min(move.timeNs, past.endNs) });
    } else if (move.type === 'run-to') {
      this.resume();
      yield* this.runInSlices(move.timeNs);
      this.stop ??= { reason: 'seek' };
    } else if (move.type === 'run-back') {
      if (!(yield* this.goBack({}, this.search))) yield* past.seek({ ns: past.start.ns });
    } else {
      const backwards = move.type === 'until' ? move.goal.backwards : move.backwards;
      const goal =
        move.type === 'until' ? { core: move.goal, focus: { core: move.goal.core } } : this.goalOf(move);
      if (!backwards) yield* this.goOn(goal);
      else yield* this.goBack(goal, { breakpoints: {} });
    }
  }

  /** What the state machines did in a window of the history, which may lie after the moment shown. */
  *instructionHistory(
    fromNs: number,
    toNs: number,
    { machines, most = MAX_INSTRUCTIONS }: { machines?: MachineId[]; most?: number } = {},
  ): Job<InstructionHistory> {
    const { past } = this;
    const { scheduler } = this.simulation;
    const within = (ns: number): number => Math.min(Math.max(ns, past.start.ns), past.endNs);
    const log = new InstructionLog(within(fromNs), within(toNs), machines, most, (cycle) =>
      scheduler.nsAtCycle(cycle),
    );
    if (log.toNs > log.fromNs) yield* past.fill(log);
    return log.history;
  }

  private halt(stop: Stop): void {
    this.stop = stop;
    this.goal = {};
  }

  private goalOf({ unit, focus: chosen, backwards }: Move & { type: 'step' }): Goal {
    const { cycle } = this.past.now;
    const focus = chosen ?? this.status.machines.at(0);
    if (!focus) return { machine: { from: cycle } };
    if ('core' in focus) {
      if (unit === 'cycle') return { focus, cycle: cycle + (backwards ? -1 : 1) };
      return { focus, core: { core: focus.core, holds: () => true } };
    }
    const machineOf = (blocks: PioView[]): MachineView => blocks[focus.pio].machines[focus.sm];
    const now = machineOf(this.viewPio());
    // A core may turn it on within this very cycle.
    const preview = now.next || backwards ? undefined : this.preview(cycle);
    const { enabled, next, nextTick, tickAfter, tickBefore } = preview ? machineOf(preview.before) : now;
    const shown = next && { ...focus, cycle: nextTick };
    // A machine that is off still runs an instruction that was forced on it.
    if ((backwards ? enabled : next) && unit === 'cycle')
      return { focus, shown, cycle: backwards ? tickBefore : tickAfter };
    // The instruction on show has to run, though its tick may be some cycles off.
    return {
      focus,
      shown,
      machine: { ...focus, from: backwards ? 0 : next && next.kind !== 'delay' ? nextTick + 1 : cycle },
    };
  }

  private *goOn(goal: Goal): Job {
    this.halt({ reason: 'step' });
    this.resume();
    this.goal = { ...goal, core: goal.core && this.afterPresentInstruction(goal.core) };
    yield* this.runInSlices(this.past.now.ns + MAX_STEP_NS);
  }

  private *runInSlices(endNs: number): Job {
    while (!this.stop && this.past.now.ns < endNs) {
      this.runUntil(Math.min(this.past.now.ns + SLICE_NS, endNs));
      yield;
    }
  }

  /** False, and it stays where it is, if there is nothing to go back to. */
  private *goBack({ cycle, machine, core, focus }: Goal, search: Search): Job<boolean> {
    const { past } = this;
    const config = focus && 'sm' in focus ? this.viewPio()[focus.pio].machines[focus.sm].config : undefined;
    const cycleNs = 1e9 / (this.simulation.scheduler.frequencyHz || 1e6);
    const nearNs = NEAR_CYCLES * cycleNs * ((config?.divider256 ?? 256) / 256);
    this.lineMasks = [];
    const hit =
      cycle === undefined
        ? yield* past.findLast({ ...search, machine: machine && { ...machine, from: 0 }, core }, nearNs)
        : { cycle, stop: { reason: 'step' } as const };
    if (!hit || hit.cycle < past.start.cycle) {
      this.halt({ reason: 'start' });
      return false;
    }
    this.halt({ reason: 'seek' });
    yield* past.seek(hit);
    this.halt(hit.stop);
    return true;
  }

  /** A pause can fall within an instruction, and the PC then shows the next. That one is not to be stopped at. */
  private afterPresentInstruction(goal: CoreGoal): CoreGoal {
    let present: number | undefined = this.simulation.chip.cores[goal.core].r[PC];
    if (goal.addresses && !goal.addresses.includes(present)) return goal;
    const holds = (registers: Readonly<Int32Array>): boolean => {
      const isPresent = registers[PC] === present;
      present = undefined;
      return !isPresent && goal.holds(registers);
    };
    return { ...goal, holds };
  }
}
