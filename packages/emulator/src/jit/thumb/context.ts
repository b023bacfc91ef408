/** What the translation of one instruction has to work with. */
import {
  FLASH_BASE,
  FLASH_OFFSET,
  FLASH_SIZE,
  ROM_OFFSET,
  ROM_SIZE,
  SRAM_BASE,
  SRAM_SIZE,
} from '../../core/memory';
import type { Core } from '../../cortex-m/core';
import { LOWEST_SP } from '../../cortex-m/state';
import type { Checkpoint } from '../checkpoint';
import type { EdgeLog } from '../edge-log';
import type { RomCalculator } from '../rom-calculator';
import { add, below, cell, type Code, select, sub, type Value, type Variable, when } from '../wasm/code';
import type { Timer } from '../../blocks/timer';

/** The words through which translated code and its caller talk. */
export const Link = {
  SPENT: 0,
  BUDGET: 1,
  IO_VALUE: 2,
  IO_PC: 3,
  /** The timer's count, good while fewer cycles than this are spent. */
  TIME_HOLDS: 4,
  TIME_HIGH: 5,
  TIME_LOW: 6,
  /** 1, or 0 while the core speculates. */
  IN_STEP: 7,
  COUNT: 8,
};

/** The functions that a region imports. */
export const Import = {
  /** (address, size, writing, cycles spent) → the instruction's cycles, or 0 to leave it to the interpreter. */
  IO: 0,
  /** (routine) → its cycles, or 0 likewise. */
  ROM: 1,
};

/** An entry in the table of translated code is its region's number, and then its block's. 0 is none. */
export const BLOCK_BITS = 10;

/** The table has a slot for each halfword of the linear memory up to the end of flash. */
export const SLOT_COUNT = (FLASH_OFFSET + FLASH_SIZE) / 2 + 1;
export const NO_SLOT = SLOT_COUNT - 1;

export function slotOf(pc: number): number {
  if ((pc - FLASH_BASE) >>> 0 < FLASH_SIZE) return (pc - FLASH_BASE + FLASH_OFFSET) >> 1;
  if ((pc - SRAM_BASE) >>> 0 < SRAM_SIZE) return (pc - SRAM_BASE) >> 1;
  return pc >>> 0 < ROM_SIZE ? (pc + ROM_OFFSET) >> 1 : NO_SLOT;
}

/** Twice `slotOf`, in translated code. */
export function doubleSlotOf(pc: Value): Code[] {
  const inRom = select(below(pc, ROM_SIZE), add(pc, ROM_OFFSET), 2 * NO_SLOT);
  const inSram = select(below(sub(pc, SRAM_BASE), SRAM_SIZE), sub(pc, SRAM_BASE), inRom);
  return select(below(sub(pc, FLASH_BASE), FLASH_SIZE), add(pc, FLASH_OFFSET - FLASH_BASE), inSram);
}

/** The core that code is translated for. Its addresses are built into the code. */
export interface Target {
  core: Core;
  link: Int32Array;
  /** The cycle that the cycles spent are counted from. */
  startCycle: Float64Array;
  entries: Int32Array;
  tags: Uint8Array;
  checkpoint: Checkpoint;
  edges: EdgeLog;
  rom: RomCalculator;
  timer: Timer;
}

export interface Context {
  readonly target: Target;
  /** A word of the core's state below `V`, other than the PC, held in a local. */
  register(index: number): Variable;
  readonly a: Variable;
  readonly b: Variable;
  readonly at: Variable;
  /** The cycles spent before this block. */
  readonly spent: Variable;
  readonly budget: Variable;
  readonly logLength: Variable;
  /** The cycles from the start of the block to the start of this instruction. */
  readonly elapsed: number;
  /** Gives up before this instruction, for the interpreter to run it. */
  bail(): Code[];
  /** Ends the block, this instruction having taken so many cycles. */
  branch(target: number, cycles: number): Code[];
  branchIndirect(target: Value, cycles: number): Code[];
}

/** The interpreter keeps the stack's high-water mark. */
export function bailIfDeepest(context: Context, sp: Value): Code {
  return when(below(sp, cell(context.target.core.r, LOWEST_SP).get), context.bail());
}

export interface Translation {
  code: Code;
  /** If it goes on to the next instruction. */
  cycles: number;
}
