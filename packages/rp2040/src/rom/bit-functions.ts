/** The bit functions (datasheet 2.8.3.1.1), each at its average cycle count. */
import { countBits, lowestBit, reverseBits } from '@pico-playground/base';
import { R0, type Emitter } from './emitter';
import { emitCalculation } from './native';

const FUNCTIONS: [name: string, cycles: number, compute: (value: number) => number][] = [
  ['popcount32', 20, countBits],
  ['reverse32', 22, reverseBits],
  ['clz32', 10, Math.clz32],
  ['ctz32', 11, (value) => (value === 0 ? 32 : lowestBit(value))],
];

export function emitBitFunctions(rom: Emitter): void {
  for (const [name, cycles, compute] of FUNCTIONS) {
    emitCalculation(rom, name, cycles, ({ registers }) => (registers[R0] = compute(registers[R0])));
  }
}
