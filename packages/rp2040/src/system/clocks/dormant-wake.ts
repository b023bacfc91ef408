/** What ends the DORMANT state (datasheet 2.11.3): a GPIO event or the RTC's alarm. */
import {
  ALL_PINS,
  type ClockTree,
  type Fabric,
  type Gpio,
  type Task,
  type Watch,
} from '@pico-playground/emulator';
import { findBlock, type ChipControl } from '../chip-control';

/** The RTC's alarm has a resolution of a second, so its line is sampled, and only while dormant with clk_rtc running. */
const RTC_SAMPLE_NS = 1e6;

export class DormantWake {
  private readonly pins: Watch;
  private readonly sample: Task;

  constructor(
    private readonly fabric: Fabric,
    private readonly clocks: ClockTree,
    gpio: Gpio,
    private readonly control: ChipControl,
    private readonly wake: () => void,
  ) {
    const { scheduler } = fabric;
    this.sample = scheduler.task(() => this.check());
    this.pins = gpio.watchInputs(0, () => this.sample.atNs(scheduler.nowNs));
  }

  listen(): void {
    if (!this.anySet('IO_BANK0', 'DORMANT_WAKE_INT') && !this.anySet('RTC', 'INT')) {
      this.fabric.warn(
        'An oscillator went dormant with nothing set to wake it. Call gpio_set_dormant_irq_enabled() first.',
      );
    }
    this.pins.setMask(ALL_PINS);
    this.sample.atNs(this.fabric.scheduler.nowNs);
  }

  cancel(): void {
    this.pins.setMask(0);
    this.sample.cancel();
  }

  private check(): void {
    if (this.anySet('IO_BANK0', 'DORMANT_WAKE_INTS') || this.anySet('RTC', 'INTS')) {
      this.cancel();
      this.wake();
    } else if (this.clocks.hz.rtc > 0) {
      this.sample.atNs(this.fabric.scheduler.nowNs + RTC_SAMPLE_NS);
    }
  }

  private anySet(blockName: string, prefix: string): boolean {
    const block = findBlock(this.control, blockName);
    return (
      block?.registers.some((each) => each?.name.startsWith(prefix) && block.read(each.offset) !== 0) ?? false
    );
  }
}
