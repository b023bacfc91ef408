// A chip whose blocks have other addresses, IRQs, DREQs and pins. Offsets and bits are from the RP2040's datasheet.
import { blocksOf, PICO_BOARD, RP2040 } from '@pico-playground/devices';
import { describe, expect, test } from 'vitest';
import { Rp2040 } from '../src';
import { bareChip, CODE } from './cpu/bare';

const SET_ALIAS = 0x2000;
const NVIC_ISPR = 0xe000e200;

const moved = (block, changes = {}) => ({ ...block, base: block.base + 0x80000, ...changes });
const OTHER = {
  ...RP2040,
  uart: [
    moved(RP2040.uart[0], { irq: 26, txDreq: 40, funcsel: 11, pins: { tx: [7], rx: [3], cts: [], rts: [] } }),
    // One more than an RP2040 has.
    RP2040.uart[1],
    moved(RP2040.uart[1], { name: 'UART2', irq: 27, txDreq: 41, rxDreq: 42, resetBit: undefined }),
  ],
  spi: [moved(RP2040.spi[0], { irq: 28, txDreq: 43 })],
  i2c: [moved(RP2040.i2c[0], { irq: 29, txDreq: 44 })],
  pwm: moved(RP2040.pwm, { irq: 30, dreq: 45 }),
  adc: moved(RP2040.adc, { irq: 31, dreq: 53, pins: [10, 11] }),
  timer: [moved(RP2040.timer[0], { irq: 18 })],
  rtc: moved(RP2040.rtc, { irq: 2 }),
  usb: moved(RP2040.usb, { irq: 3 }),
  dma: moved(RP2040.dma, { irq: 0 }),
  pio: [moved(RP2040.pio[0], { irq: 4, txDreq: 16 }), RP2040.pio[1]],
  sio: moved(RP2040.sio),
};

function otherChip(options = {}) {
  const rig = bareChip({ board: { ...PICO_BOARD, chip: OTHER }, ...options });
  const { port } = rig.chip.cores[0];
  const write = ({ base }, registers) => {
    for (const [offset, value] of registers) port.write((base + offset) | 0, 4, value | 0);
  };
  return { ...rig, write, read: (address) => port.read(address | 0, 4) >>> 0 };
}

test.each([RP2040, OTHER])('every described block is built, at its address (%#)', (chip) => {
  const { blocks } = new Rp2040({ board: { ...PICO_BOARD, chip } });
  const places = (all) => new Set(all.map(({ name, base }) => `${name} ${base}`));
  expect(places(blocks)).toEqual(places(blocksOf(chip)));
});

test('nothing is left at the old addresses', () => {
  const { bus } = otherChip().chip;
  const { uart, spi, i2c, pwm, adc, timer, rtc, usb, dma, pio } = RP2040;
  for (const { base } of [uart[0], ...spi, ...i2c, pwm, adc, ...timer, rtc, usb, dma, pio[0]])
    expect(bus.blockAt(base)).toBeUndefined();
});

// prettier-ignore
describe('with the writes that raise it', () => {
  const uartOn = [[0x24, 1], [0x2c, 0x60], [0x30, 0x301]];

  test.each([
    ['UART0', OTHER.uart[0], [...uartOn, [0x38, 0x20], [0x00, 65]]],
    ['UART2', OTHER.uart[2], [...uartOn, [0x38, 0x20], [0x00, 65]]],
    ['SPI0', OTHER.spi[0], [[0x14, 8]]],
    ['I2C0', OTHER.i2c[0], [[0x6c, 1]]],
    ['PWM', OTHER.pwm, [[0xac, 1]]],
    ['ADC', OTHER.adc, [[0x1c, 1]]],
    ['TIMER', OTHER.timer[0], [[0x3c, 1]]],
    ['RTC', OTHER.rtc, [[0x28, 1]]],
    ['USB', OTHER.usb, [[0x94, 1]]],
    ['DMA', OTHER.dma, [[0x408, 1]]],
    ['PIO0', OTHER.pio[0], [[0x130, 1]]],
  ])('%s interrupts on its own line', (_, block, registers) => {
    const { write, read } = otherChip();
    expect(read(NVIC_ISPR)).toBe(0);
    write(block, registers);
    expect(read(NVIC_ISPR)).toBe(2 ** block.irq);
  });

  test.each([
    ['UART0', OTHER.uart[0], 40, 20, [...uartOn, [0x48, 2]]],
    ['SPI0', OTHER.spi[0], 43, 17, [[0x04, 2], [0x24, 2]]],
    ['I2C0', OTHER.i2c[0], 44, 32, [[0x88, 2], [0x6c, 1]]],
    ['PWM', OTHER.pwm, 45, 24, [[0x10, 9], [0x00, 1]]],
    ['ADC', OTHER.adc, 53, 36, [[0x08, 9], [0x00, 5]]],
    ['PIO0', OTHER.pio[0], 16, 0, []],
  ])('%s paces the DMA by its own request', (_, block, dreq, otherDreq, registers) => {
    const { write, read, runCycles } = otherChip();
    write({ base: CODE }, [[0, 0xc0ffee]]);
    write(block, registers);
    [dreq, otherDreq].forEach((treq, channel) =>
      write({ base: OTHER.dma.base + 0x40 * channel }, [
        [0x0, CODE], [0x4, CODE + 4 + 4 * channel], [0x8, 1], [0xc, (treq << 15) | (channel << 11) | 0b1001],
      ]),
    );
    runCycles(1000);
    expect([read(CODE + 4), read(CODE + 8)]).toEqual([0xc0ffee, 0]);
  });

  test('a UART talks on the pins and the function that it is given', () => {
    const { chip, write, read, runCycles } = otherChip();
    for (const pin of [3, 7]) chip.selectFunction(pin, 11);
    chip.gpio.watchLevels(1 << 7, (levels) => chip.gpio.setExternal(3, levels & (1 << 7) ? 'high' : 'low'));
    chip.gpio.setExternal(3, 'high');
    write(OTHER.uart[0], [...uartOn, [0x00, 0x5a]]);
    runCycles(1000);
    expect(read(OTHER.uart[0].base)).toBe(0x5a);
  });
});

test('RESETS holds a block wherever it is', () => {
  const { chip, write } = otherChip();
  write(OTHER.resets, [[SET_ALIAS, 1 << 22]]);
  expect(chip.blocks.filter(({ inReset }) => inReset).map(({ base }) => base)).toEqual([OTHER.uart[0].base]);
});

test('translated code finds the timer and SIO where they are', () => {
  const [reference, fast] = ['reference', 'fast'].map((engine) => {
    const { chip, write, start, runCycles } = otherChip({ engine });
    // loop: ldr r0, [r4, #0x28] (TIMERAWL); str r0, [r5, #0x10] (GPIO_OUT); adds r1, #1; b loop
    chip.load(CODE, new Uint8Array(Uint16Array.of(0x6aa0, 0x6128, 0x3101, 0xe7fb).buffer));
    for (let pin = 0; pin < 16; pin++) chip.selectFunction(pin, 5);
    write(OTHER.sio, [[0x20, 0xffff]]);
    const { r } = start(CODE);
    [r[4], r[5]] = [OTHER.timer[0].base, OTHER.sio.base];
    runCycles(125 * 2000);
    chip.gpio.refresh();
    return { microseconds: chip.gpio.levels & 0xffff, turns: r[1] };
  });
  expect(reference.microseconds).toBe(2000);
  expect(fast).toEqual(reference);
});

test.each([
  [RP2040.adc.base, 'RTC cannot be at 0x4004c000, where ADC is.'],
  [0x20000000, 'RTC cannot be at 0x20000000, where memory is.'],
  [0x40081000, 'RTC cannot be at 0x40081000, which is not a multiple of 16 kB.'],
])('a block at %d is refused', (base, message) => {
  const chip = { ...RP2040, rtc: { ...RP2040.rtc, base } };
  expect(() => new Rp2040({ board: { ...PICO_BOARD, chip } })).toThrow(message);
});
