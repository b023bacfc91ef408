import { hex } from '@pico-playground/base';
import { sideSetBits } from '../vocabulary';
import type { AssembleResult, PioProgram, PioSymbol } from '../types';
import {
  banner,
  codeBlockLines,
  fifoJoinName,
  listingAt,
  NOTICE,
  slowClock,
  STATUS_NAMES,
  symbolLines,
  toText,
  usedGpioRanges,
} from './common';

const PREAMBLE = `#pragma once

#if !PICO_NO_HARDWARE
#include "hardware/pio.h"
#endif

#ifdef __cpp_constexpr
#define __pio_const constexpr
#else
#define __pio_const const
#endif
`;

export function formatCSdk({ programs, globalSymbols }: AssembleResult): string {
  return toText([
    ...banner('//', NOTICE),
    PREAMBLE,
    ...defines('', globalSymbols),
    ...programs.flatMap(programLines),
  ]);
}

function defines(prefix: string, symbols: PioSymbol[]): string[] {
  return symbolLines(symbols, ({ name, value, isLabel }) =>
    isLabel ? `#define ${prefix}offset_${name} ${value}u` : `#define ${prefix}${name} ${value}`,
  );
}

function programLines(program: PioProgram): string[] {
  const { name, words, wrap, wrapTarget } = program;
  return [
    ...banner('//', name),
    `#define ${name}_wrap_target ${wrapTarget}`,
    `#define ${name}_wrap ${wrap}`,
    `#define ${name}_pio_version ${program.pioVersion}`,
    '',
    ...defines(`${name}_`, program.symbols),
    `static __pio_const uint16_t ${name}_program_instructions[] = {`,
    ...words.flatMap((word, address) => [
      ...(address === wrapTarget ? ['            //     .wrap_target'] : []),
      `    ${hex(word, 4)}, // ${String(address).padStart(2)}: ${listingAt(program, address)}`,
      ...(address === wrap ? ['            //     .wrap'] : []),
    ]),
    '};',
    '',
    '#if !PICO_NO_HARDWARE',
    `static __pio_const struct pio_program ${name}_program = {`,
    `    .instructions = ${name}_program_instructions,`,
    `    .length = ${words.length},`,
    `    .origin = ${program.origin ?? -1},`,
    `    .pio_version = ${name}_pio_version,`,
    '#if PICO_PIO_VERSION > 0',
    `    .used_gpio_ranges = 0x${usedGpioRanges(program).toString(16)}`,
    '#endif',
    '};',
    '',
    `static inline pio_sm_config ${name}_program_get_default_config(uint offset) {`,
    '    pio_sm_config c = pio_get_default_sm_config();',
    ...configCalls(program),
    '    return c;',
    '}',
    ...codeBlockLines(program, 'c-sdk'),
    '#endif',
    '',
  ];
}

function configCalls(program: PioProgram): string[] {
  const { name, setCount, sideSet, movStatus } = program;
  const calls: string[] = [];
  const call = (setting: string, ...values: (string | number | boolean)[]): void => {
    calls.push(`    sm_config_set_${setting}(&c, ${values.join(', ')});`);
  };
  call('wrap', `offset + ${name}_wrap_target`, `offset + ${name}_wrap`);
  for (const direction of ['in', 'out'] as const) {
    const shift = program[direction];
    if (!shift) continue;
    call(`${direction}_pin_count`, shift.pinCount);
    call(`${direction}_shift`, Number(shift.shiftRight), Number(shift.auto), shift.threshold);
  }
  if (setCount !== undefined) call('set_pin_count', setCount);
  if (sideSet) call('sideset', sideSetBits(sideSet), sideSet.optional, sideSet.pindirs);
  if (movStatus) call('mov_status', STATUS_NAMES[movStatus.source], movStatus.n);
  const join = fifoJoinName(program);
  if (join) call('fifo_join', join);
  const divider = slowClock(program);
  if (divider) call('clkdiv_int_frac', divider.integer, divider.fraction);
  return calls;
}
