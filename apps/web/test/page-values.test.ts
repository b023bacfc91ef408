import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  describeDivider,
  escapedText,
  frequency,
  parseWord,
  pinList,
  wordList,
} from '../src/features/machines/values';
import { formatClock, formatSpeed } from '../src/state/run/format';
import { runsDifferently } from '../src/state/workspace/stale';

const seeded = { seed: 2040, numRuns: 300 };

test('the form reads back whatever it shows', () => {
  const words = fc.array(fc.integer({ min: 0, max: 0xffff_ffff }));
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const hz = fc.integer({ min: 1908, max: 125_000_000 });
  fc.assert(
    fc.property(words, text, hz, (someWords, someText, someHz) => {
      expect(wordList.parse(wordList.format(someWords.map(String))).map(parseWord)).toEqual(someWords);
      expect(escapedText.parse(escapedText.format(someText))).toBe(someText);
      expect(frequency.parse(frequency.format(someHz))).toBe(someHz);
    }),
    seeded,
  );
});

test('values are read as people write them', () => {
  expect(['800k', '0.8 MHz', '800 000', '8e5'].map(frequency.parse)).toEqual(Array(4).fill(800_000));
  expect(wordList.parse('1, 0xFF_00\n0b101 010')).toEqual(['1', '0xFF_00', '0b101', '10']);
  expect(pinList.parse('GP2, 3 gpio4')).toEqual([2, 3, 4]);
});

test.each([
  [frequency, '1 Hz', 'slowest'],
  [frequency, '133 MHz', 'fastest'],
  [frequency, 'quick', 'such as'],
  [wordList, '1 0x100000000', '"0x100000000"'],
  [wordList, '-1', '"-1"'],
  [pinList, '30', '"30"'],
  [escapedText, 'a\\q', 'backslash'],
])('a bad value is explained (%#)', (codec, text, explanation) => {
  expect(() => codec.parse(text)).toThrow(explanation);
});

test('a divider is shown as CLKDIV holds it: 16 bits and 8 of fraction (datasheet 3.5.5)', () => {
  expect(describeDivider(125e6 / 8e6)).toBe('Divider 15 + 160/256: 8 MHz');
  expect(describeDivider(125e6 / 2000)).toBe('Divider 62500: 2 kHz');
});

test('times and speeds', () => {
  expect([8, 61_234_567_890].map(formatClock)).toEqual(['0.000 000 008 s', '61.234 567 890 s']);
  expect([1234.5, 0.997, 1e-4, 8e-9].map(formatSpeed)).toEqual(['1235×', '1.00×', '100 µs/s', '8 ns/s']);
});

test('only edits that reach the chip or the circuit call for another run', () => {
  const before = new Map([['a.pio', '.program a\nnop']]);
  const differs = (path: string, text: string) => runsDifferently(before, new Map(before).set(path, text));
  expect(differs('README.md', '# Notes')).toBe(false);
  expect(differs('playground.json', '{ "title": "A", "analyser": { "depth": 5 } }')).toBe(false);
  expect(differs('playground.json', '{ "stateMachines": [{ "program": "a" }] }')).toBe(true);
  expect(differs('a.pio', '')).toBe(true);
  const diagram = (...parts) => JSON.stringify({ version: 1, parts, connections: [] });
  const pico = { type: 'wokwi-pi-pico', id: 'pico', left: 96 };
  expect(differs('diagram.json', diagram(pico))).toBe(false);
  expect(differs('diagram.json', diagram(pico, { type: 'wokwi-led', id: 'led1' }))).toBe(true);
  expect(runsDifferently(before, new Map())).toBe(true);
});
