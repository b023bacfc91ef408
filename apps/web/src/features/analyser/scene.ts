import {
  type Capture,
  type ProbeTrace,
  type Recording,
  type Trace,
  traceFromEdges,
  type VoltageTrace,
} from '@pico-playground/analyser';
import type { GivenRecording } from '../../state/view/analyser-link';
import type { Range } from './viewport';

const PROBE_SPAN_NS = 1e9;
/** In slow motion, what this many real seconds bring. */
const SLOW_SPAN_SECONDS = 10;
const MIN_SPAN_NS = 40;
const MIN_SAMPLES = 8;

/** The probe's window until the user zooms. `speed` is a multiple of real time. */
export function probeSpanNs(speed: number): number {
  return Math.min(PROBE_SPAN_NS, SLOW_SPAN_SECONDS * 1e9 * speed);
}

/** The waveforms on show. */
export interface Scene {
  /** Zoom and cursors carry over to the next scene from the same source if it has the same key. */
  key: string;
  traces: readonly (Trace | ProbeTrace)[];
  /** After the run has gone back: what the pins will do again. */
  future?: readonly Trace[];
  voltages: readonly VoltageTrace[];
  /** The simulated time that ranges and cursors count from: the trigger, the first sample, or the probe's present. */
  originNs: number;
  /** The simulated time that the axis, the table and CSV files call 0: a capture's origin, and otherwise power-on. */
  zeroNs: number;
  extent: Range;
  minSpanNs: number;
  capture?: Capture;
  /** How many of its samples had arrived. */
  samples?: number;
  /** If it is not of the run. */
  given?: GivenRecording;
}

/** What to add to a time from the origin, to have it as the user is told it. */
export function shownOffsetNs({ originNs, zeroNs }: Scene): number {
  return originNs - zeroNs;
}

export function captureScene(capture: Capture, voltages: VoltageTrace[]): Scene {
  const { info, periodNs } = capture;
  const leadNs = (info.triggerSample ?? 0) * periodNs;
  return {
    key: `${info.sampleRateHz} ${info.depth}`,
    traces: capture.traces(),
    voltages,
    originNs: info.startNs + leadNs,
    zeroNs: info.startNs + leadNs,
    extent: { startNs: -leadNs, spanNs: info.depth * periodNs },
    minSpanNs: MIN_SAMPLES * periodNs,
    capture,
    samples: capture.samples,
  };
}

export function probeScene(recording: Recording, voltages: VoltageTrace[]): Scene | undefined {
  const traces = recording.probeTraces();
  const all = [...traces, ...voltages];
  if (all.length === 0) return undefined;
  // Never less than the first window, so that a young run rolls in from the right at a steady scale.
  const spanNs = Math.max(PROBE_SPAN_NS, recording.timeNs - Math.min(...all.map((trace) => trace.startNs)));
  const future = recording.futureTraces();
  const aheadNs = Math.max(0, ...future.map((trace) => trace.endNs - recording.timeNs));
  return {
    key: 'probe',
    future,
    traces,
    voltages,
    originNs: recording.timeNs,
    zeroNs: 0,
    extent: { startNs: -spanNs, spanNs: spanNs + aheadNs },
    minSpanNs: MIN_SPAN_NS,
  };
}

export function givenScene(given: GivenRecording): Scene {
  const traces = given.traces.map(traceFromEdges);
  const startNs = Math.min(given.mark?.fromNs ?? Infinity, ...traces.map((trace) => trace.startNs));
  const endNs = Math.max(given.mark?.toNs ?? 0, ...traces.map((trace) => trace.endNs));
  const extent =
    traces.length > 0
      ? { startNs, spanNs: Math.max(MIN_SPAN_NS, endNs - startNs) }
      : { startNs: 0, spanNs: 1 };
  return {
    key: 'given',
    traces,
    voltages: [],
    originNs: 0,
    zeroNs: 0,
    extent,
    minSpanNs: MIN_SPAN_NS,
    given,
  };
}
