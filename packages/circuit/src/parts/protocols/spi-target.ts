/** The target's side of an SPI bus in mode 0 or 3: it samples as the clock rises and shifts as it falls, high bit first. */
import type { Drive } from '@pico-playground/emulator';
import type { Bench } from '../../part';

export interface SpiDevice {
  /** Chip select has gone low. False ignores the frame. */
  beginFrame(): boolean;
  /** Takes a byte, and gives the one to send while the next comes in. Undefined leaves the output floating. */
  exchange(byte: number, index: number): number | undefined;
  driveOutput(drive: Drive): void;
}

interface SpiOptions {
  select: string;
  clock: string;
  input: string;
  /** The fastest clock in the datasheet, for the warning. */
  ratedHz: number;
  /** The fastest clock that it follows. */
  limitHz: number;
}

export class SpiTarget {
  private selected = false;
  private data = false;
  /** The input before its latest change, and when that came. */
  private earlierData = false;
  private dataNs = NaN;
  private clocks = 0;
  private incoming = 0;
  private outgoing: number | undefined = undefined;
  private byteStartNs = 0;

  constructor(
    private readonly bench: Bench,
    private readonly device: SpiDevice,
    private readonly options: SpiOptions,
  ) {
    bench.input(options.select, (high) => {
      this.reset();
      this.selected = !high && device.beginFrame();
    });
    bench.input(options.input, (high) => {
      this.earlierData = this.data;
      this.data = high;
      this.dataNs = bench.scheduler.nowNs;
    });
    bench.input(options.clock, (high) => {
      if (!this.selected) return;
      if (high) this.sample();
      else this.shiftOut();
    });
  }

  /** Ends the frame, and lets go of the output. */
  reset(): void {
    this.selected = false;
    this.clocks = 0;
    this.outgoing = undefined;
    this.device.driveOutput('float');
  }

  private sample(): void {
    const { nowNs } = this.bench.scheduler;
    // Data that changes with the clock has missed its set-up time.
    const bit = this.dataNs === nowNs ? this.earlierData : this.data;
    this.incoming = ((this.incoming << 1) | (bit ? 1 : 0)) & 0xff;
    const clock = this.clocks++;
    if (clock % 8 === 0) this.byteStartNs = nowNs;
    if (clock % 8 !== 7) return;
    const clockHz = 7e9 / (nowNs - this.byteStartNs);
    if (clockHz <= this.options.limitHz) {
      this.outgoing = this.device.exchange(this.incoming, clock >> 3);
      return;
    }
    this.reset();
    this.bench.warn(
      'spi-clock',
      `does not answer, as the SPI clock is at ${(clockHz / 1e6).toFixed(1)} MHz. ` +
        `Its datasheet allows ${this.options.ratedHz / 1e6} MHz: slow the clock down.`,
    );
  }

  private shiftOut(): void {
    if (this.outgoing === undefined) return;
    this.device.driveOutput((this.outgoing << (this.clocks % 8)) & 0x80 ? 'high' : 'low');
  }
}
