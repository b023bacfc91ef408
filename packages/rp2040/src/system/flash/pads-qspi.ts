/** PADS_QSPI (datasheet 2.19.6.4). The settings are stored. Left out: their electrical effect. */
import { bit, bits } from '@pico-playground/base';
import type { BlockDescription } from '@pico-playground/devices';
import { type Fabric, Peripheral } from '@pico-playground/emulator';

const RESET_VALUES = { SCLK: 0x56, SD0: 0x52, SD1: 0x52, SD2: 0x52, SD3: 0x52, SS: 0x5a };

export class PadsQspi extends Peripheral {
  constructor(fabric: Fabric, description: BlockDescription) {
    super(fabric, description.name, description.base, 0x1c);
    this.register('VOLTAGE_SELECT', 0x00, { writable: bit(0) });
    Object.entries(RESET_VALUES).forEach(([name, reset], index) => {
      this.register(`GPIO_QSPI_${name}`, 0x04 + 4 * index, { reset, writable: bits(7, 0) });
    });
  }
}
