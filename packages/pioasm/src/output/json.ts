import { hexDigits } from '@pico-playground/base';
import { sideSetBits } from '../vocabulary';
import type { AssembleResult, PioProgram, PioSymbol, ShiftConfig } from '../types';
import {
  byLanguage,
  fifoJoinName,
  listingAt,
  PIOASM_VERSION,
  publicSymbols,
  slowClock,
  STATUS_NAMES,
  usedGpioRanges,
  wideWordAt,
} from './common';

type Scalar = string | number | boolean;

export function formatJson({ programs, globalSymbols }: AssembleResult): string {
  const members = [
    member('pioASMVersion', scalar(PIOASM_VERSION)),
    member('publicSymbols', symbolTable(publicSymbols(globalSymbols, 'defines'))),
    member('programs', array(programs.map(programObject))),
  ];
  return `${object(members)}\n`;
}

function programObject(program: PioProgram): string {
  const { sideSet, movStatus, symbols } = program;
  const divider = slowClock(program);
  const instructions = program.words.map((_, address) =>
    inline({
      hex: hexDigits(wideWordAt(program, address), 4).toUpperCase(),
      instruction: listingAt(program, address),
    }),
  );
  const members = {
    name: scalar(program.name),
    pioVersion: scalar(program.pioVersion),
    wrapTarget: scalar(program.wrapTarget),
    wrap: scalar(program.wrap),
    origin: scalar(program.origin ?? -1),
    usedGPIORanges: scalar(usedGpioRanges(program)),
    publicSymbols: symbolTable(publicSymbols(symbols, 'defines')),
    publicLabels: symbolTable(publicSymbols(symbols, 'labels')),
    in: shiftObject(program.in, 'autopush'),
    out: shiftObject(program.out, 'autopull'),
    setCount: scalar(program.setCount),
    sideset: inline(
      sideSet && { size: sideSetBits(sideSet), optional: sideSet.optional, pindirs: sideSet.pindirs },
    ),
    movStatus: inline(movStatus && { type: STATUS_NAMES[movStatus.source], n: movStatus.n }),
    fifoConfig: scalar(fifoJoinName(program)),
    clockDiv: inline(divider && { int: divider.integer, frac: divider.fraction }),
    instructions: array(instructions),
    codeBlocks: languageArray(program.codeBlocks),
    langOpts: languageArray(program.languageOptions),
  };
  return object(Object.entries(members).map(([key, value]) => member(key, value)));
}

function shiftObject(shift: ShiftConfig | undefined, autoKey: string): string {
  return inline(
    shift && {
      pinCount: shift.pinCount,
      right: shift.shiftRight,
      [autoKey]: shift.auto,
      threshold: shift.threshold,
    },
  );
}

function symbolTable(symbols: PioSymbol[]): string {
  return object(symbols.map(({ name, value }) => member(name, scalar(value))));
}

function languageArray(items: { language: string }[]): string {
  return array(
    byLanguage(items).map(({ language, ...rest }) => object(scalarMembers({ lang: language, ...rest }))),
  );
}

function scalar(value: Scalar | undefined): string {
  return JSON.stringify(value ?? null).replaceAll('\x7f', '\\u007f');
}

function member(key: string, value: string): string {
  return `"${key}": ${value}`;
}

function scalarMembers(values: Record<string, Scalar>): string[] {
  return Object.entries(values).map(([key, value]) => member(key, scalar(value)));
}

function inline(values: Record<string, Scalar> | undefined): string {
  return values ? `{${scalarMembers(values).join(', ')}}` : 'null';
}

function object(members: string[]): string {
  return members.length > 0 ? `{\n${indent(members)}\n}` : '{\n}';
}

function array(items: string[]): string {
  return `[\n${indent(items)}\n]`;
}

/** Empty lines get no tab. */
function indent(items: string[]): string {
  return items.join(',\n').replace(/[^\n]+/g, '\t$&');
}
