/**
 * The DHT22 (AM2302) humidity and temperature sensor, with the typical times of its datasheet.
 * Left out: the wait after power-up, and that a real one sends the measurement made after the request before.
 */
import type { Task } from '@pico-playground/emulator';
import type { Attrs, Bench, PartDefinition, Reading } from '../../part';
import { quantity, Sensor } from './sensor';

const QUANTITIES = {
  temperature: quantity('Temperature', '°C', 24, [-40, 80]),
  humidity: quantity('Humidity', '%', 40, [0, 100]),
};

const Us = { WAIT: 30, RESPONSE: 80, BIT_LOW: 50, ZERO: 26, ONE: 70 } as const;
/** The datasheet asks for 1 ms, and its first edition for 500 µs. */
const MIN_START_NS = 500e3;
/** Setting a pin up can pull it low for a moment, which is no attempt at a start. */
const GLITCH_NS = 100e3;
/** The datasheet asks for 2 s between requests. Real ones keep up with one a second. */
const MIN_INTERVAL_NS = 500e6;
const PULL_UP_OHMS = 5100;
const NEGATIVE = 0x8000;

class Dht22 extends Sensor<keyof typeof QUANTITIES> {
  private readonly power: Reading;
  private readonly pull: (low: boolean) => void;
  private readonly task: Task;
  /** The last answer: how long the line is low, then high, and so on. */
  private widthsUs: number[] = [];
  private sentWidths = 0;
  private fallNs = NaN;
  private measuredNs = -Infinity;
  /** Each counts those in a row. */
  private glitches = 0;
  private earlyRequests = 0;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
  ) {
    super(QUANTITIES, attrs);
    bench.resistor('SDA', 'VCC', PULL_UP_OHMS);
    this.pull = bench.openDrain('SDA');
    this.task = bench.scheduler.task(() => this.sendEdge());
    this.power = bench.powered(() => {
      this.task.cancel();
      this.fallNs = NaN;
      this.pull(false);
    });
    bench.input('SDA', (high) => {
      const { nowNs } = bench.scheduler;
      const lowNs = nowNs - this.fallNs;
      this.fallNs = high || this.task.pending ? NaN : nowNs;
      if (high && lowNs > 0 && this.power.value) this.request(lowNs);
    });
  }

  private request(lowNs: number): void {
    const { scheduler, warn } = this.bench;
    if (lowNs < MIN_START_NS) {
      if (lowNs < GLITCH_NS && ++this.glitches < 3) return;
      warn('start', `ignored a start pulse of ${Math.round(lowNs / 1e3)} µs. Hold SDA low for 1 ms or more.`);
      return;
    }
    this.glitches = 0;
    if (scheduler.nowNs - this.measuredNs >= MIN_INTERVAL_NS) {
      this.measure();
    } else if (++this.earlyRequests > 2) {
      warn('interval', 'is asked too often, so it repeats old readings. Leave 2 s between them.');
    }
    this.sentWidths = 0;
    this.task.atNs(scheduler.nowNs + Us.WAIT * 1e3);
  }

  private measure(): void {
    const { nowNs } = this.bench.scheduler;
    if (nowNs - this.measuredNs >= 2 * MIN_INTERVAL_NS) this.earlyRequests = 0;
    this.measuredNs = nowNs;
    const tenths = Math.round(this.values.temperature * 10);
    const words = [Math.round(this.values.humidity * 10), tenths < 0 ? NEGATIVE - tenths : tenths];
    const bytes = words.flatMap((word) => [word >> 8, word & 0xff]);
    bytes.push(bytes.reduce((sum, byte) => sum + byte) & 0xff);
    this.widthsUs = [Us.RESPONSE, Us.RESPONSE];
    for (const byte of bytes) {
      for (let bit = 7; bit >= 0; bit--) this.widthsUs.push(Us.BIT_LOW, (byte >> bit) & 1 ? Us.ONE : Us.ZERO);
    }
    this.widthsUs.push(Us.BIT_LOW);
  }

  private sendEdge(): void {
    const index = this.sentWidths++;
    if (index < this.widthsUs.length) this.task.atNs(this.bench.scheduler.nowNs + this.widthsUs[index] * 1e3);
    this.pull(index % 2 === 0);
  }
}

export const dht22: PartDefinition = {
  types: ['wokwi-dht22'],
  pins: [['VCC'], ['SDA'], ['NC'], ['GND']],
  roles: { SDA: 'output' },
  nicknames: { DATA: 'SDA', OUT: 'SDA', VDD: 'VCC' },
  palette: [{ title: 'DHT22 humidity', group: 'Sensors', id: 'dht', keywords: 'temperature am2302' }],
  attributes: QUANTITIES,
  supply: { plus: 'VCC', ground: 'GND', minVolts: 3 },
  build: (attrs, bench) => new Dht22(attrs, bench),
};
