// What each start and wrong answer is seen to do was counted from its source, by the datasheet's cycle rules.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFromFiles, readChecks, readSettings } from '@pico-playground/project';
import { checkProject } from '@pico-playground/simulator';
import { expect, test } from 'vitest';
import { buildInterpreter } from '../../micropython/build/interpreter';
import { toolchain } from '../../toolchain/test/support';
import { lessonsDirectory } from '../build/generate.mjs';
import { lessons } from '../src';

let interpreter;
const host = {
  buildC: (project) => toolchain.build(project),
  loadPython: () => (interpreter ??= buildInterpreter()),
};

/** An edit is a pattern and its replacement, or files to add. */
function solution(id, ...edits) {
  const folder = join(lessonsDirectory, lessons[Number(id.slice(0, 2)) - 1].id, 'solution');
  const project = new Map(
    projectFromFiles(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))])),
  );
  for (const edit of edits) {
    if (!Array.isArray(edit)) {
      for (const [name, text] of Object.entries(edit)) project.set(name, text);
      continue;
    }
    const [from, to] = edit;
    const sources = [...project].filter(([name]) => /\.(pio|py|c)$/.test(name));
    sources.push(['playground.json', project.get('playground.json')]);
    const [name, text] = sources.find(([, text]) => text.replace(from, to) !== text);
    project.set(name, text.replace(from, to));
  }
  return project;
}

async function firstFault(project) {
  const { checks, problems } = await checkProject(project, host);
  expect(problems).toEqual([]);
  const failed = checks.find(({ passed }) => !passed);
  if (!failed) expect(checks.flatMap(({ warnings }) => warnings)).toEqual([]);
  return failed && `${failed.name}: ${failed.failures[0].seen}`;
}

const START_FAULTS = {
  '01-set-and-delay': 'High for 3 µs: high for 5 µs',
  '02-wrap': 'A 500 kHz square wave: 333.33 kHz',
  '03-dividers': '440 Hz: 15.625 kHz',
  '04-loops': 'Bursts of ten pulses: low for 22 µs',
  '05-side-set': 'A clock pulse for each bit: GP3 stays low',
  '06-pull-and-out': 'No word, no pulse: high at 1 µs',
  '07-autopull': 'The clock never stumbles: 250 kHz',
  '08-wait-and-in': 'Two bytes at 50 kHz: 0x03 0xff 0xff 0xc0',
  '09-irq': 'Pong follows ping: high at 2 µs',
  '10-uart': 'The text arrives: ',
  '11-ws2812': 'Short and long pulses: high for 376 ns',
  '12-dma': 'The heart beats meanwhile: no rising edges',
  '13-logic-analyser': 'capture GP16 at 1 MHz: no capture',
  '14-pio-from-c': 'A 100 kHz square wave: GP16 stays low',
};

test('the course lists every folder, in order', () => {
  expect(lessons.map(({ id }) => id)).toEqual(
    readdirSync(lessonsDirectory).filter((name) => !name.startsWith('.')),
  );
});

test.each(lessons)(
  '$id: the start fails, and the solution passes the same checks',
  async ({ id, project }) => {
    expect(project.get('README.md')).toMatch(/\n## Task\n[^]+\n## Hints\n\n1\. [^]+\n3\. /);
    expect(readSettings(project).settings.lesson).toBe(id);
    expect(readChecks(solution(id))).toEqual(readChecks(project));
    expect(await firstFault(project)).toContain(START_FAULTS[id]);
    expect(await firstFault(solution(id))).toBeUndefined();
  },
);

const program = (name, ...lines) => [/^\.program [^]*/, [`.program ${name}`, ...lines].join('\n')];

const generator = (pin, attrs) => ({
  'diagram.json': JSON.stringify({
    parts: [
      { type: 'wokwi-pi-pico', id: 'pico' },
      { type: 'playground-signal-generator', id: 'gen', attrs },
    ],
    connections: [
      ['gen:OUT', `pico:GP${pin}`, '', []],
      ['gen:GND', 'pico:GND.1', '', []],
    ],
  }),
});
const setUp = (fields) => ['"frequencyHz"', `${fields}, "frequencyHz"`];
const AS_INPUT = setUp('"initialInputs": [16]');
const LAST_STEPS = / +pio_gpio_init[^]*enabled.*/;
const DMA_STEPS = /dma = rp2[^]*dma.active\(1\)/;
const HEARTBEAT = /while True:[^]*/;
const TIMER = 'from machine import Timer\nTimer(period=2, callback=lambda _: heartbeat.toggle())\n';

test.each([
  ['01', 'forgets the cycle of the instruction', 'high for 4 µs', ['[2]', '[3]'], ['[6]', '[7]']],
  [
    '01',
    'stops after two pulses',
    'Over and over',
    program('pulse', 'set x, 2', 'a: set pins, 1 [2]', 'set pins, 0 [5]', 'jmp x-- a', 'b: jmp b'),
  ],
  ['02', 'only deletes the jump', '333.33 kHz', ['.wrap_target\n', '']],
  ['02', 'doubles the clock', 'set-up', ['1000000', '2000000'], [/pins, (.)\n/g, 'pins, $1 [1]\n']],
  ['03', 'forgets the cycles of the instructions', '426.25 Hz', ['28160', '27280']],
  ['04', 'counts from ten', 'low for 2 µs', ['x, 9', 'x, 10']],
  ['04', 'keeps the delay beside the jump', 'low for 3 µs', ['pins, 0', 'pins, 0 [1]']],
  [
    '04',
    'unrolls the loop',
    '21 instructions',
    program('burst', 'nop [19]', ...Array(10).fill('set pins, 1 [1]\nset pins, 0 [1]')),
  ],
  ['05', 'inverts the clock', 'middle of the bit', [/side (\d)/g, (_, level) => `side ${1 - level}`]],
  ['06', 'takes the whole word', 'lowest 8 bits', ['x, 8', 'x, 32']],
  ['06', 'does not wait for a word', 'No word', ['pull', 'pull noblock']],
  ['07', 'leaves the threshold at 32', 'The bytes arrive', ['auto 8', 'auto 32']],
  ['07', 'shifts left', 'The bytes arrive', ['right', 'left']],
  ['08', 'waits for a level', 'Two bytes', [/wait 0.*/, '']],
  ['08', 'reads at the falling edge', 'Two bytes', [/wait (\d)/g, (_, level) => `wait ${1 - level}`]],
  ['09', 'signals one way only', 'Pong follows|Ping waits', ['wait 1 irq 1', '']],
  ['09', 'has both wait first', 'stays low', ['    pull', 'wait 1 irq 1\npull']],
  ['10', 'has a stop bit that is too short', 'text arrives|full length', ['pins, 1 [7]', 'pins, 1 [3]']],
  ['10', 'has a start bit of nine cycles', 'full length', [/(set x, 7)\n(.*)/, '$2\n$1']],
  ['11', 'adds three cycles to every bit', 'Ten cycles', ['pins, 0 [2]', 'pins, 0 [5]']],
  ['11', 'inverts the bit', 'Short and long', ['pins, x', 'pins, ~x']],
  ['12', 'does not pace the channel', 'All 16 pulses', [', treq_sel=DREQ_PIO0_TX0', '']],
  ['13', 'waits for a level', 'rising edge', [/ +wait\(0.*\n/, '']],
  // Short cuts, which make the right waveform.
  [
    '01',
    'stops after ten pulses',
    'Over and over',
    program('pulse', 'set x, 9', 'a: set pins, 1 [2]', 'set pins, 0 [5]', 'jmp x-- a', 'b: jmp b'),
  ],
  [
    '01',
    'stops after 32 times 32 pulses',
    'Over and over',
    program(
      'pulse',
      'set y, 31',
      'a: set x, 31',
      'b: set pins, 1 [2]',
      'set pins, 0 [3]',
      'jmp x-- c',
      'jmp y-- a',
      'd: jmp d',
      'c: jmp b [1]',
    ),
  ],
  ['01', 'has a generator', 'a part', AS_INPUT, generator(16, { frequency: '100000', duty: '30' })],
  ['02', 'has a generator', 'a part', ['pindirs, 1', 'pindirs, 0'], generator(16, { frequency: '500000' })],
  ['03', 'has a generator', 'a part', AS_INPUT, generator(16, { frequency: '440' })],
  [
    '03',
    'uses PWM',
    'driven by PWM',
    { 'main.py': 'from machine import PWM\nPWM(16, freq=440, duty_u16=32768)' },
  ],
  [
    '04',
    'plays a recording from the FIFO',
    'set-up',
    program('burst', '.out 1 right auto 30', 'out pins, 1 [1]'),
    setUp('"outPins": { "base": 16 }, "feed": { "words": ["0x55555"], "loop": true }'),
  ],
  [
    '05',
    'writes both pins with mov',
    'set-up',
    program(
      'clocked',
      'set x, 1',
      'set y, 2',
      '.wrap_target',
      'mov pins, x',
      'mov pins, ~null',
      'mov pins, null',
      'mov pins, y',
    ),
    setUp('"outPins": { "base": 2, "count": 2 }'),
  ],
  ['07', 'doubles the clock', 'clock stays', ['1000000', '2000000'], [/side \d/g, '$& [1]']],
  [
    '09',
    'watches the pins, and raises a flag for show',
    'IRQ flags: wait',
    ['wait 1 irq 1', 'wait 1 gpio 17\nwait 0 gpio 17'],
    ['wait 1 irq 0', 'wait 1 gpio 16\nwait 0 gpio 16'],
  ],
  [
    '10',
    'sends seven bits and a zero',
    'text arrives',
    ['x, 7', 'x, 6'],
    ['    set pins, 1', 'set pins, 0 [7]\n$&'],
  ],
  [
    '11',
    'doubles the clock',
    'Ten cycles.*16000000',
    ['8000000', '16000000'],
    [/\[2\]/g, '[5]'],
    ['x, 1', 'x, 1 [1]'],
  ],
  [
    '12',
    'has a Timer, and no DMA',
    'DMA.*16 words from the processor',
    [DMA_STEPS, ''],
    [HEARTBEAT, `${TIMER}sm.put(table)`],
  ],
  [
    '12',
    'gives DMA another state machine to feed',
    'DMA.*16 words from the processor',
    ['write=sm', 'write=0x50200014'],
    ['TX0 = 0', 'TX0 = 1'],
    [HEARTBEAT, `${TIMER}sm.put(table)`],
  ],
  [
    '12',
    'waits for the DMA, with a generator for a heart',
    'a part',
    ['heartbeat = ', 'while dma.active(): time.sleep_ms(1)\n$&'],
    generator(17, { frequency: '250' }),
  ],
  [
    '13',
    'has no trigger, and prints what is wanted',
    'rising edge: .* in capture',
    [/ +wait.*\n/g, ''],
    [/print.*/, 'print("#" * 19 + "_" * 5 + "#" * 20 + "_" * 5 + "#" * 15)'],
  ],
  [
    '14',
    'is the start, with a generator',
    'from PIO.*a part',
    [LAST_STEPS, ''],
    generator(16, { frequency: '100000' }),
  ],
  [
    '14',
    'loads the program, and uses PWM',
    'from PIO.*PWM',
    ['#define', '#include "hardware/pwm.h"\n#define'],
    [
      LAST_STEPS,
      'gpio_set_function(PIN, GPIO_FUNC_PWM); pwm_set_wrap(0, 1249); pwm_set_gpio_level(PIN, 625); pwm_set_enabled(0, true);',
    ],
  ],
])('lesson %s fails an answer that %s', async (id, _, fault, ...edits) => {
  expect(await firstFault(solution(id, ...edits))).toMatch(new RegExp(fault));
});

test.each([
  ['01', 'starts low, with nops', program('pulse', 'set pins, 0', 'nop [5]', 'set pins, 1', 'nop', 'nop')],
  ['02', 'starts low', program('square', 'set pindirs, 1', '.wrap_target', 'set pins, 0', 'set pins, 1')],
  ['03', 'shortens the period too', [/\[31\]/g, '[4]'], ['28160', '4400']],
  [
    '04',
    'pauses last, and counts in Y',
    program('burst', 'set y, 9', 'a: set pins, 1 [1]', 'set pins, 0', 'jmp y-- a', 'nop [18]'),
  ],
  ['05', 'has an optional side-set', ['.side_set 1', '.side_set 1 opt']],
  ['06', 'uses autopull', ['    pull\n', ''], ['.wrap_target', '.out 1 right auto 8\n.wrap_target']],
  [
    '07',
    'sets autopull in the set-up',
    [/\.out.*/, ''],
    ['"sideSetBase"', '"outShift": { "auto": true, "threshold": 8 }, "sideSetBase"'],
  ],
  [
    '08',
    'waits for the low last, by GPIO number',
    program('receive', 'wait 1 gpio 15', 'in pins, 1', 'wait 0 gpio 15'),
  ],
  ['09', 'waits with irq wait', ['irq set 0', 'irq wait 0']],
  [
    '10',
    'counts set x in the start bit',
    [/(set x, 7)\n.*/, 'set pins, 0 [6]\n$1'],
    ['pins, 1 [7]', 'pins, 1 [6]'],
  ],
  [
    '11',
    'jumps',
    program(
      'ws2812',
      'a: out x, 1',
      'set pins, 1 [1]',
      'jmp !x b',
      'nop [2]',
      'set pins, 0 [1]',
      'jmp a',
      'b: set pins, 0 [5]',
    ),
  ],
  [
    '01',
    'uses side-set',
    program('pulse', '.side_set 1', 'nop side 1 [2]', 'nop side 0 [6]'),
    setUp('"sideSetBase": 16'),
  ],
  [
    '03',
    'sets the divider in the program',
    ['"frequencyHz": 28160, ', ''],
    ['.wrap_target', '.clock_div 4439\n$&'],
  ],
  [
    '03',
    'is in Python',
    {
      'main.py': `import rp2, machine
@rp2.asm_pio(set_init=rp2.PIO.OUT_LOW)
def tone():
    set(pins, 1)[4]
    set(pins, 0)[4]
rp2.StateMachine(4, tone, 4400, set_base=machine.Pin(16)).active(1)`,
    },
  ],
  ['09', 'hands back by clearing a flag', ['wait 1 irq 1', 'irq wait 1'], ['irq set 1', 'irq clear 1']],
  ['10', 'has two stop bits', ['pins, 1 [7]', 'pins, 1 [15]']],
  ['12', 'uses PIO1', ['StateMachine(0', 'StateMachine(6'], ['TX0 = 0', 'TX0 = 10']],
  [
    '12',
    'triggers at once, and has a Timer',
    ['ctrl=ctrl)\ndma.active(1)', 'ctrl=ctrl, trigger=True)'],
    [HEARTBEAT, TIMER],
  ],
  [
    '12',
    'chains two channels',
    [
      DMA_STEPS,
      `first, second = rp2.DMA(), rp2.DMA()
pace = dict(inc_write=False, treq_sel=0)
second.config(read=memoryview(table)[8:], write=sm, count=8, ctrl=second.pack_ctrl(**pace))
first.config(read=table, write=sm, count=8, ctrl=first.pack_ctrl(chain_to=second.channel, **pace), trigger=True)`,
    ],
  ],
  ['13', 'waits by GPIO number', [/pin, 0\)/g, 'gpio, 16)']],
  ['13', 'starts the machine before the DMA', [/( +dma.active\(1\)\n)(.*\n)/, '$2$1']],
  [
    '14',
    'starts the machine first, on PIO1',
    ['= pio0', '= pio1'],
    [/( +pio_gpio_init[^]*)(\n.*enabled.*)/, '$2\n$1'],
  ],
])('lesson %s passes an answer that %s', async (id, _, ...edits) => {
  expect(await firstFault(solution(id, ...edits))).toBeUndefined();
});
