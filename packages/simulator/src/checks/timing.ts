/** Expectations about when a pin changes. Each gives the first place where it does not hold. */
import type { Edge, ExpectationOf, Level } from '@pico-playground/project';
import {
  howMany,
  formatPercent,
  formatRate,
  formatTime,
  isWithin,
  ONE_PERCENT,
  type Range,
  rangeOf,
  rangeOfCount,
} from './target';
import type { Failure } from './verdict';
import type { Pulse, Span, Wave } from './wave';

/** A fractional clock divider moves single edges by one cycle of the 125 MHz clock. */
const JITTER_NS = 8;

interface Cycle extends Span {
  highNs: number;
}

const widthOf = ({ fromNs, toNs }: Span): number => toNs - fromNs;
const edgeName = (on: Edge): string => (on === 'any' ? 'edge' : `${on} edge`);

/** A span that is too short goes wrong where it ends, and one that is too long where it should have ended. */
function dueOrEnd({ fromNs, toNs }: Span, { equals, max }: Pick<Range, 'equals' | 'max'>): number {
  return Math.min(toNs, fromNs + (equals ?? max));
}

/** With `equals`, one measurement may be off by the jitter as long as the mean is not. */
function firstOutside<T>(
  items: T[],
  range: Range,
  measure: (item: T) => number,
  steady?: { jitter(item: T): number; mean: number },
): T | undefined {
  const allowsJitter = steady && isWithin(steady.mean, range);
  return items.find((item) => !isWithin(measure(item), range, allowsJitter ? steady.jitter(item) : 0));
}

const total = <T>(items: T[], value: (item: T) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/** From each rising edge to the next. */
function cyclesOf(wave: Wave): Cycle[] {
  return wave
    .pulses()
    .flatMap((pulse, index, all) =>
      pulse.level === 'high' && all[index + 1]
        ? { fromNs: pulse.fromNs, toNs: all[index + 1].toNs, highNs: widthOf(pulse) }
        : [],
    );
}

/** A wave must last to the end of its window, and be there from the start if the check names one. */
function findSilence(
  wave: Wave,
  expected: string,
  longestNs: number,
  from: number | undefined,
): Failure | undefined {
  const lead = { fromNs: wave.window.fromNs, toNs: wave.times[0] };
  if (from !== undefined && widthOf(lead) > longestNs) {
    return wave.fail(
      expected,
      `GP${wave.pin} stays ${wave.levelAfter(0)} until ${formatTime(lead.toNs)}`,
      lead,
    );
  }
  return widthOf(wave.rest) > longestNs ? wave.failAtRest(expected) : undefined;
}

export function frequency(wanted: ExpectationOf<'frequency'>, wave: Wave): Failure | undefined {
  const range = rangeOf(wanted, formatRate, ONE_PERCENT);
  const expected = `GP${wave.pin} at ${range.text}`;
  const cycles = cyclesOf(wave);
  if (cycles.length === 0) return wave.failAtRest(expected);
  const rateOf = (cycle: Span): number => 1e9 / widthOf(cycle);
  const mean = (1e9 * cycles.length) / total(cycles, widthOf);
  const jitter = (cycle: Span): number =>
    (rateOf(cycle) * JITTER_NS) / Math.max(JITTER_NS, widthOf(cycle) - JITTER_NS);
  const wrong = firstOutside(cycles, range, rateOf, { jitter, mean });
  if (!wrong) return findSilence(wave, expected, 1e9 / range.min, wanted.from);
  const seen = `${formatRate(rateOf(wrong))}: a period of ${formatTime(widthOf(wrong))}`;
  const failure = wave.fail(
    expected,
    seen,
    wrong,
    dueOrEnd(wrong, { max: 1e9 / (range.equals ?? range.min) }),
  );
  if (isWithin(mean, range)) return failure;
  return { ...failure, cause: `The wave is too ${mean < range.min ? 'slow' : 'fast'}.` };
}

export function duty(wanted: ExpectationOf<'duty'>, wave: Wave): Failure | undefined {
  const range = rangeOf(wanted, formatPercent, { amount: 0.01 });
  const expected = `GP${wave.pin} high for ${range.text} of each period`;
  const cycles = cyclesOf(wave);
  if (cycles.length === 0) {
    const isSteady = wave.times.length === 0 && isWithin(Number(wave.rest.level === 'high'), range);
    return isSteady ? undefined : wave.failAtRest(expected);
  }
  const mean = total(cycles, ({ highNs }) => highNs) / total(cycles, widthOf);
  const jitter = (cycle: Cycle): number => JITTER_NS / widthOf(cycle);
  const wrong = firstOutside(cycles, range, (cycle) => cycle.highNs / widthOf(cycle), { jitter, mean });
  if (!wrong) {
    const longestNs = cycles.reduce((longest, cycle) => Math.max(longest, widthOf(cycle)), 0);
    return findSilence(wave, expected, longestNs, wanted.from);
  }
  const parts = `high for ${formatTime(wrong.highNs)}, low for ${formatTime(widthOf(wrong) - wrong.highNs)}`;
  const wrongAtNs = wrong.fromNs + Math.min(wrong.highNs, widthOf(wrong) * (range.equals ?? range.max));
  return wave.fail(expected, `${formatPercent(wrong.highNs / widthOf(wrong))}: ${parts}`, wrong, wrongAtNs);
}

function failWidth(wave: Wave, expected: string, wrong: Pulse, range: Range): Failure {
  return wave.fail(
    expected,
    `${wrong.level} for ${formatTime(widthOf(wrong))}`,
    wrong,
    dueOrEnd(wrong, range),
  );
}

/** For a pulse that has not come, or has not ended. */
function failUnfinished(wave: Wave, expected: string, level: Level, range: Range): Failure {
  const hasBegun = wave.times.length > 0 && wave.rest.level === level;
  return wave.failAtRest(expected, hasBegun ? dueOrEnd(wave.rest, range) : undefined);
}

/** `max` bounds a last pulse that never ends. `equals` does too, unless the pin may just have gone back to rest. */
function sticks({ level, max }: ExpectationOf<'pulse'>, wave: Wave, range: Range): boolean {
  const mayRest = max === undefined && ['low', wave.initialLevel, wave.levelAfter(0)].includes(level);
  return wave.rest.level === level && !mayRest && widthOf(wave.rest) > range.max + JITTER_NS;
}

export function pulse(wanted: ExpectationOf<'pulse'>, wave: Wave): Failure | undefined {
  const range = rangeOf(wanted, formatTime, ONE_PERCENT);
  const expected = `GP${wave.pin} ${wanted.level} for ${range.text} each time`;
  const pulses = wave.pulses().filter(({ level }) => level === wanted.level);
  if (pulses.length === 0) return failUnfinished(wave, expected, wanted.level, range);
  const steady = { jitter: () => JITTER_NS, mean: total(pulses, widthOf) / pulses.length };
  const wrong = firstOutside(pulses, range, widthOf, wanted.equals === undefined ? undefined : steady);
  if (wrong) return failWidth(wave, expected, wrong, range);
  return sticks(wanted, wave, range) ? failUnfinished(wave, expected, wanted.level, range) : undefined;
}

function rangesOf({ widths, tolerance }: ExpectationOf<'pulses' | 'pattern'>): Range[] {
  return widths.map((equals) => rangeOf({ equals, tolerance }, formatTime, ONE_PERCENT));
}

export function pulses(wanted: ExpectationOf<'pulses'>, wave: Wave): Failure | undefined {
  const ranges = rangesOf(wanted);
  const seen = wave.pulses().filter(({ level }) => level === wanted.level);
  for (const [index, range] of ranges.entries()) {
    const expected = `pulse ${index + 1} of ${ranges.length} on GP${wave.pin} ${wanted.level} for ${range.text}`;
    const one = seen[index];
    if (!one) return failUnfinished(wave, expected, wanted.level, range);
    if (!isWithin(widthOf(one), range)) return failWidth(wave, expected, one, range);
  }
  const extra = seen[ranges.length] ?? (wave.rest.level === wanted.level ? wave.rest : undefined);
  const expected = `${howMany(ranges.length, `${wanted.level} pulse`)} on GP${wave.pin}`;
  return extra && wave.fail(expected, `one more at ${formatTime(extra.fromNs)}`, extra);
}

export function pattern(wanted: ExpectationOf<'pattern'>, wave: Wave): Failure | undefined {
  const ranges = rangesOf(wanted);
  const seen = wave.pulses();
  if (seen[0]?.level !== wanted.level) seen.shift();

  // A window that opens late may do so anywhere in the pattern, so go by the start that fits for longest.
  let best = { offset: 0, fits: -1 };
  for (let offset = 0; offset < (wanted.from ? ranges.length : 1); offset += 2) {
    const wrong = seen.findIndex(
      (one, index) => !isWithin(widthOf(one), ranges[(offset + index) % ranges.length]),
    );
    const fits = wrong < 0 ? seen.length : wrong;
    if (fits > best.fits) best = { offset, fits };
  }
  const step = (best.offset + best.fits) % ranges.length;
  const level = (step % 2 === 0) === (wanted.level === 'high') ? 'high' : 'low';
  const expected = `GP${wave.pin} ${level} for ${ranges[step].text} (step ${step + 1} of ${ranges.length})`;
  const wrong = seen[best.fits];
  if (wrong) return failWidth(wave, expected, wrong, ranges[step]);
  if (seen.length < ranges.length || widthOf(wave.rest) > ranges[step].max)
    return failUnfinished(wave, expected, level, ranges[step]);
  return findSilence(wave, expected, Math.max(...ranges.map(({ max }) => max)), wanted.from);
}

export function edges(wanted: ExpectationOf<'edges'>, wave: Wave): Failure | undefined {
  const range = rangeOf(wanted, String);
  const times = wave.edges(wanted.on);
  if (isWithin(times.length, range)) return undefined;
  const name = edgeName(wanted.on);
  const span = times.length > 0 ? { fromNs: times[0], toNs: times.at(-1)! } : undefined;
  const expected = `${rangeOfCount(range, name)} on GP${wave.pin}`;
  return wave.fail(expected, howMany(times.length, name), span, times[range.max] ?? times.at(-1));
}

export function level(wanted: ExpectationOf<'level'>, wave: Wave): Failure | undefined {
  const { fromNs, toNs } = wave.window;
  const bounds = [fromNs, ...wave.times.subarray(0, 3), toNs];
  for (let index = 0; index + 1 < bounds.length; index++) {
    const span = { fromNs: bounds[index], toNs: bounds[index + 1] };
    if (wave.levelAfter(index) === wanted.level || widthOf(span) === 0) continue;
    return wave.fail(
      `GP${wave.pin} ${wanted.level} from ${formatTime(fromNs)} to ${formatTime(toNs)}`,
      `${wave.levelAfter(index)} at ${formatTime(span.fromNs)}`,
      span,
    );
  }
  return undefined;
}

export function delay(wanted: ExpectationOf<'delay'>, wave: Wave, cause: Wave): Failure | undefined {
  const range = rangeOf(wanted, formatTime, ONE_PERCENT);
  const name = edgeName(wanted.on);
  const expected = `${name === 'edge' ? 'an' : 'a'} ${name} on GP${wave.pin} ${range.text} after each ${edgeName(wanted.after.on)} on GP${cause.pin}`;
  const [causes, effects] = [cause.edges(wanted.after.on), wave.edges(wanted.on)];
  if (causes.length === 0) return cause.failAtRest(expected);
  let next = 0;
  for (const fromNs of causes) {
    // An edge does not follow itself, but one on another pin may come in the same cycle.
    while (effects[next] < fromNs || (effects[next] === fromNs && wave.pin === cause.pin)) next++;
    const span = { fromNs, toNs: effects[next] ?? wave.window.toNs };
    if (next === effects.length) {
      // The window may close before the last answer is due.
      const isDue = widthOf(span) > range.max || fromNs === causes[0];
      return isDue
        ? wave.fail(expected, `none after the one at ${formatTime(fromNs)}`, span, dueOrEnd(span, range))
        : undefined;
    }
    if (!isWithin(widthOf(span), range))
      return wave.fail(expected, `${formatTime(widthOf(span))} after`, span, dueOrEnd(span, range));
  }
  return undefined;
}
