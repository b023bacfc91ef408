/** Expectations about what a program says: text, decoded bytes, pushed words and colours. */
import { type Capture, decode, DECODE_ERRORS, decoderPins, traceFromEdges } from '@pico-playground/analyser';
import { hex } from '@pico-playground/base';
import type { DecoderSettings, ExpectationOf, Sought } from '@pico-playground/project';
import { howMany, formatRate, formatTime, isWithin, ONE_PERCENT, rangeOf } from './target';
import type { Failure } from './verdict';
import type { Run } from './watch';
import type { Span } from './wave';

const SHOWN_CHARACTERS = 120;
const SHOWN_WORDS = 8;

const DATA_KINDS: Record<DecoderSettings['type'], string[]> = {
  uart: ['data'],
  spi: ['mosi'],
  i2c: ['write', 'read'],
  ws2812: ['pixel'],
  onewire: ['command', 'rom', 'data'],
  pwm: [],
  parallel: ['data'],
};

interface Word extends Span {
  value: number;
}

/** How much of `wanted` is found in `seen` from a start. */
function agreement<T>(seen: ArrayLike<T>, wanted: ArrayLike<T>, start = 0): number {
  let length = 0;
  while (length < wanted.length && seen[start + length] === wanted[length]) length++;
  return length;
}

/** Where a long text or list should be shown from, so that the place that matters is in it. */
function excerptStart(place: number, room: number): number {
  return place < room * 0.75 ? 0 : place - room / 2;
}

function quote(text: string, place = 0): string {
  const start = excerptStart(place, SHOWN_CHARACTERS);
  const end = start + SHOWN_CHARACTERS;
  return JSON.stringify(`${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`);
}

export function serial(wanted: ExpectationOf<'serial'>, run: Run, window: Span): Failure | undefined {
  const decoder = new TextDecoder();
  const chunks = run.serial
    .filter(({ timeNs }) => (timeNs > window.fromNs || window.fromNs === 0) && timeNs <= window.toNs)
    .map(({ timeNs, bytes }) => ({
      timeNs,
      text: decoder.decode(bytes, { stream: true }).replaceAll('\r', ''),
    }));
  const seen = chunks.map(({ text }) => text).join('');
  const fail = (expected: string, place?: number): Failure => {
    let passed = 0;
    const chunk =
      place === undefined ? undefined : chunks.find(({ text }) => (passed += text.length) > place);
    return {
      expected: `serial text ${expected}`,
      seen: seen === '' ? 'no text' : quote(seen, place),
      at: chunk ? { fromNs: chunk.timeNs, toNs: chunk.timeNs } : window,
    };
  };
  const [equals, startsWith, contains] = [wanted.equals, wanted.startsWith, wanted.contains].map((text) =>
    text?.replaceAll('\r', ''),
  );
  if (equals !== undefined && seen.trimEnd() !== equals.trimEnd()) {
    const place = agreement(seen, equals);
    return fail(quote(equals, place), place);
  }
  if (startsWith !== undefined && !seen.startsWith(startsWith)) {
    const place = agreement(seen, startsWith);
    return fail(`that starts with ${quote(startsWith, place)}`, place);
  }
  if (contains !== undefined && !seen.includes(contains)) return fail(`with ${quote(contains)} in it`);
  if (wanted.matches !== undefined && !new RegExp(wanted.matches, 'm').test(seen)) {
    return fail(`that matches /${wanted.matches}/`);
  }
  return undefined;
}

const inWholeBytes = (value: number): string => hex(value, 2 * Math.ceil(value.toString(16).length / 2));

function listWords(values: number[], place: number, asText: boolean): string {
  if (values.length === 0) return 'nothing';
  const start = excerptStart(place, SHOWN_WORDS);
  const shown = values.slice(start, start + SHOWN_WORDS);
  const list = `${start > 0 ? '… ' : ''}${shown.map(inWholeBytes).join(' ')}${start + SHOWN_WORDS < values.length ? ' …' : ''}`;
  return asText && shown.every(isPrintable) ? `${list} = ${quote(String.fromCharCode(...shown))}` : list;
}

function isPrintable(value: number): boolean {
  return (value >= 0x20 && value < 0x7f) || value === 10 || value === 13;
}

function compareWords(
  subject: string,
  wanted: Sought<number[]>,
  words: Word[],
  window: Span,
  pin?: number,
): Failure | undefined {
  const seen = words.map(({ value }) => value);
  for (const mode of ['equals', 'startsWith', 'contains'] as const) {
    const values = wanted[mode];
    if (!values) continue;
    let [start, length] = [0, agreement(seen, values)];
    for (let other = 1; mode === 'contains' && length < values.length && other < seen.length; other++) {
      const found = agreement(seen, values, other);
      if (found > length) [start, length] = [other, found];
    }
    if (length === values.length && (mode !== 'equals' || seen.length === length)) continue;

    const place = start + length;
    const asText = values.length > 1 && values.every(isPrintable);
    const { fromNs, toNs } = words[place] ?? {
      fromNs: words.at(-1)?.toNs ?? window.fromNs,
      toNs: window.toNs,
    };
    const lead = { equals: '', startsWith: 'first ', contains: 'among the rest, ' }[mode];
    const remark =
      length < values.length && place < seen.length
        ? `word ${place + 1} is wrong`
        : `${howMany(seen.length, 'word')} in all`;
    return {
      expected: `${subject}: ${lead}${listWords(values, length, asText)}`,
      seen: listWords(seen, place, asText) + (seen.length > 0 ? ` (${remark})` : ''),
      at: { fromNs, toNs, pin },
    };
  }
  return undefined;
}

export function decoded(wanted: ExpectationOf<'decoded'>, run: Run, window: Span): Failure | undefined {
  const { decoder } = wanted;
  const pins = decoderPins(decoder);
  const subject = `${decoder.type.toUpperCase()} on ${pins.map((pin) => `GP${pin}`).join(', ')}`;
  const found = decode(
    decoder,
    pins.map((pin) => traceFromEdges(run.traces.get(pin)!)),
  ).filter(({ startNs, endNs }) => startNs >= window.fromNs && endNs <= window.toNs);
  const usual = decoder.type === 'spi' && decoder.mosi === undefined ? ['miso'] : DATA_KINDS[decoder.type];
  const kinds = wanted.kind === undefined ? usual : [wanted.kind];
  const words = found
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ startNs, endNs, value }) => ({ fromNs: startNs, toNs: endNs, value }));
  const mismatch = compareWords(subject, wanted, words, window, pins[0]);

  // A frame that the end of the run cuts short is no fault of the program's.
  const broken = wanted.allowErrors
    ? undefined
    : found.find(({ error, endNs }) => error && endNs < run.endNs);
  if (!broken || (mismatch && mismatch.at!.fromNs < broken.startNs)) return mismatch;
  const { name, advice } = DECODE_ERRORS[broken.error!];
  return {
    expected: mismatch?.expected ?? `${subject} without errors`,
    seen: `${name} at ${formatTime(broken.startNs)}`,
    at: { fromNs: broken.startNs, toNs: broken.endNs, pin: pins[0] },
    hint: advice,
  };
}

export function pushed(wanted: ExpectationOf<'pushed'>, run: Run, window: Span): Failure | undefined {
  const words = run.pushed
    .filter(
      ({ pio, sm, timeNs }) =>
        pio === wanted.pio && sm === wanted.sm && timeNs >= window.fromNs && timeNs <= window.toNs,
    )
    .map(({ timeNs, word }) => ({ fromNs: timeNs, toNs: timeNs, value: word }));
  return compareWords(`words pushed by PIO${wanted.pio} SM${wanted.sm}`, wanted, words, window);
}

export function strip(
  { part, colours }: ExpectationOf<'strip'>,
  run: Run,
  window: Span,
): Failure | undefined {
  const pixels = run.moments.get(window.toNs)!.parts[part]?.pixels;
  const name = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;
  if (!(pixels instanceof Uint8Array) || pixels.length < 3 * colours.length) {
    return {
      expected: `a strip "${part}" with at least ${howMany(colours.length, 'pixel')}`,
      seen:
        pixels instanceof Uint8Array ? howMany(pixels.length / 3, 'pixel') : 'no such strip in diagram.json',
    };
  }
  const seen = colours.map((_, index) =>
    pixels.subarray(3 * index, 3 * index + 3).reduce((all, byte) => (all << 8) | byte),
  );
  const wrong = agreement(seen, colours);
  if (wrong === colours.length) return undefined;
  return {
    expected: `pixel ${wrong + 1} of "${part}" to show ${name(colours[wrong])} at ${formatTime(window.toNs)}`,
    seen: name(seen[wrong]),
    at: window,
  };
}

export function capture(wanted: ExpectationOf<'capture'>, run: Run, window: Span): Failure | undefined {
  const { pins, rate, samples = 1, count = 1, opensWith } = wanted;
  const range = rangeOf(rate === undefined ? { min: 0 } : { equals: rate }, formatRate, ONE_PERCENT);
  const seen = run.captures
    .filter(({ timeNs }) => timeNs > window.fromNs && timeNs <= window.toNs)
    .map((each) => each.capture);
  const fitting = seen.filter(
    ({ info }) =>
      pins.every((pin) => info.pins.includes(pin)) &&
      isWithin(info.sampleRateHz, range) &&
      info.depth >= samples,
  );
  if (fitting.length >= count) return opensWith && findWrongOpening(opensWith, fitting);
  const names = (list: number[]): string => list.map((pin) => `GP${pin}`).join(', ');
  const last = seen.at(-1)?.info;
  const other = last
    ? `${howMany(last.depth, 'sample')} of ${names(last.pins)} at ${formatRate(last.sampleRateHz)}`
    : 'no capture that ran to its end';
  return {
    expected: `${count === 1 ? 'a DMA capture' : `${count} DMA captures`} of ${names(pins)}${rate ? ` at ${range.text}` : ''}, with at least ${howMany(samples, 'sample')}`,
    seen: fitting.length > 0 ? `only ${fitting.length}` : other,
    at: window,
  };
}

/** It goes by the samples in memory, whatever the program then prints. */
function findWrongOpening(
  { pin, level, for: leastNs }: NonNullable<ExpectationOf<'capture'>['opensWith']>,
  captures: Capture[],
): Failure | undefined {
  for (const [index, each] of captures.entries()) {
    const trace = each.traces().find((one) => one.pin === pin)!;
    const at = { fromNs: trace.startNs, toNs: trace.edgeCount > 0 ? trace.edgeNs(0) : trace.endNs, pin };
    const first = trace.initialLevel ? 'high' : 'low';
    const widthNs = Math.round(at.toNs - at.fromNs);
    if (first === level && widthNs >= leastNs) continue;
    return {
      expected: `each capture to open with GP${pin} ${level} for at least ${formatTime(leastNs)}`,
      seen: `${first} for ${formatTime(widthNs)} in capture ${index + 1}`,
      at,
    };
  }
  return undefined;
}
