import { hex } from '@pico-playground/base';
import { bitCountOf, formOf, irqActionOf, timingOf } from '../decode';
import { join } from '../disassemble';
import * as isa from '../instructions';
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
    .filter((word) => formOf(word) === 'jmp')
    .map((word) => isa.read(word, isa.JMP_ADDRESS));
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
  const { side, delay } = timingOf(word, program.sideSet);
  const form = formOf(word);
  const args = form && callArguments(form, word, gpioAt(program, address));
  const call = args ? `${form === 'in' ? 'in_' : form}(${join(', ', ...args)})` : `word(${hex(word, 4)})`;
  return (
    call.padEnd(24) +
    (side === undefined ? '' : `.side(${side})`).padEnd(9) +
    (delay ? `[${delay}]` : '').padEnd(4)
  );
}

/** Undefined for what only version 1 has, which is written as a bare word. */
function callArguments(form: isa.FormName, word: number, gpio?: number): (string | number)[] | undefined {
  const spell = (choice?: isa.Choice): string => choice?.python ?? choice?.text ?? '';
  const name = (field: isa.ChoiceField): string => spell(isa.choiceIn(word, field));
  const number = (field: isa.Field): number => isa.read(word, field);
  const isNew = (field: isa.ChoiceField): boolean => isa.choiceIn(word, field)?.rp2350 !== undefined;
  const wrapped = (field: isa.ChoiceField, inner: string | number): string | number =>
    name(field) ? `${name(field)}(${inner})` : inner;
  const flag = wrapped(isa.IRQ_MODE, number(isa.IRQ_FLAG));
  switch (form) {
    case 'jmp':
      return [name(isa.JMP_CONDITION), `"${number(isa.JMP_ADDRESS)}"`];
    case 'wait': {
      const onFlag = isa.choiceIn(word, isa.WAIT_SOURCE) === isa.WAIT_IRQ;
      if (isNew(onFlag ? isa.IRQ_MODE : isa.WAIT_SOURCE)) return undefined;
      return [
        number(isa.WAIT_POLARITY),
        name(isa.WAIT_SOURCE),
        onFlag ? flag : (gpio ?? number(isa.PIN_INDEX)),
      ];
    }
    case 'in':
      return [name(isa.IN_SOURCE), bitCountOf(word)];
    case 'out':
      return [name(isa.OUT_DESTINATION), bitCountOf(word)];
    case 'push':
      return [name(isa.IF_FULL), name(isa.PUSH_BLOCK)];
    case 'pull':
      return [name(isa.IF_EMPTY), name(isa.PULL_BLOCK)];
    case 'mov':
      if (isNew(isa.MOV_DESTINATION)) return undefined;
      return [name(isa.MOV_DESTINATION), wrapped(isa.MOV_OPERATION, name(isa.MOV_SOURCE))];
    case 'irq':
      return isNew(isa.IRQ_MODE) ? undefined : [spell(irqActionOf(word)), flag];
    case 'set':
      return [name(isa.SET_DESTINATION), number(isa.SET_DATA)];
    case 'nop':
      return [];
    case 'put':
    case 'get':
      return undefined;
  }
}
