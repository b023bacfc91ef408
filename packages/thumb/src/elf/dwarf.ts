// DWARF 3 line tables (section 6.2), and the least of a compile unit that lets tools find them.

import { ByteWriter } from './byte-writer';
import { type ElfSection, plainSection, type Relocation, RelocationType, SectionType } from './format';

export interface LineRow {
  address: number;
  /** An index into the list of files. */
  file: number;
  line: number;
  column: number;
  isStatement: boolean;
  prologueEnd: boolean;
}

interface LineSequence {
  section: ElfSection;
  rows: LineRow[];
}

const VERSION = 3;
const LINE_BASE = -5;
const LINE_RANGE = 14;
const OPERAND_COUNTS = [0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1];
const OPCODE_BASE = OPERAND_COUNTS.length + 1;
const LNS = { advancePc: 2, advanceLine: 3, setFile: 4, setColumn: 5, negateStmt: 6, setPrologueEnd: 10 };
const LNE = { endSequence: 1, setAddress: 2 };
const TAG_COMPILE_UNIT = 0x11;
const AT = { name: 0x03, stmtList: 0x10, lowPc: 0x11, ranges: 0x55 };
const FORM = { addr: 0x01, data4: 0x06, string: 0x08 };

class DebugWriter extends ByteWriter {
  private readonly relocations: Relocation[] = [];

  address(target: ElfSection, offset: number): this {
    this.relocations.push({ offset: this.length, type: RelocationType.ABS32, target });
    return this.u32(offset);
  }

  /** Writes what `body` writes, after its length. */
  counted(body: () => void): this {
    const start = this.u32(0).length;
    body();
    this.patchU32(start - 4, this.length - start);
    return this;
  }

  section(name: string): ElfSection {
    return { ...plainSection(name, SectionType.PROGBITS, this.finish()), relocations: this.relocations };
  }
}

export function lineSection(files: string[], sequences: LineSequence[]): ElfSection {
  const out = new DebugWriter();
  out.counted(() => {
    out.u16(VERSION).counted(() => {
      out.bytes([1, 1, LINE_BASE, LINE_RANGE, OPCODE_BASE, ...OPERAND_COUNTS]);
      out.u8(0); // No directories: each name holds its own.
      for (const file of files) out.string(file).fill(0, 3);
      out.u8(0);
    });
    for (const sequence of sequences) writeSequence(out, sequence);
  });
  return out.section('.debug_line');
}

function writeSequence(out: DebugWriter, { section, rows }: LineSequence): void {
  let last = { address: rows[0].address, file: 0, line: 1, column: 0, isStatement: true };
  out.bytes([0, 5, LNE.setAddress]).address(section, last.address);
  for (const row of rows) {
    if (row.file !== last.file) out.u8(LNS.setFile).uleb128(row.file + 1);
    if (row.column !== last.column) out.u8(LNS.setColumn).uleb128(row.column);
    if (row.isStatement !== last.isStatement) out.u8(LNS.negateStmt);
    if (row.prologueEnd) out.u8(LNS.setPrologueEnd);
    let lines = row.line - last.line;
    let bytes = row.address - last.address;
    const special = (): number => lines - LINE_BASE + LINE_RANGE * bytes + OPCODE_BASE;
    if (lines < LINE_BASE || lines >= LINE_BASE + LINE_RANGE) {
      out.u8(LNS.advanceLine).sleb128(lines);
      lines = 0;
    }
    if (special() > 255) {
      out.u8(LNS.advancePc).uleb128(bytes);
      bytes = 0;
    }
    out.u8(special());
    last = row;
  }
  out.u8(LNS.advancePc).uleb128(section.bytes.length - last.address);
  out.bytes([0, 1, LNE.endSequence]);
}

/** A compile unit with no children, which says that `lines` covers the code of `sequences`. */
export function compileUnitSections(
  name: string,
  lines: ElfSection,
  sequences: LineSequence[],
): ElfSection[] {
  const rangeList = new DebugWriter();
  for (const { section, rows } of sequences) {
    const end = section.bytes.length;
    if (rows[0].address < end) rangeList.address(section, rows[0].address).address(section, end);
  }
  const ranges = rangeList.fill(0, 8).section('.debug_ranges');

  const abbreviations = new DebugWriter()
    .bytes([1, TAG_COMPILE_UNIT, 0])
    .bytes([AT.name, FORM.string, AT.stmtList, FORM.data4, AT.lowPc, FORM.addr, AT.ranges, FORM.data4])
    .fill(0, 3)
    .section('.debug_abbrev');

  const info = new DebugWriter();
  info.counted(() => {
    info.u16(VERSION).address(abbreviations, 0).u8(4);
    info.u8(1).string(name).address(lines, 0).u32(0).address(ranges, 0);
  });
  return [info.section('.debug_info'), abbreviations, ranges];
}
