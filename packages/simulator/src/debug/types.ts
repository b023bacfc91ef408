/** What the page and the debugger say to each other. All but `CoreGoal` is plain data. */
import type { InstructionOrigin, StallReason } from '@pico-playground/rp2040';
import type { Ending } from '../core/frame';

export interface MachineId {
  pio: number;
  sm: number;
}

/** What a step is a step of. */
export type Focus = MachineId | { core: number };

export interface SourceLine {
  file: string;
  line: number;
}

export interface Breakpoints {
  /** Lines of PIO, Python or C. They are looked up as programs are loaded. */
  lines?: SourceLine[];
  /** Before an instruction starts: on one machine, or on any of the block. */
  pio?: { pio: number; sm?: number; address: number }[];
  /** Before an instruction starts: on one core, or on either. */
  code?: { core?: number; address: number }[];
  /** After the cycle of the edge. */
  edges?: { pin: number; on: 'rising' | 'falling' | 'either' }[];
  /** After the first cycle of a stall. */
  stalls?: MachineId[];
}

export type Stop =
  | { reason: 'pause' | 'step' | 'seek' }
  /** A search backwards found nothing. */
  | { reason: 'start' }
  | ({ reason: 'pio-breakpoint'; address: number } & MachineId)
  | { reason: 'code-breakpoint'; core: number; address: number }
  | { reason: 'edge'; pin: number; rising: boolean }
  | ({ reason: 'stall'; stall: StallReason } & MachineId);

/** Stops before the next instruction of a core for which `holds`; or, backwards, before the last one. */
export interface CoreGoal {
  core: number;
  backwards?: boolean;
  /** It is asked only at these addresses, which keeps the fast engine on. Without them it is asked at every one. */
  addresses?: number[];
  /** Given the core's live words, signed: r0 to r15, and `IPSR` and the like. Forwards, it is asked once an instruction, in order. */
  holds(registers: Readonly<Int32Array>): boolean;
}

export type Move =
  /** A machine's cycle is a tick of its divider; a core's is the system clock's. With no focus, the first machine that is on. */
  | { type: 'step'; unit: 'cycle' | 'instruction'; focus?: Focus; backwards?: boolean }
  /** To the first cycle at or after a time, within the history. */
  | { type: 'seek'; timeNs: number }
  /** Forwards, as fast as can be, to a time or to a breakpoint before it. */
  | { type: 'run-to'; timeNs: number }
  /** To the breakpoint before this moment. */
  | { type: 'run-back' }
  | { type: 'until'; goal: CoreGoal };

export interface DebugStatus {
  /** The moment shown, and the system clock cycle that is about to run. */
  timeNs: number;
  cycle: number;
  /** The history that can be gone to. */
  startNs: number;
  endNs: number;
  /** False for the built-in Python. There, going back shows only the state machines as they were. */
  rewinds: boolean;
  /** Why it stands still; absent while it runs. */
  stop?: Stop;
  /** A step is still under way. */
  stepping?: { focus?: Focus };
  /** Absent while the program's code runs. */
  ending?: Ending;
  /** The state machines that are on. */
  machines: MachineId[];
  /** A bit a pin: those that are forced by hand, and those of them that are high. */
  forced: number;
  forcedHigh: number;
}

/** One instruction from its first cycle to the end of its delay. */
export interface InstructionRun extends MachineId {
  address: number;
  instruction: number;
  origin: InstructionOrigin;
  /** The window's start, for one that was under way then. */
  startNs: number;
  /** Why it did not finish in its first cycle. */
  stall?: StallReason;
  /** The cycle in which it finished, and the one after; absent if it is still stalled at the window's end. */
  doneNs?: number;
  delayFromNs?: number;
  endNs: number;
  /** The pins whose level or direction it changed, at `startNs` or at `doneNs`. */
  changedPins: number;
}

export interface InstructionHistory {
  /** What is covered. It is less than was asked for where the history ends, or there were too many. */
  fromNs: number;
  toNs: number;
  /** By their start. */
  runs: InstructionRun[];
}
