// A strip that PIO and the DMA feed, where the fast engine hands it edges late. The expected colours are the words sent;
// the expected frames and warnings, with their times, are the reference engine's.
import {
  configureMachine,
  DMA_CTRL,
  GpioFunction,
  loadProgram,
  PioRegister,
  presetPin,
  Rp2040,
  SRAM_BASE,
  startMachine,
  toField,
} from '@pico-playground/rp2040';
import { expect, test, vi } from 'vitest';
import { Circuit } from '../src';
import { PlainWire } from '../src/network/plain-wire';
import { diagramOf, MS, US } from './rig';

const PIXELS = 100;
/** out x, 1 side 0 [3] / jmp !x 3 side 1 [2] / jmp 0 side 1 [2] / nop side 0 [2] */
const PROGRAM = [0x6321, 0x1223, 0x1200, 0xa242];
const DIVIDER_256 = (256 * 125) / 8;
const WORDS = Uint32Array.from({ length: PIXELS }, (_, pixel) => Math.imul(pixel + 1, 0x9e3779b1));
const COLOURS = [...WORDS].flatMap((word) => [(word >>> 16) & 255, word >>> 24, (word >>> 8) & 255]);

const strip = (pixels) => ['led-strip', { pixels: `${pixels}` }];
const power = (id, supply = 'VBUS') => [`pico:${supply} ${id}:VDD`, `pico:GND.1 ${id}:VSS`];
const DATA = 'pico:GP2 a:DIN';

/** Sends the frame twice. `midway` comes 1.5 ms into the first. */
function run(options, parts, wires, midway = () => {}) {
  const chip = new Rp2040(options);
  const { scheduler, gpio, dma } = chip;
  const [pio] = chip.pio;
  const warnings = [];
  const warn = (message) => warnings.push(`${scheduler.nowNs} ${message}`);
  const circuit = new Circuit(diagramOf(parts, wires), { gpio, scheduler, warn });
  chip.startWithoutCores();
  chip.load(SRAM_BASE, new Uint8Array(WORDS.buffer));
  for (const pin of [2, 3]) {
    chip.selectFunction(pin, pin === 2 ? GpioFunction.PIO0 : GpioFunction.SIO);
    presetPin(pio, 0, pin, false, true);
  }
  gpio.drive(GpioFunction.SIO, 1 << 3, -1, -1);
  loadProgram(pio, PROGRAM, 0);
  const shifting = { autopull: true, pullThreshold: 24, outShiftRight: false };
  configureMachine(pio, 0, {
    divider256: DIVIDER_256,
    sideSetBase: 2,
    sideSetBits: 1,
    wrapTop: 3,
    ...shifting,
  });
  startMachine(pio, 0, 0);

  const control = DMA_CTRL.EN | DMA_CTRL.INCR_READ | toField(2, DMA_CTRL.DATA_SIZE);
  const send = () =>
    [SRAM_BASE, pio.base + PioRegister.TXF0, PIXELS, control].forEach((word, index) =>
      dma.write(4 * index, word),
    );
  for (const timeNs of [0, 3.1 * MS]) scheduler.task(send).atNs(timeNs);
  scheduler.isolatedTask(() => midway(chip)).atNs(1.5 * MS);
  // Stands for a busy I2C block.
  const busy = scheduler.isolatedTask(() => busy.atNs(scheduler.nowNs + US));
  busy.atNs(0);

  const frames = [0.77, 3.09, 4.2, 9].map((ms) => {
    scheduler.runUntilNs(ms * MS);
    return circuit.takeFrame();
  });
  return { frames, warnings };
}

/** Gives the fast engine's last frame, its warnings, and whether any edges came late. */
function compare(...setUp) {
  const play = vi.spyOn(PlainWire.prototype, 'play').mockClear();
  const fast = run({ thresholds: { thumb: 1, pio: 1 } }, ...setUp);
  expect(fast).toEqual(run({ engine: 'reference' }, ...setUp));
  const colours = Object.values(fast.frames.at(-1).parts).flatMap(({ pixels = [] }) => [...pixels]);
  return { colours, warnings: fast.warnings, late: play.mock.calls.length > 0 };
}

test.each([
  ['on a wire', true, { a: strip(PIXELS) }, [...power('a'), DATA]],
  [
    'behind a resistor',
    true,
    { a: strip(PIXELS), r: ['resistor', { value: '330' }] },
    [...power('a'), 'pico:GP2 r:1', 'r:2 a:DIN'],
  ],
  ['fed from a GPIO', false, { a: strip(PIXELS) }, [...power('a', 'GP3'), DATA]],
  [
    'in two pieces',
    false,
    { a: strip(30), b: strip(70) },
    [...power('a'), ...power('b'), DATA, 'a:DOUT b:DIN'],
  ],
  [
    'beside an LED',
    false,
    { a: strip(PIXELS), r: ['resistor', { value: '1000' }], led: 'led' },
    [...power('a'), DATA, 'pico:GP2 r:1', 'r:2 led:A', 'led:C pico:GND.1'],
  ],
])('a strip %s shows what was sent, with late edges: %s', (_, late, parts, wires) => {
  expect(compare(parts, wires)).toEqual({ colours: COLOURS, warnings: [], late });
});

test('pulses that go wrong in the middle of a frame are told of at the same time', () => {
  const hurry = ({ pio }) => pio[0].write(PioRegister.SM0_CLKDIV, (DIVIDER_256 / 2) << 8);
  const { warnings, late } = compare({ a: strip(PIXELS) }, [...power('a'), DATA], hurry);
  expect([warnings, late]).toEqual([[expect.stringContaining('out of spec')], true]);
});

test('a pin that is taken from PIO in the middle of a frame leaves the pixels so far', () => {
  const take = (chip) => chip.selectFunction(2, GpioFunction.NULL);
  const { colours } = compare({ a: strip(PIXELS) }, [...power('a'), DATA], take);
  // A pixel takes 30 µs.
  expect(colours.slice(0, 3 * 49)).toEqual(COLOURS.slice(0, 3 * 49));
  expect(colours.slice(3 * 50)).toEqual(Array(3 * 50).fill(0));
});
