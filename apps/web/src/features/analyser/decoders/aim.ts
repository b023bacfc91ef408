/** Sets the capture up for a decoder that would find nothing in it. */
import { Decoder, type Trace } from '@pico-playground/analyser';
import type { AnalyserSettings, DecoderSettings } from '@pico-playground/project';
import { isWord } from './words';
import { SYSTEM_CLOCK_HZ } from '../../../state/chip';

const TRIAL_EDGES = 20_000;
const USUAL_BAUD = 115_200;
const UART_RATES_HZ = [10e3, 100e3, 1e6, 10e6];
const SAMPLES_PER_BIT = 8;

/** Whether the decoder reads something from these traces, and has enough samples for it. */
export function decodesAnything(settings: DecoderSettings, traces: readonly Trace[]): boolean {
  const decoder = new Decoder(settings);
  decoder.follow(traces);
  decoder.advance(TRIAL_EDGES);
  return decoder.rows.some((row) =>
    Array.from({ length: row.length }, (_, index) => row.at(index)).some(
      (result) => (isWord(result) || result.kind === 'cycles') && result.error !== 'undersampled',
    ),
  );
}

/** A trigger at the start of a frame, and a rate and depth for the protocol's usual speeds. */
export function captureFor(settings: DecoderSettings): Partial<AnalyserSettings> {
  switch (settings.type) {
    case 'uart': {
      const neededHz = SAMPLES_PER_BIT * (settings.baud ?? USUAL_BAUD);
      const sampleRateHz = UART_RATES_HZ.find((hz) => hz >= neededHz) ?? SYSTEM_CLOCK_HZ;
      return {
        trigger: { pin: settings.pin, on: settings.inverted ? 'rising' : 'falling' },
        sampleRateHz,
        depth: 5000,
      };
    }
    case 'i2c':
      return {
        trigger: { pin: settings.sda, on: 'falling', high: [settings.scl], patternAfter: true },
        sampleRateHz: 10e6,
        depth: 10_000,
      };
    case 'spi': {
      const { select, selectHigh, clock } = settings;
      const on = select === undefined || selectHigh ? 'rising' : 'falling';
      return { trigger: { pin: select ?? clock, on }, sampleRateHz: SYSTEM_CLOCK_HZ, depth: 20_000 };
    }
    case 'ws2812':
      return { trigger: { pin: settings.pin, on: 'rising' }, sampleRateHz: 25e6, depth: 10_000 };
    case 'onewire':
      return { trigger: { pin: settings.pin, on: 'falling' }, sampleRateHz: 2e6, depth: 20_000 };
    case 'pwm':
      // Two periods of a servo's 50 Hz.
      return { trigger: { pin: settings.pin, on: 'rising' }, sampleRateHz: 2e6, depth: 100_000 };
    case 'parallel':
      return {
        trigger: { pin: settings.clock ?? settings.pins[0], on: 'rising' },
        sampleRateHz: 10e6,
        depth: 20_000,
      };
  }
}
