/** The variable-length integers of DWARF and WebAssembly (DWARF 5, section 7.6). */

/** A `number` is taken as 32 bits and a `bigint` as 64. */
export function encodeUleb128(value: number | bigint): number[] {
  const bytes: number[] = [];
  // The JIT encodes every operand, so numbers do not go through BigInt.
  if (typeof value === 'number') {
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
    bytes.push(rest);
  } else {
    let rest = BigInt.asUintN(64, value);
    for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
    bytes.push(Number(rest));
  }
  return bytes;
}

/** A `number` is taken as 32 bits; a `bigint` may have any size. */
export function encodeSleb128(value: number | bigint): number[] {
  const bytes: number[] = [];
  if (typeof value === 'number') {
    let rest = value | 0;
    for (; rest < -0x40 || rest > 0x3f; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
    bytes.push(rest & 0x7f);
  } else {
    let rest = value;
    for (; rest < -0x40n || rest > 0x3fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
    bytes.push(Number(rest & 0x7fn));
  }
  return bytes;
}

/** Exact up to 53 bits. */
export function decodeLeb128(source: { u8(): number }, signed = false): number {
  let value = 0;
  let scale = 1;
  let byte = 0x80;
  for (; byte & 0x80; scale *= 128) value += ((byte = source.u8()) & 0x7f) * scale;
  return signed && byte & 0x40 ? value - scale : value;
}
