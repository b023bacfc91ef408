import * as z from 'zod/mini';
import { listed } from '@pico-playground/base';
import { withCommas } from '../problems';
import { isObject, valueAt, type JsonDocument, type JsonPath } from './document';

// A schema's error is what its value must be, such as "a GPIO number from 0 to 29". A second line is a hint.

export function integer(min: number, max: number, expected?: string): z.ZodMiniNumber<number> {
  const error = expected ?? `a whole number from ${withCommas(min)} to ${withCommas(max)}`;
  return z
    .number(error)
    .check(z.refine((value) => Number.isInteger(value) && value >= min && value <= max, error));
}

export function between(min: number, max: number, expected: string): z.ZodMiniType<number> {
  return z.number(expected).check(z.refine((value) => value >= min && value <= max, expected));
}

export function oneOf<const T extends string>(...choices: T[]): z.ZodMiniType<T> {
  const quoted = choices.map((choice) => `"${choice}"`);
  return z.enum(choices, listed(quoted, 'or'));
}

export const text = z.string('text in double quotes');
export const flag = z.boolean('true or false');

/**
 * Reports every value that the schema rejects, and returns the rest: a wrong field falls back to its default,
 * and an object that cannot do without it is left out. The schema must accept `{}`.
 */
export function validate<T>(document: JsonDocument, schema: z.ZodMiniType<T>): T {
  const root = document.value();
  let result = schema.safeParse(root === undefined ? {} : root);
  for (const issue of result.error?.issues ?? []) {
    const path = issue.path as JsonPath;
    const [expected, hint] = issue.message.split('\n');
    const value = valueAt(root, path);
    const message =
      value === undefined
        ? `${pathName(path)} is missing. It must be ${expected}.`
        : `${pathName(path)} is ${describe(value)}, but it must be ${expected}.`;
    const isQuoted =
      typeof value === 'string' && issue.code === 'invalid_type' && /^([\d.]+|true|false)$/.test(value);
    document.report('error', path, { message, hint: isQuoted ? 'Write it without the quotes.' : hint });
  }
  while (!result.success) {
    const paths = result.error.issues.map((issue) => nearestPresent(root, issue.path as JsonPath));
    if (paths.some((path) => path.length === 0)) return schema.parse({});
    removeAll(root, paths);
    result = schema.safeParse(root);
  }
  return result.data;
}

export function pathName(path: JsonPath): string {
  const name = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return name.replace(/^\./, '') || 'The file';
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

function nearestPresent(root: unknown, path: JsonPath): JsonPath {
  return valueAt(root, path) === undefined && path.length > 0
    ? nearestPresent(root, path.slice(0, -1))
    : path;
}

function removeAll(root: unknown, paths: JsonPath[]): void {
  const places = paths.map((path) => [valueAt(root, path.slice(0, -1)), path.at(-1)!] as const);
  for (const [parent, key] of places) delete (parent as Record<string, unknown>)[key];
  for (const list of new Set(places.map(([parent]) => parent).filter(Array.isArray))) {
    const kept = list.filter(() => true);
    kept.forEach((item, i) => (list[i] = item));
    list.length = kept.length;
  }
}
