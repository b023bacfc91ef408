/** Notes what changes a pin, and what writes to a TX FIFO. Only a check's own run has these listeners. */
import { lowestBit } from '@pico-playground/base';
import { RP2040 } from '@pico-playground/devices';
import type { Driver, Feeder } from '@pico-playground/project';
import { type Gpio, GpioFunction, type Rp2040 } from '@pico-playground/rp2040';
import type { Simulation } from '../run/simulation';

/** From this edge until the next change, this driver makes the pin's edges. */
export interface DriverChange {
  fromNs: number;
  by: Driver | 'stimulus';
}

/** Words that one feeder wrote to one FIFO, all on the same side of each window's ends. */
export interface FifoWrites {
  fromNs: number;
  pio: number;
  sm: number;
  by: Feeder;
  words: number;
}

const DRIVERS: [funcsel: number, Driver][] = [
  ...RP2040.pio.map(({ funcsel }): [number, Driver] => [funcsel, 'pio']),
  [GpioFunction.PWM, 'pwm'],
  [GpioFunction.UART, 'uart'],
  [GpioFunction.SPI, 'spi'],
  [GpioFunction.I2C, 'i2c'],
  [GpioFunction.CLOCK, 'clock'],
];

/** The block that a pin is connected to. SIO is the processor's. */
export function driverOf(gpio: Gpio, pin: number): Driver {
  return DRIVERS.find(([funcsel]) => (gpio.selected(funcsel) >>> pin) & 1)?.[1] ?? 'cpu';
}

/**
 * An edge is the chip's if the chip changed its drive at that very moment, so letting go of an open-drain line counts.
 * If the pin's block changed nothing, the processor did it with an override or a pull.
 */
export function logDrivers({ gpio, scheduler }: Rp2040, pins: number[]): Map<number, DriverChange[]> {
  const driverChanges = new Map(pins.map((pin): [number, DriverChange[]] => [pin, []]));
  const mask = pins.reduce((all, pin) => all | (1 << pin), 0);
  const lastDrive = new Map<number, DriverChange>();
  let [signals, forced] = [gpio.fromPeripherals, gpio.forced];
  gpio.watchDrive(mask, (_, changed) => {
    const now = gpio.fromPeripherals;
    const byBlock = (now.out ^ signals.out) | (now.oe ^ signals.oe);
    for (let rest = changed & mask; rest !== 0; rest &= rest - 1) {
      const pin = lowestBit(rest);
      lastDrive.set(pin, {
        fromNs: scheduler.nowNs,
        by: (byBlock >>> pin) & 1 ? driverOf(gpio, pin) : 'cpu',
      });
    }
    signals = now;
  });
  gpio.watchLevels(mask, (_, changed) => {
    const fromNs = scheduler.nowNs;
    for (let rest = changed & mask; rest !== 0; rest &= rest - 1) {
      const pin = lowestBit(rest);
      const drive = lastDrive.get(pin);
      const outside = ((forced | gpio.forced) >>> pin) & 1 ? 'stimulus' : 'part';
      const by = drive?.fromNs === fromNs ? drive.by : outside;
      const list = driverChanges.get(pin)!;
      if (list.at(-1)?.by !== by) list.push({ fromNs, by });
    }
    forced = (forced & ~changed) | (gpio.forced & changed);
  });
  return driverChanges;
}

/** The check's own words are left out. A PIO-only project's `feed` stands in for the processor. */
export function logFeeders({ chip, stimulator }: Simulation, limits: Set<number>): FifoWrites[] {
  const writes: FifoWrites[] = [];
  const latest = new Map<string, FifoWrites>();
  for (const block of chip.pio) {
    block.onTxWrite((sm) => {
      if (stimulator?.isFeeding) return;
      const { nowNs } = chip.scheduler;
      const by = chip.dma.isTransferring ? 'dma' : 'cpu';
      const key = `${block.number} ${sm} ${by} ${[...limits].filter((limit) => limit <= nowNs).length}`;
      if (!latest.has(key)) {
        writes.push({ fromNs: nowNs, pio: block.number, sm, by, words: 0 });
        latest.set(key, writes.at(-1)!);
      }
      latest.get(key)!.words++;
    });
  }
  return writes;
}
