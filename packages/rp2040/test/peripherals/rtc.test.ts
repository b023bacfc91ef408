// Expected values are from the RP2040 datasheet, section 4.8, and dates from JavaScript's Date.
import { expect, test } from 'vitest';
import { Irq } from '../signals';
import { Rig } from './rig';

const SECOND = 1e9;
const CROSSING = 64_000;
const [ENABLE, ACTIVE, LOAD, NOT_LEAP] = [1, 2, 0x10, 0x100];
const [MATCH_ENA, MATCH_ACTIVE, SEC_ENA, MIN_ENA, DAY_ENA] = [1 << 28, 1 << 29, 1 << 28, 1 << 29, 1 << 24];

function words(date: Date) {
  return [
    (date.getUTCFullYear() << 12) | ((date.getUTCMonth() + 1) << 8) | date.getUTCDate(),
    (date.getUTCDay() << 24) |
      (date.getUTCHours() << 16) |
      (date.getUTCMinutes() << 8) |
      date.getUTCSeconds(),
  ];
}

function startAt(iso: string, control = 0) {
  const rig = new Rig();
  const rtc = rig.block('RTC');
  const [SETUP_0, SETUP_1] = words(new Date(`${iso}Z`));
  rtc.writeAll({ CLKDIV_M1: 46874, SETUP_0, SETUP_1, CTRL: LOAD });
  rtc.write('CTRL', ENABLE | control);
  expect(rtc.read('CTRL') & ACTIVE).toBe(0);
  rig.run(CROSSING);
  expect(rtc.read('CTRL')).toBe(ENABLE | ACTIVE | control);
  return { rig, rtc, now: () => [rtc.read('RTC_0'), rtc.read('RTC_1')].reverse() };
}

test.each([
  ['2024-02-28', 0],
  ['2024-02-29', 0],
  ['2023-02-28', 0],
  ['2100-02-28', NOT_LEAP],
  ['2025-04-30', 0],
  ['2025-08-30', 0],
  ['1999-12-31', 0],
])('the hour and a minute after %s', (day, control) => {
  const { rig, now } = startAt(`${day}T23:59:58`, control);
  rig.run(3660 * SECOND);
  expect(now()).toEqual(words(new Date(Date.parse(`${day}T23:59:58Z`) + 3660_000)));
});

test('reading RTC_0 latches the date', () => {
  const { rig, rtc } = startAt('2025-01-01T23:59:59');
  rtc.read('RTC_0');
  rig.run(SECOND);
  expect(rtc.read('RTC_1') & 0x1f).toBe(1);
});

test('it keeps the time of clk_rtc', () => {
  const { rig, rtc } = startAt('2025-01-01T00:00:00');
  rig.clocks.set('rtc', 0);
  rig.run(10 * SECOND);
  rig.clocks.set('rtc', 2 * 46875);
  rig.run(10 * SECOND);
  expect(rtc.read('RTC_0') & 0x3f).toBe(20);
});

test.each([
  ['a second', 0, SEC_ENA | 5, [15, 75, 135]],
  ['a minute and a second', 0, MIN_ENA | SEC_ENA | (1 << 8) | 5, [75]],
  ['another day', DAY_ENA | 1, SEC_ENA | 5, []],
])('an alarm on %s rings once a match, when re-armed as the SDK does', (_, date, time, expected) => {
  const { rig, rtc } = startAt('2025-01-01T23:59:50');
  const arm = (on: boolean) => {
    rtc.write('IRQ_SETUP_0', date | (on ? MATCH_ENA : 0));
    rig.run(CROSSING);
    expect([rtc.read('IRQ_SETUP_0') & MATCH_ACTIVE, rig.irqs.size]).toEqual([on ? MATCH_ACTIVE : 0, 0]);
  };
  rtc.writeAll({ INTE: 1, IRQ_SETUP_1: time });
  arm(true);
  const rang = [];
  for (let second = 1; second < 150; second++) {
    rig.run(SECOND);
    if (!rig.irqs.has(Irq.RTC)) continue;
    rang.push(second);
    arm(false);
    arm(true);
  }
  expect(rang).toEqual(expected);
});
