// The oracle is a plain search of the stimulus.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Change, rig } from './rig';

const { chip, analyser, configure, runUntil, recording } = rig({ pins: [0], depth: 20 });

/** Times count from arming. Frames are taken in the first few microseconds, where they may cut a look in two. */
function triggerNs(trigger, stimulus: Change[], frameNs = Infinity) {
  runUntil(chip.scheduler.nowNs + 1000);
  chip.gpio.setExternalLevels(0);
  configure({ trigger });
  analyser.command({ type: 'arm' });
  const [baseNs, before] = [chip.scheduler.nowNs, recording.finished];
  let frames = 1;
  for (const [ns, levels] of stimulus) {
    while (frames < 30 && frames * frameNs < ns) runUntil(baseNs + frames++ * frameNs);
    chip.scheduler.runUntilNs(baseNs + ns);
    chip.gpio.setExternalLevels(levels);
  }
  runUntil(chip.scheduler.nowNs + 1000);
  const { info } = recording.finished!;
  return recording.finished === before ? undefined : info.startNs + 8 * info.triggerSample! - baseNs;
}

test('a pattern fires in the first cycle that has it, and an edge sees the pattern from just before it, or after', () => {
  let fired = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('rising', 'falling', 'high', 'low'),
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 }),
      fc.nat(3),
      fc.array(
        fc.tuple(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })), fc.nat(15)),
        { minLength: 20, maxLength: 40 },
      ),
      fc.integer({ min: 30, max: 300 }),
      fc.boolean(),
      (on, [pin, ...others], split, steps, frameNs, patternAfter) => {
        const [high, low] = [others.slice(0, split), others.slice(split)];
        const isEdge = on === 'rising' || on === 'falling';
        // After an edge that does not match, the program takes four cycles to come back to its `wait`.
        let ns = 0;
        const stimulus = [
          [0, 0],
          ...steps.map(([cycles, levels]) => [(ns += 8 * (cycles + (isEdge ? 4 : 0))), levels]),
        ] as Change[];
        const level = (index: number, gpio: number) => (stimulus[index][1] >> gpio) & 1;
        const matches = (index: number) =>
          high.every((gpio) => level(index, gpio)) && !low.some((gpio) => level(index, gpio));
        const wanted = on === 'rising' || on === 'high' ? 1 : 0;
        const expected = stimulus.find(
          (_, index) =>
            level(index, pin) === wanted &&
            (isEdge
              ? index > 0 && level(index - 1, pin) !== wanted && matches(patternAfter ? index : index - 1)
              : matches(index)),
        );
        if (expected) fired++;
        expect(triggerNs({ pin, on, high, low, patternAfter }, stimulus, frameNs)).toBe(expected?.[0]);
      },
    ),
    { seed: 5, numRuns: 400 },
  );
  expect(fired).toBeGreaterThan(200);
});

test('a pattern of all 30 pins that lasts 8 ns is caught after an hour', () => {
  const high = Array.from({ length: 28 }, (_, index) => index + 1);
  for (const ns of [3600e9, 3600e9 + 8]) {
    const stimulus: Change[] = [
      [1e9, 2 ** 30 - 1],
      [ns, 2 ** 29 - 1],
      [ns + 8, 0],
    ];
    expect(triggerNs({ pin: 0, on: 'high', high, low: [29] }, stimulus)).toBe(ns);
  }
});
