// Unicorn, GNU as and objdump check the table, through the tests of the interpreter, the assembler and the disassembler.
import { expect, test } from 'vitest';
import { decodeThumb, encodeThumb, encodingOf, Op, targetOf } from '../src';

test('every 16-bit instruction encodes back to itself, but for the bits that are ignored', () => {
  const wrong = [];
  for (let half = 0; half < 0xe800; half++) {
    const { op, size, ...operands } = decodeThumb(half);
    if (op === Op.Undefined) continue;
    const [again] = encodeThumb(op, operands);
    if (size !== 2 || (again ^ half) & ~encodingOf(op).ignored) wrong.push(half);
  }
  expect(wrong).toEqual([]);
});

// As GNU objdump reads them.
test.each([
  [[0xf7ff, 0xfffe], Op.Bl, { immediate: -4 }],
  [[0xf3ff, 0xd7ff], Op.Bl, { immediate: 0xfffffe }],
  [[0xf400, 0xd000], Op.Bl, { immediate: -0x1000000 }],
  [[0xf381, 0x8808], Op.Msr, { n: 1, immediate: 8 }],
  [[0xf3ef, 0x8310], Op.Mrs, { d: 3, immediate: 16 }],
  [[0xf3bf, 0x8f5f], Op.Dmb, { immediate: 15 }],
  [[0xbd11], Op.Pop, { registers: 0x8011 }],
  [[0x0808], Op.LsrsImmediate, { d: 0, m: 1, immediate: 32 }],
])('%j', (halves, op, operands) => {
  expect(decodeThumb(...halves)).toMatchObject({ op, size: 2 * halves.length, ...operands });
  expect(encodeThumb(op, operands)).toEqual(halves);
});

test('a literal is counted from the PC rounded down to a word, and a branch from the PC itself', () => {
  expect([0x4801, 0xe7fe, 0x2001].map((half) => targetOf(decodeThumb(half), 0x102))).toEqual([
    0x108,
    0x102,
    undefined,
  ]);
});

test.each([
  [Op.MovsImmediate, { d: 8 }],
  [Op.MovsImmediate, { immediate: 256 }],
  [Op.LdrImmediate, { immediate: 2 }],
  [Op.BConditional, { immediate: 256 }],
  [Op.LsrsImmediate, { immediate: 0 }],
  [Op.Push, { registers: 0x8000 }],
  [Op.Stm, { registers: 0x4001 }],
])('operands that do not fit are refused: %i %j', (op, operands) => {
  expect(() => encodeThumb(op, operands)).toThrow(RangeError);
});
