/**
 * Microchip's MCP4921, a 12-bit DAC on SPI in mode 0 or 3 (DS21897, section 5 and the AC characteristics).
 * Left out: the 4.5 µs that the output takes to settle, its non-linearity, and the 40 mV that it stays from each rail.
 */
import type { Scheduler, Task } from '@pico-playground/emulator';
import { formatNs } from '../../format';
import { type Bench, FLOATING, type PartDefinition, type PartModel, type Reading } from '../../part';
import { Line } from './line';

export type DacState = {
  /** What it drives VOUT to. */
  volts: number;
  /** From 0 to 4095. */
  code: number;
  /** Also true until the first write. */
  shutDown: boolean;
};

const WORD = { CHANNEL_B: 0x8000, GAIN_1: 0x2000, ACTIVE: 0x1000, CODE: 0x0fff };
const WORD_BITS = 16;
const STEPS = 4096;

/** tHI and tLO; and tLD. */
const CLOCK_NS = 15;
const LOAD_NS = 100;
const OUTPUT_OHMS = 1;
const SHUTDOWN_OHMS = 500_000;

class Mcp4921 implements PartModel {
  private readonly scheduler: Scheduler;
  private readonly power: Reading;
  private readonly vdd: Reading;
  private readonly vref: Reading;
  private readonly drive: (volts: number) => void;
  private readonly load: Task;
  private readonly data = new Line();

  private selected = false;
  private clockNs = -Infinity;
  private riseNs = -Infinity;
  private shift = 0;
  private bits = 0;
  private inputRegister = 0;
  private outputRegister = 0;
  /** Whether LDAC has been low for long enough. */
  private loading = false;
  private loadNs = 0;

  constructor(private readonly bench: Bench) {
    this.scheduler = bench.scheduler;
    this.load = bench.scheduler.task(() => {
      this.loading = true;
      this.transfer();
    });
    this.drive = bench.source('VOUT', OUTPUT_OHMS);
    bench.resistor('VOUT', 'VSS', SHUTDOWN_OHMS);
    this.vdd = bench.voltmeter('VDD', () => this.driveOutput());
    this.vref = bench.voltmeter('VREF', () => this.driveOutput());
    this.power = bench.powered(() => {
      this.inputRegister = this.bits = 0;
      this.transfer();
    });
    bench.input('SDI', (high) => {
      this.data.set(high, this.scheduler.nowNs);
      this.checkMode();
    });
    bench.input('SCK', (high) => this.followClock(high));
    bench.input('CS', (high) => this.followSelect(!high));
    bench.input('LDAC', (high) => this.followLoad(!high));
  }

  takeState(): DacState {
    const volts = Math.max(this.volts(), 0);
    return { volts, code: this.outputRegister & WORD.CODE, shutDown: !(this.outputRegister & WORD.ACTIVE) };
  }

  private volts(): number {
    const word = this.outputRegister;
    if (!(word & WORD.ACTIVE)) return FLOATING;
    const gain = word & WORD.GAIN_1 ? 1 : 2;
    return Math.min((gain * Math.max(this.vref.value, 0) * (word & WORD.CODE)) / STEPS, this.vdd.value);
  }

  private driveOutput(): void {
    this.drive(this.volts());
  }

  private transfer(): void {
    this.outputRegister = this.inputRegister;
    this.driveOutput();
  }

  private followClock(high: boolean): void {
    const { nowNs } = this.scheduler;
    const heldNs = nowNs - this.clockNs;
    this.clockNs = nowNs;
    if (!this.selected || !this.power.value) return;
    if (heldNs < CLOCK_NS && this.bits > 0) {
      this.selected = false;
      this.bench.warn(
        'timing',
        `loses its words, as SCK is ${high ? 'low' : 'high'} for only ${formatNs(heldNs)}. ` +
          `It needs ${CLOCK_NS} ns, and a clock of at most 20 MHz.`,
      );
    } else if (high && this.bits < WORD_BITS) {
      this.shift = ((this.shift << 1) | this.data.sample(nowNs)) & 0xffff;
      this.bits++;
      this.riseNs = nowNs;
      this.checkMode();
    }
  }

  private checkMode(): void {
    if (this.data.changedNs !== this.riseNs || this.bits === 0) return;
    this.bench.warn(
      'timing',
      'reads each bit one clock late, as SDI changes just as SCK rises. Use SPI mode 0: set the data, then raise the clock.',
    );
  }

  private followSelect(selected: boolean): void {
    const bits = this.selected ? this.bits : 0;
    this.selected = selected;
    this.bits = 0;
    if (bits === 0) return;
    if (bits < WORD_BITS) {
      this.bench.warn(
        'word',
        `ignores a word of ${bits} bits: CS must stay low for all ${WORD_BITS}. ` +
          "The SPI's own CS rises after every frame, so use 16-bit frames, or drive CS as a GPIO.",
      );
    } else if (this.shift & WORD.CHANNEL_B) {
      this.bench.warn(
        'word',
        "ignores a word with bit 15 set, which is for an MCP4922's second channel. Send 0x3000 | code.",
      );
    } else {
      this.inputRegister = this.shift;
      if (this.loading) this.transfer();
    }
  }

  private followLoad(low: boolean): void {
    const { nowNs } = this.scheduler;
    const pending = this.load.pending;
    if (low) {
      this.loadNs = nowNs;
      return this.load.atNs(nowNs + LOAD_NS);
    }
    this.load.cancel();
    this.loading = false;
    if (!pending || this.inputRegister === this.outputRegister) return;
    this.bench.warn(
      'timing',
      `missed a pulse on LDAC that was only ${formatNs(nowNs - this.loadNs)} long. It needs ${LOAD_NS} ns.`,
    );
  }
}

export const mcp4921: PartDefinition = {
  types: ['playground-mcp4921'],
  pins: [['VDD'], ['CS'], ['SCK'], ['SDI'], ['LDAC'], ['VREF'], ['VSS'], ['VOUT']],
  roles: { VOUT: 'output' },
  nicknames: { VCC: 'VDD', GND: 'VSS', AVSS: 'VSS', MOSI: 'SDI', VREFA: 'VREF', VOUTA: 'VOUT', OUT: 'VOUT' },
  supply: { plus: 'VDD', ground: 'VSS', minVolts: 2.7 },
  needs: ['CS', 'SCK', 'SDI', 'LDAC', 'VREF'],
  analogue: ['VOUT'],
  palette: [{ title: 'MCP4921 DAC', group: 'Outputs', id: 'dac', keywords: 'analogue analog spi converter' }],
  buses: () => [
    { protocol: 'spi', pins: { sck: 'SCK', mosi: 'SDI', cs: 'CS' }, options: { bits: WORD_BITS } },
  ],
  build: (_attrs, bench) => new Mcp4921(bench),
};
