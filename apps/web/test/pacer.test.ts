import { expect, test } from 'vitest';
import { Pacer } from '../src/platform/workers/pacer';

/** A pacer on a made-up clock, driving a simulation that manages `capacity` times real time. */
function bench(capacity: number) {
  const world = { ms: 0, ns: 0, capacity, longestTurnMs: 0 };
  const pacer = new Pacer(
    (ns) => {
      world.ms += 0.001 + (ns - world.ns) / 1e6 / world.capacity;
      world.ns = ns;
    },
    () => world.ms,
  );
  const pass = (ms: number) => {
    const [endMs, startNs] = [world.ms + ms, world.ns];
    while (world.ms < endMs) {
      const before = world.ms;
      const caughtUp = pacer.turn();
      world.longestTurnMs = Math.max(world.longestTurnMs, world.ms - before);
      if (caughtUp) world.ms += 4;
    }
    return (world.ns - startNs) / (ms * 1e6);
  };
  return { world, pacer, pass };
}

test.each([1, 0.01, 1e-6, 8e-9])('holds a speed of %d', (speed) => {
  const { pacer, pass } = bench(5);
  pacer.resume(speed);
  expect(pass(10_000) / speed).toBeCloseTo(1, 1);
  expect(pacer.actualSpeed! / speed).toBeCloseTo(1, 1);
});

test('flat out goes as fast as the simulation can', () => {
  const { pacer, pass } = bench(7);
  pacer.resume(Infinity);
  expect(pass(2000)).toBeCloseTo(7, 0);
});

test('a slow simulation keeps its turns short, and reports its real speed', () => {
  const { world, pacer, pass } = bench(0.01);
  pacer.resume(1);
  pass(3000);
  expect(world.longestTurnMs).toBeLessThan(8);
  expect(pacer.actualSpeed).toBeCloseTo(0.01, 3);
});

test('neither a slow spell nor a suspended worker is followed by a sprint', () => {
  const { world, pacer, pass } = bench(0.1);
  pacer.resume(1);
  pass(10_000);
  world.capacity = 50;
  expect(pass(1000)).toBeLessThan(1.1);
  world.ms += 3_600_000;
  expect(pass(1000)).toBeLessThan(1.1);
});

test('firmware that wakes from a long sleep does not block the worker', () => {
  const { world, pacer, pass } = bench(Infinity);
  pacer.resume(Infinity);
  pass(100);
  world.capacity = 0.05;
  pass(1000);
  expect(world.longestTurnMs).toBeLessThan(30);
});

test('time spent paused is not made up', () => {
  const { world, pacer, pass } = bench(50);
  pacer.resume(1);
  pass(100);
  world.ms += 5000;
  pacer.resume(1);
  expect(pass(100)).toBeLessThan(1.05);
});
