// The expected state is the reference engine's. FAST_PROGRAMS sets how many programs are tried.
import { expect, test } from 'vitest';
import { GpioFunction } from '../../src';
import { seeded } from '../random';
import { randomThumbProgram } from './random-thumb';
import { twins } from './twins';

/** The ROM's single-precision add, multiply, compare and cosine, found as firmware finds them. */
function romFunctions({ bus }) {
  let entry = bus.read(0x16, 2);
  while (bus.read(entry, 2) !== 0x4653) entry += 4;
  return [0x00, 0x08, 0x54, 0x3c].map((offset) => bus.read(bus.read(entry + 2, 2) + offset, 4));
}

test('random programs on both cores run as on the reference engine', () => {
  const first = Number(process.env.FAST_SEED ?? 0);
  let translated = 0;
  for (let seed = first; seed < first + Number(process.env.FAST_PROGRAMS ?? 40); seed++) {
    const random = seeded(seed);
    const { boards, both, compare } = twins(
      { thumb: random.pick([1, 2, 10]), pio: 0 },
      random.chance(2) ? 0 : 1 << random.below(8),
    );
    const programs = [0, 1].map((core) => {
      const base = random.pick([0x10001000, 0x20000000]) + 0x4000 * core;
      return { base, ...randomThumbProgram(random, base, core, romFunctions(boards[0].chip)) };
    });
    const cores = random.chance(4) ? 1 : 2;
    both(({ chip, start }) => {
      for (let pin = 0; pin < 30; pin++) chip.selectFunction(pin, GpioFunction.SIO);
      for (const { base, bytes } of programs) chip.load(base, bytes);
      for (let core = 0; core < cores; core++) start(programs[core].entry, core);
    });
    for (let slice = 0; slice < 8; slice++) {
      const cycles = 1 + random.below(random.pick([30, 20_000, 60_000]));
      both(({ runCycles }) => runCycles(cycles));
      compare(`seed ${seed}, slice ${slice}`);
    }
    if (boards[0].chip.accelerator.cores[0].code.regions.size > 0) translated++;
  }
  expect(translated).toBeGreaterThan(Number(process.env.FAST_PROGRAMS ?? 40) / 2);
}, 3_600_000);
