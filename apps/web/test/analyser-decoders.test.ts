import { type AnalyserFrame, Decoder, tracesToCsv } from '@pico-playground/analyser';
import type { DecoderSettings } from '@pico-playground/project';
import { expect, test, vi } from 'vitest';
import { i2c, Signal, uart, uartText } from '../../../packages/analyser/test/signals';
import { Decoding, ResultLane } from '../src/features/analyser/decoders/decoding';
import { readPins } from '../src/features/analyser/decoders/fields';
import { offersFor } from '../src/features/analyser/decoders/offers';
import { followResults, type Page } from '../src/features/analyser/decoders/pager';
import { findResults, FIRST, LAST, resultsToCsv } from '../src/features/analyser/decoders/results';
import { Display } from '../src/features/analyser/display';
import type { Pick } from '../src/state/view/analyser-link';
import { readOut } from '../src/features/analyser/readout';
import { timeColumn } from '../src/features/analyser/units';

const UART = { type: 'uart', pin: 0, baud: 1e6 } as const;
const settings = { sampleRateHz: 1e6, depth: 32, repeat: true };

function laneOf(decoderSettings: DecoderSettings, signal: Signal) {
  const decoder = new Decoder(decoderSettings);
  decoder.follow(signal.exact(2));
  decoder.advance();
  return new ResultLane('', decoder, 0);
}

function found(lanes: ResultLane[], query: string, anchor = FIRST, errorsOnly = false) {
  return [...findResults(lanes, { query, errorsOnly }, anchor)].flatMap(
    (result) => result?.annotation.value ?? [],
  );
}

/** GP0, low at first. */
function probeFrame(timeNs: number, edgesNs: number[]): AnalyserFrame {
  const probe = [
    { pin: 0, restart: { timeNs: 0, level: 0 }, dropped: 0, edgesNs: Float64Array.from(edgesNs) },
  ];
  return { timeNs, probe, status: { state: 'done' }, captures: [] };
}

test('zoomed out, results merge into text, and one error among thousands still shows', () => {
  const signal = uartText(1e6, 'Hello '.repeat(500));
  const errorNs = signal.timeNs;
  uart(signal, 1e6, 0x55, 8, [0]).hold(2000);
  for (let count = 0; count < 3000; count++) uart(signal, 1e6, 0x41);
  const nsPerPixel = signal.timeNs / 600;
  const spans = laneOf(UART, signal).spans({ fromNs: 0, toNs: signal.timeNs, nsPerPixel });
  expect(spans.map(({ tone }) => tone)).toEqual(['plain', 'plain', 'error']);
  expect(spans[0].labels[0]).toMatch(/^Hello Hello .*…$/);
  expect(Math.abs(spans[2].startNs - errorNs)).toBeLessThanOrEqual(2 * nsPerPixel);
  expect(spans[2].labels[0]).toBe('framing error');
});

test('the table finds text that was sent, runs of hex, words of a label, and errors', () => {
  const text = laneOf(UART, uartText(1e6, 'one Two two'));
  const bus = laneOf({ type: 'i2c', scl: 0, sda: 1 }, i2c('S 78 A 00 A AE A P S 4E N P'));
  expect(found([text, bus], 'two')).toEqual([0x54, 0x74]);
  expect(found([text, bus], '3c 0x00 AE')).toEqual([0x3c]);
  expect(found([text, bus], 'address')).toEqual([0x3c, 0x27]);
  expect(found([text, bus], '', FIRST, true)).toEqual([1]);
  expect(found([text, bus], '', LAST)).toEqual(found([text, bus], '').reverse());
  const timeNs = text.row.at(2).startNs;
  expect(found([text], '', { timeNs, direction: -1 })).toEqual([0x6e, 0x6f]);
  expect(found([text], '', { timeNs, direction: 1 })[0]).toBe(0x20);
});

test("a byte is found inside a pixel, a number is matched whole, and a lane's name is not searched", () => {
  const signal = new Signal(0).hold(60_000);
  // Green, red and blue, highest bit first.
  for (const grb of [0x341256, 0x000003])
    for (let bit = 23; bit >= 0; bit--) {
      const highNs = (grb >> bit) & 1 ? 800 : 400;
      signal.hold(highNs, { 0: 1 }).hold(1250 - highNs, { 0: 0 });
    }
  const pixels = laneOf({ type: 'ws2812', pin: 0, name: 'strip' }, signal.hold(60_000));
  for (const query of ['0x34', '34', '0x12 0x34', '0x123456', '#123456', '56 00 00 03'])
    expect(found([pixels], query), query).toEqual([0x123456]);
  expect(found([pixels], '0x3')).toEqual([3]);
  expect(found([pixels], 'strip')).toEqual([]);
  const text = laneOf(UART, uartText(1e6, 'Jax4'));
  expect(['a', 'x', '0x4', 'uart'].map((query) => found([text], query))).toEqual([[0x61], [0x78], [], []]);
});

test('in a repeating capture the table keeps up, a row holds its own capture, and all times count from the trigger', () => {
  vi.useFakeTimers();
  const display = new Display();
  const decoding = new Decoding(display);
  let page!: Page;
  const everything = { query: '', errorsOnly: false };
  const stops = [
    decoding.run([{ type: 'pwm', pin: 0 }]),
    followResults(display, decoding, everything, undefined, (shown) => (page = shown)),
  ];
  display.setRunState('running');
  const capture = (id: number) => {
    const packing = { bitsPerSample: 1, samplesPerWord: 32, shift: 'right', keptBits: -1 } as const;
    const source = { by: 'analyser' } as const;
    const info = {
      id,
      source,
      pins: [0],
      packing,
      sampleRateHz: 1e6,
      depth: 32,
      startNs: id * 1e8,
      triggerSample: 2,
    };
    display.addFrame({
      ...probeFrame(id * 1e8 + 1e6, []),
      captures: [{ info, words: Uint32Array.of(0xf0f0f0f0) }],
    });
  };
  capture(1);
  const {
    scene,
    results: [row],
  } = page;
  capture(2);
  expect(page.results[0].annotation.startNs).toBe(2e8 + 4000);

  display.hold(scene);
  display.reveal({ fromNs: row.annotation.startNs, toNs: row.endNs });
  capture(3);
  expect([display.view, display.scene, page.scene]).toEqual(['capture', scene, scene]);

  display.setCursor(0, display.nearestEdge(scene!.traces, 0)!);
  expect(readOut(display, settings).cursors).toBe('A 2 µs');
  expect([...resultsToCsv(decoding.lanes, everything, scene!.zeroNs)][1]).toMatch(/^2000,/);
  expect([...tracesToCsv(scene!.traces, [], scene!.zeroNs)].join('')).toContain('\n-2000,0\r\n2000,1\r\n');

  stops.push(display.slowCaptures(400));
  display.setHeld(false);
  capture(4);
  expect(page.scene?.capture?.info.id).toBe(3);
  vi.advanceTimersByTime(400);
  capture(5);
  expect([page.scene?.capture?.info.id, display.scene]).toEqual([5, page.scene]);
  for (const stop of stops) stop();
  vi.useRealTimers();
});

test('on the probe, a cursor gives simulated time, as the table does', () => {
  const display = new Display();
  display.setView('probe');
  display.addFrame(probeFrame(2e9, [1_500_000_008]));
  display.stepCursor(0, 1);
  expect(readOut(display, settings).cursors).toBe('A 1.500000008 s');
  expect([-40, 1250, 0].map(timeColumn([-40, 1250, 0]))).toEqual(['−0.04 µs', '1.25 µs', '0.00 µs']);
});

test("a decoder's name stays text in the results' CSV", () => {
  const lane = laneOf({ ...UART, name: '=1+1' }, uartText(1e6, '"'));
  expect([...resultsToCsv([lane], { query: '', errorsOnly: false })][1]).toBe(
    `3000,13000,'=1+1,data,34,"0x22 '""'",\r\n`,
  );
});

test("offers join the part's pins to the chip's settings, once a bus, without those already chosen", () => {
  const wired = [
    { partId: 'dac', protocol: 'spi', gpios: { sck: 18, mosi: 19, cs: 17 } },
    { partId: 'oled', protocol: 'i2c', gpios: { sda: 4, scl: 5 } },
    { partId: 'imu', protocol: 'i2c', gpios: { sda: 4, scl: 5 } },
    { partId: 'loose', protocol: 'i2c', gpios: { sda: 8 } },
    { partId: 'gps', protocol: 'uart', gpios: { rx: 9 }, options: { baud: 9600 } },
    { partId: 'strip', protocol: 'ws2812', gpios: { data: 2 } },
  ] as const;
  const chip = [
    { type: 'spi', name: 'SPI0', clock: 18, mosi: 19, select: undefined, mode: 3, bits: 16 },
    { type: 'pwm', pin: 6 },
  ] as const;
  expect(offersFor(wired, chip, undefined, [{ type: 'ws2812', pin: 2 }])).toEqual([
    { type: 'spi', name: 'dac', clock: 18, mosi: 19, select: 17, mode: 3, bits: 16 },
    { type: 'i2c', scl: 5, sda: 4 },
    { type: 'uart', name: 'gps RX', pin: 9, baud: 9600 },
    { type: 'pwm', pin: 6 },
  ]);
});

test('lists of pins', () => {
  expect(['2, GP7 3', '11 - 8', 'two'].map(readPins)).toEqual([[2, 7, 3], [11, 10, 9, 8], [NaN]]);
});

test('an edge picked on a capture is made exact, and the picture stays while the run goes back to it', () => {
  const display = new Display();
  const picks: Pick[] = [];
  display.link.onPick((pick) => picks.push(pick));
  display.setRunState('paused');
  const packing = { bitsPerSample: 1, samplesPerWord: 32, shift: 'right', keptBits: -1 } as const;
  const info = {
    id: 0,
    source: { by: 'analyser' } as const,
    pins: [0],
    packing,
    sampleRateHz: 1e6,
    depth: 32,
    startNs: 1000,
  };
  display.addFrame({ ...probeFrame(50e3, [4320, 8100]), captures: [{ info, words: Uint32Array.of(0xf0) }] });
  const { scene } = display;
  display.pickEdge(scene!.traces, 4000);
  display.pickEdge(scene!.traces, 5000);
  expect(picks).toEqual([{ timeNs: 4320, resolutionNs: 0, pin: 0 }]);
  display.addFrame({ ...probeFrame(4312, []), status: { state: 'idle' } });
  expect([display.scene, display.momentNs]).toEqual([scene, 4312]);
  display.setRunState('running');
  expect(display.scene).toBeUndefined();
});

test('the present can be asked for before there is a picture, and has room to its right while paused', () => {
  const display = new Display();
  display.setRunState('paused');
  display.showPresent(1000);
  display.addFrame(probeFrame(5000, [4500]));
  expect(display.window).toMatchObject({ fromNs: 4080, toNs: 5080 });
  display.setRunState('running');
  expect(display.window).toMatchObject({ fromNs: 4000, toNs: 5000 });
});

test('a span that no capture holds is revealed on the probe, which is held', () => {
  const display = new Display();
  display.setRunState('running');
  display.addFrame(probeFrame(2e9, [1e9]));
  display.reveal({ fromNs: 1e9, toNs: 1e9 + 100 });
  expect(display).toMatchObject({
    view: 'probe',
    held: true,
    window: { fromNs: 1e9 - 150, toNs: 1e9 + 250 },
  });
});

test("a given recording has its own decoders and mark, and none of the run's lanes", () => {
  const display = new Display();
  const stop = new Decoding(display).run([{ type: 'pwm', pin: 0 }]);
  display.link.setLanes('test', [{ id: 'code', name: 'PIO0 SM0', spans: () => [] }]);
  display.setView('probe');
  display.addFrame(probeFrame(100, [50]));
  const names = () => readOut(display, settings).lanes.map(({ name }) => name);
  expect(names()).toEqual(['GP0', 'PWM', 'PIO0 SM0']);

  const traces = [
    { pin: 0, startNs: 0, endNs: 1e6, initialLevel: 1, edgesNs: [40e3, 41e3, 42e3, 47e3, 48e3, 49e3] },
  ];
  display.showGiven({
    title: 'Check',
    traces,
    decoders: [UART],
    mark: { fromNs: 40e3, toNs: 50e3, label: 'Expected B' },
  });
  expect(readOut(display, settings)).toMatchObject({
    detail: 'Expected B',
    lanes: [{}, { summary: expect.stringMatching(/0 errors: A$/) }],
  });
  expect(display.window).toMatchObject({ fromNs: 25e3, toNs: 65e3 });
  display.closeGiven();
  expect(names()).toEqual(['GP0', 'PWM', 'PIO0 SM0']);
  stop();
});
