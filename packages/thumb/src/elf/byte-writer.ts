import { encodeSleb128, encodeUleb128 } from '@pico-playground/base';

const encoder = new TextEncoder();

/** A growing buffer of little-endian data. */
export class ByteWriter {
  private buffer = new Uint8Array(64);
  length = 0;

  u8(value: number): this {
    this.reserve(1);
    this.buffer[this.length++] = value;
    return this;
  }

  u16(value: number): this {
    return this.u8(value).u8(value >> 8);
  }

  u32(value: number): this {
    return this.u16(value).u16(value >> 16);
  }

  integer(value: bigint, size: number): this {
    for (let i = 0; i < size; i++, value >>= 8n) this.u8(Number(value & 0xffn));
    return this;
  }

  uleb128(value: number | bigint): this {
    return this.bytes(encodeUleb128(BigInt(value)));
  }

  sleb128(value: number | bigint): this {
    return this.bytes(encodeSleb128(BigInt(value)));
  }

  bytes(values: ArrayLike<number>): this {
    this.reserve(values.length);
    this.buffer.set(values, this.length);
    this.length += values.length;
    return this;
  }

  /** UTF-8 with a closing zero. */
  string(text: string): this {
    return this.bytes(encoder.encode(text)).u8(0);
  }

  fill(value: number, count: number): this {
    this.reserve(count);
    this.buffer.fill(value, this.length, this.length + count);
    this.length += count;
    return this;
  }

  align(alignment: number): this {
    return this.fill(0, -this.length & (alignment - 1));
  }

  isZeroFrom(offset: number): boolean {
    return this.buffer.subarray(offset, this.length).every((byte) => byte === 0);
  }

  patchU32(offset: number, value: number): void {
    new DataView(this.buffer.buffer).setUint32(offset, value, true);
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(this.length + count, this.buffer.length * 2));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
