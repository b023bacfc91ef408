/**
 * IO_QSPI (datasheet 2.19.6.2): the six pins to the flash chip. The chip select is followed, with its overrides.
 * Left out: the bits on the clock and data pins, which idle low; SIO's outputs; and these pins' interrupts.
 */
import { bit, bits, getField } from '@pico-playground/base';
import {
  type BlockDescription,
  IO_QSPI_GPIO_QSPI_SCLK_CTRL as CTRL,
  IO_QSPI_GPIO_QSPI_SCLK_STATUS as STATUS,
  IO_QSPI_INTR as INTR,
} from '@pico-playground/devices';
import { type Fabric, GpioFunction, Override, Peripheral, type Register } from '@pico-playground/emulator';
import type { W25q16 } from './w25q16';

const PINS = ['SCLK', 'SS', 'SD0', 'SD1', 'SD2', 'SD3'];
const SS = 1;
const INTR_BITS_PER_PIN = 4;
const INTERRUPTS = bits(23, 0);

export class IoQspi extends Peripheral {
  readonly state = { ssiSelects: false };
  private readonly controls: Register[];

  constructor(
    fabric: Fabric,
    description: BlockDescription,
    private readonly flash: W25q16,
  ) {
    super(fabric, description.name, description.base, 0x58);
    this.controls = PINS.map((name, pin) => {
      this.register(`GPIO_QSPI_${name}_STATUS`, 8 * pin, { read: () => this.status(pin) });
      return this.register(`GPIO_QSPI_${name}_CTRL`, 8 * pin + 4, {
        reset: GpioFunction.NULL,
        writable: CTRL.IRQOVER | CTRL.INOVER | CTRL.OEOVER | CTRL.OUTOVER | CTRL.FUNCSEL,
        write: (data) => {
          if (getField(data, CTRL.FUNCSEL) === GpioFunction.SIO) {
            fabric.warn('Driving the QSPI pins from SIO is not modelled, and has no effect here.');
          }
          this.updateSelect();
        },
      });
    });
    this.register('INTR', 0x30, { read: () => this.levelEvents() });
    ['PROC0', 'PROC1', 'DORMANT_WAKE'].forEach((target, index) => {
      const offset = 0x34 + 0x0c * index;
      const spec = { writable: INTERRUPTS, notModelled: INTERRUPTS };
      const inte = this.register(`${target}_INTE`, offset, spec);
      const intf = this.register(`${target}_INTF`, offset + 4, spec);
      this.register(`${target}_INTS`, offset + 8, {
        read: () => (this.levelEvents() & inte.value) | intf.value,
      });
    });
  }

  /** What SIO reads in GPIO_HI_IN. */
  get inputs(): number {
    return PINS.reduce(
      (levels, _, pin) => (this.status(pin) & STATUS.INTOPERI ? levels | bit(pin) : levels),
      0,
    );
  }

  override reset(): void {
    super.reset();
    this.updateSelect();
  }

  /** The SSI's own chip select. */
  select(selected: boolean): void {
    this.state.ssiSelects = selected;
    this.updateSelect();
  }

  private updateSelect(): void {
    this.flash.setSelected(!(this.status(SS) & STATUS.INFROMPAD));
  }

  private levelEvents(): number {
    return PINS.reduce((events, _, pin) => {
      const event =
        this.status(pin) & STATUS.IRQTOPROC ? INTR.GPIO_QSPI_SCLK_LEVEL_HIGH : INTR.GPIO_QSPI_SCLK_LEVEL_LOW;
      return events | (event << (INTR_BITS_PER_PIN * pin));
    }, 0);
  }

  private status(pin: number): number {
    const { value } = this.controls[pin];
    const oeFromPeri = getField(value, CTRL.FUNCSEL) === GpioFunction.XIP;
    const outFromPeri = oeFromPeri && pin === SS && !this.state.ssiSelects;
    const oe = override(oeFromPeri, getField(value, CTRL.OEOVER));
    const out = override(outFromPeri, getField(value, CTRL.OUTOVER));
    // Left alone, the chip select is pulled up: the BOOTSEL button is not pressed.
    const level = oe ? out : pin === SS;
    return (
      (oeFromPeri ? STATUS.OEFROMPERI : 0) |
      (outFromPeri ? STATUS.OUTFROMPERI : 0) |
      (oe ? STATUS.OETOPAD : 0) |
      (out ? STATUS.OUTTOPAD : 0) |
      (level ? STATUS.INFROMPAD | STATUS.IRQFROMPAD : 0) |
      (override(level, getField(value, CTRL.INOVER)) ? STATUS.INTOPERI : 0) |
      (override(level, getField(value, CTRL.IRQOVER)) ? STATUS.IRQTOPROC : 0)
    );
  }
}

function override(signal: boolean, setting: number): boolean {
  if (setting === Override.NORMAL) return signal;
  return setting === Override.INVERT ? !signal : setting === Override.HIGH;
}
