/** Register fields are masks, as in the SDK's `_BITS` constants. */

export function bit(index: number): number {
  return 1 << index;
}

/** The mask of a field, written as the datasheet does: `bits(15, 8)`. */
export function bits(high: number, low: number): number {
  return (-1 >>> (31 - high + low)) << low;
}

/** The lowest `count` bits, for a count from 0 to 32. */
export function lowBits(count: number): number {
  return count === 0 ? 0 : (-1 >>> (32 - count)) | 0;
}

export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

export function getField(value: number, mask: number): number {
  return (value & mask) >>> lowestBit(mask);
}

export function toField(value: number, mask: number): number {
  return (value << lowestBit(mask)) & mask;
}

export function withBits(value: number, mask: number, set: boolean): number {
  return set ? value | mask : value & ~mask;
}

export function rotateLeft(value: number, count: number): number {
  return (value << count) | (value >>> (32 - count));
}

export function rotateRight(value: number, count: number): number {
  return (value >>> count) | (value << (32 - count));
}

export function swapBytes(value: number): number {
  return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
}

export function reverseBits(value: number): number {
  let v = ((value >>> 1) & 0x55555555) | ((value & 0x55555555) << 1);
  v = ((v >>> 2) & 0x33333333) | ((v & 0x33333333) << 2);
  return swapBytes(((v >>> 4) & 0x0f0f0f0f) | ((v & 0x0f0f0f0f) << 4));
}

export function countBits(value: number): number {
  let count = 0;
  for (let rest = value; rest; rest &= rest - 1) count++;
  return count;
}

/** The lowest `width` bits, read as two's complement. */
export function signExtend(value: number, width: number): number {
  return (value << (32 - width)) >> (32 - width);
}
