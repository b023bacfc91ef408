// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { firstLook, fit, zoom } from '../src/features/breadboard/camera';
import { routeWire } from '../src/features/breadboard/route';
import { layOut } from '../src/features/breadboard/scene';
import { loadViews } from '../src/features/breadboard/views';

await loadViews();

const path = (points) => points.map(({ x, y }) => `${x},${y}`).join(' ');

describe('routes', () => {
  const [from, to] = [
    { x: 0, y: 0 },
    { x: 100, y: 100 },
  ];

  test("the example in Wokwi's description of diagram.json", () => {
    const points = routeWire(from, to, ['v10', 'h5', '*', 'v-15', 'h10'], 0);
    expect(path(points.slice(0, 3))).toBe('0,0 0,10 5,10');
    expect(path(points.slice(-3))).toBe('110,85 110,100 100,100');
  });

  test('a step of no length picks the first direction, and nonsense is skipped', () => {
    expect(path(routeWire(from, to, ['v0'], 0))).toContain('0,100');
    expect(path(routeWire(from, to, ['up', 'h0', 'vNaN'], 0))).toContain('100,0');
  });

  test('with no route, a wire between two pins on one side loops outwards', () => {
    const exit = { x: -1, y: 0 };
    expect(path(routeWire({ x: 0, y: 0, exit }, { x: 0, y: 50, exit }, [], 0))).toBe(
      '0,0 -9.6,0 -9.6,50 0,50',
    );
  });
});

describe('geometry', () => {
  const part = (type, id, left, top, rotate = 0) => ({
    type: `wokwi-${type}`,
    id,
    left,
    top,
    rotate,
    attrs: {},
  });
  const ends = (parts, from, to) => {
    const { points } = layOut({ version: 1, parts, connections: [[from, to, 'red', []]] }).wires[0];
    return [points[0], points.at(-1)];
  };

  // Positions at which Wokwi's editor put these legs into these holes.
  test.each([
    [part('breadboard-half', 'bb', -74, 45), part('pushbutton', 'x', -63.7, 143.9, 90), '4t.e', '1.l'],
    [part('breadboard-half', 'bb', -74, 45), part('resistor', 'x', -67.75, 91.2, 90), 'tn.1', '1'],
    [part('breadboard-mini', 'bb', 199.2, -30.2), part('pushbutton', 'x', 300.6, -10.2, 90), '13b.f', '2.r'],
  ])('a turned part meets its hole (%#)', (board, plugged, hole, leg) => {
    const [a, b] = ends([board, plugged], `bb:${hole}`, `x:${leg}`);
    expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeLessThan(1);
  });

  test("where Wokwi's editor puts a Pico, its pins are on the 0.1 inch grid", () => {
    const pins = ends([part('pi-pico', 'pico', 3.6, -3.15)], 'pico:GP0', 'pico:GP16');
    expect(pins.flatMap(({ x, y }) => [x / 9.6, y / 9.6])).toEqual(
      [1, 1, 8, 20].map((n) => expect.closeTo(n)),
    );
  });

  test("a wire to a single digit's COM ends at COM.1", () => {
    const parts = [part('pi-pico', 'pico', 0, 0), part('7segment', 'd', 200, 0)];
    expect(ends(parts, 'pico:GP0', 'd:COM')).toEqual(ends(parts, 'pico:GP0', 'd:COM.1'));
  });

  test('hidden parts and wires, and wires to nothing, are not drawn; unknown parts are', () => {
    const parts = [
      part('pi-pico', 'pico', 0, 0),
      { ...part('led', 'led', 0, 0), hide: true },
      part('servo', 's', 0, 0),
    ];
    const connections = [
      ['pico:GP0', 'pico:GP1', '', []],
      ['pico:GP0', 'led:A', 'red', []],
      ['pico:GP0', 'pico:toString', 'red', []],
      ['pico:GP0', 's:PWM', 'blue', []],
    ];
    const scene = layOut({ version: 1, parts, connections });
    expect(scene.parts.map(({ part }) => part.id)).toEqual(['pico', 's']);
    expect(scene.wires.map(({ colour }) => colour)).toEqual(['blue']);
  });
});

describe('the camera', () => {
  const stage = { width: 560, height: 300 };

  test('zooming keeps the point under the pointer', () => {
    expect(zoom({ x: 10, y: 20, scale: 1 }, 2, { x: 110, y: 120 })).toEqual({ x: -90, y: -80, scale: 2 });
  });

  test('a very long strip starts with the Pico legible, and can be shown whole', () => {
    const box = { x: 0, y: 0, width: 7000, height: 200 };
    const first = firstLook(box, { ...box, width: 79 }, stage);
    expect([first.scale, first.x]).toEqual([expect.closeTo(0.6), expect.closeTo(18)]);
    expect(fit(box, stage).scale * box.width).toBeLessThan(stage.width);
  });
});
