/**
 * What a piezo buzzer makes of the voltage between its pins: a pitch for tones, and samples for anything else.
 * Left out: its resonance and its capacitance.
 */
import type { Scheduler } from '@pico-playground/emulator';
import { type Bench, FLOATING, type PartModel, type Reading } from '../../part';
import { BUZZER_SAMPLE_HZ } from './attributes';

export type BuzzerState = {
  /** Of the tone that sounds now, or 0. */
  frequencyHz: number;
  /** The share of each period for which the voltage is up. The nearer to a half, the louder. */
  duty: number;
  /** The sound since the last frame, 128 at rest, where a tone does not describe it. Otherwise empty. */
  samples: Uint8Array;
  /** How many samples' time has passed at their end, since the start of the run. */
  sampleCount: number;
};

const SAMPLE_NS = 1e9 / BUZZER_SAMPLE_HZ;
/** An eighth of a second. */
const KEPT_SAMPLES = 4096;
const FULL_SCALE_VOLTS = 3.3;
const NO_SAMPLES = new Uint8Array(0);

const MIN_HZ = 20;
const MAX_HZ = 20_000;
/** The voltage has turned round once it has come this far back. */
const SWING_VOLTS = 0.3;
/** Periods this close, less than a semitone, are one note with jitter. */
const SAME_NOTE = 0.04;
/** A note's pitch is averaged over about this long, so that a slide is followed. */
const AVERAGE_NS = 20e6;

/** An active buzzer has an oscillator of its own. */
const ACTIVE_HZ = 2300;
const ACTIVE_VOLTS = 2;
/** Keeps the voltage across it at nothing when one side floats. */
const LEAK_OHMS = 1e6;

export class Piezo implements PartModel {
  private readonly scheduler: Scheduler;
  private readonly plus: Reading;
  private readonly minus: Reading;
  private volts = 0;

  private up = false;
  /** The highest voltage since it went up, or the lowest since it went down. */
  private extreme = 0;
  private riseNs = -Infinity;
  private fallNs = -Infinity;
  private periodNs = Infinity;
  private noteStartNs = 0;
  private noteCycles = 0;
  private duty = 0;

  private readonly samples = new Uint8Array(KEPT_SAMPLES).fill(128);
  private sampleCount = 0;
  private sampledToNs = 0;
  /** Volt-nanoseconds of the sample being made. */
  private area = 0;

  // The listener's side.
  private takenCount = 0;

  constructor(
    bench: Bench,
    private readonly mode: string,
  ) {
    this.scheduler = bench.scheduler;
    bench.resistor('1', '2', LEAK_OHMS);
    this.minus = bench.voltmeter('1', () => this.follow());
    this.plus = bench.voltmeter('2', () => this.follow());
  }

  takeState(): BuzzerState {
    const { nowNs } = this.scheduler;
    if (this.mode === 'active') {
      const frequencyHz = this.volts >= ACTIVE_VOLTS ? ACTIVE_HZ : 0;
      return { frequencyHz, duty: 0.5, samples: NO_SAMPLES, sampleCount: 0 };
    }
    const hz = nowNs - this.riseNs < 2 * this.periodNs ? 1e9 / this.periodNs : 0;
    const frequencyHz = hz >= MIN_HZ && hz <= MAX_HZ ? Math.round(hz * 10) / 10 : 0;
    // Above hearing, a PWM is a carrier and the sound is in its duty.
    const sampled = this.mode === 'accurate' || hz > MAX_HZ;
    const first = this.takenCount;
    this.takenCount = Math.floor(nowNs / SAMPLE_NS);
    return {
      frequencyHz,
      duty: frequencyHz && Math.round(this.duty * 1000) / 1000,
      samples: sampled ? this.samplesBetween(first, this.takenCount) : NO_SAMPLES,
      sampleCount: sampled ? this.takenCount : 0,
    };
  }

  private follow(): void {
    const { plus, minus } = this;
    // Each comparison is false for a reading that has had no first value yet.
    const volts = plus.value > FLOATING && minus.value > FLOATING ? plus.value - minus.value : 0;
    const { nowNs } = this.scheduler;
    this.sampleUntil(nowNs);
    this.volts = volts;
    const back = this.up ? this.extreme - volts : volts - this.extreme;
    if (back < 0) this.extreme = volts;
    if (back < SWING_VOLTS) return;
    this.extreme = volts;
    this.up = !this.up;
    if (this.up) this.rise(nowNs);
    else this.fallNs = nowNs;
  }

  private rise(nowNs: number): void {
    const periodNs = nowNs - this.riseNs;
    if (periodNs === 0) return;
    if (!(Math.abs(periodNs / this.periodNs - 1) <= SAME_NOTE) || nowNs - this.noteStartNs > AVERAGE_NS) {
      this.noteStartNs = this.riseNs;
      this.noteCycles = 0;
    }
    this.periodNs = (nowNs - this.noteStartNs) / ++this.noteCycles;
    this.duty = (this.fallNs - this.riseNs) / periodNs;
    this.riseNs = nowNs;
  }

  /** Each sample is the mean over its time, which filters out a carrier. */
  private sampleUntil(nowNs: number): void {
    const count = Math.floor(nowNs / SAMPLE_NS);
    if (count > this.sampleCount) {
      for (let index = Math.max(this.sampleCount, count - KEPT_SAMPLES); index < count; index++) {
        this.samples[index % KEPT_SAMPLES] = this.sampleAt(index);
      }
      this.sampleCount = count;
      this.sampledToNs = count * SAMPLE_NS;
      this.area = 0;
    }
    this.area += this.volts * (nowNs - this.sampledToNs);
    this.sampledToNs = nowNs;
  }

  /** Of a sample that has ended. Those since the last change are worked out, as the voltage has held. */
  private sampleAt(index: number): number {
    if (index < this.sampleCount) return this.samples[index % KEPT_SAMPLES];
    const restNs = (index + 1) * SAMPLE_NS - this.sampledToNs;
    const mean = index === this.sampleCount ? (this.area + this.volts * restNs) / SAMPLE_NS : this.volts;
    return 128 + Math.round(127 * Math.max(-1, Math.min(mean / FULL_SCALE_VOLTS, 1)));
  }

  private samplesBetween(first: number, end: number): Uint8Array {
    const length = Math.max(0, Math.min(end - first, KEPT_SAMPLES));
    return new Uint8Array(length).map((_, offset) => this.sampleAt(end - length + offset));
  }
}
