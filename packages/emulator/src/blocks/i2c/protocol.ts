/** What the master and the slave share: the bytes that address a device (datasheet 4.3.6), and their controller. */
import { bits, getField } from '@pico-playground/base';
import type { Fifo } from '../../core/fifo';
import type { Register } from '../../core/peripheral';

export const GENERAL_CALL = 0x00;
export const START_BYTE = 0x01;
/** The last bit of an address byte. */
export const READ = 1;

const TEN_BIT_PREFIX = 0xf0;

export function sevenBitHeader(address: number): number {
  return (address & bits(6, 0)) << 1;
}

export function tenBitHeader(address: number): number {
  return TEN_BIT_PREFIX | (getField(address, bits(9, 8)) << 1);
}

export function tenBitTail(address: number): number {
  return address & bits(7, 0);
}

/** In cycles of clk_sys. */
export interface Timing {
  /** From when SCL is seen high, which is `spike` after it rose. */
  readonly high: number;
  readonly low: number;
  readonly spike: number;
  readonly sdaHold: number;
  readonly sdaSetup: number;
}

export interface Controller {
  readonly con: Register;
  readonly tar: Register;
  readonly sar: Register;
  readonly enable: Register;
  readonly nackOnly: Register;
  readonly ackGeneralCall: Register;
  readonly txFifo: Fifo;
  /** Whether the bus must wait for room in the RX FIFO. */
  readonly rxHeld: boolean;
  readonly timing: Timing;
  receive(byte: number, first: boolean): void;
  raise(interrupts: number): void;
  /** Raises TX_ABRT and flushes the FIFOs. */
  abort(source: number): void;
  /** Brings the interrupt and the DMA requests up to date. */
  update(): void;
  warn(problem: string): void;
}
