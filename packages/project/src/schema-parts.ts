/** Values that several parts of playground.json have. */
import * as z from 'zod/mini';
import { RP2040 } from '@pico-playground/devices';
import { integer } from './json/validate';

export const SYSTEM_CLOCK_HZ = RP2040.clockHz.sys;
export const LAST_PIO = RP2040.pio.length - 1;
export const LAST_MACHINE = RP2040.pio[0].machineCount - 1;
export const AN_OBJECT = 'an object in { }';
const LAST_PIN = RP2040.pinCount - 1;
const MAX_WORD = 0xffff_ffff;

export const pin = integer(
  0,
  LAST_PIN,
  `a GPIO number from 0 to ${LAST_PIN}\nUse the number after "GP", not the position on the header.`,
);
export const pins = z.array(pin, 'a list of GPIO numbers, such as [2, 3]');

function wordValue(word: unknown): number {
  if (typeof word === 'number') return word;
  return typeof word === 'string' && /^(0x[\da-f_]+|0b[01_]+)$/i.test(word)
    ? Number(word.replaceAll('_', ''))
    : NaN;
}

export const word = z.pipe(
  z.transform(wordValue),
  integer(0, MAX_WORD, 'an unsigned 32-bit word, such as 255, "0xff" or "0b1010"'),
);
