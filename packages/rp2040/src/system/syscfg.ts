/**
 * SYSCFG (datasheet 2.21): the cores' NMI masks.
 * Left out: the debug port, powering memories down, and the bypass of SIO's input synchronisers.
 */
import { bits } from '@pico-playground/base';
import { type BlockDescription, SYSCFG_DBGFORCE } from '@pico-playground/devices';
import { type Fabric, Peripheral } from '@pico-playground/emulator';
import type { ChipControl } from './chip-control';

const DBGFORCE_ATTACH = SYSCFG_DBGFORCE.PROC1_ATTACH | SYSCFG_DBGFORCE.PROC0_ATTACH;
const CORES = [0, 1];

export class Syscfg extends Peripheral {
  constructor(
    fabric: Fabric,
    description: BlockDescription,
    private readonly control: ChipControl,
  ) {
    super(fabric, description.name, description.base, 0x1c);
    for (const core of CORES) {
      this.register(`PROC${core}_NMI_MASK`, 4 * core, {
        writable: -1,
        write: (mask) => control.setNmiMask(core, mask),
      });
    }
    this.register('PROC_CONFIG', 0x08, { reset: 0x10000000, writable: bits(31, 24) });
    this.register('PROC_IN_SYNC_BYPASS', 0x0c, { writable: bits(29, 0), notModelled: bits(29, 0) });
    this.register('PROC_IN_SYNC_BYPASS_HI', 0x10, { writable: bits(5, 0), notModelled: bits(5, 0) });
    this.register('DBGFORCE', 0x14, { reset: 0x66, writable: 0xee, notModelled: DBGFORCE_ATTACH });
    this.register('MEMPOWERDOWN', 0x18, { writable: bits(7, 0), notModelled: bits(7, 0) });
  }

  override reset(): void {
    super.reset();
    for (const core of CORES) this.control.setNmiMask(core, 0);
  }
}
