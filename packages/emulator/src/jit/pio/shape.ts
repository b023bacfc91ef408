/** What a kernel is specialised for, and the words through which it is told the rest. */
import { bit, lowBits } from '@pico-playground/base';
import {
  decodePio,
  delayOf,
  Destination,
  JmpCondition,
  type PioInstruction,
  PioOp,
} from '@pico-playground/isa';
import type { Chip } from '../../chip';
import type { MachineConfig } from '../../blocks/pio/config';
import type { Pio } from '../../blocks/pio/pio';
import { INSTRUCTION_COUNT, MACHINE_COUNT } from '../../blocks/pio/shared';
import { EdgeLog } from '../edge-log';

/** Cycles within a batch count from its start. This one never comes. */
export const NEVER = 0x7fffffff;
/** Short enough for a time in 256ths of a cycle, plus the longest delay, to fit a word. */
export const MAX_BATCH_CYCLES = 1 << 20;

export interface MachineShape {
  block: number;
  sm: number;
  /** Its divider is exactly 1. Any other is read as the kernel runs, so that a change needs no new kernel. */
  fullSpeed: boolean;
  /** It runs an instruction in every cycle: at full speed, with no delays, and nothing that could stall. */
  runsEveryCycle: boolean;
  config: Omit<MachineConfig, 'divider256'>;
  /** By address; -1 where it cannot get to, and at the `exits`. */
  program: number[];
  /** A bit for each address whose instruction is left to the interpreter. The batch ends before one. */
  exits: number;
}

/** A DMA channel between one FIFO and memory. */
export interface StreamShape {
  block: number;
  sm: number;
  transmit: boolean;
  size: number;
}

/** How pin changes are passed on: some at once, all through the log, or only as a summary at the end. */
export const EDGE_MODES = ['immediate', 'logged', 'unobserved'] as const;

export interface KernelShape {
  machines: MachineShape[];
  streams: StreamShape[];
  /** PWM outputs that repeat. */
  waveforms: number;
  followsInputs: boolean;
  edges: (typeof EDGE_MODES)[number];
}

export const enum Word {
  Limit,
  /** The last cycle that it ran. */
  Last,
  /** The next with anything to do, or `NEVER` if it cannot go on; and the streams that want a transfer in that one. */
  Next,
  Ready,
  /** The events that end the batch, and those that happened. */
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
export const MAX_WAVEFORM_EDGES = 64;

/** Each block has a bit of `Word.Events` for each machine's FIFOs, and then one for its flags. Six blocks fit. */
const EVENTS_PER_BLOCK = MACHINE_COUNT + 1;

export const fifoEvent = (block: number, sm: number): number => bit(EVENTS_PER_BLOCK * block + sm);
/** An IRQ flag or a flag of FDEBUG has changed. */
export const flagEvent = (block: number): number => bit(EVENTS_PER_BLOCK * block + MACHINE_COUNT);
/** A bit for each of a block's machines that has a `fifoEvent`. */
export const fifoEventsOf = (events: number, block: number): number =>
  (events >> (EVENTS_PER_BLOCK * block)) & lowBits(MACHINE_COUNT);

export class KernelWords {
  readonly words: Int32Array;
  /** By position in the shape. */
  readonly machines: Int32Array[];
  readonly streams: Int32Array[];
  /** All the words above. */
  readonly changing: Int32Array;
  readonly waveforms: Int32Array[];
  /** Apart from the cores', as a kernel may speculate past them. */
  readonly log: EdgeLog;

  constructor({ memory, gpio, pio, dma, pwm }: Chip) {
    const arrays = (count: number, length: number): Int32Array[] =>
      Array.from({ length: count }, () => memory.allocateScratch(Int32Array, length));
    this.words = memory.allocateScratch(Int32Array, Word.Count);
    this.machines = arrays(pio.length * MACHINE_COUNT, MachineWord.Count);
    this.streams = arrays(dma.channels.length, StreamWord.Count);
    const end = (this.streams.at(-1)!.byteOffset >> 2) + StreamWord.Count;
    this.changing = memory.words.subarray(this.words.byteOffset >> 2, end);
    this.waveforms = arrays(pwm.slices.length, WaveformWord.Edges + 2 * MAX_WAVEFORM_EDGES);
    this.log = new EdgeLog(memory, gpio);
  }
}

/** EXEC, and the encodings that warn, are left to the interpreter. */
function canTranslate({ reserved, destination }: PioInstruction): boolean {
  return !reserved && destination !== Destination.Exec;
}

function takesOneCycle(word: number, config: MachineShape['config']): boolean {
  const { autopush, autopull } = config;
  const mayStall = [
    PioOp.Wait,
    PioOp.Push,
    PioOp.Pull,
    PioOp.Irq,
    autopush && PioOp.In,
    autopull && PioOp.Out,
  ].includes(decodePio(word).op);
  return !mayStall && delayOf(word, config) === 0;
}

export function writesPindirs({ config, program }: MachineShape): boolean {
  const isPindirs = (word: number): boolean =>
    word >= 0 && decodePio(word).destination === Destination.Pindirs;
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
    const word = pio.instructions[address];
    const instruction = decodePio(word);
    const translated = canTranslate(instruction);
    if (translated) program[address] = word;
    else exits |= bit(address);
    if (instruction.op === PioOp.Jmp) reachable.add(instruction.address);
    if (instruction.condition !== JmpCondition.Always) reachable.add(nextAddress(config, address));
    if (!translated || instruction.destination === Destination.Pc) {
      for (let any = 0; any < INSTRUCTION_COUNT; any++) reachable.add(any);
    }
  }
  const fullSpeed = divider256 === 256;
  const runsEveryCycle =
    fullSpeed && exits === 0 && program.every((word) => word < 0 || takesOneCycle(word, config));
  return { block: pio.number, sm, fullSpeed, runsEveryCycle, config, program, exits };
}
