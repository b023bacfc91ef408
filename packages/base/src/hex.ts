/** A 32-bit value in lower case with no prefix, padded with zeros. A negative one is read as unsigned. */
export function hexDigits(value: number, digits: number): string {
  return (value >>> 0).toString(16).padStart(digits, '0');
}

/** Such as `0x0000beef`. */
export function hex(value: number, digits = 8): string {
  return `0x${hexDigits(value, digits)}`;
}
