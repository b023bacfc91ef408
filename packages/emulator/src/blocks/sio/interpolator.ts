/** One interpolator (datasheet 2.3.1.6). Number 0 can blend, and number 1 can clamp. */
import { bits, getField, lowBits } from '@pico-playground/base';
import { SIO_INTERP0_CTRL_LANE0 as CTRL, SIO_INTERP1_CTRL_LANE0 } from '@pico-playground/devices';
import type { Register, RegisterSpec } from '../../core/peripheral';

const LANE_WRITABLE = bits(20, 0);
const FULL = 2;

export class Interpolator {
  private readonly accum: Register[];
  private readonly base: Register[];
  private readonly control: Register[];

  constructor(number: number, define: (name: string, offset: number, spec: RegisterSpec) => Register) {
    this.accum = [0, 1].map((lane) => define(`ACCUM${lane}`, 4 * lane, { writable: -1 }));
    this.base = [0, 1, 2].map((lane) => define(`BASE${lane}`, 0x08 + 4 * lane, { writable: -1 }));
    ['LANE0', 'LANE1', 'FULL'].forEach((name, lane) => {
      define(`POP_${name}`, 0x14 + 4 * lane, { take: () => this.pop(lane) });
      define(`PEEK_${name}`, 0x20 + 4 * lane, { read: () => this.peek(lane) });
    });
    this.control = [
      define('CTRL_LANE0', 0x2c, {
        writable: LANE_WRITABLE | (number === 0 ? CTRL.BLEND : SIO_INTERP1_CTRL_LANE0.CLAMP),
        read: () => this.control[0].value | this.overflows(),
      }),
      define('CTRL_LANE1', 0x30, { writable: LANE_WRITABLE }),
    ];
    for (const lane of [0, 1]) {
      define(`ACCUM${lane}_ADD`, 0x34 + 4 * lane, {
        read: () => this.masked(lane),
        write: (data) => (this.accum[lane].value += data),
      });
    }
    define('BASE_1AND0', 0x3c, { write: (data) => this.writeBases(data) });
  }

  private input(lane: number): number {
    return this.accum[this.control[lane].has(CTRL.CROSS_INPUT) ? 1 - lane : lane].value;
  }

  private shifted(lane: number): number {
    return this.input(lane) >>> getField(this.control[lane].value, CTRL.SHIFT);
  }

  /** The lane's input, shifted, masked and perhaps sign-extended. */
  private masked(lane: number): number {
    const control = this.control[lane].value;
    const msb = getField(control, CTRL.MASK_MSB);
    const value = this.shifted(lane) & lowBits(msb + 1) & ~lowBits(getField(control, CTRL.MASK_LSB));
    return control & CTRL.SIGNED ? (value << (31 - msb)) >> (31 - msb) : value;
  }

  private overflows(): number {
    const over = (lane: number): boolean =>
      (this.shifted(lane) & ~lowBits(getField(this.control[lane].value, CTRL.MASK_MSB) + 1)) !== 0;
    return (over(0) ? CTRL.OVERF0 | CTRL.OVERF : 0) | (over(1) ? CTRL.OVERF1 | CTRL.OVERF : 0);
  }

  private asNumber(value: number, lane: number): number {
    return this.control[lane].has(CTRL.SIGNED) ? value : value >>> 0;
  }

  private result(lane: number): number {
    const { base, control } = this;
    const blend = control[0].has(CTRL.BLEND);
    if (lane === FULL) return base[FULL].value + this.masked(0) + (blend ? 0 : this.masked(1));
    if (blend) {
      const alpha = this.masked(1) & 0xff;
      const from = this.asNumber(base[0].value, 1);
      return lane === 0 ? alpha : from + Math.floor((alpha * (this.asNumber(base[1].value, 1) - from)) / 256);
    }
    if (lane === 0 && control[0].has(SIO_INTERP1_CTRL_LANE0.CLAMP)) {
      const value = this.asNumber(this.masked(0), 0);
      const low = this.asNumber(base[0].value, 0);
      return value < low ? low : Math.min(value, this.asNumber(base[1].value, 0));
    }
    return base[lane].value + (control[lane].has(CTRL.ADD_RAW) ? this.input(lane) : this.masked(lane));
  }

  private peek(lane: number): number {
    return this.result(lane) | (lane === FULL ? 0 : getField(this.control[lane].value, CTRL.FORCE_MSB) << 28);
  }

  private pop(lane: number): number {
    const value = this.peek(lane);
    const result0 = this.result(0);
    const result1 = this.result(1);
    this.accum[0].value = this.control[0].has(CTRL.CROSS_RESULT) ? result1 : result0;
    this.accum[1].value = this.control[1].has(CTRL.CROSS_RESULT) ? result0 : result1;
    return value;
  }

  private writeBases(data: number): void {
    for (const lane of [0, 1]) {
      const half = (data << (16 - 16 * lane)) >> 16;
      const signed = this.control[this.control[0].has(CTRL.BLEND) ? 1 : lane].has(CTRL.SIGNED);
      this.base[lane].value = signed ? half : half & 0xffff;
    }
  }
}
