/** TIMER (datasheet 4.6): a 64-bit count of the watchdog's ticks, and four alarms. Left out: pausing for a debugger. */
import { bit, bits } from '@pico-playground/base';
import { type BlockWithIrq, TIMER_PAUSE, TIMER_TIMERAWH, TIMER_TIMERAWL } from '@pico-playground/devices';
import type { ClockTree } from '../core/clock-tree';
import type { Fabric } from '../core/fabric';
import { Peripheral, type Register } from '../core/peripheral';
import type { Task } from '../core/scheduler';
import { EdgeCounter } from '../core/edge-counter';

const ALARM_COUNT = 4;
const ALARMS = bits(ALARM_COUNT - 1, 0);
const WORD = 0x1_0000_0000;

export class Timer extends Peripheral {
  /** The time is `high`:`low` plus the ticks counted. */
  readonly state = { high: 0, low: 0, latchedHigh: 0, writtenLow: 0 };
  readonly rawHighAddress = this.base + TIMER_TIMERAWH.offset;
  readonly rawLowAddress = this.base + TIMER_TIMERAWL.offset;
  private readonly ticks: EdgeCounter;
  private readonly alarms: { target: Register; task: Task }[] = [];
  private readonly armed: Register;
  private readonly pause: Register;
  private readonly intr: Register;
  private readonly inte: Register;
  private readonly intf: Register;

  constructor(
    fabric: Fabric,
    private readonly description: BlockWithIrq,
    private readonly clocks: ClockTree,
  ) {
    super(fabric, description.name, description.base, 0x44);
    this.ticks = new EdgeCounter(fabric.scheduler);
    this.register('TIMEHW', 0x00, { write: (data) => this.setTime(data, this.state.writtenLow) });
    this.register('TIMELW', 0x04, { write: (data) => (this.state.writtenLow = data) });
    this.register('TIMEHR', 0x08, { read: () => this.state.latchedHigh });
    this.register('TIMELR', 0x0c, {
      read: () => this.low,
      take: () => {
        this.state.latchedHigh = this.high;
        return this.takeLow();
      },
    });
    for (let index = 0; index < ALARM_COUNT; index++) {
      const target = this.register(`ALARM${index}`, 0x10 + 4 * index, {
        writable: -1,
        write: () => {
          this.armed.value |= bit(index);
          this.schedule(index);
        },
      });
      this.alarms.push({ target, task: fabric.scheduler.task(() => this.fire(index)) });
    }
    this.armed = this.register('ARMED', 0x20, {
      write: (data) => {
        this.armed.value &= ~data;
        this.scheduleAll();
      },
    });
    this.register('TIMERAWH', TIMER_TIMERAWH.offset, { read: () => this.high });
    this.register('TIMERAWL', TIMER_TIMERAWL.offset, { read: () => this.low, take: () => this.takeLow() });
    this.register('DBGPAUSE', 0x2c, { reset: 0x7, writable: bits(2, 1) });
    this.pause = this.register('PAUSE', 0x30, {
      writable: TIMER_PAUSE.PAUSE,
      write: () => this.followTick(),
    });
    this.intr = this.register('INTR', 0x34, {
      write: (data) => {
        this.intr.value &= ~data;
        this.updateIrqs();
      },
    });
    this.inte = this.register('INTE', 0x38, { writable: ALARMS, write: () => this.updateIrqs() });
    this.intf = this.register('INTF', 0x3c, { writable: ALARMS, write: () => this.updateIrqs() });
    this.register('INTS', 0x40, { read: () => this.ints });
    clocks.onChange('tick', () => this.followTick());
  }

  override reset(): void {
    super.reset();
    this.state.latchedHigh = this.state.writtenLow = 0;
    this.setTime(0, 0);
    this.followTick();
    this.updateIrqs();
  }

  /** The first cycle in which the time will have moved on. */
  get nextTickCycle(): number {
    return this.fabric.scheduler.cycleAtNs(this.ticks.nsAtCount(this.ticks.count + 1));
  }

  /** Whether reading an address gives the time, and has no effect. */
  tellsTime(address: number): boolean {
    return (address === this.rawHighAddress || address === this.rawLowAddress) && this.ticks.running;
  }

  get low(): number {
    return (this.state.low + this.ticks.count) | 0;
  }

  get high(): number {
    return (this.state.high + Math.floor((this.state.low + this.ticks.count) / WORD)) | 0;
  }

  private get ints(): number {
    return (this.intr.value & this.inte.value) | this.intf.value;
  }

  private takeLow(): number {
    if (this.clocks.hz.tick === 0) {
      this.fabric.warn(
        "TIMER is not counting, because the watchdog's tick is stopped. Call watchdog_start_tick(12).",
      );
    }
    return this.low;
  }

  private setTime(high: number, low: number): void {
    this.fabric.scheduler.sync();
    this.state.high = high;
    this.state.low = low >>> 0;
    this.ticks.restart();
    this.scheduleAll();
  }

  private followTick(): void {
    this.fabric.scheduler.sync();
    this.ticks.setFrequency(this.inReset || this.pause.has(TIMER_PAUSE.PAUSE) ? 0 : this.clocks.hz.tick);
    this.scheduleAll();
  }

  private scheduleAll(): void {
    for (let index = 0; index < ALARM_COUNT; index++) this.schedule(index);
  }

  /** An alarm fires when it equals the low word, so one set in the past waits for the wrap, 72 minutes on. */
  private schedule(index: number): void {
    const { target, task } = this.alarms[index];
    if (this.armed.has(bit(index)))
      task.atNs(this.ticks.nsAtCount(this.ticks.count + ((target.value - this.low) >>> 0)));
    else task.cancel();
  }

  private fire(index: number): void {
    this.armed.value &= ~bit(index);
    this.intr.value |= bit(index);
    this.updateIrqs();
  }

  private updateIrqs(): void {
    const { ints } = this;
    for (let index = 0; index < ALARM_COUNT; index++)
      this.fabric.setIrq(this.description.irq + index, (ints & bit(index)) !== 0);
  }
}
