// The expected state is the reference engine's. FAST_PROGRAMS sets how many set-ups are tried.
import { expect, test, vi } from 'vitest';
import { seeded } from '../random';
import { poke, setUp, watcher } from './random-pio';
import { twins } from './twins';

test('random PIO programs, DMA channels and PWM run as on the reference engine', () => {
  const first = Number(process.env.FAST_SEED ?? 0);
  const count = Number(process.env.FAST_PROGRAMS ?? 40);
  let inKernels = 0;
  for (let seed = first; seed < first + count; seed++) {
    const random = seeded(seed);
    const { boards, both, compare } = twins(
      { thumb: 2, pio: 0 },
      random.chance(2) ? 0 : random.word() & random.word() & 0x3fffffff,
      random.chance(3) ? 0 : undefined,
    );
    const ends = vi.spyOn(boards[0].chip.accelerator.pio, 'planNextTry');
    if (random.chance(2)) both(watcher(random));
    const machines = setUp(random, both);
    for (let round = 0; round < 12; round++) {
      for (let pokes = 0; pokes < 3; pokes++) both(poke(random, machines));
      const cycles = 1 + random.below(random.pick([10, 500, 3000]));
      both(({ runCycles }) => runCycles(cycles));
      compare(`seed ${seed}, round ${round}`);
    }
    inKernels += ends.mock.calls.reduce((all, [steps]) => all + steps, 0);
  }
  expect(inKernels).toBeGreaterThan(500 * count);
}, 3_600_000);
