/** Works out a program's directives: what it asks of its state machine. */
import { counted } from '@pico-playground/base';
import { PIO_MEMORY_WORDS } from '@pico-playground/isa';
import { IRQ_FLAG } from '../vocabulary';
import type { Directive } from '../syntax/directive';
import type { MovStatus, PioProgram, ShiftConfig, SideSet } from '../types';
import type { Draft } from './draft';
import type { Evaluator } from './evaluator';

export type Config = Pick<
  PioProgram,
  'origin' | 'sideSet' | 'in' | 'out' | 'setCount' | 'fifo' | 'movStatus' | 'clockDiv'
>;

const THRESHOLD = { what: 'A threshold', min: 1, max: 32 };
const OUT_COUNT = { what: 'The number of OUT pins', min: 0, max: 32 };
const SET_COUNT = {
  what: 'The number of SET pins',
  min: 0,
  max: 5,
  hint: "For more pins, use 'out' or 'mov'.",
};
const FIFO_LEVEL = { what: 'A FIFO level', min: 0, max: 31 };
const IN_COUNT_BY_VERSION = [
  {
    what: 'The number of IN pins',
    min: 32,
    max: 32,
    hint: "The RP2040 cannot mask its inputs. Write '.in 32', and give 'in pins' the number of bits to read.",
  },
  { what: 'The number of IN pins', min: 1, max: 32 },
];

export function resolveConfig(draft: Draft, evaluator: Evaluator): Config {
  const { header } = draft;
  const fifo = header['.fifo']?.mode ?? 'txrx';
  if (header['.in']?.auto && !['txrx', 'tx', 'rx'].includes(fifo)) {
    const hint = "That mode turns the RX FIFO into registers. Remove 'auto'.";
    evaluator.reporter.error(header['.in'].range, `Autopush cannot be used with '.fifo ${fifo}'.`, hint);
  }
  const sideSet = header['.side_set'] && resolveSideSet(header['.side_set'], evaluator);
  if (header['.side_set'] && !sideSet) draft.invalidDirectives.add('.side_set');
  return {
    origin: header['.origin'] && resolveOrigin(header['.origin'], draft.slots.length, evaluator),
    sideSet,
    in: header['.in'] && resolveShift(header['.in'], draft, evaluator),
    out: header['.out'] && resolveShift(header['.out'], draft, evaluator),
    setCount: header['.set'] && evaluator.within(header['.set'].value, SET_COUNT),
    fifo,
    movStatus: header['.mov_status'] && resolveMovStatus(header['.mov_status'], evaluator),
    clockDiv: draft.clockDiv,
  };
}

/** pioasm takes any number. To the SDK, -1 means anywhere. */
function resolveOrigin(
  { value }: Directive<'.origin'>,
  length: number,
  evaluator: Evaluator,
): number | undefined {
  const origin = evaluator.value(value);
  if (origin === undefined || origin === -1) return undefined;
  if (origin < 0)
    evaluator.reporter.warn(value.range, `There is no address ${origin}.`, 'Addresses run from 0 to 31.');
  else if (origin + length > PIO_MEMORY_WORDS && length <= PIO_MEMORY_WORDS) {
    const message = `A program of ${counted(length, 'instruction')} does not fit at address ${origin}.`;
    evaluator.reporter.warn(
      value.range,
      message,
      `The highest origin that it can load at is ${PIO_MEMORY_WORDS - length}.`,
    );
  }
  return origin;
}

function resolveSideSet(
  { count, optional, pindirs }: Directive<'.side_set'>,
  evaluator: Evaluator,
): SideSet | undefined {
  const hint = `Side-set and the delay share 5 bits${optional ? ", and 'opt' takes one of them" : ''}.`;
  const pinCount = evaluator.within(count, {
    what: 'The number of side-set pins',
    min: 0,
    max: optional ? 4 : 5,
    hint,
  });
  return pinCount === undefined ? undefined : { pinCount, optional, pindirs };
}

function resolveShift(
  directive: Directive<'.in' | '.out'>,
  { version }: Draft,
  evaluator: Evaluator,
): ShiftConfig | undefined {
  const { kind, shiftRight, auto } = directive;
  const pinCount = evaluator.within(
    directive.count,
    kind === '.in' ? IN_COUNT_BY_VERSION[version] : OUT_COUNT,
  );
  const threshold = directive.threshold ? evaluator.within(directive.threshold, THRESHOLD) : 32;
  return pinCount === undefined || threshold === undefined
    ? undefined
    : { pinCount, shiftRight, auto, threshold };
}

function resolveMovStatus(
  { source, value, offset }: Directive<'.mov_status'>,
  evaluator: Evaluator,
): MovStatus | undefined {
  const n = evaluator.within(value, source === 'irq' ? IRQ_FLAG : FIFO_LEVEL);
  return n === undefined ? undefined : { source, n: offset + n };
}
