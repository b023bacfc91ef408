/** A run's past: its inputs, and snapshots to replay them from. Both are bounded. */
import type { AnalyserCommand } from '@pico-playground/analyser';
import type { AnalyserSettings } from '@pico-playground/project';
import type { Job } from '../core/job';
import type { Input } from '../core/input';
import type { Simulation } from '../run/simulation';
import { type Snapshot, Snapshots } from './snapshots';

export interface Moment {
  ns: number;
  cycle: number;
}

/** A time, a cycle, or whichever comes first. */
export type Target = { ns: number; cycle?: number } | { ns?: number; cycle: number };

export interface HistoryLimits {
  snapshots: number;
  snapshotBytes: number;
  inputBytes: number;
  /** A snapshot is taken after this many times its own cost has been spent running. */
  workPerSnapshot: number;
}

export const DEFAULT_LIMITS: HistoryLimits = {
  snapshots: 256,
  snapshotBytes: 96 << 20,
  inputBytes: 16 << 20,
  workPerSnapshot: 50,
};

/** A job yields after this much simulated time. */
export const SLICE_NS = 250_000;
const INPUT_OVERHEAD_BYTES = 128;
/** The cheapest of the last few snapshots tells their cost: any one may have met the garbage collector. */
const COSTS_REMEMBERED = 4;
const MIN_COST_MS = 0.5;
/** A seek leaves snapshots behind it, each so many times closer to its target, for the steps back that may follow. */
const APPROACH = 8;
const CLOSEST_APPROACH = 1000;
/** Snapshots further from the present than this share of the history are kept evenly spaced. */
const FAR = 1 / 8;

interface Place extends Moment {
  /** The clock was stopped within the cycle, so its start has passed. */
  isDormant: boolean;
}

interface Checkpoint extends Place {
  snapshot: Snapshot;
  /** How many of the entries it has had. */
  entries: number;
  analyser: AnalyserSettings | undefined;
}

interface Entry {
  ns: number;
  input: Input | { type: 'arm' };
}

export class Timeline {
  /** The furthest that the run has been, with the inputs that it now has. */
  endNs = 0;
  private readonly snapshots: Snapshots;
  /** Oldest first. */
  private readonly checkpoints: Checkpoint[] = [];
  private readonly entries: Entry[] = [];
  private given = 0;
  private entryBytes = 0;
  /** As the user last set it, which holds in the past too. */
  private analyser: AnalyserSettings | undefined;
  private readonly costsMs = [1];
  /** Spent running since the last snapshot was taken or restored. */
  private workMs = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly nowMs: () => number,
    private readonly limits: HistoryLimits,
  ) {
    this.snapshots = new Snapshots(simulation, simulation.program);
    simulation.runUntil(simulation.timeNs);
    this.keepCheckpoint();
  }

  get start(): Moment {
    return this.checkpoints[0];
  }

  get now(): Moment {
    const { nowNs, cycle } = this.simulation.scheduler;
    return { ns: nowNs, cycle };
  }

  get size(): { snapshots: number; bytes: number } {
    return { snapshots: this.checkpoints.length, bytes: this.snapshots.bytes + this.entryBytes };
  }

  /** Runs towards a time and a cycle. It ends early at an input that it replays, or if the scheduler is stopped. */
  runTowards(ns: number, cycle = Infinity, keepsCheckpoints = true): void {
    const { simulation, entries } = this;
    const startMs = this.nowMs();
    simulation.scheduler.runUntilNs(Math.min(ns, entries.at(this.given)?.ns ?? Infinity), cycle);
    this.giveDue();
    this.endNs = Math.max(this.endNs, simulation.timeNs);
    this.workMs += this.nowMs() - startMs;
    if (keepsCheckpoints && this.workMs >= this.limits.workPerSnapshot * this.costMs) this.keepCheckpoint();
  }

  /** The input is kept, and must not be changed. Given in the past, it discards the later history. */
  input(input: Input): void {
    const ns = this.simulation.timeNs;
    this.forgetAfter(ns);
    this.add({ ns, input });
  }

  /** For a time that is not before the present. */
  forgetAfter(ns: number): void {
    const { entries, checkpoints } = this;
    this.endNs = ns;
    while (entries.length > 0 && entries.at(-1)!.ns > ns) this.entryBytes -= bytesOf(entries.pop()!);
    while (checkpoints.at(-1)!.ns > ns) this.dropCheckpoint(checkpoints.length - 1);
  }

  /** The analyser does not affect the run, so the later history is kept. */
  commandAnalyser(command: AnalyserCommand): void {
    if (command.type === 'arm') return this.add({ ns: this.simulation.timeNs, input: command });
    this.analyser = command.settings;
    this.simulation.commandAnalyser(command);
    this.keepCheckpoint();
  }

  /** Goes to a moment, or as near as the history reaches back. */
  *seek(target: Target): Job {
    const { ns = Infinity, cycle = Infinity } = target;
    const isBefore = (place: Place): boolean =>
      place.ns <= ns && place.cycle + Number(place.isDormant) <= cycle;
    const checkpoint = this.checkpoints.findLast(isBefore) ?? this.checkpoints[0];
    if (!isBefore(this.place) || checkpoint.ns > this.now.ns) this.restore(checkpoint);
    const unit = target.cycle === undefined ? 'ns' : 'cycle';
    const end = target[unit]!;
    for (let left = (end - this.now[unit]) / APPROACH; left >= CLOSEST_APPROACH; left /= APPROACH) {
      yield* this.runTo({ ns, cycle, [unit]: Math.floor(end - left) });
      if (this.workMs > 2 * this.costMs) this.keepCheckpoint();
    }
    yield* this.runTo({ ns, cycle });
  }

  /** Does a job that may go anywhere, and comes back as if nothing had happened, even if it is given up. */
  *visit<T>(job: Job<T>): Job<T> {
    const present = this.takeCheckpoint();
    const { workMs } = this;
    this.simulation.muteProbe(true);
    try {
      return yield* job;
    } finally {
      this.restore(present);
      this.snapshots.drop(present.snapshot);
      this.simulation.muteProbe(false);
      this.workMs = workMs;
    }
  }

  private get place(): Place {
    return { ...this.now, isDormant: this.simulation.scheduler.frequencyHz === 0 };
  }

  private get costMs(): number {
    return Math.max(Math.min(...this.costsMs), MIN_COST_MS);
  }

  private *runTo({ ns, cycle }: Moment): Job {
    const { scheduler } = this.simulation;
    while (scheduler.nowNs < ns && scheduler.cycle < cycle) {
      this.runTowards(Math.min(ns, scheduler.nowNs + SLICE_NS), cycle);
      yield;
    }
  }

  private add(entry: Entry): void {
    for (const checkpoint of this.checkpoints) if (checkpoint.ns > entry.ns) checkpoint.entries++;
    this.entries.splice(this.given, 0, entry);
    this.entryBytes += bytesOf(entry);
    this.giveDue();
    while (this.entryBytes > this.limits.inputBytes && this.given > 0) this.forgetOldest();
  }

  private giveDue(): void {
    const { simulation, entries } = this;
    while (this.given < entries.length && entries[this.given].ns <= simulation.timeNs) {
      const { input } = entries[this.given++];
      if (input.type === 'arm') simulation.commandAnalyser(input);
      else simulation.input(input);
    }
  }

  /** Moves the start of the history up to the next snapshot, or to the present. */
  private forgetOldest(): void {
    const { checkpoints } = this;
    const hasNext = (): boolean => checkpoints.length > 1 && checkpoints[1].ns <= this.now.ns;
    if (!hasNext()) this.keepCheckpoint();
    if (hasNext()) this.dropCheckpoint(0);
    const count = checkpoints[0].entries;
    for (const entry of this.entries.splice(0, count)) this.entryBytes -= bytesOf(entry);
    for (const checkpoint of checkpoints) checkpoint.entries -= count;
    this.given -= count;
  }

  private takeCheckpoint(): Checkpoint {
    const startMs = this.nowMs();
    const snapshot = this.snapshots.take();
    if (this.costsMs.push(this.nowMs() - startMs) > COSTS_REMEMBERED) this.costsMs.shift();
    return { ...this.place, snapshot, entries: this.given, analyser: this.analyser };
  }

  private keepCheckpoint(): void {
    const { checkpoints, limits, snapshots } = this;
    const checkpoint = this.takeCheckpoint();
    const before = checkpoints.findLastIndex(({ ns }) => ns <= checkpoint.ns);
    checkpoints.splice(before + 1, 0, checkpoint);
    if (before >= 0 && checkpoints[before].ns === checkpoint.ns) this.dropCheckpoint(before);
    while (
      checkpoints.length > 2 &&
      (checkpoints.length > limits.snapshots || snapshots.bytes > limits.snapshotBytes)
    )
      this.dropCheckpoint(this.cheapestToDrop(checkpoint.ns));
    this.workMs = 0;
  }

  /** The checkpoint that leaves the smallest gap for its distance from the present. The first stays. */
  private cheapestToDrop(nowNs: number): number {
    const { checkpoints, endNs } = this;
    const farNs = FAR * (endNs - checkpoints[0].ns);
    let best = { index: 1, loss: Infinity };
    for (let index = 1; index < checkpoints.length; index++) {
      const gapNs = (checkpoints.at(index + 1)?.ns ?? endNs) - checkpoints[index - 1].ns;
      const loss = gapNs / Math.min(Math.abs(nowNs - checkpoints[index].ns), farNs);
      if (loss < best.loss) best = { index, loss };
    }
    return best.index;
  }

  private dropCheckpoint(index: number): void {
    this.snapshots.drop(this.checkpoints.splice(index, 1)[0].snapshot);
  }

  private restore({ snapshot, entries, analyser }: Checkpoint): void {
    const { simulation } = this;
    const fromNs = simulation.timeNs;
    this.snapshots.restore(snapshot);
    simulation.restored(fromNs);
    if (this.analyser && analyser !== this.analyser)
      simulation.commandAnalyser({ type: 'configure', settings: this.analyser });
    this.given = entries;
    this.workMs = 0;
    this.giveDue();
  }
}

function bytesOf({ input }: Entry): number {
  const content = input.type === 'serial' ? input.bytes : input.type === 'part' ? input.value : 0;
  return INPUT_OVERHEAD_BYTES + (typeof content === 'number' ? 0 : content.length);
}
