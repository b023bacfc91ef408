/**
 * The power-on state machine (datasheet 2.13): the order in which the chip leaves reset, at power-on and after the
 * watchdog fires. Left out: the time that it takes, and forcing anything but the cores off.
 */
import { bits, lowestBit } from '@pico-playground/base';
import { type BlockDescription, PSM_WDSEL as STAGE } from '@pico-playground/devices';
import { type Fabric, Peripheral, type Register } from '@pico-playground/emulator';
import type { ChipControl } from './chip-control';

const ALL = bits(16, 0);
const CORE_STAGES = [STAGE.PROC0, STAGE.PROC1];

/** The stages that have registers. CLOCKS is before XOSC here, so that clk_sys has left the crystal when it stops. */
const BLOCKS: [stage: number, name: string][] = [
  [STAGE.ROSC, 'ROSC'],
  [STAGE.CLOCKS, 'CLOCKS'],
  [STAGE.XOSC, 'XOSC'],
  [STAGE.RESETS, 'RESETS'],
  [STAGE.XIP, 'XIP_CTRL'],
  [STAGE.XIP, 'SSI'],
  [STAGE.VREG_AND_CHIP_RESET, 'VREG_AND_CHIP_RESET'],
  [STAGE.SIO, 'SIO'],
];

export class Psm extends Peripheral {
  private readonly frceOff: Register;
  private readonly wdsel: Register;

  constructor(
    fabric: Fabric,
    description: BlockDescription,
    private readonly control: ChipControl,
  ) {
    super(fabric, description.name, description.base, 0x10);
    // FRCE_ON does nothing on production chips either.
    this.register('FRCE_ON', 0x00, { writable: ALL });
    this.frceOff = this.register('FRCE_OFF', 0x04, {
      writable: ALL,
      notModelled: ALL & ~(STAGE.PROC0 | STAGE.PROC1),
      write: (data, previous) => this.holdCores(data ^ previous, data),
    });
    this.wdsel = this.register('WDSEL', 0x08, { writable: ALL });
    this.register('DONE', 0x0c, { read: () => ~this.frceOff.value & ALL });
  }

  powerOn(): void {
    this.restart(ALL);
  }

  /** Runs the sequence again from the first stage that WDSEL selects, and says whether there was one. */
  watchdogFired(): boolean {
    if (!this.wdsel.has(ALL)) return false;
    this.restart(bits(16, lowestBit(this.wdsel.value)));
    return true;
  }

  private restart(stages: number): void {
    this.fabric.scheduler.sync();
    this.holdCores(stages, ALL);
    if (stages & STAGE.RESETS) this.reset();
    for (const [stage, name] of BLOCKS) {
      // Each core has a block named SIO.
      for (const block of this.control.blocks()) if (stages & stage && block.name === name) block.reset();
    }
    this.holdCores(stages, this.frceOff.value);
  }

  private holdCores(stages: number, held: number): void {
    CORE_STAGES.forEach((stage, core) => {
      if (stages & stage) this.control.holdCore(core, (held & stage) !== 0);
    });
  }
}
