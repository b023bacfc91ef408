/** SYSINFO (datasheet 2.20): a B2 chip. Left out: the git hash of the chip's source, which reads 0. */
import { type BlockDescription, SYSINFO_PLATFORM } from '@pico-playground/devices';
import { type Fabric, Peripheral } from '@pico-playground/emulator';

export class Sysinfo extends Peripheral {
  constructor(fabric: Fabric, description: BlockDescription) {
    super(fabric, description.name, description.base, 0x44);
    this.register('CHIP_ID', 0x00, { reset: 0x20002927 });
    this.register('PLATFORM', 0x04, { read: () => SYSINFO_PLATFORM.ASIC });
    this.register('GITREF_RP2040', 0x40);
  }
}
