import { decoderPins, type TraceData } from '@pico-playground/analyser';
import type { Check, Edge, Expectation, Level } from '@pico-playground/project';
import { formatTime, howMany } from './target';
import type { Failure } from './verdict';

export interface Span {
  fromNs: number;
  toNs: number;
}

export interface Pulse extends Span {
  level: Level;
}

export function windowOf({ from = 0, to }: Expectation, check: Check): Span {
  return { fromNs: from, toNs: to ?? check.for };
}

export function pinsOf(expectation: Expectation): number[] {
  if (expectation.type === 'decoded') return decoderPins(expectation.decoder);
  if (expectation.type === 'delay') return [expectation.after.pin, expectation.pin];
  return 'pin' in expectation && expectation.type !== 'feeder' ? [expectation.pin] : [];
}

/** One pin within an expectation's window. */
export class Wave {
  readonly pin: number;
  readonly times: Float64Array;
  /** Its level before its first edge, within the window or not. */
  readonly initialLevel: Level;
  private readonly startsHigh: boolean;

  constructor(
    { pin, edgesNs, initialLevel }: TraceData,
    readonly window: Span,
  ) {
    const all = Float64Array.from(edgesNs);
    const before = all.findLastIndex((timeNs) => timeNs < window.fromNs) + 1;
    this.pin = pin;
    this.initialLevel = initialLevel ? 'high' : 'low';
    this.times = all.subarray(before, all.findLastIndex((timeNs) => timeNs <= window.toNs) + 1);
    this.startsHigh = (initialLevel ^ (before & 1)) === 1;
  }

  levelAfter(edges: number): Level {
    return this.startsHigh === (edges % 2 === 0) ? 'high' : 'low';
  }

  edges(on: Edge): Float64Array {
    const level = on === 'rising' ? 'high' : 'low';
    return on === 'any' ? this.times : this.times.filter((_, index) => this.levelAfter(index + 1) === level);
  }

  /** Those that have both edges in the window. */
  pulses(): Pulse[] {
    const { times } = this;
    return Array.from(times.subarray(1), (toNs, index) => ({
      fromNs: times[index],
      toNs,
      level: this.levelAfter(index + 1),
    }));
  }

  /** From the last edge to the end. */
  get rest(): Pulse {
    const { times, window } = this;
    return { fromNs: times.at(-1) ?? window.fromNs, toNs: window.toNs, level: this.levelAfter(times.length) };
  }

  fail(expected: string, seen: string, { fromNs, toNs }: Span = this.window, wrongAtNs?: number): Failure {
    return {
      expected,
      seen,
      at: { fromNs, toNs, pin: this.pin },
      ...(wrongAtNs !== undefined && { wrongAtNs }),
    };
  }

  /** For a pin that should have gone on changing. */
  failAtRest(expected: string, wrongAtNs?: number): Failure {
    const { rest, times } = this;
    const since =
      times.length === 0
        ? 'all the time'
        : `from ${formatTime(rest.fromNs)} on, after ${howMany(times.length, 'edge')}`;
    return this.fail(expected, `GP${this.pin} stays ${rest.level} ${since}`, rest, wrongAtNs);
  }
}
