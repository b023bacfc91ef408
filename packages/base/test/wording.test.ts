import { expect, test } from 'vitest';
import { counted, formatFrequency, formatTime, listed } from '../src';

test('a quantity that rounds up to the next unit takes that unit', () => {
  expect(formatTime(999.7, 3)).toBe('1 µs');
  expect(formatTime(2.5e9, 3)).toBe('2.5 s');
  expect(formatTime(-1500)).toBe('−1.5 µs');
  expect(formatTime(0)).toBe('0 ns');
  expect(formatFrequency(999_999)).toBe('1 MHz');
  expect(formatFrequency(0.25)).toBe('0.25 Hz');
});

test('counts and lists', () => {
  expect([1, 0, 1200].map((count) => counted(count, 'edge'))).toEqual(['1 edge', '0 edges', '1,200 edges']);
  expect([listed([]), listed(['a']), listed(['a', 'b', 'c'], 'or')]).toEqual(['', 'a', 'a, b or c']);
});
