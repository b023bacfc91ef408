/**
 * XIP_AUX (datasheet 2.6.3.4): the stream FIFO again, on the fast bus, where the DMA reads it.
 * The SVD does not list it. Nothing is left out.
 */
import { type Fabric, Peripheral } from '@pico-playground/emulator';
import type { XipCtrl } from './xip-ctrl';

export class XipAux extends Peripheral {
  constructor(fabric: Fabric, xip: XipCtrl) {
    super(fabric, 'XIP_AUX', 0x50400000, 0x04);
    this.register('STREAM', 0x00, { take: () => xip.takeStreamed() });
  }
}
