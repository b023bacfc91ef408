/** SYSINFO (datasheet 2.20): a B2 chip. Left out: the git hash of the chip's source, which reads 0. */
import { bit, type Fabric, Peripheral } from '@pico-playground/emulator';

const PLATFORM_ASIC = bit(1);

export class Sysinfo extends Peripheral {
  constructor(fabric: Fabric) {
    super(fabric, 'SYSINFO', 0x40000000, 0x44);
    this.register('CHIP_ID', 0x00, { reset: 0x20002927 });
    this.register('PLATFORM', 0x04, { read: () => PLATFORM_ASIC });
    this.register('GITREF_RP2040', 0x40);
  }
}
