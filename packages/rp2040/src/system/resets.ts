/**
 * RESETS (datasheet 2.14): holds the peripherals in reset.
 * Left out: a block leaves reset at once, even if its own clock is not running.
 */
import { bit, bits, lowestBit } from '@pico-playground/base';
import { blocksOf, type ChipDescription, RESETS_RESET } from '@pico-playground/devices';
import { type Fabric, Peripheral, type Register } from '@pico-playground/emulator';
import { findBlock, type ChipControl } from './chip-control';

const ALL = bits(lowestBit(RESETS_RESET.USBCTRL), 0);

export class Resets extends Peripheral {
  private readonly targets: readonly { name: string; resetBit: number }[];
  private readonly held: Register;
  private readonly wdsel: Register;

  constructor(
    fabric: Fabric,
    chip: ChipDescription,
    private readonly control: ChipControl,
  ) {
    super(fabric, chip.resets.name, chip.resets.base, 0x0c);
    this.targets = blocksOf(chip)
      .flatMap(({ name, resetBit }) => (resetBit === undefined ? [] : [Object.freeze({ name, resetBit })]))
      .sort((a, b) => a.resetBit - b.resetBit);
    this.held = this.register('RESET', 0x00, {
      reset: ALL,
      writable: ALL,
      write: (data, previous) => this.apply(data ^ previous),
    });
    this.wdsel = this.register('WDSEL', 0x04, { writable: ALL });
    this.register('RESET_DONE', 0x08, { read: () => ~this.held.value & ALL });
  }

  override reset(): void {
    super.reset();
    this.apply(ALL);
  }

  releaseAll(): void {
    this.write(this.held.offset, 0);
  }

  /** Resets the blocks that WDSEL selects, and says whether there were any. */
  watchdogFired(): boolean {
    this.apply(this.wdsel.value);
    return this.wdsel.has(ALL);
  }

  /** A block is reset on release too, so that one that counts time starts from there. */
  private apply(changed: number): void {
    this.fabric.scheduler.sync();
    for (const { name, resetBit } of this.targets) {
      const block = changed & bit(resetBit) ? findBlock(this.control, name) : undefined;
      if (!block) continue;
      block.inReset = this.held.has(bit(resetBit));
      block.reset();
    }
  }
}
