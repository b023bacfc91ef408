/** New wires, their colours, and wires laid afresh. */
import { Netlist, splitEnd } from '@pico-playground/circuit';
import type { Connection, Diagram } from '@pico-playground/project';
import type { Pin } from '../route';
import { layOut, pinAt, type SceneWire } from '../scene';
import { pathThrough, routeOf } from './bends';
import { touches, withoutWire, withWire } from './edits';
import { Router } from './router';
import type { Wiring } from './state';

const SIGNAL_COLOURS = ['green', 'blue', 'orange', 'purple', 'gold', 'cyan', 'magenta', 'brown'];
export const WIRE_COLOURS = ['black', 'red', ...SIGNAL_COLOURS, 'gray', 'white'];

/** In the costs of `Router`. */
const NOTICEABLY_WORSE = 30;
/** A part with more wires than this keeps their routes when it moves. */
const MAX_RELAID = 10;

/** Black for ground, red for a supply, and otherwise that of the net, or the next in turn. */
export function wireColour(
  diagram: Diagram,
  netlist: Netlist,
  { from, replaces }: Wiring,
  to = from,
): string {
  if (replaces !== undefined) return diagram.connections[replaces][2];
  const ends = [from, to];
  const nets = ends.map((end) => netlist.net(...splitEnd(end)));
  const has = (role: 'ground' | 'supply', names: RegExp): boolean =>
    ends.some((end) => names.test(end) || netlist.touches(...splitEnd(end)).has(role));
  if (has('ground', /:(GND|VSS|[tb]n)(\.\d+)?$/)) return 'black';
  if (has('supply', /:(VCC|VDD|V\+|3V3|VBUS|VSYS|[tb]p)(\.\d+)?$/)) return 'red';
  const signals = diagram.connections.filter(([, , colour]) => SIGNAL_COLOURS.includes(colour));
  const sibling = signals.find(([end]) => nets.includes(netlist.net(...splitEnd(end))));
  return sibling?.[2] ?? SIGNAL_COLOURS[signals.length % SIGNAL_COLOURS.length];
}

/** Finishes a wire. One that would repeat another changes nothing. */
export function connected(original: Diagram, wiring: Wiring, to: string): Diagram {
  const { from, bends, replaces } = wiring;
  const diagram = replaces === undefined ? original : withoutWire(original, replaces);
  const scene = layOut(diagram);
  const before = layOut(original);
  const [start, end] = [pinAt(before, from), pinAt(before, to)];
  const exists = original.connections.some(([a, b]) => (a === from && b === to) || (a === to && b === from));
  if (!start || !end || from === to || exists) return original;
  const points =
    bends.length > 0 ? pathThrough(start, [...bends, end]) : new Router(scene, start, end).best().points;
  const colour = wireColour(original, new Netlist(original), wiring, to);
  const wire: Connection = [from, to, colour, routeOf(points)];
  return { ...diagram, connections: diagram.connections.toSpliced(replaces ?? Infinity, 0, wire) };
}

/** Lays a wire afresh, or all those of a part. */
export function tidied(diagram: Diagram, target: number | string): Diagram {
  return relaid(diagram, typeof target === 'number' ? [target] : wiresOf(diagram, target));
}

/** After a part has moved: lays afresh the wires that it has spoilt. One that was bent by hand and still works stays. */
export function mended(before: Diagram, after: Diagram, partId: string): Diagram {
  const wires = wiresOf(after, partId);
  if (wires.length > MAX_RELAID) return after;
  const excess = (diagram: Diagram, index: number): number => {
    const router = routerFor(diagram, index, [index]);
    const { points } = layOut(diagram).wires.find((wire) => wire.index === index) as SceneWire;
    return router.cost(points) - router.best().cost;
  };
  const isSpoilt = (index: number): boolean => {
    const now = excess(after, index);
    return (
      now > NOTICEABLY_WORSE &&
      now > excess(before, before.connections.indexOf(after.connections[index])) + NOTICEABLY_WORSE
    );
  };
  return relaid(after, wires.filter(isSpoilt));
}

function wiresOf(diagram: Diagram, partId: string): number[] {
  return layOut(diagram)
    .wires.map(({ index }) => index)
    .filter((index) => touches(diagram.connections[index], partId));
}

function relaid(original: Diagram, wires: number[]): Diagram {
  return wires.reduce((diagram, index, done) => {
    const { points } = routerFor(diagram, index, wires.slice(done)).best();
    return withWire(diagram, index, { route: routeOf(points) });
  }, original);
}

function routerFor(diagram: Diagram, index: number, ignored: number[]): Router {
  const scene = layOut(diagram);
  const [from, to] = diagram.connections[index];
  const wires = scene.wires.filter((wire) => !ignored.includes(wire.index));
  return new Router({ ...scene, wires }, pinAt(scene, from) as Pin, pinAt(scene, to) as Pin);
}
