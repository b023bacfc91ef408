import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toFragment } from '@pico-playground/project';
import { expect, onTestFinished, test } from 'vitest';
import { assemble, check, load } from '../src/public';
import { errorOf } from './support';

const EXAMPLES = new URL('../../examples/', import.meta.url);
const lesson = (folder: string) => new URL(`lessons/01-set-and-delay/${folder}`, EXAMPLES);

test('loads a path, a URL and a link', async () => {
  const url = new URL('projects/pio-uart-tx', EXAMPLES);
  for (const source of [url, fileURLToPath(url), '#example=pio-uart-tx']) {
    const pico = await load(source);
    await pico.run('20ms');
    expect(pico.serial).toBe('Hello, PIO!\r\n');
  }
  const fragment = toFragment(new Map([['a.pio', '.program a\nset pins, 1']]));
  const pico = await load(`https://example.com/#${fragment}`);
  await pico.run('1us');
  expect(pico.pin(0).level).toBe(1);
});

test('a build error has its file on disk, and its line', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pico-library-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'bad.pio');
  writeFileSync(file, '.program bad\nnop\n  jmp nowhere');
  const error = await errorOf(() => load(folder));
  expect(error).toMatchObject({ code: 'build', problems: [{ severity: 'error', file, line: 3, column: 7 }] });
  expect(error.message).toContain(`${file}:3:7: `);
});

test.each([
  [() => load('/no/such/folder'), /Cannot read \/no\/such\/folder: there is no such/],
  [() => load(undefined), /Give a path, a link or/],
  [() => load({ files: { 'a.pio': 1 } }), /a\.pio must be a string/],
  [() => load('https://example.com/'), /holds no project/],
  [() => load('#example=welcome', { board: 'pico2' }), /no option "board"/],
  [() => load('#example=welcome', { interpreter: 'a.uf2' }), /for Python projects/],
  [() => load('#example=welcome', { settings: { stateMachine: [] } }), /"settings": .*stateMachine/],
  [() => load('#example=welcome', { settings: { stateMachines: [null] } }), /"settings": /],
  [() => load('#example=welcome', { pins: { 30: 1 } }), /GPIO must be/],
  [() => assemble('wave.pio'), /text, not its path/],
  [() => check('#example=welcome'), /no checks/],
])('refuses %s', async (action, message) => {
  expect(await errorOf(action)).toMatchObject({ code: 'input', message: expect.stringMatching(message) });
});

test('assembles', async () => {
  const source =
    '.define public N 5\n.program a\n.side_set 1\nset x, N side 1\npublic top: jmp x-- top side 0 [2]';
  // By the datasheet's encodings of SET and JMP.
  expect(assemble(source)).toStrictEqual({
    programs: [
      {
        name: 'a',
        instructions: [0xf025, 0x0241],
        wrapTarget: 0,
        wrap: 1,
        sideSet: { pinCount: 1, optional: false, pindirs: false },
        labels: { top: 1 },
        defines: {},
      },
    ],
    defines: { N: 5 },
    problems: [],
  });
  const newer = '.program a\nmov pindirs, x';
  expect(await errorOf(() => assemble(newer))).toMatchObject({ code: 'build', problems: [{ line: 2 }] });
  expect(assemble(newer, { pioVersion: 1 }).programs[0].instructions).toEqual([0xa061]);
});

test("checks a project, by its own checks or a teacher's", async () => {
  expect((await check(lesson('solution'), { with: '#lesson=1' })).status).toBe('passed');
  const { status, checks } = await check(lesson('start'));
  expect(status).toBe('failed');
  expect(checks[0].failures[0].expected).toContain('GP16 high for 3 µs');
  expect(await check({ files: { 'a.pio': '.program a\nleap' } }, { with: lesson('start') })).toMatchObject({
    status: 'error',
    problems: [{ file: 'a.pio', line: 2 }],
  });
});
