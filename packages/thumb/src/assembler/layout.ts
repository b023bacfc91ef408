// Gives every item its address. Branches only ever grow, so that the rounds come to an end.

import { ByteWriter, SectionFlag, SymbolType } from '../elf';
import { checkSize } from './directives/data';
import { evaluate, requireConstant } from './expression';
import {
  type Code,
  type Computed,
  type Item,
  MAX_BYTES,
  padding,
  type Pool,
  type Section,
  TOO_LARGE,
} from './model';
import { placePools } from './pools';
import { Mistake, type Problems } from './problems';

/** Rounds are limited by their cost, counted in items: a small file gets thousands, the largest dozens. */
const MAX_WORK = 30_000_000;
const WORK_PER_ROUND = 500;

/** Called after a round that changed the size of `item`. */
type Charge = (section: Section, item: Item) => void;

export function layOut(sections: Section[], problems: Problems): void {
  let work = 0;
  const charge: Charge = ({ items }, { statement }) => {
    work += items.length + WORK_PER_ROUND;
    if (work > MAX_WORK)
      problems.fatal(statement, 'The size of this never settles: it depends on addresses that it moves.');
  };
  for (const section of sections) layOutSection(section, charge);
  // The size of data may depend on a section that came later.
  for (const section of sections) {
    if (section.items.some(isComputed)) settle(section, charge);
  }
  let total = 0;
  for (const { size, items } of sections) {
    total += size;
    if (total > MAX_BYTES * 2) {
      problems.fatal(items.at(-1)!.statement, TOO_LARGE);
    }
  }
}

function layOutSection(section: Section, charge: Charge): void {
  const { items } = section;
  if (items.length === 0) return;
  do section.items = placePools(items, section.relaxed);
  while (settle(section, charge));

  if (section.items.some((item) => item.kind === 'pool')) section.alignment = Math.max(section.alignment, 4);
  // As GNU as does, round code up to a word if it is aligned to one, and mergeable data to an entry.
  const isCode = section.flags & SectionFlag.EXECINSTR;
  const alignment = isCode ? Math.min(section.alignment, 4) : section.entrySize & -section.entrySize;
  if (alignment > 1 && section.flags & (SectionFlag.EXECINSTR | SectionFlag.MERGE)) {
    const { statement } = items.at(-1)!;
    const size = padding(section.size, alignment);
    section.items.push({
      kind: 'align',
      size,
      alignment,
      maxSkip: Infinity,
      statement,
      address: section.size,
      kept: true,
    });
    section.size += size;
  }
}

function isComputed(item: Item): item is Computed {
  return item.kind === 'space' || item.kind === 'org' || item.kind === 'uleb128' || item.kind === 'sleb128';
}

/** Assigns addresses until no size changes. True if one did, as pools may then be out of reach. */
function settle(section: Section, charge: Charge): boolean {
  for (let round = 0; ; round++) {
    assignAddresses(section);
    let changed: Item | undefined;
    let shift = 0;
    for (const item of section.items) {
      const size = wantedSize(item, section, shift);
      if (size === item.size) continue;
      shift += size - item.size;
      item.size = size;
      changed = item;
    }
    if (!changed) return round > 0 && section.relaxed;
    charge(section, changed);
  }
}

function assignAddresses(section: Section): void {
  let address = 0;
  for (const item of section.items) {
    item.address = address;
    if (item.kind === 'align') {
      const skip = padding(address, item.alignment);
      item.size = skip > item.maxSkip ? 0 : skip;
    } else if (item.kind === 'pool') item.size = firstLiteral(item) - address + item.literals.length * 4;
    address += item.size;
  }
  section.size = address;
}

export function firstLiteral({ address, skipped }: Pool): number {
  const end = skipped ? address + (address & 1) + 2 : address;
  return end + padding(end, 4);
}

/** `shift` is how far the item has moved in this round. */
function wantedSize(item: Item, section: Section, shift: number): number {
  try {
    if (item.kind === 'code' && item.relaxable) return Math.max(item.size, branchSize(item, section));
    if (item.kind === 'org') return computedSize({ ...item, address: item.address + shift }, section);
    if (isComputed(item)) return computedSize(item, section);
  } catch (error) {
    // It may be valid once addresses have settled; if not, it is reported when it is written.
    if (!(error instanceof Mistake)) throw error;
  }
  return item.size;
}

export function isConditional({ instruction }: Code): boolean {
  return instruction.mnemonic.name !== 'b' && instruction.mnemonic.name !== 'bal';
}

/** `b` becomes `bl`. A conditional branch becomes the opposite one over `b`, and then over `bl`. */
function branchSize(branch: Code, section: Section): number {
  const { plus: symbol, minus, offset } = evaluate(branch.instruction.operands[0].value!, 'placed') ?? {};
  if (minus || symbol?.label?.section !== section) return 2;
  // A branch to a function is a tail call, which must leave lr alone.
  if (symbol.type === SymbolType.FUNC || !symbol.isLocal) return 2;
  const distance = symbol.label.address + Number(offset) - (branch.address + 4);
  const within = (bytes: number, reach: number): boolean => bytes >= -reach && bytes < reach;
  if (!isConditional(branch)) return within(distance, 2048) ? 2 : 4;
  if (branch.size === 2) return within(distance, 256) ? 2 : 4;
  return within(distance - 2, 2048) ? 4 : 6;
}

export function computedSize(item: Computed, section: Section): number {
  if (item.kind === 'space') return checkSize(requireConstant(item.value, 'placed'));
  if (item.kind !== 'org') {
    return Math.max(item.size, new ByteWriter()[item.kind](requireConstant(item.value, 'placed')).length);
  }
  const value = evaluate(item.value, 'placed');
  const label = value?.minus ? undefined : value?.plus?.label;
  const target =
    label?.section === section
      ? BigInt(label.address) + value!.offset
      : requireConstant(item.value, 'placed');
  if (target < item.address) {
    throw new Mistake(`'.org' cannot go back: the section already holds ${item.address} bytes.`);
  }
  return checkSize(target - BigInt(item.address));
}
