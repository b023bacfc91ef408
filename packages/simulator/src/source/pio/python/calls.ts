/** The instruction that a call such as `out(x, 1).side(0)[2]` makes, as far as its text tells (datasheet 3.4). */
import { PIO_FORMS } from '@pico-playground/isa';
import { WHOLE_WORD } from '../source-program';
import { bracketed, evaluate } from './syntax';

const EXEC = 8;
const PIN = 6;
const BLOCK = 0x20;
const NO_BLOCK = 0x01;
const MODIFIERS = 0x60;

/** The names that `asm_pio` gives a function, with MicroPython's values. */
export const OPERANDS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ pins: 0, x: 1, y: 2, null: 3, pindirs: 4, pc: 5, status: 5, isr: 6, osr: 7, exec: EXEC },
    ...{ not_x: 1, x_dec: 2, not_y: 3, y_dec: 4, x_not_y: 5, pin: PIN, not_osre: 7, gpio: 0, irq: 2 },
    ...{ block: BLOCK, noblock: NO_BLOCK, iffull: 0x40, ifempty: 0x40, clear: 0x40, True: 1, False: 0 },
  }),
);

type Operand = number | undefined;
/** A value, and the bits of the word that it goes in. */
type Part = [value: Operand, mask: number];

export interface Call {
  word: number;
  known: number;
  /** For a jump: the tokens that name its label. */
  target?: string[];
  /** Absent if the call has none. */
  side?: { value: Operand };
  delay: Operand;
}

const apply = (value: Operand, change: (value: number) => number): Operand =>
  value === undefined ? undefined : change(value);
const upper = (value: Operand): Part => [apply(value, (code) => code << 5), 0xe0];

function fifoFlags(operands: Operand[]): Part {
  const flags = operands.reduce((all, each) => apply(all, (some) => some | each!), 0);
  if (operands.includes(undefined)) return [undefined, MODIFIERS];
  return [flags! & NO_BLOCK ? flags : flags! | BLOCK, MODIFIERS];
}

function parts(name: string, operands: Operand[]): [base: number, ...parts: Part[]] | undefined {
  const [a, b, c] = operands;
  const isSingle = operands.length === 1;
  switch (name) {
    case 'jmp':
      return [PIO_FORMS.jmp, upper(isSingle ? 0 : a), [undefined, 31]];
    case 'wait': {
      const source = apply(b, (code) => (code === 0 ? 0 : code === PIN ? 0x20 : 0x40));
      return [PIO_FORMS.wait, [apply(a, (level) => level << 7), 0x80], [source, 0x60], [c, 31]];
    }
    case 'in_':
      return [PIO_FORMS.in, upper(a), [b, 31]];
    case 'out':
      return [PIO_FORMS.out, upper(a === EXEC ? 7 : a), [b, 31]];
    case 'push':
      return [PIO_FORMS.push, fifoFlags(operands)];
    case 'pull':
      return [PIO_FORMS.pull, fifoFlags(operands)];
    case 'mov':
      return [PIO_FORMS.mov, upper(a === EXEC ? 4 : a), [b, 31]];
    case 'nop':
      return [PIO_FORMS.nop];
    case 'irq':
      return isSingle ? [PIO_FORMS.irq, [a, 0x7f]] : [PIO_FORMS.irq, [a, MODIFIERS], [b, 31]];
    case 'set':
      // An operand that is too large spills into the destination, as it does on a board.
      return [PIO_FORMS.set, upper(b !== undefined && (b < 0 || b > 31) ? undefined : a), [b, 31]];
    case 'word':
      return [0, [isSingle ? a : undefined, WHOLE_WORD]];
  }
  return undefined;
}

/** Undefined if the statement is no instruction. */
export function readCall(tokens: string[], names: ReadonlyMap<string, number>): Call | undefined {
  if (tokens[1] !== '(') return undefined;
  const { items, end } = bracketed(tokens, 1);
  const operands = items.map((item) => evaluate(item, names));
  const [base, ...fields] = parts(tokens[0], operands) ?? [];
  if (base === undefined) return undefined;
  const call: Call = { word: base, known: WHOLE_WORD, delay: 0 };
  for (const [value, mask] of fields as Part[]) {
    if (value === undefined) call.known &= ~mask;
    else call.word |= value & mask;
  }
  if (tokens[0] === 'jmp') call.target = items.at(-1);
  for (let at = end; at < tokens.length;) {
    const method = tokens[at] === '.' ? tokens[at + 1] : 'delay';
    const suffix = bracketed(tokens, tokens[at] === '.' ? at + 2 : at);
    const value = evaluate(suffix.items[0] ?? [], names);
    if (method === 'side') call.side = { value };
    else call.delay = value;
    at = suffix.end;
  }
  return call;
}
