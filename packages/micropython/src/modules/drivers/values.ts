/** Buffers and errors, as the natives share them. */
import { PyBuffer, PyError, type Value } from '../../native';

export const Errno = { EIO: 5, ENOMEM: 12, EBUSY: 16, ENODEV: 19, ETIMEDOUT: 110 } as const;

export function osError(name: keyof typeof Errno): PyError {
  return new PyError('OSError', Errno[name]);
}

export function valueError(message: string): PyError {
  return new PyError('ValueError', message);
}

/** A string counts as its UTF-8. */
export function readable(value: Value): PyBuffer {
  if (typeof value === 'string') return new PyBuffer(new TextEncoder().encode(value), 'B', 1, false);
  if (value instanceof PyBuffer) return value;
  throw new PyError('TypeError', 'object with buffer protocol required');
}

export function writable(value: Value): PyBuffer {
  return readable(value instanceof PyBuffer && value.writable ? value : null);
}

/** Unsigned division as the SDK's (pico_divider): rounded down, and all ones for a divisor of 0. */
export function quotient(dividend: number, divisor: number): number {
  if (divisor === 0) return dividend === 0 ? 0 : 0xffffffff;
  return Math.floor(dividend / divisor);
}

export function roundedQuotient(dividend: number, divisor: number): number {
  return quotient(dividend + Math.floor(divisor / 2), divisor);
}
