// The same things done to a chip with the reference engine and to one with the fast engine.
import { crc32 } from 'node:zlib';
import { expect } from 'vitest';
import { ALL_PINS } from '../../src';
import { STATE_WORDS } from '../../../emulator/src/cortex-m/state';
import { bareChip } from '../cpu/bare';

/**
 * Keeps a hash of each pin's edge times, and one of how the batched pins' levels follow one another. Pins in `unbatched` are
 * told of at once, as a part would be.
 */
export function recordEdges({ gpio, scheduler }, unbatched = 0, recorded = ALL_PINS) {
  const hashes = new Float64Array(30);
  const seen = { hashes, count: 0, sequence: 0 };
  const batched = recorded & ~unbatched;
  const last = { timeNs: 0, levels: 0 };
  const note = (timeNs, changed) => {
    for (let rest = changed; rest; rest &= rest - 1) {
      const pin = 31 - Math.clz32(rest & -rest);
      hashes[pin] = (hashes[pin] * 31 + timeNs) % 1e12;
      seen.count++;
    }
  };
  const follow = (timeNs, levels, changed) => {
    if (changed === 0) return;
    note(timeNs, changed);
    if (timeNs !== last.timeNs) seen.sequence = (seen.sequence * 31 + last.levels) % 1e12;
    Object.assign(last, { timeNs, levels: levels & batched });
  };
  gpio.watchLevels(unbatched, (_, changed) => note(scheduler.nowNs, changed));
  gpio.watchLevels(
    batched,
    (levels, changed) => follow(scheduler.nowNs, levels, changed),
    ({ count, timesNs, levels, changes }) => {
      for (let index = 0; index < count; index++)
        follow(timesNs[index], levels[index], changes[index] & batched);
    },
  );
  return seen;
}

/** All that firmware could find out about a chip, and when each core runs next. */
export function stateOf(chip) {
  const registers = {};
  for (const block of [
    chip.dma,
    ...chip.pio,
    chip.pwm,
    ...chip.blocks.filter(({ name }) => /^(SIO|IO_BANK0)$/.test(name)),
  ]) {
    for (const register of block.registers) {
      if (register && !register.take)
        (registers[`${block.name}.${register.name}`] ??= []).push(register.peek());
    }
  }
  for (const pio of chip.pio) for (const machine of pio.machines) machine.catchUp(chip.scheduler.cycle);
  const contents = (fifo) => Array.from({ length: fifo.level }, (_, index) => fifo.peek(index));
  return {
    cycle: chip.scheduler.cycle,
    cores: chip.cores.map(
      ({ r, task, nvic }) => `${r.subarray(0, STATE_WORDS)} next ${task.cycle} pending ${nvic.pendingIrqs}`,
    ),
    machines: chip.pio.flatMap(({ machines }) =>
      machines.map(({ cells, tx, rx }) => `${cells} tx ${contents(tx)} rx ${contents(rx)}`),
    ),
    arbiter: `${chip.dma.masks}`,
    sram: crc32(chip.memory.sram),
    ...Object.fromEntries(Object.entries(registers).map(([name, values]) => [name, `${values}`])),
  };
}

export function expectSame(fast, reference, context) {
  const different = Object.keys(reference).filter((key) => `${fast[key]}` !== `${reference[key]}`);
  const pick = (state) => Object.fromEntries(different.map((key) => [key, state[key]]));
  expect(pick(fast), context).toEqual(pick(reference));
}

export function twins(thresholds, unbatched, recorded = ALL_PINS) {
  const boards = [bareChip({ engine: 'fast', thresholds }), bareChip({ engine: 'reference' })];
  const edges = boards.map(({ chip }) => recordEdges(chip, unbatched, recorded));
  return {
    boards,
    edges,
    both: (action) => boards.forEach(action),
    compare(context) {
      const [fast, reference] = boards.map(({ chip, faults }, index) => ({
        ...stateOf(chip),
        edges: `${edges[index].hashes}`,
        sequence: edges[index].sequence,
        faults: JSON.stringify(faults),
      }));
      expectSame(fast, reference, context);
    },
  };
}
