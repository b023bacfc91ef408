/** A cursor in one section of DWARF, and the forms that values are stored in (DWARF 5, section 7.5.6). */
import { decodeLeb128 } from '@pico-playground/base';
import { textAt, viewOf } from '../image';

/** By name, without `.debug_`. One that is absent is empty. */
export type Sections = (name: string) => Uint8Array;

/** What it takes to read a unit's values. */
export interface Encoding {
  sections: Sections;
  version: number;
  /** Of the unit in its section. */
  offset: number;
}

/** A value that is in one of the unit's tables, whose place may not have been read yet. */
interface Indexed {
  table: 'str_offsets' | 'addr' | 'rnglists';
  index: number;
}

export type FormValue = number | string | Uint8Array | Indexed;

export const Form = { ADDR: 0x01, INDIRECT: 0x16, IMPLICIT_CONST: 0x21 };

/** Reading past the end throws a RangeError. */
export class Reader {
  private readonly view: DataView;

  constructor(
    private readonly data: Uint8Array,
    public at = 0,
  ) {
    this.view = viewOf(data);
  }

  get done(): boolean {
    return this.at >= this.data.length;
  }

  u8(): number {
    return this.view.getUint8(this.at++);
  }

  unsigned(size: number): number {
    let value = 0;
    for (let scale = 1; size-- > 0; scale *= 256) value += this.u8() * scale;
    return value;
  }

  uleb(): number {
    return decodeLeb128(this);
  }

  sleb(): number {
    return decodeLeb128(this, true);
  }

  string(): string {
    const end = this.data.indexOf(0, this.at);
    if (end < 0) throw new RangeError('A string has no end.');
    const text = new TextDecoder().decode(this.bytes(end - this.at));
    this.at++;
    return text;
  }

  bytes(count: number): Uint8Array {
    if (this.at + count > this.data.length) throw new RangeError('A block runs past its section.');
    return this.data.subarray(this.at, (this.at += count));
  }

  /** A reference comes back as an offset in the section. */
  form(form: number, { sections, offset }: Encoding): FormValue {
    // prettier-ignore
    switch (form) {
      case Form.ADDR: case 0x06: case 0x10: case 0x17: case 0x1c: case 0x1d: case 0x1f20: case 0x1f21:
        return this.unsigned(4);
      case 0x0b: case 0x0c: return this.u8();
      case 0x05: return this.unsigned(2);
      case 0x07: case 0x20: case 0x24: return this.unsigned(8);
      case 0x0d: return this.sleb();
      case 0x0f: case 0x22: case 0x1f01: case 0x1f02: return this.uleb();
      case 0x19: return 1;
      case 0x0a: return this.bytes(this.u8());
      case 0x03: return this.bytes(this.unsigned(2));
      case 0x04: return this.bytes(this.unsigned(4));
      case 0x09: case 0x18: return this.bytes(this.uleb());
      case 0x1e: return this.bytes(16);
      case 0x08: return this.string();
      case 0x0e: return textAt(sections('str'), this.unsigned(4));
      case 0x1f: return textAt(sections('line_str'), this.unsigned(4));
      case 0x11: case 0x12: case 0x13: case 0x14: return offset + this.unsigned(1 << (form - 0x11));
      case 0x15: return offset + this.uleb();
      case 0x1a: return { table: 'str_offsets', index: this.uleb() };
      case 0x25: case 0x26: case 0x27: case 0x28: return { table: 'str_offsets', index: this.unsigned(form - 0x24) };
      case 0x1b: return { table: 'addr', index: this.uleb() };
      case 0x29: case 0x2a: case 0x2b: case 0x2c: return { table: 'addr', index: this.unsigned(form - 0x28) };
      case 0x23: return { table: 'rnglists', index: this.uleb() };
      default: throw new RangeError(`The form ${form} is unknown.`);
    }
  }
}

/** Calls `read` for each unit of a section, just past its length. A damaged unit is left where it failed. */
export function eachUnit(section: Uint8Array, read: (reader: Reader, offset: number) => void): void {
  for (let offset = 0; offset + 4 < section.length;) {
    const end = offset + 4 + new Reader(section, offset).unsigned(4);
    orNothing(() => read(new Reader(section.subarray(0, end), offset + 4), offset));
    offset = end;
  }
}

/** Debugging information that makes no sense is no reason not to run the program. */
export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
