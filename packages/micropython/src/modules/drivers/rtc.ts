/** `machine.RTC` (datasheet 4.8). */
import { getField, toField } from '@pico-playground/base';
import {
  RTC_CLKDIV_M1,
  RTC_CTRL as CTRL,
  RTC_RTC_0,
  RTC_RTC_1,
  RTC_SETUP_0 as DATE,
  RTC_SETUP_1 as TIME,
} from '@pico-playground/devices';
import type { Blocking, Native, Runtime } from '../../native';
import { Block } from './block';
import { spinUntil } from './waiting';

const CROSSING_STEP_NS = 10_000;

type Moment = [year: number, month: number, day: number, hour: number, minute: number, second: number];

function dateOf([year, month, ...rest]: Moment): Date {
  return new Date(Date.UTC(year, month - 1, ...rest));
}

export function rtcNatives(runtime: Runtime): Record<string, Native> {
  const rtc = new Block(runtime, runtime.chip.description.rtc.base);
  const until = (active: boolean): Blocking<boolean> =>
    spinUntil(runtime, () => rtc.has(CTRL.offset, CTRL.RTC_ACTIVE) === active, CROSSING_STEP_NS);
  const start = (date: Date): void => {
    rtc.write(RTC_CLKDIV_M1.offset, Math.round(runtime.chip.clocks.hz.rtc) - 1);
    rtc.write(
      DATE.offset,
      toField(date.getUTCFullYear(), DATE.YEAR) |
        toField(date.getUTCMonth() + 1, DATE.MONTH) |
        toField(date.getUTCDate(), DATE.DAY),
    );
    rtc.write(
      TIME.offset,
      toField(date.getUTCDay(), TIME.DOTW) |
        toField(date.getUTCHours(), TIME.HOUR) |
        toField(date.getUTCMinutes(), TIME.MIN) |
        toField(date.getUTCSeconds(), TIME.SEC),
    );
    rtc.write(CTRL.offset, CTRL.LOAD | CTRL.RTC_ENABLE);
  };
  function* read(): Blocking<Moment> {
    if (rtc.has(CTRL.offset, CTRL.RTC_ENABLE)) yield* until(true);
    // Reading the time latches the date.
    const time = rtc.read(RTC_RTC_0.offset);
    const date = rtc.read(RTC_RTC_1.offset);
    const fields = [
      ...[DATE.YEAR, DATE.MONTH, DATE.DAY].map((field) => getField(date, field)),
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
      rtc.write(CTRL.offset, 0);
      yield* until(false);
      start(dateOf(moment));
      yield* until(true);
      runtime.dateUs = dateOf(moment).getTime() * 1e3;
    },
  };
}
