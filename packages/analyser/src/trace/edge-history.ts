import type { EdgeBatch } from '../frame';
import { countUpTo, type Trace } from './trace';

/** A pin keeps between this many edges and twice as many. */
export const KEPT_EDGES = 1 << 17;
const FIRST_CAPACITY = 256;

export interface ProbeTrace extends Trace {
  /** What became of any edges before `startNs`: too fast for the frames to carry, or too old to keep. */
  readonly earlier: 'dropped' | 'forgotten' | undefined;
}

/**
 * The recent past of one pin, built from the probe's batches. A trace that it has given out never changes.
 * When the run goes back, the later edges are kept: they will come again, unless an input changes that.
 */
export class EdgeHistory {
  private edgesNs = new Float64Array(FIRST_CAPACITY);
  /** The edges up to the present, and with those of the future. */
  private count = 0;
  private known = 0;
  private startNs = 0;
  private knownNs = -Infinity;
  private initialLevel = 0;
  private earlier: ProbeTrace['earlier'];
  /** Whether a trace may be using `edgesNs`. If not it is used again, as fresh memory for a fast pin costs more than its edges. */
  private isShared = false;

  constructor(private readonly pin: number) {}

  /** The batch ends at `nowNs`. */
  add({ restart, dropped, edgesNs }: EdgeBatch, nowNs: number): void {
    if (restart && !this.rejoin(restart.timeNs, restart.level)) {
      this.keep(0, 0, Math.max(FIRST_CAPACITY, edgesNs.length));
      this.count = this.known = 0;
      this.startNs = this.knownNs = restart.timeNs;
      this.initialLevel = restart.level;
      this.earlier = dropped > 0 ? 'dropped' : undefined;
    }
    let repeated = 0;
    while (this.count < this.known && this.edgesNs[this.count] === edgesNs[repeated]) {
      this.count++;
      repeated++;
    }
    const fresh = edgesNs.subarray(repeated);
    if (fresh.length > 0) {
      if (this.count < this.known) this.keepOnly(this.count, nowNs);
      if (this.count + fresh.length > this.edgesNs.length) this.makeRoom(fresh.length);
      this.edgesNs.set(fresh, this.count);
      this.known = this.count += fresh.length;
    }
    this.knownNs = Math.max(this.knownNs, nowNs);
  }

  /** What was known of the time after this will not happen. */
  dropFuture(timeNs: number): void {
    let count = countUpTo(this.edgesNs, this.known, timeNs);
    while (count > this.count && this.edgesNs[count - 1] === timeNs) count--;
    this.keepOnly(count, Math.min(timeNs, this.knownNs));
  }

  trace(endNs: number): ProbeTrace {
    return this.stretch(0, this.count, this.startNs, endNs);
  }

  /** What is known of the time after the present, if anything. */
  future(nowNs: number): ProbeTrace | undefined {
    return this.knownNs > nowNs ? this.stretch(this.count, this.known, nowNs, this.knownNs) : undefined;
  }

  private stretch(first: number, end: number, startNs: number, endNs: number): ProbeTrace {
    const edgesNs = this.edgesNs.subarray(first, end);
    this.isShared = true;
    return {
      pin: this.pin,
      startNs,
      endNs,
      resolutionNs: 0,
      initialLevel: this.initialLevel ^ (first & 1),
      earlier: first === 0 ? this.earlier : undefined,
      edgeCount: edgesNs.length,
      edgeNs: (index) => edgesNs[index],
      edgesUpTo: (timeNs) => countUpTo(edgesNs, edgesNs.length, timeNs),
    };
  }

  /** Makes a time that it knows the present. An edge at that very time has happened if the level says so. */
  private rejoin(timeNs: number, level: number): boolean {
    if (timeNs < this.startNs || timeNs > this.knownNs) return false;
    let count = countUpTo(this.edgesNs, this.known, timeNs);
    if ((this.initialLevel ^ (count & 1)) !== level && this.edgesNs[--count] !== timeNs) return false;
    this.count = count;
    return true;
  }

  private keepOnly(count: number, knownNs: number): void {
    this.keep(0, count, count);
    this.known = count;
    this.count = Math.min(this.count, count);
    this.knownNs = knownNs;
  }

  private makeRoom(wanted: number): void {
    const forgotten = Math.min(this.count, Math.max(0, this.count + wanted - KEPT_EDGES));
    if (forgotten > 0) {
      this.startNs = this.edgesNs[forgotten - 1];
      this.initialLevel ^= forgotten & 1;
      this.earlier = 'forgotten';
    }
    const kept = this.count - forgotten;
    this.keep(forgotten, this.count, 2 * (kept + wanted));
    this.count = kept;
  }

  /** Moves these edges to the front of an array of at least that capacity, which no trace is using. */
  private keep(first: number, end: number, capacity: number): void {
    const before = this.edgesNs;
    if (this.isShared || before.length < capacity) this.edgesNs = new Float64Array(capacity);
    this.edgesNs.set(before.subarray(first, end));
    this.isShared = false;
  }
}
