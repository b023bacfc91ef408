import { lowBits, rotateLeft } from '@pico-playground/base';
import type { Memory } from '../../core/memory';
import { Synchroniser } from './synchroniser';

export const INSTRUCTION_COUNT = 32;
export const MACHINE_COUNT = 4;

export const enum Shared {
  Levels,
  Directions,
  IrqFlags,
  /** What the machines ask of the flags in this cycle. They see the result in the next. */
  IrqSet,
  IrqClear,
  Fdebug,
  SyncBypass,
  Count,
}

/** What the four state machines of a block have in common. */
export class SharedPio {
  readonly instructions: Int32Array;
  readonly cells: Int32Array;
  readonly synchroniser: Synchroniser;

  constructor(
    memory: Memory,
    /** A state machine has taken from its TX FIFO, or added to its RX FIFO. */
    readonly fifoChanged: (machine: number) => void,
    readonly reservedInstruction: (instruction: number) => void,
  ) {
    this.instructions = memory.allocateWords(INSTRUCTION_COUNT);
    this.cells = memory.allocateWords(Shared.Count);
    this.synchroniser = new Synchroniser(memory);
  }

  inputs(cycle: number): number {
    return this.synchroniser.read(cycle, this.cells[Shared.SyncBypass]);
  }

  /** Machines write in order, so the highest-numbered has the last word (datasheet 3.5.6.1). */
  writePins(directions: boolean, mask: number, values: number): void {
    const cell = directions ? Shared.Directions : Shared.Levels;
    this.cells[cell] = (this.cells[cell] & ~mask) | (values & mask);
  }
}

/** Pin ranges wrap from 31 to 0. */
export function pinMask(base: number, count: number): number {
  return rotateLeft(lowBits(count), base);
}
