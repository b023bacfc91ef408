// Expected values are from the RP2040 datasheet, section 4.9.
import { expect, test } from 'vitest';
import { Alias } from '../../../emulator/src/core/peripheral';
import { Dreq, Irq } from '../signals';
import { Rig } from './rig';

const CONVERSION = 2000;
const [EN, TS_EN, START_ONCE, START_MANY, READY] = [1, 2, 4, 8, 0x100];
const [SHIFT, DREQ_EN, EMPTY, FULL, UNDER, OVER] = [2, 8, 0x100, 0x200, 0x400, 0x800];

function setUp() {
  const rig = new Rig();
  [0.825, 1.65, 3.3, 5].forEach((volts, input) => rig.gpio.setExternalVolts(26 + input, volts));
  const adc = rig.block('ADC');
  const drain = () => Array.from({ length: (adc.read('FCS') >> 16) & 0xf }, () => adc.read('FIFO'));
  return { rig, adc, drain };
}

test('a conversion takes 96 cycles of clk_adc, and holds what it sampled', () => {
  const { rig, adc } = setUp();
  adc.write('CS', EN | (1 << 12));
  adc.write('CS', START_ONCE, Alias.SET);
  rig.gpio.setExternalVolts(27, 0);
  rig.run(CONVERSION / 2);
  rig.clocks.set('adc', 24e6);
  rig.run(CONVERSION - 8);
  expect(adc.read('CS')).toBe(EN | (1 << 12));
  rig.run(8);
  expect([adc.read('CS') & READY, adc.read('RESULT')]).toEqual([READY, 2048]);
});

test('the temperature sensor reads 27 °C', () => {
  const { rig, adc } = setUp();
  adc.write('CS', EN | TS_EN | START_ONCE | (4 << 12));
  rig.run(CONVERSION);
  expect(27 - ((adc.read('RESULT') * 3.3) / 4096 - 0.706) / 0.001721).toBeCloseTo(27, 0);
});

test('round robin starts at AINSEL, and START_MANY ends with its conversion', () => {
  const { rig, adc, drain } = setUp();
  adc.writeAll({ FCS: EN, CS: EN | START_MANY | (0b1010 << 16) });
  rig.run(4.5 * CONVERSION);
  adc.write('CS', START_MANY, Alias.CLEAR);
  rig.run(1e6);
  expect(drain()).toEqual([1024, 2048, 4095, 2048, 4095]);
});

test.each([
  [0, 500_000],
  [47999, 1000],
  [199.5, 48e6 / 200.5],
  [63, 48e6 / 128],
])('a divider of %d gives %d samples a second', (divider, rate) => {
  const { rig, adc, drain } = setUp();
  adc.writeAll({ DIV: divider * 256, FCS: EN, CS: EN | START_MANY });
  let samples = 0;
  for (let read = 0; read < 500; read++) {
    rig.run(4e9 / rate);
    samples += drain().length;
  }
  expect(Math.abs(samples - 2000)).toBeLessThanOrEqual(4);
});

test('the FIFO shifts, has a threshold, overflows and underflows', () => {
  const { rig, adc, drain } = setUp();
  adc.writeAll({ INTE: 1, FCS: EN | SHIFT | DREQ_EN | (3 << 24), CS: EN | START_MANY });
  rig.run(2 * CONVERSION);
  expect([...rig.irqs, ...rig.dreqs]).toEqual([]);
  rig.run(CONVERSION);
  expect([...rig.irqs, ...rig.dreqs]).toEqual([Irq.ADC_FIFO, Dreq.ADC]);
  rig.run(6 * CONVERSION);
  expect(adc.read('FCS') & 0xf00).toBe(FULL | OVER);
  expect(drain()).toEqual(Array(8).fill(64));
  adc.read('FIFO');
  adc.write('FCS', OVER, Alias.SET);
  expect([adc.read('FCS') & 0xf00, ...rig.irqs, ...rig.dreqs]).toEqual([EMPTY | UNDER]);
});
