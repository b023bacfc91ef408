/** Addresses, loads, stores and block copies. ARMv6-M faults on an unaligned access, so those go in pieces. */
import type { Instruction } from '../../ir/model';
import { bitsOf, memberOf, type Type } from '../../ir/types';
import { Unsupported } from '../unsupported';
import type { Builder } from '../words/builder';
import { isConstant, isLeaf, type Node, type Words } from '../words/graph';
import { type Context, partsOf, wordCount, wordsFor, zeroWords } from './context';
import { extend, resize, truncate } from './integers';
import { pack, unpack } from './vectors';

/** Beyond this many accesses, a copy or fill is left to the library. */
const MAX_INLINE_ACCESSES = 12;

export interface Place {
  address: Node;
  align: number;
  volatile?: boolean;
}

/** The widest accesses that cover `bytes` from `start` on. */
function pieces(bytes: number, align: number, start = 0): { offset: number; size: number }[] {
  const list = [];
  for (let offset = 0; offset < bytes;) {
    const size = [4, 2, 1].find(
      (each) =>
        each <= align && each <= bytes - offset && (start + offset) % each === 0 && offset % each === 0,
    )!;
    list.push({ offset, size });
    offset += size;
  }
  return list;
}

export function load(build: Builder, type: Type, { address, align, volatile }: Place): Words {
  return partsOf(type).flatMap((part) => {
    const bits = bitsOf(part.type);
    const words = zeroWords(build, wordsFor(bits));
    for (const { offset, size } of pieces(Math.ceil(bits / 8), align, part.offset)) {
      const piece = build.load(build.add(address, part.offset + offset), size, volatile);
      words[offset >> 2] = build.or(words[offset >> 2], build.shl(piece, (offset & 3) * 8));
    }
    return unpack(build, part.type, truncate(build, words, bits));
  });
}

export function store(build: Builder, type: Type, value: Words, { address, align }: Place): void {
  let end = 0;
  for (const part of partsOf(type)) {
    const bits = bitsOf(part.type);
    const packed = pack(build, part.type, value.slice(end, (end += wordCount(part.type))));
    const words = bits % 8 === 0 ? packed : extend(build, packed, bits, false);
    for (const { offset, size } of pieces(Math.ceil(bits / 8), align, part.offset)) {
      build.store(
        build.add(address, part.offset + offset),
        size,
        build.lshr(words[offset >> 2], (offset & 3) * 8),
      );
    }
  }
}

/** Volatile memory may be registers, which must get accesses of their own width, however many that takes. */
function inlinePieces(
  length: Node,
  align: number,
  volatile?: boolean,
): ReturnType<typeof pieces> | undefined {
  const max = MAX_INLINE_ACCESSES * (volatile ? 8 : 1);
  if (!isConstant(length) || length.value >>> 0 > max * 4) return undefined;
  const list = pieces(length.value, align);
  return list.length <= max ? list : undefined;
}

export function copyBlock(build: Builder, to: Place, from: Place, length: Node, mayOverlap = false): void {
  const list = inlinePieces(length, Math.min(to.align, from.align), to.volatile);
  if (!list || (mayOverlap && list.length > 4)) {
    build.libraryCall(mayOverlap ? 'memmove' : 'memcpy', [to.address, from.address, length], 0, true);
    return;
  }
  for (const group of mayOverlap ? [list] : list.map((piece) => [piece])) {
    const words = group.map(({ offset, size }) =>
      build.load(build.add(from.address, offset), size, to.volatile),
    );
    group.forEach(({ offset, size }, index) =>
      build.store(build.add(to.address, offset), size, words[index]),
    );
  }
}

export function fillBlock(build: Builder, to: Place, byte: Node, length: Node): void {
  const list = inlinePieces(length, to.align, to.volatile);
  if (!list) {
    build.libraryCall('memset', [to.address, byte, length], 0, true);
    return;
  }
  const word = build.mul(build.and(byte, 0xff), 0x01010101);
  for (const { offset, size } of list)
    build.store(build.add(to.address, offset), size, size === 1 ? byte : word);
}

/** `getelementptr`. */
export function elementAddress(context: Context, { operands, subject, type: result }: Instruction): Node {
  if (result.kind === 'vector') throw new Unsupported('A vector of addresses cannot be compiled.');
  const { build } = context;
  const [[base], ...indices] = operands.map((operand) =>
    resize(build, context.words(operand), bitsOf(operand.type), 32, true),
  );
  let type = subject!;
  let fixed = 0;
  const varying: Node[] = [];
  indices.forEach(([index], depth) => {
    if (depth > 0 && type.kind === 'struct') {
      fixed += type.offsets[index.value];
      type = type.fields[index.value];
      return;
    }
    if (depth > 0) type = memberOf(type, 0).type;
    if (isConstant(index)) fixed += Math.imul(index.value, type.size);
    else varying.push(build.mul(index, type.size));
  });
  // The constant goes where it costs nothing: into an address known at link time, or else last, for the access to add.
  if (isLeaf(base) && base.op !== 'argument') return varying.reduce(build.add, build.add(base, fixed));
  return build.add(varying.reduce(build.add, base), fixed);
}

/** The linker gives the distance from the thread pointer, but only to a word of data, not to a pooled literal. */
export function threadLocalAddress({ build, names }: Context, symbol: string): Node {
  const [word, after] = [names.newLabel(), names.newLabel()];
  const print = ([to]: string[]): string =>
    `.keep; ldr ${to}, ${word}; b ${after}; .p2align 2; ${word}: .word ${symbol}(tpoff); .endkeep; ${after}:`;
  return build.add(build.libraryCall('__aeabi_read_tp', [], 1)[0], build.instruction(print, [], 1)[0]);
}
