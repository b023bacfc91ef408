// Firmware that is noise. It may fault, but the simulator may not, and the two engines must agree.
import { toUf2 } from '@pico-playground/firmware';
import { Rp2040, SRAM_BASE } from '@pico-playground/rp2040';
import { expect, test } from 'vitest';
import { forSeeds } from '../../project/test/fuzz';
import { expectSame, stateOf } from '../../rp2040/test/jit/twins';
import { Simulation } from '../src';
import { prepareFiles } from './run';

const [REGISTERS, HANDLER, VECTORS, BODY, TABLE] = [0x40, 0x80, 0x100, 0x200, 0x400];
const [VTOR, SYST_CSR, SYST_RVR] = [0xe000ed08, 0xe000e010, 0xe000e014];
const at = (offset) => SRAM_BASE + offset;

const blocks = [
  ...new Rp2040().blocks.map(({ base, registers }) =>
    registers.filter(Boolean).map(({ offset }) => base + offset),
  ),
  // SysTick, the NVIC, the system control block and the MPU; then USB's RAM.
  [
    0x010, 0x014, 0x018, 0x100, 0x180, 0x200, 0x280, 0x400, 0xd04, 0xd0c, 0xd10, 0xd1c, 0xd20, 0xd94, 0xd9c,
    0xda0,
  ].map((offset) => 0xe000e000 + offset),
  Array.from({ length: 64 }, (_, index) => 0x50100000 + 4 * index),
];

function oddWord({ word, below, pick }, addresses) {
  return pick([
    word,
    () => word() >>> below(32),
    () => word() & word(),
    () => pick([0, 1, -1, 1 << below(32)]),
    () => pick(addresses),
    () => at(0x10000 + 4 * below(256)),
  ])();
}

/** An image for RAM. It sets VTOR, loads r0 to r7, and goes to its body. Every exception goes to `handler`. */
function image({ registers, handler, body, table = [] }) {
  const bytes = new Uint8Array(0x8000);
  const [halves, words] = [new Uint16Array(bytes.buffer), new Uint32Array(bytes.buffer)];
  // adr r7, REGISTERS; ldm r7!, {r0, r1}; str r1, [r0]; ldm r7, {r0-r7}; b BODY
  halves.set([0xa700 | (REGISTERS / 4 - 1), 0xcf03, 0x6001, 0xcfff, 0xe000 | (BODY / 2 - 6)]);
  words.set([VTOR, at(VECTORS), ...registers], REGISTERS / 4);
  halves.set(handler, HANDLER / 2);
  words.fill(at(HANDLER + 1), VECTORS / 4, BODY / 4);
  halves.set(body, BODY / 2);
  words.set(table, TABLE / 4);
  return toUf2({ segments: [{ address: SRAM_BASE, bytes }] });
}

/** By engine and seed: whether the firmware got as far as its noise. */
const started: boolean[] = [];

async function runOnBothEngines(uf2, { below }) {
  const { program } = await prepareFiles({ 'noise.uf2': uf2 });
  return () => {
    const slices = Array.from({ length: 6 }, () => 1 + below(10_000));
    const [fast, reference] = ['fast', 'reference'].map((engine) => {
      const simulation = new Simulation(program, { engine, thresholds: { thumb: 2, pio: 0 } });
      const { chip, scheduler } = simulation;
      chip.system.startClocks();
      for (const cycles of slices) {
        simulation.runUntil(simulation.timeNs + Math.min(1e6, (cycles * 1e9) / (scheduler.frequencyHz || 1)));
        simulation.takeFrame();
      }
      const [entry, restart] = [chip.cores[0].r[4], chip.bus.read(at(HANDLER + 20), 4)];
      started.push((entry > at(TABLE + 1200) && entry < at(0x10000)) || restart > at(TABLE));
      return stateOf(chip);
    });
    expectSame(fast, reference);
  };
}

test("random words in every block's registers", () =>
  forSeeds(blocks.length, (random, seed) => {
    const { below, pick, chance } = random;
    // A few blocks at a time, or the resets and the clocks would soon have stopped all the others.
    const chosen = [blocks[seed % blocks.length], ...Array.from({ length: below(4) }, () => pick(blocks))];
    const addresses = chosen.flat();
    const table = Array.from({ length: 1500 }, () => {
      const address = pick(pick(chosen));
      const alias = address < 0xd0000000 && chance(4) ? below(4) << 12 : 0;
      return [address | alias, oddWord(random, addresses), (below(8) << 1) | Number(!chance(4))];
    });
    return runOnBothEngines(
      image({
        registers: [0, 0, 0, 0, at(TABLE), 0, 0, 0],
        // cpsid i; bx lr
        handler: [0xb672, 0x4770],
        // Takes an address, a word and a delay from the table. It writes if the delay's low bit is set, or else reads.
        body: [0xcc07, 0x0852, 0xd301, 0x6001, 0xe000, 0x6801, 0x3a01, 0xd5fd, 0xe7f6],
        table: table.flat(),
      }),
      random,
    );
  }));

test('random words as instructions', () =>
  forSeeds(12, (random) => {
    const addresses = random.pick(blocks);
    const noise = Array.from({ length: 0x3e00 }, () => random.word() & 0xffff);
    return runOnBothEngines(
      image({
        registers: [
          SYST_CSR,
          SYST_RVR,
          400,
          7,
          ...Array.from({ length: 4 }, () => oddWord(random, addresses)),
        ],
        // A fault, or SysTick in an endless loop, returns to a place further on, which follows the handler.
        handler: [
          ...[0xa104, 0x6808, 0x3026, 0x6008, 0x9006, 0x2001, 0x0600, 0x9007, 0x4770, 0],
          ...[at(TABLE) & 0xffff, at(TABLE) >>> 16],
        ],
        // str r2, [r1]; str r3, [r0]
        body: [0x600a, 0x6003, ...noise],
      }),
      random,
    );
  }));

test('most of those runs got well into their noise', () => {
  expect(started.filter(Boolean).length).toBeGreaterThan(started.length / 2);
});
