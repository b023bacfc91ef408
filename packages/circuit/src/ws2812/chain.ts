/**
 * A run of WS2812 pixels between the pins DIN and DOUT. Each takes the first 24 bits that reach it, or 32 if it has a
 * white LED (high bit first), passes the rest on, and shows its colour once the line has been low for the reset time.
 *
 * Left out: the delay and reshaping of the pulses passed on, the input's threshold (3.3 V data always drives a 5 V
 * strip), and the current drawn.
 */
import type { Drive, Scheduler, Task } from '@pico-playground/emulator';
import { formatNs } from '../format';
import type { Bench, PartModel, Reading } from '../part';
import { BIT_NS, PulseRecord, RESET_NS, SK6812, WS2812 } from './timing';

export type PixelsState = {
  /** Red, green and blue for each pixel, from the one at DIN. */
  pixels: Uint8Array;
  /** Each pixel's white LED. Empty if they have none. */
  white: Uint8Array;
};

/** Data that goes on for this long, enough for 8,000 pixels, is missing its resets. */
const ENDLESS_NS = 250e6;

/**
 * While data flows, the next rising edge or `takeState` finds each reset. The timer is for warnings, so
 * it slows as a frame goes on, down to this.
 */
const CHECK_NS = 1e6;

export class Ws2812Chain implements PartModel {
  private readonly scheduler: Scheduler;
  private readonly power: Reading;
  private readonly driveOut: (drive: Drive) => void;
  private readonly timer: Task;
  /** On only while the timer is set, and no other part is waiting for DOUT. */
  private readonly setBatched: (batched: boolean) => void;
  /** By topic. They wait for the timer, as the edges that they come from may have been batched. */
  private readonly queuedWarnings = new Map<string, string>();
  private readonly record: PulseRecord;
  /** In a chain of parts, only the first gives warnings. */
  private readonly first: boolean;
  /** No wire is on DOUT. */
  private readonly last: boolean;

  /** In the order of the wire. */
  private readonly received: Uint8Array;
  private readonly shown: Uint8Array;
  private readonly white: Uint8Array;
  private readonly capacityBits: number;
  /** Since the last reset, with those passed on. */
  private bitCount = 0;
  private passedOnes = false;
  private powered = false;
  private high = false;
  private everReset = false;
  private startNs = NaN;
  private riseNs = NaN;
  private fallNs = NaN;

  /** `order` names the channels as they are sent, such as GRB or GRBW. */
  constructor(
    private readonly bench: Bench,
    length: number,
    private readonly order: string,
  ) {
    this.scheduler = bench.scheduler;
    this.record = new PulseRecord(order.includes('W') ? SK6812 : WS2812);
    this.received = new Uint8Array(length * order.length);
    this.white = new Uint8Array(order.includes('W') ? length : 0);
    this.shown = new Uint8Array(length * 3);
    this.capacityBits = this.received.length * 8;
    this.first = !bench.reach('DIN').has('output');
    this.last = !bench.wired('DOUT');
    this.timer = bench.scheduler.task(() => this.check());
    this.power = bench.powered(() => this.followSupply());
    this.driveOut = bench.output('DOUT');
    this.setBatched = bench.batchedInput('DIN', (high, timeNs) => {
      if (!this.powered) return;
      if (high) this.rise(timeNs);
      else if (this.high) this.fall(timeNs);
    });
  }

  takeState(): PixelsState {
    if (this.isReset(this.scheduler.nowNs)) this.show();
    return { pixels: this.shown.slice(), white: this.white.slice() };
  }

  private isReset(nowNs: number): boolean {
    return !this.high && this.bitCount > 0 && nowNs >= this.fallNs + RESET_NS;
  }

  private rise(nowNs: number): void {
    if (this.isReset(nowNs)) this.latch();
    if (this.bitCount === 0) this.startNs = nowNs;
    else this.record.noteLow(nowNs - this.fallNs);
    this.high = true;
    this.riseNs = nowNs;
    if (this.bitCount >= this.capacityBits) this.driveOut('high');
  }

  private fall(nowNs: number): void {
    const highNs = nowNs - this.riseNs;
    this.high = false;
    this.fallNs = nowNs;
    this.record.noteHigh(highNs);
    if (this.bitCount < this.capacityBits) {
      const byte = this.bitCount >> 3;
      this.received[byte] = (this.received[byte] << 1) | (highNs >= this.record.sampleNs ? 1 : 0);
    } else {
      this.passedOnes ||= highNs >= this.record.sampleNs;
      this.driveOut('low');
    }
    this.bitCount++;
    // The timer is not moved on every edge: it looks at the time of the last one when it is due.
    if (!this.timer.pending) this.timer.atNs(nowNs + RESET_NS);
  }

  /** The timer's task, which runs from the first pulse until the line has gone quiet. */
  private check(): void {
    const { timer, record } = this;
    const nowNs = this.scheduler.nowNs;
    if (this.isReset(nowNs)) this.latch();
    const isFlowing = this.bitCount > 0 && nowNs - this.fallNs < CHECK_NS;
    if (isFlowing && record.outOfSpec) timer.atNs((this.high ? nowNs : this.fallNs) + RESET_NS);
    else if (isFlowing) timer.atNs(nowNs + Math.min(RESET_NS + this.bitCount * BIT_NS, CHECK_NS));
    this.setBatched(isFlowing && this.last);
    if (
      this.first &&
      this.bitCount > 0 &&
      this.fallNs - this.startNs > ENDLESS_NS &&
      record.longestLowNs > 0
    ) {
      this.startNs = Infinity;
      this.queueWarning('timing', record.outOfSpec ? record.explain() : this.explainEndless());
    }
    for (const [topic, message] of this.queuedWarnings) this.bench.warn(topic, message);
    this.queuedWarnings.clear();
  }

  private queueWarning(topic: string, message: string): void {
    if (!this.queuedWarnings.has(topic)) this.queuedWarnings.set(topic, message);
  }

  private show(): void {
    const { received, shown, white, order } = this;
    const [red, green, blue, fourth] = [...'RGBW'].map((channel) => order.indexOf(channel));
    const count = Math.floor(Math.min(this.bitCount, this.capacityBits) / (order.length * 8));
    for (let pixel = 0, at = 0; pixel < count; pixel++, at += order.length) {
      shown[pixel * 3] = received[at + red];
      shown[pixel * 3 + 1] = received[at + green];
      shown[pixel * 3 + 2] = received[at + blue];
      if (fourth >= 0) white[pixel] = received[at + fourth];
    }
  }

  private latch(): void {
    const { record } = this;
    this.show();
    // Many programs hold the pin high for a moment while they set it up. That one pulse does no harm.
    const settingUp = !this.everReset && this.bitCount === 1;
    if (record.outOfSpec && this.first && !settingUp) this.queueWarning('timing', record.explain());
    else if (this.first) this.checkWidth();
    this.everReset = true;
    this.passedOnes = false;
    this.bitCount = 0;
    record.clear();
  }

  /** RGBW data on RGB pixels, or the other way round, gives colours that seem random. */
  private checkWidth(): void {
    const [bits, otherBits] = this.white.length > 0 ? [32, 24] : [24, 32];
    if (this.bitCount % bits === 0 || this.bitCount !== (this.capacityBits / bits) * otherBits) return;
    // A program that drives strips side by side pads the shorter ones with zeros.
    if (otherBits > bits && !this.passedOnes) return;
    this.queueWarning(
      'width',
      `takes ${bits} bits for each pixel but got ${otherBits}, so its colours are mixed up. ` +
        `Send ${this.order} data, or set its "order" to ${bits === 24 ? 'GRBW' : 'GRB'}.`,
    );
  }

  private explainEndless(): string {
    return (
      `has had data for ${formatNs(ENDLESS_NS)} with no reset, so it shows none of it. ` +
      `Measured: the longest pause is ${formatNs(this.record.longestLowNs)}. ` +
      `Hold the line low for at least ${formatNs(RESET_NS)} after the last pixel has left the FIFO.`
    );
  }

  private followSupply(): void {
    const powered = this.power.value === 1;
    if (powered === this.powered) return;
    this.powered = powered;
    this.high = false;
    this.bitCount = 0;
    this.shown.fill(0);
    this.white.fill(0);
    this.record.clear();
    this.driveOut(powered ? 'low' : 'float');
  }
}
