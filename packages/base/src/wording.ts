/** How every message and panel spells a quantity or a list. */

/** Largest first. */
export type Units = readonly (readonly [size: number, name: string])[];

export const TIME_SCALE: Units = [
  [1e9, 's'],
  [1e6, 'ms'],
  [1e3, 'µs'],
  [1, 'ns'],
];
const FREQUENCY_SCALE: Units = [
  [1e9, 'GHz'],
  [1e6, 'MHz'],
  [1e3, 'kHz'],
  [1, 'Hz'],
];

export function unitFor(value: number, units: Units): Units[number] {
  return units.find(([size]) => Math.abs(value) >= size) ?? units[units.length - 1];
}

/** It rounds before it chooses the unit, so that 999.99 ns is 1 µs and not 1000 ns. */
export function withUnit(value: number, units: Units, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const [size, name] = unitFor(rounded, units);
  return `${Number((rounded / size).toPrecision(digits))} ${name}`.trim().replace(/^-/, '−');
}

export function formatTime(ns: number, digits = 4): string {
  return withUnit(ns, TIME_SCALE, digits);
}

export function formatFrequency(hz: number, digits = 4): string {
  return withUnit(hz, FREQUENCY_SCALE, digits);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "a, b and c". */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}
