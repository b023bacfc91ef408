/** The table's rows as masks and fields, for decoding and encoding. */
import { type Op, THUMB_TABLE, type ThumbRow } from './table';

/** Runs of adjacent bits, highest first. */
export type Field = readonly { shift: number; width: number }[];

export interface ThumbEncoding {
  op: Op;
  mnemonic: string;
  operands: string;
  /** One character a bit, highest first, as an assembler writes it. */
  pattern: string;
  /** In bytes. */
  size: number;
  /** The bits that identify it, the bits that the processor ignores, and the usual values of both. */
  mask: number;
  ignored: number;
  fixed: number;
  fields: Record<'d' | 'n' | 'm' | 't' | 'c' | 'l' | 'i', Field>;
  /** What the field `i` holds. */
  immediate: 'unsigned' | 'shift' | 'offset';
  scale: number;
  /** The register that a list's ninth bit stands for. */
  ninthRegister: number;
}

const [LR, PC] = [14, 15];

function compile([op, mnemonic, operands, encoding]: ThumbRow): ThumbEncoding {
  const spaceless = encoding.replaceAll(' ', '');
  const pattern = spaceless.replace(/[()]/g, '');
  const marked = spaceless.replace(/\((\d+)\)/g, (_, digits: string) => '-'.repeat(digits.length));
  const maskOf = (text: string, wanted: string): number =>
    [...text].reduce((mask, bit) => (mask << 1) | Number(wanted.includes(bit)), 0);
  const field = (letters: string): Field =>
    Array.from(pattern.matchAll(new RegExp(`[${letters}]+`, 'g')), ({ 0: run, index }) => ({
      shift: pattern.length - index - run.length,
      width: run.length,
    }));
  return {
    op,
    mnemonic,
    operands,
    pattern,
    size: pattern.length / 8,
    mask: maskOf(marked, '01'),
    ignored: maskOf(marked, '-'),
    fixed: maskOf(pattern, '1'),
    fields: {
      d: field('d'),
      n: field('n'),
      m: field('m'),
      t: field('t'),
      c: field('c'),
      l: field('l'),
      i: field('is'),
    },
    immediate: operands.includes('<i>') ? 'offset' : operands.includes('#s') ? 'shift' : 'unsigned',
    scale: Number(/#i\*(\d)/.exec(operands)?.[1] ?? 1),
    ninthRegister: operands.includes('+pc') ? PC : LR,
  };
}

export const ENCODINGS = THUMB_TABLE.map(compile);

const BY_OP: ThumbEncoding[] = [];
for (const encoding of ENCODINGS) BY_OP[encoding.op] = encoding;

/** Every `Op` has one but `Undefined` and `Wide`. */
export function encodingOf(op: Op): ThumbEncoding {
  return BY_OP[op];
}

export function widthOf(field: Field): number {
  return field.reduce((sum, { width }) => sum + width, 0);
}
