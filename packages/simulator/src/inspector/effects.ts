/** What an instruction is about to do, in words (datasheet 3.4). The chip's datapath.ts is what does it. */
import { counted, reverseBits } from '@pico-playground/base';
import {
  decodePio,
  Destination,
  IrqAction,
  irqFlagOf,
  MovOperation,
  type PioInstruction,
  PioOp,
  Source,
  WaitSource,
} from '@pico-playground/isa';
import { disassemble } from '@pico-playground/pioasm';
import { type Moment, sideSetOf } from './moment';
import {
  bitOf,
  bitPattern,
  hexWord,
  levelName,
  lowBitsOf,
  numeral,
  pinDirections,
  pinLevels,
  pinName,
  pinNames,
  pinsFrom,
} from './wording';

export interface Effect {
  /** Follows the instruction's text. */
  text: string;
  /** Sentences of their own. */
  asides?: string[];
  /** It takes a word from the TX FIFO itself, without autopull. */
  pulls?: boolean;
  /** The pins whose levels or directions it writes. */
  writes?: { pins: number[]; directions: boolean };
}

/** From a pad, through the synchroniser (datasheet 3.5.6.1 and 3.5.6.3). */
const INPUT_LATENCY = 4;
const RESERVED: Effect = { text: 'is not an instruction of the RP2040, and does nothing here' };
const SOURCE_NAMES: Record<Source, string> = {
  [Source.Pins]: 'pins',
  [Source.X]: 'X',
  [Source.Y]: 'Y',
  [Source.Null]: 'null',
  [Source.Status]: 'the status',
  [Source.Isr]: 'the ISR',
  [Source.Osr]: 'the OSR',
};

const stalled = (reason: string, ...asides: string[]): Effect => ({ text: `is stalled: ${reason}`, asides });

function valueOf(source: Source, { machine, block, padLevels }: Moment): number {
  const { config, x, y, isr, osr, rx, tx } = machine;
  const inputs = machine.nextTick - block.cycle < INPUT_LATENCY ? block.inputs : padLevels;
  const pins = (inputs >>> config.inBase) | (inputs << (32 - config.inBase));
  const status = (config.statusFromRx ? rx : tx).length < config.statusLevel ? -1 : 0;
  return (
    {
      [Source.Pins]: pins,
      [Source.X]: x,
      [Source.Y]: y,
      [Source.Null]: 0,
      [Source.Status]: status,
      [Source.Isr]: isr,
      [Source.Osr]: osr,
    }[source] >>> 0
  );
}

/** What the machine reads, and a word on the synchroniser if the pad has moved on. */
function reading(pin: number, level: number, { padLevels }: Moment): [state: string, asides: string[]] {
  if (level === bitOf(padLevels, pin)) return [`${pinName(pin)} is ${levelName(level)}`, []];
  const late = `The pad is ${levelName(1 - level)}, but a change takes up to ${INPUT_LATENCY} system clock cycles to reach PIO`;
  return [`${pinName(pin)} reads ${levelName(level)}`, [late]];
}

function jump({ condition, address }: PioInstruction, moment: Moment): Effect {
  const { x, y, osrCount, config } = moment.machine;
  const { jumps } = moment.next;
  const holding = (name: string, value: number): string => `${name} is ${numeral(value)}`;
  const countDown = (name: string, value: number): [string, string[]] => [
    holding(name, value),
    [`${name} ${value === 0 ? 'wraps round' : 'goes down'} to ${numeral(value - 1)}`],
  ];
  const conditions: [reason?: string, asides?: string[]][] = [
    [],
    [holding('X', x)],
    countDown('X', x),
    [holding('Y', y)],
    countDown('Y', y),
    [jumps ? `${holding('X', x)} and ${holding('Y', y)}` : `X and Y are both ${numeral(x)}`],
    reading(config.jmpPin, Number(jumps), moment),
    [jumps ? `the OSR has ${counted(config.pullThreshold - osrCount, 'bit')} left` : 'the OSR is empty'],
  ];
  const [reason, asides] = conditions[condition!];
  const action = jumps ? `jumps to ${moment.nameAddress(address)}` : 'does not jump';
  return { text: reason ? `${action}, because ${reason}` : action, asides };
}

function wait(instruction: PioInstruction, moment: Moment): Effect {
  const { machine, next } = moment;
  const { polarity, waitSource, index } = instruction;
  const level = polarity ^ Number(next.stall !== undefined);
  const [state, asides] =
    waitSource === WaitSource.Irq
      ? [
          `IRQ flag ${irqFlagOf(instruction, machine.sm)} is ${level ? 'raised' : 'clear'}`,
          level && !next.stall ? ['It clears the flag'] : [],
        ]
      : reading((index + (waitSource === WaitSource.Pin ? machine.config.inBase : 0)) & 31, level, moment);
  return next.stall ? stalled(state, ...asides) : { text: `goes on, because ${state}`, asides };
}

function shiftIn(
  { source, bitCount: count }: PioInstruction,
  { machine: { config, rx, rxDepth }, next }: Moment,
): Effect {
  if (next.stall) return stalled(`autopush is due, and ${noRoom(rxDepth)}`);
  const pushed = next.after.rx.at(rx.length);
  const isr = pushed ?? next.after.isr;
  const data = bitPattern(config.inShiftRight ? isr >>> (32 - count) : isr, count);
  const from = source === Source.Pins ? pinNames(pinsFrom(config.inBase, count)) : SOURCE_NAMES[source!];
  const what =
    source === Source.Null ? counted(count, 'zero') : `${counted(count, 'bit')} (${data}) from ${from}`;
  return {
    text: `shifts ${what} into the ISR`,
    asides:
      pushed === undefined ? [] : [`Autopush moves ${hexWord(pushed)} to the RX FIFO and clears the ISR`],
  };
}

const noRoom = (depth: number): string =>
  depth === 0 ? 'there is no RX FIFO, as it is joined to the TX FIFO' : 'the RX FIFO is full';
const noWord = (depth: number): string =>
  depth === 0 ? 'there is no TX FIFO, as it is joined to the RX FIFO' : 'the TX FIFO is empty';

/** Writes a value somewhere. The text starts with a verb. */
function store(destination: Destination, data: number, group: 'OUT' | 'SET', moment: Moment): Effect {
  const { config } = moment.machine;
  switch (destination) {
    case Destination.Pins:
    case Destination.Pindirs: {
      const directions = destination === Destination.Pindirs;
      const pins =
        group === 'SET'
          ? pinsFrom(config.setBase, config.setCount)
          : pinsFrom(config.outBase, config.outCount);
      if (pins.length === 0)
        return { text: `changes no pin, because the state machine has no ${group} pins` };
      const text = directions ? `makes ${pinDirections(pins, data)}` : `drives ${pinLevels(pins, data)}`;
      return { text, writes: { pins, directions } };
    }
    case Destination.Null:
      return { text: 'keeps nothing' };
    case Destination.Pc:
      return { text: `jumps to ${moment.nameAddress(data & 31)}` };
    case Destination.Exec:
      return { text: `has "${disassemble(data, sideSetOf(config))}" run next` };
    case Destination.Isr:
      return { text: `sets the ISR to ${hexWord(data)}` };
    case Destination.Osr:
      return { text: `sets the OSR to ${hexWord(data)}` };
    default:
      return { text: `sets ${Destination[destination]} to ${numeral(data)}` };
  }
}

function shiftOut({ destination, bitCount: count }: PioInstruction, moment: Moment): Effect {
  const { config, osr, osrCount, tx, txDepth } = moment.machine;
  if (moment.next.stall) return stalled(tx.length > 0 ? 'the OSR is empty' : noWord(txDepth));
  const data = config.outShiftRight ? lowBitsOf(osr, count) : osr >>> (32 - count);
  const toPins = destination === Destination.Pins || destination === Destination.Pindirs;
  const isDisabled = toPins && config.outEnableBit >= 0 && !bitOf(data, config.outEnableBit);
  const stored: Effect = isDisabled
    ? { text: `changes no pin, because its enable bit, bit ${config.outEnableBit}, is 0` }
    : store(destination!, data, 'OUT', moment);
  return {
    ...stored,
    text: `shifts ${counted(count, 'bit')} (${bitPattern(data, count)}) out of the OSR and ${stored.text}`,
    asides: osrCount === 32 ? ['The OSR was already empty, and autopull is off'] : [],
  };
}

function push({ ifFullOrEmpty, block }: PioInstruction, { machine }: Moment): Effect {
  const { config, isr, isrCount, rx, rxDepth } = machine;
  if (ifFullOrEmpty && isrCount < config.pushThreshold)
    return { text: `does nothing, because the ISR has only ${isrCount} of its ${config.pushThreshold} bits` };
  if (rx.length < rxDepth) return { text: `moves ${hexWord(isr)} to the RX FIFO and clears the ISR` };
  if (block) return stalled(noRoom(rxDepth));
  return { text: `loses ${hexWord(isr)}, because ${noRoom(rxDepth)}`, asides: ['The ISR is cleared'] };
}

function pull({ ifFullOrEmpty, block }: PioInstruction, { machine }: Moment): Effect {
  const { config, x, osrCount, tx, txDepth } = machine;
  const left = config.pullThreshold - osrCount;
  if (ifFullOrEmpty && left > 0)
    return { text: `does nothing, because the OSR has ${counted(left, 'bit')} left` };
  if (config.autopull && osrCount === 0)
    return { text: 'does nothing, because autopull is on and the OSR is full' };
  if (tx.length > 0) return { text: `moves ${hexWord(tx[0])} from the TX FIFO to the OSR`, pulls: true };
  if (block) return stalled(noWord(txDepth));
  return { text: `copies X (${numeral(x)}) to the OSR, because ${noWord(txDepth)}` };
}

function move(instruction: PioInstruction, moment: Moment): Effect {
  const { config, rx, tx } = moment.machine;
  const [source, destination, { operation }] = [instruction.source!, instruction.destination!, instruction];
  const isSame =
    (source === Source.X && destination === Destination.X) ||
    (source === Source.Y && destination === Destination.Y);
  if (isSame && operation === MovOperation.None) return { text: 'only takes up a cycle' };
  const value = valueOf(source, moment);
  const stored = store(destination, [value, ~value, reverseBits(value) >>> 0][operation], 'OUT', moment);
  const from = source === Source.Pins ? `the pins from ${pinName(config.inBase)} up` : SOURCE_NAMES[source];
  const verb = ['reads', 'inverts', 'reverses the bits of'][operation];
  const [name, { length }] = config.statusFromRx ? ['RX', rx] : ['TX', tx];
  const status = `The status is all ${value ? 'ones' : 'zeros'}, as the ${name} FIFO's level of ${length} is ${value ? '' : 'not '}below ${config.statusLevel}`;
  return {
    ...stored,
    text: source === Source.Null ? stored.text : `${verb} ${from} and ${stored.text}`,
    asides: source === Source.Status ? [status] : [],
  };
}

function irq(instruction: PioInstruction, { machine, block }: Moment): Effect {
  const flag = irqFlagOf(instruction, machine.sm);
  const name = `IRQ flag ${flag}`;
  const isRaised = bitOf(block.irqFlags, flag) === 1;
  if (machine.stall === 'irq-wait')
    return isRaised
      ? stalled(`nothing has cleared ${name} yet`)
      : { text: `goes on, because ${name} has been cleared` };
  if (instruction.irqAction === IrqAction.Clear)
    return { text: `clears ${name}${isRaised ? '' : ', which is already clear'}` };
  if (instruction.irqAction === IrqAction.Wait)
    return { text: `raises ${name}, and stalls until something clears it` };
  return { text: `raises ${name}${isRaised ? ', which is already raised' : ''}` };
}

function set({ destination, data }: PioInstruction, moment: Moment): Effect {
  return store(destination!, data, 'SET', moment);
}

const EFFECTS: Record<PioOp, (instruction: PioInstruction, moment: Moment) => Effect> = {
  [PioOp.Jmp]: jump,
  [PioOp.Wait]: wait,
  [PioOp.In]: shiftIn,
  [PioOp.Out]: shiftOut,
  [PioOp.Push]: push,
  [PioOp.Pull]: pull,
  [PioOp.Mov]: move,
  [PioOp.Irq]: irq,
  [PioOp.Set]: set,
};

export function effectOf(word: number, moment: Moment): Effect {
  const instruction = decodePio(word);
  return instruction.reserved ? RESERVED : EFFECTS[instruction.op](instruction, moment);
}
