/**
 * The target's side of an I2C bus, at the pins (NXP UM10204): conditions, 7-bit addresses, bytes and acknowledgements.
 * Left out: clock stretching, 10-bit addresses and the general call.
 */
import type { Scheduler, Task } from '@pico-playground/emulator';
import type { Bench } from '../../part';

/** What is behind the bus. */
export interface I2cDevice {
  /** Asked for every address on the bus. True acknowledges it, and begins a transfer. */
  select(address: number, reading: boolean): boolean;
  /** A byte from the controller. False refuses it. */
  write(byte: number): boolean | void;
  /** The next byte for the controller. */
  read(): number;
  /** The transfer has ended, with a STOP or a repeated START. */
  end?(): void;
}

interface I2cOptions {
  sda: string;
  scl: string;
  /** The fastest clock in the datasheet, for the warning. */
  ratedHz: number;
  /** The fastest clock that it follows. Real chips go well past their rating, and drivers count on it. */
  limitHz: number;
}

const enum Phase {
  Idle,
  Address,
  Write,
  Read,
}

/** The input filter's width. A change of SDA this close to an edge of SCL is data, not a START or a STOP. */
const SPIKE_NS = 50;
/** Room for a clock divider's rounding. */
const CLOCK_TOLERANCE = 1.1;
const ACK_CLOCK = 9;

export class I2cTarget {
  private readonly scheduler: Scheduler;
  private readonly pullSda: (low: boolean) => void;
  private readonly condition: Task;
  private readonly shortestByteNs: number;

  private sda = false;
  private scl = false;
  /** SDA as it counts for the present high period of SCL. */
  private bit = false;
  private phase = Phase.Idle;
  private selected = false;
  private pullingLow = false;
  /** Rising edges of SCL in this byte. */
  private clocks = 0;
  private shift = 0;
  private riseNs = 0;
  private byteStartNs = 0;

  constructor(
    private readonly bench: Bench,
    private readonly device: I2cDevice,
    private readonly options: I2cOptions,
  ) {
    this.scheduler = bench.scheduler;
    this.shortestByteNs = 7e9 / (options.limitHz * CLOCK_TOLERANCE);
    this.condition = bench.scheduler.task(() => this.takeCondition());
    this.pullSda = bench.openDrain(options.sda);
    bench.input(options.sda, (high) => this.followSda(high));
    bench.input(options.scl, (high) => (high ? this.rise() : this.fall()));
  }

  /** Lets go of the bus and forgets the transfer, as when the power goes. */
  reset(): void {
    this.phase = Phase.Idle;
    this.selected = false;
    this.pull(false);
  }

  private followSda(high: boolean): void {
    this.sda = high;
    if (!this.scl) return;
    const { nowNs } = this.scheduler;
    if (nowNs - this.riseNs < SPIKE_NS) this.bit = high;
    else if (high === this.bit) this.condition.cancel();
    else this.condition.atNs(nowNs + SPIKE_NS);
  }

  private takeCondition(): void {
    const { selected } = this;
    this.bit = this.sda;
    this.selected = false;
    this.phase = this.sda ? Phase.Idle : Phase.Address;
    this.clocks = 0;
    if (selected) this.device.end?.();
  }

  private rise(): void {
    this.scl = true;
    this.bit = this.sda;
    this.riseNs = this.scheduler.nowNs;
    if (this.phase !== Phase.Idle && ++this.clocks === 1) this.byteStartNs = this.riseNs;
  }

  private fall(): void {
    this.scl = false;
    if (this.condition.pending) this.condition.cancel();
    const { phase, clocks } = this;
    if (phase === Phase.Idle || clocks === 0) return;
    if (clocks === ACK_CLOCK) {
      this.nextByte();
    } else if (phase === Phase.Read) {
      this.pull(clocks < 8 && ((this.shift << clocks) & 0x80) === 0);
    } else {
      this.shift = ((this.shift << 1) | (this.bit ? 1 : 0)) & 0xff;
      if (clocks === 8) this.acknowledge();
    }
  }

  private acknowledge(): void {
    const { device, shift } = this;
    const addressing = this.phase === Phase.Address;
    if (addressing) this.selected = device.select(shift >> 1, (shift & 1) === 1);
    if (this.selected && this.keepsUp() && (addressing || device.write(shift) !== false)) this.pull(true);
    else this.phase = Phase.Idle;
  }

  private nextByte(): void {
    this.clocks = 0;
    if (this.phase === Phase.Address) this.phase = this.shift & 1 ? Phase.Read : Phase.Write;
    else if (this.phase === Phase.Read && this.bit) this.phase = Phase.Idle;
    if (this.phase === Phase.Read) this.shift = this.device.read();
    this.pull(this.phase === Phase.Read && (this.shift & 0x80) === 0);
  }

  private keepsUp(): boolean {
    const byteNs = this.riseNs - this.byteStartNs;
    if (byteNs >= this.shortestByteNs) return true;
    this.bench.warn(
      'i2c-clock',
      `does not answer, as the I2C clock is at ${Math.round(7e6 / byteNs)} kHz. ` +
        `Its datasheet allows ${this.options.ratedHz / 1e3} kHz: slow the clock down.`,
    );
    return false;
  }

  private pull(low: boolean): void {
    if (low === this.pullingLow) return;
    this.pullingLow = low;
    this.pullSda(low);
  }
}
