/** The blocks that talk to the world through the pins (datasheet chapter 4). */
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
export { type SerialFormat, SerialReceiver, SerialTransmitter } from '@pico-playground/emulator';

export { Uart };

/** `blocks` holds them all, the UARTs too. */
export function createPeripherals(
  fabric: Fabric,
  clocks: ClockTree,
  gpio: Gpio,
): { uart: [Uart, Uart]; pwm: Pwm; blocks: Peripheral[] } {
  const uart: [Uart, Uart] = [new Uart(fabric, clocks, gpio, 0), new Uart(fabric, clocks, gpio, 1)];
  const pwm = new Pwm(fabric, gpio);
  const blocks = [
    ...uart,
    new Spi(fabric, clocks, gpio, 0),
    new Spi(fabric, clocks, gpio, 1),
    new I2c(fabric, gpio, 0),
    new I2c(fabric, gpio, 1),
    new Adc(fabric, clocks, gpio),
    pwm,
    new Rtc(fabric, clocks),
  ];
  return { uart, pwm, blocks };
}
