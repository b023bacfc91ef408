import { expect, onTestFinished, test, vi } from 'vitest';
import { load } from '../src/public';
import { errorOf, loadPio, loadWave } from './support';

test('records edges and pulses, however the run is cut up', async () => {
  const [whole, cut] = await Promise.all([loadWave(), loadWave()]);
  const [a, b] = [whole.record(2), cut.record(2, 3)];
  await whole.run('4ms');
  for (let count = 0; count < 4000; count++) await cut.run('1us');
  expect(cut.timeNs).toBe(4e6);
  expect(a.edges().slice(0, 3)).toEqual([
    { timeNs: 0, level: 1 },
    { timeNs: 3000, level: 0 },
    { timeNs: 4000, level: 1 },
  ]);
  expect(a.pulses()[1]).toEqual({ startNs: 3000, widthNs: 1000, level: 0 });
  expect(b.edges(2)).toEqual(a.edges());
  expect(b.edges(3)).toEqual([]);
  expect(a.decode({ type: 'pwm', pin: 2 })).toContainEqual(
    expect.objectContaining({ kind: 'cycles', value: 0.75 }),
  );
  a.stop();
  await whole.run('1ms');
  expect(a.edges()).toHaveLength(2000);
});

test('a recording that is full says so', async () => {
  const pico = await load({ files: { 'a.pio': '.program a\nset pins, 1\nset pins, 0' } });
  const recording = pico.record(0);
  await pico.run('9ms');
  expect((await errorOf(() => recording.edges())).message).toContain('GP0 had 1,000,000 edges by 8 ms');
});

test('stops after the clock cycle of an edge, early or late in a run', async () => {
  const pico = await loadWave();
  await pico.runUntil({ pin: 2, edge: 'falling' });
  expect([pico.timeNs, pico.pin(2).level, pico.pin(2).isOutput]).toEqual([3008, 0, true]);
  await pico.runUntil({ pin: 2 });
  expect(pico.timeNs).toBe(4008);
  await pico.run('100ms');
  await pico.runUntil({ pin: 2, edge: 'rising' });
  expect(pico.timeNs).toBe(100_008_008);
});

test('steps a state machine through pull, a delay and push', async () => {
  const pico = await loadPio('.origin 0\npull\nout x, 8 [1]\nmov isr, ~x\npush');
  const sm = pico.stateMachine(0, 0);
  await sm.step();
  expect(sm.state).toMatchObject({ pc: 0, stalled: true });
  sm.put(0x1234, 5);
  expect(sm.state.txFifo).toEqual([0x1234, 5]);
  await sm.step(2);
  expect(sm.state).toMatchObject({ pc: 2, x: 0x34, osr: 0x12, osrCount: 8, delayCycles: 1, stalled: false });
  await sm.step(3);
  expect(pico.timeNs).toBe(6000);
  expect(sm.take()).toEqual([0xffffffcb]);
  expect(sm.take()).toEqual([]);
  sm.exec('set y, 9');
  expect(sm.state.y).toBe(9);
});

test('no word is lost in either FIFO', async () => {
  const pico = await loadPio('pull\nmov isr, osr\npush', { frequencyHz: 125e6 });
  const words = Array.from({ length: 20_000 }, (_, index) => index * 200_000);
  pico.stateMachine(0, 0).put(...words);
  await pico.run('1ms');
  expect(pico.stateMachine(0, 0).take()).toEqual(words);
});

test('drives a pin and lets it go', async () => {
  const pico = await loadPio('wait 1 gpio 5\nin pins, 1\npush\nwait 0 gpio 5', { inBase: 5 });
  pico.pin(5).drive(1);
  await pico.run('10us');
  expect(pico.stateMachine(0, 0).take()).toEqual([0x80000000]);
  pico.pin(5).release();
  expect(pico.pin(5).level).toBe(0);
});

test('a pin can be high from before the first cycle', async () => {
  const pico = await loadPio('in pins, 1\npush', { inBase: 5 }, { pins: { 5: 1 } });
  await pico.run('2us');
  expect(pico.stateMachine(0, 0).take()).toEqual([0x80000000]);
});

test("decodes a strip's signal, and reads its pixels", async () => {
  const pico = await load('#example=pio-ws2812');
  const recording = pico.record(22);
  await pico.run('1ms');
  // The example feeds 0x00ff0000 and 0x60ff0000, green first.
  const colours = [0xff0000, 0xff6000];
  const pixels = recording.decode({ type: 'ws2812', pin: 22 }).filter(({ kind }) => kind === 'pixel');
  expect(pixels.slice(0, 2).map(({ value }) => value)).toEqual(colours);
  expect(pico.part('strip').get('pixels').slice(0, 2)).toEqual(colours);
});

test('a condition that never holds times out, and the run can go on', async () => {
  const pico = await loadWave();
  const error = await errorOf(() => pico.runUntil({ pin: 3, edge: 'rising' }, { timeout: '2ms' }));
  expect(error.code).toBe('timeout');
  expect(error.message).toContain('Waited 2 ms of simulated time for a rising edge on GP3, which is low.');
  await pico.runUntil(() => pico.timeNs > 2e6, { interval: '7us' });
  expect(pico.timeNs).toBe(2_007_000);
});

test('a signal ends a long run, even under fake timers', async () => {
  const pico = await loadWave();
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error('Enough')));
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  pico.record(2);
  await expect(pico.run('1000h', { signal: controller.signal })).rejects.toThrow('Enough');
});

test('a missing await is refused', async () => {
  const pico = await loadWave();
  const running = pico.run('1us');
  expect(() => pico.send('a')).toThrow('still running');
  await expect(pico.run('1us')).rejects.toThrow('still running');
  await running;
});

test.each([
  [(pico) => pico.run(400), /400 cannot be used as a time. Give a number and a unit/],
  [(pico) => pico.runUntil('a', { timeoutMs: 5 }), /no option "timeoutMs"/],
  [(pico) => pico.runUntil(async () => true), /async/],
  [(pico) => pico.runUntil(true), /runUntil takes text/],
  [(pico) => pico.run('1ms', { signal: new AbortController() }), /must be an AbortSignal/],
  [(pico) => pico.pin(30), /from 0 to 29, not 30/],
  [(pico) => pico.pin(2).drive('high'), /0 or 1/],
  [(pico) => pico.part('led'), /no part 'led'. It has pico, r1, led1 and strip/],
  [(pico) => pico.part('led1').set('pressed', 1), /no control 'pressed'/],
  [(pico) => pico.part('led1').get('lit'), /no reading 'lit'. It has brightness/],
  [(pico) => pico.stateMachine(2, 0), /PIO block must be/],
  [(pico) => pico.stateMachine(1, 3).step(), /PIO1 SM3 is not running/],
  [(pico) => pico.stateMachine(0, 0).put(0.5), /A word must be/],
  [(pico) => pico.stateMachine(0, 0).exec('leap'), /cannot run 'leap'/],
  [(pico) => pico.record(2, 3).edges(), /GP2 and GP3. Say which/],
  [(pico) => pico.record(2).decode({ type: 'uart', pin: 3 }), /has GP2, and not GPIO 3/],
  [(pico) => pico.record(2).decode({ type: 'uart', pin: 2, dataBits: 3 }), /"dataBits" must be .*5 to 9/],
  [(pico) => pico.record(2).decode({ type: 'uart', pin: 2, baudRate: 3 }), /no option "baudRate"/],
])('refuses %s', async (action, message) => {
  const pico = await load('#example=welcome');
  expect(await errorOf(() => action(pico))).toMatchObject({
    code: 'input',
    message: expect.stringMatching(message),
  });
});
