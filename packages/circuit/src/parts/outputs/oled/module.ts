/** An OLED module: an SSD1306 and its glass, on I2C or 4-wire SPI. */
import type { Task } from '@pico-playground/emulator';
import type { Bench, PartModel, Reading } from '../../../part';
import { type I2cDevice, I2cTarget } from '../../protocols/i2c-target';
import { type SpiDevice, SpiTarget } from '../../protocols/spi-target';
import { type Line, lineAt } from '../line';
import { dotsOf } from './glass';
import { ROWS, Ssd1306 } from './ssd1306';

export type OledState = {
  /** 1 for each dot that is lit, row by row from the top left. A row has 128. */
  dots: Uint8Array;
  /** From 0 to 255. Even at 0 the dots can be seen. */
  contrast: number;
};

/** Drivers finish setting up, in whatever order, within this long of turning the display on. */
const SETTLE_NS = 100e6;
const PULL_UP_OHMS = 4700;
const RESET_PULL_UP_OHMS = 10_000;

abstract class OledModule implements PartModel {
  protected readonly chip: Ssd1306;
  private readonly power: Reading;
  private readonly review: Task;
  private inReset = false;

  constructor(
    private readonly bench: Bench,
    private readonly height: number,
  ) {
    this.chip = new Ssd1306(bench.scheduler);
    this.review = bench.scheduler.task(() => this.checkSetUp());
    this.power = bench.powered(() => {
      this.chip.ram.fill(0);
      this.reset();
    });
  }

  takeState(): OledState {
    return { dots: dotsOf(this.chip, this.height), contrast: this.chip.state.contrast };
  }

  /** For the module that brings out RST. */
  addResetPin(pin: string, logicSupply: string): void {
    this.bench.resistor(pin, logicSupply, RESET_PULL_UP_OHMS);
    this.bench.input(pin, (high) => {
      this.inReset = !high;
      if (!high) this.reset();
    });
  }

  protected get awake(): boolean {
    return this.power.value === 1 && !this.inReset;
  }

  protected reset(): void {
    this.chip.reset();
  }

  protected take(byte: number, isData: boolean): void {
    const { chip } = this;
    if (isData) return chip.data(byte);
    const wasOn = chip.state.on;
    chip.command(byte);
    if (chip.state.on && !wasOn) this.review.atNs(this.bench.scheduler.nowNs + SETTLE_NS);
  }

  private checkSetUp(): void {
    const { on, chargePump, alternateComs, rows } = this.chip.state;
    const other = this.height === ROWS ? ROWS / 2 : ROWS;
    if (!on) return;
    if (!chargePump) {
      this.bench.warn(
        'pump',
        'is on but its charge pump is off, so it stays dark. Send 0x8D, 0x14 before 0xAF.',
      );
    } else if (alternateComs !== (this.height === ROWS)) {
      const advice =
        rows === other
          ? `Give the driver a height of ${this.height}, or set the part's "height" to ${other}.`
          : `Send 0xDA, ${this.height === ROWS ? '0x12' : '0x02'}.`;
      this.bench.warn(
        'rows',
        `has ${this.height} rows but is set up for a glass with ${other}, so its lines are out of place. ${advice}`,
      );
    }
  }
}

/** Section 8.1.5: a control byte says what follows, and whether another comes after one byte. */
const CONTROL = { ONE_BYTE: 0x80, DATA: 0x40 };
const STATUS_OFF = 0x40;
const NO_CONTROL = -1;

export class I2cOled extends OledModule implements I2cDevice {
  private readonly bus: I2cTarget;
  private control = NO_CONTROL;

  constructor(
    bench: Bench,
    height: number,
    private readonly address: number,
    { sda, scl, logicSupply }: { sda: string; scl: string; logicSupply: string },
  ) {
    super(bench, height);
    this.bus = new I2cTarget(bench, this, { sda, scl, ratedHz: 400e3, limitHz: 3.4e6 });
    for (const pin of [sda, scl]) bench.resistor(pin, logicSupply, PULL_UP_OHMS);
  }

  select(address: number): boolean {
    this.control = NO_CONTROL;
    return address === this.address && this.awake;
  }

  write(byte: number): void {
    const { control } = this;
    if (control === NO_CONTROL) {
      this.control = byte;
      return;
    }
    this.take(byte, (control & CONTROL.DATA) !== 0);
    if (control & CONTROL.ONE_BYTE) this.control = NO_CONTROL;
  }

  /** The RAM cannot be read over a serial bus. */
  read(): number {
    return this.chip.state.on ? 0 : STATUS_OFF;
  }

  protected override reset(): void {
    super.reset();
    this.bus.reset();
  }
}

export class SpiOled extends OledModule implements SpiDevice {
  readonly bus: SpiTarget;
  private readonly dataOrCommand: Line;

  constructor(bench: Bench, height: number) {
    super(bench, height);
    this.dataOrCommand = lineAt(bench, 'DC');
    this.bus = new SpiTarget(bench, this, {
      select: 'CS',
      clock: 'CLK',
      input: 'DATA',
      ratedHz: 10e6,
      limitHz: 42e6,
    });
  }

  /** CS may be tied low, so power and reset are looked at for each byte. */
  beginFrame(): boolean {
    return true;
  }

  exchange(byte: number): undefined {
    if (this.awake) this.take(byte, this.dataOrCommand.high);
  }

  /** It has no data output. */
  driveOutput(): void {}
}
