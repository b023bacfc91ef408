/**
 * An LCD's 16-pin header, with the HD44780U's bus timing at 5 V.
 * Left out: the contrast at V0; and the address set-up and the hold times, which working drivers often ignore.
 */
import type { Drive, Scheduler, Task } from '@pico-playground/emulator';
import { formatNs } from '../../../format';
import { Light } from '../../../light';
import type { Bench, PartModel, Reading } from '../../../part';
import { Line, lineAt } from '../line';
import { LcdBus, type LcdState, type Panel } from './lcd-bus';

export const DATA_PINS = Array.from({ length: 8 }, (_, bit) => `D${bit}`);

/** PWEH, tDSW and tDDR. */
const ENABLE_NS = 230;
const SETUP_NS = 80;
const READ_DELAY_NS = 160;
const BACKLIGHT_OHMS = 100;
const BACKLIGHT_VOLTS = 1.9;

export class ParallelLcd implements PartModel {
  private readonly scheduler: Scheduler;
  private readonly bus: LcdBus;
  private readonly power: Reading;
  private readonly backlight: Light;
  private readonly rs: Line;
  private readonly rw = new Line();
  private readonly data: Line[];
  private readonly drivers: ((drive: Drive) => void)[];
  /** The data lines that nothing is wired to, which the chip pulls up. */
  private readonly unwired: number;
  private readonly answer: Task;
  private enabled = false;
  private enabledNs = 0;
  private driving = false;

  constructor(
    private readonly bench: Bench,
    panel: Panel,
  ) {
    this.scheduler = bench.scheduler;
    this.bus = new LcdBus(bench, panel);
    this.answer = bench.scheduler.task(() => this.drive());
    this.power = bench.powered(() => {
      this.bus.reset();
      this.release();
    });
    bench.resistor('A', 'backlight', BACKLIGHT_OHMS);
    this.backlight = new Light(bench, 'backlight', 'K', BACKLIGHT_VOLTS);
    this.rs = lineAt(bench, 'RS');
    this.data = DATA_PINS.map((pin) => lineAt(bench, pin));
    this.drivers = DATA_PINS.map((pin) => bench.output(pin));
    this.unwired = DATA_PINS.reduce(
      (mask, pin, bit) => (bench.reach(pin).size ? mask : mask | (1 << bit)),
      0,
    );
    bench.input('RW', (high) => {
      this.rw.set(high, this.scheduler.nowNs);
      this.followRead();
    });
    bench.input('E', (high) => this.followEnable(high));
  }

  takeState(): LcdState {
    return this.bus.show(this.backlight.takeBrightness());
  }

  private followEnable(high: boolean): void {
    if (high === this.enabled) return;
    const { nowNs } = this.scheduler;
    this.enabled = high;
    this.followRead();
    if (high) this.enabledNs = nowNs;
    else if (this.power.value) this.endPulse(nowNs);
  }

  private endPulse(nowNs: number): void {
    const widthNs = nowNs - this.enabledNs;
    if (widthNs < ENABLE_NS) {
      this.bench.warn(
        'timing',
        `missed a pulse on E that was only ${formatNs(widthNs)} long. It needs ${ENABLE_NS} ns: ` +
          'wait a microsecond before taking E low.',
      );
      return;
    }
    const rs = this.rs.sample(nowNs) === 1;
    if (this.rw.sample(nowNs)) return this.bus.endRead(rs);

    let lines = this.unwired;
    for (let bit = this.bus.eightBits ? 0 : 4; bit < 8; bit++) {
      const line = this.data[bit];
      const level = line.sample(nowNs, SETUP_NS);
      lines |= level << bit;
      if (level === line.sample(nowNs)) continue;
      this.bench.warn(
        'timing',
        `read D${bit} wrongly, as it changed ${formatNs(nowNs - line.changedNs)} before E fell. ` +
          `The data needs ${SETUP_NS} ns to settle: set it before taking E high.`,
      );
    }
    this.bus.write(rs, lines);
  }

  private followRead(): void {
    if (this.enabled && this.rw.high && this.power.value)
      this.answer.atNs(this.scheduler.nowNs + READ_DELAY_NS);
    else this.release();
  }

  private drive(): void {
    const byte = this.bus.read(this.rs.high);
    this.driving = true;
    for (let bit = this.bus.eightBits ? 0 : 4; bit < 8; bit++)
      this.drivers[bit]((byte >> bit) & 1 ? 'high' : 'low');
  }

  private release(): void {
    if (this.answer.pending) this.answer.cancel();
    if (!this.driving) return;
    this.driving = false;
    for (const drive of this.drivers) drive('float');
  }
}
