/** The two ways in which ROM code calls a native routine. */
import { bit } from '@pico-playground/base';
import { type RomHost, type RomRoutine } from '@pico-playground/emulator';
import { LR, type Emitter } from './emitter';

export const Flag = { N: bit(31), Z: bit(30), C: bit(29) };

/** `bx lr`, which the datasheet's figures include. */
const RETURN_CYCLES = 2;

/** A function that is one trap, and takes `cycles` in all. */
export function emitFunction(
  rom: Emitter,
  name: string,
  cycles: number,
  run: (host: RomHost) => void,
): RomRoutine {
  const routine: RomRoutine = (host) => {
    run(host);
    return cycles - RETURN_CYCLES;
  };
  rom.label(name);
  rom.trap(routine);
  rom.bx(LR);
  return routine;
}

/** As `emitFunction`, for one that touches only r0 to r3 and the flags. */
export function emitCalculation(
  rom: Emitter,
  name: string,
  cycles: number,
  run: (host: RomHost) => void,
): void {
  rom.calculations.add(emitFunction(rom, name, cycles, run));
}

/**
 * Long work goes in steps until one sets Z. All that a step needs is in the registers, so that interrupts, the other
 * core and the DMA can come between them.
 */
export function emitSteps(rom: Emitter, name: string, step: RomRoutine): void {
  rom.label(`${name} step`);
  rom.trap(step);
  rom.bIf('ne', `${name} step`);
}
