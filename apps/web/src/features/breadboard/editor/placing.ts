/** Putting parts down: on the grid, clear of others, and into a breadboard's holes. */
import { splitEnd } from '@pico-playground/circuit';
import type { Connection, Diagram, DiagramPart } from '@pico-playground/project';
import { type Box, contains, PITCH, type Point, turn } from '../geometry';
import { layOut, placePart, type Scene, type ScenePart } from '../scene';
import { picoView } from '../views/Pico';
import { touches, withAttribute } from './edits';

/** Wokwi's mark for a leg that is in a hole. */
const PLUGGED = '$bb';
/** Few parts' legs are an exact number of holes apart. */
const HOLE_REACH = 3.2;
const CLEARANCE = 3 * PITCH;
const SEARCH_STEPS = 40;

export const isPlug = ([, , , route]: Connection): boolean => route.includes(PLUGGED);

export const hundredths = (value: number): number => Math.round(value * 100) / 100 + 0;

const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** What snaps: its first pin, or else its corner. */
const anchorOf = ({ pins, box }: ScenePart): Point => pins.values().next().value ?? box;

/** The nearest point of the grid that the holes of a breadboard there lie on, or else the Pico's pins. */
export function onGrid(scene: Scene, point: Point, ignoredId?: string): Point {
  const board = scene.parts.find(
    ({ part, view, box }) => view.underneath && part.id !== ignoredId && contains(box, point),
  );
  const reference = board ?? scene.parts.find(({ view }) => view === picoView);
  const origin = reference ? anchorOf(reference) : { x: 0, y: 0 };
  const snap = (axis: 'x' | 'y'): number =>
    origin[axis] + Math.round((point[axis] - origin[axis]) / PITCH) * PITCH;
  return { x: snap('x'), y: snap('y') };
}

function shifted(part: DiagramPart, { x, y }: Point): DiagramPart {
  return { ...part, left: hundredths(part.left + x), top: hundredths(part.top + y) };
}

function snapped(scene: Scene, part: DiagramPart): DiagramPart {
  const anchor = anchorOf(placePart(part, scene.byId.get(part.id)?.wiredPins));
  const target = onGrid(scene, anchor, part.id);
  return shifted(part, { x: target.x - anchor.x, y: target.y - anchor.y });
}

/** The parts that stand in a breadboard, and so go where it goes. */
function riders({ connections }: Diagram, { part, view }: ScenePart): Set<string> {
  const plugs = view.underneath ? connections.filter((wire) => isPlug(wire) && touches(wire, part.id)) : [];
  return new Set(
    plugs.flatMap(([from, to]) => [splitEnd(from)[0], splitEnd(to)[0]]).filter((id) => id !== part.id),
  );
}

export function moved(diagram: Diagram, id: string, by: Point, snap = true): Diagram {
  const scene = layOut(diagram);
  const placed = scene.byId.get(id);
  if (!placed) return diagram;
  const loose = shifted(placed.part, by);
  const part = snap ? snapped(scene, loose) : loose;
  const step = { x: part.left - placed.part.left, y: part.top - placed.part.top };
  const carried = riders(diagram, placed);
  const parts = diagram.parts.map((each) =>
    each.id === id ? part : carried.has(each.id) ? shifted(each, step) : each,
  );
  return replugged({ ...diagram, parts }, id, carried);
}

/** By a quarter turn: 1 clockwise, or -1. */
export function rotated(diagram: Diagram, id: string, quarters: number): Diagram {
  const scene = layOut(diagram);
  const placed = scene.byId.get(id);
  if (!placed) return diagram;
  const carried = riders(diagram, placed);
  const pivot = centreOf(placed.box);
  const parts = diagram.parts.map((part) => {
    const each = scene.byId.get(part.id);
    if (!each || (part.id !== id && !carried.has(part.id))) return part;
    const centre = centreOf(each.box);
    const arm = turn({ x: centre.x - pivot.x, y: centre.y - pivot.y }, 90 * quarters);
    const rotate = ((part.rotate ?? 0) + 90 * quarters + 360) % 360 || undefined;
    return shifted({ ...part, rotate }, { x: pivot.x + arm.x - centre.x, y: pivot.y + arm.y - centre.y });
  });
  return moved({ ...diagram, parts }, id, { x: 0, y: 0 });
}

/** Adds a part in the free place that is nearest to a point. */
export function added(diagram: Diagram, part: DiagramPart, near: Point): Diagram {
  const scene = layOut(diagram);
  const { box } = placePart(part);
  const centre = centreOf(box);
  const stride = Math.max(2 * PITCH, box.width / 8);
  const isFree = ({ x, y }: Point): boolean =>
    scene.parts.every((other) => {
      const otherCentre = centreOf(other.box);
      return (
        Math.abs(otherCentre.x - x) > (other.box.width + box.width) / 2 + CLEARANCE ||
        Math.abs(otherCentre.y - y) > (other.box.height + box.height) / 2 + CLEARANCE
      );
    });
  // Panels are wider than they are high, so beside is better than above or below.
  const cost = ({ x, y }: Point): number => Math.hypot(x - near.x - 1, 1.6 * (y - near.y));
  const steps = Array.from({ length: 2 * SEARCH_STEPS + 1 }, (_, step) => (step - SEARCH_STEPS) * stride);
  const spots = steps.flatMap((x) => steps.map((y) => ({ x: near.x + x, y: near.y + y })));
  const beyond = { x: scene.box.x + scene.box.width + CLEARANCE + box.width / 2, y: near.y };
  const spot = spots.sort((a, b) => cost(a) - cost(b)).find(isFree) ?? beyond;
  const put = snapped(scene, shifted(part, { x: spot.x - centre.x, y: spot.y - centre.y }));
  return { ...diagram, parts: [...diagram.parts, put] };
}

export function duplicated(diagram: Diagram, id: string, newId: string): Diagram {
  const placed = layOut(diagram).byId.get(id);
  return placed ? added(diagram, { ...placed.part, id: newId, copyOf: id }, centreOf(placed.box)) : diagram;
}

/** Sets an attribute that may move the part's legs, such as an LED's `flip`. */
export function reshaped(diagram: Diagram, id: string, name: string, value: string): Diagram {
  const legs = (each: Diagram): string => JSON.stringify([...(layOut(each).byId.get(id)?.pins ?? [])]);
  const edited = withAttribute(diagram, id, name, value);
  return legs(edited) === legs(diagram) ? edited : replugged(edited, id, new Set());
}

/** Puts the legs of a part that has moved in the holes under them. A breadboard takes those of what it slid under. */
function replugged(diagram: Diagram, id: string, carried: Set<string>): Diagram {
  const scene = layOut(diagram);
  const mover = scene.byId.get(id) as ScenePart;
  const isBoard = mover.view.underneath;
  const boards = isBoard ? [mover] : scene.parts.filter(({ view }) => view.underneath);
  const parts = isBoard
    ? scene.parts.filter(({ part, view }) => !view.underneath && !carried.has(part.id))
    : [mover];
  const plugs = parts.flatMap(({ part, pins }) =>
    [...pins].flatMap(([name, pin]): Connection[] => {
      const hole = holeAt(boards, pin);
      return hole ? [[`${part.id}:${name}`, hole, '', [PLUGGED]]] : [];
    }),
  );
  const isSame = (a: Connection, b: Connection): boolean => a[0] === b[0] && a[1] === b[1];
  const kept = diagram.connections.filter(
    (wire) => isBoard || !isPlug(wire) || !touches(wire, id) || plugs.some((plug) => isSame(plug, wire)),
  );
  return {
    ...diagram,
    connections: [...kept, ...plugs.filter((plug) => !kept.some((wire) => isSame(plug, wire)))],
  };
}

export function holeAt(boards: ScenePart[], point: Point, reach = HOLE_REACH): string | undefined {
  for (const { part, pins } of boards.filter(({ box }) => contains(box, point))) {
    for (const [name, { x, y }] of pins) {
      if (Math.abs(x - point.x) <= reach && Math.abs(y - point.y) <= reach) return `${part.id}:${name}`;
    }
  }
  return undefined;
}
