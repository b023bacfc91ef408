import type { Scheduler } from './scheduler';

/** `tick` is the watchdog's tick generator, which paces the timer, the watchdog and SysTick's reference. */
export type ClockName = 'sys' | 'ref' | 'peri' | 'usb' | 'adc' | 'rtc' | 'tick';

/** The present frequency of each clock; 0 when it is stopped. The clock generators set them, and the rest listen. */
export class ClockTree {
  readonly hz: Record<ClockName, number>;
  private readonly listeners: { clock: ClockName; changed: (previousHz: number) => void }[] = [];

  /** `startHz` is that of the oscillator that the chip starts on. */
  constructor(
    private readonly scheduler: Scheduler,
    startHz: number,
  ) {
    this.hz = { sys: startHz, ref: startHz, peri: 0, usb: 0, adc: 0, rtc: 0, tick: 0 };
  }

  set(clock: ClockName, hz: number): void {
    const previousHz = this.hz[clock];
    if (hz === previousHz) return;
    this.scheduler.sync();
    this.hz[clock] = hz;
    if (clock === 'sys') this.scheduler.setFrequency(hz);
    for (const listener of this.listeners) if (listener.clock === clock) listener.changed(previousHz);
  }

  onChange(clock: ClockName, changed: (previousHz: number) => void): void {
    this.listeners.push({ clock, changed });
  }
}
