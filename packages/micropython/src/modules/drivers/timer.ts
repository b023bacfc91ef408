/** `machine.Timer`. As in the firmware, these are software timers, and leave the hardware alarms alone. */
import type { Native, Runtime } from '../../native';
import { osError } from './values';
import { nowNs } from './waiting';

const MAX_TIMERS = 16;
/** Slots are used in turn, so that one is not taken again while its last callback is still in the queue. */
const SLOT_COUNT = 2 * MAX_TIMERS;

interface Schedule {
  periodNs: number;
  periodic: boolean;
  handled: boolean;
  hard: boolean;
}

class Slot {
  private readonly alarm: ReturnType<Runtime['alarm']>;
  private running: (Schedule & { dueNs: number }) | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly key: string,
  ) {
    this.alarm = runtime.alarm(() => this.fire());
  }

  get busy(): boolean {
    return this.running !== undefined;
  }

  start(schedule: Schedule): void {
    this.running = { ...schedule, dueNs: nowNs(this.runtime) + schedule.periodNs };
    this.alarm.atNs(this.running.dueNs);
  }

  stop(): void {
    this.running = undefined;
    this.alarm.atNs(Infinity);
  }

  private fire(): void {
    const { running } = this;
    if (!running) return;
    if (running.handled) this.runtime.schedule(this.key, running.hard);
    if (running.periodic) this.alarm.atNs((running.dueNs += running.periodNs));
    else this.running = undefined;
  }
}

export function timerNatives(runtime: Runtime): Record<string, Native> {
  const slots = Array.from({ length: SLOT_COUNT }, (_, index) => new Slot(runtime, `timer${index}`));
  let latest = -1;
  return {
    /** Gives the slot. */
    timer_start(periodUs: number, periodic: boolean, handled: boolean, hard: boolean): number {
      if (slots.filter(({ busy }) => busy).length >= MAX_TIMERS) throw osError('ENOMEM');
      do latest = (latest + 1) % SLOT_COUNT;
      while (slots[latest].busy);
      slots[latest].start({ periodNs: periodUs * 1e3, periodic, handled, hard });
      return latest;
    },
    timer_stop: (slot: number) => slots[slot].stop(),
  };
}
