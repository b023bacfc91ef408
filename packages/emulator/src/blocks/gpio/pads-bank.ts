/** PADS_BANK0 (datasheet 2.19.6.3). Drive strength, slew rate, hysteresis and voltage are only stored. */
import { bit, bits } from '../../core/bits';
import type { Fabric } from '../../core/fabric';
import { Peripheral, type Register } from '../../core/peripheral';
import { type Gpio, PIN_COUNT } from './gpio';

const PAD = { PDE: bit(2), PUE: bit(3), IE: bit(6), OD: bit(7) };
const WRITABLE = bits(7, 0);

export class PadsBank extends Peripheral {
  private readonly pads: Register[];

  constructor(
    fabric: Fabric,
    private readonly gpio: Gpio,
  ) {
    super(fabric, 'PADS_BANK0', 0x4001c000, 0x84);
    this.register('VOLTAGE_SELECT', 0x00, { writable: bit(0) });
    this.pads = Array.from({ length: PIN_COUNT }, (_, pin) =>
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
    for (let pin = 0; pin < PIN_COUNT; pin++) this.apply(pin);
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
