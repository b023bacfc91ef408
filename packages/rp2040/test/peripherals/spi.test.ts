// Expected values are from the RP2040 datasheet, section 4.4.
import { describe, expect, test } from 'vitest';
import { Dreq, Irq } from '../signals';
import { GpioFunction } from '../../../emulator/src/blocks/gpio/gpio';
import { type Registers, Rig } from './rig';

/** A prescaler of 10 and SCR 4, at 125 MHz. */
const BIT = 400;
const HALF = BIT / 2;
const [SPO, SPH] = [0x40, 0x80];
const [LBM, SSE, MS, SOD] = [1, 2, 4, 8];
const [TFE, TNF, RNE, RFF, BSY] = [1, 2, 4, 8, 16];
const [ROR, RT, RX, TX] = [1, 2, 4, 8];
const MODES = [0, SPH, SPO, SPO | SPH];

/** SPI0 on GP0 to GP3 as the master of SPI1 on GP8 to GP11. */
function pair(mode: number, bits = 8, { hardwareSelect = true } = {}) {
  const rig = new Rig();
  const [master, slave] = [rig.block('SPI0'), rig.block('SPI1')];
  rig.select(GpioFunction.SPI, 0, 1, 2, 3, 8, 9, 10, 11);
  for (const pins of [
    [0, 11],
    [2, 10],
    [3, 8],
  ])
    rig.wire(pins);
  if (hardwareSelect) rig.wire([1, 9]);
  else rig.gpio.setExternal(9, 'high');
  const format = { SSPCPSR: 10, SSPCR0: (4 << 8) | mode | (bits - 1) };
  slave.writeAll({ ...format, SSPCR1: MS });
  master.writeAll({ ...format, SSPCR1: SSE });
  slave.write('SSPCR1', MS | SSE);
  return { rig, master, slave };
}

function send(spi: Registers, words: number[]) {
  for (const word of words) spi.write('SSPDR', word);
}

function drain(spi: Registers) {
  const words = [];
  while (spi.read('SSPSR') & RNE) words.push(spi.read('SSPDR'));
  return words;
}

describe.each(MODES)('with SPH and SPO %d', (mode) => {
  test.each([4, 8, 11, 16])('words of %i bits cross both ways', (bits) => {
    const { rig, master, slave } = pair(mode, bits);
    const [out, back] = [
      [0xa5c3, 0xffff, 0x0001, 0x8000],
      [0x1234, 0x0000, 0xfffe, 0x5a69],
    ];
    send(slave, back);
    send(master, out);
    rig.run(100 * BIT);
    const cut = (words: number[]) => words.map((word) => word % 2 ** bits);
    expect([drain(slave), drain(master)]).toEqual([cut(out), cut(back)]);
    expect([master.read('SSPSR'), slave.read('SSPSR')]).toEqual([TFE | TNF, TFE | TNF]);
  });

  test('CSn pulses between words only without SPH', () => {
    const { rig, master } = pair(mode);
    const [select, clock] = [rig.record(1), rig.record(2)];
    send(master, [1, 2]);
    rig.run(30 * BIT);
    const halves = (edges: number[][]) => edges.map(([ns]) => ns / HALF);
    const sixteenFrom = (first: number) => Array.from({ length: 16 }, (_, edge) => first + edge);
    expect(halves(select)).toEqual(mode & SPH ? [0, 34] : [0, 18, 19, 37]);
    expect(halves(clock)).toEqual((mode & SPH ? [1, 17] : [2, 21]).flatMap(sixteenFrom));
    expect(rig.level(2)).toBe(mode & SPO ? 1 : 0);
  });

  test('a slave whose CSn stays low takes a second word only with SPH', () => {
    const { rig, master, slave } = pair(mode, 8, { hardwareSelect: false });
    rig.gpio.setExternal(9, 'low');
    send(master, [1, 2]);
    rig.run(30 * BIT);
    expect(drain(slave)).toEqual(mode & SPH ? [1, 2] : [1]);
  });
});

test('a slave that is not selected hears nothing, and SOD keeps one quiet', () => {
  const { rig, master, slave } = pair(SPH, 8, { hardwareSelect: false });
  slave.writeAll({ SSPCR1: MS | SSE | SOD, SSPDR: 0xff });
  send(master, [1]);
  rig.run(10 * BIT);
  rig.gpio.setExternal(9, 'low');
  send(master, [2]);
  rig.run(10 * BIT);
  expect([drain(slave), drain(master)]).toEqual([[2], [0, 0]]);
});

test('loopback, the FIFO interrupts and overrun', () => {
  const { rig, master } = pair(SPH);
  master.write('SSPCR1', LBM);
  send(master, [1, 2, 3, 4]);
  expect(master.read('SSPRIS')).toBe(TX);
  send(master, [5, 6, 7, 8, 9]);
  expect([master.read('SSPRIS'), master.read('SSPSR')]).toEqual([0, BSY]);
  master.writeAll({ SSPIMSC: RX, SSPCR1: LBM | SSE });
  rig.run(25 * BIT);
  expect([...rig.irqs]).toEqual([]);
  rig.run(8 * BIT);
  expect([...rig.irqs]).toEqual([Irq.SPI0]);
  send(master, [10]);
  rig.run(45 * BIT);
  expect([master.read('SSPRIS'), master.read('SSPSR') & RFF]).toEqual([TX | RX | ROR, RFF]);
  master.write('SSPICR', ROR);
  expect(drain(master)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(master.read('SSPRIS')).toBe(TX);
});

test('the time-out comes 32 bits after a word that is not read', () => {
  const { rig, master } = pair(0);
  send(master, [1]);
  rig.run(40 * BIT);
  expect(master.read('SSPRIS') & RT).toBe(0);
  rig.run(BIT);
  expect(master.read('SSPRIS') & RT).toBe(RT);
  drain(master);
  expect(master.read('SSPRIS') & RT).toBe(0);
});

test('DMA requests follow the FIFOs', () => {
  const { rig, master } = pair(0);
  master.write('SSPDMACR', 3);
  expect([...rig.dreqs]).toEqual([Dreq.SPI0_TX]);
  send(master, Array(9).fill(0));
  expect([...rig.dreqs]).toEqual([]);
  rig.run(10 * BIT);
  expect([...rig.dreqs].sort()).toEqual([Dreq.SPI0_TX, Dreq.SPI0_RX]);
});

test('a frame waits while clk_peri is stopped', () => {
  const { rig, master, slave } = pair(0);
  send(master, [0x96]);
  rig.run(3 * BIT);
  rig.clocks.set('peri', 0);
  rig.run(100 * BIT);
  expect(master.read('SSPSR') & BSY).toBe(BSY);
  rig.clocks.set('peri', 125e6);
  rig.run(6 * BIT);
  expect([master.read('SSPSR') & BSY, drain(slave)]).toEqual([0, [0x96]]);
});

test('the other frame formats warn', () => {
  const { rig, master } = pair(0);
  master.write('SSPCR0', 0x17);
  expect(rig.warnings).toEqual([expect.stringContaining('SPI0.SSPCR0')]);
});
