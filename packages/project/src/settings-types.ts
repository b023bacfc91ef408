import type { AnalyserSettings } from './analyser-settings';
import type { TerminalSettings } from './terminal-settings';

/** `playground.json`, with its defaults filled in. */
export interface Settings {
  version: number;
  title?: string;
  /** The lesson of the course that this is work on, by its folder's name. */
  lesson?: string;
  /** For PIO-only projects. Absent: the first program runs on PIO0 SM0 with default settings. */
  stateMachines?: StateMachineSetup[];
  analyser: AnalyserSettings;
  /** Puts the terminal on pins, for a UART written in PIO. Absent: the terminal is on UART0. */
  serial?: SerialSettings;
  /** Absent: Enter sends a carriage return, and there is no local echo. */
  terminal?: TerminalSettings;
  /** For Python projects: the file name of the MicroPython firmware to run on. Absent: the built-in one. */
  interpreter?: string;
  /** For C projects: what a CMake file would say. */
  build?: BuildSettings;
}

export interface BuildSettings {
  /** Macros for the program and the SDK. A text is the macro's body, as after `-DNAME=`. */
  defines: Record<string, string | number>;
  binaryType: 'default' | 'copy_to_ram' | 'no_flash';
}

export interface PinRange {
  base: number;
  count: number;
}

export interface ShiftSetup {
  direction: 'left' | 'right';
  /** Autopull or autopush. */
  auto: boolean;
  /** 1 to 32 bits. */
  threshold: number;
}

/** What is left out comes from the program's directives (`.out`, `.fifo`, `.clock_div`…), else the SDK's default. */
export interface StateMachineSetup {
  pio: number;
  sm: number;
  program: string;
  /** Instructions a second. Default: 125 MHz. */
  frequencyHz?: number;
  setPins?: PinRange;
  outPins?: PinRange;
  sideSetBase?: number;
  inBase?: number;
  jmpPin?: number;
  /** Pins that start high. */
  initialHigh?: number[];
  /** Set, out and side-set pins start as outputs, except these. */
  initialInputs?: number[];
  outShift?: ShiftSetup;
  inShift?: ShiftSetup;
  fifoJoin?: 'none' | 'tx' | 'rx';
  /** A label to start at. Default: the first instruction. */
  start?: string;
  feed?: Feed;
}

/** Words for the TX FIFO. */
export interface Feed {
  /** Unsigned. In the file, also "0x…" and "0b…" strings. */
  words: number[];
  /** One word for each UTF-8 byte, fed after `words`. */
  text?: string;
  loop: boolean;
  /** With `pauseUs`: wait that long after every `burst` words. Default: after all of them. */
  burst?: number;
  pauseUs?: number;
}

export interface SerialSettings {
  /** The pin that the Pico transmits on. */
  txPin?: number;
  /** The pin that the Pico receives on. */
  rxPin?: number;
  baud: number;
}
