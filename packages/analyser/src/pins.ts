import { lowestBit } from '@pico-playground/base';

export function maskOf(pins: readonly number[]): number {
  return pins.reduce((mask, pin) => mask | (1 << pin), 0);
}

export function pinsOf(mask: number): number[] {
  const pins: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) pins.push(lowestBit(rest));
  return pins;
}
