/** The decoders that suit the pins' functions, set up as the chip's own blocks are (datasheet 2.19.2). */
import { getField } from '@pico-playground/base';
import {
  type I2cDescription,
  type PinRouting,
  SPI_SSPCR0 as SSPCR0,
  type SpiDescription,
  type UartDescription,
} from '@pico-playground/devices';
import type { DecoderSettings } from '@pico-playground/project';
import { type Rp2040, type SerialFormat } from '@pico-playground/rp2040';
import { pinsOf } from './pins';

export function chipBuses(chip: Rp2040): DecoderSettings[] {
  const { spi, i2c, uart, pinFunctions } = chip.description;
  const units = Array.from({ length: Math.max(spi.length, i2c.length, uart.length) }, (_, unit) => [
    ...(spi[unit] ? spiBus(chip, spi[unit]) : []),
    ...(i2c[unit] ? i2cBus(chip, i2c[unit]) : []),
    ...(uart[unit] ? uartLines(chip, uart[unit], chip.uart[unit].format) : []),
  ]);
  const pwms = pinsOf(chip.gpio.selected(pinFunctions.PWM)).map((pin) => ({ type: 'pwm', pin }) as const);
  return [...units.flat(), ...pwms];
}

/** The pins that carry one of a block's signals now. */
function routed<Signal extends string>(
  { gpio }: Rp2040,
  block: PinRouting<Signal>,
  signal: Signal,
): number[] {
  return pinsOf(gpio.selected(block.funcsel)).filter((pin) => block.pins[signal].includes(pin));
}

function uartLines(chip: Rp2040, block: UartDescription, format: SerialFormat): DecoderSettings[] {
  const { bitNs, dataBits, parity, stopBits } = format;
  const pins = [...routed(chip, block, 'tx'), ...routed(chip, block, 'rx')].sort((a, b) => a - b);
  return pins.map((pin) => {
    const name = `${block.name} ${block.pins.tx.includes(pin) ? 'TX' : 'RX'}`;
    const baud = Math.round(1e9 / bitNs);
    if (!(baud >= 1 && baud < Infinity)) return { type: 'uart', name, pin };
    // A fixed parity bit passes for one more data bit.
    if (parity === 'mark' || parity === 'space')
      return { type: 'uart', name, pin, baud, dataBits: dataBits + 1 };
    return { type: 'uart', name, pin, baud, dataBits, parity, stopBits };
  });
}

function i2cBus(chip: Rp2040, block: I2cDescription): DecoderSettings[] {
  const [sda, scl] = (['sda', 'scl'] as const).map((signal) => routed(chip, block, signal).at(0));
  return sda === undefined || scl === undefined ? [] : [{ type: 'i2c', name: block.name, scl, sda }];
}

function spiBus(chip: Rp2040, block: SpiDescription): DecoderSettings[] {
  const [clock, mosi, miso, select] = (['sck', 'tx', 'rx', 'csn'] as const).map((signal) =>
    routed(chip, block, signal).at(0),
  );
  if (clock === undefined || (mosi ?? miso) === undefined) return [];
  const { name } = block;
  const format = chip.bus.blockAt(block.base)?.registers[SSPCR0.offset >> 2]?.peek() ?? 0;
  return [
    {
      type: 'spi',
      name,
      clock,
      mosi,
      miso,
      select,
      mode: 2 * getField(format, SSPCR0.SPO) + getField(format, SSPCR0.SPH),
      // Sizes below four bits are reserved, and mean that it is not set up yet.
      bits: getField(format, SSPCR0.DSS) < 3 ? 8 : getField(format, SSPCR0.DSS) + 1,
    },
  ];
}
