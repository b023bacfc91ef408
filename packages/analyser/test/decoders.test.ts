// What is expected is what the signals were made from.
import { type DecoderSettings, readSettings } from '@pico-playground/project';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode, Decoder, MAX_ANNOTATIONS, type Trace } from '../src';
import { i2c, oneWire, Signal, spi, uart, uartText, ws2812 } from './signals';

const TEXT = 'The quick brown fox, 1234.\r\n';
const BYTES = [...Buffer.from(TEXT)];
const bytes = (
  settings: DecoderSettings,
  traces: Trace[],
  kinds = /data|mosi|pixel|^write|^read|command|rom/,
) => decode(settings, traces).flatMap(({ kind, value }) => (kinds.test(kind) ? [value] : []));
const errors = (settings: DecoderSettings, traces: Trace[]) => [
  ...new Set(decode(settings, traces).flatMap(({ error }) => error ?? [])),
];
const contents = ({ rows }: Decoder) =>
  rows.map((row) => Array.from({ length: row.length }, (_, index) => row.at(index)));

const SPI = { type: 'spi', clock: 0, mosi: 1, select: 3 } as const;
const CASES: [string, DecoderSettings, Signal][] = [
  ['UART', { type: 'uart', pin: 0, baud: 115_200 }, uartText(115_200, TEXT + TEXT)],
  ['SPI', { ...SPI, mode: 3 }, spi(3, [BYTES, BYTES])],
  ['SPI without select', { ...SPI, select: undefined, mode: 0 }, spi(0, [BYTES, BYTES], 8, false, 1500)],
  ['I2C', { type: 'i2c', scl: 0, sda: 1 }, i2c('S 78 A 00 A AE A P S 78 A 40 A 55 A P S 79 A 12 N P')],
  [
    'WS2812',
    { type: 'ws2812', pin: 0 },
    ws2812([
      [0x123456, 0xff00ff, 7, 0x808080],
      [1, 2],
    ]),
  ],
  ['1-Wire', { type: 'onewire', pin: 0 }, oneWire('R CC 4E 01 02 R CC BE 50 05')],
];

describe.each(CASES)('%s', (_, settings, signal) => {
  test('a trace that begins anywhere gives the end of the message, and no error', () => {
    const whole = bytes(settings, signal.exact(4));
    for (let step = 1; step < 150; step++) {
      const traces = signal.exact(4, (signal.timeNs * 0.4 * step) / 150 + 0.5);
      const found = bytes(settings, traces);
      expect(found.length).toBeGreaterThanOrEqual(whole.length / 5);
      // Without a pause in it, a UART's first character or so may read as well from another falling edge.
      const sure = settings.type === 'uart' ? found.slice(3) : found;
      expect(sure).toEqual(whole.slice(-sure.length));
      expect(errors(settings, traces)).toEqual([]);
    }
  });

  test('following a trace as it grows and is rewound ends as decoding it at once does', () => {
    const part = fc.double({ min: 0.11, max: 1, noNaN: true });
    fc.assert(
      fc.property(
        fc.constantFrom(0, 0.1),
        fc.array(part, { maxLength: 8 }),
        fc.integer({ min: 1, max: 99 }),
        (from, parts, budget) => {
          const follow = (ends: number[], most: number) => {
            const decoder = new Decoder(settings);
            for (const end of ends) {
              decoder.follow(signal.exact(4, from * signal.timeNs, end * signal.timeNs));
              decoder.advance(most);
            }
            while (!decoder.advance(most));
            return contents(decoder);
          };
          expect(follow([...parts, 1], budget)).toEqual(follow([1], Infinity));
        },
      ),
      { seed: 7, numRuns: 25 },
    );
  });
});

test.each([300, 9600, 31_250, 115_200, 1_000_000, 77_700])('a baud rate of %i is measured', (baud) => {
  for (const text of [TEXT, 'U', 'aaaa']) {
    const signal = uartText(baud, text);
    for (const traces of [signal.exact(1), signal.captured(1, baud * 8.7)]) {
      expect(Buffer.from(bytes({ type: 'uart', pin: 0 }, traces)).toString()).toBe(text);
    }
  }
});

test('UART: nine bits, two stop bits and an inverted line', () => {
  const [trace] = uart(uart(new Signal(1).hold(1e4), 1e6, 0x1a5, 9, [1, 1]), 1e6, 0x0ff, 9, [1, 0])
    .hold(1e4)
    .exact(1);
  const settings = { type: 'uart', pin: 0, baud: 1e6, dataBits: 9, stopBits: 2, inverted: true } as const;
  const found = decode(settings, [{ ...trace, initialLevel: 0 }]);
  expect(found.map(({ value, error }) => [value, error])).toEqual([
    [0x1a5, undefined],
    [0x0ff, 'framing'],
  ]);
});

test('a clock that only rises as the pins are set up is not a bit', () => {
  const signal = spi(3, [BYTES], 8, false, 1500);
  signal.changes.splice(0, 2, [0, 0], [1000, 0b0001], [2000, 0b1001]);
  for (const select of [3, undefined]) expect(bytes({ ...SPI, select }, signal.exact(4))).toEqual(BYTES);
});

test('RGBW pixels have white in the top byte', () => {
  expect(bytes({ type: 'ws2812', pin: 0, rgbw: true }, ws2812([[0x112233f4]], 32).exact(1))).toEqual([
    0xf4221133,
  ]);
});

test("RGBW pixels are read at the short end of the SK6812 datasheet's 300 and 600 ns, each ± 150", () => {
  const found = decode(
    { type: 'ws2812', pin: 0, rgbw: true },
    ws2812([[0x112233f4]], 32, [160, 500]).exact(1),
  );
  expect(found[0]).toMatchObject({ kind: 'pixel', value: 0xf4221133 });
  expect(found.filter(({ error }) => error)).toEqual([]);
});

test('a bus without a clock gives each value that it takes', () => {
  const signal = new Signal(1).hold(10).hold(10, { 0: 0, 1: 1 }).hold(10, { 0: 1 });
  const found = decode({ type: 'parallel', pins: [0, 1] }, signal.exact(2));
  expect(found.map(({ value, startNs, endNs }) => [value, startNs, endNs])).toEqual([
    [1, 0, 10],
    [2, 10, 20],
    [3, 20, 30],
  ]);
});

test.each([
  ['setup', { ...SPI, mode: 1 }, spi(0, [BYTES]).exact(4)],
  ['incomplete', { type: 'i2c', scl: 0, sda: 1 }, i2c('S 78 A 1 0 1 P').exact(2)],
  ['incomplete', { type: 'ws2812', pin: 0 }, ws2812([[0xfffff]], 20).exact(1)],
  ['timing', { type: 'ws2812', pin: 0 }, ws2812([[0x123456]], 24, [120, 800]).exact(1)],
  ['timing', { type: 'ws2812', pin: 0 }, ws2812([[0x123456]], 24, [360, 1100]).exact(1)],
  ['crc', { type: 'onewire', pin: 0 }, oneWire('R 33 02 1C B8 01 00 00 01 A2').exact(1)],
] as [string, DecoderSettings, Trace[]][])('marks a %s error (%#)', (error, settings, traces) => {
  expect(errors(settings, traces)).toEqual([error]);
});

test.each(CASES.map((each, index) => [...each, [250e3, 2.3e6, 2.3e6, 200e3, 2e6, 100e3][index]] as const))(
  '%s: too few samples are marked',
  (_, settings, signal, sampleRateHz) =>
    expect(errors(settings, signal.captured(4, sampleRateHz))).toContain('undersampled'),
);

/** A clock that makes a word every 20 ns. */
function endless(startNs: number, endNs: number, resolutionNs: number, asked = { edges: 0 }): Trace[] {
  const edgeCount = (endNs - startNs) / 10;
  const edgeNs = (index: number) => (asked.edges++, startNs + 10 * (index + 1));
  const edgesUpTo = (ns: number) => Math.max(0, Math.min(edgeCount, Math.floor((ns - startNs) / 10)));
  return [{ pin: 0, startNs, endNs, resolutionNs, initialLevel: 0, edgeCount, edgeNs, edgesUpTo }];
}

test('on a rolling probe, each edge is read about once, and results go when their edges do', () => {
  const decoder = new Decoder({ type: 'parallel', pins: [0] });
  const asked = { edges: 0 };
  for (let frame = 1; frame <= 100; frame++) {
    decoder.follow(endless(Math.max(0, frame - 5) * 1e4, frame * 1e4, 0, asked));
    decoder.advance();
  }
  expect(asked.edges).toBeLessThan(100_200);
  expect(decoder.rows[0].length).toBe(5000);
});

test("a capture's results are bounded", () => {
  const decoder = new Decoder({ type: 'parallel', pins: [0] });
  decoder.follow(endless(0, 1e8, 10));
  while (!decoder.advance(1000));
  expect([decoder.full, decoder.behind]).toEqual([true, true]);
  expect(decoder.rows[0].length).toBeLessThanOrEqual(MAX_ANNOTATIONS + 1000);
});

test('a wrong decoder or trigger in playground.json is reported, and the rest is kept', () => {
  const decoders = [
    { type: 'can', pin: 1 },
    { type: 'spi', clock: 2 },
    { type: 'uart', pin: 0, baud: -1 },
    7,
  ];
  const analyser = { decoders, trigger: { pin: 1, high: [2], low: [2] }, depth: 5 };
  const { settings, problems } = readSettings(new Map([['playground.json', JSON.stringify({ analyser })]]));
  expect(settings.analyser).toMatchObject({ decoders: [{ type: 'uart', pin: 0 }], depth: 5 });
  expect(settings.analyser.trigger).toBeUndefined();
  expect(problems.map(({ message }) => message)).toEqual([
    'analyser.decoders[0].type is "can", but it must be "uart", "spi", "i2c", "ws2812", "onewire", "pwm" or "parallel".',
    'analyser.decoders[1] is an object, but it must be given a "mosi" or a "miso" pin.',
    'analyser.decoders[2].baud is -1, but it must be a number of bits a second from 1 to 125,000,000.',
    'analyser.decoders[3] is 7, but it must be an object, such as { "type": "uart", "pin": 0 }.',
    'analyser.trigger is an object, but it must be one that names each pin once, under "pin", "high" or "low".',
  ]);
});
