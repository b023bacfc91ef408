/** The natives of `time`. As on a board, the date is the RTC's. */
import { bit, bits, getField, toField } from '@pico-playground/rp2040';
import type { Blocking, Native } from '../native';
import type { Python } from '../python';

export const TICKS_PERIOD = 2 ** 30;

const RTC_BASE = 0x4005c000;
const RTC = {
  CLKDIV_M1: RTC_BASE,
  SETUP_0: RTC_BASE + 0x04,
  SETUP_1: RTC_BASE + 0x08,
  CTRL: RTC_BASE + 0x0c,
  RTC_1: RTC_BASE + 0x18,
  RTC_0: RTC_BASE + 0x1c,
};
const CTRL = { LOAD: bit(4), RTC_ENABLE: bit(0) };
const DATE = { YEAR: bits(23, 12), MONTH: bits(11, 8), DAY: bits(4, 0) };
const TIME = { DOTW: bits(26, 24), HOUR: bits(20, 16), MIN: bits(13, 8), SEC: bits(5, 0) };
const CLK_RTC_HZ = 46875;
const FIRST_YEAR = 2021;
const FRIDAY = 4;

export function timeNatives(python: Python, chipIsFresh: boolean): Record<string, Native> {
  const { scheduler } = python.chip;
  if (chipIsFresh) {
    python.write(RTC.CLKDIV_M1, CLK_RTC_HZ - 1);
    python.write(RTC.SETUP_0, toField(FIRST_YEAR, DATE.YEAR) | toField(1, DATE.MONTH) | toField(1, DATE.DAY));
    python.write(RTC.SETUP_1, toField(FRIDAY, TIME.DOTW));
    python.write(RTC.CTRL, CTRL.LOAD);
    python.write(RTC.CTRL, CTRL.RTC_ENABLE);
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
      const time = python.read(RTC.RTC_0);
      const date = python.read(RTC.RTC_1);
      const [year, month, day] = [DATE.YEAR, DATE.MONTH, DATE.DAY].map((field) => getField(date, field));
      const clock = [TIME.HOUR, TIME.MIN, TIME.SEC].map((field) => getField(time, field));
      return Date.UTC(year, month - 1, day, ...clock) / 1000;
    },
  };
}
