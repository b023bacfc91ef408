import { expect } from 'vitest';

/** What a sentence can promise, and how to tell from the machine afterwards that it came true. */
export const CLAIMS = {
  'sets (X|Y) to (\\w+)': (after, name, value) => after[name.toLowerCase()] === Number(value),
  '(X|Y) (?:goes down|wraps round) to (\\w+)': (after, name, value) =>
    after[name.toLowerCase()] === Number(value),
  'sets the (ISR|OSR) to (\\w+)': (after, name, value) => after[name.toLowerCase()] === Number(value),
  'refills the OSR with (\\w+)': (after, value) => after.osr === Number(value),
  'moves (\\w+) to the RX FIFO': (after, value) => after.rx.at(-1) === Number(value) && after.isr === 0,
  '(?:jumps|wraps) to address (\\d+)': (after, address) => after.pc === Number(address),
  '(?:drives|,|and) GP(\\d+) (high|low)': (after, pin, level) =>
    ((after.levels >> pin) & 1) === Number(level === 'high'),
  'delays for (\\d+)': (after, cycles) => after.delay === Number(cycles),
};

/** Checks a sentence against the block after its cycle. Returns the patterns that it had. */
export function checkClaims(sentence, { levels, machines }, sm) {
  expect(sentence).not.toMatch(/undefined|NaN|\[object/);
  expect(/is stalled|and stalls/.test(sentence), sentence).toBe(machines[sm].stall !== undefined);
  return Object.entries(CLAIMS).flatMap(([pattern, holds]) =>
    [...sentence.matchAll(new RegExp(pattern, 'g'))].map(([, ...values]) => {
      expect(holds({ ...machines[sm], levels }, ...values), sentence).toBe(true);
      return pattern;
    }),
  );
}
