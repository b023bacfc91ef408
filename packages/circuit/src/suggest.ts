import { closest } from '@pico-playground/base';

/** The type, part or pin that the user most likely meant, if any is close. */
export function likelyName(typed: string, names: Iterable<string>): string | undefined {
  const all = [...names];
  const wanted = typed.toLowerCase();
  // Numbers are seldom mistyped, so GPIO15, D15 and 15 all mean GP15.
  const asGpio = wanted.replace(/^(?:gpio|gp|io|d)?_?0?(\d{1,2})$/, 'gp$1');
  const isSame = (name: string): boolean =>
    name === wanted || name === asGpio || name.startsWith(`${wanted}.`);
  const maxEdits = Math.min(Math.ceil(typed.length / 2) - 1, 2);
  return all.find((name) => isSame(name.toLowerCase())) ?? closest(typed, all, maxEdits);
}
