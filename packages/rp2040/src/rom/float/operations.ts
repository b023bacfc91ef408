/** The ROM's floating-point operations, for either format. Arguments and results are where the Arm EABI puts them. */
import type { RomHost } from '@pico-playground/emulator';
import { Flag } from '../native';
import * as elementary from './elementary';
import { DOUBLE, isNegative, scale, SINGLE, type Format } from './formats';
import { getInteger, setInteger, type IntegerType } from './integers';

export type Operation = (host: RomHost, format: Format) => void;

function unary(compute: (x: number) => number): Operation {
  return ({ registers }, format) => format.set(registers, 0, compute(format.get(registers, 0)));
}

function binary(compute: (x: number, y: number) => number): Operation {
  return ({ registers }, format) =>
    format.set(registers, 0, compute(format.get(registers, 0), format.get(registers, format.words)));
}

/** Where IEEE 754 gives a NaN, a product or quotient is an infinity with the usual sign. */
function orInfinity(result: number, x: number, y: number): number {
  if (!Number.isNaN(result)) return result;
  return isNegative(x) === isNegative(y) ? Infinity : -Infinity;
}

export const add = binary((x, y) => x + y);
export const subtract = binary((x, y) => x - y);
export const multiply = binary((x, y) => orInfinity(x * y, x, y));
export const divide = binary((x, y) => orInfinity(x / y, x, y));
export const squareRoot = unary((x) => (x < 0 ? -Infinity : Math.sqrt(x)));
export const exp = unary(elementary.exp);
export const ln = unary((x) => (x > 0 ? elementary.ln(x) : -Infinity));
export const atan2 = binary(elementary.atan2);

/** Gives -1, 0 or 1, and flags as comparing that with 0 would. */
export const compare: Operation = (host, format) => {
  const { registers } = host;
  const [x, y] = [format.get(registers, 0), format.get(registers, format.words)];
  registers[0] = x < y ? -1 : x > y ? 1 : 0;
  host.setFlags(x < y ? Flag.N : x > y ? Flag.C : Flag.Z | Flag.C);
};

/** The real ROM's answers are wrong outside a range, which the SDK keeps to. */
function angle(host: RomHost, format: Format): number {
  const x = format.get(host.registers, 0);
  const limit = format === SINGLE ? 128 : 1024;
  if (Math.abs(x) < limit) return x;
  // The SDK's own range reduction passes infinities on.
  if (!Number.isFinite(x)) return 0;
  host.warn(
    `The boot ROM's trigonometry was given an angle outside ±${limit}, where a real chip's answer is wrong. ` +
      'Reduce the angle first, as the SDK does.',
  );
  return x % (2 * Math.PI);
}

export const cos: Operation = (host, format) =>
  format.set(host.registers, 0, elementary.cos(angle(host, format)));

export const tan: Operation = (host, format) => {
  const x = angle(host, format);
  format.set(host.registers, 0, elementary.sin(x) / elementary.cos(x));
};

/** The cosine follows the sine in the registers. The SDK's sincosf expects that of the plain sine as well. */
export const sinCos: Operation = (host, format) => {
  const x = angle(host, format);
  format.set(host.registers, 0, elementary.sin(x));
  format.set(host.registers, format.words, elementary.cos(x));
};

export function toInteger(type: IntegerType): Operation {
  return ({ registers }, format) => setInteger(registers, type, format.get(registers, 0));
}

/** The second argument is the number of bits after the point. */
export function toFixed(type: IntegerType): Operation {
  return ({ registers }, format) => {
    const x = format.get(registers, 0);
    // A negative number that underflows must still round down to -1.
    setInteger(registers, type, scale(x, registers[format.words]) || (x < 0 ? -1 : 0));
  };
}

export function fromInteger(type: IntegerType): Operation {
  return ({ registers }, format) => format.set(registers, 0, getInteger(registers, type, format));
}

export function fromFixed(type: IntegerType): Operation {
  return ({ registers }, format) =>
    format.set(registers, 0, scale(getInteger(registers, type, format), -registers[type.words]));
}

export const toOtherFormat: Operation = ({ registers }, format) =>
  (format === SINGLE ? DOUBLE : SINGLE).set(registers, 0, format.get(registers, 0));
