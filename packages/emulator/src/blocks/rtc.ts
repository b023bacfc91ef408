/**
 * The real-time clock (datasheet 4.8). The alarm is compared as each second begins, so it rings once in a second that
 * matches, however often it is turned off and on again.
 *
 * Left out: the further cycle or two of clk_rtc before a new time can be read.
 */
import { bits, getField, toField, withBits } from '@pico-playground/base';
import {
  type BlockWithIrq,
  RTC_CTRL as CTRL,
  RTC_INTR,
  RTC_IRQ_SETUP_0 as IRQ_SETUP_0,
  RTC_IRQ_SETUP_1 as IRQ_SETUP_1,
  RTC_SETUP_0 as DATE,
  RTC_SETUP_1 as TIME,
} from '@pico-playground/devices';
import type { ClockTree } from '../core/clock-tree';
import type { Fabric } from '../core/fabric';
import { Peripheral, type Register } from '../core/peripheral';
import { Countdown } from './countdown';

/** IRQ_SETUP_0 and RTC_1 hold a date as SETUP_0 does, and IRQ_SETUP_1 and RTC_0 a time as SETUP_1 does. */
const DATE_FIELDS = DATE.YEAR | DATE.MONTH | DATE.DAY;
const TIME_FIELDS = TIME.DOTW | TIME.HOUR | TIME.MIN | TIME.SEC;

const DATE_MATCHES = [
  [IRQ_SETUP_0.YEAR_ENA, DATE.YEAR],
  [IRQ_SETUP_0.MONTH_ENA, DATE.MONTH],
  [IRQ_SETUP_0.DAY_ENA, DATE.DAY],
];
const TIME_MATCHES = [
  [IRQ_SETUP_1.DOTW_ENA, TIME.DOTW],
  [IRQ_SETUP_1.HOUR_ENA, TIME.HOUR],
  [IRQ_SETUP_1.MIN_ENA, TIME.MIN],
  [IRQ_SETUP_1.SEC_ENA, TIME.SEC],
];

/** The cycles of clk_rtc that a control bit takes to reach its clock domain. */
const CROSSING_CYCLES = 2;
const LAST_YEAR = 4095;
const FEBRUARY = 2;
const SHORT_MONTHS = [4, 6, 9, 11];

export class Rtc extends Peripheral {
  readonly state = { date: 0, time: 0 };

  private readonly clkdivM1: Register;
  private readonly setupDate: Register;
  private readonly setupTime: Register;
  private readonly ctrl: Register;
  private readonly alarmDate: Register;
  private readonly alarmTime: Register;
  private readonly intr: Register;
  private readonly inte: Register;
  private readonly intf: Register;
  private readonly second: Countdown;
  private readonly crossing: Countdown;

  constructor(
    fabric: Fabric,
    private readonly description: BlockWithIrq,
    clocks: ClockTree,
  ) {
    super(fabric, description.name, description.base, 0x30);
    const update = (): void => this.updateIrq();

    this.clkdivM1 = this.register('CLKDIV_M1', 0x00, { writable: bits(15, 0) });
    this.setupDate = this.register('SETUP_0', 0x04, { writable: DATE_FIELDS });
    this.setupTime = this.register('SETUP_1', 0x08, { writable: TIME_FIELDS });
    this.ctrl = this.register('CTRL', 0x0c, {
      writable: CTRL.FORCE_NOTLEAPYEAR | CTRL.RTC_ENABLE,
      write: (data) => {
        this.ctrl.value |= data & CTRL.LOAD;
        this.cross();
      },
    });
    this.alarmDate = this.register('IRQ_SETUP_0', 0x10, {
      writable: DATE_MATCHES.reduce<number>(
        (mask, [enable, field]) => mask | enable | field,
        IRQ_SETUP_0.MATCH_ENA,
      ),
      write: () => this.cross(),
    });
    this.alarmTime = this.register('IRQ_SETUP_1', 0x14, {
      writable: TIME_MATCHES.reduce((mask, [enable, field]) => mask | enable | field, 0),
    });
    const latchedDate = this.register('RTC_1', 0x18);
    this.register('RTC_0', 0x1c, {
      read: () => this.state.time,
      take: () => {
        latchedDate.value = this.state.date;
        return this.state.time;
      },
    });
    this.intr = this.register('INTR', 0x20);
    this.inte = this.register('INTE', 0x24, { writable: RTC_INTR.RTC, write: update });
    this.intf = this.register('INTF', 0x28, { writable: RTC_INTR.RTC, write: update });
    this.register('INTS', 0x2c, { read: () => this.ints });

    this.second = new Countdown(fabric.scheduler, () => this.tick()).follow(clocks, 'rtc');
    this.crossing = new Countdown(fabric.scheduler, () => this.takeControl()).follow(clocks, 'rtc');
  }

  override reset(): void {
    super.reset();
    this.state.date = this.state.time = 0;
    this.second.cancel();
    this.crossing.cancel();
    this.updateIrq();
  }

  private get ints(): number {
    return (this.intr.value & this.inte.value) | this.intf.value;
  }

  /** Every fourth year is a leap year, unless firmware says otherwise (4.8.2). */
  private get daysInMonth(): number {
    const month = getField(this.state.date, DATE.MONTH);
    if (month !== FEBRUARY) return SHORT_MONTHS.includes(month) ? 30 : 31;
    return getField(this.state.date, DATE.YEAR) % 4 === 0 && !this.ctrl.has(CTRL.FORCE_NOTLEAPYEAR) ? 29 : 28;
  }

  private cross(): void {
    if (!this.crossing.running) this.crossing.start(CROSSING_CYCLES);
  }

  private takeControl(): void {
    const { ctrl, alarmDate, second, state } = this;
    const enabled = ctrl.has(CTRL.RTC_ENABLE);
    if (ctrl.has(CTRL.LOAD)) {
      state.date = this.setupDate.value;
      state.time = this.setupTime.value;
    }
    if (!enabled) second.cancel();
    else if (!second.running) second.start(this.clkdivM1.value + 1);
    ctrl.value = withBits(ctrl.value & ~CTRL.LOAD, CTRL.RTC_ACTIVE, enabled);
    const matching = alarmDate.has(IRQ_SETUP_0.MATCH_ENA);
    alarmDate.value = withBits(alarmDate.value, IRQ_SETUP_0.MATCH_ACTIVE, matching);
    if (!matching) this.intr.value = 0;
    this.updateIrq();
  }

  private tick(): void {
    const { state, alarmDate, alarmTime } = this;
    this.second.start(this.clkdivM1.value + 1);
    const newDay =
      this.step('time', TIME.SEC, 0, 59) &&
      this.step('time', TIME.MIN, 0, 59) &&
      this.step('time', TIME.HOUR, 0, 23);
    if (newDay) {
      this.step('time', TIME.DOTW, 0, 6);
      const newYear =
        this.step('date', DATE.DAY, 1, this.daysInMonth) && this.step('date', DATE.MONTH, 1, 12);
      if (newYear) this.step('date', DATE.YEAR, 0, LAST_YEAR);
    }
    const ringing =
      alarmDate.has(IRQ_SETUP_0.MATCH_ACTIVE) &&
      matches(alarmDate.value, state.date, DATE_MATCHES) &&
      matches(alarmTime.value, state.time, TIME_MATCHES);
    this.intr.value = ringing ? RTC_INTR.RTC : 0;
    this.updateIrq();
  }

  /** Adds one to a field, and returns whether it carried. */
  private step(word: 'date' | 'time', field: number, first: number, last: number): boolean {
    const value = getField(this.state[word], field);
    this.state[word] = (this.state[word] & ~field) | toField(value >= last ? first : value + 1, field);
    return value >= last;
  }

  private updateIrq(): void {
    this.fabric.setIrq(this.description.irq, this.ints !== 0);
  }
}

function matches(alarm: number, now: number, fields: number[][]): boolean {
  return fields.every(([enable, field]) => !(alarm & enable) || !((alarm ^ now) & field));
}
