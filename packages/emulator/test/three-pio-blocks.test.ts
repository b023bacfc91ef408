// The JIT on a chip that is not an RP2040. The expected state is the reference engine's.
import { crc32 } from 'node:zlib';
import { toField } from '@pico-playground/base';
import { PICO_BOARD, RP2040 } from '@pico-playground/devices';
import { expect, test, vi } from 'vitest';
import { expectSame, recordEdges } from '../../rp2040/test/jit/twins';
import { seeded } from '../../rp2040/test/random';
import {
  Bus,
  configureMachine,
  Dma,
  DMA_CTRL,
  Gpio,
  Jit,
  loadProgram,
  Memory,
  Pio,
  PioRegister,
  presetPin,
  Scheduler,
  startMachine,
} from '../src';
import { fifoEvent, fifoEventsOf, flagEvent } from '../src/jit/pio/shape';

// A third block, and the RP2350's amounts of SRAM, flash and DMA channels. It needs no cores.
const description = {
  ...RP2040,
  memory: { ...RP2040.memory, sram: { base: 0x20000000, size: 520 * 1024 } },
  dma: { ...RP2040.dma, channelCount: 16 },
  pio: [
    ...RP2040.pio,
    { ...RP2040.pio[0], name: 'PIO2', base: 0x50400000, irq: 26, txDreq: 16, rxDreq: 20, funcsel: 8 },
  ],
};
const BOARD = { ...PICO_BOARD, chip: description, flashBytes: 4 << 20 };
/** Past the end of an RP2040's SRAM, and of a Pico's flash. */
const [IN_SRAM, IN_FLASH] = [0x20070000, 0x10300000];
const BUFFER_SIZE = 0x400;
const MACHINES = [0, 1, 2].flatMap((block) => [0, 1, 2, 3].map((sm) => ({ block, sm, pin: 4 * block + sm })));

function build(engine, unbatchedPins) {
  const scheduler = new Scheduler(125e6);
  const memory = new Memory(BOARD);
  const gpio = new Gpio(scheduler, memory, description);
  const interrupts = [];
  const levels = [];
  const chip = {
    ...{ description, scheduler, memory, gpio, interrupts, cores: [], blocks: [], pwm: { slices: [] } },
    setIrq(irq, level) {
      if (level && !levels[irq]) interrupts.push(`${irq} at ${scheduler.cycle}`);
      levels[irq] = level;
    },
    setDreq: (dreq, level) => chip.dma.setDreq(dreq, level),
    warn: (message) => expect.fail(message),
  };
  chip.bus = new Bus(chip);
  chip.dma = new Dma(chip, chip.bus, description.dma);
  chip.pio = description.pio.map((block, number) => new Pio(chip, gpio, number, block));
  for (const block of [chip.dma, ...chip.pio]) chip.bus.attach(block);
  if (engine === 'fast') chip.accelerator = new Jit(chip, undefined, [], { thumb: 0, pio: 0 });
  chip.edges = recordEdges(chip, unbatchedPins);

  const random = seeded(1);
  const bytes = Uint8Array.from({ length: BUFFER_SIZE }, () => random.word());
  for (const address of [IN_SRAM, IN_FLASH]) memory.bytes.set(bytes, chip.bus.locate(address));
  for (const { block, sm, pin } of MACHINES) {
    gpio.configurePin(pin, { funcsel: description.pio[block].funcsel, outover: 0, oeover: 0, inover: 0 });
    presetPin(chip.pio[block], sm, pin, false, true);
  }
  return chip;
}

function stateOf({ scheduler, memory, dma, pio, edges, interrupts }) {
  const machines = pio.flatMap((block) => block.machines);
  for (const machine of machines) machine.catchUp(scheduler.cycle);
  const registersOf = ({ registers }) => registers.map((register) => !register?.take && register?.peek());
  return {
    ...Object.fromEntries([dma, ...pio].map((block) => [block.name, registersOf(block)])),
    machines: machines.map(({ cells }) => cells),
    sram: crc32(memory.sram),
    edges: edges.hashes,
    interrupts,
  };
}

function twins(unbatchedPins = 0) {
  const chips = ['fast', 'reference'].map((engine) => build(engine, unbatchedPins));
  const { mock } = vi.spyOn(chips[0].accelerator.pio, 'planNextTry');
  return {
    fast: chips[0],
    both: (action) => chips.forEach(action),
    batches: () => mock.calls.length,
    cyclesInKernels: () => mock.calls.reduce((all, [steps]) => all + steps, 0),
    run(cycles, context) {
      for (const { scheduler } of chips) scheduler.runUntilNs(scheduler.nsAtCycle(scheduler.cycle + cycles));
      expectSame(...chips.map(stateOf), context);
    },
  };
}

const PROGRAMS = {
  sends: [0x6001], // out pins, 1
  echoes: [0x6021, 0xa001, 0x4021], // out x, 1 / mov pins, x / in x, 1
  samples: [0x6001, 0x4008], // out pins, 1 / in pins, 8
  signals: [0x6001, 0xc010, 0x6101, 0xc050], // out pins, 1 / irq 0 rel / out pins, 1 [1] / irq clear 0 rel
};

const start =
  ({ block, sm, pin }, program, divider256) =>
  ({ pio }) => {
    const wrapBottom = 8 * sm;
    loadProgram(pio[block], program, wrapBottom);
    configureMachine(pio[block], sm, {
      ...{ divider256, wrapBottom, wrapTop: wrapBottom + program.length - 1 },
      ...{ outBase: pin, outCount: 1, autopull: true, autopush: true },
    });
    startMachine(pio[block], sm, wrapBottom);
  };

const stream =
  (channel, { block, sm }, transmit, address, count) =>
  ({ dma }) => {
    const { base, txDreq, rxDreq } = description.pio[block];
    const fifo = base + (transmit ? PioRegister.TXF0 : PioRegister.RXF0) + 4 * sm;
    const control =
      DMA_CTRL.EN |
      (transmit ? DMA_CTRL.INCR_READ : DMA_CTRL.INCR_WRITE) |
      toField(2, DMA_CTRL.DATA_SIZE) |
      toField(channel, DMA_CTRL.CHAIN_TO) |
      toField((transmit ? txDreq : rxDreq) + sm, DMA_CTRL.TREQ_SEL);
    const words = [...(transmit ? [address, fifo] : [fifo, address]), count, control];
    words.forEach((word, index) => dma.write(0x40 * channel + 4 * index, word));
  };

test('each FIFO and each block has an event of its own', () => {
  const events = [...MACHINES.map(({ block, sm }) => fifoEvent(block, sm)), ...[0, 1, 2].map(flagEvent)];
  expect(new Set(events).size).toBe(15);
  const some = fifoEvent(0, 1) | flagEvent(0) | flagEvent(1) | fifoEvent(2, 3);
  expect([0, 1, 2].map((block) => fifoEventsOf(some, block))).toEqual([0b0010, 0, 0b1000]);
});

test("a stream to the third block does not get the first block's kernel", () => {
  const { fast, both, run, batches, cyclesInKernels } = twins();
  const [first, third] = [MACHINES[0], MACHINES[8]];
  for (const machine of [first, third]) both(start(machine, PROGRAMS.sends, 256));
  for (const machine of [first, third]) {
    const before = cyclesInKernels();
    both(stream(15, machine, true, IN_FLASH, 100));
    run(4000, `PIO${machine.block}`);
    expect(fast.edges.hashes[machine.pin]).not.toBe(0);
    expect(cyclesInKernels() - before).toBeGreaterThan(3000);
  }
  // With the wrong kernel, a batch would end in every cycle.
  expect(batches()).toBeLessThan(50);
});

test.each([0, 1, 2])('twelve machines, with streams and interrupts, and set-up %i', (seed) => {
  const random = seeded(seed);
  const { fast, both, run, cyclesInKernels } = twins(seed === 0 ? 1 << MACHINES[9].pin : 0);
  const restart = (machine) =>
    both(start(machine, random.pick(Object.values(PROGRAMS)), random.pick([256, 300, 1000])));
  MACHINES.slice(0, 11).forEach(restart);
  both(start(MACHINES[11], PROGRAMS.signals, 5000));
  const IRQ0_INTE = 0x12c;
  both(({ pio }) => pio[2].write(IRQ0_INTE, 0xf01));
  for (let round = 0; round < 3; round++) {
    // Only the third block changes.
    restart(MACHINES[8 + random.below(3)]);
    for (let channel = 0; channel < 16; channel++) {
      const transmit = channel < MACHINES.length;
      const address = transmit ? random.pick([IN_SRAM, IN_FLASH]) : IN_SRAM + BUFFER_SIZE * channel;
      both(stream(channel, MACHINES[transmit ? channel : channel - 4], transmit, address, 200));
    }
    run(2000 + random.below(1000), `round ${round}`);
  }
  expect(fast.interrupts.some((line) => line.startsWith('26 '))).toBe(true);
  expect(cyclesInKernels()).toBeGreaterThan(3000);
});
