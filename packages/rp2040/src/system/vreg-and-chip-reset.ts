/**
 * VREG_AND_CHIP_RESET (datasheet 2.10 and 2.12). The last chip-level reset was always the power-on.
 * Left out: the core voltage, so any clock works at any setting; brown-out; the RUN pin; the rescue debug port.
 */
import {
  type BlockDescription,
  VREG_AND_CHIP_RESET_BOD as BOD,
  VREG_AND_CHIP_RESET_CHIP_RESET as CHIP_RESET,
  VREG_AND_CHIP_RESET_VREG as VREG,
} from '@pico-playground/devices';
import { type Fabric, Peripheral, type Register } from '@pico-playground/emulator';

export class VregAndChipReset extends Peripheral {
  constructor(fabric: Fabric, description: BlockDescription) {
    super(fabric, description.name, description.base, 0x0c);
    const vreg: Register = this.register('VREG', 0x00, {
      reset: 0xb1,
      writable: VREG.VSEL | VREG.HIZ | VREG.EN,
      notModelled: VREG.HIZ | VREG.EN,
      read: () => vreg.value | (vreg.has(VREG.EN) && !vreg.has(VREG.HIZ) ? VREG.ROK : 0),
    });
    this.register('BOD', 0x04, { reset: 0x91, writable: BOD.VSEL | BOD.EN });
    this.register('CHIP_RESET', 0x08, { read: () => CHIP_RESET.HAD_POR });
  }
}
