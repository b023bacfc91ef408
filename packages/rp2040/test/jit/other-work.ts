// What goes on beside a kernel: an I2C master, programs for core 1, and isolated tasks. Each action takes a board.
import { DMA_CTRL, GpioFunction, PioRegister, Priority, toField } from '../../src';
import { Dreq } from '../signals';
import { CODE, gnuAssemble } from '../cpu/bare';
import { seeded } from '../random';
import { BUFFERS, poke } from './random-pio';

const [I2C0, SPI0, SIO, PIO0, DMA] = [0x40044000, 0x4003c000, 0xd0000000, 0x50200000, 0x50000000];
const [SDA, SCL] = [28, 29];
const SECOND_CODE = CODE + 0x100;

const awaitChange = (address) => `ldr r0, =${address}; 2: ldr r1, [r0]; cmp r1, r5; beq 2b; movs r5, r1`;

/** Each rests for r7 turns of a loop between its deeds, and mixes what it has seen, and when, into r6. */
export const CORE_PROGRAMS = Object.fromEntries(
  Object.entries({
    'writes to I2C': `ldr r0, =${I2C0}
      uxtb r1, r6; str r1, [r0, #0x10]
      2: ldr r1, [r0, #0x74]; cmp r1, #0; bne 2b
      ldr r1, [r0, #0x34]; ldr r2, [r0, #0x54]`,
    'writes to SPI': `ldr r0, =${SPI0}
      movs r2, #7; str r2, [r0]; movs r2, #2; str r2, [r0, #4]; movs r2, #16; str r2, [r0, #0x10]
      str r6, [r0, #8]
      2: ldr r1, [r0, #0xc]; tst r1, r2; bne 2b`,
    'fills the buffer': `ldr r0, =${BUFFERS}; lsls r1, r6, #24; lsrs r1, r1, #24; strb r6, [r0, r1]`,
    'toggles pins': `ldr r0, =${SIO}; ldr r1, =0x0c000000
      str r1, [r0, #0x24]; str r1, [r0, #0x1c]; lsrs r1, r1, #1; str r1, [r0, #0x1c]`,
    'reads pins': `ldr r0, =${SIO}; ldr r1, [r0, #4]`,
    'feeds a machine': `ldr r0, =${PIO0}; movs r2, #1; lsls r2, r2, #16
      2: ldr r1, [r0, #4]; tst r1, r2; bne 2b
      str r6, [r0, #${PioRegister.TXF0}]`,
    'waits on FSTAT': awaitChange(PIO0 + 4),
    'waits on the DMA': awaitChange(DMA + 0xc),
  }).map(([name, deed]) => [
    name,
    gnuAssemble(`0: ${deed}
      ldr r2, =0x40054028; ldr r2, [r2]; adds r6, r2
      movs r2, #73; muls r6, r2; adds r6, r1
      movs r2, r7; 1: subs r2, #1; bpl 1b
      b 0b`),
  ]),
);

export function startSecondCore(code, rest) {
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

/** A master whose bytes are acknowledged. Core 1 may feed it, if the DMA does not. */
export function startI2c(halfPeriod, byDma) {
  return ({ chip }) => {
    const { gpio, bus } = chip;
    for (const pin of [26, 27]) chip.selectFunction(pin, GpioFunction.SIO);
    for (const pin of [SDA, SCL]) {
      gpio.setExternal(pin, 'high');
      chip.selectFunction(pin, GpioFunction.I2C);
    }
    let falls = 0;
    gpio.watchDrive(1 << SCL, () => {
      if (gpio.driven & (1 << SCL)) gpio.setExternal(SDA, ++falls % 9 === 0 ? 'low' : 'high');
    });
    const [HCNT, LCNT, DMA_CR, ENABLE] = [0x1c, 0x20, 0x88, 0x6c];
    const settings = [
      [HCNT, halfPeriod],
      [LCNT, halfPeriod],
      [DMA_CR, 2],
      [ENABLE, 1],
    ];
    for (const [offset, word] of settings) bus.write(I2C0 + offset, 4, word);
    if (byDma) startSideChannel(chip, 11, I2C0 + 0x10, Dreq.I2C0_TX);
  };
}

const changePins = ({ gpio }, random) => gpio.setExternalLevels(random.word() | (3 << SDA));
const readPio = ({ bus }, random) =>
  bus.read(PIO0 + random.pick([0x004, 0x00c, PioRegister.SM0_ADDR, PioRegister.RXF0]), 4);

/** Each thing that an isolated task may do. Some return what they saw. */
export const DEEDS = {
  'changes pins': changePins,
  'reads PIO': readPio,
  'changes pins and reads PIO': (chip, random) => changePins(chip, random) ?? readPio(chip, random),
  'reads the DMA': ({ bus }, random) => bus.read(DMA + 0x40 * random.below(2) + 4 * random.below(4), 4),
  'fills the buffer': ({ bus }, random) => {
    for (let offset = 0; offset < 0x800; offset += 4) bus.write(BUFFERS + offset, 4, random.word());
  },
  'pulses a request': (chip) => chip.pulseDreq(Dreq.ADC),
  'raises a request': (chip, random) => chip.setDreq(Dreq.ADC, random.chance(2)),
  'looks at a pin': ({ gpio }, random) => gpio.volts(random.below(4)),
  'takes a pin': (chip, random) =>
    chip.selectFunction(random.below(4), random.pick([GpioFunction.PIO0, GpioFunction.NULL])),
  'writes to PIO or the DMA': (chip, random) => poke(random, [[0, 0]])({ chip }),
  'stops the run': ({ scheduler }) => scheduler.stop(),
};

/** Starts an isolated task that mostly does nothing, and at some odds the deeds. Returns what gives a hash of all that it saw. */
export function meddle({ chip }, seed, deeds, { longestGap, odds }) {
  const { scheduler } = chip;
  const random = seeded(seed);
  startSideChannel(chip, 10, BUFFERS + 0x80, Dreq.ADC);
  let seen = 0;
  const task = scheduler.isolatedTask(() => {
    if (deeds.length > 0 && random.chance(odds))
      seen = (seen * 31 + (random.pick(deeds)(chip, random) ?? 0)) % 1e12;
    if (random.chance(2)) task.at(scheduler.cycle + 1 + random.below(longestGap));
    else task.atNs(scheduler.nowNs + 1 + random.below(8 * longestGap));
  });
  task.at(scheduler.cycle);
  // As a part may, in answer to an edge: after PIO's turn in the same cycle.
  const late = scheduler.isolatedTask(() => {
    changePins(chip, random);
    late.at(scheduler.cycle + 1 + random.below(300));
  }, Priority.PIO);
  if (deeds.includes(changePins)) late.at(scheduler.cycle);
  return () => seen;
}
