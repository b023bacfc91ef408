/**
 * The BMP280's registers and measurements (datasheet sections 3 and 4): modes, oversampling, typical measuring times,
 * standby and the IIR filter. Measurements are worked out when they are asked for. Left out: noise.
 */
import type { Bench } from '../../part';
import { CALIBRATION_BYTES, RAW_BITS, rawPressure, rawTemperature } from './bmp280-calibration';

interface Weather {
  readonly temperature: number;
  readonly pressure: number;
}

const enum Register {
  CALIB = 0x88,
  ID = 0xd0,
  RESET = 0xe0,
  STATUS = 0xf3,
  CTRL_MEAS = 0xf4,
  CONFIG = 0xf5,
  PRESS = 0xf7,
  TEMP = 0xfa,
  END = 0xfd,
}

const CHIP_ID = 0x58;
const RESET_WORD = 0xb6;
const MEASURING = 0x08;
const MODE = { MASK: 3, SLEEP: 0, NORMAL: 3 };
const SPI3W_EN = 0x01;
const SKIPPED = 0x80000;
const STANDBY_MS = [0.5, 62.5, 125, 250, 500, 1000, 2000, 4000];
/** What an oversampling or a filter field stands for. */
const SAMPLES = [0, 1, 2, 4, 8, 16, 16, 16];
const FILTER_COEFFICIENTS = [1, 2, 4, 8, 16, 16, 16, 16];

export class Bmp280Registers {
  private readonly bytes = new Uint8Array(256);
  /** When the measurement that is under way, or the next, ends. */
  private dueNs = Infinity;
  /** The filter's memory of each raw reading. NaN while it is empty. */
  private readonly filtered = { temperature: NaN, pressure: NaN };
  private everStarted = false;

  constructor(
    private readonly bench: Bench,
    private readonly weather: Weather,
  ) {
    this.reset();
  }

  get threeWire(): boolean {
    return (this.bytes[Register.CONFIG] & SPI3W_EN) !== 0;
  }

  reset(): void {
    this.bytes.fill(0);
    this.bytes.set(CALIBRATION_BYTES, Register.CALIB);
    this.bytes[Register.ID] = CHIP_ID;
    this.setReading(Register.PRESS, SKIPPED);
    this.setReading(Register.TEMP, SKIPPED);
    this.dueNs = Infinity;
    this.everStarted = false;
    this.emptyFilter();
  }

  read(register: number): number {
    if (register === Register.STATUS) {
      return this.bench.scheduler.nowNs >= this.dueNs - this.measuringNs ? MEASURING : 0;
    }
    if (register >= Register.PRESS && register < Register.END && !this.everStarted) {
      this.bench.warn(
        'asleep',
        'starts asleep, so it has measured nothing. Write a mode to ctrl_meas, register 0xF4: 0x27 keeps it measuring.',
      );
    }
    return this.bytes[register];
  }

  write(register: number, byte: number): void {
    if (register === Register.RESET && byte === RESET_WORD) this.reset();
    if (register === Register.CONFIG) {
      this.bytes[register] = byte;
      this.emptyFilter();
    }
    if (register !== Register.CTRL_MEAS) return;
    const repeated = byte === this.bytes[register];
    this.bytes[register] = byte;
    if (this.mode === MODE.SLEEP) this.dueNs = Infinity;
    else if (!repeated) this.dueNs = this.bench.scheduler.nowNs + this.measuringNs;
    this.everStarted ||= this.mode !== MODE.SLEEP;
  }

  /** Finishes the measurements that have fallen due. Call it before a transfer, and before the weather changes. */
  catchUp(): void {
    const { nowNs } = this.bench.scheduler;
    if (nowNs < this.dueNs) return;
    if (this.mode === MODE.NORMAL) {
      const periodNs = this.measuringNs + STANDBY_MS[this.bytes[Register.CONFIG] >> 5] * 1e6;
      const count = 1 + Math.floor((nowNs - this.dueNs) / periodNs);
      this.dueNs += count * periodNs;
      this.measure(count);
    } else {
      this.bytes[Register.CTRL_MEAS] &= ~MODE.MASK;
      this.dueNs = Infinity;
      this.measure(1);
    }
  }

  private get mode(): number {
    return this.bytes[Register.CTRL_MEAS] & MODE.MASK;
  }

  private get samples(): Weather {
    const control = this.bytes[Register.CTRL_MEAS];
    return { temperature: SAMPLES[control >> 5], pressure: SAMPLES[(control >> 2) & 7] };
  }

  private get measuringNs(): number {
    const { temperature, pressure } = this.samples;
    return (1 + 2 * temperature + (pressure > 0 ? 2 * pressure + 0.5 : 0)) * 1e6;
  }

  private measure(count: number): void {
    const { filtered, samples, weather } = this;
    const coefficient = FILTER_COEFFICIENTS[(this.bytes[Register.CONFIG] >> 2) & 7];
    const take = (name: keyof Weather, register: Register, exact: number): number => {
      // One sample has 16 bits, and each doubling adds one. The filter gives all 20.
      const step = coefficient > 1 ? 1 : 2 ** (RAW_BITS - 16) / Math.max(samples[name], 1);
      const raw = Math.round(exact / step) * step;
      const lag = (filtered[name] - raw) * (1 - 1 / coefficient) ** count;
      filtered[name] = raw + (lag || 0);
      this.setReading(register, samples[name] > 0 ? Math.round(filtered[name]) : SKIPPED);
      return raw;
    };
    const temperature = take('temperature', Register.TEMP, rawTemperature(weather.temperature));
    take('pressure', Register.PRESS, rawPressure(weather.pressure, temperature));
  }

  private emptyFilter(): void {
    this.filtered.temperature = this.filtered.pressure = NaN;
  }

  private setReading(register: Register, raw: number): void {
    this.bytes.set([raw >> 12, (raw >> 4) & 0xff, (raw & 0xf) << 4], register);
  }
}
