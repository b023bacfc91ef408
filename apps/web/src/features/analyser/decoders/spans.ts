/** A row of results as spans, at a cost that goes by pixels: what is too narrow to read is drawn as one block. */
import { type Annotation, DECODE_ERRORS, type Row } from '@pico-playground/analyser';
import type { DecoderSettings } from '@pico-playground/project';
import type { Span, TimeWindow } from '../../../state/view/analyser-link';
import { formatDuty } from '../units';
import { characterOf, colourOf, detailOf, hexOf, isWord, labelsOf } from './words';

/** Narrower results than this join their neighbours, unless they are colours. */
const MIN_WIDTH_PX = 12;
const STEP_PX = 2;
const CHARACTER_PX = 6.5;
const MAX_PREVIEW = 200;
const QUIET_KINDS = new Set(['partial', 'start', 'restart', 'stop', 'ack', 'nack', 'reset', 'presence']);

export function spansOf(
  settings: DecoderSettings,
  row: Row,
  { fromNs, toNs, nsPerPixel }: TimeWindow,
): Span[] {
  const coloured = settings.type === 'ws2812';
  const stepNs = STEP_PX * nsPerPixel;
  const isWide = ({ startNs, endNs }: Annotation): boolean =>
    endNs - startNs >= (coloured ? stepNs : MIN_WIDTH_PX * nsPerPixel);
  /** The end of the narrow results that start within a step of this narrow one. */
  function step(index: number): number {
    const end = Math.max(index + 1, row.startedBy(row.at(index).startNs + stepNs));
    return isWide(row.at(end - 1)) ? end - 1 : end;
  }

  const spans: Span[] = [];
  const last = row.startedBy(toNs);
  for (let first = row.endedBy(fromNs), end; first < last; first = end) {
    const annotation = row.at(first);
    end = isWide(annotation) ? first + 1 : step(first);
    const faulty = row.errorsIn(first, end) > 0;
    while (!coloured && !isWide(annotation) && end < last) {
      const next = row.at(end);
      if (isWide(next) || next.startNs - row.at(end - 1).endNs > stepNs) break;
      const further = step(end);
      if (row.errorsIn(end, further) > 0 !== faulty) break;
      end = further;
    }
    spans.push(
      end === first + 1 ? single(settings, annotation) : block(settings, row, first, end, nsPerPixel),
    );
  }
  // Last, so that a neighbour cannot hide the thinnest error.
  return [...spans.filter(({ tone }) => tone !== 'error'), ...spans.filter(({ tone }) => tone === 'error')];
}

/** Most spans are too narrow for words, so those are only made when asked for. */
function single(settings: DecoderSettings, annotation: Annotation): Span {
  const { startNs, endNs, error, kind } = annotation;
  return {
    startNs,
    endNs,
    tone: error ? 'error' : QUIET_KINDS.has(kind) ? 'quiet' : 'plain',
    colour: colourOf(annotation),
    get labels() {
      return labelsOf(settings, annotation);
    },
    get detail() {
      return detailOf(settings, annotation);
    },
  };
}

function block(settings: DecoderSettings, row: Row, first: number, end: number, nsPerPixel: number): Span {
  const [{ startNs }, { endNs }] = [row.at(first), row.at(end - 1)];
  const error = firstError(row, first, end);
  return {
    startNs,
    endNs,
    tone: error ? 'error' : 'plain',
    colour: colourOf(row.at((first + end) >> 1)),
    get labels() {
      if (error) return [DECODE_ERRORS[error].name, '!'];
      const room = Math.floor((endNs - startNs) / nsPerPixel / CHARACTER_PX);
      return [1, 0.75, 0.5, 0.25].map((part) =>
        preview(settings, row, first, end, part * Math.min(room, MAX_PREVIEW)),
      );
    },
    get detail() {
      const what = error
        ? `${DECODE_ERRORS[error].name}. ${DECODE_ERRORS[error].advice}`
        : preview(settings, row, first, end, 80);
      return `${(end - first).toLocaleString('en')} results: ${what}`;
    },
  };
}

export function firstError(row: Row, first: number, end: number): Annotation['error'] {
  let [low, high] = [first, end - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (row.errorsIn(low, middle + 1) > 0) high = middle;
    else low = middle + 1;
  }
  return row.at(low).error;
}

/** The first words of some results, in about so many characters: a UART's as text, and others in hex. */
export function preview(
  settings: DecoderSettings,
  row: Row,
  first: number,
  end: number,
  length: number,
): string {
  let text = '';
  for (let index = first; index < end; index++) {
    const annotation = row.at(index);
    const { value, kind } = annotation;
    let next = '';
    if (kind === 'cycles') next = `${formatDuty(value)} `;
    else if (settings.type === 'uart' && kind === 'data')
      next = characterOf(value) ?? `\\x${hexOf(settings, value)}`;
    else if (isWord(annotation)) next = `${hexOf(settings, value)} `;
    if (text.length + next.length > length || index - first > 4 * length) return text && `${text.trimEnd()}…`;
    text += next;
  }
  return text.trimEnd();
}
