import type { DecoderSettings } from '@pico-playground/project';
import { levelAt, type Trace, traceFromEdges } from '../trace/trace';
import { i2c } from './i2c';
import { oneWire } from './one-wire';
import { parallel } from './parallel';
import type { Machine, Protocol, Tuning } from './protocol';
import { pwm } from './pwm';
import { type Annotation, Row } from './row';
import { spi } from './spi';
import { uart } from './uart';
import { ws2812 } from './ws2812';

const PROTOCOLS: { [Type in DecoderSettings['type']]: Protocol<DecoderSettings & { type: Type }> } = {
  uart,
  spi,
  i2c,
  ws2812,
  onewire: oneWire,
  pwm,
  parallel,
};

/** A row that has this many stops a capture's decoding. On the probe, it forgets the older half. */
export const MAX_ANNOTATIONS = 1_000_000;

/** Decodes traces that may grow, a piece at a time. Each edge is looked at once, unless time goes back. */
export class Decoder {
  /** New rows when it starts over. */
  rows: Row[];
  /** The pins that it needs and was given no trace of. */
  missing: number[] = [];
  /** Changes whenever the rows may have. */
  revision = 0;

  private readonly protocol: Protocol<DecoderSettings>;
  private traces: Trace[] = [];
  private tuning: Tuning<DecoderSettings> | undefined;
  private machine: Machine | undefined;
  private startNs = 0;
  private endNs = 0;
  private resolutionNs = 0;
  /** The last edge that the machine was told of, the levels since, and how far it has been told that they held. */
  private edgeNs = 0;
  private levels = 0;
  private doneNs = 0;

  constructor(private readonly given: DecoderSettings) {
    this.protocol = PROTOCOLS[given.type];
    this.rows = this.emptyRows();
  }

  /** With the baud rate or mode that the traces told, if they were left open. */
  get settings(): DecoderSettings {
    return this.tuning?.settings ?? this.given;
  }

  /** The rows say nothing yet of what comes after this. */
  get reachedNs(): number {
    return this.doneNs;
  }

  get behind(): boolean {
    return this.tuning !== undefined && this.doneNs < this.endNs;
  }

  get full(): boolean {
    return this.rows.some((row) => row.length >= MAX_ANNOTATIONS);
  }

  /** Gives it the newest state of one capture, or of the probe. Another capture needs another `Decoder`. */
  follow(available: readonly Trace[]): void {
    const pins = this.protocol.channels(this.given);
    const found = pins.map((pin) => available.find((trace) => trace.pin === pin));
    const present = found.filter((trace) => trace !== undefined);
    this.missing = pins.filter((pin, channel): pin is number => pin !== undefined && !found[channel]);
    if (this.missing.length > 0 || present.length === 0) return this.stop();

    const startNs = Math.max(...present.map((trace) => trace.startNs));
    const endNs = Math.min(...present.map((trace) => trace.endNs));
    const low = traceFromEdges({ pin: -1, startNs, endNs, initialLevel: 0, edgesNs: [] });
    this.traces = found.map((trace) => trace ?? low);
    // A rewind, or edges that were dropped before it came to them.
    if (endNs < this.doneNs || startNs < this.startNs || startNs > this.doneNs) this.stop();
    if (startNs > this.startNs) for (const row of this.rows) row.keepFrom(row.endedBy(startNs));
    [this.startNs, this.endNs] = [startNs, endNs];
    this.resolutionNs = present[0].resolutionNs;
    if (this.tuning?.settled) return;

    const { given, protocol, traces, tuning: before } = this;
    const tuning = protocol.tune?.(given, traces, startNs) ?? {
      settings: given,
      fromNs: startNs,
      settled: true,
    };
    if (
      JSON.stringify([before?.settings, before?.fromNs]) !== JSON.stringify([tuning.settings, tuning.fromNs])
    )
      this.begin(tuning);
    this.tuning = tuning;
  }

  /** Decodes up to so many more edges. False if there are more still. `final`: the traces will not grow. */
  advance(maxEdges = Infinity, final = false): boolean {
    const { traces, machine, endNs, rows } = this;
    if (!this.tuning || (this.doneNs === endNs && !final)) return true;
    if (this.full && this.resolutionNs === 0) for (const row of rows) row.keepFrom(row.length >> 1);
    if (this.full) return true;
    this.revision++;
    if (!machine) {
      for (const row of rows) row.extend(endNs);
      this.doneNs = endNs;
      return true;
    }

    const next = traces.map((trace) => trace.edgesUpTo(this.edgeNs));
    const timeOf = (channel: number): number =>
      next[channel] < traces[channel].edgeCount ? traces[channel].edgeNs(next[channel]) : Infinity;
    const dueNs = Float64Array.from(traces, (_, channel) => timeOf(channel));
    for (let left = maxEdges; left > 0; left--) {
      let timeNs = Infinity;
      for (let channel = 0; channel < dueNs.length; channel++) timeNs = Math.min(timeNs, dueNs[channel]);
      // Another pin may yet change at the very end.
      if (timeNs > endNs || (timeNs === endNs && !final)) {
        machine.reach?.(endNs);
        this.doneNs = endNs;
        return true;
      }
      let changed = 0;
      for (let channel = 0; channel < dueNs.length; channel++) {
        while (dueNs[channel] === timeNs) {
          changed ^= 1 << channel;
          next[channel]++;
          dueNs[channel] = timeOf(channel);
        }
      }
      this.edgeNs = this.doneNs = timeNs;
      if (changed !== 0) machine.change(timeNs, (this.levels ^= changed), changed);
    }
    return false;
  }

  private emptyRows(): Row[] {
    return (this.protocol.rows?.(this.given) ?? ['']).map((name) => new Row(name));
  }

  private stop(): void {
    if (!this.tuning) return;
    this.tuning = this.machine = undefined;
    this.rows = this.emptyRows();
    this.revision++;
  }

  private begin({ settings, fromNs }: Tuning<DecoderSettings>): void {
    const { resolutionNs } = this;
    const timeNs = fromNs === Infinity ? this.startNs : fromNs;
    this.stop();
    if (fromNs > this.startNs) for (const row of this.rows) row.add('partial', this.startNs, timeNs);
    this.edgeNs = this.doneNs = timeNs;
    const levels = this.traces.reduce((all, trace, channel) => all | (levelAt(trace, timeNs) << channel), 0);
    this.levels = levels;
    if (fromNs < Infinity)
      this.machine = this.protocol.machine(settings, this.rows, { timeNs, levels, resolutionNs });
  }
}

/** All that some finished traces say, in time order. */
export function decode(settings: DecoderSettings, traces: readonly Trace[]): Annotation[] {
  const decoder = new Decoder(settings);
  decoder.follow(traces);
  if (decoder.missing.length > 0) throw new Error(`There is no trace of GP${decoder.missing[0]} to decode.`);
  decoder.advance(Infinity, true);
  return decoder.rows
    .flatMap((row) => Array.from({ length: row.length }, (_, index) => row.at(index)))
    .sort((a, b) => a.startNs - b.startNs);
}
