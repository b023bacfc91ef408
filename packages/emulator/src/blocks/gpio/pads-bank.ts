/** PADS_BANK0 (datasheet 2.19.6.3). Drive strength, slew rate, hysteresis and voltage are only stored. */
import { bit, bits } from '@pico-playground/base';
import { type ChipDescription, PADS_BANK0_GPIO0 as PAD } from '@pico-playground/devices';
import type { Fabric } from '../../core/fabric';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Gpio } from './gpio';

const WRITABLE = bits(7, 0);

export class PadsBank extends Peripheral {
  private readonly pads: Register[];

  constructor(
    fabric: Fabric,
    { padsBank, pinCount }: ChipDescription,
    private readonly gpio: Gpio,
  ) {
    super(fabric, padsBank.name, padsBank.base, 0x84);
    this.register('VOLTAGE_SELECT', 0x00, { writable: bit(0) });
    this.pads = Array.from({ length: pinCount }, (_, pin) =>
      this.register(`GPIO${pin}`, 0x04 + 4 * pin, {
        reset: 0x56,
        writable: WRITABLE,
        write: () => this.apply(pin),
      }),
    );
    this.register('SWCLK', 0x7c, { reset: 0xda, writable: WRITABLE });
    this.register('SWD', 0x80, { reset: 0x5a, writable: WRITABLE });
  }

  override reset(): void {
    super.reset();
    for (let pin = 0; pin < this.pads.length; pin++) this.apply(pin);
  }

  private apply(pin: number): void {
    const pad = this.pads[pin];
    this.gpio.configurePad(pin, {
      outputDisable: pad.has(PAD.OD),
      inputEnable: pad.has(PAD.IE),
      pullUp: pad.has(PAD.PUE),
      pullDown: pad.has(PAD.PDE),
    });
  }
}
