// The expected values were read from a real RP2040, in raspberrypi/pico-sdk's "Unexpected values for CRC from DMA sniffer".
import { toField } from '@pico-playground/base';
import { DMA_SNIFF_CTRL as SNIFF_CTRL } from '@pico-playground/devices';
import { expect, test } from 'vitest';
import { sniff } from '../../../emulator/src/blocks/dma/sniffer';

test.each([
  [0, 0x4c811132],
  [1, 0x4dab62d9],
])('CALC %i takes the bytes of whole words in the order of the chip', (calc, inverted) => {
  const words = [0x00000001, 0x00000200, 0x00030000, 0x04000000];
  const crc = words.reduce((sum, word) => sniff(toField(calc, SNIFF_CTRL.CALC), sum, word, 4), -1);
  expect(~crc >>> 0).toBe(inverted);
});
