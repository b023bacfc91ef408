/** The `analyser` field of playground.json. */
import * as z from 'zod/mini';
import { decoderSchema, type DecoderSettings } from './decoder-settings';
import { between, flag, integer, oneOf, text } from './json/validate';
import { AN_OBJECT, pin, pins, SYSTEM_CLOCK_HZ } from './schema-parts';

export * from './decoder-settings';

export const MAX_DECODERS = 16;
/** @deprecated Use `MAX_DECODERS`. */
export const MOST_DECODERS = MAX_DECODERS;

export interface Trigger {
  pin: number;
  on: 'rising' | 'falling' | 'high' | 'low';
  /** A pattern: other pins that must be high, and low, at the same time. */
  high?: number[];
  low?: number[];
  /** An edge looks for the pattern 8 ns after it. Absent: 8 ns before it. */
  patternAfter?: boolean;
}

export interface AnalyserSettings {
  /** GPIO numbers in display order. Absent: the pins that the program uses. */
  pins?: number[];
  /** Shown as well as those. */
  extraPins?: number[];
  sampleRateHz: number;
  /** Samples in one capture. */
  depth: number;
  /** Absent: start at once. */
  trigger?: Trigger;
  repeat: boolean;
  /** Their pins are shown too. */
  decoders?: DecoderSettings[];
  /** Voltages to draw, such as `GP26` or `dac1:VOUT`. Absent: parts' analogue pins, and wired ADC pins with no function. */
  analogue?: string[];
}

const trigger = z
  .object(
    {
      pin,
      on: z._default(oneOf('rising', 'falling', 'high', 'low'), 'rising'),
      high: z.optional(pins),
      low: z.optional(pins),
      patternAfter: z.optional(flag),
    },
    'an object, such as { "pin": 2, "on": "rising" }',
  )
  .check(
    z.refine(
      ({ pin, high = [], low = [] }) => new Set([pin, ...high, ...low]).size > high.length + low.length,
      'one that names each pin once, under "pin", "high" or "low"',
    ),
  );

export const analyserSchema = z.object(
  {
    pins: z.optional(pins),
    extraPins: z.optional(pins),
    sampleRateHz: z._default(
      between(60, SYSTEM_CLOCK_HZ, 'a number of hertz from 60 to 125,000,000'),
      1_000_000,
    ),
    depth: z._default(integer(1, 10_000_000), 10_000),
    trigger: z.optional(trigger),
    repeat: z._default(flag, true),
    decoders: z.optional(
      z
        .array(decoderSchema, 'a list in [ ], with one object for each decoder')
        .check(
          z.refine(({ length }) => length <= MAX_DECODERS, `a list of at most ${MAX_DECODERS} decoders`),
        ),
    ),
    analogue: z.optional(z.array(text, 'a list of names, such as ["GP26", "dac1:VOUT"]')),
  },
  AN_OBJECT,
);
