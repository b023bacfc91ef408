import { formatFrequency } from '@pico-playground/project';
import { GPIOS, SYSTEM_CLOCK_HZ } from '../../state/chip';

/** The form's values as text. `parse` throws an error whose message is shown under the field. */
export interface Codec<T> {
  format(value: T): string;
  parse(text: string): T;
}

const MAX_DIVIDER = 65536;
const LAST_PIN = GPIOS.length - 1;

/** An empty field means that the setting is left out. */
export function optional<T>(codec: Codec<T>): Codec<T | undefined> {
  return {
    format: (value) => (value === undefined ? '' : codec.format(value)),
    parse: (text) => (text.trim() === '' ? undefined : codec.parse(text)),
  };
}

export function wholeNumber(min: number, max: number): Codec<number> {
  return {
    format: String,
    parse(text) {
      const value = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
      if (value >= min && value <= max) return value;
      throw new Error(`Give a whole number from ${min} to ${max.toLocaleString('en')}.`);
    },
  };
}

const splitList = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

function parsePin(text: string): number {
  const pin = Number(/^\s*(?:gp(?:io)?)?(\d+)\s*$/i.exec(text)?.[1]);
  if (pin <= LAST_PIN) return pin;
  throw new Error(`"${text.trim()}" is not a pin. Give GPIO numbers from 0 to ${LAST_PIN}.`);
}

export const pinList: Codec<number[]> = {
  format: (pins) => pins.join(', '),
  parse: (text) => [...new Set(splitList(text).map(parsePin))],
};

export function parseWord(text: string): number {
  const word = /^(\d[\d_]*|0x[\da-f_]+|0b[01_]+)$/i.test(text) ? Number(text.replaceAll('_', '')) : NaN;
  if (word <= 0xffff_ffff) return word;
  throw new Error(`"${text}" is not an unsigned 32-bit word, such as 255, 0xff or 0b1010.`);
}

/** Words as they are spelled, but for a decimal's leading zeros and underscores, which JSON cannot keep. */
export const wordList: Codec<string[]> = {
  format: (words) => words.join(', '),
  parse: (text) =>
    splitList(text).map((word) => {
      const value = parseWord(word);
      return /^0[xb]/i.test(word) ? word : String(value);
    }),
};

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

/** Line ends and other control characters are written as in C. */
export const escapedText: Codec<string | undefined> = {
  format: (text = '') =>
    text.replace(/[\p{Cc}\\]/gu, (character) => {
      const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character);
      return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
    }),
  parse: (text) =>
    text.replace(/\\(?:x([\da-f]{2})|(.?))/gi, (_, hex: string | undefined, letter: string) => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      if (letter in ESCAPES) return ESCAPES[letter];
      throw new Error(String.raw`After a backslash, write n, r, t, \ or a code such as x1b.`);
    }) || undefined,
};

export const frequency: Codec<number> = {
  format: (hz) => formatFrequency(hz, 12),
  parse(text) {
    const [, digits, prefix] = /^(\d*\.?\d+(?:e\d+)?)([km]?)(?:hz)?$/i.exec(text.replace(/[\s_]/g, '')) ?? [];
    if (digits === undefined) throw new Error('Give a frequency such as 2000, 800 kHz or 12.5 MHz.');
    const hz = Number((Number(digits) * ({ k: 1e3, m: 1e6 }[prefix.toLowerCase()] ?? 1)).toPrecision(12));
    if (hz > SYSTEM_CLOCK_HZ) throw new Error('The fastest is the system clock, 125 MHz.');
    if (hz >= SYSTEM_CLOCK_HZ / MAX_DIVIDER) return hz;
    throw new Error('The slowest is 1908 Hz, at a divider of 65536. To go slower, add delays or a loop.');
  },
};

export const microseconds: Codec<number> = {
  format: String,
  parse(text) {
    const value = Number(text);
    if (value >= 0 && value <= 3_600_000_000) return value;
    throw new Error('Give a number of microseconds, from 0 to an hour.');
  },
};

/** CLKDIV has a whole part and 256ths, so the frequency asked for may not be the one that results. */
export function describeDivider(divider: number, clockHz = SYSTEM_CLOCK_HZ): string {
  const steps = Math.round(divider * 256);
  const fraction = steps % 256 === 0 ? '' : ` + ${steps % 256}/256`;
  const actual = formatFrequency((clockHz * 256) / steps, 6);
  return `Divider ${Math.floor(steps / 256)}${fraction}: ${actual}`;
}

export const frequencyFor = (divider: number): number => SYSTEM_CLOCK_HZ / divider;
export const dividerFor = (hz: number): number => SYSTEM_CLOCK_HZ / hz;
