import { expect } from 'vitest';
import { load, PicoError } from '../src/public';

/** One program on PIO0 SM0, at a cycle a microsecond. */
export function loadPio(instructions: string, setup: object = {}, options: object = {}) {
  const stateMachines = [{ program: 'test', frequencyHz: 1e6, ...setup }];
  return load(
    { files: { 'test.pio': `.program test\n${instructions}` } },
    { ...options, settings: { stateMachines } },
  );
}

/** High for 3 µs and low for 1 µs, on GP2. */
export const loadWave = () => loadPio('set pins, 1 [2]\nset pins, 0', { setPins: { base: 2, count: 1 } });

export async function errorOf(action: () => unknown) {
  const error = await (async () => action())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(PicoError);
  return error as PicoError;
}
