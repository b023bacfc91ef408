import { decodePio, type PioForm, readField } from '@pico-playground/isa';
import * as terms from './vocabulary';
import type { SideSet } from './types';

const COLUMN_WIDTHS = [7, 16, 7, 0];

/** One line of PIO assembly, such as `out x, 1 side 0 [2]`, or `reserved`. Jump targets are numbers. */
export function disassemble(word: number, sideSet?: SideSet): string {
  return join(' ', ...columns(word & 0xffff, sideSet));
}

/** The same in columns, as pioasm prints it. `gpio` is the whole number for a `wait gpio`. */
export function listingLine(word: number, sideSet: SideSet | undefined, gpio?: number): string {
  const padded = columns(word, sideSet, gpio).map((text, i) => text.padEnd(COLUMN_WIDTHS[i]));
  return padded.join('').trimEnd();
}

function columns(word: number, sideSet: SideSet | undefined, gpio?: number): string[] {
  const { form } = decodePio(word);
  if (!form) return ['reserved'];
  const { side, delay } = terms.timingOf(word, sideSet);
  return [
    terms.FORMS[form].text,
    operands(form, word, gpio),
    side === undefined ? '' : `side ${side}`,
    delay ? `[${delay}]` : '',
  ];
}

function operands(form: PioForm, word: number, gpio?: number): string {
  const name = (field: terms.ChoiceField): string => terms.choiceIn(word, field)?.text ?? '';
  const number = (field: terms.Field): number => readField(word, field);
  const [neighbour, rel] = name(terms.IRQ_MODE) === 'rel' ? ['', 'rel'] : [name(terms.IRQ_MODE), ''];
  const entry = `rxfifo[${number(terms.FIFO_INDEXING) ? number(terms.FIFO_INDEX) & 3 : 'y'}]`;
  switch (form) {
    case 'jmp':
      return join(', ', name(terms.JMP_CONDITION), number(terms.JMP_ADDRESS));
    case 'wait': {
      const source = terms.choiceIn(word, terms.WAIT_SOURCE)!;
      const start = `${number(terms.WAIT_POLARITY)} ${source.text}`;
      if (source === terms.WAIT_JMPPIN) return join(' + ', start, number(terms.JMPPIN_OFFSET) || '');
      if (source === terms.WAIT_IRQ)
        return `${join(' ', start, neighbour)}, ${join(' ', number(terms.IRQ_FLAG), rel)}`;
      return `${start}, ${gpio ?? number(terms.PIN_INDEX)}`;
    }
    case 'in':
      return `${name(terms.IN_SOURCE)}, ${decodePio(word).bitCount}`;
    case 'out':
      return `${name(terms.OUT_DESTINATION)}, ${decodePio(word).bitCount}`;
    case 'push':
      return join(' ', name(terms.IF_FULL), name(terms.PUSH_BLOCK));
    case 'pull':
      return join(' ', name(terms.IF_EMPTY), name(terms.PULL_BLOCK));
    case 'mov':
      return `${name(terms.MOV_DESTINATION)}, ${name(terms.MOV_OPERATION)}${name(terms.MOV_SOURCE)}`;
    case 'put':
      return `${entry}, isr`;
    case 'get':
      return `osr, ${entry}`;
    case 'irq':
      return join(' ', neighbour, terms.irqActionOf(word).text, number(terms.IRQ_FLAG), rel);
    case 'set':
      return `${name(terms.SET_DESTINATION)}, ${number(terms.SET_DATA)}`;
    case 'nop':
      return '';
  }
}

/** Joins the parts that are not empty. */
export function join(separator: string, ...parts: (string | number)[]): string {
  return parts.filter((part) => part !== '').join(separator);
}
