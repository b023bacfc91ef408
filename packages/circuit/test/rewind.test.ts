// A model that keeps state where a snapshot cannot reach, as in a closure, replays differently from its first run.
import { expect, test } from 'vitest';
import { Snapshots } from '../../simulator/src/rewind/snapshots';
import { allDefinitions, definitionFor } from '../src';
import { CASES } from './rewind-cases';
import { rig } from './rig';

const SNAPSHOTS = 23;

/** The case as a list of steps, so that a replay can start at any of them. */
function stepsOf({ play }, partId) {
  const steps = [];
  const record =
    (name) =>
    (...args) =>
      steps.push((bench) => bench[name](...args));
  const pins = {
    drive: record('drive'),
    wait: record('wait'),
    pull: record('pull'),
    read: () => 0,
    set: (control, value) => steps.push(({ circuit }) => circuit.input({ partId, control, value })),
  };
  for (const round of [1, 2, 3]) play(pins, round);
  return steps;
}

function benchOf({ type, attrs, wires }, partId) {
  const { supply } = definitionFor({ type, attrs });
  const power = supply ? [`VBUS ${supply.plus}`, `GND.1 ${supply.ground}`] : [];
  return rig(
    { [partId]: [type.replace(/^wokwi-/, ''), attrs] },
    [...power, ...wires].map((wire) => `pico:${wire.replace(' ', ` ${partId}:`)}`),
  );
}

/** The pins after each step, and the frame after the last. */
function watch(bench, steps) {
  const pins = steps.map((step) => (step(bench), `${bench.gpio.levels} ${bench.gpio.volts(26)}`));
  const { parts, warnings } = bench.circuit.takeFrame();
  return { pins: pins.join(), parts: JSON.stringify(parts, asHex), warnings };
}

const asHex = (_, value) => (value instanceof Uint8Array ? Buffer.from(value).toString('hex') : value);

test('every type of part has a case in rewind-cases.ts', () => {
  const types = allDefinitions().flatMap(({ types }) => types);
  expect(types.filter((type) => !CASES.some((each) => each.type === type))).toEqual([]);
});

test.each(CASES)('$type $attrs goes on from a snapshot as it did the first time', (each) => {
  const partId = each.type.includes('pi-pico') ? 'pico' : 'part';
  const steps = stepsOf(each, partId);
  const stride = Math.ceil(steps.length / SNAPSHOTS);
  const stretches = Array.from({ length: Math.ceil(steps.length / stride) }, (_, index) =>
    steps.slice(index * stride, (index + 1) * stride),
  );
  const bench = benchOf(each, partId);
  const { memory, scheduler, gpio, circuit } = bench;
  const snapshots = new Snapshots({ memory, scheduler, gpio, circuit }, {});
  const first = stretches.map((stretch) => ({ snapshot: snapshots.take(), seen: watch(bench, stretch) }));

  // The case proves something only if the part answers it: on the pins, in its state, or with a warning.
  const bare = rig();
  const movesPins = first.some(({ seen }, index) => seen.pins !== watch(bare, stretches[index]).pins);
  const frames = new Set(first.map(({ seen }) => seen.parts + seen.warnings.length));
  expect(movesPins || frames.size > 1).toBe(!each.isInert);
  if (!each.warns) expect(bench.warnings).toEqual([]);

  for (let from = first.length - 1; from >= 0; from--) {
    snapshots.restore(first[from].snapshot);
    for (let index = from; index < Math.min(from + 3, first.length); index++)
      expect(watch(bench, stretches[index]), `from snapshot ${from}`).toEqual(first[index].seen);
  }
});
