import type { Gpio } from '../../../emulator/src/blocks/gpio/gpio';

/** Joins pins. Low wins, as on an open-drain bus. */
export function wire(gpio: Gpio, pins: number[], { pullUp } = { pullUp: false }) {
  const mask = pins.reduce((all, pin) => all | (1 << pin), 0);
  const resolve = () => {
    const high = pullUp || gpio.drivenHigh & mask;
    const drive = gpio.driven & ~gpio.drivenHigh & mask ? 'low' : high ? 'high' : 'float';
    for (const pin of pins) gpio.setExternal(pin, drive);
  };
  gpio.watchDrive(mask, resolve);
  resolve();
}
