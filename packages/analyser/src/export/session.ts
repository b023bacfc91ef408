/** sigrok's session files, version 2, which PulseView opens: a zip of a description and chunks of samples. */
import { Zip, ZipDeflate } from 'fflate';
import type { VoltageTrace } from '../analogue/history';
import { levelAfter, countUpTo, type Trace } from '../trace/trace';
import { voltageSignalName } from '../vcd';

const CHUNK_SAMPLES = 1 << 18;
/** Before compression. */
const MAX_BYTES = 1 << 26;
/** For exact edges: the slowest of these rates that gives the shortest pulse enough samples. */
const RATES_HZ = [1e3, 1e4, 1e5, 1e6, 5e6, 25e6, 125e6];
const SAMPLES_PER_PULSE = 16;
/** Lets an edge that lies on a sample count as there, despite rounding. */
const SAMPLE_SLACK = 1e-3;

export interface Sampling {
  sampleRateHz: number;
  startNs: number;
  samples: number;
  /** Some of the traces' time is left out, as it would make too many samples. */
  cut: boolean;
}

/** A capture keeps its own samples. Of exact edges that are too long to sample, it keeps those around `aroundNs`. */
export function samplingFor(
  traces: readonly Trace[],
  voltages: readonly VoltageTrace[],
  aroundNs: number,
): Sampling {
  const all = traces.length > 0 ? traces : voltages;
  const startNs = Math.min(...all.map((trace) => trace.startNs));
  const endNs = Math.max(...all.map((trace) => trace.endNs));
  const capturedNs = traces[0]?.resolutionNs;
  if (capturedNs) {
    return {
      sampleRateHz: 1e9 / capturedNs,
      startNs,
      samples: Math.round((endNs - startNs) / capturedNs),
      cut: false,
    };
  }
  const shortestNs = Math.min(
    endNs - startNs,
    ...traces.map((trace) => shortestGap(trace.edgeCount, trace.edgeNs)),
    // A voltage has no edges to place, so it needs fewer samples.
    ...voltages.map(({ timesNs }) => 4 * shortestGap(timesNs.length, (index) => timesNs[index])),
  );
  const sampleRateHz =
    RATES_HZ.find((hz) => (shortestNs * hz) / 1e9 >= SAMPLES_PER_PULSE) ?? RATES_HZ.at(-1)!;
  const periodNs = 1e9 / sampleRateHz;
  const wanted = Math.max(1, Math.ceil((endNs - startNs) / periodNs));
  const samples = Math.min(wanted, Math.floor(MAX_BYTES / (unitSize(traces) + 4 * voltages.length)));
  const skipped = Math.max(
    0,
    Math.min(wanted - samples, Math.round((aroundNs - startNs) / periodNs - samples / 2)),
  );
  return { sampleRateHz, startNs: startNs + skipped * periodNs, samples, cut: samples < wanted };
}

/** Yields the file piece by piece. A pin whose trace has not begun is low, and a floating voltage is 0. */
export function* tracesToSession(
  traces: readonly Trace[],
  voltages: readonly VoltageTrace[],
  { sampleRateHz, startNs, samples }: Sampling,
): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  function add(name: string, content: Uint8Array): void {
    const file = new ZipDeflate(name, { level: 1 });
    zip.add(file);
    file.push(content, true);
  }
  add('version', new TextEncoder().encode('2'));
  add('metadata', new TextEncoder().encode(describe(traces, voltages, sampleRateHz)));
  const periodNs = 1e9 / sampleRateHz;
  for (let first = 0, number = 1; first < samples; first += CHUNK_SAMPLES, number++) {
    const chunk = {
      startNs: startNs + first * periodNs,
      periodNs,
      length: Math.min(CHUNK_SAMPLES, samples - first),
    };
    if (traces.length > 0) add(`logic-1-${number}`, sampleLevels(traces, chunk));
    voltages.forEach((trace, index) =>
      add(`analog-1-${traces.length + index + 1}-${number}`, sampleVolts(trace, chunk)),
    );
    yield* pieces.splice(0);
  }
  zip.end();
  yield* pieces;
}

interface Chunk {
  startNs: number;
  periodNs: number;
  length: number;
}

/** The first sample that sees what happens at a time. */
function sampleAt(timeNs: number, { startNs, periodNs, length }: Chunk): number {
  return Math.max(0, Math.min(length, Math.ceil((timeNs - startNs) / periodNs - SAMPLE_SLACK)));
}

function sampleLevels(traces: readonly Trace[], chunk: Chunk): Uint8Array {
  const size = unitSize(traces);
  const bytes = new Uint8Array(chunk.length * size);
  traces.forEach((trace, channel) => {
    let sample = sampleAt(trace.startNs, chunk);
    for (let passed = trace.edgesUpTo(chunk.startNs); sample < chunk.length; passed++) {
      const end = passed < trace.edgeCount ? sampleAt(trace.edgeNs(passed), chunk) : chunk.length;
      if (levelAfter(trace, passed))
        for (; sample < end; sample++) bytes[sample * size + (channel >> 3)] |= 1 << (channel & 7);
      sample = end;
    }
  });
  return bytes;
}

function sampleVolts({ timesNs, volts }: VoltageTrace, chunk: Chunk): Uint8Array {
  const samples = new Float32Array(chunk.length);
  for (
    let point = Math.max(0, countUpTo(timesNs, timesNs.length, chunk.startNs) - 1);
    point < volts.length;
    point++
  ) {
    const from = sampleAt(timesNs[point], chunk);
    if (from === chunk.length) break;
    samples.fill(volts[point] || 0, from, sampleAt(timesNs[point + 1] ?? Infinity, chunk));
  }
  return new Uint8Array(samples.buffer);
}

function describe(traces: readonly Trace[], voltages: readonly VoltageTrace[], sampleRateHz: number): string {
  const logic = [
    'capturefile=logic-1',
    `total probes=${traces.length}`,
    ...traces.map(({ pin }, index) => `probe${index + 1}=GP${pin}`),
    `unitsize=${unitSize(traces)}`,
  ];
  return [
    '[global]',
    'sigrok version=0.5.2',
    '',
    '[device 1]',
    ...(traces.length > 0 ? logic : []),
    `samplerate=${Math.round(sampleRateHz)} Hz`,
    `total analog=${voltages.length}`,
    ...voltages.map(({ name }, index) => `analog${traces.length + index + 1}=${voltageSignalName(name)}`),
    '',
  ].join('\n');
}

function unitSize(traces: readonly Trace[]): number {
  return Math.ceil(traces.length / 8);
}

function shortestGap(count: number, timeNs: (index: number) => number): number {
  let shortestNs = Infinity;
  for (let index = 1; index < count; index++)
    shortestNs = Math.min(shortestNs, timeNs(index) - timeNs(index - 1) || Infinity);
  return shortestNs;
}
