// Finds the row of the instruction table that fits an instruction, and fills in its bits.

import { adviceForUnknown } from './advice';
import type { Assembly } from './assembly';
import { type Names, type Operands, parseOperands, PC } from './operands';
import { Mistake } from './problems';
import type { Scanner } from './scanner';
import { type Site, type Slot, slotFor } from './slots';
import { DIVIDED, type Row, UNIFIED } from './table';

interface Form {
  shape: string;
  example: string;
  size: number;
  opcode: number;
  slots: Slot[];
  /** For each slot, the bits of the instruction that hold it, lowest first. */
  positions: number[][];
}

interface Mnemonic {
  name: string;
  size: number;
  names: Names;
  forms: Form[];
}

export interface Instruction extends Operands {
  mnemonic: Mnemonic;
}

/** Left out when a message lists the forms of an instruction. */
const RARE_FORM = /lsl|lsr|asr|ror|\[(sp|pc)\]|sp, sp|rd, rd|rm, rd/;
const OPERAND = /\{.*\}|[^\s,[\]!]+/g;

function compile([, syntax, encoding]: Row): Form {
  const bits = [...encoding].reverse();
  const positionsOf = (field?: string): number[] => bits.flatMap((bit, i) => (bit === field ? [i] : []));
  const texts: string[] = syntax.match(OPERAND) ?? [];
  const slots = texts.map((text, i) =>
    slotFor(
      text,
      (field) => positionsOf(field).length,
      texts.indexOf(text) < i ? texts.indexOf(text) : undefined,
    ),
  );
  const spell = (part: 'shape' | 'example'): string => {
    let i = 0;
    return syntax.replace(OPERAND, () => slots[i++][part]);
  };
  return {
    shape: spell('shape').replaceAll(' ', ''),
    example: spell('example'),
    size: bits.length / 8,
    opcode: positionsOf('1').reduce((sum, position) => sum | (1 << position), 0),
    slots,
    positions: slots.map((slot) => positionsOf(slot.field)),
  };
}

function index(rows: Row[]): Map<string, Mnemonic> {
  const mnemonics = new Map<string, Mnemonic>();
  for (const row of rows) {
    const form = compile(row);
    for (const name of row[0].split(' ')) {
      const forms = [...(mnemonics.get(name)?.forms ?? []), form];
      const takesWords = forms.some(({ shape }) => /^w|^r,w/.test(shape));
      const names = row[1] === '<i>' ? 'symbols' : takesWords ? 'registers or words' : 'registers or symbols';
      mnemonics.set(name, { name, size: form.size, names, forms });
    }
  }
  return mnemonics;
}

const unified = index(UNIFIED);
const divided = index([
  ...DIVIDED,
  ...UNIFIED.filter(([name]) => /^[a-z]{3}s$/.test(name)).map(([name, ...rest]): Row => [
    name.slice(0, -1),
    ...rest,
  ]),
  ...UNIFIED,
]);

export function parseInstruction(word: string, scanner: Scanner, assembly: Assembly): Instruction {
  const at = scanner.position - word.length;
  const mnemonic = findMnemonic(word.toLowerCase(), assembly.unified ? unified : divided, at);
  const { shape, operands } = parseOperands(scanner, assembly, mnemonic.names);
  scanner.expectEnd();
  return { mnemonic, shape, operands };
}

function findMnemonic(name: string, mnemonics: Map<string, Mnemonic>, at: number): Mnemonic {
  const exact = mnemonics.get(name);
  if (exact) return exact;
  const [, base, width] = /^(.*?)(\.[nw])?$/s.exec(name)!;
  const mnemonic = mnemonics.get(base);
  if (mnemonic?.size === (width === '.w' ? 4 : 2)) return mnemonic;
  if (mnemonic) {
    throw new Mistake(
      `The Cortex-M0+ has '${base}' only in ${mnemonic.size * 8} bits. Leave out '${width}'.`,
      at,
    );
  }
  throw new Mistake(
    mnemonics.has(`${base}s`) && divided.has(base) ? needsFlags(base) : adviceForUnknown(base),
    at,
  );
}

function needsFlags(name: string): string {
  return `On the Cortex-M0+ this form of '${name}' always sets the flags. Write '${name}s'.`;
}

/** An instruction that layout adds, whose one operand comes from the site. */
export function branchInstruction(name: string): Instruction {
  return { mnemonic: unified.get(name)!, shape: '#', operands: [{ at: 0, register: 0, value: 0n }] };
}

/** Whether execution never goes on to the next instruction. */
export function endsFlow({ mnemonic: { name }, operands: [first] }: Instruction): boolean {
  if (name === 'pop') return first?.register >= 1 << PC;
  if (name === 'mov' || name === 'add') return first?.register === PC;
  return name === 'b' || name === 'bal' || name === 'bx';
}

/** A 32-bit instruction has its first halfword in the upper half. */
export function encode(instruction: Instruction, site: Site): number {
  const bits = tryForms(instruction.mnemonic, instruction, site);
  if (bits === undefined) throw diagnose(instruction, site);
  return bits;
}

function tryForms({ forms }: Mnemonic, { shape, operands }: Operands, site: Site): number | undefined {
  nextForm: for (const form of forms) {
    if (form.shape !== shape) continue;
    let bits = form.opcode;
    for (let i = 0; i < operands.length; i++) {
      const value = form.slots[i].fit(operands[i], site, operands);
      if (value === undefined) continue nextForm;
      const positions = form.positions[i];
      // A register that fills two fields has six positions.
      const width = form.slots[i].shape === 'r' && positions.length === 6 ? 3 : positions.length;
      for (let bit = 0; bit < positions.length; bit++)
        bits |= ((value >> (bit % width)) & 1) << positions[bit];
    }
    return bits;
  }
  return undefined;
}

function diagnose(instruction: Instruction, site: Site): Mistake {
  const { mnemonic, shape, operands } = instruction;
  const flagSetting = unified.get(`${mnemonic.name}s`);
  const related = flagSetting && divided.get(mnemonic.name)!.forms.length > mnemonic.forms.length;
  if (related && tryForms(flagSetting, instruction, site) !== undefined)
    return new Mistake(needsFlags(mnemonic.name));

  let nearest: { distance: number; slot: Slot; index: number } | undefined;
  for (const form of [...mnemonic.forms, ...(related ? flagSetting.forms : [])]) {
    if (form.shape !== shape) continue;
    const mismatches = form.slots.filter((slot, i) => slot.fit(operands[i], site, operands) === undefined);
    const distance = mismatches.reduce((sum, slot) => sum + slot.weight, 0);
    if (nearest && distance >= nearest.distance) continue;
    const index = form.slots.findIndex((slot, i) => slot.fit(operands[i], site, operands) === undefined);
    nearest = { distance, slot: form.slots[index], index };
  }
  if (nearest) {
    const operand = operands[nearest.index];
    return new Mistake(`'${mnemonic.name}' ${nearest.slot.explain(operand, site, operands)}`, operand.at);
  }
  const common = mnemonic.forms.filter(({ example }) => !RARE_FORM.test(example));
  const examples = new Set(common.map(({ example }) => `'${`${mnemonic.name} ${example}`.trim()}'`));
  return new Mistake(
    `The Cortex-M0+ has no '${mnemonic.name}' with these operands. It has ${[...examples].join(', ')}.`,
    operands[0]?.at,
  );
}
