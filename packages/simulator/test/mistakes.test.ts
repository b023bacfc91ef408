// Each mistake is made on purpose, and a comment in its source marks the line that a person would blame.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { prepare, Simulation } from '../src';
import { prepareFiles, projectOf } from './run';

const read = (path) => readFileSync(new URL(path, import.meta.url));

const WRONG = {
  not_given: [/^PIO0 SM0 drives GP2, but it is not given to PIO0/, /pio_gpio_init\(pio0, 2\)/],
  not_output: [
    /drives GP2, but it is not set as output/,
    /pio_sm_set_consecutive_pindirs\(pio0, 0, 2, 1, true\)/,
  ],
  not_mapped: [/'set' pins, but none are mapped/, /sm_config_set_set_pins/],
  taken_back: [/no longer given to PIO0/, /gpio_init\(\)/],
  never_enabled: [/^PIO0 SM1 is set up but never enabled/, /pio_sm_set_enabled\(pio0, 1, true\)/],
  flag_never_set: [/waits for ever: nothing that can run sets IRQ flag 3/, /irq_force/],
  flag_never_cleared: [/clears IRQ flag 3/, /pio_interrupt_clear\(pio0, 3\)/],
  pin_unconnected: [/waits for GP9 to go high, but nothing is connected/, /Wire/],
  never_read: [/RX FIFO is full, and nothing reads it/, /pio_sm_get_blocking/],
  dropped: [/dropped a word/, /push block/],
  put_when_full: [/written while the TX FIFO was full/, /pio_sm_put_blocking/],
  clock_changed: [/UART0 was set to 115200 baud, .* about 44200 baud/, /stdio_init_all/],
  in_reset: [/ADC is used while it is held in reset/, /adc_init\(\)/],
  unaligned: [/HardFault on core 0 .* not aligned to 4 bytes/, /memcpy/, 'error'],
  null_call: [/HardFault .* a jump to 0x00000000/, /function pointer/, 'error'],
  fault_in_library: [/HardFault .* a read from 0x30000029/, /pointer/, 'error'],
  own_panic: [/panic: the answer is 41, not 42\.$/, /panic\(\)/, 'error'],
  sdk_panic: [/panic: No PIO state machines are available/, /pio_claim_unused_sm/, 'error'],
  failed_assert: [/assert\(answer == 42\) failed/, /false/, 'error'],
  overflow_0: [/^Stack overflow on core 0, in dive: .* 4096 bytes/, /dive\(\) calls itself/],
  overflow_1: [/^Stack overflow on core 1, in dive/, /multicore_launch_core1_with_stack/],
  misaligned_stack: [/Core 1's stack, .* is misaligned/, /aligned\(8\)/],
  overlapping_stack: [/overlaps .*'stack' has only 512 bytes/, /sizeof/],
};
const RIGHT = [
  'enabled_late',
  'pins_set_up_late',
  'flags_between_machines',
  'flag_from_cpu',
  'idle_serial',
  'latest_count',
  'good_stacks',
];

function noticesOf(program, ns, options = {}, prime = undefined) {
  const simulation = new Simulation(program, { analyser: false, ...options });
  prime?.(simulation);
  simulation.runUntil(ns);
  return simulation.takeFrame().notices;
}

function markedPlace(files, name) {
  for (const [file, text] of Object.entries(files)) {
    const index = String(text)
      .split('\n')
      .findIndex((line) =>
        new RegExp(`(//|; |#).*\\b${name}\\b[^(]*$`).test(line.replace(/^(#define|CASE).*/, '')),
      );
    if (index >= 0) return { file, line: index + 1 };
  }
}

describe('in C', () => {
  const names = [...Object.keys(WRONG), ...RIGHT];
  const files = {
    'main.c': String(read('fixtures/mistakes.c')),
    'mistakes.pio': String(read('fixtures/mistakes.pio')),
    'cases.h': `#define CASES ${names.map((name, index) => `RUN(${index}, ${name}) break;`).join(' ')}\n`,
  };
  let program;
  beforeAll(async () => {
    // The page's own compiler takes several seconds to load.
    if (!process.env.OWN_COMPILER) return void ({ program } = await prepareFiles(files));
    const [{ Toolchain }, { buildBundle }] = await Promise.all([
      import('../../toolchain/src'),
      import('../../toolchain/build/bundle'),
    ]);
    const bundle = await buildBundle();
    const toolchain = new Toolchain(async (name) => bundle.get(name));
    ({ program } = await prepare(projectOf(files), { buildC: (project) => toolchain.build(project) }));
  });
  const choose = (name) => (simulation) =>
    simulation.chip.load(0x20030000, Uint8Array.of(names.indexOf(name)));

  test.each(Object.entries(WRONG))('%s', (name, [message, hint, severity = 'warning']) => {
    // What is overwritten may go on to fault.
    const notices = noticesOf(program, 20e6, {}, choose(name)).filter(
      ({ hint }) => !hint?.includes('Fix that first'),
    );
    expect(notices).toMatchObject([
      {
        severity,
        message: expect.stringMatching(message),
        hint: expect.stringMatching(hint),
        place: markedPlace(files, name),
      },
    ]);
  });

  test.each(RIGHT)('%s is no mistake', (name) => {
    expect(noticesOf(program, 3.5e9, {}, choose(name))).toEqual([]);
  });

  test.each(['never_enabled', 'dropped', 'overflow_1'])(
    '%s is told at the same moment by either engine, however the run is sliced',
    (name) => {
      const whole = noticesOf(program, 20e6, { engine: 'reference' }, choose(name));
      const sliced = noticesOf(program, 20e6, { thresholds: { thumb: 2, pio: 2 } }, (simulation) => {
        choose(name)(simulation);
        for (let ns = 0; ns < 20e6; ns += 33_333) simulation.runUntil(ns);
      });
      expect(sliced).toEqual(whole);
    },
  );

  test('a lone ELF file gives the line too, and a UF2 file the mistake', async () => {
    const { toUf2 } = await import('@pico-playground/firmware');
    const { firmware } = program.code;
    const [elf, uf2] = await Promise.all([
      prepareFiles({ 'a.elf': firmware.elf }),
      prepareFiles({ 'a.uf2': toUf2(firmware) }),
    ]);
    for (const name of ['never_enabled', 'unaligned'])
      expect(noticesOf(elf.program, 700e6, {}, choose(name))).toMatchObject([
        { place: markedPlace(files, name) },
      ]);
    for (const name of ['not_given', 'misaligned_stack'])
      expect(noticesOf(uf2.program, 200e6, {}, choose(name))).toMatchObject([
        { message: expect.stringMatching(WRONG[name][0]) },
      ]);
  });
});

describe('in a PIO-only project', () => {
  const run = async (source, machine, more = {}) => {
    const settings = { stateMachines: [{ program: 'p', pio: 0, sm: 0, ...machine }], ...more };
    const { program } = await prepareFiles({
      'main.pio': `.program p\n${source}`,
      'playground.json': settings,
    });
    return noticesOf(program, 30e6);
  };

  test('a pin that starts as an input', async () => {
    expect(
      await run('set pins, 0\nset pins, 1', {
        setPins: { base: 3, count: 1 },
        initialInputs: [3],
        frequencyHz: 1e4,
      }),
    ).toMatchObject([
      {
        message: expect.stringMatching(/GP3, but it is not set as output/),
        hint: expect.stringMatching(/initialInputs/),
        place: { file: 'main.pio', line: 3 },
      },
    ]);
  });

  test.each([
    [115200, undefined],
    [117000, undefined],
    [9600, /set to 115200 baud, but GP4 sends at about 9600 baud/],
    [57600, /about 57600 baud/],
    [230400, /about 230400 baud/],
    [125000, /about 125000 baud/],
  ])('a UART at %d baud, and a terminal at 115200', async (baud, message) => {
    const source =
      '.side_set 1 opt\npull side 1 [7]\nset x, 7 side 0 [7]\nbit:\nout pins, 1\njmp x-- bit [6]';
    const machine = {
      outPins: { base: 4, count: 1 },
      sideSetBase: 4,
      initialHigh: [4],
      frequencyHz: 8 * baud,
      feed: { text: 'Hello, world\n' },
    };
    expect(await run(source, machine, { serial: { txPin: 4, baud: 115200 } })).toMatchObject(
      message ? [{ message: expect.stringMatching(message), place: { line: 6 } }] : [],
    );
  });
});

describe('in Python', () => {
  const interpreter = read('../../../public/python/micropython.wasm');
  const run = async (rest) => {
    const source = `import rp2, time\nfrom machine import Pin\n@rp2.asm_pio(set_init=rp2.PIO.OUT_LOW)\ndef blink():\n    set(pins, 1)\n    set(pins, 0)\nsm = rp2.StateMachine(5, blink, freq=2000, set_base=Pin(2))\n${rest}\n`;
    const { program } = await prepare(projectOf({ 'main.py': source }), {
      loadPython: async () => interpreter,
    });
    return noticesOf(program, 1e9);
  };

  test.each([
    ['# sm.active(1)', /PIO1 SM1 is set up but never enabled/, /active\(1\) on StateMachine 5/],
    ['sm.active(1)\nPin(2, Pin.OUT)', /no longer given to PIO1/, /Pin\(n, Pin.OUT\)/],
  ])('%s', async (rest, message, hint) => {
    expect(await run(rest)).toMatchObject([
      {
        message: expect.stringMatching(message),
        hint: expect.stringMatching(hint),
        place: { file: 'main.py', line: 5 },
      },
    ]);
  });

  test('a machine that is started later is no mistake', async () => {
    expect(await run('time.sleep(0.8)\nsm.active(1)')).toEqual([]);
  });
});
