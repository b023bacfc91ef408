/**
 * BUSCTRL (datasheet 2.1.5). Masters never contend for the bus here, so priorities are stored and acknowledged but
 * change nothing. Left out: the performance counters.
 */
import {
  type BlockDescription,
  BUSCTRL_BUS_PRIORITY as PRIORITY,
  BUSCTRL_PERFSEL0,
} from '@pico-playground/devices';
import { type Fabric, Peripheral } from '@pico-playground/emulator';

const COUNTERS = 4;

export class Busctrl extends Peripheral {
  constructor(fabric: Fabric, description: BlockDescription) {
    super(fabric, description.name, description.base, 0x28);
    this.register('BUS_PRIORITY', 0x00, {
      writable: PRIORITY.DMA_W | PRIORITY.DMA_R | PRIORITY.PROC1 | PRIORITY.PROC0,
    });
    this.register('BUS_PRIORITY_ACK', 0x04, { read: () => 1 });
    for (let index = 0; index < COUNTERS; index++) {
      // pico_rand selects and reads a counter as one source of noise. Only a measurement clears it, so that warns.
      this.register(`PERFCTR${index}`, 0x08 + 8 * index, {
        write: () => fabric.warn(`BUSCTRL.PERFCTR${index} is not modelled, and stays at 0.`),
      });
      this.register(`PERFSEL${index}`, 0x0c + 8 * index, {
        reset: 0x1f,
        writable: BUSCTRL_PERFSEL0.PERFSEL0,
      });
    }
  }
}
