/** TBMAN (datasheet 2.22): says that this is the real chip, not an FPGA. Nothing is left out. */
import type { BlockDescription } from '@pico-playground/devices';
import { type Fabric, Peripheral } from '@pico-playground/emulator';

export class Tbman extends Peripheral {
  constructor(fabric: Fabric, description: BlockDescription) {
    super(fabric, description.name, description.base, 0x04);
    this.register('PLATFORM', 0x00, { reset: 0x5 });
  }
}
