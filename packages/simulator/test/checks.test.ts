// Expected widths and rates are counted from the programs, by the datasheet's rule of one cycle an instruction.
import { formatProblem, readChecks, readSettings } from '@pico-playground/project';
import { describe, expect, test } from 'vitest';
import { buildInterpreter } from '../../micropython/build/interpreter';
import { checkProject } from '../src';
import { version1Task } from '../../project/test/version-1-task';

let interpreter;
const host = { buildC: undefined, loadPython: () => (interpreter ??= buildInterpreter()) };
const projectOf = (files, settings) =>
  new Map(Object.entries({ ...files, 'playground.json': JSON.stringify(settings, null, 2) }));
const checks = (check) => ({ checks: [{ name: 'It works', for: '100us', ...check }] });

function pio(source, check, setup = {}, files = {}) {
  const stateMachines = [
    { program: 'p', frequencyHz: 1e6, setPins: { base: 2 }, outPins: { base: 2 }, inBase: 3, ...setup },
  ];
  return projectOf(
    { 'p.pio': `.program p\n${source.replaceAll('; ', '\n')}`, ...files },
    { stateMachines, ...checks(check) },
  );
}

async function failures(project, options) {
  const verdict = await checkProject(project, host, options);
  expect(verdict.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(verdict.status).toBe(verdict.checks[0].failures.length > 0 ? 'failed' : 'passed');
  return verdict.checks[0].failures;
}

const seen = async (...args) => (await failures(pio(...args))).map((failure) => failure.seen).join();

const WAVE = 'set pins, 0 [6]; set pins, 1 [2]';
const STICKS = 'set pins, 1 [2]; set pins, 0 [6]; set pins, 1; a: jmp a';
const BURST = 'set x, 2; a: set pins, 1 [2]; set pins, 0 [5]; jmp x-- a; b: jmp b';

test.each([
  [WAVE, { type: 'frequency', equals: '100kHz' }, ''],
  [WAVE, { type: 'frequency', equals: '102kHz' }, '100 kHz: a period of 10 µs'],
  [WAVE, { type: 'frequency', equals: '102kHz', tolerance: '2kHz' }, ''],
  [WAVE, { type: 'frequency', max: '99kHz' }, '100 kHz: a period of 10 µs'],
  [BURST, { type: 'frequency', equals: '100kHz' }, 'GP2 stays low from 24 µs on, after 6 edges'],
  [BURST, { type: 'frequency', equals: '100kHz', to: '30us' }, ''],
  [`nop [30]; .wrap_target; ${WAVE}`, { type: 'frequency', equals: '100kHz' }, ''],
  [
    `nop [30]; .wrap_target; ${WAVE}`,
    { type: 'frequency', equals: '100kHz', from: '5us' },
    'GP2 stays low until 38 µs',
  ],
  [WAVE, { type: 'duty', equals: '30%' }, ''],
  [WAVE, { type: 'duty', equals: '32%' }, '30%: high for 3 µs, low for 7 µs'],
  ['set pins, 0', { type: 'duty', equals: '0%' }, ''],
  ['set pins, 0', { type: 'duty', equals: '50%' }, 'GP2 stays low all the time'],
  [WAVE, { type: 'pulse', level: 'low', min: '7us', max: '8us' }, ''],
  [WAVE, { type: 'pulse', equals: '3.1us', tolerance: '50ns' }, 'high for 3 µs'],
  [STICKS, { type: 'pulse', max: '5us' }, 'GP2 stays high from 10 µs on, after 3 edges'],
  [STICKS, { type: 'pulse', equals: '3us' }, 'GP2 stays high from 10 µs on, after 3 edges'],
  [STICKS, { type: 'pulse', max: '5us', to: '15us' }, ''],
  [STICKS, { type: 'pulse', min: '3us' }, ''],
  [BURST, { type: 'pulse', level: 'low', equals: '7us' }, ''],
  [BURST, { type: 'pulse', level: 'low', max: '7us' }, 'GP2 stays low from 24 µs on, after 6 edges'],
  [BURST, { type: 'pulses', widths: ['3us', '3us', '3us'] }, ''],
  [BURST, { type: 'pulses', widths: ['3us', '3us'] }, 'one more at 21 µs'],
  [WAVE, { type: 'pattern', level: 'low', widths: ['7us', '3us'] }, ''],
  [
    `${WAVE}; set pins, 0; set pins, 1`,
    { type: 'pattern', widths: ['1us', '7us', '3us', '1us'] },
    'high for 3 µs',
  ],
  [
    `${WAVE}; set pins, 0; set pins, 1`,
    { type: 'pattern', widths: ['1us', '7us', '3us', '1us'], from: '1us' },
    '',
  ],
  [BURST, { type: 'pattern', widths: ['3us', '7us'] }, 'GP2 stays low from 24 µs on, after 6 edges'],
  [BURST, { type: 'edges', on: 'any', equals: 6 }, ''],
  [BURST, { type: 'edges', on: 'falling', from: '5us', min: 3 }, '2 falling edges'],
  [BURST, { type: 'level', level: 'low', from: '24us' }, ''],
  [BURST, { type: 'level', level: 'low', from: '5us' }, 'high at 11 µs'],
  [WAVE, { type: 'delay', on: 'falling', after: { pin: 2 }, equals: '3us' }, ''],
  [WAVE, { type: 'delay', after: { pin: 2 }, equals: '10us' }, ''],
  [WAVE, { type: 'delay', on: 'any', after: { pin: 2 }, max: '1us' }, '3 µs after'],
  [WAVE, { type: 'delay', after: { pin: 9 }, max: '3us' }, 'GP9 stays low all the time'],
])('%s with %j', async (source, wanted, fault) => {
  expect(await seen(source, { expect: [{ pin: 2, ...wanted }] })).toBe(fault);
});

test('a check may end between two clock cycles', async () => {
  const expected = [{ type: 'uses', instructions: ['set'] }];
  expect(await seen(WAVE, { for: '10003ns', expect: expected })).toBe('');
});

test('a kind that the decoder never gives is refused, as it would pass for silence', () => {
  const decoder = { type: 'i2c', scl: 2, sda: 3 };
  const read = (kind) => readChecks(pio(WAVE, { expect: [{ type: 'decoded', decoder, kind, equals: [] }] }));
  expect(read('nack').problems).toEqual([]);
  expect(read('nak').assignment).toBeUndefined();
  expect(formatProblem(read('nak').problems[0])).toMatch(
    /kind is not something that the i2c decoder.*"nack"/s,
  );
});

test("a fractional divider's jitter is allowed, but not a whole cycle too many", async () => {
  const check = { for: '5us', expect: [{ type: 'frequency', pin: 2, equals: '24MHz' }] };
  expect(await seen('set pins, 0; set pins, 1', check, { frequencyHz: 48e6 })).toBe('');
  const pulse = { for: '5us', expect: [{ type: 'pulse', pin: 2, equals: '16ns' }] };
  expect(await seen(WAVE, pulse, { frequencyHz: 125e6 })).toBe('high for 24 ns');
});

test('a failure says what was expected and where, with the waveform around it', async () => {
  const project = pio(WAVE, {
    hint: 'Count.',
    expect: [{ type: 'pulse', pin: 2, equals: '4us', from: '20us' }],
  });
  const [{ traces, ...failure }] = await failures(project, { pictures: true });
  const at = { fromNs: 27_000, toNs: 30_000, pin: 2 };
  expect(failure).toEqual({
    expected: 'GP2 high for 4 µs ± 1% each time',
    seen: 'high for 3 µs',
    at,
    wrongAtNs: 30_000,
    hint: 'Count.',
  });
  expect([...traces[0].edgesNs.slice(0, 3)]).toEqual([7000, 10_000, 17_000]);
});

test('a wave too fast to keep is judged by its start, and never passed unseen', async () => {
  const check = (equals) => ({ for: '10s', expect: [{ type: 'frequency', pin: 2, equals }] });
  const fast = ['set pins, 0; set pins, 1', { frequencyHz: 125e6 }];
  expect(await seen(fast[0], check('1Hz'), fast[1])).toBe('62.5 MHz: a period of 16 ns');
  expect(await seen(fast[0], check('62.5MHz'), fast[1])).toMatch(/^too many edges on GP2/);
});

test('FIFO words wait for room, and take the place of the feed', async () => {
  const words = Array.from({ length: 12 }, (_, index) => 0xfffffff0 + index);
  const check = (wanted) => ({
    stimuli: [{ type: 'fifo', at: '3us', words }],
    expect: [{ type: 'pushed', ...wanted }],
  });
  const echo = (wanted) => seen('pull; mov isr, osr; push', check(wanted), { feed: { words: [7] } });
  expect(await echo({ equals: words })).toBe('');
  expect(await echo({ startsWith: words.slice(0, 2), contains: words.slice(5, 8) })).toBe('');
  expect(await echo({ equals: words.slice(0, 11) })).toMatch('(12 words in all)');
  expect(await echo({ contains: [words[3], words[5]] })).toMatch('(word 5 is wrong)');
});

test('pins and buttons are driven at their times', async () => {
  const parts = [
    { type: 'wokwi-pi-pico', id: 'pico' },
    { type: 'wokwi-pushbutton', id: 'key', attrs: { bounce: '0' } },
  ];
  const connections = [
    ['pico:GP3', 'key:1.l', '', []],
    ['pico:3V3', 'key:2.l', '', []],
  ];
  const check = {
    stimuli: [
      { type: 'part', part: 'key', at: '10us', value: 1 },
      { type: 'part', part: 'key', at: '15us', value: 0 },
      { type: 'pattern', pin: 3, at: '20us', widths: ['2us', '4us'], times: 2 },
      { type: 'pin', pin: 3, at: '50us', level: 'high' },
      { type: 'pin', pin: 3, at: '59us', level: 'float' },
    ],
    expect: [{ type: 'pulses', pin: 2, widths: ['5us', '2us', '2us', '9us'] }],
  };
  expect(
    await seen('mov pins, pins', check, {}, { 'diagram.json': JSON.stringify({ parts, connections }) }),
  ).toBe('');
  expect(await seen('mov pins, pins', check)).toBe('no such part in diagram.json');
});

test.each([
  [{ type: 'pulse', equals: '2us' }, 9000],
  [{ type: 'pulse', equals: '4us' }, 10_000],
  [{ type: 'pulse', level: 'low', max: '5us' }, 15_000],
  [{ type: 'frequency', equals: '125kHz' }, 15_000],
  [{ type: 'duty', equals: '10%' }, 8000],
  [{ type: 'edges', max: 2 }, 27_000],
  [{ type: 'delay', on: 'falling', after: { pin: 2 }, max: '1us' }, 8000],
])('%j goes wrong at %d ns', async (wanted, wrongAtNs) => {
  expect(await failures(pio(WAVE, { expect: [{ pin: 2, ...wanted }] }))).toMatchObject([{ wrongAtNs }]);
});

test.each([
  [WAVE, { initialInputs: [2] }, { type: 'pulse', pin: 2, equals: '3us' }, /^GP2 is not an output\.$/],
  [`pull; ${WAVE}`, {}, { type: 'edges', pin: 2, min: 1 }, /^PIO0 SM0 is stalled at p.pio:2: pull .*empty/],
  ['wait 1 gpio 7; push', {}, { type: 'pushed', equals: [0] }, /stalled at p.pio:2: wait 1 gpio 7 .*GP7/],
  [WAVE, { frequencyHz: 5e5 }, { type: 'frequency', pin: 2, equals: '100kHz' }, /^The wave is too slow\.$/],
  [
    WAVE,
    { frequencyHz: 1e4 },
    { type: 'frequency', pin: 2, equals: '100kHz' },
    /too slow.*until 100 µs.*changes at 700 µs/,
  ],
  [WAVE, {}, { type: 'edges', pin: 2, equals: 12 }, /too slow/],
  ['push [31]', {}, { type: 'pushed', equals: [0, 0, 0, 0, 0] }, /too slow.*comes later/],
  ['push [31]', {}, { type: 'pushed', equals: [0, 0, 0, 0, 1] }, /^$/],
  [BURST, {}, { type: 'edges', pin: 2, equals: 4 }, /^$/],
  [WAVE, {}, { type: 'pulse', pin: 2, equals: '4us', from: '80us', to: '90us' }, /^$/],
])('the cause, for %s with %j and %j', async (source, setup, wanted, cause) => {
  const [failure] = await failures(pio(source, { expect: [wanted] }, setup));
  expect(failure.cause ?? '').toMatch(cause);
});

test.each([
  [
    WAVE,
    {},
    { frequencyHz: 125e6, jmpPin: 0, fifoJoin: 'none', initialHigh: [], outShift: {}, feed: {} },
    '',
  ],
  [WAVE, { initialHigh: [2, 4] }, { initialHigh: [4, 2] }, ''],
  [`.out 1 left auto 8; ${WAVE}`, {}, { outShift: { direction: 'left', auto: true, threshold: 8 } }, ''],
  [`.clock_div 2; ${WAVE}`, {}, { frequencyHz: 125e6 }, 'no frequencyHz'],
  [WAVE, { jmpPin: 4 }, { jmpPin: 0 }, '4'],
  [WAVE, {}, { program: 'q' }, '"p"'],
  [WAVE, {}, { start: 'absent' }, 'no start'],
])('setup goes by what is in effect: %s with %j, against %j', async (source, setup, wanted, fault) => {
  const check = { for: '1us', expect: [{ type: 'setup', stateMachines: [wanted] }] };
  expect(await seen(source, check, { frequencyHz: undefined, ...setup })).toBe(fault);
});

describe.each(['fast', 'reference'])('who does the work, on the %s engine', (engine) => {
  const wired = (part, from, to) => ({
    'diagram.json': JSON.stringify({
      parts: [{ type: 'wokwi-pi-pico', id: 'pico' }, part],
      connections: [
        [from, 'pico:GP2', '', []],
        [...to, '', []],
      ],
    }),
  });
  const generator = wired(
    { type: 'playground-signal-generator', id: 'gen', attrs: { frequency: '100000' } },
    'gen:OUT',
    ['gen:GND', 'pico:GND.1'],
  );
  const pullUp = wired({ type: 'wokwi-resistor', id: 'r' }, 'r:1', ['r:2', 'pico:3V3']);
  const judge = async (project) => (await checkProject(project, host, { engine })).checks[0];
  const python = (source, wanted, stimuli) =>
    projectOf(
      { 'main.py': `import rp2\nfrom machine import PWM, Pin, mem32\n${source}` },
      checks({ for: '40ms', stimuli, expect: [wanted] }),
    );
  const byPio = { type: 'driver', pin: 2, by: 'pio' };
  const pioCheck = { expect: [byPio] };

  test.each([
    ['PIO', pio(WAVE, pioCheck), undefined],
    ['PIO, holding still', pio('nop', pioCheck), undefined],
    ['PIO, open drain', pio('set pindirs, 0; set pindirs, 1', pioCheck, {}, pullUp), undefined],
    [
      'a generator',
      pio(WAVE, pioCheck, { initialInputs: [2] }, generator),
      'GP2 driven by a part of the circuit',
    ],
    ['nothing', pio(WAVE, pioCheck, { initialInputs: [2] }), 'GP2 stays low all the time'],
    ['PWM', python('PWM(2, freq=10000, duty_u16=9999)', byPio), 'GP2 driven by PWM'],
    ['SIO', python('Pin(2, Pin.OUT).on()', byPio), 'GP2 driven by the processor'],
    ['SIO, as is wanted', python('Pin(2, Pin.OUT).on()', { ...byPio, by: ['pwm', 'cpu'] }), undefined],
    // GPIO2_CTRL: function PIO0, with its output and its output enable forced high.
    ['an override', python('mem32[0x40014014] = 0x3306', byPio), 'GP2 driven by the processor'],
  ])('a pin driven by %s', async (_, project, fault) => {
    expect((await judge(project)).failures[0]?.seen).toBe(fault);
  });

  test('a check that does not say still passes, with a warning', async () => {
    const check = { expect: [{ type: 'frequency', pin: 2, equals: '100kHz' }] };
    expect(await judge(pio('nop', check, { initialInputs: [2] }, generator))).toMatchObject({
      passed: true,
      warnings: [expect.stringContaining('GP2 is driven by a part of the circuit ("gen")')],
    });
    const guarded = pio('nop', check, { initialInputs: [2] }, generator);
    const settings = JSON.parse(guarded.get('playground.json'));
    settings.checks.push(...checks(pioCheck).checks);
    expect((await judge(guarded.set('playground.json', JSON.stringify(settings)))).warnings).toEqual([]);
    expect(await judge(pio(WAVE, check, {}, pullUp))).toMatchObject({ passed: true, warnings: [] });
  });

  const machine = `@rp2.asm_pio(out_init=rp2.PIO.OUT_LOW, autopull=True)
def p():
    out(pins, 1)
sm = rp2.StateMachine(1, p, out_base=Pin(2))
sm.active(1)
`;
  const stream = `${machine}d = rp2.DMA()
d.config(read=bytes(8000), write=sm, count=2000, ctrl=d.pack_ctrl(inc_write=False, treq_sel=1), trigger=True)
`;
  test.each([
    [stream, { pin: 2, by: 'dma' }, undefined],
    [stream, { sm: 1, by: 'cpu' }, '2,000 words from DMA'],
    [stream, { by: 'dma' }, 'no words'],
    [`${stream}sm.put(1)`, { sm: 1, by: 'dma' }, '1 word from the processor'],
    [`${machine}sm.put(1)`, { sm: 1, by: 'cpu' }, undefined],
    [machine, { sm: 1, by: 'cpu' }, 'no words'],
  ])('a FIFO, case %#', async (source, wanted, fault) => {
    const stimuli = [{ type: 'fifo', at: '39ms', sm: 1, words: [1] }];
    expect((await judge(python(source, { type: 'feeder', ...wanted }, stimuli))).failures[0]?.seen).toBe(
      fault,
    );
  });
});

describe('Python', () => {
  const python = (source, check) =>
    failures(projectOf({ 'main.py': source }, checks({ for: '100ms', ...check })));

  test('is typed to, and its text is judged within windows', async () => {
    const found = await python('print("ready")\nprint(int(input()) * 2)', {
      stimuli: [{ type: 'serial', at: '50ms', text: '21\r' }],
      expect: [
        { type: 'serial', to: '50ms', equals: 'ready' },
        { type: 'serial', from: '50ms', contains: '42\n', matches: '^42$' },
        { type: 'serial', startsWith: 'ready\n22' },
      ],
    });
    expect(found).toMatchObject([{ seen: '"ready\\n21\\n42\\n"' }]);
    expect(found[0].at.fromNs).toBeGreaterThanOrEqual(50e6);
  });

  test('has its pushes watched without losing them, and its instructions counted', async () => {
    const source = `import rp2
@rp2.asm_pio()
def p():
    pull()
    mov(isr, invert(osr))
    push()
sm = rp2.StateMachine(5, p)
sm.active(1)
print(sm.get())`;
    const found = await python(source, {
      stimuli: [{ type: 'fifo', at: '60ms', pio: 1, sm: 1, words: ['0xfffffffa'] }],
      expect: [
        { type: 'pushed', pio: 1, sm: 1, equals: [5] },
        { type: 'serial', equals: '5' },
        { type: 'length', equals: 3 },
        { type: 'uses', instructions: ['pull', 'irq'] },
      ],
    });
    expect(found).toEqual([{ expected: 'a PIO program that uses irq', seen: 'only pull, mov, push' }]);
  });

  test('fails on an exception, whatever it printed', async () => {
    const found = await python('print("ok")\n1 / 0', { expect: [{ type: 'serial', contains: 'ok' }] });
    expect(found).toMatchObject([{ seen: expect.stringContaining('ZeroDivisionError'), place: { line: 2 } }]);
  });
});

test("a teacher's checks and files replace the student's", async () => {
  const student = projectOf({ 'main.py': 'print("42")', 'answer.py': 'value = 41' }, { checks: 'broken' });
  const teacher = projectOf(
    { 'main.py': 'import answer\nprint(answer.value)' },
    { teacherFiles: ['main.py'], ...checks({ for: '50ms', expect: [{ type: 'serial', equals: '42' }] }) },
  );
  expect(await failures(student, { teacher })).toMatchObject([{ seen: '"41\\n"' }]);
});

test.each(['boot.py', 'time.py', 'helper.py', 'helper/__init__.py', 'main.c'])(
  "an added %s does not run in place of a teacher's harness",
  async (file) => {
    const harness = { 'main.py': 'import time, helper, answer\nprint(answer.value)', 'lib/helper.py': '' };
    const teacher = projectOf(harness, {
      teacherFiles: Object.keys(harness),
      ...checks({ for: '50ms', expect: [{ type: 'serial', equals: '42' }] }),
    });
    const student = projectOf({ [file]: 'print(42)\nwhile True: pass', 'answer.py': 'value = 41' }, {});
    expect(await failures(student, { teacher })).toMatchObject([{ seen: '"41\\n"' }]);
  },
);

test("boot.py is the student's own where main.py is, and is named where it is left out", async () => {
  const task = (teacherFiles) =>
    projectOf(
      { 'main.py': 'print(2)' },
      { teacherFiles, ...checks({ for: '50ms', expect: [{ type: 'serial', equals: '1\n2' }] }) },
    );
  const student = projectOf({ 'boot.py': 'print(1)', 'main.py': 'print(2)' }, {});
  expect(await checkProject(student, host, { teacher: task([]) })).toMatchObject({
    status: 'passed',
    problems: [],
  });
  expect(await checkProject(student, host, { teacher: task(['main.py']) })).toMatchObject({
    status: 'failed',
    problems: [{ severity: 'warning', file: 'boot.py' }],
  });
});

test.each([
  [
    { for: 5, expect: [{ type: 'length', max: 1 }] },
    'checks[0].for is 5, but it must be a time with its unit',
  ],
  [{ expect: [] }, 'It cannot be empty.'],
  [
    { expect: [{ type: 'frequenzy' }] },
    'checks[0].expect[0].type is "frequenzy", but it must be one of "frequency"',
  ],
  [{ expect: ['serial'] }, 'must be an object in { } with a "type"'],
  [{ expect: [{ type: 'frequency', pin: 2 }] }, 'does not say what to expect'],
  [{ expect: [{ type: 'frequency', equals: '1Hz' }] }, 'expect[0].pin is missing'],
  [{ expect: [{ type: 'duty', pin: 2, equals: 0.5 }] }, 'must be a percentage'],
  [{ expect: [{ type: 'pulse', pin: 2, equals: '1us', tolerance: '1Hz' }] }, 'must be a tolerance'],
  [{ expect: [{ type: 'edges', pin: 2, min: 3, max: 2 }] }, 'min is more than "max"'],
  [{ expect: [{ type: 'level', pin: 2, level: 'low', to: '1ms' }] }, 'to is after the check ends'],
  [{ expect: [{ type: 'driver', pin: 2, by: 'dma' }] }, '"pwm"'],
  [{ expect: [{ type: 'feeder', pin: 2, sm: 1, by: 'dma' }] }, 'cannot go with "pio" or "sm"'],
  [{ expect: [{ type: 'serial', matches: '(' }] }, 'is not a regular expression'],
  [{ expect: [{ type: 'strip', part: 's', colours: ['red'] }] }, 'must be a colour as "#rrggbb"'],
  [{ expect: [{ type: 'pushed', equals: [-1] }] }, 'equals[0] is -1'],
  [
    { stimuli: [{ type: 'serial', at: '1s', text: '' }], expect: [{ type: 'length', max: 1 }] },
    'is not before the check ends',
  ],
])('%j is refused, and does not stop Run', async (check, message) => {
  const project = pio('nop', check);
  const { status, problems } = await checkProject(project, host);
  expect(status).toBe('error');
  expect(formatProblem(problems[0])).toMatch(/^playground\.json:\d+:\d+: /);
  expect(formatProblem(problems[0])).toContain(message);
  expect(readSettings(project).problems).toEqual([]);
});

test('a misspelt field is pointed out', () => {
  const { problems } = readChecks(
    pio('nop', { expect: [{ type: 'pulse', pin: 2, min: '1us', levle: 'low' }] }),
  );
  expect(problems).toMatchObject([{ severity: 'warning', hint: 'Did you mean "level"?' }]);
});

test('a task of format version 1, with a decoder and parts, still passes its checks', async () => {
  expect(await checkProject(version1Task, {})).toMatchObject({ status: 'passed', problems: [] });
});
