import { expect, test, vi } from 'vitest';
import { prepareFiles } from '../../../packages/simulator/test/run';
import { Driver } from '../src/platform/workers/driver';

const MS = 1e6;

/** The wall clock gains a millisecond at each look, so any long job needs many turns. */
async function driven() {
  let ms = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => ms++);
  const { program } = await prepareFiles({ 'a.pio': '.program p\nset pins, 1 [31]\nset pins, 0 [31]\n' });
  let turn;
  const driver = new Driver(program, { start: (next) => (turn = next), stop: () => (turn = undefined) });
  const settle = () => {
    while (turn) turn();
    return driver.takeUpdate();
  };
  void driver.move({ type: 'run-to', timeNs: 10 * MS });
  settle();
  return { driver, settle };
}

test('Pause gives up a search, and leaves the run where it was', async () => {
  const { driver, settle } = await driven();
  driver.setBreakpoints({ edges: [{ pin: 9, on: 'rising' }] });
  const search = driver.move({ type: 'run-back' });
  expect(driver.takeUpdate()).toBeUndefined();
  driver.pause();
  await search;
  expect(settle()).toMatchObject({ status: { timeNs: 10 * MS }, frame: { rewound: false } });
});

test('an input waits for the move before it, and only the last of several seeks is finished', async () => {
  const { driver, settle } = await driven();
  for (const timeNs of [9 * MS, 1 * MS, 7 * MS]) void driver.move({ type: 'seek', timeNs });
  const refusal = driver.input({ type: 'force', pin: 9, drive: 'high' });
  expect(settle().status).toMatchObject({ timeNs: 7 * MS, endNs: 7 * MS, forcedHigh: 1 << 9 });
  expect(await refusal).toBeUndefined();
});

test('a run stops by itself at a breakpoint', async () => {
  const { driver, settle } = await driven();
  driver.setBreakpoints({ edges: [{ pin: 0, on: 'falling' }] });
  driver.run(1);
  expect(settle().status.stop).toEqual({ reason: 'edge', pin: 0, rising: false });
});
