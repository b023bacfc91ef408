/** The DMA's checksum hardware (datasheet 2.5.5.2). */
import {
  countBits,
  CRC32_POLYNOMIAL,
  crcMsbFirst,
  getField,
  reverseBits,
  swapBytes,
} from '@pico-playground/base';
import { DMA_SNIFF_CTRL as SNIFF_CTRL } from '@pico-playground/devices';

const Calc = { CRC32: 0x0, CRC32R: 0x1, CRC16: 0x2, CRC16R: 0x3, EVEN: 0xe, SUM: 0xf };
/** In the top half of the word. */
const CCITT = 0x1021 << 16;

export function swapTransfer(data: number, size: number): number {
  return swapBytes(data) >>> (32 - 8 * size);
}

/** The checksum after one more transfer. A CRC takes its lowest byte first, whichever way it takes the bits. */
export function sniff(control: number, checksum: number, transfer: number, size: number): number {
  const data = control & SNIFF_CTRL.BSWAP ? swapTransfer(transfer, size) : transfer;
  const width = 8 * size;
  switch (getField(control, SNIFF_CTRL.CALC)) {
    case Calc.CRC32:
      return crcMsbFirst(checksum, CRC32_POLYNOMIAL, swapBytes(data), width);
    case Calc.CRC32R:
      return crcMsbFirst(checksum, CRC32_POLYNOMIAL, reverseBits(data), width);
    case Calc.CRC16:
      return crcMsbFirst(checksum << 16, CCITT, swapBytes(data), width) >>> 16;
    case Calc.CRC16R:
      return crcMsbFirst(checksum << 16, CCITT, reverseBits(data), width) >>> 16;
    case Calc.EVEN:
      return (checksum ^ countBits(data)) & 1;
    case Calc.SUM:
      return checksum + data;
    default:
      return checksum;
  }
}

export function readChecksum(control: number, checksum: number): number {
  const value = control & SNIFF_CTRL.OUT_REV ? reverseBits(checksum) : checksum;
  return control & SNIFF_CTRL.OUT_INV ? ~value : value;
}
