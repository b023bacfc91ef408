/**
 * How modules reach the chip. A module is a Python file in modules/, which gives the classes and parses the arguments,
 * over natives: TypeScript functions on plain values, which Python finds in `_native`.
 *
 *     import _native, _runtime
 *     _runtime.handlers["pin3"] = (handler, pin)   # runtime.schedule('pin3') then calls handler(pin)
 *     _native.pin_watch(3)
 *
 * It knows the board through the constants of board-constants.ts.
 *
 * Like C on a board, the Python in modules/ takes little simulated time and does not appear in tracebacks.
 */
import type { Radio } from '@pico-playground/radio';
import type { Rp2040 } from '@pico-playground/rp2040';

/** A bytes, bytearray, array or memoryview. The view is of Python's own memory, and good until the native returns. */
export class PyBuffer {
  constructor(
    readonly bytes: Uint8Array,
    /** As in `array`; "B" for bytes. */
    readonly typecode: string,
    readonly itemSize: number,
    readonly writable: boolean,
  ) {}
}

/** Any other object, which a native can only name or hand back. */
export class PyObject {
  constructor(
    readonly pointer: number,
    readonly typeName: string,
  ) {}
}

/** A result that is a float even if it is whole. */
export class PyFloat {
  constructor(readonly value: number) {}
}

/** An argument. Ints and floats are both numbers; tuples and lists are both arrays. Take text also as a buffer. */
export type Value = null | boolean | number | string | PyBuffer | PyObject | Value[];

/** A whole number becomes an int, a Uint8Array bytes, and an array a tuple. */
export type Result = void | null | boolean | number | string | Uint8Array | PyFloat | PyObject | Result[];

/** Thrown by a native to raise a built-in exception: `new PyError('OSError', 110)`. */
export class PyError extends Error {
  constructor(
    readonly type: string,
    readonly argument?: string | number,
  ) {
    super(`${type}: ${argument}`);
  }
}

/**
 * What a native yields to let simulated time pass. Ctrl-C ends the native at any yield, running its `finally` blocks.
 * - A number: that many clk_sys cycles of work, during which no Python callback runs.
 * - `untilNs`: a sleep until that time of the scheduler (or Infinity), during which callbacks run. With `light`, it
 *   also ends at any interrupt, callback, terminal input or `wake()`.
 */
export type Wait = number | { untilNs: number; light?: boolean };
export type Blocking<T = Result> = Generator<Wait, T, void>;

/** Positional arguments only, as `Value`s. Declare the types that the module's Python passes. */
export type Native = (...args: never[]) => Result | Blocking;

/** Called at each start of the interpreter, when the chip's clocks run and its blocks are out of reset. */
export type NativeModule = (runtime: Runtime) => Record<string, Native>;

/** While a native or an interrupt handler runs, `chip.scheduler` is at Python's present. */
export interface Runtime {
  readonly chip: Rp2040;
  /** On a Pico W. */
  readonly radio: Radio | undefined;
  /** As the core would: SIO included. Unsigned. An address with nothing there raises OSError. */
  read(address: number, size?: 1 | 2 | 4): number;
  write(address: number, value: number, size?: 1 | 2 | 4): void;
  /** Microseconds since 1970, for `time.time_ns()`. The RTC has only seconds, so whatever sets it sets this too. */
  dateUs: number;
  /** Cycles that the present native takes, counted once it returns or yields. */
  charge(cycles: number): void;
  /** Where a buffer lies in the chip's SRAM, for the DMA. The two are kept alike for as long as the buffer lives. */
  addressOf(buffer: PyBuffer): number;

  /** Sets the handler of one of the NVIC's lines, which must clear the cause. It runs between natives, or at a yield. */
  onIrq(irq: number, handler: () => void): void;
  /** As PRIMASK: holds back interrupt handlers and callbacks. */
  irqsDisabled: boolean;
  /** A timer that is cancelled when the interpreter restarts. Make each once. Infinity cancels it. */
  alarm(run: () => void): { atNs(ns: number): void };
  /**
   * Queues a call of `_runtime.handlers[key]`, a pair of a function and its argument. False if the queue of 8 is full.
   * A hard callback goes first, and preempts a soft one.
   */
  schedule(key: string, hard?: boolean): boolean;
  /** Ends a light sleep. */
  wake(): void;

  /** Starts the interpreter and main.py again, without resetting the chip. A watchdog reset does so by itself. */
  softReset(): void;
  /** Undoes something before a soft reset. */
  onSoftReset(undo: () => void): void;
}
