/**
 * XIP_AUX (datasheet 2.6.3.4): the stream FIFO again, on the fast bus, where the DMA reads it.
 * The SVD does not list it. Nothing is left out.
 */
import type { BlockDescription } from '@pico-playground/devices';
import { type Fabric, Peripheral } from '@pico-playground/emulator';
import type { XipCtrl } from './xip-ctrl';

export class XipAux extends Peripheral {
  constructor(fabric: Fabric, description: BlockDescription, xip: XipCtrl) {
    super(fabric, description.name, description.base, 0x04);
    this.register('STREAM', 0x00, { take: () => xip.takeStreamed() });
  }
}
