// Expected values: RP2040 datasheet, 2.6.3 and 4.10, and Winbond's W25Q16JV datasheet.
import { describe, expect, it } from 'vitest';
import { Dreq } from '../signals';
import { createRig, MS, US, type Rig } from './rig';

function configure(rig: Rig, registers: Record<string, number>) {
  rig.write('SSI.SSIENR', 0);
  for (const [name, value] of Object.entries(registers)) rig.write(`SSI.${name}`, value);
  rig.write('SSI.SSIENR', 1);
}

function serialRig() {
  const rig = createRig();
  rig.write('IO_QSPI.GPIO_QSPI_SS_CTRL', 0);
  configure(rig, { CTRLR0: 7 << 16, BAUDR: 4, SER: 1 });
  return rig;
}

function transfer(rig: Rig, ...words: number[]) {
  for (const word of words) rig.write('SSI.DR0', word);
  rig.run(10 * US);
  return Array.from({ length: rig.read('SSI.RXFLR') }, () => rig.read('SSI.DR0'));
}

const status = (rig: Rig) => transfer(rig, 0x05, 0)[1];

describe('the SSI', () => {
  it('takes 8 clocks a byte', () => {
    const rig = serialRig();
    rig.write('SSI.DR0', 0x9f);
    rig.run(31 * 8);
    expect(rig.read('SSI.SR')).toBe(0b00111);
    rig.run(2 * 8);
    expect(rig.read('SSI.SR')).toBe(0b01110);
  });

  it('ends a command when its FIFO runs dry, unless the chip select is forced', () => {
    const rig = serialRig();
    expect([...transfer(rig, 0x9f), ...transfer(rig, 0xff)]).not.toContain(0xef);
    rig.write('IO_QSPI.GPIO_QSPI_SS_CTRL', 2 << 8);
    transfer(rig, 0x9f);
    expect(transfer(rig, 0, 0, 0)).toEqual([0xef, 0x40, 0x15]);
  });

  it('reads in quad mode, and then on with no command until the mode is ended', () => {
    const rig = serialRig();
    rig.memory.flash.set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], 0x1000);
    const quad = { CTRLR0: (2 << 21) | (31 << 16) | (3 << 8), CTRLR1: 1 };
    const addressAndWait = (8 << 2) | (4 << 11);
    configure(rig, { ...quad, SPI_CTRLR0: addressAndWait | (2 << 8) | 1 });
    expect(transfer(rig, 0xeb, 0x1000a0)).toEqual([0x01020304, 0x05060708]);
    configure(rig, { SPI_CTRLR0: addressAndWait | 2 });
    expect(transfer(rig, 0x1004a0)).toEqual([0x05060708, 0x090a0b0c]);
    configure(rig, { CTRLR0: 7 << 16 });
    expect(transfer(rig, 0x9f, 0)).not.toContain(0xef);
    expect(transfer(rig, 0x9f, 0)).toContain(0xef);
  });

  it('flags an overflow, and requests DMA while it has data', () => {
    const rig = serialRig();
    configure(rig, { CTRLR0: (7 << 16) | (3 << 8), CTRLR1: 19, DMACR: 1 });
    for (const byte of [0x03, 0, 0, 0]) rig.write('SSI.DR0', byte);
    rig.run(20 * US);
    expect([rig.read('SSI.RXFLR'), rig.read('SSI.RISR') & 8, rig.dreqs[Dreq.XIP_SSIRX]]).toEqual([
      16,
      8,
      true,
    ]);
    expect([rig.read('SSI.RXOICR'), rig.read('SSI.RXOICR')]).toEqual([1, 0]);
    expect(transfer(rig)).toEqual(Array(16).fill(0xff));
    expect(rig.dreqs[Dreq.XIP_SSIRX]).toBe(false);
  });
});

describe('the flash chip', () => {
  it('programs only when enabled, clears bits, and wraps within the page', () => {
    const rig = serialRig();
    const { flash } = rig.memory;
    flash[0x1ff] = 0x3c;
    transfer(rig, 0x02, 0, 1, 0xff, 0x0f, 0x55);
    expect(flash[0x1ff]).toBe(0x3c);
    transfer(rig, 0x06);
    expect(status(rig)).toBe(0b10);
    transfer(rig, 0x02, 0, 1, 0xff, 0x0f, 0x55);
    expect([flash[0x1ff], flash[0x100], flash[0x200], status(rig)]).toEqual([0x0c, 0x55, 0xff, 0b11]);
    rig.run(400 * US);
    expect(status(rig)).toBe(0);
  });

  it('erases the sector round an address in 45 ms, and is deaf meanwhile', () => {
    const rig = serialRig();
    const { flash } = rig.memory;
    flash.fill(0);
    transfer(rig, 0x06);
    transfer(rig, 0x20, 0, 0x12, 0x34);
    rig.run(44 * MS);
    expect(transfer(rig, 0x9f, 0)).not.toContain(0xef);
    rig.run(1 * MS);
    expect([status(rig), flash.indexOf(0xff), flash.lastIndexOf(0xff)]).toEqual([0, 0x1000, 0x1fff]);
  });

  it('names a command that it does not know', () => {
    const rig = serialRig();
    transfer(rig, 0x5a, 0, 0, 0);
    expect(rig.warnings).toEqual([expect.stringContaining('0x5a is not modelled')]);
  });
});

it('streams through a FIFO of two words', () => {
  const rig = serialRig();
  rig.memory.flash.set([1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0], 0x40);
  rig.write('XIP_CTRL.STREAM_ADDR', 0x10000040);
  rig.write('XIP_CTRL.STREAM_CTR', 3);
  rig.run(1 * MS);
  expect([rig.read('XIP_CTRL.STAT'), rig.read('XIP_CTRL.STREAM_CTR'), rig.dreqs[Dreq.XIP_STREAM]]).toEqual([
    5,
    1,
    true,
  ]);
  const words = [rig.read('XIP_CTRL.STREAM_FIFO'), rig.read('XIP_CTRL.STREAM_FIFO')];
  rig.run(1 * MS);
  expect([...words, rig.read('XIP_CTRL.STREAM_FIFO'), rig.dreqs[Dreq.XIP_STREAM]]).toEqual([1, 2, 3, false]);
});

it('reads the BOOTSEL button as not pressed', () => {
  const rig = serialRig();
  rig.write('IO_QSPI.GPIO_QSPI_SS_CTRL', 2 << 8);
  expect(rig.system.qspiInputs() & 2).toBe(0);
  rig.set('IO_QSPI.GPIO_QSPI_SS_CTRL', 2 << 12);
  expect(rig.system.qspiInputs() & 2).toBe(2);
});
