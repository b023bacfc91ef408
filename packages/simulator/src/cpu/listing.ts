/** A stretch of memory as instructions, with the names and the lines that they come from. */
import { hex } from '@pico-playground/base';
import { type Rp2040 } from '@pico-playground/rp2040';
import { disassemble } from '@pico-playground/thumb';
import { readMemory } from '../source/firmware/call-stack';
import type { ProgramMap } from '../source/firmware/program-map';

export interface ListingRow {
  address: number;
  /** The halfwords, in hex. */
  encoding: string;
  mnemonic: string;
  operands: string;
  comment?: string;
  /** Where a branch goes. */
  target?: number;
  /** The symbol that starts here. */
  symbol?: string;
  /** The user's line, where it differs from the row before. */
  source?: { file: string; line: number; text?: string };
}

const BYTES_BEFORE = 48;
const ROWS = 100;
/** Decoding starts at the function's start, which is sure to be an instruction's, unless that is further back. */
const MAX_LEAD_BYTES = 4096;

export function listingAround(chip: Rp2040, map: ProgramMap, middle: number): ListingRow[] {
  const first = middle - BYTES_BEFORE;
  const start = map.symbolAt(first)?.address ?? first;
  const rows: ListingRow[] = [];
  let lastLine = '';
  for (let address = first - start > MAX_LEAD_BYTES ? first : start; rows.length < ROWS;) {
    const found = rowAt(chip, map, address, middle);
    if (!found && address >= middle) break;
    const frame =
      found && address >= first && !map.isData(address) ? map.ownFrames(address).at(-1) : undefined;
    const line = frame ? `${frame.file}:${frame.line}` : '';
    if (found && address >= first) {
      const symbol = map.symbolAt(address);
      const source =
        frame && line !== lastLine
          ? { file: frame.file, line: frame.line, text: map.sourceLine(frame.file, frame.line)?.trim() }
          : undefined;
      rows.push({
        ...found.row,
        source,
        symbol: symbol && (symbol.address === address || rows.length === 0) ? map.label(address) : undefined,
      });
      lastLine = line;
    }
    address += found?.size ?? 2;
  }
  return rows;
}

/** No row may reach across `boundary`. */
function rowAt(
  chip: Rp2040,
  map: ProgramMap,
  address: number,
  boundary: number,
): { row: ListingRow; size: number } | undefined {
  const [first, second = 0] = [0, 2].map((offset) =>
    address < 0 ? undefined : readMemory(chip, address + offset, 2),
  );
  if (first === undefined) return undefined;
  const digits = (half: number): string => hex(half, 4).slice(2);
  const decoded = map.isData(address) ? undefined : disassemble(address, first, second);
  const fits = address + 2 !== boundary;
  if (!decoded || (decoded.size === 4 && !fits)) {
    const word = map.isData(address) && fits ? readMemory(chip, address, 4) : undefined;
    const row = { address, encoding: '', mnemonic: '.short', operands: hex(first, 4) };
    if (word === undefined) return { row, size: 2 };
    return {
      row: { ...row, mnemonic: '.word', operands: hex(word), comment: describe(chip, map, word) },
      size: 4,
    };
  }
  const { size, mnemonic, operands, target } = decoded;
  const row: ListingRow = {
    address,
    encoding: [first, second]
      .slice(0, size / 2)
      .map(digits)
      .join(' '),
    mnemonic,
    operands,
  };
  const literal = mnemonic === 'ldr' && target !== undefined ? readMemory(chip, target, 4) : undefined;
  if (literal !== undefined) row.comment = `= ${hex(literal)} ${describe(chip, map, literal) ?? ''}`.trim();
  else if (target !== undefined) Object.assign(row, { target, comment: map.label(target) });
  return { row, size };
}

/** The function, variable or register that a word points to. */
export function describe(chip: Rp2040, map: ProgramMap, word: number): string | undefined {
  const label = map.label(word & 1 && map.flowAt(word) ? word - 1 : word);
  const block = label ? undefined : chip.blocks.find(({ base }) => (word - base) >>> 0 < 0x4000);
  const register = block?.registers[(word & 0xfff) >> 2];
  return label ?? (register && `${block.name}.${register.name}`);
}
