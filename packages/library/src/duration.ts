import { InputError } from '@pico-playground/project';

const NS_PER_UNIT: Record<string, number> = {
  ns: 1,
  us: 1e3,
  µs: 1e3,
  μs: 1e3,
  ms: 1e6,
  s: 1e9,
  min: 60e9,
  h: 3600e9,
};
/** Well within the 104 days for which a double counts whole nanoseconds. */
const MAX_HOURS = 1000;

/** `250us`, `400ms` or `2s`, in nanoseconds. Throws `InputError`. */
export function parseDuration(text: string): number {
  const [, amount, unit] = /^(\d+\.?\d*|\.\d+) ?(ns|[uµμ]s|ms|s|min|h)$/.exec(text.trim()) ?? [];
  if (!amount) {
    throw new InputError('Give a number and a unit (ns, us, ms, s, min or h), such as 400ms or 1.5s.');
  }
  const ns = Math.round(Number(amount) * NS_PER_UNIT[unit]);
  if (ns > MAX_HOURS * NS_PER_UNIT.h) throw new InputError(`The longest run is ${MAX_HOURS}h.`);
  return ns;
}
