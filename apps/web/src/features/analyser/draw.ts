/** Paints in device pixels with whole-pixel rectangles, so that lines are sharp at any pixel ratio. */
import { levelAt, type ProbeTrace, pulseAt, type Trace } from '@pico-playground/analyser';
import { type Brush, label, prepare } from './brush';
import type { Display } from './display';
import { drawSpans } from './draw-spans';
import { drawVoltage } from './draw-voltage';
import { totalWeight } from './lanes';
import { BUSY, forEachRun } from './runs';
import { type Scene, shownOffsetNs } from './scene';
import { formatTime, type Tick, ticksFor } from './units';

const MIN_DOT_SPACING_PX = 7;
const CURSOR_NAMES = ['A', 'B'];
const MISSING = {
  dropped: { colour: '--warning', text: 'Too fast to keep: earlier edges were dropped' },
  forgotten: { colour: '--text-muted', text: 'Older edges are no longer kept' },
};

export function draw(display: Display, axis: HTMLCanvasElement, canvas: HTMLCanvasElement): void {
  const { scene, range, lanes, window, hover } = display;
  const axisBrush = prepare(axis, display);
  const brush = prepare(canvas, display);
  if (!scene || !axisBrush || !brush) return;
  const offsetNs = shownOffsetNs(scene);
  const ticks = ticksFor(range.startNs + offsetNs, range.spanNs, brush.width / brush.ratio)
    // The probe's window may reach back to before power-on.
    .filter(({ ns }) => ns >= 0 || scene.key !== 'probe')
    .map(({ ns, label }) => ({ ns: ns - offsetNs, label }));
  const unit = brush.height / totalWeight(lanes);
  const margin = Math.min(9 * brush.ratio, unit * 0.22);

  brush.ink('--border', 0.55);
  for (const tick of ticks) brush.context.fillRect(brush.x(tick.ns), 0, 1, brush.height);
  let from = 0;
  lanes.forEach((lane, index) => {
    const to = from + lane.weight * unit;
    const [top, bottom] = [Math.round(from + margin), Math.round(to - margin)];
    if (lane.kind === 'spans') drawSpans(brush, lane.source, window, from, to);
    else if (lane.kind === 'voltage') drawVoltage(brush, lane.trace, top, bottom);
    else {
      const { trace } = lane;
      if ('earlier' in trace) drawMissing(brush, scene, trace, top, bottom);
      drawTrace(brush, trace, top, bottom);
      if (lane.future) drawTrace(brush, lane.future, top, bottom);
      drawSamples(brush, scene, trace, top, bottom);
      if (hover?.lane === index) drawPulse(brush, scene, trace, display.timeAt(hover.across), top, bottom);
    }
    from = to;
  });
  if (scene.capture?.info.triggerSample !== undefined) drawTrigger(axisBrush, brush);
  drawAxis(axisBrush, ticks, scene, display);
  drawMark(axisBrush, brush, display);
  drawMoment(axisBrush, brush, display);
  drawCursors(axisBrush, brush, display);
}

function drawTrace(brush: Brush, trace: Trace, top: number, bottom: number): void {
  const { context, line } = brush;
  const height = bottom - top;
  let previous: number | undefined;
  brush.ink('--accent');
  forEachRun(trace, brush.leftNs, brush.nsPerPixel, brush.width, (kind, from, to) => {
    if (kind !== 0) {
      context.globalAlpha = kind === BUSY ? 0.6 : 0.14;
      context.fillRect(from, top, to - from, height);
      context.globalAlpha = 1;
    }
    if (kind !== 0) context.fillRect(from, top, to - from, line);
    if (kind !== 1) context.fillRect(from, bottom - line, to - from, line);
    if (previous !== undefined && previous !== BUSY) context.fillRect(from, top, line, height);
    previous = kind;
  });
}

function drawSamples(brush: Brush, scene: Scene, trace: Trace, top: number, bottom: number): void {
  const { context, line, ratio } = brush;
  const { startNs, endNs, resolutionNs } = trace;
  if (resolutionNs / brush.nsPerPixel < MIN_DOT_SPACING_PX * ratio) return;
  const limitNs = Math.min(endNs - resolutionNs / 2, brush.leftNs + brush.width * brush.nsPerPixel);
  const first = Math.max(0, Math.floor((brush.leftNs - startNs) / resolutionNs));
  brush.ink('--accent');
  for (let sample = first; startNs + sample * resolutionNs <= limitNs; sample++) {
    const ns = startNs + sample * resolutionNs;
    const y = levelAt(trace, ns) ? top + line / 2 : bottom - line / 2;
    context.beginPath();
    context.arc(brush.x(ns - scene.originNs) + line / 2, y, 2.2 * ratio, 0, 2 * Math.PI);
    context.fill();
  }
}

function drawMissing(brush: Brush, scene: Scene, trace: ProbeTrace, top: number, bottom: number): void {
  const width = Math.min(brush.x(trace.startNs - scene.originNs), brush.width);
  if (!trace.earlier || width <= 0) return;
  const { colour, text } = MISSING[trace.earlier];
  brush.ink(colour, 0.1);
  brush.context.fillRect(0, top, width, bottom - top);
  brush.ink(colour);
  label(brush, text, 0, width, (top + bottom) / 2);
}

/** Shades the pulse under the pointer, and underlines the period that it is part of. */
function drawPulse(brush: Brush, scene: Scene, trace: Trace, ns: number, top: number, bottom: number): void {
  const pulse = pulseAt(trace, scene.originNs + ns);
  if (!pulse) return;
  const { context, line } = brush;
  const [left, right] = [pulse.startNs, pulse.endNs].map((edgeNs) => brush.x(edgeNs - scene.originNs));
  brush.ink('--text', 0.12);
  context.fillRect(left, top, right - left, bottom - top);
  brush.ink('--text');
  const width = formatTime(pulse.endNs - pulse.startNs);
  label(brush, width, Math.max(0, left), Math.min(brush.width, right), (top + bottom) / 2);
  if (!pulse.cycle) return;
  const startNs = pulse.cycle.startNs - scene.originNs;
  const from = brush.x(startNs);
  brush.ink('--text-muted');
  context.fillRect(from, bottom + 2 * line, brush.x(startNs + pulse.cycle.periodNs) - from + line, line);
}

function drawTrigger(axis: Brush, lanes: Brush): void {
  const { context, ratio, height } = axis;
  const x = axis.x(0);
  lanes.ink('--text-muted', 0.8);
  for (let y = 0; y < lanes.height; y += 6 * lanes.line)
    lanes.context.fillRect(x, y, lanes.line, 3 * lanes.line);
  axis.ink('--text-muted');
  context.beginPath();
  context.moveTo(x - 4 * ratio, height - 5 * ratio);
  context.lineTo(x + 4 * ratio + axis.line, height - 5 * ratio);
  context.lineTo(x + axis.line / 2, height);
  context.fill();
}

function drawAxis(brush: Brush, ticks: Tick[], { extent }: Scene, { range }: Display): void {
  const { context, width, height, ratio } = brush;
  brush.ink('--text-muted');
  for (const tick of ticks) {
    const x = brush.x(tick.ns);
    const half = context.measureText(tick.label).width / 2 + 2 * ratio;
    context.fillRect(x, height - 4 * ratio, 1, 4 * ratio);
    // Only the origin's label is nudged into view; others would seem to mark the wrong time.
    const centre = tick.ns === 0 ? Math.max(half, Math.min(width - half, x)) : x;
    if (centre >= half && centre <= width - half) context.fillText(tick.label, centre, height / 2 - ratio);
  }
  if (range.spanNs >= extent.spanNs) return;
  // Where the view lies in the whole.
  const length = Math.max(8 * ratio, (range.spanNs / extent.spanNs) * width);
  const along = Math.min(1, (range.startNs - extent.startNs) / (extent.spanNs - range.spanNs));
  brush.ink('--accent', 0.7);
  context.fillRect(along * (width - length), 0, length, 2 * ratio);
}

function drawCursors(axis: Brush, lanes: Brush, { cursors, activeCursor }: Display): void {
  const { context, ratio, height } = axis;
  const [a, b] = cursors;
  if (a !== undefined && b !== undefined) {
    lanes.ink('--text', 0.05);
    lanes.context.fillRect(lanes.x(a), 0, lanes.x(b) - lanes.x(a), lanes.height);
  }
  cursors.forEach((ns, index) => {
    if (ns === undefined) return;
    const x = lanes.x(ns);
    lanes.ink('--text');
    lanes.context.fillRect(x, 0, lanes.line, lanes.height);
    axis.ink(index === activeCursor ? '--text' : '--text-muted');
    context.fillRect(x - 8 * ratio, 3 * ratio, 16 * ratio + axis.line, height);
    axis.ink('--surface');
    context.fillText(CURSOR_NAMES[index], x + axis.line / 2, height / 2 + 2 * ratio);
  });
}

function drawMark(axis: Brush, lanes: Brush, { mark, scene }: Display): void {
  if (!mark) return;
  const colour = mark === scene?.given?.mark ? '--danger' : '--warning';
  const left = lanes.at(mark.fromNs);
  const width = Math.max(lanes.line, lanes.at(mark.toNs) - left);
  lanes.ink(colour, 0.12);
  lanes.context.fillRect(left, 0, width, lanes.height);
  lanes.ink(colour);
  for (const x of [left, left + width - 1]) lanes.context.fillRect(x, 0, 1, lanes.height);
  axis.ink(colour);
  axis.context.fillRect(left, axis.height - 3 * axis.ratio, width, 3 * axis.ratio);
}

/** What comes after the moment is veiled, as it has not happened yet. */
function drawMoment(axis: Brush, lanes: Brush, { momentNs }: Display): void {
  if (momentNs === undefined) return;
  const { context, ratio, line, width, height } = axis;
  const exact = lanes.at(momentNs);
  if (exact > width) return;
  const x = Math.min(exact, width - line - 1);
  lanes.ink('--surface', 0.45);
  lanes.context.fillRect(x, 0, width - x, lanes.height);
  lanes.ink('--warning');
  lanes.context.fillRect(x, 0, line + 1, lanes.height);
  axis.ink('--warning');
  context.beginPath();
  context.moveTo(x + line - 5 * ratio, height - 7 * ratio);
  context.lineTo(x + line + 5 * ratio, height - 7 * ratio);
  context.lineTo(x + line, height);
  context.fill();
}
