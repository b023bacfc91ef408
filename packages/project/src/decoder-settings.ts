/** How a protocol decoder is set up in playground.json. The decoders hold the defaults, so that files stay short. */
import * as z from 'zod/mini';
import { between, flag, integer, oneOf, text } from './json/validate';
import { pin, pins, SYSTEM_CLOCK_HZ } from './schema-parts';

export const MAX_PARALLEL_PINS = 24;
/** @deprecated Use `MAX_PARALLEL_PINS`. */
export const MOST_PARALLEL_PINS = MAX_PARALLEL_PINS;

interface Named {
  /** For its lane. Absent: the protocol's name. */
  name?: string;
}

export interface UartDecoder extends Named {
  type: 'uart';
  pin: number;
  /** Absent: measured from the trace. */
  baud?: number;
  dataBits?: number;
  parity?: 'none' | 'even' | 'odd';
  stopBits?: number;
  /** The line idles low. */
  inverted?: boolean;
}

export interface SpiDecoder extends Named {
  type: 'spi';
  clock: number;
  mosi?: number;
  miso?: number;
  select?: number;
  selectHigh?: boolean;
  /** 0 to 3. Absent: worked out from the trace. */
  mode?: number;
  bits?: number;
  lsbFirst?: boolean;
}

export interface I2cDecoder extends Named {
  type: 'i2c';
  scl: number;
  sda: number;
}

export interface Ws2812Decoder extends Named {
  type: 'ws2812';
  pin: number;
  rgbw?: boolean;
}

export interface OneWireDecoder extends Named {
  type: 'onewire';
  pin: number;
}

export interface PwmDecoder extends Named {
  type: 'pwm';
  pin: number;
  /** The duty is the part that is low. */
  inverted?: boolean;
}

export interface ParallelDecoder extends Named {
  type: 'parallel';
  /** Bit 0 first. */
  pins: number[];
  /** Absent: every change is a word. */
  clock?: number;
  edge?: 'rising' | 'falling';
}

export type DecoderSettings =
  UartDecoder | SpiDecoder | I2cDecoder | Ws2812Decoder | OneWireDecoder | PwmDecoder | ParallelDecoder;

/** The GPIOs that a decoder reads. */
export function decoderPins(decoder: DecoderSettings): number[] {
  if ('pin' in decoder) return [decoder.pin];
  if (decoder.type === 'i2c') return [decoder.scl, decoder.sda];
  const others = decoder.type === 'spi' ? [decoder.mosi, decoder.miso, decoder.select] : decoder.pins;
  return [decoder.clock, ...others].filter((gpio) => gpio !== undefined);
}

const name = z.optional(text);
const optionalPin = z.optional(pin);
const optionalFlag = z.optional(flag);

export const decoderSchema: z.ZodMiniType<DecoderSettings> = z.discriminatedUnion(
  'type',
  [
    z.object({
      type: z.literal('uart'),
      name,
      pin,
      baud: z.optional(between(1, SYSTEM_CLOCK_HZ, 'a number of bits a second from 1 to 125,000,000')),
      dataBits: z.optional(integer(5, 9)),
      parity: z.optional(oneOf('none', 'even', 'odd')),
      stopBits: z.optional(integer(1, 2, '1 or 2')),
      inverted: optionalFlag,
    }),
    z
      .object({
        type: z.literal('spi'),
        name,
        clock: pin,
        mosi: optionalPin,
        miso: optionalPin,
        select: optionalPin,
        selectHigh: optionalFlag,
        mode: z.optional(integer(0, 3)),
        bits: z.optional(integer(1, 32)),
        lsbFirst: optionalFlag,
      })
      .check(z.refine(({ mosi, miso }) => (mosi ?? miso) !== undefined, 'given a "mosi" or a "miso" pin')),
    z.object({ type: z.literal('i2c'), name, scl: pin, sda: pin }),
    z.object({ type: z.literal('ws2812'), name, pin, rgbw: optionalFlag }),
    z.object({ type: z.literal('onewire'), name, pin }),
    z.object({ type: z.literal('pwm'), name, pin, inverted: optionalFlag }),
    z.object({
      type: z.literal('parallel'),
      name,
      pins: pins.check(
        z.refine(
          ({ length }) => length >= 1 && length <= MAX_PARALLEL_PINS,
          `a list of 1 to ${MAX_PARALLEL_PINS} GPIO numbers, bit 0 first`,
        ),
      ),
      clock: optionalPin,
      edge: z.optional(oneOf('rising', 'falling')),
    }),
  ],
  {
    error: ({ code }) =>
      code === 'invalid_union'
        ? '"uart", "spi", "i2c", "ws2812", "onewire", "pwm" or "parallel"'
        : 'an object, such as { "type": "uart", "pin": 0 }',
  },
);
