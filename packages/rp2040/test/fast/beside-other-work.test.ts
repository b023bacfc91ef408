// Kernels that pause or run ahead while other things go on. The expected state is the reference engine's.
// FAST_PROGRAMS sets how many set-ups are tried.
import { expect, test, vi } from 'vitest';
import { DMA_CTRL, GpioFunction, PioRegister, toField } from '../../src';
import { Dreq } from '../../src/core/signals';
import { CODE, gnuAssemble } from '../cpu/bare';
import { seeded } from '../random';
import { BUFFERS, poke, setUp, startChannel, watcher } from './random-pio';
import { twins } from './twins';

const [I2C0, SIO, PIO0, DMA] = [0x40044000, 0xd0000000, 0x50200000, 0x50000000];
const [SDA, SCL] = [28, 29];
const SECOND_CODE = CODE + 0x100;

/** Each rests for r7 turns of a loop between its deeds, and mixes what it has seen into r6. */
const CORE_1 = Object.values({
  writesI2c: `ldr r0, =${I2C0}
    str r6, [r0, #0x10]
    2: ldr r1, [r0, #0x74]; cmp r1, #0; bne 2b
    ldr r1, [r0, #0x34]; ldr r2, [r0, #0x54]`,
  fillsBuffers: `ldr r0, =${BUFFERS}; lsls r1, r6, #21; lsrs r1, r1, #21; strb r6, [r0, r1]`,
  togglesPins: `ldr r0, =${SIO}; ldr r2, [r0, #0x10]
    ldr r1, =0x0c000000; str r1, [r0, #0x24]; str r1, [r0, #0x1c]; lsrs r1, r1, #1; str r1, [r0, #0x1c]`,
  readsPins: `ldr r0, =${SIO}; ldr r1, [r0, #4]`,
  feedsMachine: `ldr r0, =${PIO0}; movs r2, #1; lsls r2, r2, #16
    2: ldr r1, [r0, #4]; tst r1, r2; bne 2b
    str r6, [r0, #${PioRegister.TXF0}]`,
}).map((deed) =>
  gnuAssemble(`0: ${deed}
    movs r2, #73; muls r6, r2; adds r6, r1; adds r6, #1
    movs r2, r7; 1: subs r2, #1; bpl 1b
    b 0b`),
);

function startSecondCore(random) {
  const [code, rest] = [random.pick(CORE_1), random.below(random.pick([5, 100, 1000]))];
  return ({ chip, start }) => {
    chip.load(SECOND_CODE, code);
    start(SECOND_CODE, 1).r[7] = rest;
  };
}

/** Copies the buffers, a byte for each request, to one address. */
function startSideChannel({ dma }, channel, address, dreq) {
  const control =
    DMA_CTRL.EN | DMA_CTRL.INCR_READ | toField(channel, DMA_CTRL.CHAIN_TO) | toField(dreq, DMA_CTRL.TREQ_SEL);
  [BUFFERS, address, 0x1000, control].forEach((word, index) => dma.write(0x40 * channel + 4 * index, word));
}

/** A master whose bytes are all acknowledged, fed by core 1 or by the DMA. */
function startI2c(random) {
  const [count, byDma] = [8 + random.below(60), random.chance(3)];
  return ({ chip: { gpio, bus }, chip }) => {
    for (const pin of [26, 27]) chip.selectFunction(pin, GpioFunction.SIO);
    for (const pin of [SDA, SCL]) {
      gpio.setExternal(pin, 'high');
      chip.selectFunction(pin, GpioFunction.I2C);
    }
    let falls = 0;
    gpio.watchDrive(1 << SCL, () => {
      if (gpio.driven & (1 << SCL)) gpio.setExternal(SDA, ++falls % 9 === 0 ? 'low' : 'high');
    });
    const writes = [
      [I2C0 + 0x1c, count],
      [I2C0 + 0x20, count],
      [I2C0 + 0x88, 2],
      [I2C0 + 0x6c, 1],
    ];
    for (const [address, word] of writes) bus.write(address, 4, word);
    if (byDma) startSideChannel(chip, 11, I2C0 + 0x10, Dreq.I2C0_TX);
  };
}

/** A side task that mostly does nothing, and sometimes each thing that one may. Returns a hash of what it has seen. */
function meddle({ chip }, seed, machines) {
  const { scheduler, gpio, bus } = chip;
  const random = seeded(seed);
  const [longestGap, odds] = [random.pick([4, 60, 600]), random.pick([2, 20, 200])];
  const deeds = [
    () => gpio.setExternal(random.below(SDA), random.pick(['low', 'high'])),
    () => bus.read(PIO0 + random.pick([0x004, 0x00c, PioRegister.SM0_ADDR, PioRegister.RXF0]), 4),
    () => bus.read(DMA + 0x40 * random.below(6) + 4 * random.below(4), 4),
    () => bus.write(BUFFERS + 4 * random.below(0x200), 4, random.word()),
    () => chip.pulseDreq(Dreq.ADC),
    () => gpio.volts(random.below(30)),
    () => chip.selectFunction(random.below(26), random.pick([GpioFunction.PIO0, GpioFunction.NULL])),
    () => poke(random, machines.slice(0, 1))({ chip }),
    () => scheduler.stop(),
  ].filter(() => random.chance(3));
  startSideChannel(chip, 10, BUFFERS + 0x80, Dreq.ADC);
  let seen = 0;
  const task = scheduler.sideTask(() => {
    if (deeds.length > 0 && random.chance(odds)) seen = (seen * 31 + (random.pick(deeds)() ?? 0)) % 1e12;
    if (random.chance(2)) task.at(scheduler.cycle + 1 + random.below(longestGap));
    else task.atNs(scheduler.nowNs + 1 + random.below(8 * longestGap));
  });
  task.at(scheduler.cycle);
  return () => seen;
}

test('kernels run as the reference engine does, beside I2C, both cores and a task that meddles', () => {
  const first = Number(process.env.FAST_SEED ?? 0);
  const count = Number(process.env.FAST_PROGRAMS ?? 40);
  const calls = { runInStep: 0, runAhead: 0, recalls: 0 };
  for (let seed = first; seed < first + count; seed++) {
    const random = seeded(seed);
    const onlySend = !random.chance(3);
    const loud = random.chance(4) ? random.word() & random.word() & 0x3fffffff : 0;
    const { boards, both, compare } = twins({ thumb: 2, pio: 0 }, loud, random.chance(4) ? 0 : undefined);
    const { burst } = boards[0].chip.pio[0].bursts;
    const spies = {
      runInStep: vi.spyOn(burst, 'runInStep'),
      runAhead: vi.spyOn(burst, 'runAhead'),
      recalls: vi.spyOn(burst.checkpoint, 'restore'),
    };
    if (random.chance(3)) both(watcher(random));
    const machines = setUp(random, both, onlySend);
    both(startI2c(random));
    if (!random.chance(4)) both(startSecondCore(random));
    const seen = boards.map((board) => meddle(board, seed, machines));
    for (let round = 0; round < 8; round++) {
      machines.slice(0, 6).forEach(([block, sm], channel) => {
        if (random.chance(2)) both(startChannel(random, channel, block, sm, onlySend || random.chance(2)));
      });
      const cycles = 1 + random.below(random.pick([500, 5000]));
      both(({ runCycles }) => runCycles(cycles));
      compare(`seed ${seed}, round ${round}`);
      expect(seen[0](), `seed ${seed}, round ${round}`).toBe(seen[1]());
    }
    for (const [name, spy] of Object.entries(spies)) calls[name] += spy.mock.calls.length;
  }
  for (const [name, total] of Object.entries(calls)) expect(total, name).toBeGreaterThan(count);
}, 3_600_000);
