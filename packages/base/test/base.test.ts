import { expect, test } from 'vitest';
import {
  closest,
  crc32,
  crc32Mpeg2,
  crc8Maxim,
  decodeLeb128,
  encodeSleb128,
  encodeUleb128,
  hex,
  signExtend,
  xorshift32,
} from '../src';

const source = (bytes) => {
  let at = 0;
  return { u8: () => bytes[at++] };
};

// The examples of DWARF 5, section 7.6.
test.each([
  [2, [2]],
  [127, [127]],
  [128, [0x80, 1]],
  [12857, [57 + 0x80, 100]],
])('unsigned LEB128 of %i', (value, bytes) => {
  expect([encodeUleb128(value), encodeUleb128(BigInt(value))]).toEqual([bytes, bytes]);
  expect(decodeLeb128(source(bytes))).toBe(value);
});

test.each([
  [2, [2]],
  [-2, [0x7e]],
  [127, [127 + 0x80, 0]],
  [-127, [1 + 0x80, 0x7f]],
  [-129, [0x7f + 0x80, 0x7e]],
])('signed LEB128 of %i', (value, bytes) => {
  expect([encodeSleb128(value), encodeSleb128(BigInt(value))]).toEqual([bytes, bytes]);
  expect(decodeLeb128(source(bytes), true)).toBe(value);
});

test('a number is 32 bits wide, and a bigint 64', () => {
  expect([encodeUleb128(-1).length, encodeUleb128(-1n).length]).toEqual([5, 10]);
  expect([hex(-1), hex(0xbeef, 2), signExtend(0x180, 8)]).toEqual(['0xffffffff', '0xbeef', -128]);
});

test('each CRC of "123456789" is its published check value', () => {
  const digits = new TextEncoder().encode('123456789');
  expect([crc32(digits), crc32Mpeg2(digits), crc8Maxim(digits)]).toEqual([0xcbf43926, 0x0376e6e7, 0xa1]);
});

test("xorshift32 follows on from the seed in Marsaglia's paper", () => {
  expect(xorshift32(2463534242) >>> 0).toBe(723471715);
});

test('the closest name is the first of the nearest, and a swap is one edit', () => {
  expect(closest('mvo', ['move', 'MOV', 'mov'], 2)).toBe('MOV');
  expect(closest('mvo', ['mov'], 1)).toBe('mov');
  expect(closest('mvo', ['out', 'move'], 1)).toBeUndefined();
});
