/** How the inspector spells numbers and pins. */
import { hex, listed, lowBits } from '@pico-playground/base';
import { PIN_COUNT } from '@pico-playground/rp2040';

/** More pins than this are given as a binary number. */
const PINS_BY_NAME = 4;

export const hexWord = (word: number): string => hex(word);

/** Counts read best in decimal, and patterns in hex. */
export const numeral = (value: number): string => (value >>> 0 < 0x10000 ? `${value >>> 0}` : hexWord(value));

export const bitOf = (word: number, index: number): number => (word >>> index) & 1;

export const lowBitsOf = (word: number, count: number): number => (word & lowBits(count)) >>> 0;

export function bitPattern(value: number, count: number): string {
  const bits = lowBitsOf(value, count);
  if (count === 1) return `${bits}`;
  if (count <= 8) return `0b${bits.toString(2).padStart(count, '0')}`;
  return hex(bits, Math.ceil(count / 4));
}

/** Pin ranges wrap from 31 to 0. */
export const pinsFrom = (base: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (base + index) & 31);

/** PIO counts 32 pins, of which the chip has 30. */
export const pinName = (pin: number): string => (pin < PIN_COUNT ? `GP${pin}` : `pin ${pin}`);

export const existingPins = (pins: number[]): number[] => pins.filter((pin) => pin < PIN_COUNT);

export function pinNames(pins: number[]): string {
  const isRun = pins.every((pin, index) => index === 0 || pin === ((pins[index - 1] + 1) & 31));
  return pins.length > 2 && isRun
    ? `${pinName(pins[0])}–${pinName(pins.at(-1)!)}`
    : listed(pins.map(pinName));
}

export const levelName = (level: number): string => (level ? 'high' : 'low');

/** Such as "GP2 high and GP3 low". The first pin takes the lowest bit. */
export function pinLevels(pins: number[], data: number): string {
  if (pins.length > PINS_BY_NAME) return `${pinNames(pins)} to ${bitPattern(data, pins.length)}`;
  return listed(pins.map((pin, index) => `${pinName(pin)} ${levelName(bitOf(data, index))}`));
}

/** Such as "GP2 an output and GP3 an input". */
export function pinDirections(pins: number[], data: number): string {
  const groups = ['input', 'output'].map((noun, direction) => {
    const group = pins.filter((_, index) => bitOf(data, index) === direction);
    return group.length === 0 ? '' : `${pinNames(group)} ${group.length === 1 ? `an ${noun}` : `${noun}s`}`;
  });
  return listed(groups.reverse().filter(Boolean));
}
