/** The blocks that talk to the world through the pins (datasheet chapter 4). */
import type { Rp2040Description } from '@pico-playground/devices';
import {
  Adc,
  type ClockTree,
  type Fabric,
  type Gpio,
  I2c,
  type Peripheral,
  Pwm,
  Rtc,
  Spi,
  Uart,
} from '@pico-playground/emulator';

/** `blocks` holds them all, the UARTs too. */
export function createPeripherals(
  fabric: Fabric,
  chip: Rp2040Description,
  clocks: ClockTree,
  gpio: Gpio,
): { uart: Uart[]; pwm: Pwm; blocks: Peripheral[] } {
  const uart = chip.uart.map((description) => new Uart(fabric, description, clocks, gpio));
  const pwm = new Pwm(fabric, chip.pwm, gpio);
  const blocks = [
    ...uart,
    ...chip.spi.map((description) => new Spi(fabric, description, clocks, gpio)),
    ...chip.i2c.map((description) => new I2c(fabric, description, gpio)),
    new Adc(fabric, chip.adc, clocks, gpio),
    pwm,
    new Rtc(fabric, chip.rtc, clocks),
  ];
  return { uart, pwm, blocks };
}
