/**
 * What every part of lowering shares.
 *
 * A value is the words of its scalars, one after another. Above a scalar's width its last word may hold
 * anything, except that an `i1` is always 0 or 1.
 */
import type { DebugInfo } from '../../ir/debug-info';
import type { IrFunction, Value } from '../../ir/model';
import { alignUp, isScalar, memberCount, memberOf, type Type } from '../../ir/types';
import type { Names } from '../names';
import { Unsupported } from '../unsupported';
import type { Builder } from '../words/builder';
import type { Node, Words } from '../words/graph';

/** More than the chip has RAM. */
const MAX_FRAME_BYTES = 1 << 24;
const STACK_ALIGN = 8;

export interface Context {
  readonly build: Builder;
  readonly source: IrFunction;
  readonly names: Names;
  readonly debugInfo: DebugInfo;
  /** Where the variable arguments start, from the caller's stack pointer. */
  variadicOffset: number;
  words(value: Value): Words;
}

export function wordsFor(bits: number): number {
  return Math.ceil(bits / 32);
}

export function wordCount(type: Type): number {
  if (isScalar(type)) return wordsFor(type.bits);
  if (type.kind !== 'struct') return type.length * wordCount(type.element);
  return type.fields.reduce((sum, field) => sum + wordCount(field), 0);
}

/** Divides a value into its members. A scalar is its own one member. */
export function splitMembers(type: Type, words: Words): Words[] {
  if (isScalar(type)) return [words];
  let end = 0;
  return Array.from({ length: memberCount(type) }, (_, index) =>
    words.slice(end, (end += wordCount(memberOf(type, index).type))),
  );
}

/** The scalars and vectors that a type is made of, with their byte offsets. */
export function partsOf(type: Type, offset = 0): { type: Type; offset: number }[] {
  if (isScalar(type) || type.kind === 'vector') return [{ type, offset }];
  return Array.from({ length: memberCount(type) }, (_, index) => memberOf(type, index)).flatMap((member) =>
    partsOf(member.type, offset + member.offset),
  );
}

export function zeroWords(build: Builder, count: number): Words {
  return Array<Node>(count).fill(build.constant(0));
}

export function numberWords(build: Builder, value: bigint, bits: number): Words {
  return Array.from({ length: wordsFor(bits) }, (_, index) =>
    build.constant(Number(BigInt.asIntN(32, value >> BigInt(32 * index)))),
  );
}

/** The stack is aligned to 8 bytes. A variable that needs more is given extra room, and its address is rounded up. */
export function roomFor(size: number, align: number): number {
  return size + Math.max(align - STACK_ALIGN, 0);
}

/** The address of a variable that has `room` bytes of the frame from `offset` on. */
export function localAt(build: Builder, offset: number, room: number, align: number): Node {
  const { graph } = build;
  graph.localSize = Math.max(graph.localSize, offset + room);
  if (graph.localSize > MAX_FRAME_BYTES) {
    throw new Unsupported('The local variables of this function are far larger than the RAM.');
  }
  const address = build.frame({ area: 'local', offset });
  return align > STACK_ALIGN ? build.and(build.add(address, align - STACK_ALIGN), -align) : address;
}

/** The address of 8 bytes of the frame, for a library function to read or write. */
export function newScratch(build: Builder): Node {
  return localAt(build, alignUp(build.graph.localSize, STACK_ALIGN), 8, STACK_ALIGN);
}
