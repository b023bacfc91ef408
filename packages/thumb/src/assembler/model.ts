// What the first pass leaves behind: symbols, and for each section a list of items whose addresses are still open.

import { Binding, type LineRow, SymbolType, Visibility } from '../elf';
import type { Expression } from './expression';
import type { Instruction } from './instruction';
import type { Statement } from './source';

/** The RP2040 addresses at most 16 MB of flash, so no object needs to be larger. */
export const MAX_BYTES = 16 << 20;

export const TOO_LARGE = 'This file holds far more code and data than fits in an RP2040.';

export class AsmSymbol {
  label?: Label;
  /** From `.set` and its like. */
  value?: Expression;
  common?: { size: number; alignment: number };
  /** Unless declared, a defined symbol is local and an undefined one global. */
  binding?: number;
  type: number = SymbolType.NOTYPE;
  visibility: number = Visibility.DEFAULT;
  size?: { value: Expression; statement: Statement };
  definition?: Statement;

  /** A temporary symbol belongs to this file, and is left out of the object if possible. */
  constructor(
    readonly name: string,
    readonly temporary = name.startsWith('.L'),
  ) {}

  get isLocal(): boolean {
    return (this.binding ?? Binding.LOCAL) === Binding.LOCAL;
  }

  get defined(): boolean {
    return this.definition !== undefined;
  }
}

export class Section {
  items: Item[] = [];
  alignment = 1;
  size = 0;
  /** Some of it was written under `.relax`. */
  relaxed = false;
  /** A run is a stretch of items whose sizes are known at once. Run 0 starts the section. */
  run = 0;
  offsetInRun = 0;

  constructor(
    readonly name: string,
    readonly type: number,
    readonly flags: number,
    readonly entrySize: number,
    readonly group?: { signature: string; comdat: boolean },
  ) {}
}

interface Placed {
  statement: Statement;
  address: number;
  size: number;
  /** Layout may not put a pool after this item. */
  kept: boolean;
}

export interface Label extends Placed {
  kind: 'label';
  section: Section;
  run: number;
  offsetInRun: number;
}

export interface Code extends Placed {
  kind: 'code';
  instruction: Instruction;
  /** A branch that may grow to reach its target. */
  relaxable: boolean;
  /** Of `ldr rd, =value`: where layout put the value. */
  literal?: { pool: Pool; index: number };
}

/** `pattern`, repeated to fill `size`. */
export interface Bytes extends Placed {
  kind: 'bytes';
  pattern: ArrayLike<number>;
  isCode: boolean;
}

interface Datum extends Placed {
  kind: 'datum';
  value: Expression;
  relocation?: number;
}

export interface Align extends Placed {
  kind: 'align';
  alignment: number;
  /** Without one, code is padded with `nop` and data with zeros. */
  pattern?: ArrayLike<number>;
  maxSkip: number;
}

/** Data whose size depends on addresses. */
export interface Computed extends Placed {
  kind: 'space' | 'org' | 'uleb128' | 'sleb128';
  value: Expression;
  fill: number;
}

export interface Pool extends Placed {
  kind: 'pool';
  literals: { value: Expression; statement: Statement }[];
  /** It lies in the path of execution, so it starts with a branch over itself. */
  skipped: boolean;
}

export interface Line extends Placed {
  kind: 'line';
  row: Omit<LineRow, 'address'>;
}

/** The end of a stretch in which no pool may go. */
interface Gap extends Placed {
  kind: 'gap';
}

export type Item = Label | Code | Bytes | Datum | Align | Computed | Pool | Line | Gap;

export function padding(address: number, alignment: number): number {
  return -address & (alignment - 1);
}
