/**
 * Runs Raspberry Pi Pico programs on a simulated board, from your own tests. docs/reference/library.md is the manual.
 *
 * This file is the whole public interface, and is published as it stands. So it imports nothing.
 */

/**
 * - The path or `file:` URL of a project's folder, a zip, one source file, or a UF2, ELF or HEX file.
 * - A link that the page's Share button made, or `'#example=blink'`. Nothing is fetched.
 * - A project's files, by name.
 */
export type Source = string | { readonly href: string } | { files: Record<string, string | Uint8Array> };

/** Simulated time: a number and `ns`, `us`, `ms`, `s`, `min` or `h`, such as `'400ms'`. */
export type Duration = string;

export type Level = 0 | 1;

/** Something to tell the program's author. Lines and columns count from 1. */
export interface Problem {
  severity: 'error' | 'warning' | 'info';
  message: string;
  /** What to try. */
  hint?: string;
  file?: string;
  line?: number;
  column?: number;
  /** For an uncaught Python exception. */
  traceback?: string;
  /** When it arose, if that was during the run. */
  timeNs?: number;
}

/** What every function here throws or rejects with. */
export declare class PicoError extends Error {
  private constructor();
  /**
   * - `input`: a wrong call, or a file that cannot be used.
   * - `build`: the program or its settings have an error.
   * - `fault`: a HardFault, a panic or an uncaught Python exception.
   * - `timeout`: the condition of `runUntil` did not come true.
   */
  readonly code: 'input' | 'build' | 'fault' | 'timeout';
  /** For `build` and `fault`: the errors, with their places. */
  readonly problems: readonly Problem[];
}

// Loading and running

export interface LoadOptions {
  /** Fields of playground.json, such as `stateMachines`, in place of the project's own. */
  settings?: Record<string, unknown>;
  /** Levels by GPIO number that are driven from before the program starts, such as a serial line's idle 1. */
  pins?: Record<number, Level>;
  /** For a Python project: the path of a UF2 of MicroPython's own firmware to run it on. */
  interpreter?: string;
}

/** Builds a program, and puts it on a board of its own, at time zero. */
export declare function load(source: Source, options?: LoadOptions): Promise<Pico>;

export interface RunOptions {
  /** An `AbortSignal`. The run then stops early, and rejects with its reason. */
  signal?: { throwIfAborted(): void };
}

export interface RunUntilOptions extends RunOptions {
  /** The default is `'1s'`. */
  timeout?: Duration;
  /** How often text is looked for, or a function is asked. The default is `'100us'`. */
  interval?: Duration;
}

export interface EdgeCondition {
  pin: number;
  /** The default is `'any'`. */
  edge?: 'rising' | 'falling' | 'any';
}

/** One board. Its time stands still between runs, and it needs no closing. */
export interface Pico {
  readonly timeNs: number;
  /** All that the program has printed, read as UTF-8. */
  readonly serial: string;
  readonly serialBytes: Uint8Array;
  /** The build's warnings, then the run's warnings, faults and notes. */
  readonly problems: readonly Problem[];

  /** Rejects at the end of that time if the program had a fault in it. */
  run(duration: Duration, options?: RunOptions): Promise<void>;
  /** Until serial output that no earlier call has returned matches. Returns it, up to the match's end. */
  runUntil(text: string | RegExp, options?: RunUntilOptions): Promise<string>;
  /** Until the end of the clock cycle in which a pin changes, or until a function returns true. */
  runUntil(condition: EdgeCondition | (() => boolean), options?: RunUntilOptions): Promise<void>;

  /** Queues bytes, or text as UTF-8, for the program's serial input. No line ending is added. */
  send(data: string | Uint8Array): void;
  /** By its GPIO number. */
  pin(gpio: number): Pin;
  /** By its id in diagram.json. */
  part(id: string): Part;
  stateMachine(pio: number, sm: number): StateMachine;
  /** Records the edges of these GPIOs from now on. */
  record(...gpios: number[]): Recording;
}

export interface Pin {
  readonly level: Level;
  /** Whether the chip drives it. */
  readonly isOutput: boolean;
  /** Holds it from outside. That beats the circuit and the pulls, but not the chip's own output. */
  drive(level: Level): void;
  release(): void;
}

export interface Part {
  /** Works a control, such as a button's `pressed` or a sensor's `temperature`. */
  set(control: string, value: number | boolean | string): void;
  /** What it shows at this instant, such as an LED's `brightness`, an LCD's `text` or a strip's `pixels`. */
  get(name: 'pixels'): number[];
  get(name: 'text' | 'transcript'): string;
  get(name: string): number | boolean | string | number[];
}

// PIO

export interface StateMachine {
  /** A copy, as of now. */
  readonly state: StateMachineState;
  /** Adds words to the TX FIFO. Those that do not fit wait for room, as in `pio_sm_put_blocking`. */
  put(...words: number[]): void;
  /** Removes and returns the pushed words that nothing else has read, oldest first. */
  take(): number[];
  /** Runs one instruction at once, such as `'set x, 5'`, as `pio_sm_exec` does. */
  exec(instruction: string): void;
  /** Runs the board for so many cycles of this machine's divided clock. The default is 1. */
  step(cycles?: number): Promise<void>;
}

/** Words are unsigned. */
export interface StateMachineState {
  enabled: boolean;
  /** In instruction memory. As with the SDK, a program without `.origin` is loaded at the top. */
  pc: number;
  x: number;
  y: number;
  osr: number;
  isr: number;
  /** Bits shifted out of the OSR, and into the ISR. */
  osrCount: number;
  isrCount: number;
  /** Left before the next instruction. */
  delayCycles: number;
  /** Whether its last cycle was a stall. */
  stalled: boolean;
  /** Oldest first. */
  txFifo: number[];
  rxFifo: number[];
}

export interface AssembleOptions {
  /** For programs without `.pio_version`: 0, the default, for the RP2040, and 1 for the RP2350. */
  pioVersion?: 0 | 1;
}

/** Assembles the text of a .pio file, as the SDK's pioasm does. */
export declare function assemble(source: string, options?: AssembleOptions): Assembly;

export interface Assembly {
  programs: PioProgram[];
  /** The public defines above the first program. */
  defines: Record<string, number>;
  /** Warnings. */
  problems: Problem[];
}

/** Addresses count from the program's start. */
export interface PioProgram {
  name: string;
  instructions: number[];
  wrapTarget: number;
  wrap: number;
  origin?: number;
  sideSet?: { pinCount: number; optional: boolean; pindirs: boolean };
  /** The public ones. */
  labels: Record<string, number>;
  defines: Record<string, number>;
}

// Waveforms

/** It grows as the board runs. `gpio` may be left out if only one is recorded. */
export interface Recording {
  edges(gpio?: number): Edge[];
  /** The stretches from each edge to the next. */
  pulses(gpio?: number): Pulse[];
  decode(decoder: Decoder): Decoded[];
  /** Keeps what it has, and records no more. */
  stop(): void;
}

export interface Edge {
  timeNs: number;
  /** After the edge. */
  level: Level;
}

export interface Pulse {
  startNs: number;
  widthNs: number;
  level: Level;
}

/** As in playground.json. A baud rate or an SPI mode that is left out is measured. */
export type Decoder =
  | {
      type: 'uart';
      pin: number;
      baud?: number;
      dataBits?: number;
      parity?: 'none' | 'even' | 'odd';
      stopBits?: number;
      inverted?: boolean;
    }
  | {
      type: 'spi';
      clock: number;
      mosi?: number;
      miso?: number;
      select?: number;
      selectHigh?: boolean;
      mode?: number;
      bits?: number;
      lsbFirst?: boolean;
    }
  | { type: 'i2c'; scl: number; sda: number }
  | { type: 'ws2812'; pin: number; rgbw?: boolean }
  | { type: 'onewire'; pin: number }
  | { type: 'pwm'; pin: number; inverted?: boolean }
  | { type: 'parallel'; pins: number[]; clock?: number; edge?: 'rising' | 'falling' };

export interface Decoded {
  /** Such as `data`, `mosi`, `address-write` or `pixel`. */
  kind: string;
  value: number;
  startNs: number;
  endNs: number;
  /** Such as `framing`, `nack` or `timing`. */
  error?: string;
}

// Checks

export interface CheckOptions {
  /** Whose checks to apply, in place of the project's own. It may also be the path of a playground.json. */
  with?: Source;
}

/** Runs the checks in a project's playground.json. A program that fails them or does not build is no rejection. */
export declare function check(source: Source, options?: CheckOptions): Promise<CheckReport>;

export interface CheckReport {
  /** With `error`, the program does not build, and nothing was run. */
  status: 'passed' | 'failed' | 'error';
  checks: CheckResult[];
  problems: Problem[];
}

export interface CheckResult {
  name: string;
  passed: boolean;
  failures: CheckFailure[];
  warnings: string[];
}

export interface CheckFailure {
  expected: string;
  seen: string;
  /** Where in the run it shows. */
  at?: { fromNs: number; toNs: number; pin?: number };
  /** The moment in `at` when it went wrong. */
  wrongAtNs?: number;
  cause?: string;
  hint?: string;
  /** The line at fault, for an exception. */
  place?: { file: string; line: number; column: number };
}
