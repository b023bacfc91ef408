import { StepTooLong } from '@pico-playground/toolchain';
import { expect, test } from 'vitest';
import { timedStep } from '../src/host/timed-step';

test('a build step that never ends is broken off', () => {
  expect(timedStep(() => 7)).toBe(7);
  expect(() =>
    timedStep(() => {
      for (;;);
    }, 20),
  ).toThrow(StepTooLong);
});
