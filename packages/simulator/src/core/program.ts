import type { Firmware, Segment } from '@pico-playground/firmware';
import type { PythonProgram } from '@pico-playground/micropython';
import type {
  AnalyserSettings,
  Diagram,
  Feed,
  Project,
  SerialSettings,
  Stimulus,
  TerminalSettings,
} from '@pico-playground/project';
import type { MachineConfig } from '@pico-playground/rp2040';

export type Language = 'pio' | 'c' | 'python';

/** What a PIO-only project writes to one state machine. */
export interface MachinePlan {
  pio: number;
  sm: number;
  words: number[];
  offset: number;
  start: number;
  config: Partial<MachineConfig>;
  /** The pins that are given to this PIO block, and how each starts. */
  pins: { pin: number; high: boolean; output: boolean }[];
  feed?: Feed;
}

export type PioPlan = MachinePlan[];

/** A project made ready to run. Its fields are plain data; `withModules` attaches the code that they need. */
export interface Program {
  /** Firmware with a `drive` is MicroPython's, and that is its file system with the project in it. */
  code:
    | { kind: 'firmware'; firmware: Firmware; drive?: Segment }
    | { kind: 'pio'; plan: PioPlan }
    | ({ kind: 'python' } & PythonProgram);
  diagram: Diagram;
  analyser: AnalyserSettings;
  serial?: SerialSettings;
  terminal?: TerminalSettings;
  /** What a check does to the run. */
  stimuli?: Stimulus[];
  /** The files that it was made from, for a debugger to point into. */
  project?: Project;
}
