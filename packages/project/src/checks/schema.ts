import * as z from 'zod/mini';
import { decoderSchema } from '../analyser-settings';
import { flag, integer, oneOf, text } from '../json/validate';
import { AN_OBJECT, LAST_MACHINE, LAST_PIO, pin, pins, word } from '../schema-parts';
import { stateMachine } from '../settings-schema';
import { encodeText } from '../text';
import { duration, percentage, points, rate, RATE_UNITS, time, TIME_UNITS, tolerance } from './quantities';
import type { Assignment } from './types';

const MAX_CHECKS = 100;

type Shape = Record<string, z.ZodMiniType>;

/** Objects that are told apart by their `type`. */
function byType(common: Shape, shapes: Record<string, Shape>): z.ZodMiniType {
  const [first, ...rest] = Object.entries(shapes).map(([type, shape]) =>
    z.object({ type: z.literal(type), ...common, ...shape }),
  );
  const names = Object.keys(shapes).map((type) => `"${type}"`);
  return z.discriminatedUnion('type', [first, ...rest], {
    error: ({ code }) =>
      code === 'invalid_union' ? `one of ${names.join(', ')}` : `${AN_OBJECT} with a "type"`,
  });
}

function listOf<T>(item: z.ZodMiniType<T>, expected: string): z.ZodMiniType<T[]> {
  return z.array(item, expected).check(z.minLength(1, `${expected}\nIt cannot be empty.`));
}

function optional(value: z.ZodMiniType, ...names: string[]): Shape {
  return Object.fromEntries(names.map((name) => [name, z.optional(value)]));
}

const level = oneOf('high', 'low');
const edge = z._default(oneOf('rising', 'falling', 'any'), 'rising');
const machine = { pio: stateMachine.shape.pio, sm: stateMachine.shape.sm };
const part = z.string('the id of a part in diagram.json, in double quotes');
const pulses = {
  pin,
  level: z._default(level, 'high'),
  widths: listOf(duration, 'a list of times, such as ["5us", "10us"]'),
};

/** Text stands for its UTF-8 bytes. */
const words = z.pipe(
  z.transform((written: unknown) => (typeof written === 'string' ? [...encodeText(written)] : written)),
  z.array(word, 'a list of words such as [1, "0xff"], or text in double quotes'),
);

const colour = z.pipe(
  z.transform((written) =>
    /^#[\da-f]{6}$/i.test(String(written)) ? parseInt(String(written).slice(1), 16) : NaN,
  ),
  z.number('a colour as "#rrggbb", such as "#ff8000"'),
);

const DRIVERS = ['pio', 'pwm', 'cpu', 'uart', 'spi', 'i2c', 'clock', 'part'] as const;
const A_DRIVER = `one of ${DRIVERS.map((name) => `"${name}"`).join(', ')}, or a list of them`;
const drivers = z.pipe(
  z.union([z.enum(DRIVERS), listOf(z.enum(DRIVERS), A_DRIVER)], A_DRIVER),
  z.transform((written) => [written].flat()),
);

const instructions = listOf(
  oneOf('jmp', 'wait', 'in', 'out', 'push', 'pull', 'mov', 'irq', 'set', 'input'),
  'a list such as ["wait", "irq"]',
);

const stimulus = byType(
  { at: z._default(time, 0) },
  {
    pin: { pin, level: oneOf('high', 'low', 'float') },
    pattern: { ...pulses, times: z._default(integer(1, 1e9), 1) },
    part: {
      part,
      control: z._default(text, 'pressed'),
      value: z.union([z.number(), z.string()], 'a number, such as 1 for pressed, or text'),
    },
    serial: { text },
    fifo: { ...machine, words },
  },
);

const bounds = (value: z.ZodMiniType): Shape => optional(value, 'equals', 'min', 'max');
const sought = (value: z.ZodMiniType): Shape => optional(value, 'equals', 'startsWith', 'contains');
const timeTolerance = { tolerance: z.optional(tolerance(TIME_UNITS, '50ns')) };
const count = integer(0, 1e9);

const expectation = byType(
  { ...optional(time, 'from', 'to'), hint: z.optional(text) },
  {
    frequency: { pin, ...bounds(rate), tolerance: z.optional(tolerance(RATE_UNITS, '5Hz')) },
    duty: { pin, ...bounds(percentage), tolerance: z.optional(points) },
    pulse: { pin, level: pulses.level, ...bounds(time), ...timeTolerance },
    pulses: { ...pulses, ...timeTolerance },
    pattern: { ...pulses, ...timeTolerance },
    edges: { pin, on: edge, ...bounds(count) },
    level: { pin, level },
    delay: {
      pin,
      on: edge,
      after: z.object({ pin, on: edge }, 'an edge, such as { "pin": 2, "on": "rising" }'),
      ...bounds(time),
      ...timeTolerance,
    },
    serial: { ...sought(text), matches: z.optional(text) },
    decoded: {
      decoder: decoderSchema,
      kind: z.optional(text),
      allowErrors: z._default(flag, false),
      ...sought(words),
    },
    pushed: { ...machine, ...sought(words) },
    strip: { part, colours: listOf(colour, 'a list of colours, such as ["#ff0000", "#0000ff"]') },
    capture: {
      pins,
      rate: z.optional(rate),
      samples: z.optional(count),
      count: z.optional(integer(1, 1e9)),
      opensWith: z.optional(
        z.object(
          { pin, level, for: duration },
          'an object such as { "pin": 2, "level": "high", "for": "5us" }',
        ),
      ),
    },
    driver: { pin, by: drivers },
    feeder: {
      pin: z.optional(pin),
      pio: z.optional(integer(0, LAST_PIO)),
      sm: z.optional(integer(0, LAST_MACHINE)),
      by: oneOf('dma', 'cpu'),
    },
    length: { program: z.optional(text), ...bounds(integer(0, 64)) },
    uses: { instructions },
    avoids: { instructions },
    setup: {
      stateMachines: listOf(
        z.partial(stateMachine, { program: true }),
        'a list with one object for each state machine, such as [{ "frequencyHz": 1000000 }]',
      ),
    },
  },
);

const check = z.object(
  {
    name: z.string('what the check is for, in double quotes'),
    for: duration,
    hint: z.optional(text),
    stimuli: z._default(z.array(stimulus, 'a list in [ ]'), () => []),
    expect: listOf(
      expectation,
      'a list of what must be seen, such as [{ "type": "serial", "contains": "Hello" }]',
    ),
  },
  'an object with "name", "for" and "expect"',
);

const A_LIST_OF_CHECKS = `a list in [ ], with one object for each check, and at most ${MAX_CHECKS}`;

export const assignmentSchema = z.object(
  {
    checks: z._default(
      z.array(check, A_LIST_OF_CHECKS).check(z.maxLength(MAX_CHECKS, A_LIST_OF_CHECKS)),
      () => [],
    ),
    teacherFiles: z._default(z.array(text, 'a list of file names, such as ["diagram.json"]'), () => []),
  },
  AN_OBJECT,
) as z.ZodMiniType<unknown> as z.ZodMiniType<Assignment>;
