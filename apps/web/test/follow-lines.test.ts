import { expect, test } from 'vitest';
import { followLine } from '../src/state/run/follow-lines';

/** A letter is a line. */
const followed = (before, after) =>
  [...before].map((_, index) => followLine([...before].join('\n'), [...after].join('\n'), index + 1));

test.each([
  ['an insertion', 'abc', 'aXYbc', [1, 4, 5]],
  ['a deletion', 'abcd', 'ad', [1, undefined, undefined, 2]],
  ['a changed line', 'abc', 'aXc', [1, 2, 3]],
  ['a line that is split', 'abc', 'aXYc', [1, 2, 4]],
  ['edits in several places', 'abcdef', 'XabYdfZ', [2, 3, 4, 5, undefined, 6]],
  ['lines that are alike', 'aab', 'aaab', [1, 2, 4]],
])('lines are followed through %s', (_, before, after, lines) => {
  expect(followed(before, after)).toEqual(lines);
});
