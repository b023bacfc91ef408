import { TIME_SCALE, unitFor, type Units, withUnit } from '@pico-playground/project';

export { formatFrequency } from '@pico-playground/project';

const COUNT_UNITS: Units = [
  [1e6, 'M'],
  [1e3, 'k'],
  [1, ''],
];

export function formatTime(ns: number, digits = 4): string {
  return withUnit(Math.round(ns * 100) / 100, TIME_SCALE, digits);
}

/** Writes these times to the nanosecond, in the unit of the largest and with one number of decimals, so they line up. */
export function timeColumn(timesNs: readonly number[]): (ns: number) => string {
  const whole = timesNs.map(Math.round);
  const [size, name] = unitFor(Math.max(0, ...whole.map(Math.abs)), TIME_SCALE);
  let decimals = 0;
  while (whole.some((ns) => ns % (size / 10 ** decimals) !== 0)) decimals++;
  return (ns) => `${(Math.round(ns) / size).toFixed(decimals)} ${name}`.replace('-', '−');
}

export function formatCount(count: number): string {
  return count % 1000 === 0 ? withUnit(count, COUNT_UNITS, 8) : count.toLocaleString('en');
}

export function formatDuty(duty: number): string {
  const percent = duty * 100;
  // A thin pulse must not read as 0% or 100%.
  const margin = Math.min(percent, 100 - percent);
  const decimals = margin > 0 && margin < 0.1 ? Math.ceil(-Math.log10(margin)) : 1;
  return `${Number(percent.toFixed(decimals))}%`;
}

export function formatVolts(volts: number): string {
  return Number.isNaN(volts) ? 'floating' : `${Number(volts.toFixed(volts < 1 ? 3 : 2))} V`;
}

export interface Tick {
  ns: number;
  label: string;
}

/** Round times across a range, all in one unit, and far enough apart for their labels. */
export function ticksFor(startNs: number, spanNs: number, widthPx: number): Tick[] {
  const farthestNs = Math.max(Math.abs(startNs), Math.abs(startNs + spanNs));
  const digits = Math.log10(farthestNs / spanNs);
  const leastNs = Math.max(1, (spanNs / widthPx) * (70 + 8 * Math.max(0, digits)));
  const decade = 10 ** Math.floor(Math.log10(leastNs));
  const stepNs = decade * ([1, 2, 5].find((factor) => decade * factor >= leastNs) ?? 10);
  const [size, name] = unitFor(farthestNs * 0.99, TIME_SCALE);
  const decimals = Math.max(0, Math.ceil(Math.log10(size / stepNs) - 1e-9));
  const ticks: Tick[] = [];
  for (let index = Math.ceil(startNs / stepNs); index * stepNs <= startNs + spanNs; index++) {
    const ns = index * stepNs + 0;
    ticks.push({ ns, label: ns === 0 ? '0' : `${(ns / size).toFixed(decimals)} ${name}`.replace('-', '−') });
  }
  return ticks;
}
