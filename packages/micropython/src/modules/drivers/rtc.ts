/** `machine.RTC` (datasheet 4.8). */
import { bit, bits, getField, toField } from '@pico-playground/rp2040';
import type { Blocking, Native, Runtime } from '../../native';
import { Block } from './block';
import { spinUntil } from './waiting';

const RTC_BASE = 0x4005c000;
const Register = { CLKDIV_M1: 0x00, SETUP_0: 0x04, SETUP_1: 0x08, CTRL: 0x0c, RTC_1: 0x18, RTC_0: 0x1c };
const CTRL = { ENABLE: bit(0), ACTIVE: bit(1), LOAD: bit(4) };
const DATE = { YEAR: bits(23, 12), MONTH: bits(11, 8), DAY: bits(4, 0) };
const TIME = { DOTW: bits(26, 24), HOUR: bits(20, 16), MIN: bits(13, 8), SEC: bits(5, 0) };
const CROSSING_STEP_NS = 10_000;

type Moment = [year: number, month: number, day: number, hour: number, minute: number, second: number];

function dateOf([year, month, ...rest]: Moment): Date {
  return new Date(Date.UTC(year, month - 1, ...rest));
}

export function rtcNatives(runtime: Runtime): Record<string, Native> {
  const rtc = new Block(runtime, RTC_BASE);
  const until = (active: boolean): Blocking<boolean> =>
    spinUntil(runtime, () => rtc.has(Register.CTRL, CTRL.ACTIVE) === active, CROSSING_STEP_NS);
  const start = (date: Date): void => {
    rtc.write(Register.CLKDIV_M1, Math.round(runtime.chip.clocks.hz.rtc) - 1);
    rtc.write(
      Register.SETUP_0,
      toField(date.getUTCFullYear(), DATE.YEAR) |
        toField(date.getUTCMonth() + 1, DATE.MONTH) |
        toField(date.getUTCDate(), DATE.DAY),
    );
    rtc.write(
      Register.SETUP_1,
      toField(date.getUTCDay(), TIME.DOTW) |
        toField(date.getUTCHours(), TIME.HOUR) |
        toField(date.getUTCMinutes(), TIME.MIN) |
        toField(date.getUTCSeconds(), TIME.SEC),
    );
    rtc.write(Register.CTRL, CTRL.LOAD | CTRL.ENABLE);
  };
  function* read(): Blocking<Moment> {
    if (rtc.has(Register.CTRL, CTRL.ENABLE)) yield* until(true);
    // Reading the time latches the date.
    const time = rtc.read(Register.RTC_0);
    const date = rtc.read(Register.RTC_1);
    const fields = [
      ...Object.values(DATE).map((field) => getField(date, field)),
      ...[TIME.HOUR, TIME.MIN, TIME.SEC].map((field) => getField(time, field)),
    ];
    return fields as Moment;
  }

  return {
    *rtc_get(): Blocking {
      const moment = yield* read();
      const fromMonday = (dateOf(moment).getUTCDay() + 6) % 7;
      return [...moment.slice(0, 3), fromMonday, ...moment.slice(3), 0];
    },
    *rtc_set(moment: Moment): Blocking {
      rtc.write(Register.CTRL, 0);
      yield* until(false);
      start(dateOf(moment));
      yield* until(true);
      runtime.dateUs = dateOf(moment).getTime() * 1e3;
    },
  };
}
