import { levelAfter, type Trace } from './trace';

/** Widths and frequency come from at most this many edges, the newest in the range. */
const MEASURED_EDGES = 2048;
/** Enough edges for one whole period. */
const MIN_EDGES = 3;
/** Periods this close to the median, or within a sample of it, count towards the frequency. */
const PERIOD_TOLERANCE = 0.1;
/** Even exact edges jitter by a system clock cycle when a fractional divider paces them. */
const USUAL_CYCLE_NS = 8;

export interface WidthRange {
  minNs: number;
  maxNs: number;
}

export interface Cycle {
  periodNs: number;
  /** The part of the period that is high, from 0 to 1. */
  duty: number;
}

export interface Summary {
  edges: number;
  high?: WidthRange;
  low?: WidthRange;
  /** The mean of the typical periods, so that the gaps between bursts do not count. */
  cycle?: Cycle & { regular: boolean };
}

export interface Pulse {
  level: number;
  startNs: number;
  endNs: number;
  /** This pulse with the next, or with the one before if it is the last. */
  cycle?: Cycle & { startNs: number };
}

/** Measures the whole pulses in a range. A range with less than a period in it borrows the edges around it. */
export function summarise(trace: Trace, fromNs = trace.startNs, toNs = trace.endNs): Summary {
  let first = trace.edgesUpTo(fromNs);
  let end = trace.edgesUpTo(toNs);
  const summary: Summary = { edges: end - first };
  while (end - first < Math.min(MIN_EDGES, trace.edgeCount)) {
    first = Math.max(0, first - 1);
    end = Math.min(trace.edgeCount, end + 1);
  }
  first = Math.max(first, end - MEASURED_EDGES);

  const times = Array.from({ length: end - first }, (_, index) => trace.edgeNs(first + index));
  const startsHigh = levelAfter(trace, first + 1) === 1;
  for (let index = 1; index < times.length; index++) {
    const widthNs = times[index] - times[index - 1];
    const key = (index % 2 === 1) === startsHigh ? 'high' : 'low';
    const range = (summary[key] ??= { minNs: widthNs, maxNs: widthNs });
    range.minNs = Math.min(range.minNs, widthNs);
    range.maxNs = Math.max(range.maxNs, widthNs);
  }

  // From rising edge to rising edge, unless the only whole period starts with a falling one.
  const cycles: Cycle[] = [];
  const fromRising = startsHigh || times.length > MIN_EDGES;
  for (let index = startsHigh || !fromRising ? 0 : 1; index + 2 < times.length; index += 2) {
    const cycle = cycleOf(times[index], times[index + 1], times[index + 2], fromRising);
    if (cycle) cycles.push(cycle);
  }
  if (cycles.length > 0) summary.cycle = typicalCycle(cycles, trace.resolutionNs);
  return summary;
}

/** The pulse at a time, if both of its edges were seen. */
export function pulseAt(trace: Trace, timeNs: number): Pulse | undefined {
  const next = trace.edgesUpTo(timeNs);
  if (next === 0 || next === trace.edgeCount) return undefined;
  const level = levelAfter(trace, next);
  const pulse: Pulse = { level, startNs: trace.edgeNs(next - 1), endNs: trace.edgeNs(next) };
  const first = next + 1 < trace.edgeCount ? next - 1 : next - 2;
  if (first < 0) return pulse;
  const startNs = trace.edgeNs(first);
  const startsHigh = levelAfter(trace, first + 1) === 1;
  const cycle = cycleOf(startNs, trace.edgeNs(first + 1), trace.edgeNs(first + 2), startsHigh);
  return cycle ? { ...pulse, cycle: { ...cycle, startNs } } : pulse;
}

function cycleOf(startNs: number, middleNs: number, endNs: number, startsHigh: boolean): Cycle | undefined {
  const periodNs = endNs - startNs;
  if (periodNs === 0) return undefined;
  return { periodNs, duty: (startsHigh ? middleNs - startNs : endNs - middleNs) / periodNs };
}

function typicalCycle(cycles: Cycle[], resolutionNs: number): Cycle & { regular: boolean } {
  const medianNs = Float64Array.from(cycles, (cycle) => cycle.periodNs).sort()[(cycles.length - 1) >> 1];
  const toleranceNs = Math.max(medianNs * PERIOD_TOLERANCE, Math.max(resolutionNs, USUAL_CYCLE_NS) * 1.5);
  const typical = cycles.filter((cycle) => Math.abs(cycle.periodNs - medianNs) <= toleranceNs);
  const totalNs = typical.reduce((sum, cycle) => sum + cycle.periodNs, 0);
  const highNs = typical.reduce((sum, cycle) => sum + cycle.periodNs * cycle.duty, 0);
  return {
    periodNs: totalNs / typical.length,
    duty: highNs / totalNs,
    regular: typical.length === cycles.length,
  };
}
