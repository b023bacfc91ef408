/** The `checks` of playground.json, with their defaults filled in. Times are in nanoseconds, and rates in hertz. */
import type { DecoderSettings } from '../analyser-settings';
import type { StateMachineSetup } from '../settings-types';

/** One run from power-on, with what is done to it and what must then be seen. */
export interface Check {
  name: string;
  for: number;
  /** Shown when it fails. */
  hint?: string;
  stimuli: Stimulus[];
  expect: Expectation[];
}

export type Level = 'high' | 'low';
export type Edge = 'rising' | 'falling' | 'any';

/** What changes a pin: a block of the chip, the processor through SIO or an override, or a part of the circuit. */
export type Driver = 'pio' | 'pwm' | 'cpu' | 'uart' | 'spi' | 'i2c' | 'clock' | 'part';
/** What writes to a TX FIFO. */
export type Feeder = 'dma' | 'cpu';

export type Stimulus = { at: number } & (
  | { type: 'pin'; pin: number; level: Level | 'float' }
  /** Starts at `level`, and changes after each width. */
  | { type: 'pattern'; pin: number; level: Level; widths: number[]; times: number }
  | { type: 'part'; part: string; control: string; value: number | string }
  | { type: 'serial'; text: string }
  | { type: 'fifo'; pio: number; sm: number; words: number[] }
);

/** A part of the expected value, or an amount in its unit. */
export type Tolerance = { fraction: number } | { amount: number };

export interface Target {
  equals?: number;
  tolerance?: Tolerance;
  min?: number;
  max?: number;
}

export interface Sought<T> {
  equals?: T;
  startsWith?: T;
  contains?: T;
}

export type Expectation = { from?: number; to?: number; hint?: string } & (
  | ({ type: 'frequency'; pin: number } & Target)
  | ({ type: 'duty'; pin: number } & Target)
  | ({ type: 'pulse'; pin: number; level: Level } & Target)
  | { type: 'pulses'; pin: number; level: Level; widths: number[]; tolerance?: Tolerance }
  | { type: 'pattern'; pin: number; level: Level; widths: number[]; tolerance?: Tolerance }
  | ({ type: 'edges'; pin: number; on: Edge } & Target)
  | { type: 'level'; pin: number; level: Level }
  | ({ type: 'delay'; pin: number; on: Edge; after: { pin: number; on: Edge } } & Target)
  | ({ type: 'serial'; matches?: string } & Sought<string>)
  | ({ type: 'decoded'; decoder: DecoderSettings; kind?: string; allowErrors: boolean } & Sought<number[]>)
  | ({ type: 'pushed'; pio: number; sm: number } & Sought<number[]>)
  | { type: 'strip'; part: string; colours: number[] }
  | {
      type: 'capture';
      pins: number[];
      rate?: number;
      samples?: number;
      count?: number;
      opensWith?: { pin: number; level: Level; for: number };
    }
  | { type: 'driver'; pin: number; by: Driver[] }
  /** With `pin`, the machines are those that write to it. */
  | { type: 'feeder'; pin?: number; pio?: number; sm?: number; by: Feeder }
  | ({ type: 'length'; program?: string } & Target)
  | { type: 'uses'; instructions: string[] }
  | { type: 'avoids'; instructions: string[] }
  | { type: 'setup'; stateMachines: Partial<StateMachineSetup>[] }
);

export type ExpectationOf<Type extends Expectation['type']> = Extract<Expectation, { type: Type }>;

export interface Assignment {
  checks: Check[];
  /** Files that the teacher supplies: `check --with` puts them in place of the student's. */
  teacherFiles: string[];
}
