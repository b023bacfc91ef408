// The kinds of operand in the instruction table: what each accepts, and what to say if it does not.

import { callField } from '@pico-playground/isa';
import { RelocationType } from '../elf';
import type { Expression } from './expression';
import { LR, type Operand, PC, registerName, REGISTERS, SP } from './operands';
import { SPECIAL_REGISTERS } from './table';

/** What encoding needs to know about the place of an instruction. */
export interface Site {
  constant(value: Expression, at: number): number;
  /** From the PC to a label; or the addend, if the linker has to finish it with `relocation`. */
  branchOffset(target: Expression, relocation: number, at: number): number;
  /** From the PC, rounded down to a word, to a label. */
  wordOffset(target: Expression, at: number): number;
  literalOffset(): number;
}

export interface Slot {
  /** Its letter in the shape of the operands. */
  shape: string;
  /** The letter of its bits in the encoding. */
  field?: string;
  /** How a form with this slot is shown to users. */
  example: string;
  /** How far off a form is if this slot does not fit; the nearest form explains the mistake. */
  weight: number;
  /** The bits of the field, or undefined. */
  fit(operand: Operand, site: Site, all: Operand[]): number | undefined;
  explain(operand: Operand, site: Site, all: Operand[]): string;
}

/** `earlier` is the index of the operand with the same text, if there is one before. */
export function slotFor(text: string, widthOf: (field: string) => number, earlier?: number): Slot {
  const field = /[a-z]/.exec(text)?.[0] ?? '';
  const width = widthOf(field);
  if (text[0] === 'R') return earlier === undefined ? register(field, width) : sameRegister(field, earlier);
  if (text[0] === 'N') return registerExcept(field, [PC]);
  if (text[0] === 'G') return registerExcept(field, [SP, PC]);
  if (text === '#0') return zero;
  if (text === '#s') return shiftAmount;
  if (text[0] === '#') return immediate(width, Number(text.split('*')[1] ?? 1), text[1] === '-' ? -1 : 1);
  if (text === '{t}') return singleRegisterList;
  if (text[0] === '{') return registerList(text.slice(2, -1));
  if (text[0] === '<') return branchTarget(width);
  if (text[0] === '@') return wordAhead;
  if (text[0] === '=') return literal;
  if (text[0] === '%') return specialRegister;
  return REGISTERS.has(text) ? fixedRegister(text) : fixedWord(text);
}

function register(field: string, width: number): Slot {
  return {
    shape: 'r',
    field,
    example: `r${field}`,
    weight: 3,
    fit: ({ register }) => (width === 4 || register < 8 ? register : undefined),
    explain: ({ register }) =>
      `can only use r0 to r7 here, not ${registerName(register)}. Copy it to or from a low register with mov.`,
  };
}

function sameRegister(field: string, earlier: number): Slot {
  return {
    shape: 'r',
    example: `r${field}`,
    weight: 4,
    fit: ({ register }, _, all) => (register === all[earlier].register ? 0 : undefined),
    explain: (_, __, all) =>
      `overwrites one of its sources, so this must be ${registerName(all[earlier].register)} too. Copy the value there first.`,
  };
}

function registerExcept(field: string, barred: number[]): Slot {
  return {
    ...register(field, 4),
    fit: ({ register }) => (barred.includes(register) ? undefined : register),
    explain: ({ register }) => `cannot use ${registerName(register)}. Go through another register.`,
  };
}

function fixedRegister(name: string): Slot {
  const number = REGISTERS.get(name);
  return {
    shape: 'r',
    example: name,
    weight: 5,
    fit: ({ register }) => (register === number ? 0 : undefined),
    explain: () => `only takes these operands with ${name} here.`,
  };
}

function fixedWord(name: string): Slot {
  return {
    shape: 'w',
    example: name,
    weight: 9,
    fit: ({ word }) => (word === name ? 0 : undefined),
    explain: ({ word }) => `takes '${name}' here on the Cortex-M0+, not '${word}'.`,
  };
}

const specialRegister: Slot = {
  shape: 'w',
  field: 's',
  example: 'primask',
  weight: 2,
  fit: ({ word }) => SPECIAL_REGISTERS.get(word!),
  explain: ({ word }) =>
    `cannot reach '${word}': the Cortex-M0+ has apsr, ipsr, epsr, xpsr, msp, psp, primask and control.`,
};

function numeric(
  slot: Pick<Slot, 'field' | 'example'> & { shape?: string; weight?: number },
  read: (operand: Operand, site: Site) => number,
  fit: (value: number) => number | undefined,
  explain: (value: number) => string,
): Slot {
  return {
    shape: '#',
    weight: 2,
    ...slot,
    fit: (operand, site) => fit(read(operand, site)),
    explain: (operand, site) => explain(read(operand, site)),
  };
}

const readConstant = ({ value, at }: Operand, site: Site): number => site.constant(value!, at);

function scaled(value: number, scale: number, min: number, max: number): number | undefined {
  return value >= min && value <= max && value % scale === 0 ? value / scale : undefined;
}

function immediate(width: number, scale: number, sign: number): Slot {
  const max = (2 ** width - 1) * scale;
  const range = `${scale > 1 ? `a multiple of ${scale}` : 'a number'} from 0 to ${max}`;
  return numeric(
    { field: 'i', example: '#n' },
    readConstant,
    (value) => scaled(value * sign, scale, 0, max),
    (value) => `takes ${range} here, not ${value}. For other values, use a register: ldr rn, =${value}.`,
  );
}

const zero = numeric(
  { example: '#0' },
  readConstant,
  (value) => (value === 0 ? 0 : undefined),
  (value) => `only takes #0 here, not ${value}. Put the value in a register and use subs.`,
);

const shiftAmount = numeric(
  { field: 's', example: '#n' },
  readConstant,
  (value) => scaled(value, 1, 1, 32),
  (value) => `shifts by 1 to 32 bits, not ${value}.`,
);

const BRANCHES: Record<number, { relocation: number; advice: string }> = {
  8: { relocation: RelocationType.THM_JUMP8, advice: "Branch on the opposite condition over a 'b' to it." },
  11: { relocation: RelocationType.THM_JUMP11, advice: "Use 'bl' if lr is saved, or 'ldr' and 'bx'." },
  24: { relocation: RelocationType.THM_CALL, advice: "Load the address with 'ldr' and use 'blx'." },
};

function branchTarget(width: number): Slot {
  const { relocation, advice } = BRANCHES[width];
  const reach = 2 ** width;
  return numeric(
    { field: 'i', example: 'label' },
    ({ value, at }, site) => site.branchOffset(value!, relocation, at),
    (offset) => {
      const halfwords = scaled(offset, 2, -reach, reach - 2);
      return halfwords !== undefined && width === 24 ? callField(halfwords) : halfwords;
    },
    (offset) =>
      offset % 2
        ? "cannot go to an odd address. Put '.balign 2' before the label."
        : `reaches ${reach} bytes back and ${reach - 2} ahead, but the target is ${Math.abs(offset)} bytes away. ${advice}`,
  );
}

const wordAhead = numeric(
  { field: 'i', example: 'label' },
  ({ value, at }, site) => site.wordOffset(value!, at),
  (offset) => scaled(offset, 4, 0, 1020),
  (offset) =>
    offset % 4
      ? "needs a label on a word boundary. Put '.balign 4' before the label."
      : `only reaches labels up to 1020 bytes ahead, and this one is ${offset < 0 ? 'behind' : `${offset} bytes ahead`}. Move it, or get its address with 'ldr rn, =label'.`,
);

const literal = numeric(
  { shape: '=', field: 'i', example: '=value' },
  (_, site) => site.literalOffset(),
  (offset) => scaled(offset, 4, 0, 1020),
  (offset) =>
    `reaches 1020 bytes ahead, but its literal pool is ${offset} bytes away. Put '.ltorg' after a nearer branch or return.`,
);

/** `rule` is `+lr` or `+pc` for a ninth register, or `+base` or `-base` if the first operand must be in or out. */
function registerList(rule: string): Slot {
  const extra = rule === '+lr' ? 1 << LR : rule === '+pc' ? 1 << PC : 0;
  const allowed = (list: number): boolean => (list & ~(0xff | extra)) === 0;
  const baseFits = (list: number, [base]: Operand[]): boolean =>
    !rule.endsWith('base') || Boolean(list & (1 << base.register)) === (rule === '+base');
  return {
    shape: '{',
    field: 'l',
    example: '{registers}',
    weight: 2,
    fit: ({ register: list }, _, all) =>
      allowed(list) && baseFits(list, all) ? (list & 0xff) | (list & extra ? 0x100 : 0) : undefined,
    explain: ({ register: list }) => {
      if (allowed(list)) return "needs '!' after its base register, unless that register is in the list too.";
      return `can only list r0 to r7${extra ? ` and ${rule.slice(1)}` : ''}. Move the others through low registers.`;
    },
  };
}

const singleRegisterList: Slot = {
  shape: '{',
  field: 't',
  example: '{rt}',
  weight: 2,
  fit: ({ register: list }) => (list < 0x100 && (list & (list - 1)) === 0 ? Math.log2(list) : undefined),
  explain: () => "takes r0 to r7, and always advances its base register. Write '!' after the base.",
};
