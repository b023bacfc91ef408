/** Zoom and pan by wheel, drag, pinch and keyboard. Until the user moves it, the camera follows the diagram and the panel's size. */
import {
  type HTMLAttributes,
  type PointerEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { type Camera, clearOf, firstLook, fit, pan, zoom } from './camera';
import { type Box, contains, cornersOf, type Point, type Size } from './geometry';

const ZOOM_STEP = 1.3;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
const PIXELS_PER_WHEEL_LINE = 30;
const KEY_PANS: Record<string, Point | undefined> = {
  ArrowLeft: { x: 40, y: 0 },
  ArrowRight: { x: -40, y: 0 },
  ArrowUp: { x: 0, y: 40 },
  ArrowDown: { x: 0, y: -40 },
};

/** What a part keeps to itself: a pointer that goes down on one of these works it. */
export const CONTROLS = 'button, input, textarea, select, [role=slider], [role=switch], [data-control]';

export interface CameraControls {
  camera: Camera;
  size: Size;
  /** Stops following the diagram, so that what is being edited stays under the pointer. */
  hold(): void;
  /** Shows the whole diagram, unless this much of it is in view. */
  reveal(box: Box): void;
  /** Tells how many pixels at the bottom are covered. If something is selected, the diagram moves clear of them. */
  makeRoom(covered: number, selected: Box | undefined): void;
  /** Takes over a finger that went down on a part, at this place on the screen. */
  adopt(pointerId: number, at: Point): void;
  zoomIn(): void;
  zoomOut(): void;
  showAll(): void;
  handlers: HTMLAttributes<HTMLElement>;
}

export function useCamera(stage: RefObject<HTMLElement | null>, box: Box, focus: Box): CameraControls {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  // The user's choice lasts for as long as the panel keeps its size.
  const sizeKey = `${size.width} ${size.height}`;
  const [chosen, setChosen] = useState<{ sizeKey: string; camera: Camera | { fitInto: Size } }>();
  const covered = useRef(0);
  const uncovered = (): Size => ({ ...size, height: size.height - covered.current });
  const pointers = useRef(new Map<number, Point>());

  const resolve = (choice: typeof chosen): Camera => {
    if (choice?.sizeKey !== sizeKey) return firstLook(box, focus, size);
    return 'fitInto' in choice.camera ? fit(box, choice.camera.fitInto) : choice.camera;
  };
  const move = (change: (camera: Camera) => Camera): void =>
    setChosen((choice) => ({ sizeKey, camera: change(resolve(choice)) }));
  const zoomCentre = (factor: number): void =>
    move((camera) => zoom(camera, factor, { x: size.width / 2, y: size.height / 2 }));
  const showAll = (): void => setChosen({ sizeKey, camera: { fitInto: uncovered() } });
  const onStage = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const { left = 0, top = 0 } = stage.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  };

  useLayoutEffect(() => {
    const element = stage.current as HTMLElement;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [stage]);

  const onWheel = useEffectEvent((event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    const about = onStage(event);
    move((camera) => zoom(camera, Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL), about));
  });
  // React's own wheel listener is passive, and could not keep the page from scrolling.
  useEffect(() => {
    const element = stage.current as HTMLElement;
    const listener = (event: WheelEvent): void => onWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [stage]);

  const adopt = (pointerId: number, { x, y }: Point): void => {
    stage.current?.setPointerCapture(pointerId);
    pointers.current.set(pointerId, onStage({ clientX: x, clientY: y }));
  };

  const onPointerMove = (event: PointerEvent): void => {
    const from = pointers.current.get(event.pointerId);
    if (!from) return;
    const to = onStage(event);
    pointers.current.set(event.pointerId, to);
    const other = [...pointers.current.values()].find((point) => point !== to);
    if (other) {
      const apart = (point: Point): number => Math.hypot(point.x - other.x, point.y - other.y) || 1;
      move((camera) => zoom(camera, apart(to) / apart(from), other));
    } else {
      move((camera) => pan(camera, { x: to.x - from.x, y: to.y - from.y }));
    }
  };

  const handlers: CameraControls['handlers'] = {
    onPointerDown(event) {
      if (event.button > 1 || (event.target as Element).closest(`${CONTROLS}, [role=dialog]`)) return;
      adopt(event.pointerId, { x: event.clientX, y: event.clientY });
    },
    onPointerMove,
    onPointerUp: (event) => void pointers.current.delete(event.pointerId),
    onPointerCancel: (event) => void pointers.current.delete(event.pointerId),
    onKeyDown(event) {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      if ((event.target as Element).closest('input, textarea, select')) return;
      const by = KEY_PANS[event.key];
      if (by) move((camera) => pan(camera, by));
      else if (event.key === '+' || event.key === '=') zoomCentre(ZOOM_STEP);
      else if (event.key === '-') zoomCentre(1 / ZOOM_STEP);
      else if (event.key === '0') showAll();
      else return;
      event.preventDefault();
    },
  };

  const camera = resolve(chosen);
  const inView = ({ x, y }: Point): boolean =>
    contains(
      { x: 0, y: 0, ...uncovered() },
      { x: camera.x + x * camera.scale, y: camera.y + y * camera.scale },
    );
  return {
    camera,
    size,
    hold: () => move((same) => same),
    reveal: (wanted) => cornersOf(wanted).every(inView) || showAll(),
    makeRoom(pixels, selected) {
      covered.current = pixels;
      const cleared = selected ? clearOf(camera, pixels, size, box, selected) : camera;
      if (cleared !== camera) setChosen({ sizeKey, camera: cleared });
    },
    adopt,
    zoomIn: () => zoomCentre(ZOOM_STEP),
    zoomOut: () => zoomCentre(1 / ZOOM_STEP),
    showAll,
    handlers,
  };
}
