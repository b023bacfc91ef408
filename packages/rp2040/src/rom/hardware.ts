/** The registers that the ROM uses, as firmware sees them. */
import { bit } from '@pico-playground/emulator';

export const SET_ALIAS = 0x2000;
export const CLEAR_ALIAS = 0x3000;

export const SIO = { BASE: 0xd0000000, CPUID: 0x00, FIFO_ST: 0x50, FIFO_WR: 0x54, FIFO_RD: 0x58 };
export const FIFO_ST = { VLD: bit(0), RDY: bit(1) };
export const VTOR = 0xe000ed08;
export const WATCHDOG = { CTRL: 0x40058000, SCRATCH0: 0x4005800c, CTRL_ENABLE: bit(30) };

export const RESETS_RESET = 0x4000c000;
export const RESET = { IO_QSPI: bit(6), PADS_QSPI: bit(9), TIMER: bit(21) };

export const IO_QSPI = { SCLK_CTRL: 0x40018004, SS_CTRL: 0x4001800c, STRIDE: 8, PINS: 6 };
export const XIP = { CTRL: 0x14000000, FLUSH: 0x14000004, CTRL_EN: bit(0) };
export const SSI = {
  BASE: 0x18000000,
  CTRLR0: 0x00,

  SSIENR: 0x08,
  SER: 0x10,
  BAUDR: 0x14,
  RXFLR: 0x24,
  DR0: 0x60,
  SPI_CTRLR0: 0xf4,
};
