/** A state machine's next cycle in plain words. */
import { counted, listed } from '@pico-playground/base';
import { delayOf, sideOf } from '@pico-playground/isa';
import { disassemble } from '@pico-playground/pioasm';
import type { MachineView, PioView } from '@pico-playground/rp2040';
import { type Effect, effectOf } from './effects';
import { type Moment, sideSetOf } from './moment';
import type { SourceMap } from '../source/pio/source-map';
import { bitOf, existingPins, hexWord, pinDirections, pinLevels, pinNames, pinsFrom } from './wording';

export interface Explanation {
  kind: 'run' | 'stall' | 'delay' | 'off';
  /** The instruction that the cycle belongs to, as its source has it. The sentence starts with it. */
  subject?: string;
  /** The rest of the sentence, and any that follow it. */
  text: string;
  /** Where that instruction is. Absent for one that did not come from instruction memory. */
  address?: number;
}

type Writes = NonNullable<Effect['writes']>;

const ORIGINS = {
  memory: [],
  exec: ['It came from an EXEC, not from instruction memory'],
  forced: ['It was forced on the state machine, and is not from instruction memory'],
};

/** Side-set acts in an instruction's first cycle, even if that stalls, and then the pins stay as they are (3.5.1). */
function sideSet(word: number, isFirstCycle: boolean, { block, machine }: Moment): Effect | undefined {
  const { config } = machine;
  const value = sideOf(word, config);
  const pins = pinsFrom(config.sideSetBase, sideSetOf(config)?.pinCount ?? 0);
  if (value === undefined || pins.length === 0) return undefined;
  const directions = config.sideSetPindirs;
  const present = directions ? block.directions : block.levels;
  const isSo = pins.every((pin, index) => bitOf(present, pin) === bitOf(value, index));
  if (!isSo && !isFirstCycle) return undefined;
  const text = directions
    ? `${isSo ? 'keeps' : 'makes'} ${pinDirections(pins, value)}`
    : `${isSo ? 'holds' : 'drives'} ${pinLevels(pins, value)}`;
  return { text: `Side-set ${text}`, writes: { pins, directions } };
}

/** Why what is written will not show on the pins. */
function pinTroubles(writes: Writes[], { block, next }: Moment): string[] {
  const written = (some: Writes[]): number[] => existingPins([...new Set(some.flatMap(({ pins }) => pins))]);
  const apart = written(writes).filter((pin) => !bitOf(block.connected, pin));
  const inputs = written(writes.filter(({ directions }) => !directions)).filter(
    (pin) => bitOf(block.connected, pin) && !bitOf(next.directions, pin),
  );
  const say = (pins: number[], one: string, many: string): string[] =>
    pins.length === 0 ? [] : [`${pinNames(pins)} ${pins.length === 1 ? one : many}`];
  const where = `connected to PIO${block.pio}`;
  return [
    ...say(apart, `is not ${where}, so it does not follow`, `are not ${where}, so they do not follow`),
    ...say(inputs, 'is not an output, so it does not follow', 'are not outputs, so they do not follow'),
  ];
}

/** Of the machines that write a pin in one cycle, the one with the highest number wins (3.5.6.1). */
function overruled(writes: Writes[], { next, blockAfter }: Moment): string[] {
  if (!blockAfter) return [];
  const lost = writes.flatMap(({ pins, directions }) => {
    const field = directions ? 'directions' : 'levels';
    return pins.filter((pin) => bitOf(next[field] ^ blockAfter[field], pin));
  });
  const pins = existingPins([...new Set(lost)]);
  return pins.length > 0
    ? [`On ${pinNames(pins)}, a state machine with a higher number wins in this cycle`]
    : [];
}

function autopull(byInstruction: boolean, { machine, next }: Moment): string[] {
  if (machine.tx.length - next.after.tx.length <= Number(byInstruction)) return [];
  const refill = `Autopull refills the OSR with ${hexWord(next.after.osr)}`;
  return [next.stall === 'refilling' ? `${refill}, ready for the next cycle` : refill];
}

function afterwards({ machine, next, nameAddress }: Moment): string[] {
  if (next.stall || machine.origin === 'forced') return [];
  const { wrapTop, wrapBottom } = machine.config;
  const wraps = machine.origin === 'memory' && !next.jumps && machine.pc === wrapTop;
  const steps = [
    ...(next.after.delay > 0 ? [`delays for ${counted(next.after.delay, 'cycle')}`] : []),
    ...(wraps ? [`wraps to ${nameAddress(wrapBottom)}`] : []),
  ];
  return steps.length > 0 ? [`Then it ${listed(steps)}`] : [];
}

function instructionCycle(moment: Moment): string[] {
  const { instruction, stall, origin } = moment.machine;
  const effect = effectOf(instruction, moment);
  const side = sideSet(instruction, stall === undefined, moment);
  const writes = [effect, side].flatMap((each) => each?.writes ?? []);
  const [own, sides] = writes;
  const isContest = sides && stall === undefined && own.directions === sides.directions;
  const contested = isContest ? own.pins.filter((pin) => sides.pins.includes(pin)) : [];
  return [
    effect.text,
    ...(effect.asides ?? []),
    ...autopull(effect.pulls ?? false, moment),
    ...(side ? [side.text] : []),
    ...(contested.length > 0 ? [`On ${pinNames(contested)}, side-set wins`] : []),
    ...overruled(writes, moment),
    ...pinTroubles(writes, moment),
    ...ORIGINS[origin],
    ...afterwards(moment),
  ];
}

function delayCycle(moment: Moment): string[] {
  const { delay, delayPc, config } = moment.machine;
  const refill = autopull(false, moment);
  if (delayPc === undefined)
    return [`The instruction from an EXEC is in its delay: ${counted(delay, 'cycle')} left`, ...refill];
  const word = moment.block.instructions[delayPc];
  const total = Math.max(delayOf(word, config), delay);
  const side = sideSet(word, false, moment);
  return [`is in its delay: cycle ${total - delay + 1} of ${total}`, ...refill, ...(side ? [side.text] : [])];
}

export function explain(
  block: PioView,
  machine: MachineView,
  map: SourceMap,
  padLevels: number,
  blockAfter?: PioView,
): Explanation {
  const { next, pc, delayPc, origin, instruction, config } = machine;
  const nameAddress = (address: number): string =>
    map[address] ? `line ${map[address].line}` : `address ${address}`;
  if (block.inReset) return { kind: 'off', text: `PIO${block.pio} is held in reset.` };
  if (!next)
    return {
      kind: 'off',
      text: `SM${machine.sm} is not enabled. It stands at ${nameAddress(pc)}.`,
      address: pc,
    };

  const moment = { block, machine, next, padLevels, blockAfter, nameAddress };
  const isDelay = next.kind === 'delay';
  const address = isDelay ? delayPc : origin === 'memory' ? pc : undefined;
  const word = address === undefined ? instruction : block.instructions[address];
  const written = address === undefined ? undefined : map[address]?.text;
  return {
    kind: next.kind,
    subject: isDelay && address === undefined ? undefined : (written ?? disassemble(word, sideSetOf(config))),
    text: `${(isDelay ? delayCycle : instructionCycle)(moment).join('. ')}.`,
    address,
  };
}
