/** What DWARF says of a linked program: the line and the inlined calls at each address, and its variables. */
import { RP2040 } from '@pico-playground/devices';
import { At, type Entry, readEntries, Tag } from './entries';
import { type LineRow, type LineTable, readLineTables } from './lines';
import type { Sections } from './reader';
import { type CType, typeOf } from './types';

/** A function, inlined or not, and the line that it has reached. */
export interface SourceFrame {
  function?: string;
  file: string;
  line: number;
  /** Tells apart the inlined copies of a function. */
  scope: number;
}

export interface Variable {
  name: string;
  address: number;
  type: CType;
  file?: string;
}

interface Scope {
  id: number;
  name?: string;
  ranges: [number, number][];
  call: { file: string; line: number };
  inlined: Scope[];
}

/** A linker puts what it has discarded at or near 0, where the RP2040 has only its ROM. */
const MIN_ADDRESS = RP2040.memory.xip.base;

/** The index of the last item that starts at or before an address; -1 if none does. */
export function lastAtOrBefore(items: readonly { address: number }[], address: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].address <= address) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export class DebugInfo {
  /** In address order. */
  readonly rows: LineRow[];
  readonly variables: Variable[] = [];
  private readonly tables: Map<number, LineTable>;
  private readonly functions: { address: number; end: number; scope: Scope }[] = [];
  private scopeCount = 0;

  constructor(sections: Sections) {
    this.tables = readLineTables(sections);
    this.rows = [...this.tables.values()]
      .flatMap(({ sequences }) => sequences.filter(([first]) => first.address >= MIN_ADDRESS))
      .sort(([a], [b]) => a.address - b.address)
      .flatMap((rows) => rows.filter(({ address }) => address < rows.at(-1)!.end));
    for (const root of readEntries(sections)) this.collect(root, undefined);
    this.functions.sort((a, b) => a.address - b.address);
  }

  rowAt(address: number): LineRow | undefined {
    const row = this.rows[lastAtOrBefore(this.rows, address)];
    return row && address < row.end ? row : undefined;
  }

  /** The function that holds an address, and then each that is inlined there. */
  framesAt(address: number, row = this.rowAt(address)): SourceFrame[] {
    if (!row) return [];
    const outermost = this.functions[lastAtOrBefore(this.functions, address)];
    const frames: SourceFrame[] = [];
    let scope = outermost && address < outermost.end ? outermost.scope : undefined;
    for (;;) {
      const inner = scope?.inlined.find(({ ranges }) =>
        ranges.some(([start, end]) => address >= start && address < end),
      );
      const { file, line } = inner?.call ?? row;
      frames.push({ function: scope?.name, file, line, scope: scope?.id ?? 0 });
      if (!inner) return frames;
      scope = inner;
    }
  }

  private collect(entry: Entry, within: Scope | undefined): void {
    if (entry.tag === Tag.VARIABLE) return this.addVariable(entry);
    if (entry.tag === Tag.SUBPROGRAM || entry.tag === Tag.INLINED) {
      const ranges = entry.ranges.filter(([start, end]) => start >= MIN_ADDRESS && start < end);
      const call = { file: this.fileOf(entry, At.CALL_FILE) ?? '', line: entry.number(At.CALL_LINE) ?? 0 };
      const scope: Scope = { id: ++this.scopeCount, name: entry.name, ranges, call, inlined: [] };
      if (entry.tag === Tag.INLINED) within?.inlined.push(scope);
      else for (const [address, end] of ranges) this.functions.push({ address, end, scope });
      within = scope;
    }
    for (const child of entry.children) this.collect(child, within);
  }

  private addVariable(entry: Entry): void {
    const { address, name } = entry;
    if (address === undefined || address < MIN_ADDRESS || !name) return;
    const file = this.fileOf(entry.holder(At.DECL_FILE) ?? entry, At.DECL_FILE);
    this.variables.push({ name, address, type: typeOf(entry.type), file });
  }

  private fileOf(entry: Entry, attribute: number): string | undefined {
    return this.tables.get(entry.unit.root!.number(At.STMT_LIST) ?? -1)?.files[entry.number(attribute) ?? -1];
  }
}
