import { expect, test } from 'vitest';
import { LineEnds, plainText } from '../src/features/editor/monaco/line-ends';

test('an edit keeps the other lines as they ended, and new lines end as most do', () => {
  const text = '\ufeffa\r\nb\nc\rd\r\ne';
  const ends = new LineEnds(text);
  expect(plainText(text)).toBe('a\nb\nc\nd\ne');
  expect(ends.restore(plainText(text))).toBe(text);
  ends.edit(3, 3, 'new\n');
  expect(ends.restore('a\nb\nnew\nc\nd\ne')).toBe('\ufeffa\r\nb\nnew\r\nc\rd\r\ne');
  ends.edit(1, 2, '');
  expect(ends.restore('ab\nnew\nc\nd\ne')).toBe('\ufeffab\nnew\r\nc\rd\r\ne');
});
