/** Cyclic redundancy checks, by their usual catalogue names. */

/** The polynomial of IEEE 802.3, highest bit first. */
export const CRC32_POLYNOMIAL = 0x04c11db7;

/** Feeds in the top `width` bits of `data`, highest first. A CRC narrower than 32 bits is kept at the top of the word. */
export function crcMsbFirst(remainder: number, polynomial: number, data: number, width: number): number {
  let value = remainder ^ data;
  for (let count = 0; count < width; count++) value = (value << 1) ^ (value < 0 ? polynomial : 0);
  return value;
}

/** Feeds in one byte, lowest bit first. The polynomial is given reflected. */
function crcLsbFirst(remainder: number, polynomial: number, byte: number): number {
  let value = remainder ^ byte;
  for (let count = 0; count < 8; count++) value = (value >>> 1) ^ (value & 1 ? polynomial : 0);
  return value;
}

const CRC32_TABLE = Int32Array.from({ length: 256 }, (_, byte) => crcLsbFirst(0, 0xedb88320, byte));

/** The CRC-32 of zip and gzip. */
export function crc32(bytes: ArrayLike<number>): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC32_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** From all ones, with no reflection and no final inversion: the boot ROM's check of the second stage. */
export function crc32Mpeg2(bytes: Iterable<number>): number {
  let crc = -1;
  for (const byte of bytes) crc = crcMsbFirst(crc, CRC32_POLYNOMIAL, byte << 24, 8);
  return crc >>> 0;
}

/** 1-Wire's: x^8 + x^5 + x^4 + 1, lowest bit first. */
export function crc8Maxim(bytes: Iterable<number>): number {
  let crc = 0;
  for (const byte of bytes) crc = crcLsbFirst(crc, 0x8c, byte);
  return crc;
}
