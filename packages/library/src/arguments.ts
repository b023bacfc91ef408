/** Checks what callers pass. They may have no type checker. */
import { inspect } from 'node:util';
import { listed } from '@pico-playground/base';
import type { Level } from './api';
import { parseDuration } from './duration';
import { inputError } from './errors';

export function show(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 8, maxStringLength: 80 });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function requireInteger(value: number, min: number, max: number, what: string): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw inputError(`${what} must be a whole number from ${min} to ${max}, not ${show(value)}.`);
}

export function driveOf(level: Level): 'low' | 'high' {
  if (level !== 0 && level !== 1) throw inputError(`A level is 0 or 1, not ${show(level)}.`);
  return level ? 'high' : 'low';
}

/** An option that is misspelt, or that only a later version has, must not pass without effect. */
export function requireOptions(options: unknown, names: string[], owner: string): void {
  if (!isRecord(options))
    throw inputError(`${owner} takes an object such as { ${names[0]}: … }, not ${show(options)}.`);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw inputError(`${owner} has no option "${unknown}". It has ${listed(names)}.`);
}

export function durationNs(duration: string): number {
  try {
    return parseDuration(String(duration));
  } catch (error) {
    throw inputError(`${show(duration)} cannot be used as a time. ${(error as Error).message}`);
  }
}
