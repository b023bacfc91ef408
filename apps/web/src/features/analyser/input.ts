import type { Trace } from '@pico-playground/analyser';
import type { Display } from './display';
import { type Lane, laneAt } from './lanes';
import type { CursorIndex } from './viewer';

export const ZOOM_STEP = 2;
const PAN_STEP = 0.1;
const SNAP_PX = 10;
const GRAB_PX = 6;
const CLICK_SLOP_PX = 4;
/** Fingers nearly above one another would zoom wildly. */
const MIN_PINCH_PX = 20;
const WHEEL_LINE_PX = 33;
const WHEEL_PX_TO_DOUBLE = 200;

const KEYS: Record<string, ((display: Display) => void) | undefined> = {
  '+': (display) => display.zoom(ZOOM_STEP),
  '=': (display) => display.zoom(ZOOM_STEP),
  '-': (display) => display.zoom(1 / ZOOM_STEP),
  f: (display) => display.fit(),
  arrowleft: (display) => display.pan(-PAN_STEP),
  arrowright: (display) => display.pan(PAN_STEP),
  home: (display) => display.pan(-Infinity),
  end: (display) => display.pan(Infinity),
  a: (display) => chooseCursor(display, 0),
  b: (display) => chooseCursor(display, 1),
  n: (display) => display.stepCursor(display.activeCursor, 1),
  p: (display) => display.stepCursor(display.activeCursor, -1),
  enter: (display) => display.pickEdge(display.allTraces, display.cursors[display.activeCursor] ?? NaN),
  escape: (display) => display.clearCursors(),
};

export const KEY_HELP =
  'Plus and minus zoom, F fits, and the arrow keys pan. A and B choose a cursor, N and P take it to the next or previous edge, Enter goes to the moment of that edge, and Escape clears both.';

function chooseCursor(display: Display, index: CursorIndex): void {
  const ns = display.cursors[index];
  if (ns === undefined) display.stepCursor(index, 1);
  else display.setCursor(index, ns);
}

/** Turns keys on `frame`, and the pointer and wheel on the canvases, into moves of the display. */
export function attachInput(
  display: Display,
  { frame, axis, lanes }: { frame: HTMLElement; axis: HTMLElement; lanes: HTMLElement },
  signal: AbortSignal,
): void {
  let drag: { lastX: number; moved: boolean; cursor: CursorIndex | undefined } | undefined;
  /** Where each pointer that is down is, across the page. Two of them pinch. */
  const fingers = new Map<number, number>();

  const widthPx = (): number => lanes.clientWidth;
  const across = ({ clientX }: { clientX: number }): number =>
    Math.max(0, Math.min(1, (clientX - lanes.getBoundingClientRect().left) / widthPx()));
  const laneIndex = (event: MouseEvent): number => {
    if (event.currentTarget === axis) return -1;
    const { top, height } = lanes.getBoundingClientRect();
    return laneAt(display.lanes, (event.clientY - top) / height);
  };
  const laneUnder = (event: MouseEvent): Lane | undefined => display.lanes[laneIndex(event)];
  const tracesUnder = (event: MouseEvent): readonly Trace[] => {
    const lane = laneUnder(event);
    return display.allTraces.filter(({ pin }) => lane?.kind !== 'pin' || pin === lane.trace.pin);
  };
  const distancePx = (event: MouseEvent, ns: number | undefined): number =>
    ns === undefined
      ? Infinity
      : (Math.abs(ns - display.timeAt(across(event))) / display.range.spanNs) * widthPx();
  const nearerCursor = (event: MouseEvent): CursorIndex =>
    distancePx(event, display.cursors[0]) <= distancePx(event, display.cursors[1]) ? 0 : 1;
  const grabbedCursor = (event: MouseEvent): CursorIndex | undefined => {
    const index = nearerCursor(event);
    return distancePx(event, display.cursors[index]) <= GRAB_PX ? index : undefined;
  };

  /** It snaps to the lane under the pointer, or from the axis to any lane. Alt places it freely. */
  function placeCursor(event: PointerEvent, index: CursorIndex): void {
    const ns = display.timeAt(across(event));
    const edgeNs = event.altKey ? undefined : display.nearestEdge(tracesUnder(event), ns);
    display.setCursor(index, edgeNs !== undefined && distancePx(event, edgeNs) <= SNAP_PX ? edgeNs : ns);
  }

  function onClick(event: PointerEvent): void {
    const lane = laneUnder(event);
    const span = display.spanAt(lane, (display.scene?.originNs ?? 0) + display.timeAt(across(event)));
    if (lane && span) {
      const resolutionNs =
        'source' in lane && 'pins' in lane.source ? (display.scene?.capture?.periodNs ?? 0) : 0;
      if (display.runState === 'running' && display.view === 'probe') display.setHeld(true);
      return display.pick({ timeNs: span.startNs, resolutionNs, laneId: lane.id, span });
    }
    const [a, b] = display.cursors;
    const index = a === undefined ? 0 : b === undefined ? 1 : nearerCursor(event);
    placeCursor(event, index);
    // From the axis, a click only measures.
    if (lane?.kind === 'pin') display.pickEdge(tracesUnder(event), display.cursors[index]!);
  }

  function onDown(this: HTMLElement, event: PointerEvent): void {
    if (event.button !== 0) return;
    this.setPointerCapture(event.pointerId);
    if (event.isPrimary) fingers.clear();
    fingers.set(event.pointerId, event.clientX);
    drag =
      fingers.size > 1 ? undefined : { lastX: event.clientX, moved: false, cursor: grabbedCursor(event) };
  }

  /** Zooms about the finger that did not move, so that each keeps its moment. */
  function pinch({ pointerId, clientX }: PointerEvent, fromX: number): void {
    const [, otherX] = [...fingers].find(([id]) => id !== pointerId)!;
    const apart = (x: number): number => Math.max(MIN_PINCH_PX, Math.abs(x - otherX));
    display.zoom(apart(clientX) / apart(fromX), across({ clientX: otherX }));
  }

  function onMove(this: HTMLElement, event: PointerEvent): void {
    const fromX = fingers.get(event.pointerId);
    if (fromX !== undefined) {
      fingers.set(event.pointerId, event.clientX);
      if (fingers.size > 1) return pinch(event, fromX);
    }
    if (!drag) {
      this.style.cursor = grabbedCursor(event) === undefined ? '' : 'ew-resize';
      display.setHover({ lane: laneIndex(event), across: across(event) });
      return;
    }
    drag.moved ||= Math.abs(event.clientX - drag.lastX) > CLICK_SLOP_PX;
    if (!drag.moved) return;
    if (display.hover) display.setHover(undefined);
    if (drag.cursor === undefined) {
      this.style.cursor = 'grabbing';
      display.pan((drag.lastX - event.clientX) / widthPx());
    } else {
      placeCursor(event, drag.cursor);
    }
    drag.lastX = event.clientX;
  }

  function onUp(this: HTMLElement, event: PointerEvent): void {
    if (drag && !drag.moved && event.type === 'pointerup') onClick(event);
    fingers.delete(event.pointerId);
    drag = undefined;
    this.style.cursor = '';
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX;
    const { deltaX, deltaY } = event;
    if (Math.abs(deltaX) > Math.abs(deltaY)) display.pan((deltaX * scale) / widthPx());
    else if (event.shiftKey) display.pan((deltaY * scale) / widthPx());
    else display.zoom(2 ** ((-deltaY * scale) / WHEEL_PX_TO_DOUBLE), across(event));
  }

  function onKey(event: KeyboardEvent): void {
    const action = KEYS[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(display);
  }

  frame.addEventListener('keydown', onKey, { signal });
  for (const canvas of [axis, lanes]) {
    canvas.addEventListener('pointerdown', onDown, { signal });
    canvas.addEventListener('pointermove', onMove, { signal });
    canvas.addEventListener('pointerup', onUp, { signal });
    canvas.addEventListener('pointercancel', onUp, { signal });
    canvas.addEventListener('pointerleave', () => display.setHover(undefined), { signal });
    canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  }
}
