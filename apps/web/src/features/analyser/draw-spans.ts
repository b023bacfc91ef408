import { type Brush, label } from './brush';
import type { Span, SpanLane, TimeWindow } from '../../state/view/analyser-link';

const TALLEST_PX = 20;
/** Nothing narrower can hold a label, nor spare a pixel to set it off from the next. */
const MIN_LABEL_PX = 8;

export function drawSpans(brush: Brush, lane: SpanLane, window: TimeWindow, from: number, to: number): void {
  const { ratio } = brush;
  const height = Math.round(Math.min(TALLEST_PX * ratio, to - from - 4 * ratio));
  const top = Math.round((from + to - height) / 2);
  let any = false;
  for (const span of lane.spans(window)) {
    drawSpan(brush, span, top, height);
    any = true;
  }
  if (any || !lane.note) return;
  brush.ink('--text-muted');
  label(brush, lane.note, 0, brush.width, top + height / 2);
}

function drawSpan(brush: Brush, span: Span, top: number, height: number): void {
  const { startNs, endNs, tone, colour } = span;
  const { context, ratio, line } = brush;
  const left = brush.at(startNs);
  const whole = Math.max(tone === 'error' ? 2 * line : 1, brush.at(endNs) - left);
  const roomy = whole >= MIN_LABEL_PX * ratio;
  const width = roomy ? whole - line : whole;
  const edge = tone === 'error' ? '--danger' : tone === 'quiet' || colour ? '--text-muted' : '--accent';
  if (colour) brush.ink(colour);
  else brush.ink(edge, tone === 'quiet' ? 0.14 : roomy ? 0.18 : 0.6);
  context.fillRect(left, top, width, height);
  if (tone !== 'quiet') {
    const thickness = tone === 'error' && colour ? 3 * line : line;
    brush.ink(edge, tone === 'error' ? 1 : 0.6);
    context.fillRect(left, top, width, thickness);
    context.fillRect(left, top + height - thickness, width, thickness);
    if (roomy)
      for (const x of [left, left + width - line]) context.fillRect(x, top + line, line, height - 2 * line);
  }
  if (!roomy) return;
  brush.ink(colour ? textOn(colour) : tone === 'error' || tone === 'quiet' ? edge : '--text');
  const [from, to] = [Math.max(0, left), Math.min(brush.width, left + width)];
  span.labels.some((text) => label(brush, text, from, to, top + height / 2 + ratio / 2));
}

function textOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 128 ? '#000' : '#fff';
}
