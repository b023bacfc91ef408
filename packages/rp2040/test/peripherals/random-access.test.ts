import { expect, test } from 'vitest';
import type { ClockName } from '../../../emulator/src/core/clock-tree';
import { Priority } from '../../../emulator/src/core/scheduler';
import { GpioFunction } from '../../../emulator/src/blocks/gpio/gpio';
import { seeded } from '../random';
import { CYCLE_NS, Rig } from './rig';

const CLOCKS: ClockName[] = ['peri', 'adc', 'rtc'];
const ACCESSES = 3000;

/** Two blocks of a kind, their function, and the pins to join. */
const GROUPS: [string, number, number[][]][] = [
  [
    'UART',
    GpioFunction.UART,
    [
      [0, 5],
      [1, 4],
      [2, 7],
      [3, 6],
    ],
  ],
  [
    'SPI',
    GpioFunction.SPI,
    [
      [0, 11],
      [1, 9],
      [2, 10],
      [3, 8],
    ],
  ],
  [
    'I2C',
    GpioFunction.I2C,
    [
      [0, 2],
      [1, 3],
    ],
  ],
  [
    'PWM',
    GpioFunction.PWM,
    [
      [0, 1],
      [2, 5],
      [3, 4],
    ],
  ],
  ['ADC', GpioFunction.NULL, []],
  ['RTC', GpioFunction.NULL, []],
];

/** Reads, writes, resets and clock changes at random. Returns all that could be seen, and what is left running. */
function abuse([kind, funcsel, wires]: (typeof GROUPS)[number], seed: number, sliceNs: number) {
  const rig = new Rig();
  const { scheduler, gpio } = rig;
  const blocks = rig.peripherals.blocks.filter(({ name }) => name.startsWith(kind));
  const { word, below, pick } = seeded(seed);
  const seen: number[] = [];
  rig.select(funcsel, ...wires.flat());
  for (const pins of wires) rig.wire(pins, { pullUp: true });
  gpio.watchLevels(0xfff, (levels) => seen.push(scheduler.nowNs, levels));

  let left = ACCESSES;
  const firmware = scheduler.task(() => {
    const block = pick(blocks);
    const registers = block.registers.filter((each) => each && (each.writable || each.write || each.take));
    const { offset } = pick(registers);
    const choice = below(200);
    if (choice === 0) block.reset();
    else if (choice < 4) rig.clocks.set(pick(CLOCKS), pick([0, 48e6, 133e6, 133e6]));
    else if (choice < 50) seen.push(block.read(offset), ...rig.irqs, ...rig.dreqs);
    // Mostly small numbers, or the dividers would keep everything still.
    else block.write(offset, word() >>> pick([0, 20, 24, 28, 30, 31]), pick([0, 0, 0, 1, 2, 3]));
    if (--left) firmware.at(scheduler.cycle + 1 + below(60));
  }, Priority.CORE0);
  firmware.at(0);
  const endNs = 61 * ACCESSES * CYCLE_NS;
  while (scheduler.nowNs < endNs) rig.run(Math.min(sliceNs, endNs - scheduler.nowNs));

  for (const block of blocks) block.reset();
  rig.tasksRun = 0;
  rig.run(1e9);
  return { seen, leftRunning: [rig.tasksRun, ...rig.irqs, ...rig.dreqs] };
}

test.each(GROUPS)(
  '%s survives random accesses, alike in any slices, and is still after a reset',
  (...group) => {
    for (let seed = 1; seed <= 4; seed++) {
      const whole = abuse(group, seed, Infinity);
      expect(whole.leftRunning).toEqual([0]);
      expect(abuse(group, seed, 37).seen.join()).toBe(whole.seen.join());
    }
  },
);
