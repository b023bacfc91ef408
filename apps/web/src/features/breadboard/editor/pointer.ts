/** Editing by mouse, pen or finger. What it leaves alone goes on to the parts' controls and the camera. */
import type { Diagram } from '@pico-playground/project';
import { useEffect, useEffectEvent, useRef } from 'react';
import { contains, type Point } from '../geometry';
import { CONTROLS } from '../use-camera';
import { routeOf, withSegmentAt } from './bends';
import type { Commands } from './commands';
import { withWire } from './edits';
import { type Hit, hitTest } from './hit';
import { moved, onGrid } from './placing';
import { useEditor } from './state';
import { mended } from './wires';

/** On the screen. Less than this is a click. */
const DRAG_PIXELS = 4;
const ALWAYS_THEIRS = 'input, textarea, select, .part-warning';

interface Gesture {
  pointerId: number;
  /** On the screen. */
  origin: Point;
  latest?: Point;
  dragging: boolean;
  /** What the diagram, which may change meanwhile, would become. Absent while a wire is pulled from a pin. */
  draft?(diagram: Diagram, point: Point, event: PointerEvent): Diagram;
  click?(): void;
}

function dropWire(event: Event): void {
  if (!useEditor.getState().wiring) return;
  event.preventDefault();
  useEditor.setState({}, true);
}

export function usePointer(commands: Commands): void {
  const gesture = useRef<Gesture>(undefined);
  const { stage } = commands;
  const { diagram, scene, controls, onDraft, onInput } = commands.props;
  const { camera } = controls;

  const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { left, top } = stage.getBoundingClientRect();
    return { x: (clientX - left - camera.x) / camera.scale, y: (clientY - top - camera.y) / camera.scale };
  };

  const startWire = (from: string): void => {
    const { selection } = useEditor.getState();
    // The end of the selected wire is picked up, rather than a new one begun.
    const ends =
      selection?.wire === undefined ? [] : (diagram.connections[selection.wire].slice(0, 2) as string[]);
    const wiring = ends.includes(from)
      ? { from: ends[1 - ends.indexOf(from)], bends: [], replaces: selection?.wire }
      : { from, bends: [] };
    stage.focus({ preventScroll: true });
    useEditor.setState({ wiring, pin: from }, true);
  };

  const grab = (hit: Hit, start: Point): Gesture['draft'] => {
    if (hit.kind === 'pin') return void startWire(hit.end);
    if (hit.kind === 'part') {
      commands.select({ partId: hit.partId });
      return (latest, { x, y }, { altKey }) =>
        moved(latest, hit.partId, { x: x - start.x, y: y - start.y }, !altKey);
    }
    commands.select({ wire: hit.wire, segment: hit.segment });
    const corners = commands.cornersOf(hit.wire);
    return (latest, point, { altKey }) => {
      // A change from elsewhere drops the selection, as the wire may have another number.
      if (useEditor.getState().selection?.wire !== hit.wire) return latest;
      const bent = withSegmentAt(corners, hit.segment, altKey ? point : onGrid(scene, point));
      return withWire(latest, hit.wire, { route: routeOf(bent) });
    };
  };

  const finish = (): void => {
    gesture.current = undefined;
    onDraft(undefined);
    useEditor.setState({ dragging: false, pressed: false });
  };

  /** A second finger makes it a pinch, wherever the first came down. */
  const yieldToPinch = (
    { pointerId, origin, latest = origin, click }: Gesture,
    second: PointerEvent,
  ): void => {
    finish();
    if (!click) useEditor.setState({}, true);
    controls.adopt(pointerId, latest);
    controls.adopt(second.pointerId, { x: second.clientX, y: second.clientY });
  };

  const onDown = useEffectEvent((event: PointerEvent): void => {
    const target = event.target as Element;
    if (!event.isPrimary && gesture.current) yieldToPinch(gesture.current, event);
    if (event.button !== 0 || !event.isPrimary || target.closest(ALWAYS_THEIRS)) return;
    const { wiring } = useEditor.getState();
    // During a run a button is for pressing, even under a wire.
    if (!wiring && onInput && target.closest(CONTROLS)) return;
    const start = pointOf(event);
    const hit = hitTest(scene, start, Boolean(wiring));
    const begun = {
      pointerId: event.pointerId,
      origin: { x: event.clientX, y: event.clientY },
      dragging: false,
    };
    if (!hit) {
      // The camera pans if this turns out to be a drag.
      const bend = (): void =>
        useEditor.setState({
          wiring: wiring && { ...wiring, bends: [...wiring.bends, onGrid(scene, start)] },
        });
      gesture.current = { ...begun, click: wiring ? bend : () => commands.select(undefined) };
      return;
    }
    event.stopPropagation();
    // Or the focus would go to whatever was under the pointer.
    stage.addEventListener('mousedown', (down) => down.preventDefault(), { once: true });
    if (wiring && hit.kind === 'pin') commands.finishWire(hit.end);
    else {
      gesture.current = { ...begun, draft: grab(hit, start) };
      useEditor.setState({ pressed: true });
    }
  });

  const hover = (event: PointerEvent): void => {
    const { wiring, pin } = useEditor.getState();
    const overStage = stage.contains(event.target as Node);
    if (!overStage && pin === undefined) return;
    const point = pointOf(event);
    const hit = overStage ? hitTest(scene, point, Boolean(wiring)) : undefined;
    stage.setAttribute('data-hit', wiring ? 'pin' : (hit?.kind ?? ''));
    if (wiring && overStage) useEditor.setState({ wiring: { ...wiring, pointer: point } });
    // The pointer may cross to the card's button, even over a breadboard's holes.
    const card = wiring ? null : stage.parentElement?.querySelector('.pin-card:has(button)');
    const onCard = card && contains(card.getBoundingClientRect(), { x: event.clientX, y: event.clientY }, 9);
    const next = hit?.kind === 'pin' && !(onCard && hit.isHole) ? hit.end : onCard ? pin : undefined;
    if (next !== pin) useEditor.setState({ pin: next });
  };

  const onMove = useEffectEvent((event: PointerEvent): void => {
    const now = gesture.current;
    if (now?.pointerId !== event.pointerId) return hover(event);
    now.latest = { x: event.clientX, y: event.clientY };
    const point = pointOf(event);
    const far = Math.hypot(event.clientX - now.origin.x, event.clientY - now.origin.y) >= DRAG_PIXELS;
    if (!now.dragging && !far) return;
    if (!now.dragging && now.draft) {
      stage.setPointerCapture(event.pointerId);
      controls.hold();
      useEditor.setState({ dragging: true, pin: undefined });
    }
    now.dragging = true;
    if (now.draft) onDraft(now.draft(diagram, point, event));
    else hover(event);
  });

  const onUp = useEffectEvent((event: PointerEvent): void => {
    const now = gesture.current;
    if (now?.pointerId !== event.pointerId) return;
    finish();
    if (event.type === 'pointercancel') return;
    const point = pointOf(event);
    const { draft } = now;
    if (!now.dragging) now.click?.();
    else if (draft) {
      const partId = useEditor.getState().selection?.partId;
      const next = draft(diagram, point, event);
      commands.change(() => (partId === undefined ? next : mended(diagram, next, partId)));
    } else if (!now.click) {
      const hit = hitTest(scene, point, true);
      if (hit?.kind === 'pin' && hit.end !== useEditor.getState().wiring?.from) commands.finishWire(hit.end);
    }
  });

  const onEscape = useEffectEvent((event: KeyboardEvent): void => {
    if (event.key === 'Escape' && gesture.current) finish();
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    stage.addEventListener('pointerdown', (event) => onDown(event), options);
    stage.addEventListener('contextmenu', dropWire, options);
    addEventListener('pointermove', (event) => onMove(event), options);
    addEventListener('pointerup', (event) => onUp(event), options);
    addEventListener('pointercancel', (event) => onUp(event), options);
    addEventListener('keydown', (event) => onEscape(event), options);
    return () => listening.abort();
  }, [stage]);
}
