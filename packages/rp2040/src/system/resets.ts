/**
 * RESETS (datasheet 2.14): holds the peripherals in reset.
 * Left out: a block leaves reset at once, even if its own clock is not running.
 */
import { bits, type Fabric, Peripheral, type Register } from '@pico-playground/emulator';
import { findBlock, type ChipControl } from './chip-control';

/** By bit number. JTAG has no registers, and the SVD calls USBCTRL's block USB. */
// prettier-ignore
const BLOCKS = [
  'ADC', 'BUSCTRL', 'DMA', 'I2C0', 'I2C1', 'IO_BANK0', 'IO_QSPI', 'JTAG', 'PADS_BANK0', 'PADS_QSPI', 'PIO0', 'PIO1',
  'PLL_SYS', 'PLL_USB', 'PWM', 'RTC', 'SPI0', 'SPI1', 'SYSCFG', 'SYSINFO', 'TBMAN', 'TIMER', 'UART0', 'UART1', 'USB',
];
const ALL = bits(BLOCKS.length - 1, 0);

export class Resets extends Peripheral {
  private readonly held: Register;
  private readonly wdsel: Register;

  constructor(
    fabric: Fabric,
    private readonly control: ChipControl,
  ) {
    super(fabric, 'RESETS', 0x4000c000, 0x0c);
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
    BLOCKS.forEach((name, index) => {
      const block = (changed >>> index) & 1 ? findBlock(this.control, name) : undefined;
      if (!block) return;
      block.inReset = this.held.has(1 << index);
      block.reset();
    });
  }
}
