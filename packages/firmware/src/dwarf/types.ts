/** C's types, as far as it takes to show a value. */
import { At, type Entry, Tag } from './entries';
import { orNothing, Reader } from './reader';

export type CType = { name: string; size: number } & (
  | { kind: 'signed' | 'unsigned' | 'char' | 'bool' | 'float' | 'opaque' }
  | { kind: 'pointer'; toText: boolean }
  | { kind: 'enum'; names: Map<number, string> }
  | { kind: 'array'; element: CType; count: number }
  | { kind: 'struct'; members: Member[] }
);

export interface Member {
  name: string;
  type: CType;
  offset: number;
  /** For a bit field: its place from `offset`, lowest bit first. */
  bits?: { first: number; count: number };
}

const ENCODINGS: Record<number, 'bool' | 'float' | 'signed'> = {
  2: 'bool',
  4: 'float',
  5: 'signed',
  6: 'signed',
};
const QUALIFIERS = {
  [Tag.CONST]: 'const',
  [Tag.VOLATILE]: 'volatile',
  [Tag.ATOMIC]: '_Atomic',
  [Tag.RESTRICT]: 'restrict',
};
const KEYWORDS = {
  [Tag.STRUCTURE]: 'struct',
  [Tag.CLASS]: 'class',
  [Tag.UNION]: 'union',
  [Tag.ENUMERATION]: 'enum',
};
const POINTERS = [Tag.POINTER, Tag.REFERENCE, Tag.RVALUE_REFERENCE];
const MAX_DEPTH = 40;

const known = new WeakMap<Entry, CType>();

export function typeOf(entry: Entry | undefined, depth = 0): CType {
  if (!entry || depth > MAX_DEPTH) return { kind: 'opaque', name: 'void', size: 0 };
  if (!known.has(entry)) known.set(entry, describe(entry, depth + 1));
  return known.get(entry)!;
}

function describe(entry: Entry, depth: number): CType {
  const { tag, children } = entry;
  const name = nameOf(entry, depth);
  const size = entry.number(At.BYTE_SIZE) ?? 0;
  if (tag === Tag.TYPEDEF || tag in QUALIFIERS) return { ...typeOf(entry.type, depth), name };
  if (POINTERS.includes(tag))
    return { kind: 'pointer', name, size: 4, toText: /\bchar( const| volatile)* \*$/.test(name) };
  if (tag === Tag.BASE) {
    const kind = name === 'char' ? 'char' : (ENCODINGS[entry.number(At.ENCODING) ?? 0] ?? 'unsigned');
    return { kind: [1, 2, 4, 8].includes(size) ? kind : 'opaque', name, size };
  }
  if (tag === Tag.ENUMERATION) {
    const names = new Map(children.map((each) => [each.number(At.CONST_VALUE) ?? NaN, each.name ?? '']));
    return { kind: 'enum', name, size: size || typeOf(entry.type, depth).size, names };
  }
  if (tag === Tag.ARRAY) {
    const innermost = typeOf(entry.type, depth);
    return counts(entry).reduceRight<CType>((element, count, index, all) => {
      const name = innermost.name + brackets(all.slice(index));
      return { kind: 'array', name, size: count * element.size, element, count };
    }, innermost);
  }
  if (!(tag in KEYWORDS) || size === 0) return { kind: 'opaque', name, size };
  const members = children
    .filter((each) => [Tag.MEMBER, Tag.INHERITANCE].includes(each.tag) && !each.number(At.DECLARATION))
    .map((each) => memberOf(each, depth));
  return { kind: 'struct', name, size, members };
}

function memberOf(entry: Entry, depth: number): Member {
  const type = typeOf(entry.type, depth);
  const location = entry.attributes.get(At.MEMBER_LOCATION);
  // DWARF 2 has an expression here: DW_OP_plus_uconst and the offset.
  const offset =
    (location instanceof Uint8Array
      ? orNothing(() => new Reader(location, 1).uleb())
      : entry.number(At.MEMBER_LOCATION)) ?? 0;
  const name = entry.name ?? `(${type.name})`;
  const count = entry.number(At.BIT_SIZE);
  if (count === undefined) return { name, type, offset };
  const storageBits = 8 * (entry.number(At.BYTE_SIZE) ?? type.size);
  const first =
    entry.number(At.DATA_BIT_OFFSET) ?? 8 * offset + storageBits - count - (entry.number(At.BIT_OFFSET) ?? 0);
  return { name, type, offset: first >> 3, bits: { first: first & 7, count: Math.min(count, 64) } };
}

function counts({ children }: Entry): number[] {
  return children
    .filter(({ tag }) => tag === Tag.SUBRANGE)
    .map((each) => each.number(At.COUNT) ?? ((each.number(At.UPPER_BOUND) ?? -1) + 1) >>> 0);
}

function brackets(counts: number[]): string {
  return counts.map((count) => `[${count || ''}]`).join('');
}

function nameOf(entry: Entry | undefined, depth: number): string {
  if (!entry || depth > MAX_DEPTH) return 'void';
  const { tag, name } = entry;
  const inner = (): string => nameOf(entry.type, depth + 1);
  if (tag in KEYWORDS) return name ? `${KEYWORDS[tag]} ${name}` : KEYWORDS[tag];
  if (tag === Tag.SUBROUTINE_TYPE) return 'function';
  if (tag === Tag.ARRAY) return inner() + brackets(counts(entry));
  if (POINTERS.includes(tag)) return `${inner()} ${tag === Tag.POINTER ? '*' : '&'}`;
  if (!(tag in QUALIFIERS)) return name === '_Bool' ? 'bool' : (name ?? 'void');
  const [qualifier, rest] = [QUALIFIERS[tag], inner()];
  // GCC qualifies both an array and its elements.
  if (rest.endsWith('*')) return `${rest} ${qualifier}`;
  return rest.includes(`${qualifier} `) ? rest : `${qualifier} ${rest}`;
}
