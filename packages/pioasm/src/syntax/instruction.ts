import { type PioForm, placeField } from '@pico-playground/isa';
import { SourceError } from '../diagnostics';
import * as terms from '../vocabulary';
import type { SourceRange } from '../types';
import type { Cursor } from './cursor';
import { type Expression, parseExpression, parseOptionalValue, parseValue } from './expression';
import { MNEMONICS, type Token } from './lexer';

export interface Instruction {
  kind: 'instruction';
  form: PioForm;
  /** The word, but for the fields that hold expressions. */
  bits: number;
  operands: { field: terms.NumberField; value: Expression }[];
  side?: Expression;
  delay?: Expression;
  range: SourceRange;
}

const FIRST_FORMS = MNEMONICS.map((name) => ({ ...terms.FORMS[name], name }));

export function parseInstruction(cursor: Cursor): Instruction | undefined {
  const first = cursor.peek();
  const form = cursor.choose(FIRST_FORMS);
  if (!form) return undefined;
  cursor.syntax = form.syntax;
  const parser = new OperandParser(cursor, form.name);
  parser[form.name]();

  let side = parseSide(cursor);
  const delay = parseDelay(cursor);
  if (delay) side ??= parseSide(cursor);
  const bits = terms.FORMS[parser.form].base | parser.bits;
  return {
    kind: 'instruction',
    form: parser.form,
    bits,
    operands: parser.operands,
    side,
    delay,
    range: cursor.since(first),
  };
}

function parseSide(cursor: Cursor): Expression | undefined {
  if (!cursor.choose([terms.SIDE])) return undefined;
  cursor.syntax = 'instruction side value [delay]';
  return parseValue(cursor);
}

function parseDelay(cursor: Cursor): Expression | undefined {
  if (!cursor.skip('[')) {
    cursor.note({ kind: 'other', text: 'a [delay]' });
    return undefined;
  }
  const delay = parseExpression(cursor);
  cursor.expect(']');
  return delay;
}

function explainMovSource(found: Token): string | undefined {
  if (found.key === 'rxfifo') return "A FIFO entry can only be moved to 'osr'.";
  if (found.kind !== 'integer') return undefined;
  return found.value === 0 ? "For zero, write 'null'." : "'mov' only copies; 'set' writes a constant.";
}

/** One method a mnemonic. Commas are optional throughout. */
class OperandParser {
  bits = 0;
  readonly operands: Instruction['operands'] = [];

  constructor(
    private readonly cursor: Cursor,
    public form: PioForm,
  ) {}

  nop(): void {}

  jmp(): void {
    if (
      !this.optional(terms.JMP_CONDITION) &&
      this.cursor.peek().key === '!' &&
      this.cursor.peek(1).key === 'pin'
    )
      this.cursor.fail(
        () => 'A state machine can test its jump pin, but only jump when it is high. Swap the two paths.',
      );
    this.cursor.skip(',');
    this.number(terms.JMP_ADDRESS, parseExpression(this.cursor, 'label'));
  }

  wait(): void {
    const polarity = parseOptionalValue(this.cursor);
    if (polarity) this.number(terms.WAIT_POLARITY, polarity);
    else this.bits |= placeField(1, terms.WAIT_POLARITY);

    const source = this.optional(terms.WAIT_SOURCE) ?? this.cursor.fail();
    if (source === terms.WAIT_JMPPIN) {
      if (this.cursor.accept('+')) this.number(terms.JMPPIN_OFFSET);
    } else if (source === terms.WAIT_IRQ) this.flag(() => this.cursor.skip(','));
    else {
      this.cursor.skip(',');
      this.number(source === terms.WAIT_GPIO ? terms.GPIO_NUMBER : terms.PIN_INDEX);
    }
  }

  in(): void {
    this.choiceAndNumber(terms.IN_SOURCE, terms.BIT_COUNT);
  }

  out(): void {
    this.choiceAndNumber(terms.OUT_DESTINATION, terms.BIT_COUNT);
  }

  set(): void {
    this.choiceAndNumber(terms.SET_DESTINATION, terms.SET_DATA);
  }

  push(): void {
    this.transfer(terms.IF_FULL, terms.PUSH_BLOCK);
  }

  pull(): void {
    this.transfer(terms.IF_EMPTY, terms.PULL_BLOCK);
  }

  irq(): void {
    this.flag(() => this.optional(terms.IRQ_ACTION));
  }

  mov(): void {
    const { cursor } = this;
    const destination = cursor.choose(terms.MOV_DESTINATION.choices);
    if (!destination) this.fifoEntry('put');
    cursor.skip(',');
    const operation = cursor.choose(terms.MOV_OPERATION.choices);
    if (!destination) {
      cursor.require([terms.ISR_SOURCE]);
      return;
    }
    const source = cursor.choose(terms.MOV_SOURCE.choices);
    if (source) {
      this.bits |=
        placeField(destination.code, terms.MOV_DESTINATION) | placeField(source.code, terms.MOV_SOURCE);
      this.bits |= placeField(operation?.code ?? 0, terms.MOV_OPERATION);
    } else if (destination === terms.OSR_DESTINATION) this.fifoEntry('get');
    else cursor.fail(explainMovSource);
  }

  private fifoEntry(form: 'put' | 'get'): void {
    const { cursor } = this;
    cursor.require([terms.RXFIFO]);
    this.form = form;
    cursor.syntax = terms.FORMS[form].syntax;
    cursor.expect('[');
    if (!cursor.choose([terms.INDEX_BY_Y])) {
      this.bits |= placeField(terms.INDEX_BY_NUMBER.code, terms.FIFO_INDEXING);
      this.number(terms.FIFO_INDEX);
    }
    cursor.expect(']');
  }

  /** `[prev|next] … flag [rel]`, which `irq` and `wait irq` share. */
  private flag(parseMiddle: () => void): void {
    const neighbour = this.optional(terms.IRQ_MODE, [terms.IRQ_PREV, terms.IRQ_NEXT]);
    parseMiddle();
    this.number(terms.IRQ_FLAG);
    const next = this.cursor.peek();
    if (!neighbour) this.optional(terms.IRQ_MODE, [terms.IRQ_REL]);
    else if (next.key === 'rel')
      throw new SourceError(
        next.range,
        `'rel' cannot be combined with '${neighbour.text}'.`,
        'Remove one of them.',
      );
  }

  private transfer(condition: terms.ChoiceField, block: terms.ChoiceField): void {
    this.optional(condition);
    if (!this.optional(block)) this.bits |= placeField(1, block);
  }

  private choiceAndNumber(choice: terms.ChoiceField, number: terms.NumberField): void {
    if (!this.optional(choice)) this.cursor.fail();
    this.cursor.skip(',');
    this.number(number);
  }

  private optional(field: terms.ChoiceField, choices = field.choices): terms.Choice | undefined {
    const choice = this.cursor.choose(choices);
    if (choice) this.bits |= placeField(choice.code, field);
    return choice;
  }

  private number(field: terms.NumberField, value = parseValue(this.cursor)): void {
    this.operands.push({ field, value });
  }
}
