/** Quantities in words, and the range that an expectation allows. */
import { counted, formatFrequency } from '@pico-playground/base';
import { formatTime as timeText, type Target, type Tolerance } from '@pico-playground/project';

type Format = (value: number) => string;

export interface Range {
  min: number;
  max: number;
  /** The value that was asked for, if there was just one. */
  equals?: number;
  /** "5 µs ± 1%" or "at most 3". */
  text: string;
}

/** Times are sums of clock periods, which are not always whole in binary. */
const ROUNDING = 1e-9;

export const ONE_PERCENT: Tolerance = { fraction: 0.01 };

/** Enough to show a value that is only just outside its range. */
const DIGITS = 5;

export const formatTime: Format = (ns) => timeText(ns, DIGITS);
export const formatRate: Format = (hz) => formatFrequency(hz, DIGITS);
export const formatPercent: Format = (fraction) => `${Number((100 * fraction).toPrecision(4))}%`;

export function howMany(count: number, noun: string): string {
  return count === 0 ? `no ${noun}s` : counted(count, noun);
}

export function rangeOf({ equals, tolerance, min, max }: Target, format: Format, usual?: Tolerance): Range {
  if (equals !== undefined) {
    const allowed = tolerance ?? usual ?? { amount: 0 };
    const amount = 'amount' in allowed ? allowed.amount : equals * allowed.fraction;
    const margin = 'amount' in allowed ? format(amount) : formatPercent(allowed.fraction);
    return {
      min: equals - amount,
      max: equals + amount,
      equals,
      text: format(equals) + (amount > 0 ? ` ± ${margin}` : ''),
    };
  }
  if (min === undefined) return { min: 0, max: max!, text: `at most ${format(max!)}` };
  if (max === undefined) return { min, max: Infinity, text: `at least ${format(min)}` };
  return { min, max, text: `${format(min)} to ${format(max)}` };
}

/** Such as "at most 1 edge" or "2 to 4 edges". */
export function rangeOfCount({ text }: Range, noun: string): string {
  return `${text} ${noun}${/(^| )1$/.test(text) ? '' : 's'}`;
}

export function isWithin(value: number, { min, max }: Range, slack = 0): boolean {
  const margin = slack + Math.abs(value) * ROUNDING;
  return value >= min - margin && value <= max + margin;
}
