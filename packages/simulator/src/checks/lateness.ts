/** Tells a program that is too slow from one that has stopped, by letting its run go on. The verdict stands. */
import type { Expectation } from '@pico-playground/project';
import { formatTime } from './target';
import type { Failure } from './verdict';
import type { Run } from './watch';
import { type Span, Wave } from './wave';

export type Judge = (wanted: Expectation, window: Span) => Failure | undefined;

/** The run goes on for up to this many times the window's end, and never for more than the second limit. */
const MAX_STRETCH = 128;
const MAX_EXTRA_NS = 300e6;

/** What a program has to get through. The rest are waves, which are late if the pin only changes again. */
const FINISHED: Expectation['type'][] = ['pulses', 'edges', 'serial', 'decoded', 'pushed', 'capture'];
const WAVES: Expectation['type'][] = ['frequency', 'duty', 'pulse', 'pulses', 'pattern', 'delay'];

/** More may follow what was missing, once the run is longer than the check meant it to be. */
function allowingMore(wanted: Expectation): Expectation {
  if (wanted.type === 'edges')
    return { ...wanted, equals: undefined, max: undefined, min: wanted.equals ?? wanted.min ?? 0 };
  if (wanted.type !== 'serial' && wanted.type !== 'decoded' && wanted.type !== 'pushed') return wanted;
  return { ...wanted, equals: undefined, startsWith: wanted.equals ?? wanted.startsWith } as Expectation;
}

/** Whether the failure is a missing edge, and not a wrong one that came at the window's very end. */
function waitsForEdge(wanted: Expectation, at: Failure['at'], window: Span, run: Run): boolean {
  if (!WAVES.includes(wanted.type) || at?.pin === undefined || at.toNs !== window.toNs) return false;
  const wave = new Wave(run.traces.get(at.pin)!, window);
  if (
    wanted.type === 'pulses' &&
    wave.pulses().filter(({ level }) => level === wanted.level).length >= wanted.widths.length
  )
    return false;
  return wave.rest.fromNs <= at.fromNs;
}

export function explainLateness(
  wanted: Expectation,
  { at }: Failure,
  window: Span,
  run: Run,
  judge: Judge,
): string | undefined {
  const isQuiet = waitsForEdge(wanted, at, window, run);
  const isUnfinished =
    FINISHED.includes(wanted.type) && (wanted.type === 'edges' || at?.toNs === window.toNs);
  const lenient = allowingMore(wanted);
  if (!isQuiet && !(isUnfinished && judge(lenient, window))) return undefined;

  const tooSlow = `It is too slow: the check looks until ${formatTime(window.toNs)}`;
  const lastNs = Math.min(window.toNs * MAX_STRETCH, window.toNs + MAX_EXTRA_NS);
  for (let toNs = window.toNs; toNs < lastNs;) {
    toNs = Math.min(2 * toNs, lastNs);
    if (toNs > run.endNs) run.goOn(toNs);
    if (isUnfinished && !judge(lenient, { ...window, toNs: Math.min(toNs, run.endNs) }))
      return `${tooSlow}, and what is missing comes later.`;
    if (isQuiet) {
      const nextNs = Float64Array.from(run.traces.get(at!.pin!)!.edgesNs).find(
        (timeNs) => timeNs > window.toNs,
      );
      if (nextNs !== undefined) return `${tooSlow}, and GP${at!.pin} next changes at ${formatTime(nextNs)}.`;
    }
    if (run.endNs < toNs) break;
  }
  return undefined;
}
