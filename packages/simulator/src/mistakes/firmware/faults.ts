/** Why firmware has stopped, in its own terms. */
import { type Fault, PC, type Rp2040 } from '@pico-playground/rp2040';
import { type Call, callStack, readMemory, readText } from '../../source/firmware/call-stack';
import type { ProgramMap } from '../../source/firmware/program-map';

const MAX_TEXT = 200;
const PANICS = /^(panic|hard_assertion_failure|panic_unsupported)$/;
/** A function that takes `...` starts by pushing r0 to r3, just below its caller's stack. */
const PUSHED_ARGUMENTS = 16;

const BY_CAUSE: [RegExp, string][] = [
  [
    /not aligned/,
    'The Cortex-M0+ needs a value of 2 or 4 bytes at a multiple of that size. Copy it with memcpy() instead of casting the pointer.',
  ],
  [
    /Thumb bit|jump/,
    'Check that the function pointer has been set, and that no write past the end of a local array has spoilt a return address.',
  ],
  [/where there is nothing/, 'Check that the pointer has been set, and that the index is within its array.'],
  [/MPU/, 'Check the pointer. With PICO_USE_STACK_GUARDS, this is also how a stack overflow shows.'],
  [
    /breakpoint/,
    'Take out __breakpoint(), which needs a debug probe. Click in the margin to stop at a line.',
  ],
  [/./, 'Check for undefined behaviour here, such as a function that ends without returning its value.'],
];

export function faultRemedy(map: ProgramMap, { cause, registers }: Fault): string {
  const name = map.symbolAt(registers[PC])?.name ?? '';
  if (name.startsWith('multicore_launch_core1') && cause.includes('not aligned'))
    return "Core 1's stack is misaligned. Declare it as an array of uint32_t, with __attribute__((aligned(8))).";
  if (/^(__unhandled_user_irq|isr_)/.test(name) && cause.includes('breakpoint'))
    return 'An interrupt or exception came that has no handler. Call irq_set_exclusive_handler() before irq_set_enabled().';
  return BY_CAUSE.find(([pattern]) => pattern.test(cause))![1];
}

/** For a program that has reached the C library's exit: what brought it there, if not a plain return or call. */
export function exitReason(
  chip: Rp2040,
  map: ProgramMap,
  { registers }: Fault,
): { reason: string; hint: string } | undefined {
  const calls = callStack(chip, map, registers);
  const names = calls.map(({ pc }) => map.symbolAt(pc)?.name ?? '');
  const failed = names.indexOf('__assert_func');
  if (failed >= 0) {
    const caller = calls[failed + 1];
    const expression = caller && map.flowAt(caller.pc)?.get(caller.pc)?.frame.constants[3];
    const text = expression ? readText(chip, expression, MAX_TEXT) : '';
    return {
      reason: text ? `assert(${text}) failed` : 'an assert failed',
      hint: 'The condition was false. Stop at this line to see why.',
    };
  }
  const panicked = names.findLastIndex((name) => PANICS.test(name));
  if (panicked < 0)
    return names.includes('abort')
      ? { reason: 'abort() was called', hint: 'Stop at this line to see why.' }
      : undefined;
  const text = names.includes('panic') ? panicText(chip, calls[names.indexOf('panic')]) : '';
  const inside = calls
    .slice(panicked + 1)
    .findLast((_, index, all) => all.slice(0, index + 1).every(({ pc }) => map.ownFrames(pc).length === 0));
  const library = inside && map.functionName(inside.pc);
  return {
    reason: text ? `panic: ${text.replace(/\.$/, '')}` : 'panic',
    hint: library
      ? `The SDK gave up in ${library}(). Check what this line asks of it.`
      : 'panic() stops the core for good. Stop at this line to see why it was reached.',
  };
}

/** Enough of printf for the messages that programs panic with. */
function panicText(chip: Rp2040, { base }: Call): string {
  let at = base - PUSHED_ARGUMENTS;
  const next = (): number => readMemory(chip, (at += 4) - 4, 4) ?? 0;
  const format = next();
  let lost = false;
  const text = readText(chip, format, format ? MAX_TEXT : 0).replace(
    /%(0?)(\d{0,2})([-+ #.*\dhlzjt]*)(.)/g,
    (all, zero, width, rest, kind) => {
      if (kind === '%') return '%';
      // Past an argument of two words, or one that is not understood, the others are not where they seem.
      if ((lost ||= /ll|[*j]/.test(rest) || !'diuxXpsc'.includes(kind))) return all;
      const value = next();
      if (kind === 's') return readText(chip, value, MAX_TEXT);
      if (kind === 'c') return String.fromCharCode(value & 0xff);
      const digits = 'di'.includes(kind) ? String(value | 0) : value.toString(kind === 'u' ? 10 : 16);
      return (kind === 'X' ? digits.toUpperCase() : digits).padStart(Number(width), zero || ' ');
    },
  );
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}
