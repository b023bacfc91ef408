/** `machine.I2C`, on the DesignWare controller (datasheet 4.3). */
import { toField } from '@pico-playground/base';
import {
  I2C_IC_CLR_STOP_DET,
  I2C_IC_CLR_TX_ABRT,
  I2C_IC_CON as CON,
  I2C_IC_DATA_CMD as DATA_CMD,
  I2C_IC_DMA_CR as DMA_CR,
  I2C_IC_ENABLE,
  I2C_IC_FS_SCL_HCNT,
  I2C_IC_FS_SCL_LCNT,
  I2C_IC_FS_SPKLEN,
  I2C_IC_RAW_INTR_STAT as INTR,
  I2C_IC_RXFLR,
  I2C_IC_SDA_HOLD,
  I2C_IC_TAR,
  I2C_IC_TX_ABRT_SOURCE,
  type I2cDescription,
} from '@pico-playground/devices';
import type { Blocking, Native, Runtime, Value } from '../../native';
import { Block, resetBlock } from './block';
import type { Pins } from './pins';
import { SoftI2c } from './soft-i2c';
import { osError, quotient, readable, roundedQuotient, writable } from './values';
import { cyclesIn, nowNs, spinUntil } from './waiting';

const SPEED_FAST = toField(2, CON.SPEED);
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
    private readonly description: I2cDescription,
  ) {
    this.block = new Block(runtime, description.base);
  }

  /** Gives the rate that it got. */
  open(hz: number, scl: number, sda: number, timeoutUs: number): number {
    const { block, runtime } = this;
    const systemHz = runtime.chip.clocks.hz.sys;
    const period = roundedQuotient(systemHz, hz);
    const low = Math.floor((period * 3) / 5);
    resetBlock(runtime, this.description);
    block.write(
      CON.offset,
      CON.MASTER_MODE | SPEED_FAST | CON.IC_RESTART_EN | CON.IC_SLAVE_DISABLE | CON.TX_EMPTY_CTRL,
    );
    block.write(DMA_CR.offset, DMA_CR.TDMAE | DMA_CR.RDMAE);
    block.write(I2C_IC_FS_SCL_HCNT.offset, period - low);
    block.write(I2C_IC_FS_SCL_LCNT.offset, low);
    block.write(I2C_IC_FS_SPKLEN.offset, Math.max(1, low >> 4));
    block.write(
      I2C_IC_SDA_HOLD.offset,
      Math.floor((systemHz * (hz < FAST_MODE_PLUS_HZ ? HOLD_NS.fast : HOLD_NS.plus)) / 1e9) + 1,
    );
    block.write(I2C_IC_ENABLE.offset, 1);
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
    const raised = (flags: number): boolean => block.has(INTR.offset, flags);
    function* until(done: () => boolean): Blocking<void> {
      if (!(yield* spinUntil(runtime, done, bitNs / 2, deadlineNs))) throw osError('ETIMEDOUT');
    }
    block.write(I2C_IC_ENABLE.offset, 0);
    block.write(I2C_IC_TAR.offset, address);
    block.write(I2C_IC_ENABLE.offset, 1);
    const restart = this.holdsBus;
    this.holdsBus = !stop;
    for (let index = 0; index < bytes.length; index++) {
      const stopping = stop && index === bytes.length - 1;
      const framing = (restart && index === 0 ? DATA_CMD.RESTART : 0) | (stopping ? DATA_CMD.STOP : 0);
      block.read(I2C_IC_CLR_STOP_DET.offset);
      block.write(DATA_CMD.offset, framing | (reading ? DATA_CMD.CMD : bytes[index]));
      yield cyclesIn(runtime, 8 * bitNs);
      yield* until(
        () => raised(INTR.TX_ABRT) || (reading ? block.read(I2C_IC_RXFLR.offset) > 0 : raised(INTR.TX_EMPTY)),
      );
      if (stopping || raised(INTR.TX_ABRT)) yield* until(() => raised(INTR.STOP_DET));
      if (raised(INTR.TX_ABRT)) {
        const refusedData = block.has(I2C_IC_TX_ABRT_SOURCE.offset, I2C_IC_TX_ABRT_SOURCE.ABRT_TXDATA_NOACK);
        block.read(I2C_IC_CLR_TX_ABRT.offset);
        if (refusedData) return index;
        throw osError('EIO');
      }
      if (reading) bytes[index] = block.read(DATA_CMD.offset);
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
    for (const pin of [this.scl, this.sda]) this.pins.select(pin, this.description.funcsel);
  }
}

export function i2cNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const controllers = runtime.chip.description.i2c.map(
    (description) => new Controller(runtime, pins, description),
  );
  return {
    i2c_open: (id: number, hz: number, scl: number, sda: number, timeoutUs: number) =>
      controllers[id].open(hz, scl, sda, timeoutUs),
    i2c_transfer: (id: number, address: number, buffer: Value, reading: boolean, stop: boolean) =>
      controllers[id].transfer(address, (reading ? writable : readable)(buffer).bytes, reading, stop),
  };
}
