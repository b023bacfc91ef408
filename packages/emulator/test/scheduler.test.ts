import { expect, test } from 'vitest';
import { Priority, Scheduler } from '../src';

// At 100 MHz, 45 ns falls in cycle 5.
const HZ = 100e6;

test('a task set in nanoseconds goes before the rest of its cycle, whatever its priority', () => {
  const scheduler = new Scheduler(HZ);
  const order = [];
  const core = scheduler.task(() => {
    do order.push(scheduler.cycle);
    while (++scheduler.cycle < scheduler.horizon);
    core.at(scheduler.cycle);
  }, Priority.CORE0);
  scheduler.task(() => order.push('timed'), Priority.PIO).atNs(45);
  core.at(3);
  scheduler.runUntilNs(70);
  expect(order).toEqual([3, 4, 'timed', 5, 6]);
});

test('while a task set in nanoseconds runs, the others have yet to take their turns in that cycle', () => {
  const scheduler = new Scheduler(HZ);
  const core = scheduler.task(() => {}, Priority.CORE0);
  const turns = [];
  const task = scheduler.task(() => turns.push(scheduler.nextTurn(core)), Priority.PIO);
  task.atNs(45);
  scheduler.runUntilNs(70);
  task.at(8);
  scheduler.runUntilNs(100);
  expect(turns).toEqual([5, 9]);
});
