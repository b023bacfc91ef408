/** What a kernel is specialised for, and the words through which it is told the rest. */
import { bit, lowBits } from '../../core/bits';
import type { Memory } from '../../core/memory';
import { PinLog } from '../../blocks/gpio/pin-log';
import type { MachineConfig } from '../../blocks/pio/config';
import {
  Destination,
  JmpCondition,
  MovDestination,
  Opcode,
  Source,
  WaitSource,
} from '../../blocks/pio/fields';
import type { Pio } from '../../blocks/pio/pio';
import { INSTRUCTION_COUNT } from '../../blocks/pio/shared';

/** Cycles within a burst count from its start. This one never comes. */
export const NEVER = 0x7fffffff;
/** Short enough for a time in 256ths of a cycle, plus the longest delay, to fit a word. */
export const LONGEST_BURST = 1 << 20;

export interface MachineShape {
  block: number;
  sm: number;
  /** Its divider is exactly 1. Any other is read as the kernel runs, so that a change needs no new kernel. */
  fullSpeed: boolean;
  /** It runs an instruction in every cycle: at full speed, with no delays, and nothing that could stall. */
  restless: boolean;
  config: Omit<MachineConfig, 'divider256'>;
  /** By address; -1 where it cannot get to, and at the `exits`. */
  program: number[];
  /** A bit for each address whose instruction is left to the plain engine. The burst ends before one. */
  exits: number;
}

/** A DMA channel between one FIFO and memory. */
export interface StreamShape {
  block: number;
  sm: number;
  transmit: boolean;
  size: number;
}

export interface KernelShape {
  machines: MachineShape[];
  streams: StreamShape[];
  /** PWM outputs that repeat. */
  waveforms: number;
  followsInputs: boolean;
  /** How pin changes are passed on: some at once, all through the log, or only as a summary at the end. */
  edges: 'loud' | 'logged' | 'unobserved';
}

export const enum Word {
  Limit,
  /** The last cycle that it ran. */
  Last,
  /** The next with anything to do, or `NEVER` if it cannot go on; and the streams that want a transfer in that one. */
  Next,
  Ready,
  /** The events that end the burst, and those that happened. */
  ExitOn,
  Events,
  /** How many cycles had anything to do. */
  Steps,
  Inputs,
  /** The inputs that follow their pads. */
  Seen,
  /** The inputs after each of the last four cycles, newest first. */
  History,
  /** For unobserved edges: the pins that have changed an odd number of times, and more than once. */
  Toggled = History + 4,
  Repeated,
  Count,
}

export const enum MachineWord {
  /** When its next instruction runs, in 256ths of a cycle, with any delay counted in. */
  Position,
  Due,
  Divider,
  Count,
}

export const enum StreamWord {
  Address,
  /** What to add to the address to find it in the linear memory. */
  Bias,
  Step,
  Ring,
  /** The transfers that the kernel may make. */
  Room,
  /** The ownership tags that it must stop at. */
  Claims,
  LaneShift,
  /** The channel's bit if it has high priority; otherwise 0. */
  HighBit,
  LowTurn,
  Count,
}

/** A waveform's edges are pairs: the pins that change, and the cycles to the next edge. */
export const enum WaveformWord {
  First,
  /** In bytes: the next edge, and all of them. */
  At,
  Length,
  Edges,
}
export const MOST_WAVEFORM_EDGES = 64;

export const fifoEvent = (block: number, sm: number): number => bit(4 * block + sm);
/** An IRQ flag or a flag of FDEBUG has changed. */
export const flagEvent = (block: number): number => bit(8 + block);

export class KernelWords {
  readonly words: Int32Array;
  /** By position in the shape. */
  readonly machines: Int32Array[];
  readonly streams: Int32Array[];
  /** All the words above. */
  readonly changing: Int32Array;
  readonly waveforms: Int32Array[];
  /** Apart from the cores', as a kernel may be ahead of them. */
  readonly log: PinLog;

  constructor(memory: Memory) {
    const arrays = (count: number, length: number): Int32Array[] =>
      Array.from({ length: count }, () => memory.allocateScratch(Int32Array, length));
    this.words = memory.allocateScratch(Int32Array, Word.Count);
    this.machines = arrays(8, MachineWord.Count);
    this.streams = arrays(12, StreamWord.Count);
    this.waveforms = arrays(8, WaveformWord.Edges + 2 * MOST_WAVEFORM_EDGES);
    this.changing = memory.words.subarray(this.words.byteOffset >> 2, this.waveforms[0].byteOffset >> 2);
    this.log = new PinLog(memory);
  }
}

/** EXEC, and the encodings that warn, are left to the plain engine. */
function isPlain(instruction: number): boolean {
  const operand = (instruction >> 5) & 7;
  switch (instruction >> 13) {
    case Opcode.Wait:
      return (operand & 3) <= WaitSource.Irq;
    case Opcode.In:
      return operand !== Source.Status;
    case Opcode.Out:
      return operand !== Destination.Exec;
    case Opcode.Mov:
      return operand !== MovDestination.Exec && operand !== Destination.Null;
    case Opcode.Set:
      return operand !== Destination.Null && operand <= Destination.Pindirs;
    default:
      return true;
  }
}

function takesOneCycle(
  instruction: number,
  { sideSetBits, autopush, autopull }: MachineShape['config'],
): boolean {
  const opcode = instruction >> 13;
  const mayStall = [
    Opcode.Wait,
    Opcode.PushPull,
    Opcode.Irq,
    autopush && Opcode.In,
    autopull && Opcode.Out,
  ].includes(opcode);
  return !mayStall && ((instruction >> 8) & lowBits(5 - sideSetBits)) === 0;
}

export function turnsPins({ config, program }: MachineShape): boolean {
  const isPindirs = (word: number): boolean =>
    [Opcode.Out, Opcode.Set].includes(word >> 13) && ((word >> 5) & 7) === Destination.Pindirs;
  return (config.sideSetPindirs && config.sideSetBits > 0) || program.some(isPindirs);
}

export function nextAddress({ wrapTop, wrapBottom }: MachineShape['config'], address: number): number {
  return address === wrapTop ? wrapBottom : (address + 1) % INSTRUCTION_COUNT;
}

export function shapeOf(pio: Pio, sm: number): MachineShape {
  const {
    config: { divider256, ...config },
    pc,
  } = pio.machines[sm];
  const program = new Array<number>(INSTRUCTION_COUNT).fill(-1);
  const reachable = new Set([pc]);
  let exits = 0;
  for (const address of reachable) {
    const instruction = pio.instructions[address];
    const [opcode, operand] = [instruction >> 13, (instruction >> 5) & 7];
    const plain = isPlain(instruction);
    if (plain) program[address] = instruction;
    else exits |= bit(address);
    if (opcode === Opcode.Jmp) reachable.add(instruction & 31);
    if (opcode !== Opcode.Jmp || operand !== JmpCondition.Always) reachable.add(nextAddress(config, address));
    if (!plain || ((opcode === Opcode.Out || opcode === Opcode.Mov) && operand === Destination.Pc)) {
      for (let any = 0; any < INSTRUCTION_COUNT; any++) reachable.add(any);
    }
  }
  const fullSpeed = divider256 === 256;
  const restless =
    fullSpeed &&
    exits === 0 &&
    program.every((instruction) => instruction < 0 || takesOneCycle(instruction, config));
  return { block: pio.number, sm, fullSpeed, restless, config, program, exits };
}
