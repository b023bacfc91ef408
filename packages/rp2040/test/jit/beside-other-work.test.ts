// Kernels that pause or speculate while other things go on. The expected state is the reference engine's.
// FAST_PROGRAMS sets how many random set-ups are tried.
import { describe, expect, test, vi } from 'vitest';
import {
  configureMachine,
  DMA_CTRL,
  GpioFunction,
  loadProgram,
  PioRegister,
  presetPin,
  startMachine,
  toField,
} from '../../src';
import { TREQ } from '../../../emulator/src/blocks/dma/fields';
import { seeded } from '../random';
import { CORE_PROGRAMS, DEEDS, meddle, startI2c, startSecondCore } from './other-work';
import { BUFFERS, setUp, startChannel, watcher } from './random-pio';
import { twins } from './twins';

function meddledTwins(seed, deeds, pace, ...watched) {
  const { boards, both, compare } = twins({ thumb: 2, pio: 0 }, ...watched);
  const { batch } = boards[0].chip.accelerator.pio;
  const [inStep, speculations] = ['runInStep', 'speculate'].map((method) => vi.spyOn(batch, method).mock);
  const seen = boards.map((board) => meddle(board, seed, deeds, pace));
  const run = (cycles, context) => {
    both(({ runCycles }) => runCycles(cycles));
    compare(context);
    expect(seen[0](), context).toBe(seen[1]());
  };
  return { both, run, inStep, speculations };
}

describe.each([
  ['sends, and so speculates', false],
  ['also reads pins, and so pauses', true],
])('a kernel that %s', (_, readsPins) => {
  /** SM0 shifts a buffer out on GP0 and GP1. SM1 copies GP9 to GP2 whenever GP8 is high. */
  function startMachines({ chip }) {
    const [pio] = chip.pio;
    const random = seeded(1);
    chip.load(
      BUFFERS,
      Uint8Array.from({ length: 0x800 }, () => random.word()),
    );
    for (const pin of [0, 1, 2]) {
      chip.selectFunction(pin, GpioFunction.PIO0);
      presetPin(pio, 0, pin, false, true);
    }
    // out pins, 2 / wait 1 gpio 8 / mov pins, pins
    loadProgram(pio, readsPins ? [0x6002, 0x2088, 0xa000] : [0x6002], 0);
    configureMachine(pio, 0, { divider256: 900, outCount: 2, autopull: true, wrapTop: 0 });
    configureMachine(pio, 1, {
      divider256: 700,
      inBase: 9,
      outBase: 2,
      outCount: 1,
      wrapBottom: 1,
      wrapTop: 2,
    });
    startMachine(pio, 0, 0);
    if (readsPins) startMachine(pio, 1, 1);
  }

  function stream({ chip }) {
    const control = DMA_CTRL.EN | DMA_CTRL.INCR_READ | DMA_CTRL.IRQ_QUIET | toField(2, DMA_CTRL.DATA_SIZE);
    const words = [BUFFERS, chip.pio[0].base + PioRegister.TXF0, 64, control];
    words.forEach((word, index) => chip.dma.write(4 * index, word));
  }

  function check(deeds, ...actions) {
    const { both, run, inStep, speculations } = meddledTwins(7, deeds, { longestGap: 20, odds: 25 });
    for (const action of [startMachines, ...actions]) both(action);
    for (let round = 0; round < 5; round++) {
      both(stream);
      for (const cycles of [1777, 2500]) run(cycles, `round ${round}`);
    }
    expect((readsPins ? inStep : speculations).calls.length).toBeGreaterThan(4);
  }

  test.each(Object.keys(DEEDS))('beside a task that %s', (name) => check([DEEDS[name]]));

  test.each(Object.keys(CORE_PROGRAMS))('beside a core that %s', (name) =>
    check([], startI2c(10, name.startsWith('waits')), startSecondCore(CORE_PROGRAMS[name], 70)),
  );
});

test('a core that waits for a quiet copy goes on in the cycle that it ends', () => {
  const { both, run } = meddledTwins(7, [], { longestGap: 20 });
  const control = DMA_CTRL.EN | DMA_CTRL.IRQ_QUIET | toField(TREQ.PERMANENT, DMA_CTRL.TREQ_SEL);
  both(startSecondCore(CORE_PROGRAMS['waits on the DMA'], 0));
  both(({ chip }) =>
    [BUFFERS, BUFFERS + 4, 3000, control].forEach((word, index) => chip.dma.write(4 * index, word)),
  );
  run(5000, 'after the copy');
});

test('a block that begins to read pins just after one has changed sees what it would without a kernel', () => {
  const { both, run } = meddledTwins(7, [], { longestGap: 20 });
  both(({ chip }) =>
    chip.pio.forEach((pio) => {
      loadProgram(pio, [0x4004], 0); // in pins, 4
      configureMachine(pio, 0, { wrapTop: 0, autopush: true, pushThreshold: 16 });
      startMachine(pio, 0, 0);
      chip.gpio.setExternalLevels(0b1010);
    }),
  );
  run(20, 'after the first word');
});

test('random kernels, beside I2C, both cores and a task that meddles', () => {
  const first = Number(process.env.FAST_SEED ?? 0);
  const count = Number(process.env.FAST_PROGRAMS ?? 20);
  let speculated = 0;
  for (let seed = first; seed < first + count; seed++) {
    const random = seeded(seed);
    const onlySend = !random.chance(3);
    const { both, run, speculations } = meddledTwins(
      seed,
      Object.values(DEEDS).filter(() => random.chance(4)),
      { longestGap: random.pick([20, 200]), odds: random.pick([3, 30]) },
      random.chance(6) ? random.word() & random.word() & 0x3fffffff : 0,
      random.chance(4) ? 0 : undefined,
    );
    if (random.chance(2)) both(watcher(random));
    const machines = setUp(random, both, onlySend);
    both(startI2c(8 + random.below(60), random.chance(3)));
    both(
      startSecondCore(random.pick(Object.values(CORE_PROGRAMS)), random.below(random.pick([5, 100, 1000]))),
    );
    for (let round = 0; round < 8; round++) {
      machines.slice(0, 6).forEach(([block, sm], channel) => {
        if (random.chance(2)) both(startChannel(random, channel, block, sm, onlySend || random.chance(2)));
      });
      run(1 + random.below(6000), `seed ${seed}, round ${round}`);
    }
    speculated += speculations.calls.length;
  }
  expect(speculated).toBeGreaterThan(count);
}, 3_600_000);
