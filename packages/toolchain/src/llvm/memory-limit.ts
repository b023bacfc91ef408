/** The program allows itself 4 GB, which a macro that multiplies itself would take from a laptop in seconds. */
import { decodeLeb128 } from '@pico-playground/base';

export const MAX_MEMORY_BYTES = 2 ** 30;

const HEADER_BYTES = 8;
const MEMORY_SECTION = 5;
/** In pages of 64 kB, as LEB128. */
const FOUR_GIGABYTES = [0x80, 0x80, 0x04];
const ONE_GIGABYTE = [0x80, 0x80, 0x01];

/** Lowers the maximum that ends the memory section, in place. */
export function limitMemory(program: Uint8Array): void {
  let at = HEADER_BYTES;
  while (at < program.length) {
    const id = program[at++];
    const size = decodeLeb128({ u8: () => program[at++] });
    at += size;
    if (id !== MEMORY_SECTION) continue;
    const maximum = program.subarray(at - FOUR_GIGABYTES.length, at);
    if (FOUR_GIGABYTES.every((byte, index) => maximum[index] === byte)) maximum.set(ONE_GIGABYTE);
    return;
  }
}
