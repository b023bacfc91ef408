import { beforeAll, expect, test } from 'vitest';
import { prepare, Simulation } from '../src';
import { readLittlefs } from './littlefs-reader';
import { BANNER, buildStandIn } from './python-stand-in';
import { projectOf } from './run';
import { counting } from './usb-device';

let interpreter;
beforeAll(async () => {
  interpreter = { name: 'mp.uf2', bytes: await buildStandIn() };
});

const prepared = (files, host = { interpreter }) => prepare(projectOf(files), host);
const naming = (name) => ({ 'main.py': '', 'playground.json': { interpreter: name } });

async function run(printed, options, input = '') {
  const simulation = new Simulation((await prepared({ 'main.py': `<${printed}>` })).program, options);
  simulation.sendSerial(new TextEncoder().encode(input));
  simulation.runUntil(40e6);
  const { serial, notices } = simulation.takeFrame();
  return [new TextDecoder().decode(serial), notices];
}

test('the terminal starts with the program, and the REPL follows, with lines ended by Enter', async () => {
  expect(await run('hello\r\n', {}, 'a\nb\r\nc\r')).toEqual([`hello\r\n${BANNER}a\rb\rc\r`, []]);
});

test('with no REPL the banner is left out, and an uncaught exception is an error', async () => {
  expect(await run('Micro Mi', { repl: false })).toEqual(['Micro Mi', []]);
  const traceback = 'Traceback (most recent call last):\r\n  File "a.py", line 7, in f\r\nOSError: é\r\n';
  expect(await run(traceback, { repl: false })).toMatchObject([
    traceback,
    [{ severity: 'error', message: 'OSError: é', place: { file: 'a.py', line: 7 } }],
  ]);
});

test('at the REPL, the status tells of an uncaught exception but not of Ctrl-C', async () => {
  const causes = [];
  for (const error of ['OSError: 5', 'KeyboardInterrupt: ']) {
    const traceback = `Traceback (most recent call last):\r\n  File "a.py", line 7, in f\r\n${error}\r\n`;
    const simulation = new Simulation((await prepared({ 'main.py': `<${traceback}>` })).program);
    simulation.runUntil(40e6);
    causes.push(simulation.ending?.cause);
  }
  expect(causes).toEqual(['exception', undefined]);
});

test("the drive holds the project's files", async () => {
  const files = { 'main.py': 'pass\n', 'lib/deep/é.py': counting(9000), 'empty.txt': '' };
  for (let index = 0; index < 80; index++) files[`data/${index}.txt`] = counting(index + 10);
  const { program } = await prepared({ ...files, 'README.md': 'Notes', 'playground.json': {} });
  expect(readLittlefs(program.code.drive.bytes)).toEqual(files);
});

test('a program by another name is started from main.py', async () => {
  const { program } = await prepared({ 'blink.py': 'pass' });
  expect(readLittlefs(program.code.drive.bytes)['main.py']).toBe('execfile("blink.py")\n');
});

test('the named firmware is looked for in the project and among those kept, and another may stand in', async () => {
  const host = { keptInterpreters: async () => [interpreter] };
  const outcomes = await Promise.all([
    prepared({ ...naming('own.uf2'), 'own.uf2': interpreter.bytes }, {}),
    prepared(naming('mp.uf2'), host),
    prepared(naming('other.uf2'), host),
  ]);
  expect(outcomes.map(({ program }) => 'drive' in program.code)).toEqual([true, true, true]);
  expect(outcomes.flatMap(({ problems }) => problems)).toMatchObject([
    {
      severity: 'warning',
      file: 'playground.json',
      line: 1,
      message: expect.stringMatching(/other\.uf2.*mp\.uf2/),
    },
  ]);
  const { problems } = await prepared(naming('other.uf2'), {});
  expect(problems[0]).toMatchObject({ severity: 'warning', message: expect.stringContaining('built-in') });
});

test('what cannot work is refused', async () => {
  const refusal = async (files, bytes) =>
    (await prepared({ 'main.py': '', ...files }, { interpreter: { name: 'x.uf2', bytes } })).problems[0]
      .message;
  expect(await refusal({}, new Uint8Array(100))).toMatch(/x\.uf2 cannot be the interpreter/);
  expect(await refusal({}, await buildStandIn('Other'))).toMatch(/not MicroPython's/);
  expect(await refusal({ big: 'x'.repeat(300_000) }, interpreter.bytes)).toMatch(
    /drive of x\.uf2 has 256 kB/,
  );
});

test('with src/main.py the drive is src, and an exception is placed in the project', async () => {
  const traceback =
    'Traceback (most recent call last):\r\n  File "/lib/a.py", line 2, in f\r\nOSError: 5\r\n';
  const { program } = await prepared({ 'src/main.py': `<${traceback}>`, 'src/lib/a.py': '', 'setup.py': '' });
  expect(Object.keys(readLittlefs(program.code.drive.bytes)).sort()).toEqual(['lib/a.py', 'main.py']);
  const simulation = new Simulation(program, { repl: false });
  simulation.runUntil(40e6);
  expect(simulation.takeFrame().notices).toMatchObject([{ place: { file: 'src/lib/a.py', line: 2 } }]);
});
