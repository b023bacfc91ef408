import * as z from 'zod/mini';
import { analyserSchema } from './analyser-settings';
import { between, flag, integer, oneOf, text } from './json/validate';
import { AN_OBJECT, LAST_MACHINE, LAST_PIO, pin, pins, SYSTEM_CLOCK_HZ, word } from './schema-parts';
import type { PinRange, Settings } from './settings-types';
import { terminalSchema } from './terminal-settings';

export const SETTINGS_VERSION = 1;

const MAX_DIVIDER = 65536;
const A_FIRMWARE_NAME =
  'the name of a MicroPython UF2 file, in double quotes\nFor the built-in MicroPython, leave the field out.';

const pinRange = (count: z.ZodMiniType<number>): z.ZodMiniType<PinRange> =>
  z.object({ base: pin, count: z._default(count, 1) }, 'a range of pins, such as { "base": 2, "count": 1 }');

const shift = z.object(
  {
    direction: z._default(oneOf('left', 'right'), 'right'),
    auto: z._default(flag, false),
    threshold: z._default(integer(1, 32), 32),
  },
  AN_OBJECT,
);

const feed = z.object(
  {
    words: z._default(z.array(word, 'a list of words, such as [1, "0xff"]'), () => []),
    text: z.optional(text),
    loop: z._default(flag, false),
    burst: z.optional(integer(1, 1_000_000)),
    pauseUs: z.optional(between(0, 3_600_000_000, 'a number of microseconds, from 0 to an hour')),
  },
  'an object, such as { "words": [1, 2], "loop": true }',
);

export const stateMachine = z.object(
  {
    pio: z._default(integer(0, LAST_PIO, '0 or 1\nThe RP2040 has two PIO blocks.'), 0),
    sm: z._default(integer(0, LAST_MACHINE, '0, 1, 2 or 3\nEach PIO block has four state machines.'), 0),
    program: z.string('the name that follows .program in a .pio file, in double quotes'),
    frequencyHz: z.optional(
      between(
        SYSTEM_CLOCK_HZ / MAX_DIVIDER,
        SYSTEM_CLOCK_HZ,
        'a number of hertz from 1,908 to 125,000,000\n' +
          'The 125 MHz system clock can be divided by 1 to 65,536. To go slower, add delays or a loop to the program.',
      ),
    ),
    setPins: z.optional(
      pinRange(integer(0, 5, 'a whole number from 0 to 5\nFor more pins, use out or mov.')),
    ),
    outPins: z.optional(pinRange(integer(0, 32))),
    sideSetBase: z.optional(pin),
    inBase: z.optional(pin),
    jmpPin: z.optional(pin),
    initialHigh: z.optional(pins),
    initialInputs: z.optional(pins),
    outShift: z.optional(shift),
    inShift: z.optional(shift),
    fifoJoin: z.optional(oneOf('none', 'tx', 'rx')),
    start: z.optional(z.string('a label of the program, in double quotes')),
    feed: z.optional(feed),
  },
  'an object, such as { "program": "blink" }',
);

const serial = z.object(
  {
    txPin: z.optional(pin),
    rxPin: z.optional(pin),
    baud: z._default(between(1, SYSTEM_CLOCK_HZ, 'a number of bits a second from 1 to 125,000,000'), 115_200),
  },
  AN_OBJECT,
);

const A_MACRO_BODY = 'a number, or one line of C in double quotes\nFor a macro that is only tested, use 1.';

const defines = z.record(
  z.string().check(z.regex(/^[A-Za-z_]\w*$/)),
  z.union([z.number(), z.string().check(z.regex(/^\P{Cc}*$/u, A_MACRO_BODY))], A_MACRO_BODY),
  {
    error: ({ code }) =>
      code === 'invalid_key'
        ? 'under a name that C allows: letters, digits and _, with no digit first'
        : 'an object of macros, such as { "LED_PIN": 15 }',
  },
);

const build = z.object(
  {
    defines: z._default(defines, () => ({})),
    binaryType: z._default(oneOf('default', 'copy_to_ram', 'no_flash'), 'default'),
  },
  AN_OBJECT,
);

export const settingsSchema: z.ZodMiniType<Settings> = z.object(
  {
    version: z._default(integer(1, SETTINGS_VERSION, String(SETTINGS_VERSION)), SETTINGS_VERSION),
    title: z.optional(text),
    lesson: z.optional(text),
    stateMachines: z.optional(z.array(stateMachine, 'a list in [ ], with one object for each state machine')),
    analyser: z.prefault(analyserSchema, {}),
    serial: z.optional(serial),
    terminal: z.optional(terminalSchema),
    interpreter: z.optional(z.string(A_FIRMWARE_NAME).check(z.regex(/\.(uf2|elf|hex)$/i, A_FIRMWARE_NAME))),
    build: z.optional(build),
  },
  AN_OBJECT,
);
