import type { Gpio } from '@pico-playground/emulator';

/** All that the circuit may do with a chip's pads: read what they drive, and say what is outside. */
export type Pins = Pick<
  Gpio,
  | 'levels'
  | 'driven'
  | 'drivenHigh'
  | 'pullUp'
  | 'pullDown'
  | 'inputEnabled'
  | 'selected'
  | 'refresh'
  | 'watchDrive'
  | 'setExternal'
  | 'setExternalVolts'
>;
