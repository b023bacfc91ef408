import { GpioFunction } from '@pico-playground/rp2040';
import { expect, test } from 'vitest';
import { levelAt, reuseEdgeBuffers } from '../src';
import { EDGES_PER_FRAME } from '../src/probe/probe';
import { KEPT_EDGES } from '../src/trace/edge-history';
import { type Change, edgesOf, pulses, rig } from './rig';

test('gives back the exact times of the stimulus, in display order', () => {
  const { runUntil, recording } = rig({ pins: [5, 1] }, [
    [10.25, 0b100010],
    [11.5, 0b10],
    [5000, 0b1],
  ]);
  runUntil(1000);
  runUntil(9000);
  expect(recording.probeTraces().map((trace) => [trace.pin, edgesOf(trace)])).toEqual([
    [5, [10.25, 11.5]],
    [1, [10.25, 5000]],
  ]);
});

test('watches only the pins on show and the trigger, and a pin that stays keeps its history', () => {
  const { chip, configure, runUntil, recording } = rig({ pins: [2, 3] }, pulses(2, 1000, 1000, 500));
  expect(chip.gpio.observed).toBe(0b1100);
  runUntil(3000);
  configure({ pins: [2, 4], trigger: { pin: 0, on: 'high' } });
  expect(chip.gpio.observed).toBe(0b10101);
  runUntil(4000);
  const [kept, added] = recording.probeTraces();
  expect(edgesOf(kept)).toEqual([500, 1500, 2500, 3500]);
  expect(added.startNs).toBeGreaterThanOrEqual(3000);
  configure({ pins: [] });
  expect(chip.gpio.observed).toBe(0);
  expect(runUntil(5000).status.state).toBe('idle');
});

test('with no pins chosen, follows those that are given a function', () => {
  const { chip, runUntil, recording } = rig({});
  const select = (pin: number, funcsel: number) =>
    chip.gpio.configurePin(pin, { funcsel, outover: 0, oeover: 0, inover: 0 });
  expect(runUntil(1000).status.state).toBe('idle');
  select(25, GpioFunction.SIO);
  runUntil(2000);
  select(2, GpioFunction.PIO0);
  select(25, GpioFunction.NULL);
  runUntil(100_000);
  expect(recording.pins).toEqual([2, 25]);
  expect(recording.finished?.info.pins).toEqual([2, 25]);
});

test('a pin too fast for a frame says what it dropped, and a slow pin beside it loses nothing', () => {
  const edges = 3 * EDGES_PER_FRAME + 1;
  const stimulus = Array.from({ length: edges }, (_, i): Change => [
    10 * (i + 1),
    (~i & 1) | (i >= 4 ? 2 : 0),
  ]);
  const { runUntil, recording } = rig({ pins: [0, 1] }, stimulus);
  const [batch] = runUntil(10 * edges + 100).probe;
  expect([batch.edgesNs.length, batch.dropped]).toEqual([EDGES_PER_FRAME, edges - EDGES_PER_FRAME]);
  const [fast, slow] = recording.probeTraces();
  expect([fast.earlier, slow.earlier]).toEqual(['dropped', undefined]);
  for (const [ns, levels] of [stimulus.at(-1)!, stimulus[batch.dropped - 1]]) {
    expect(levelAt(fast, ns)).toBe(levels & 1);
  }
  expect(edgesOf(slow)).toEqual([50]);
});

test('the history stays bounded and true however long the run, and a trace once taken does not change', () => {
  const { runUntil, recording } = rig({ pins: [0] }, pulses(0, 30, 70, 100));
  runUntil(1000);
  const [early] = recording.probeTraces();
  const earlyEdges = edgesOf(early);
  for (let ms = 1; ms <= 40; ms++) {
    runUntil(ms * 1e6 + 50 * (ms % 2));
    const [trace] = recording.probeTraces();
    expect(trace.edgeCount).toBeLessThanOrEqual(2 * KEPT_EDGES);
    expect([levelAt(trace, ms * 1e6 - 90), levelAt(trace, ms * 1e6 - 50)]).toEqual([1, 0]);
  }
  expect(recording.probeTraces()[0].edgeCount).toBeGreaterThanOrEqual(KEPT_EDGES);
  expect(recording.probeTraces()[0].earlier).toBe('forgotten');
  expect(edgesOf(early)).toEqual(earlyEdges);
});

test('memory is used again while nobody looks, and the history is none the worse', () => {
  const { runUntil, recording } = rig({ pins: [0] }, pulses(0, 30, 70, 100));
  const buffers = new Set<ArrayBufferLike>();
  for (let ms = 1; ms <= 40; ms++) {
    const { buffer } = runUntil(ms * 1e6 + 50).probe[0].edgesNs;
    buffers.add(buffer);
    reuseEdgeBuffers([buffer as ArrayBuffer]);
  }
  expect(buffers.size).toBe(1);
  const edges = edgesOf(recording.probeTraces()[0]).reverse();
  expect(edges.length).toBeGreaterThanOrEqual(KEPT_EDGES);
  expect(edges.findIndex((ns, age) => ns !== 40e6 + (age % 2 ? 0 : 30) - 100 * (age >> 1))).toBe(-1);
});
