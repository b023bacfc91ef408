/** The results of all the decoders as one list in time order, searched a piece at a time. */
import { type Annotation, csvLine, csvTime, DECODE_ERRORS } from '@pico-playground/analyser';
import type { ResultLane } from './decoding';
import { type Filter, matcher } from './search';
import { isWord, labelsOf } from './words';

const RESULTS_BETWEEN_BREAKS = 500;

export interface Result {
  lane: ResultLane;
  annotation: Annotation;
  /** Where what was searched for ends, which may be some results later. */
  endNs: number;
}

/** Results that start after a time, or going backwards, before it. */
export interface Anchor {
  timeNs: number;
  direction: 1 | -1;
}

export const FIRST: Anchor = { timeNs: -Infinity, direction: 1 };
export const LAST: Anchor = { timeNs: Infinity, direction: -1 };

/** It yields undefined now and then, so that a long search can take breaks. */
export function* findResults(
  lanes: ResultLane[],
  filter: Filter,
  { timeNs, direction }: Anchor,
): Generator<Result | undefined> {
  const match = matcher(filter);
  const cursors = lanes.map((lane) => {
    const { row } = lane;
    let index = row.startedBy(timeNs);
    if (direction < 0)
      do index--;
      while (index >= 0 && row.at(index).startNs === timeNs);
    return { lane, index };
  });
  if (direction < 0) cursors.reverse();
  for (let seen = 1; ; seen++) {
    let best: { cursor: (typeof cursors)[number]; annotation: Annotation } | undefined;
    for (const cursor of cursors) {
      const { lane, index } = cursor;
      if (index < 0 || index >= lane.row.length) continue;
      const annotation = lane.row.at(index);
      if (!best || direction * (annotation.startNs - best.annotation.startNs) < 0)
        best = { cursor, annotation };
    }
    if (!best) return;
    const { cursor, annotation } = best;
    const endNs = match(cursor.lane, cursor.index, annotation);
    cursor.index += direction;
    if (endNs !== undefined) yield { lane: cursor.lane, annotation, endNs };
    if (seen % RESULTS_BETWEEN_BREAKS === 0) yield undefined;
  }
}

/** Yields the lines, and an empty one where it may take a break. Times count from `zeroNs`. */
export function* resultsToCsv(lanes: ResultLane[], filter: Filter, zeroNs = 0): Generator<string> {
  yield csvLine(['Start (ns)', 'End (ns)', 'Decoder', 'Kind', 'Value', 'Text', 'Error']);
  for (const result of findResults(lanes, filter, FIRST)) {
    if (!result) {
      yield '';
      continue;
    }
    const { lane, annotation } = result;
    const { startNs, endNs, kind, value, error } = annotation;
    const [label] = labelsOf(lane.decoder.settings, { ...annotation, error: undefined });
    const number = isWord(annotation) || kind === 'cycles' ? value : NaN;
    yield csvLine([
      csvTime(startNs - zeroNs),
      csvTime(endNs - zeroNs),
      lane.name,
      kind,
      number,
      label,
      error ? DECODE_ERRORS[error].name : '',
    ]);
  }
}
