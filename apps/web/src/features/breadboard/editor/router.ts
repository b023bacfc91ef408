/** Finds a wire a way round the parts, their pins and the other wires. */
import { type Box, boxAround, cornersOf, PITCH, type Point } from '../geometry';
import type { Pin } from '../route';
import type { Scene } from '../scene';
import { isHorizontal, simplified } from './bends';

/** How far a wire may run straight out of a pin, in holes. */
const STUBS = [1, 2, 3, 4];
/** In pixels of wire: for a corner, and for each pixel over a part, over a pin or along another wire. */
const COST = { corner: 14, part: 4, pin: 20, wire: 8 };
const LANES = [1, 2, 3, 4].map((lane) => lane * 0.65 * PITCH);
const NEARBY = 8 * PITCH;
const MAX_OBSTACLES = 300;
const MAX_SKIRTED = 10;

export class Router {
  private readonly parts: Box[];
  private readonly pins: Box[];
  private readonly wires: Box[];

  constructor(
    scene: Scene,
    private readonly from: Pin,
    private readonly to: Pin,
  ) {
    const within = (region: Box, boxes: Box[]): Box[] =>
      boxes.filter((box) => meet(box, grown(region, NEARBY))).slice(0, MAX_OBSTACLES);
    const solid = scene.parts.filter(({ view }) => !view.underneath);
    const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
    const others = solid
      .flatMap(({ pins }) => [...pins.values()])
      .filter((pin) => apart(pin, from) > 4 && apart(pin, to) > 4);
    this.parts = within(
      boxAround([from, to]),
      solid.map(({ box }) => grown(box, 4)),
    ).sort((a, b) => b.width * b.height - a.width * a.height);
    const region = boxAround([from, to, ...this.parts.flatMap(cornersOf)]);
    this.pins = within(
      region,
      others.map((pin) => grown(boxAround([pin]), 4)),
    );
    this.wires = within(
      region,
      scene.wires.flatMap(({ points }) => segmentsOf(points).map(boxAround)),
    );
  }

  /** The cheapest of the paths that go out of each pin, and cross over along one line. */
  best(): { points: Point[]; cost: number } {
    const { from, to } = this;
    const [xs, ys] = [this.lines('x', 'width'), this.lines('y', 'height')];
    let best = { points: [from, to] as Point[], cost: Infinity };
    for (const a of stubsOf(from)) {
      for (const b of stubsOf(to)) {
        const crossings = [
          ...[a.x, b.x, ...xs].map((x) => [
            { x, y: a.y },
            { x, y: b.y },
          ]),
          ...ys.map((y) => [
            { x: a.x, y },
            { x: b.x, y },
          ]),
        ];
        for (const crossing of crossings) {
          const points = simplified([from, a, ...crossing, b, to]);
          const cost = this.cost(points, best.cost);
          if (cost < best.cost) best = { points, cost };
        }
      }
    }
    return best;
  }

  /** It stops counting at the limit. */
  cost(path: Point[], limit = Infinity): number {
    const points = simplified(path);
    const segments = segmentsOf(points);
    let cost = wrongWay(this.from, points[1]) + wrongWay(this.to, points.at(-2));
    for (const [a, b] of segments) cost += COST.corner + Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
    for (const [a, b] of segments) {
      if (cost >= limit) break;
      for (const box of this.parts) cost += COST.part * lengthWithin(a, b, box, 0);
      for (const box of this.pins) cost += COST.pin * lengthWithin(a, b, box, 0);
      for (const box of this.wires) cost += COST.wire * lengthWithin(a, b, box, 3);
    }
    return cost;
  }

  /** Half way, and in lanes beside the largest parts. */
  private lines(axis: 'x' | 'y', extent: 'width' | 'height'): number[] {
    const { from, to, parts } = this;
    const beside = (box: Box): number[] =>
      LANES.flatMap((lane) => [box[axis] - lane, box[axis] + box[extent] + lane]);
    return [
      from[axis] + Math.round((to[axis] - from[axis]) / 2 / PITCH) * PITCH,
      ...parts.slice(0, MAX_SKIRTED).flatMap(beside),
    ];
  }
}

function stubsOf({ x, y, exit }: Pin): Point[] {
  if (!exit) return [{ x, y }];
  const [dx, dy] = Math.abs(exit.x) > Math.abs(exit.y) ? [Math.sign(exit.x), 0] : [0, Math.sign(exit.y)];
  return STUBS.map((holes) => ({ x: x + dx * holes * PITCH, y: y + dy * holes * PITCH }));
}

/** A wire that sets off sideways runs over the next pins, and seems to join them. */
function wrongWay({ x, y, exit }: Pin, next: Point | undefined): number {
  return exit && next && exit.x * (next.x - x) + exit.y * (next.y - y) < 1 ? 20 * PITCH : 0;
}

/** How much of a segment is in a box, or within a margin beside it. */
function lengthWithin(a: Point, b: Point, box: Box, margin: number): number {
  const [along, across, length, breadth] = isHorizontal(a, b)
    ? (['x', 'y', 'width', 'height'] as const)
    : (['y', 'x', 'height', 'width'] as const);
  if (a[across] < box[across] - margin || a[across] > box[across] + box[breadth] + margin) return 0;
  const [start, end] = [Math.min(a[along], b[along]), Math.max(a[along], b[along])];
  return Math.max(Math.min(end, box[along] + box[length]) - Math.max(start, box[along]), 0);
}

function segmentsOf(points: Point[]): [Point, Point][] {
  return points.slice(1).map((point, index) => [points[index], point]);
}

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

function meet(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}
