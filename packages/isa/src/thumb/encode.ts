/** Puts a Thumb instruction together. */
import type { ThumbInstruction } from './decode';
import { encodingOf, type Field, widthOf } from './encodings';
import { Op } from './table';

export type ThumbOperands = Partial<Omit<ThumbInstruction, 'op' | 'size'>>;

/** The reverse of `decodeThumb`: one halfword or two. Throws a RangeError for an operand that does not fit. */
export function encodeThumb(op: Op, operands: ThumbOperands = {}): number[] {
  const { d = 0, n = 0, m = 0, t = 0, immediate = 0, registers = 0, condition = 0 } = operands;
  const { mnemonic, size, fixed, fields, immediate: kind, scale, ninthRegister } = encodingOf(op);
  let word = fixed;
  const fitted = (value: number, min: number, count: number): number => {
    if (Number.isInteger(value) && value >= min && value < min + count) return value;
    throw new RangeError(`${mnemonic} cannot take ${JSON.stringify(operands)}`);
  };
  const write = (field: Field, value: number): void => {
    let rest = value;
    for (const { shift, width } of field.toReversed()) {
      word |= (rest & ((1 << width) - 1)) << shift;
      rest >>= width;
    }
  };
  const unsigned = (field: Field, value: number): void => write(field, fitted(value, 0, 2 ** widthOf(field)));

  unsigned(fields.d, d);
  unsigned(fields.n, n);
  unsigned(fields.m, m);
  unsigned(fields.t, t);
  unsigned(fields.c, condition);
  const high = registers & ~0xff;
  unsigned(fields.l, (registers & 0xff) | (high === 0 ? 0 : high === 1 << ninthRegister ? 0x100 : -1));
  if (kind === 'offset') {
    const count = 2 ** widthOf(fields.i);
    const halfwords = fitted(immediate / 2, -count / 2, count);
    write(fields.i, op === Op.Bl ? callField(halfwords) : halfwords);
  } else if (kind === 'shift') {
    write(fields.i, fitted(immediate, 1, 32));
  } else {
    unsigned(fields.i, immediate / scale);
  }
  return size === 4 ? [word >>> 16, word & 0xffff] : [word];
}

/** BL's offset in the order of its bits in the instruction: S:imm10:J1:J2:imm11. */
export function callField(halfwords: number): number {
  const j = ((halfwords >> 21) & 3) ^ (halfwords < 0 ? 0 : 3);
  return (halfwords & 0x8007ff) | (((halfwords >> 11) & 0x3ff) << 13) | (j << 11);
}
