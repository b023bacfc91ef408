/** The natives of `time`. As on a board, the date is the RTC's. */
import { getField, toField } from '@pico-playground/base';
import {
  RTC_CLKDIV_M1,
  RTC_CTRL as CTRL,
  RTC_RTC_0,
  RTC_RTC_1,
  RTC_SETUP_0 as DATE,
  RTC_SETUP_1 as TIME,
} from '@pico-playground/devices';
import type { Blocking, Native } from '../native';
import type { Python } from '../python';
import { Block } from '../modules/drivers/block';

export const TICKS_PERIOD = 2 ** 30;

const CLK_RTC_HZ = 46875;
const FIRST_YEAR = 2021;
const FRIDAY = 4;

export function timeNatives(python: Python, chipIsFresh: boolean): Record<string, Native> {
  const { scheduler, description } = python.chip;
  const rtc = new Block(python, description.rtc.base);
  if (chipIsFresh) {
    rtc.write(RTC_CLKDIV_M1.offset, CLK_RTC_HZ - 1);
    rtc.write(DATE.offset, toField(FIRST_YEAR, DATE.YEAR) | toField(1, DATE.MONTH) | toField(1, DATE.DAY));
    rtc.write(TIME.offset, toField(FRIDAY, TIME.DOTW));
    rtc.write(CTRL.offset, CTRL.LOAD);
    rtc.write(CTRL.offset, CTRL.RTC_ENABLE);
    python.dateUs = Date.UTC(FIRST_YEAR, 0) * 1e3;
  }
  return {
    ticks_ms: () => Math.floor(python.uptimeNs / 1e6) % TICKS_PERIOD,
    ticks_us: () => Math.floor(python.uptimeNs / 1e3) % TICKS_PERIOD,
    *sleep_us(us: number): Blocking {
      yield { untilNs: scheduler.nowNs + us * 1e3 };
    },
    /** Until anything happens, or for at most this long. */
    *doze_us(us: number): Blocking {
      yield { untilNs: scheduler.nowNs + us * 1e3, light: true };
    },
    date_us: () => python.dateUs,
    rtc_seconds() {
      const time = rtc.read(RTC_RTC_0.offset);
      const date = rtc.read(RTC_RTC_1.offset);
      const [year, month, day] = [DATE.YEAR, DATE.MONTH, DATE.DAY].map((field) => getField(date, field));
      const clock = [TIME.HOUR, TIME.MIN, TIME.SEC].map((field) => getField(time, field));
      return Date.UTC(year, month - 1, day, ...clock) / 1000;
    },
  };
}
