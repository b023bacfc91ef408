/**
 * The RP2040, from its datasheet: the address map (2.2), interrupts (2.3.2), DMA requests (2.5.3.1), resets (2.14)
 * and the pins' functions (2.19.2).
 */
import type { BlockDescription, BlockWithFifos, BlockWithIrq, ChipDescription } from './chip';
import { deepFreeze } from './freeze';

/** With the blocks that the RP2350 does not have, or has in another form. */
export interface Rp2040Description extends ChipDescription {
  readonly pinFunctions: typeof FUNCTIONS;
  readonly rtc: BlockWithIrq;
  readonly ssi: BlockWithFifos;
  readonly xipCtrl: BlockDescription & { readonly dreq: number };
  readonly xipAux: BlockDescription;
  readonly sysinfo: BlockDescription;
  readonly syscfg: BlockDescription;
  readonly busctrl: BlockDescription;
  readonly vregAndChipReset: BlockDescription;
  readonly tbman: BlockDescription;
}

const FUNCTIONS = {
  XIP: 0,
  SPI: 1,
  UART: 2,
  I2C: 3,
  PWM: 4,
  SIO: 5,
  PIO0: 6,
  PIO1: 7,
  CLOCK: 8,
  USB: 9,
  NULL: 31,
} as const;

const KB = 1024;
const MB = 1024 * KB;
const PIN_COUNT = 30;
const PIO = { version: 0, machineCount: 4, instructionCount: 32 };

const existing = (...pins: number[]): number[] => pins.filter((pin) => pin < PIN_COUNT);

// prettier-ignore
export const RP2040: Rp2040Description = deepFreeze({
  name: 'RP2040',
  platform: 'rp2040',
  uf2Family: 0xe48bff56,
  coreCount: 2,
  irqCount: 32,
  pinCount: PIN_COUNT,
  pinFunctions: FUNCTIONS,
  clockHz: { rosc: 6_500_000, sys: 125_000_000, usb: 48_000_000 },

  memory: {
    rom:           { base: 0x00000000, size: 16 * KB },
    xip:           { base: 0x10000000, size: 16 * MB },
    xipAliases:    { base: 0x10000000, size: 64 * MB },
    xipSram:       { base: 0x15000000, size: 16 * KB },
    sram:          { base: 0x20000000, size: 264 * KB },
    scratch:       { base: 0x20040000, size: 8 * KB },
    unstripedSram: { base: 0x21000000, size: 256 * KB },
    apb:           { base: 0x40000000, size: 16 * MB },
    usbRam:        { base: 0x50100000, size: 4 * KB },
  },

  xipCtrl:  { name: 'XIP_CTRL',   base: 0x14000000, dreq: 37 },
  ssi:      { name: 'SSI',        base: 0x18000000, irq: 6, txDreq: 38, rxDreq: 39 },
  sysinfo:  { name: 'SYSINFO',    base: 0x40000000, resetBit: 19 },
  syscfg:   { name: 'SYSCFG',     base: 0x40004000, resetBit: 18 },
  clocks:   { name: 'CLOCKS',     base: 0x40008000, irq: 17,
              funcsel: FUNCTIONS.CLOCK, pins: { gpin: [20, 22], gpout: [21, 23, 24, 25] } },
  resets:   { name: 'RESETS',     base: 0x4000c000 },
  psm:      { name: 'PSM',        base: 0x40010000 },
  ioBank:   { name: 'IO_BANK0',   base: 0x40014000, resetBit: 5, irq: 13 },
  ioQspi:   { name: 'IO_QSPI',    base: 0x40018000, resetBit: 6, irq: 14 },
  padsBank: { name: 'PADS_BANK0', base: 0x4001c000, resetBit: 8 },
  padsQspi: { name: 'PADS_QSPI',  base: 0x40020000, resetBit: 9 },
  xosc:     { name: 'XOSC',       base: 0x40024000 },
  pllSys:   { name: 'PLL_SYS',    base: 0x40028000, resetBit: 12 },
  pllUsb:   { name: 'PLL_USB',    base: 0x4002c000, resetBit: 13 },
  busctrl:  { name: 'BUSCTRL',    base: 0x40030000, resetBit: 1 },
  uart: [
            { name: 'UART0',      base: 0x40034000, resetBit: 22, irq: 20, txDreq: 20, rxDreq: 21,
              funcsel: FUNCTIONS.UART, pins: { tx: [0, 12, 16, 28], rx: [1, 13, 17, 29], cts: [2, 14, 18], rts: [3, 15, 19] } },
            { name: 'UART1',      base: 0x40038000, resetBit: 23, irq: 21, txDreq: 22, rxDreq: 23,
              funcsel: FUNCTIONS.UART, pins: { tx: [4, 8, 20, 24], rx: [5, 9, 21, 25], cts: [6, 10, 22, 26], rts: [7, 11, 23, 27] } },
  ],
  spi: [
            { name: 'SPI0',       base: 0x4003c000, resetBit: 16, irq: 18, txDreq: 16, rxDreq: 17,
              funcsel: FUNCTIONS.SPI, pins: { rx: [0, 4, 16, 20], csn: [1, 5, 17, 21], sck: [2, 6, 18, 22], tx: [3, 7, 19, 23] } },
            { name: 'SPI1',       base: 0x40040000, resetBit: 17, irq: 19, txDreq: 18, rxDreq: 19,
              funcsel: FUNCTIONS.SPI, pins: { rx: [8, 12, 24, 28], csn: [9, 13, 25, 29], sck: [10, 14, 26], tx: [11, 15, 27] } },
  ],
  i2c: [
            { name: 'I2C0',       base: 0x40044000, resetBit: 3, irq: 23, txDreq: 32, rxDreq: 33,
              funcsel: FUNCTIONS.I2C, pins: { sda: [0, 4, 8, 12, 16, 20, 24, 28], scl: [1, 5, 9, 13, 17, 21, 25, 29] } },
            { name: 'I2C1',       base: 0x40048000, resetBit: 4, irq: 24, txDreq: 34, rxDreq: 35,
              funcsel: FUNCTIONS.I2C, pins: { sda: [2, 6, 10, 14, 18, 22, 26], scl: [3, 7, 11, 15, 19, 23, 27] } },
  ],
  adc:      { name: 'ADC',        base: 0x4004c000, resetBit: 0, irq: 22, dreq: 36, pins: [26, 27, 28, 29] },
  pwm:      { name: 'PWM',        base: 0x40050000, resetBit: 14, irq: 4, dreq: 24,
              slices: [0, 2, 4, 6, 8, 10, 12, 14].map((pin) => (
                { funcsel: FUNCTIONS.PWM, pins: { a: existing(pin, pin + 16), b: existing(pin + 1, pin + 17) } })) },
  timer: [
            { name: 'TIMER',      base: 0x40054000, resetBit: 21, irq: 0 },
  ],
  watchdog: { name: 'WATCHDOG',   base: 0x40058000 },
  rtc:      { name: 'RTC',        base: 0x4005c000, resetBit: 15, irq: 25 },
  rosc:     { name: 'ROSC',       base: 0x40060000 },
  vregAndChipReset:
            { name: 'VREG_AND_CHIP_RESET', base: 0x40064000 },
  tbman:    { name: 'TBMAN',      base: 0x4006c000, resetBit: 20 },
  dma:      { name: 'DMA',        base: 0x50000000, resetBit: 2, irq: 11, irqCount: 2, channelCount: 12, timerCount: 4 },
  usb:      { name: 'USB',        base: 0x50110000, resetBit: 24, irq: 5 },
  pio: [
            { name: 'PIO0',       base: 0x50200000, resetBit: 10, irq: 7, txDreq: 0, rxDreq: 4, funcsel: FUNCTIONS.PIO0, ...PIO },
            { name: 'PIO1',       base: 0x50300000, resetBit: 11, irq: 9, txDreq: 8, rxDreq: 12, funcsel: FUNCTIONS.PIO1, ...PIO },
  ],
  xipAux:   { name: 'XIP_AUX',    base: 0x50400000 },
  sio:      { name: 'SIO',        base: 0xd0000000, irq: 15, funcsel: FUNCTIONS.SIO },
});
