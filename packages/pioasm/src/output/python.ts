import { hex } from '@pico-playground/base';
import { decodePio, type PioForm, readField } from '@pico-playground/isa';
import { join } from '../disassemble';
import * as terms from '../vocabulary';
import type { AssembleResult, PioProgram, PioSymbol } from '../types';
import { banner, byLanguage, codeBlockLines, gpioAt, NOTICE, symbolLines, toText } from './common';

export function formatPython({ programs, globalSymbols }: AssembleResult): string {
  return toText([
    ...banner('#', NOTICE),
    'import rp2',
    'from machine import Pin',
    ...constants('', globalSymbols),
    ...programs.flatMap(programLines),
  ]);
}

function constants(prefix: string, symbols: PioSymbol[]): string[] {
  return symbolLines(
    symbols,
    ({ name, value, isLabel }) => `${prefix}${isLabel ? 'offset_' : ''}${name} = ${value}`,
  );
}

function programLines(program: PioProgram): string[] {
  const { name, words } = program;
  const options = byLanguage(program.languageOptions).filter(({ language }) => language.startsWith('python'));
  const targets = words
    .filter((word) => decodePio(word).form === 'jmp')
    .map((word) => readField(word, terms.JMP_ADDRESS));
  return [
    ...banner('#', name),
    ...constants(`${name}_`, program.symbols),
    `@rp2.asm_pio(${options.map((option) => `${option.name}=${option.value}`).join(', ')})`,
    `def ${name}():`,
    ...words.flatMap((_, address) => [
      ...(address === program.wrapTarget ? ['    wrap_target()'] : []),
      ...(targets.includes(address) ? [`    label("${address}")`] : []),
      `    ${statement(program, address)} # ${address}`,
      ...(address === program.wrap ? ['    wrap()'] : []),
    ]),
    '',
    ...codeBlockLines(program, 'python'),
    '',
  ];
}

function statement(program: PioProgram, address: number): string {
  const word = program.words[address];
  const { side, delay } = terms.timingOf(word, program.sideSet);
  const { form } = decodePio(word);
  const args = form && callArguments(form, word, gpioAt(program, address));
  const call = args ? `${form === 'in' ? 'in_' : form}(${join(', ', ...args)})` : `word(${hex(word, 4)})`;
  return (
    call.padEnd(24) +
    (side === undefined ? '' : `.side(${side})`).padEnd(9) +
    (delay ? `[${delay}]` : '').padEnd(4)
  );
}

/** Undefined for what only version 1 has, which is written as a bare word. */
function callArguments(form: PioForm, word: number, gpio?: number): (string | number)[] | undefined {
  const spell = (choice?: terms.Choice): string => choice?.python ?? choice?.text ?? '';
  const name = (field: terms.ChoiceField): string => spell(terms.choiceIn(word, field));
  const number = (field: terms.Field): number => readField(word, field);
  const isNew = (field: terms.ChoiceField): boolean => terms.choiceIn(word, field)?.rp2350 !== undefined;
  const wrapped = (field: terms.ChoiceField, inner: string | number): string | number =>
    name(field) ? `${name(field)}(${inner})` : inner;
  const flag = wrapped(terms.IRQ_MODE, number(terms.IRQ_FLAG));
  switch (form) {
    case 'jmp':
      return [name(terms.JMP_CONDITION), `"${number(terms.JMP_ADDRESS)}"`];
    case 'wait': {
      const onFlag = terms.choiceIn(word, terms.WAIT_SOURCE) === terms.WAIT_IRQ;
      if (isNew(onFlag ? terms.IRQ_MODE : terms.WAIT_SOURCE)) return undefined;
      return [
        number(terms.WAIT_POLARITY),
        name(terms.WAIT_SOURCE),
        onFlag ? flag : (gpio ?? number(terms.PIN_INDEX)),
      ];
    }
    case 'in':
      return [name(terms.IN_SOURCE), decodePio(word).bitCount];
    case 'out':
      return [name(terms.OUT_DESTINATION), decodePio(word).bitCount];
    case 'push':
      return [name(terms.IF_FULL), name(terms.PUSH_BLOCK)];
    case 'pull':
      return [name(terms.IF_EMPTY), name(terms.PULL_BLOCK)];
    case 'mov':
      if (isNew(terms.MOV_DESTINATION)) return undefined;
      return [name(terms.MOV_DESTINATION), wrapped(terms.MOV_OPERATION, name(terms.MOV_SOURCE))];
    case 'irq':
      return isNew(terms.IRQ_MODE) ? undefined : [spell(terms.irqActionOf(word)), flag];
    case 'set':
      return [name(terms.SET_DESTINATION), number(terms.SET_DATA)];
    case 'nop':
      return [];
    case 'put':
    case 'get':
      return undefined;
  }
}
