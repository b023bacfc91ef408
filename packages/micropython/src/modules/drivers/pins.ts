/** The user pins: function select, pads and SIO (datasheet 2.19 and 2.3.1). */
import { bit, getField, toField } from '@pico-playground/base';
import {
  type ChipDescription,
  IO_BANK0_GPIO0_CTRL as CTRL,
  PADS_BANK0_GPIO0 as PAD,
  SIO_GPIO_IN,
  SIO_GPIO_OE,
  SIO_GPIO_OE_CLR,
  SIO_GPIO_OE_SET,
  SIO_GPIO_OE_XOR,
  SIO_GPIO_OUT_CLR,
  SIO_GPIO_OUT_SET,
  SIO_GPIO_OUT_XOR,
} from '@pico-playground/devices';
import type { Runtime } from '../../native';
import { Block } from './block';

const OVERRIDE_INVERT = 1;

const ctrlOf = (pin: number): number => CTRL.offset + 8 * pin;
const padOf = (pin: number): number => PAD.offset + 4 * pin;

export class Pins {
  readonly count: number;
  private readonly functions: ChipDescription['pinFunctions'];
  private readonly io: Block;
  private readonly pads: Block;
  private readonly sio: Block;
  /** The chip has no open-drain mode. These pins have their output low, and switch direction instead. */
  private openDrains = 0;

  constructor(runtime: Runtime) {
    const { ioBank, padsBank, sio, pinFunctions, pinCount } = runtime.chip.description;
    this.count = pinCount;
    this.functions = pinFunctions;
    this.io = new Block(runtime, ioBank.base);
    this.pads = new Block(runtime, padsBank.base);
    this.sio = new Block(runtime, sio.base);
  }

  select(pin: number, funcsel: number): void {
    this.pads.update(padOf(pin), PAD.IE | PAD.OD, PAD.IE);
    this.io.write(ctrlOf(pin), funcsel);
  }

  functionOf(pin: number): number {
    return getField(this.io.read(ctrlOf(pin)), CTRL.FUNCSEL);
  }

  invert(pin: number, override: 'OUTOVER' | 'INOVER'): void {
    this.io.update(ctrlOf(pin), CTRL[override], toField(OVERRIDE_INVERT, CTRL[override]));
  }

  setPulls(pin: number, up: boolean, down: boolean): void {
    this.pads.update(padOf(pin), PAD.PUE | PAD.PDE, (up ? PAD.PUE : 0) | (down ? PAD.PDE : 0));
  }

  pullsOf(pin: number): { up: boolean; down: boolean } {
    return { up: this.pads.has(padOf(pin), PAD.PUE), down: this.pads.has(padOf(pin), PAD.PDE) };
  }

  makeInput(pin: number): void {
    this.setDriving(pin, false);
    this.makeAlternate(pin, this.functions.SIO);
  }

  makeOutput(pin: number): void {
    this.setDriving(pin, true);
    this.makeAlternate(pin, this.functions.SIO);
  }

  makeOpenDrain(pin: number, released = true): void {
    // In this order, so that it is never driven high or, if released, low.
    if (released) this.setDriving(pin, false);
    this.put(pin, false);
    this.setDriving(pin, !released);
    this.openDrains |= bit(pin);
    this.select(pin, this.functions.SIO);
  }

  makeAlternate(pin: number, funcsel: number): void {
    this.openDrains &= ~bit(pin);
    this.select(pin, funcsel);
  }

  makeAnalogue(pin: number): void {
    this.select(pin, this.functions.NULL);
    this.pads.clear(padOf(pin), PAD.IE | PAD.PUE | PAD.PDE);
  }

  isOpenDrain(pin: number): boolean {
    return (this.openDrains & bit(pin)) !== 0;
  }

  isDriving(pin: number): boolean {
    return this.sio.has(SIO_GPIO_OE.offset, bit(pin));
  }

  setDriving(pin: number, driving: boolean): void {
    this.sio.write(driving ? SIO_GPIO_OE_SET.offset : SIO_GPIO_OE_CLR.offset, bit(pin));
  }

  get(pin: number): boolean {
    return this.sio.has(SIO_GPIO_IN.offset, bit(pin));
  }

  put(pin: number, high: boolean): void {
    this.sio.write(high ? SIO_GPIO_OUT_SET.offset : SIO_GPIO_OUT_CLR.offset, bit(pin));
  }

  toggle(pin: number): void {
    this.sio.write(this.isOpenDrain(pin) ? SIO_GPIO_OE_XOR.offset : SIO_GPIO_OUT_XOR.offset, bit(pin));
  }
}
