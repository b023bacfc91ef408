/** `machine.I2C`, on the DesignWare controller (datasheet 4.3). */
import { bit, bits, GpioFunction, toField } from '@pico-playground/rp2040';
import type { Blocking, Native, Runtime, Value } from '../../native';
import { Block, Reset, resetBlock } from './block';
import type { Pins } from './pins';
import { SoftI2c } from './soft-i2c';
import { osError, quotient, readable, roundedQuotient, writable } from './values';
import { cyclesIn, nowNs, spinUntil } from './waiting';

const BASES = [0x40044000, 0x40048000];
const Register = {
  CON: 0x00,
  TAR: 0x04,
  DATA_CMD: 0x10,
  FS_SCL_HCNT: 0x1c,
  FS_SCL_LCNT: 0x20,
  RAW_INTR_STAT: 0x34,
  CLR_TX_ABRT: 0x54,
  CLR_STOP_DET: 0x60,
  ENABLE: 0x6c,
  RXFLR: 0x78,
  SDA_HOLD: 0x7c,
  TX_ABRT_SOURCE: 0x80,
  DMA_CR: 0x88,
  FS_SPKLEN: 0xa0,
};
const CON = {
  MASTER_MODE: bit(0),
  FAST: toField(2, bits(2, 1)),
  RESTART_EN: bit(5),
  SLAVE_DISABLE: bit(6),
  TX_EMPTY_CTRL: bit(8),
};
const DATA_CMD = { READ: bit(8), STOP: bit(9), RESTART: bit(10) };
const INTR = { TX_EMPTY: bit(4), TX_ABRT: bit(6), STOP_DET: bit(9) };
const ABRT_TXDATA_NOACK = bit(3);
const DMA_CR_BOTH = bits(1, 0);
const FAST_MODE_PLUS_HZ = 1e6;
const HOLD_NS = { fast: 300, plus: 120 };

class Controller {
  private scl = 0;
  private sda = 0;
  private hz = 0;
  private timeoutUs = 0;
  /** The last message ended without a stop. */
  private holdsBus = false;
  private readonly block: Block;

  constructor(
    private readonly runtime: Runtime,
    private readonly pins: Pins,
    private readonly id: number,
  ) {
    this.block = new Block(runtime, BASES[id]);
  }

  /** Gives the rate that it got. */
  open(hz: number, scl: number, sda: number, timeoutUs: number): number {
    const { block, runtime } = this;
    const systemHz = runtime.chip.clocks.hz.sys;
    const period = roundedQuotient(systemHz, hz);
    const low = Math.floor((period * 3) / 5);
    resetBlock(runtime, Reset.I2C0 + this.id);
    block.write(
      Register.CON,
      CON.MASTER_MODE | CON.FAST | CON.RESTART_EN | CON.SLAVE_DISABLE | CON.TX_EMPTY_CTRL,
    );
    block.write(Register.DMA_CR, DMA_CR_BOTH);
    block.write(Register.FS_SCL_HCNT, period - low);
    block.write(Register.FS_SCL_LCNT, low);
    block.write(Register.FS_SPKLEN, Math.max(1, low >> 4));
    block.write(
      Register.SDA_HOLD,
      Math.floor((systemHz * (hz < FAST_MODE_PLUS_HZ ? HOLD_NS.fast : HOLD_NS.plus)) / 1e9) + 1,
    );
    block.write(Register.ENABLE, 1);
    this.scl = scl;
    this.sda = sda;
    this.hz = quotient(systemHz, period);
    this.timeoutUs = timeoutUs;
    this.holdsBus = false;
    for (const pin of [scl, sda]) this.pins.setPulls(pin, true, false);
    this.connect();
    return this.hz;
  }

  /** Gives the number of bytes that got through. */
  *transfer(address: number, bytes: Uint8Array, reading: boolean, stop: boolean): Blocking<number> {
    if (bytes.length === 0) return reading ? 0 : yield* this.probe(address, stop);
    const { block, runtime } = this;
    const bitNs = 1e9 / (this.hz || FAST_MODE_PLUS_HZ);
    const deadlineNs = nowNs(runtime) + this.timeoutUs * 1e3;
    const raised = (flags: number): boolean => block.has(Register.RAW_INTR_STAT, flags);
    function* until(done: () => boolean): Blocking<void> {
      if (!(yield* spinUntil(runtime, done, bitNs / 2, deadlineNs))) throw osError('ETIMEDOUT');
    }
    block.write(Register.ENABLE, 0);
    block.write(Register.TAR, address);
    block.write(Register.ENABLE, 1);
    const restart = this.holdsBus;
    this.holdsBus = !stop;
    for (let index = 0; index < bytes.length; index++) {
      const stopping = stop && index === bytes.length - 1;
      const framing = (restart && index === 0 ? DATA_CMD.RESTART : 0) | (stopping ? DATA_CMD.STOP : 0);
      block.read(Register.CLR_STOP_DET);
      block.write(Register.DATA_CMD, framing | (reading ? DATA_CMD.READ : bytes[index]));
      yield cyclesIn(runtime, 8 * bitNs);
      yield* until(
        () => raised(INTR.TX_ABRT) || (reading ? block.read(Register.RXFLR) > 0 : raised(INTR.TX_EMPTY)),
      );
      if (stopping || raised(INTR.TX_ABRT)) yield* until(() => raised(INTR.STOP_DET));
      if (raised(INTR.TX_ABRT)) {
        const refusedData = block.has(Register.TX_ABRT_SOURCE, ABRT_TXDATA_NOACK);
        block.read(Register.CLR_TX_ABRT);
        if (refusedData) return index;
        throw osError('EIO');
      }
      if (reading) bytes[index] = block.read(Register.DATA_CMD);
    }
    return bytes.length;
  }

  /** The controller cannot send an address alone, so that is done by hand. */
  private *probe(address: number, stop: boolean): Blocking<number> {
    const halfPeriodUs = (quotient(500_000, this.hz) + 1) >>> 0;
    const byHand = new SoftI2c(this.runtime, this.pins, [this.scl, this.sda, halfPeriodUs, this.timeoutUs]);
    byHand.takePins();
    try {
      return yield* byHand.transfer(address, new Uint8Array(), false, stop);
    } finally {
      this.connect();
    }
  }

  private connect(): void {
    for (const pin of [this.scl, this.sda]) this.pins.select(pin, GpioFunction.I2C);
  }
}

export function i2cNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const controllers = BASES.map((_, id) => new Controller(runtime, pins, id));
  return {
    i2c_open: (id: number, hz: number, scl: number, sda: number, timeoutUs: number) =>
      controllers[id].open(hz, scl, sda, timeoutUs),
    i2c_transfer: (id: number, address: number, buffer: Value, reading: boolean, stop: boolean) =>
      controllers[id].transfer(address, (reading ? writable : readable)(buffer).bytes, reading, stop),
  };
}
