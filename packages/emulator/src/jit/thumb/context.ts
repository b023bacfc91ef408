/** What the translation of one instruction has to work with. */
import type { Timer } from '../../blocks/timer';
import type { Layout } from '../../core/layout';
import type { Core } from '../../cortex-m/core';
import { LOWEST_SP } from '../../cortex-m/state';
import type { Checkpoint } from '../checkpoint';
import type { EdgeLog } from '../edge-log';
import type { RomCalculator } from '../rom-calculator';
import { below, cell, type Code, type Value, type Variable, when } from '../wasm/code';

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

/** The core that code is translated for. Its addresses are built into the code. */
export interface Target {
  core: Core;
  layout: Layout;
  timer: Timer;
  link: Int32Array;
  /** The cycle that the cycles spent are counted from. */
  startCycle: Float64Array;
  entries: Int32Array;
  tags: Uint8Array;
  checkpoint: Checkpoint;
  edges: EdgeLog;
  rom: RomCalculator;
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
