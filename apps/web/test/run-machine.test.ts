import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createStore } from 'zustand';
import { RunMachine } from '../src/state/run/run-machine';

const drain = () => new Promise((resolve) => setImmediate(resolve));
const program = (name, source) => new Map([[name, source]]);

/** A run machine whose worker, compiler and display each answer only when they are told to. */
function bench(project = program('a.pio', 'first')) {
  const store = createStore(() => ({ state: 'stopped', speed: 1, notices: [], timeNs: 0 }));
  const page = { project, shown: [], refusals: [], calls: [], builds: [], refreshes: [], cancelled: 0 };
  const chip = { source: undefined, isRunning: false, powerUps: 0 };
  const api = {
    load(loaded) {
      const [source] = loaded.values();
      if (source === 'wrong') return { loaded: false, problems: [{ severity: 'error' }] };
      Object.assign(chip, { source, isRunning: false, powerUps: chip.powerUps + 1 });
      return { loaded: true, problems: [] };
    },
    reset: () => Object.assign(chip, { isRunning: false, powerUps: chip.powerUps + 1 }),
    run: (speed) => Object.assign(chip, { isRunning: true, speed }),
    ...Object.fromEntries(
      ['pause', 'halt', 'move'].map((name) => [name, () => void (chip.isRunning = false)]),
    ),
    setBreakpoints() {},
    commandAnalyser() {},
    takeUpdate: () => ({
      frame: { ...chip, analyser: { probe: [] } },
      status: { stop: chip.isRunning ? undefined : {} },
    }),
  };
  const link = {
    call(request) {
      const answer = request(api);
      return new Promise((resolve) => page.calls.push(() => resolve(answer)));
    },
  };
  const builder = {
    build: () => new Promise((resolve) => page.builds.push(resolve)),
    cancel() {
      page.cancelled++;
      for (const resolve of page.builds.splice(0)) resolve(undefined);
    },
  };
  const machine = new RunMachine({
    store,
    worker: { current: link, forNewRun: () => link },
    project: () => page.project,
    breakpoints: () => ({}),
    loadBuilder: async () => builder,
    nextRefresh: () => new Promise((resolve) => page.refreshes.push(resolve)),
    onStart() {},
    onRefused: (problems) => page.refusals.push(problems),
    clearPanels: () => (page.shown = []),
    showUpdate: ({ frame }) => page.shown.push(frame),
  });
  const next = async (queue, value) => {
    queue.shift()?.(value);
    await drain();
  };
  async function settle() {
    await drain();
    for (let refreshes = 0; refreshes < 3; refreshes++) {
      while (page.calls.length > 0) await next(page.calls);
      await next(page.refreshes);
    }
    while (page.calls.length > 0) await next(page.calls);
    return store.getState().state;
  }
  return { machine, page, chip, store, next, settle };
}

test('Run, Pause and Stop take the worker with them', async () => {
  const { machine, chip, settle } = bench();
  for (const [command, state] of [
    ['run', 'running'],
    ['pause', 'paused'],
    ['run', 'running'],
    ['stop', 'stopped'],
    ['resume', 'stopped'],
    ['reset', 'stopped'],
  ]) {
    machine[command]();
    expect([await settle(), chip.isRunning, chip.powerUps]).toEqual([state, state === 'running', 1]);
  }
});

test('Run starts afresh when a paused project has been edited', async () => {
  const { machine, page, chip, settle } = bench();
  void machine.start('paused');
  await settle();
  page.project = program('a.pio', 'second');
  machine.run();
  expect([await settle(), chip.source]).toEqual(['running', 'second']);
});

test('Reset leaves a paused run paused', async () => {
  const { machine, chip, settle } = bench();
  void machine.start('paused');
  await settle();
  machine.reset();
  expect([await settle(), chip.powerUps]).toEqual(['paused', 2]);
});

test('a project with errors is refused once, however often Run is clicked', async () => {
  const { machine, page, settle } = bench(program('a.pio', 'wrong'));
  machine.run();
  machine.run();
  expect([await settle(), page.refusals.length]).toEqual(['stopped', 1]);
});

test('a breakpoint pauses the run', async () => {
  const { machine, chip, settle } = bench();
  machine.run();
  await settle();
  chip.isRunning = false;
  expect(await settle()).toBe('paused');
});

test('a frame from before Pause does not undo it', async () => {
  const { machine, page, store, next, settle } = bench();
  machine.run();
  await settle();
  await next(page.refreshes);
  machine.pause();
  await next(page.calls);
  expect(store.getState().state).toBe('paused');
});

test('Stop cancels a C build, and opening another project lets it finish unused', async () => {
  const { machine, page, chip, next, settle } = bench(program('main.c', 'first'));
  machine.run();
  expect(await settle()).toBe('starting');
  machine.stop();
  expect([await settle(), page.cancelled]).toEqual(['stopped', 1]);

  machine.run();
  await settle();
  machine.close();
  await next(page.builds, {});
  expect([await settle(), page.cancelled, chip.powerUps]).toEqual(['stopped', 1, 0]);
});

test('a crash is news only while something runs', async () => {
  const { machine, settle } = bench();
  expect(machine.crashed()).toBe(false);
  machine.run();
  await settle();
  expect([machine.crashed(), await settle()]).toEqual([true, 'stopped']);
});

test('whatever is pressed and however late the answers come, the page and the worker agree in the end', async () => {
  const commands = ['run', 'pause', 'resume', 'stop', 'reset', 'move', 'close', 'edit', 'editC', 'break'];
  const steps = fc.array(fc.constantFrom(...commands, 'calls', 'calls', 'calls', 'refreshes', 'builds'), {
    maxLength: 40,
    size: 'max',
  });
  const property = fc.asyncProperty(steps, async (names) => {
    const { machine, page, chip, store, next, settle } = bench();
    for (const [index, name] of names.entries()) {
      if (name === 'break') page.project = program('a.pio', 'wrong');
      else if (name.startsWith('edit'))
        page.project = program(name === 'edit' ? 'a.pio' : 'main.c', `${index}`);
      else if (commands.includes(name)) void machine[name]();
      else await next(page[name], {});
      await drain();
      expect(new Set(page.shown.map(({ powerUps }) => powerUps)).size, 'Frames of one power-up').toBeLessThan(
        2,
      );
    }
    while (page.builds.length > 0) await next(page.builds, {});
    const state = await settle();
    expect(state).not.toBe('starting');
    expect(chip.isRunning).toBe(state === 'running');
    if (state !== 'stopped') expect([chip.source]).toEqual([...store.getState().build.project.values()]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
