import { lowestBit } from '@pico-playground/base';
import { type EdgeRun, PIN_COUNT } from '@pico-playground/rp2040';
import type { EdgeBatch } from '../frame';
import { allocateEdges } from './spare-buffers';

/** The most edges of one pin that a frame carries. */
export const EDGES_PER_FRAME = 1 << 16;
/** Twice that, so that the last edge to be dropped is still there to start the history from. */
const RING_SIZE = 2 * EDGES_PER_FRAME;

/** One pin's edges since the last frame. A ring for each pin, so that a fast one cannot crowd out a slow one. */
class PinRing {
  private readonly timesNs = new Float64Array(RING_SIZE);
  private count = 0;
  private restartNs: number | undefined;
  /** The most that `count` has been. What lies a whole ring before that has been written over. */
  private highest = 0;

  /** `level` is the level before the first edge in the ring. */
  constructor(
    private readonly pin: number,
    private level: number,
    /** The time of the last frame, or restart. */
    private sinceNs: number,
  ) {
    this.restartNs = sinceNs;
  }

  push(timeNs: number): void {
    this.timesNs[this.count++ & (RING_SIZE - 1)] = timeNs;
  }

  pushRun({ count, changes, timesNs }: EdgeRun): void {
    const { pin, timesNs: ring } = this;
    let at = this.count;
    for (let index = 0; index < count; index++) {
      // Written whether or not the pin changed, as a branch here could not be predicted. Only a change keeps it.
      ring[at & (RING_SIZE - 1)] = timesNs[index];
      at += (changes[index] >>> pin) & 1;
    }
    this.count = at;
  }

  /** Keeps what still lies in the past, if that leaves no gap. */
  move(fromNs: number, toNs: number, level: number): void {
    const { timesNs } = this;
    this.highest = Math.max(this.highest, this.count);
    const lowest = this.highest < RING_SIZE ? 0 : this.highest - EDGES_PER_FRAME + 2;
    const lastNs = (): number =>
      this.count > lowest ? timesNs[(this.count - 1) & (RING_SIZE - 1)] : -Infinity;
    const isAtLevel = (): boolean => (this.level ^ (this.count & 1)) === level;
    // An edge at that very time has happened if the level says so.
    while (lastNs() > toNs || (lastNs() === toNs && !isAtLevel())) this.count--;
    const isWhole = lowest === 0 || this.count > lowest;
    if (toNs > this.sinceNs && toNs <= fromNs && isWhole && isAtLevel()) return;
    this.count = this.highest = 0;
    this.level = level;
    this.restartNs = this.sinceNs = toNs;
  }

  take(nowNs: number): EdgeBatch {
    const { pin, count, timesNs } = this;
    const dropped = Math.max(0, count - EDGES_PER_FRAME);
    const edgesNs = allocateEdges(count - dropped);
    const first = dropped & (RING_SIZE - 1);
    const beforeWrap = timesNs.subarray(first, first + edgesNs.length);
    edgesNs.set(beforeWrap);
    edgesNs.set(timesNs.subarray(0, edgesNs.length - beforeWrap.length), beforeWrap.length);
    const timeNs = dropped > 0 ? timesNs[(dropped - 1) & (RING_SIZE - 1)] : this.restartNs;
    const restart = timeNs === undefined ? undefined : { timeNs, level: this.level ^ (dropped & 1) };
    this.level ^= count & 1;
    this.count = this.highest = 0;
    this.restartNs = undefined;
    this.sinceNs = nowNs;
    return { pin, restart, dropped, edgesNs };
  }
}

/** Collects the exact edges of the pins on show. */
export class Probe {
  /** It holds only what is on its way to the next frame. */
  static readonly notRewound = true;
  /** While it is, it takes no notice of anything. */
  muted = false;
  private pins: readonly number[] = [];
  private readonly rings = new Array<PinRing | undefined>(PIN_COUNT).fill(undefined);

  /** A pin that stays on show keeps its history. */
  show(pins: readonly number[], nowNs: number, levels: number): void {
    if (this.muted) return;
    for (const pin of this.pins) if (!pins.includes(pin)) this.rings[pin] = undefined;
    for (const pin of pins) this.rings[pin] ??= new PinRing(pin, (levels >>> pin) & 1, nowNs);
    this.pins = pins;
  }

  /** The run has been put back, or on, to a time at which the pins have these levels. */
  move(fromNs: number, toNs: number, levels: number): void {
    if (this.muted) return;
    for (const pin of this.pins) this.rings[pin]?.move(fromNs, toNs, (levels >>> pin) & 1);
  }

  record(timeNs: number, changed: number): void {
    if (this.muted) return;
    for (let rest = changed; rest !== 0; rest &= rest - 1) this.rings[lowestBit(rest)]?.push(timeNs);
  }

  recordRun(run: EdgeRun): void {
    if (this.muted) return;
    for (const pin of this.pins) if ((run.pins >>> pin) & 1) this.rings[pin]?.pushRun(run);
  }

  take(nowNs: number): EdgeBatch[] {
    return this.pins.flatMap((pin) => this.rings[pin]?.take(nowNs) ?? []);
  }
}
