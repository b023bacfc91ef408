/** WebAssembly instructions as nested expressions: just those that the translators need. All values are i32 unless named. */
import { encodeSleb128, encodeUleb128 } from '@pico-playground/base';

/** A branch target. Its depth is worked out when the code is encoded. */
export type Label = symbol;

export type Code =
  | number
  | readonly Code[]
  | { open: Label }
  | { close: true }
  | { depth: Label }
  | { sized: readonly Code[] };

function int(value: number): Code {
  return [0x41, ...encodeSleb128(value)];
}

/** An operand. A bare number is a constant. */
export type Value = number | readonly Code[];

function operand(value: Value): Code {
  return typeof value === 'number' ? int(value) : value;
}

const unary =
  (opcode: number) =>
  (a: Value): Code[] => [operand(a), opcode];
const binary =
  (opcode: number) =>
  (a: Value, b: Value): Code[] => [operand(a), operand(b), opcode];

export const isZero = unary(0x45);
export const eq = binary(0x46);
export const ne = binary(0x47);
export const lt = binary(0x48);
export const below = binary(0x49);
export const gt = binary(0x4a);
export const above = binary(0x4b);
export const ge = binary(0x4e);
export const notBelow = binary(0x4f);
export const add = binary(0x6a);
export const sub = binary(0x6b);
export const mul = binary(0x6c);
export const divide = binary(0x6d);
export const divideUnsigned = binary(0x6e);
export const and = binary(0x71);
export const or = binary(0x72);
export const xor = binary(0x73);
export const shl = binary(0x74);
export const sar = binary(0x75);
export const shr = binary(0x76);
export const rotl = binary(0x77);
export const rotr = binary(0x78);
export const extend8 = unary(0xc0);
export const extend16 = unary(0xc1);
export const not = (a: Value): Code[] => xor(a, -1);

export const toF64 = unary(0xb7);
export const addF64 = binary(0xa0);
export const geF64 = binary(0x66);

export function select(condition: Value, ifTrue: Value, ifFalse: Value): Code[] {
  return [operand(ifTrue), operand(ifFalse), operand(condition), 0x1b];
}

export function swapBytes(value: Value): Code[] {
  return or(rotl(and(value, 0xff00ff00), 8), rotr(and(value, 0x00ff00ff), 8));
}

// An access is to a fixed offset in the linear memory, plus an index if there is one.
const loader =
  (opcode: number) =>
  (offset: number, index: Value = 0): Code[] => [operand(index), opcode, 0, encodeUleb128(offset)];
const storer =
  (opcode: number) =>
  (offset: number, value: Value, index: Value = 0): Code[] => [
    operand(index),
    operand(value),
    opcode,
    0,
    encodeUleb128(offset),
  ];

export const load = loader(0x28);
export const loadF64 = loader(0x2b);
export const load8 = loader(0x2d);
const load16 = loader(0x2f);
export const store = storer(0x36);
export const storeF64 = storer(0x39);
const store8 = storer(0x3a);
const store16 = storer(0x3b);
/** By size in bytes. */
export const LOADS: Record<number, typeof load> = { 1: load8, 2: load16, 4: load };
export const STORES: Record<number, typeof store> = { 1: store8, 2: store16, 4: store };

/** The offset of one element of an array that lies in the linear memory. */
export function offsetOf(array: Readonly<Int32Array> | Float64Array, index = 0): number {
  return array.byteOffset + index * array.BYTES_PER_ELEMENT;
}

/** A local, or a word of the linear memory. */
export interface Variable {
  readonly get: Code[];
  set(value: Value): Code[];
}

export function cell(array: Readonly<Int32Array>, index = 0): Variable {
  const offset = offsetOf(array, index);
  return { get: load(offset), set: (value) => store(offset, value) };
}

/** Hands out a function's parameters, and then its other locals. */
export class Locals {
  count = 0;

  next(): Variable {
    const index = encodeUleb128(this.count++);
    return { get: [0x20, index], set: (value) => [operand(value), 0x21, index] };
  }
}

const NO_RESULT = 0x40;
const END: Code = { close: true };

/** `jump` to a block's label leaves it. */
export function block(label: Label, ...body: Code[]): Code[] {
  return [0x02, NO_RESULT, { open: label }, body, END];
}

/** `jump` to a loop's label repeats it. */
export function loop(label: Label, ...body: Code[]): Code[] {
  return [0x03, NO_RESULT, { open: label }, body, END];
}

export function when(condition: Value, then: readonly Code[], otherwise?: readonly Code[]): Code[] {
  return [
    operand(condition),
    0x04,
    NO_RESULT,
    { open: Symbol() },
    then,
    otherwise ? [0x05, otherwise] : [],
    END,
  ];
}

export function jump(label: Label): Code[] {
  return [0x0c, { depth: label }];
}

export function jumpIf(condition: Value, label: Label): Code[] {
  return [operand(condition), 0x0d, { depth: label }];
}

export function returns(value: Value): Code[] {
  return [operand(value), 0x0f];
}

export function call(functionIndex: number, ...args: Value[]): Code[] {
  return [args.map(operand), 0x10, encodeUleb128(functionIndex)];
}

/** Calls a function of the table that takes one value and returns one. */
export function callTable(index: Value, argument: Value): Code[] {
  return [operand(argument), operand(index), 0x11, 1, 0];
}

/** Runs the case that `index` picks, or none if it is too big. A case falls into the next, and may jump to a later one. */
export function cases(index: Value, all: readonly { label: Label; code: Code }[]): Code[] {
  const none = Symbol();
  const labels = [...all.map(({ label }) => label), none];
  return [
    labels.toReversed().map((label) => [0x02, NO_RESULT, { open: label }]),
    [operand(index), 0x0e, encodeUleb128(all.length), labels.map((label) => ({ depth: label }))],
    all.map(({ code }) => [END, code]),
    END,
  ];
}

/** Code with its length in front, as sections and function bodies have. */
export function sized(...body: Code[]): Code {
  return { sized: body };
}

/** A length is given this many bytes, padded, so that it can be filled in afterwards. */
const LENGTH_BYTES = 4;

class Encoder {
  bytes = new Uint8Array(1 << 16);
  length = 0;
  private readonly labels: Label[] = [];

  add(items: readonly Code[]): void {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item === 'number') this.byte(item);
      else if (isList(item)) this.add(item);
      else this.mark(item);
    }
  }

  private byte(value: number): void {
    if (this.length === this.bytes.length) {
      const bytes = new Uint8Array(2 * this.length);
      bytes.set(this.bytes);
      this.bytes = bytes;
    }
    this.bytes[this.length++] = value;
  }

  private mark(item: Exclude<Code, number | readonly Code[]>): void {
    const { labels } = this;
    if ('open' in item) {
      labels.push(item.open);
    } else if ('close' in item) {
      labels.pop();
      this.byte(0x0b);
    } else if ('depth' in item) {
      const position = labels.lastIndexOf(item.depth);
      if (position < 0) throw new Error('A jump to a label that does not enclose it');
      this.add(encodeUleb128(labels.length - 1 - position));
    } else {
      const start = this.length;
      for (let index = 0; index < LENGTH_BYTES; index++) this.byte(0);
      this.add(item.sized);
      const size = this.length - start - LENGTH_BYTES;
      for (let index = 0; index < LENGTH_BYTES; index++) {
        this.bytes[start + index] = ((size >> (7 * index)) & 0x7f) | (index < LENGTH_BYTES - 1 ? 0x80 : 0);
      }
    }
  }
}

const encoder = new Encoder();

/** The bytes are good until the next call. */
export function encode(code: readonly Code[]): Uint8Array<ArrayBuffer> {
  encoder.length = 0;
  encoder.add(code);
  return encoder.bytes.subarray(0, encoder.length);
}

const isList = Array.isArray as (code: Code) => code is readonly Code[];
