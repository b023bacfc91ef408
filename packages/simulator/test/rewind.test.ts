// Going back and forth gives what running straight does: see wander.ts. REWIND_SEEDS=50 tries more.
import { fieldNames } from '@pico-playground/emulator';
import { describe, expect, test } from 'vitest';
import { randomInstruction } from '../../rp2040/test/pio/generate';
import { Snapshots } from '../src/rewind/snapshots';
import { debuggerFor } from './debugging';
import { cProgram, prepareFiles } from './run';
import { usbProgram } from './usb-device';
import { wander } from './wander';

const MS = 1e6;
const SEEDS = Array.from({ length: Number(process.env.REWIND_SEEDS ?? 2) }, (_, index) => index + 1);
const EAGER = { thresholds: { thumb: 20, pio: 100 } };

const typing = ({ below }) => ({ type: 'serial', bytes: Uint8Array.of(97 + below(26), 97 + below(26)) });
const pressing = ({ below }) => ({ type: 'part', partId: 'button', control: 'pressed', value: below(2) });
const forcing = ({ below, pick }) => ({
  type: 'force',
  pin: 2 + below(4),
  drive: pick(['low', 'high', 'float']),
});
const pushing = ({ below, word }) => ({ type: 'push', pio: 0, sm: below(3), word: word() });
const executing = (random) => ({
  type: 'exec',
  pio: 0,
  sm: random.below(3),
  instruction: randomInstruction(random),
});

const DIAGRAM = {
  version: 1,
  parts: [
    { type: 'wokwi-pi-pico', id: 'pico' },
    { type: 'wokwi-pushbutton', id: 'button' },
    { type: 'wokwi-led', id: 'led' },
    { type: 'wokwi-resistor', id: 'r', attrs: { value: '330' } },
  ],
  connections: [
    ['pico:GP3', 'button:1.l'],
    ['pico:3V3', 'button:2.l'],
    ['pico:GP6', 'r:1'],
    ['r:2', 'led:A'],
    ['led:C', 'pico:GND.1'],
  ].map((ends) => [...ends, 'green', []]),
};

const PIO_ONLY = {
  'main.pio': `
.program follow
    wait 1 gpio 3
    set pins, 1 [3]
    irq set 0
    wait 0 gpio 3
    set pins, 0
.program sample
    in pins, 4 [7]
    out pins, 2
.program uart
    pull
    set x, 7
    set pins, 0 [7]
bit:
    out pins, 1 [6]
    jmp x-- bit
    set pins, 1 [7]
`,
  'playground.json': {
    version: 1,
    stateMachines: [
      { pio: 0, sm: 0, program: 'follow', frequencyHz: 7e6, setPins: { base: 6, count: 1 } },
      {
        ...{ pio: 0, sm: 1, program: 'sample', inBase: 2, outPins: { base: 8, count: 2 } },
        inShift: { direction: 'left', auto: true, threshold: 32 },
        outShift: { direction: 'right', auto: true, threshold: 32 },
        feed: { words: ['0x1b6c93e4', '0x8d721e55'], loop: true },
      },
      {
        ...{ pio: 0, sm: 2, program: 'uart', frequencyHz: 8e6, initialHigh: [0] },
        ...{ setPins: { base: 0, count: 1 }, outPins: { base: 0, count: 1 } },
        feed: { text: 'The quick brown fox. ', loop: true, burst: 3, pauseUs: 50 },
      },
    ],
    serial: { txPin: 0, baud: 1e6 },
  },
  'diagram.json': DIAGRAM,
};

// Core 1 runs code in RAM that it rewrites. Core 0 feeds PIO by DMA, programs the flash and prints on both ports.
const FIRMWARE = {
  ...usbProgram(
    `stdio_init_all(); cdc_start();
    multicore_launch_core1(other);
    gpio_set_function(6, GPIO_FUNC_PWM); pwm_set_wrap(3, 9999); pwm_set_enabled(3, true);
    pio_sm_config c = pio_get_default_sm_config();
    pio0->instr_mem[0] = pio_encode_out(pio_pins, 2) | pio_encode_delay(2);
    sm_config_set_wrap(&c, 0, 0); sm_config_set_out_pins(&c, 8, 2); sm_config_set_out_shift(&c, true, true, 32);
    sm_config_set_clkdiv(&c, 9.5f); pio_gpio_init(pio0, 8); pio_gpio_init(pio0, 9);
    pio_sm_set_consecutive_pindirs(pio0, 0, 8, 2, true); pio_sm_init(pio0, 0, 0, &c); pio_sm_set_enabled(pio0, 0, true);
    dma_channel_config d = dma_channel_get_default_config(0);
    channel_config_set_dreq(&d, DREQ_PIO0_TX0);
    for (uint32_t round = 0;; round++) {
      int typed = usb_dpram->ep_buf_ctrl[1].out & USB_BUF_CTRL_FULL ? cdc_read() : getchar_timeout_us(0);
      seed = seed * 33 + typed + gpio_get_all();
      for (int i = 0; i < 64; i++) words[i] = seed * (i + 1) + sum;
      dma_channel_configure(0, &d, &pio0_hw->txf[0], words, 64, true);
      pwm_set_gpio_level(6, seed % 10000);
      dma_channel_wait_for_finish_blocking(0);
      if (round % 4 == 0) printf("%02lx", sum & 255);
      if (round % 4 == 2) cdc_print(seed & 1 ? "odd" : "even");
      if (round % 16 == 9) {
        uint32_t saved = save_and_disable_interrupts();
        flash_range_program(0x40000 + round * 16 / 256 * 256, (uint8_t *)words, 256);
        restore_interrupts(saved);
      }
      if (round == 2) *(volatile uint32_t *)4 = 1;
    }`,
    `#include "pico/stdlib.h"
    #include "pico/multicore.h"
    #include "hardware/dma.h"
    #include "hardware/flash.h"
    #include "hardware/pio.h"
    #include "hardware/pwm.h"
    #include "hardware/sync.h"
    static volatile uint32_t seed, sum;
    static uint32_t words[64];
    static uint16_t code[2] = {0x3001, 0x4770};
    static void __not_in_flash_func(other)(void) {
      for (;;) {
        code[0] = 0x3000 | (seed & 255);
        for (int i = 0; i < 40000; i++) sum = ((uint32_t (*)(uint32_t))((char *)code + 1))(sum);
      }
    }`,
  ),
  'diagram.json': JSON.stringify(DIAGRAM),
};

// It changes its clock, stops it until GP3 rises, and is reset by the watchdog.
const SLEEPER = cProgram(
  `printf("boot %lu\\n", watchdog_hw->scratch[0]++); stdio_flush();
  watchdog_enable(4, false);
  set_sys_clock_khz(48000, true); stdio_init_all(); puts("slow"); stdio_flush();
  clock_configure(clk_sys, CLOCKS_CLK_SYS_CTRL_SRC_VALUE_CLK_REF, 0, 12 * MHZ, 12 * MHZ);
  gpio_init(3); gpio_set_dormant_irq_enabled(3, GPIO_IRQ_LEVEL_HIGH, true);
  xosc_dormant();
  for (;;) __wfi();`,
  '#include "hardware/clocks.h"\n#include "hardware/sync.h"\n#include "hardware/watchdog.h"\n#include "hardware/xosc.h"',
);

async function programOf(files) {
  const { program, problems } = await prepareFiles(files);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return program;
}

test.each(SEEDS)('PIO with a circuit and inputs by hand, seed %i', async (seed) => {
  const inputs = [pressing, forcing, pushing, executing];
  const options = seed % 2 ? EAGER : {};
  const { page } = wander(await programOf(PIO_ONLY), {
    seed,
    moves: 30,
    spanNs: 0.4 * MS,
    inputs,
    options,
    comparisons: 4,
  });
  expect(page.serial).not.toBe('');
  expect(page.pushed[1][0]).toBeGreaterThan(0);
});

test.each(SEEDS)('firmware with both cores, DMA, PWM, flash, UART and USB, seed %i', async (seed) => {
  const inputs = [typing, pressing, forcing];
  const options = seed % 2 ? EAGER : {};
  const { debug, page } = wander(await programOf(FIRMWARE), {
    seed,
    moves: 12,
    spanNs: 12 * MS,
    inputs,
    options,
  });
  expect([debug.simulation.terminal.usb.port, page.serial.length > 0]).toEqual(['open', true]);
  expect(page.notices.map(({ message }) => message).join()).toMatch(/write to the ROM/);
});

test.each(SEEDS)('firmware that changes its clock, goes dormant and is reset, seed %i', async (seed) => {
  const waking = ({ pick }) => ({ type: 'force', pin: 3, drive: pick(['high', 'high', 'float']) });
  const { page } = wander(await programOf(SLEEPER), { seed, moves: 20, spanNs: 25 * MS, inputs: [waking] });
  expect(page.serial).toMatch(/boot 0.*slow/s);
});

test('a dormant core steps back to the instruction that stopped the clock', async () => {
  const debug = debuggerFor(await programOf(SLEEPER), { limits: { workPerSnapshot: 1 } });
  const { scheduler } = debug.simulation;
  debug.runTo(25 * MS);
  const { cycle } = debug.status;
  expect(scheduler.frequencyHz).toBe(0);
  debug.back('instruction', { focus: { core: 0 } });
  expect([scheduler.frequencyHz, debug.status.cycle]).toEqual([12e6, cycle]);
});

describe('the history is bounded', () => {
  test('in snapshots and their bytes, and still reaches back to the start', async () => {
    const limits = { workPerSnapshot: 1, snapshots: 20, snapshotBytes: 3 << 20 };
    const debug = debuggerFor(await programOf(PIO_ONLY), { limits });
    for (let ms = 1; ms <= 15; ms++) {
      debug.runTo(ms * MS);
      debug.takeFrame();
      expect(debug.timeline.size.snapshots).toBeLessThanOrEqual(limits.snapshots);
      expect(debug.timeline.size.bytes).toBeLessThanOrEqual(limits.snapshotBytes);
    }
    debug.go({ type: 'seek', timeNs: 0 });
    expect(debug.status).toMatchObject({ timeNs: 0, endNs: 15 * MS });
  });

  test('in inputs, by giving up its start', async () => {
    const debug = debuggerFor(await programOf(PIO_ONLY), { limits: { inputBytes: 1000 } });
    for (let press = 1; press <= 30; press++) {
      debug.runTo(press * 1000);
      debug.input({ type: 'force', pin: 3, drive: press % 2 ? 'high' : 'low' });
    }
    debug.go({ type: 'seek', timeNs: 0 });
    const { timeNs, startNs, forcedHigh } = debug.status;
    expect(startNs).toBeGreaterThan(20_000);
    expect([timeNs, forcedHigh]).toEqual([startNs, ((startNs / 1000) % 2) << 3]);
  });
});

test('a snapshot puts back each kind of container in place, and leaves out what it is told to', () => {
  class Cached {
    static notRewound = fieldNames((cached: Cached) => [cached.cache]);
    cache = 0;
    value = 0;
  }
  const make = () => {
    const inner = { count: 1 };
    const containers = { list: [inner, NaN], set: new Set([1, 2]), map: new Map([[inner, [1]]]) };
    return { inner, ...containers, odd: new Uint8Array(4099), cached: new Cached(), constant: { n: 0 } };
  };
  const root = make();
  const { inner, list } = root;
  const snapshots = new Snapshots(root, root.constant);
  const snapshot = snapshots.take();
  root.map.get(inner).push(2);
  root.map.clear();
  root.set.delete(1);
  root.set.add(1);
  list.length = 0;
  Object.assign(inner, { count: 2, added: true });
  root.inner = root.list = undefined;
  root.odd[4098] = root.cached.cache = root.cached.value = root.constant.n = 7;
  const later = snapshots.take();

  snapshots.restore(snapshot);
  expect(root).toEqual({ ...make(), cached: { cache: 7, value: 0 }, constant: { n: 7 } });
  expect([...root.set]).toEqual([1, 2]);
  expect(root.list[0]).toBe(inner);
  for (const each of [snapshot, later]) snapshots.drop(each);
  expect(snapshots.bytes).toBe(0);
});
