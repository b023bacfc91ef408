import type { Peripheral } from '@pico-playground/emulator';

/** What the system blocks can do to the rest of the chip. */
export interface ChipControl {
  /** Every bus block of the chip, named as in the SVD, SIO included. */
  blocks(): readonly Peripheral[];
  /** A core that is released resets through the ROM's vectors. */
  holdCore(core: number, held: boolean): void;
  setNmiMask(core: number, mask: number): void;
}

export function findBlock(control: ChipControl, name: string): Peripheral | undefined {
  return control.blocks().find((block) => block.name === name);
}
