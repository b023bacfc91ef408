/** What each protocol provides. `Decoder` walks the traces for it. */
import { SAMPLER_CYCLE_NS } from '../capture/rate';
import type { Trace } from '../trace/trace';
import type { Row } from './row';

/** A state machine that is told of the channels' levels in time order, channel 0 in bit 0. */
export interface Machine {
  /** Edges at one instant come together. */
  change(timeNs: number, levels: number, changed: number): void;
  /** Nothing more has changed before this time. */
  reach?(timeNs: number): void;
}

/** What the start of the traces tells. */
export interface Tuning<Settings> {
  /** With what the settings left open filled in. */
  settings: Settings;
  /** Edges up to this time belong to a word that began before the traces did. Infinity: no word's start is known. */
  fromNs: number;
  /** False while more of the traces could change the answer. */
  settled: boolean;
}

export interface Protocol<Settings> {
  /** The GPIO of each channel. One that is left out reads as low. */
  channels(settings: Settings): (number | undefined)[];
  /** The names of its rows, if it has several. */
  rows?(settings: Settings): string[];
  /** `startNs` is when all the traces, one a channel, have begun. */
  tune?(settings: Settings, traces: Trace[], startNs: number): Tuning<Settings>;
  machine(settings: Settings, rows: Row[], start: Start): Machine;
}

export interface Start {
  timeNs: number;
  levels: number;
  resolutionNs: number;
}

/** Sampling at the system clock's own rate loses nothing. */
export function isCoarse(resolutionNs: number): boolean {
  return resolutionNs > SAMPLER_CYCLE_NS;
}

/** A pulse that only one sample saw may have neighbours that none did. */
export function isOneSample(widthNs: number, resolutionNs: number): boolean {
  return isCoarse(resolutionNs) && widthNs < 1.5 * resolutionNs;
}

/** The times of up to `max` edges after `fromNs`. */
export function edgesAfter(trace: Trace, fromNs: number, max: number): number[] {
  const first = trace.edgesUpTo(fromNs);
  const length = Math.min(max, trace.edgeCount - first);
  return Array.from({ length }, (_, index) => trace.edgeNs(first + index));
}
