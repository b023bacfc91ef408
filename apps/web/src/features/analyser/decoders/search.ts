/** Which results the table's search finds. */
import type { Annotation } from '@pico-playground/analyser';
import type { ResultLane } from './decoding';
import { hexOf, isWord, labelsOf } from './words';

export interface Filter {
  query: string;
  errorsOnly: boolean;
}

/** Gives the end of a match that starts at a result, which may be some results later. */
type Matcher = (lane: ResultLane, index: number, annotation: Annotation) => number | undefined;
/** A way to read a word as one or more values. */
type Reading = (lane: ResultLane, annotation: Annotation) => number[];

const asWord: Reading = (_, { value }) => [value];
const asLetter: Reading = (_, { value }) => [lowerCase(value)];

/** In the order that its label has them: a pixel's are red, green, blue and maybe white. */
const asBytes: Reading = ({ decoder: { settings } }, { kind, value }) => {
  if (kind === 'pixel') {
    const shifts = settings.type === 'ws2812' && settings.rgbw ? [16, 8, 0, 24] : [16, 8, 0];
    return shifts.map((shift) => (value >>> shift) & 0xff);
  }
  const count = Math.ceil(hexOf(settings, value).length / 2);
  return Array.from({ length: count }, (_, index) => (value >>> (8 * (count - 1 - index))) & 0xff);
};

function lowerCase(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
}

/** Where these values end, if they follow one another from within the word at an index. */
function endOfRun(lane: ResultLane, index: number, values: number[], read: Reading): number | undefined {
  const { row } = lane;
  const first = row.at(index);
  if (values.length === 0 || !isWord(first)) return undefined;
  const seen = read(lane, first).map((value) => ({ value, endNs: first.endNs }));
  const starts = seen.flatMap(({ value }, start) => (value === values[0] ? start : []));
  if (starts.length === 0) return undefined;
  for (let at = index + 1; at < row.length && seen.length < starts.at(-1)! + values.length; at++) {
    const next = row.at(at);
    if (next.kind === 'ack') continue;
    if (!isWord(next)) break;
    seen.push(...read(lane, next).map((value) => ({ value, endNs: next.endNs })));
  }
  const start = starts.find((from) => values.every((value, offset) => seen[from + offset]?.value === value));
  return start === undefined ? undefined : seen[start + values.length - 1].endNs;
}

/** A query is words or bytes in hex, a text that was sent, or part of what a row says. */
export function matcher({ query, errorsOnly }: Filter): Matcher {
  const text = query.trim().toLowerCase();
  const tokens = text.split(/[\s,]+/).filter(Boolean);
  // A lone letter is more likely to be a character.
  const isHex = !/^[a-f]$/.test(text) && tokens.every((token) => /^(0x)?[\da-f]+$/.test(token));
  const numbers = isHex ? tokens.map((token) => parseInt(token, 16)) : [];
  const letters = [...new TextEncoder().encode(query.trim())].map(lowerCase);
  // 0x3 is not 0x34, and one character would be found in nearly every label.
  const readsLabels = text.length > 1 && !(isHex && text.includes('0x'));
  return (lane, index, annotation) => {
    // Every byte has one, so they would double the list.
    if (!annotation.error && (errorsOnly || annotation.kind === 'ack')) return undefined;
    if (text === '') return annotation.endNs;
    const endNs =
      endOfRun(lane, index, numbers, asWord) ??
      endOfRun(lane, index, numbers, asBytes) ??
      endOfRun(lane, index, letters, asLetter);
    if (endNs !== undefined || !readsLabels) return endNs;
    const [label] = labelsOf(lane.decoder.settings, annotation);
    return label.toLowerCase().includes(text) ? annotation.endNs : undefined;
  };
}
