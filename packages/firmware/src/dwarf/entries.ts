/** The tree of debugging entries (DWARF 5, section 7.5), with only the attributes that are used here. */
import { textAt } from '../image';
import { eachUnit, type Encoding, Form, type FormValue, orNothing, Reader, type Sections } from './reader';

// prettier-ignore
export const Tag = {
  ARRAY: 0x01, CLASS: 0x02, ENUMERATION: 0x04, MEMBER: 0x0d, POINTER: 0x0f, REFERENCE: 0x10, STRUCTURE: 0x13,
  SUBROUTINE_TYPE: 0x15, TYPEDEF: 0x16, UNION: 0x17, INHERITANCE: 0x1c, INLINED: 0x1d, SUBRANGE: 0x21, BASE: 0x24,
  CONST: 0x26, ENUMERATOR: 0x28, SUBPROGRAM: 0x2e, VARIABLE: 0x34, VOLATILE: 0x35, RESTRICT: 0x37,
  RVALUE_REFERENCE: 0x42, ATOMIC: 0x47,
};
// prettier-ignore
export const At = {
  LOCATION: 0x02, NAME: 0x03, BYTE_SIZE: 0x0b, BIT_OFFSET: 0x0c, BIT_SIZE: 0x0d, STMT_LIST: 0x10, LOW_PC: 0x11,
  HIGH_PC: 0x12, CONST_VALUE: 0x1c, UPPER_BOUND: 0x2f, ABSTRACT_ORIGIN: 0x31, COUNT: 0x37, MEMBER_LOCATION: 0x38,
  DECL_FILE: 0x3a, DECLARATION: 0x3c, ENCODING: 0x3e, SPECIFICATION: 0x47, TYPE: 0x49, RANGES: 0x55,
  CALL_FILE: 0x58, CALL_LINE: 0x59, DATA_BIT_OFFSET: 0x6b,
};
const TABLE_BASES = { str_offsets: 0x72, addr: 0x73, rnglists: 0x74 };
const KEPT = new Set([...Object.values(At), ...Object.values(TABLE_BASES)]);
const RLE = { END: 0, BASE_INDEX: 1, INDEX_INDEX: 2, INDEX_LENGTH: 3, OFFSET_PAIR: 4, BASE: 5, START_END: 6 };
const OP = { ADDR: 0x03, ADDRX: 0xa1 };
const MAX_ORIGINS = 8;
const MAX_DEPTH = 200;

interface Unit extends Encoding {
  root?: Entry;
  /** Of the whole section, by offset. */
  entries: Map<number, Entry>;
}

interface Abbreviation {
  tag: number;
  hasChildren: boolean;
  specs: { name: number; form: number; constant: number }[];
}

export class Entry {
  readonly children: Entry[] = [];
  readonly attributes = new Map<number, FormValue>();
  /** Whether its high PC is an address, and not a length. */
  endsAtAddress = false;

  constructor(
    readonly tag: number,
    readonly unit: Unit,
  ) {}

  get name(): string | undefined {
    const name = this.holder(At.NAME)?.value(At.NAME);
    return typeof name === 'string' ? name : undefined;
  }

  get type(): Entry | undefined {
    return this.holder(At.TYPE)?.follow(At.TYPE);
  }

  /** Where a variable is, if that is one fixed address. */
  get address(): number | undefined {
    const location = this.attributes.get(At.LOCATION);
    if (!(location instanceof Uint8Array)) return undefined;
    return orNothing(() => {
      const reader = new Reader(location);
      const op = reader.u8();
      const address = op === OP.ADDR ? reader.unsigned(4) : this.inTable('addr', reader.uleb());
      return (op === OP.ADDR || op === OP.ADDRX) && reader.done ? address : undefined;
    });
  }

  /** The addresses of its code: pairs of a start and an end. */
  get ranges(): [number, number][] {
    const [low, high, list] = [At.LOW_PC, At.HIGH_PC, At.RANGES].map((name) => this.number(name));
    if (list !== undefined) return orNothing(() => this.rangeList(list)) ?? [];
    return low === undefined || high === undefined ? [] : [[low, this.endsAtAddress ? high : low + high]];
  }

  number(name: number): number | undefined {
    const value = this.value(name);
    return typeof value === 'number' ? value : undefined;
  }

  /** This entry, or else the declaration or the abstract instance that it completes. */
  holder(name: number, depth = 0): Entry | undefined {
    if (this.attributes.has(name)) return this;
    const origin = this.follow(At.ABSTRACT_ORIGIN) ?? this.follow(At.SPECIFICATION);
    return depth < MAX_ORIGINS ? origin?.holder(name, depth + 1) : undefined;
  }

  private follow(name: number): Entry | undefined {
    return this.unit.entries.get(this.number(name) ?? -1);
  }

  private value(name: number): FormValue | undefined {
    const value = this.attributes.get(name);
    if (typeof value !== 'object' || value instanceof Uint8Array) return value;
    return orNothing(() => {
      const word = this.inTable(value.table, value.index);
      if (value.table === 'str_offsets') return textAt(this.unit.sections('str'), word);
      return value.table === 'addr' ? word : this.base('rnglists') + word;
    });
  }

  private base(table: keyof typeof TABLE_BASES): number {
    return Number(this.unit.root?.attributes.get(TABLE_BASES[table])) || 0;
  }

  private inTable(table: keyof typeof TABLE_BASES, index: number): number {
    return new Reader(this.unit.sections(table), this.base(table) + 4 * index).unsigned(4);
  }

  private rangeList(offset: number): [number, number][] {
    const { sections, version, root } = this.unit;
    const reader = new Reader(sections(version < 5 ? 'ranges' : 'rnglists'), offset);
    const word = (): number => reader.unsigned(4);
    const indexed = (): number => this.inTable('addr', reader.uleb());
    const ranges: [number, number][] = [];
    let base = root?.number(At.LOW_PC) ?? 0;
    while (version < 5) {
      const [start, end] = [word(), word()];
      if (start === 0 && end === 0) return ranges;
      if (start === 0xffffffff) base = end;
      else ranges.push([base + start, base + end]);
    }
    for (let kind; (kind = reader.u8()) !== RLE.END;) {
      if (kind === RLE.BASE_INDEX) base = indexed();
      else if (kind === RLE.BASE) base = word();
      else if (kind === RLE.INDEX_INDEX) ranges.push([indexed(), indexed()]);
      else if (kind === RLE.START_END) ranges.push([word(), word()]);
      else if (kind === RLE.OFFSET_PAIR) ranges.push([base + reader.uleb(), base + reader.uleb()]);
      else {
        const start = kind === RLE.INDEX_LENGTH ? indexed() : word();
        ranges.push([start, start + reader.uleb()]);
      }
    }
    return ranges;
  }
}

/** The root of each compile unit. */
export function readEntries(sections: Sections): Entry[] {
  const roots: Entry[] = [];
  const entries = new Map<number, Entry>();
  eachUnit(sections('info'), (reader, offset) => {
    const version = reader.unsigned(2);
    if (version < 2 || version > 5) return;
    const [kind] = version === 5 ? reader.bytes(2) : [1];
    const abbreviations = readAbbreviations(new Reader(sections('abbrev'), reader.unsigned(4)));
    if (version < 5) reader.u8();
    // Full and partial units have no more header.
    if (kind !== 1 && kind !== 3) return;
    const unit: Unit = { sections, version, offset, entries };
    const parents: Entry[] = [];
    while (!reader.done && parents.length < MAX_DEPTH) {
      const at = reader.at;
      const code = reader.uleb();
      if (code === 0) {
        parents.pop();
        continue;
      }
      const abbreviation = abbreviations.get(code);
      if (!abbreviation) return;
      const entry = readEntry(reader, abbreviation, unit);
      entries.set(at, entry);
      if (unit.root) parents.at(-1)?.children.push(entry);
      else roots.push((unit.root = entry));
      if (abbreviation.hasChildren) parents.push(entry);
    }
  });
  return roots;
}

function readEntry(reader: Reader, { tag, specs }: Abbreviation, unit: Unit): Entry {
  const entry = new Entry(tag, unit);
  for (const spec of specs) {
    const form = spec.form === Form.INDIRECT ? reader.uleb() : spec.form;
    const value = form === Form.IMPLICIT_CONST ? spec.constant : reader.form(form, unit);
    if (KEPT.has(spec.name)) entry.attributes.set(spec.name, value);
    if (spec.name === At.HIGH_PC) entry.endsAtAddress = form === Form.ADDR || typeof value === 'object';
  }
  return entry;
}

function readAbbreviations(reader: Reader): Map<number, Abbreviation> {
  const abbreviations = new Map<number, Abbreviation>();
  for (let code; (code = reader.uleb());) {
    const abbreviation: Abbreviation = { tag: reader.uleb(), hasChildren: reader.u8() !== 0, specs: [] };
    for (;;) {
      const [name, form] = [reader.uleb(), reader.uleb()];
      if (name === 0) break;
      abbreviation.specs.push({ name, form, constant: form === Form.IMPLICIT_CONST ? reader.sleb() : 0 });
    }
    abbreviations.set(code, abbreviation);
  }
  return abbreviations;
}
