/** An I2C controller on two plain pins in open-drain mode. */
import { bit } from '@pico-playground/base';
import type { Blocking, Native, Runtime, Value } from '../../native';
import type { Pins } from './pins';
import { osError, readable, writable } from './values';
import { cyclesIn, nowNs, spinUntil } from './waiting';

export type SoftBus = [scl: number, sda: number, halfPeriodUs: number, timeoutUs: number];

const STRETCH_STEP_NS = 1000;

export class SoftI2c {
  private readonly scl: number;
  private readonly sda: number;
  private readonly half: number;
  private readonly timeoutNs: number;

  constructor(
    private readonly runtime: Runtime,
    private readonly pins: Pins,
    [scl, sda, halfPeriodUs, timeoutUs]: SoftBus,
  ) {
    this.scl = scl;
    this.sda = sda;
    this.half = cyclesIn(runtime, halfPeriodUs * 1e3);
    this.timeoutNs = timeoutUs * 1e3;
  }

  takePins(): void {
    this.pins.makeOpenDrain(this.scl);
    this.pins.makeOpenDrain(this.sda);
  }

  *start(): Blocking<void> {
    yield* this.clockHighWith(true);
    this.pins.setDriving(this.sda, true);
    yield this.half;
  }

  *stop(): Blocking<void> {
    yield this.half;
    yield* this.clockHighWith(false);
    this.pins.setDriving(this.sda, false);
    yield this.half;
  }

  /** Gives the number of bytes that were acknowledged, and stops at the first that is not. */
  *write(bytes: ArrayLike<number>): Blocking<number> {
    for (let count = 0; count < bytes.length; count++) {
      for (let index = 7; index >= 0; index--) yield* this.exchangeBit((bytes[count] & bit(index)) !== 0);
      if (yield* this.exchangeBit(true)) return count;
    }
    return bytes.length;
  }

  *read(into: Uint8Array, nackLast: boolean): Blocking<void> {
    for (let count = 0; count < into.length; count++) {
      let byte = 0;
      for (let index = 0; index < 8; index++) byte = (byte << 1) | Number(yield* this.exchangeBit(true));
      into[count] = byte;
      yield* this.exchangeBit(nackLast && count === into.length - 1);
      this.pins.setDriving(this.sda, false);
    }
  }

  /** A whole message. Gives the number of bytes written and acknowledged. */
  *transfer(address: number, bytes: Uint8Array, reading: boolean, stop: boolean): Blocking<number> {
    yield* this.start();
    if ((yield* this.write([(address << 1) | Number(reading)])) === 0) {
      yield* this.stop();
      throw osError('ENODEV');
    }
    let written = 0;
    if (reading) yield* this.read(bytes, true);
    else written = yield* this.write(bytes);
    if (stop) yield* this.stop();
    return written;
  }

  private *exchangeBit(high: boolean): Blocking<boolean> {
    const { pins } = this;
    pins.setDriving(this.scl, true);
    yield* this.clockHighWith(high);
    const seen = pins.get(this.sda);
    pins.setDriving(this.scl, true);
    return seen;
  }

  /** Sets the data line, and lets the clock rise. A device may hold it low for a while. */
  private *clockHighWith(data: boolean): Blocking<void> {
    const { pins, runtime } = this;
    pins.setDriving(this.sda, !data);
    yield this.half;
    pins.setDriving(this.scl, false);
    if (
      !(yield* spinUntil(runtime, () => pins.get(this.scl), STRETCH_STEP_NS, nowNs(runtime) + this.timeoutNs))
    ) {
      pins.setDriving(this.sda, false);
      throw osError('ETIMEDOUT');
    }
    yield this.half;
  }
}

export function softI2cNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const on = (bus: SoftBus): SoftI2c => new SoftI2c(runtime, pins, bus);
  return {
    soft_i2c_open: (bus: SoftBus) => on(bus).takePins(),
    soft_i2c_start: (bus: SoftBus) => on(bus).start(),
    soft_i2c_stop: (bus: SoftBus) => on(bus).stop(),
    soft_i2c_write: (bus: SoftBus, data: Value) => on(bus).write(readable(data).bytes),
    soft_i2c_read: (bus: SoftBus, into: Value, nack: boolean) => on(bus).read(writable(into).bytes, nack),
    soft_i2c_transfer: (bus: SoftBus, address: number, buffer: Value, reading: boolean, stop: boolean) =>
      on(bus).transfer(address, (reading ? writable : readable)(buffer).bytes, reading, stop),
  };
}
