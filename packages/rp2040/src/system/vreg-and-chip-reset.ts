/**
 * VREG_AND_CHIP_RESET (datasheet 2.10 and 2.12). The last chip-level reset was always the power-on.
 * Left out: the core voltage, so any clock works at any setting; brown-out; the RUN pin; the rescue debug port.
 */
import { bit, bits, type Fabric, Peripheral, type Register } from '@pico-playground/emulator';

const VREG = { ROK: bit(12), VSEL: bits(7, 4), HIZ: bit(1), EN: bit(0) };
const BOD = { VSEL: bits(7, 4), EN: bit(0) };
const HAD_POR = bit(8);

export class VregAndChipReset extends Peripheral {
  constructor(fabric: Fabric) {
    super(fabric, 'VREG_AND_CHIP_RESET', 0x40064000, 0x0c);
    const vreg: Register = this.register('VREG', 0x00, {
      reset: 0xb1,
      writable: VREG.VSEL | VREG.HIZ | VREG.EN,
      notModelled: VREG.HIZ | VREG.EN,
      read: () => vreg.value | (vreg.has(VREG.EN) && !vreg.has(VREG.HIZ) ? VREG.ROK : 0),
    });
    this.register('BOD', 0x04, { reset: 0x91, writable: BOD.VSEL | BOD.EN });
    this.register('CHIP_RESET', 0x08, { read: () => HAD_POR });
  }
}
