/** Takes a Thumb instruction apart. */
import { signExtend } from '@pico-playground/base';
import { encodingOf, ENCODINGS, type Field, type ThumbEncoding, widthOf } from './encodings';
import { Op } from './table';

/** The registers are named as in the table. An operand that it does not have is 0. */
export interface ThumbInstruction {
  /** Never `Op.Wide`. */
  readonly op: Op;
  /** In bytes. */
  readonly size: number;
  readonly d: number;
  readonly n: number;
  readonly m: number;
  readonly t: number;
  /** A number, a shift, a special register, or an offset in bytes: scaled, and for a branch signed. */
  readonly immediate: number;
  /** A bit for each of r0 to r15. */
  readonly registers: number;
  readonly condition: number;
}

const WIDE = ENCODINGS.filter(({ size }) => size === 4);
/** Every first half from here up is that of a 32-bit instruction, but ARMv6-M has only those that begin 11110. */
const [FIRST_WIDE, END_OF_WIDE] = [0xf000, 0xf800];

/** The `Op` of every first halfword. The interpreter dispatches on this, and so makes no object for an instruction. */
export const DECODE = new Uint8Array(0x10000).fill(Op.Wide, FIRST_WIDE, END_OF_WIDE);

for (const { op, size, mask, fixed } of ENCODINGS.toReversed()) {
  if (size === 4) continue;
  const free = ~mask & 0xffff;
  for (let operands = free; operands; operands = (operands - 1) & free)
    DECODE[(fixed & mask) | operands] = op;
  DECODE[fixed & mask] = op;
}

/** The interpreter asks again each time that a loop comes to a system instruction, so the latest are kept, by a hash. */
const CACHE_BITS = 8;
const cachedWords = new Int32Array(1 << CACHE_BITS).fill(-1);
const cached = new Array<ThumbInstruction>(1 << CACHE_BITS);

/** `second` is the halfword after `first`, and matters only if `DECODE[first]` is `Op.Wide`. */
export function decodeThumb(first: number, second = 0): ThumbInstruction {
  const op: Op = DECODE[first];
  const word = op === Op.Wide ? (first << 16) | (second & 0xffff) : first;
  const slot = Math.imul(word, 0x9e3779b1) >>> (32 - CACHE_BITS);
  if (cachedWords[slot] !== word) {
    cachedWords[slot] = word;
    cached[slot] = decodeWord(op, word);
  }
  return cached[slot];
}

function decodeWord(op: Op, word: number): ThumbInstruction {
  const size = op === Op.Wide ? 4 : 2;
  const encoding = op === Op.Wide ? wideEncoding(word) : op === Op.Undefined ? undefined : encodingOf(op);
  if (!encoding)
    return { op: Op.Undefined, size, d: 0, n: 0, m: 0, t: 0, immediate: 0, registers: 0, condition: 0 };
  const { fields } = encoding;
  const list = read(word, fields.l);
  return {
    op: encoding.op,
    size,
    d: read(word, fields.d),
    n: read(word, fields.n),
    m: read(word, fields.m),
    t: read(word, fields.t),
    immediate: immediateOf(word, encoding),
    registers: (list & 0xff) | ((list >> 8) << encoding.ninthRegister),
    condition: read(word, fields.c),
  };
}

function wideEncoding(word: number): ThumbEncoding | undefined {
  for (const encoding of WIDE) if (((word ^ encoding.fixed) & encoding.mask) === 0) return encoding;
  return undefined;
}

function read(word: number, field: Field): number {
  let value = 0;
  for (let index = 0; index < field.length; index++) {
    const { shift, width } = field[index];
    value = (value << width) | ((word >>> shift) & ((1 << width) - 1));
  }
  return value;
}

function immediateOf(word: number, { op, fields, immediate, scale }: ThumbEncoding): number {
  if (op === Op.Bl) return callOffset(word >>> 16, word & 0xffff);
  const value = read(word, fields.i);
  if (immediate === 'offset') return 2 * signExtend(value, widthOf(fields.i));
  return immediate === 'shift' ? value || 32 : value * scale;
}

/** BL holds S:imm10:J1:J2:imm11, where J1 and J2 are the two bits below the sign, inverted if it is clear. */
function callOffset(first: number, second: number): number {
  const sign = (first >> 10) & 1;
  const i1 = ~((second >> 13) ^ sign) & 1;
  const i2 = ~((second >> 11) ^ sign) & 1;
  return (-sign << 24) | (i1 << 23) | (i2 << 22) | ((first & 0x3ff) << 12) | ((second & 0x7ff) << 1);
}

/** Where a direct branch at `pc` goes, or the address that ADR makes or a literal is loaded from. */
export function targetOf({ op, immediate }: ThumbInstruction, pc: number): number | undefined {
  if (op === Op.B || op === Op.BConditional || op === Op.Bl) return pc + 4 + immediate;
  return op === Op.Adr || op === Op.LdrLiteral ? ((pc + 4) & ~3) + immediate : undefined;
}

// BL is the one 32-bit instruction that is common enough for the interpreter to need it without an object.

const BL_MASK = encodingOf(Op.Bl).mask & 0xffff;
const BL_FIXED = encodingOf(Op.Bl).fixed & 0xffff;

/** Whether an `Op.Wide` with this second half is BL. */
export function isBranchWithLink(second: number): boolean {
  return (second & BL_MASK) === BL_FIXED;
}

export function branchWithLinkTarget(pc: number, first: number, second: number): number {
  return (pc + 4 + callOffset(first, second)) | 0;
}
