import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { open as openFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { projectFromFiles, toFragment, toZip } from '@pico-playground/project';
import { expect, test } from 'vitest';
import { pico, repository, scratch, start, write } from './command';

cpSync(join(repository, 'packages/examples/lessons/01-set-and-delay'), scratch, { recursive: true });
const open = (folder) =>
  new Map(
    projectFromFiles(
      readdirSync(join(scratch, folder)).map((name) => [name, readFileSync(join(scratch, folder, name))]),
    ),
  );
const link = (project) => `https://playground.invalid/#${toFragment(project)}`;
const withChecks = (project, checks) =>
  project.set('playground.json', JSON.stringify({ ...JSON.parse(project.get('playground.json')), checks }));

const lenient = withChecks(open('start'), [
  { name: 'Anything', for: '1us', expect: [{ type: 'length', max: 32 }] },
]);
write({
  'good.zip': toZip(open('solution')),
  'lenient.zip': toZip(lenient),
  'typo.zip': toZip(open('start').set('pulse.pio', '.program pulse\nsett pins, 1')),
  'endless.zip': toZip(
    withChecks(open('start'), [{ name: 'An hour', for: '60min', expect: [{ type: 'length', max: 2 }] }]),
  ),
  'cut.zip': toZip(lenient).slice(0, 100),
  'bare.pio': '.program bare\nnop',
  'form.csv': [
    'Timestamp,Name,Link',
    `9:15,Desk 1,"${link(open('solution')).replace(/.{72}/g, '$&\r\n')}"`,
    '9:16,Desk 2,',
    '9:17,Desk 3,https://playground.invalid/#lesson=1',
    `9:18,Desk 1,${link(open('start'))} ${link(open('solution'))}`,
  ].join('\r\n'),
  'class.csv': `Name,Link\r\n"Desk 1",${link(open('solution'))}\r\nDesk 2,${link(lenient)}\r\n`,
});

test('one project: a row, the details, and the exit status', async () => {
  const [good, bad] = await Promise.all([
    pico('check solution --with start/playground.json'),
    pico('check start'),
  ]);
  expect(good).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/\nsolution +passed +4\/4\n$/),
    stderr: '',
  });
  expect(bad).toMatchObject({ code: 1, stdout: expect.stringMatching(/\nstart +failed +2\/4 +High for 3/) });
  expect(bad.stderr).toContain(
    'expected GP16 low for 7 µs ± 1% each time; seen low for 5 µs [5 µs to 10 µs]',
  );
});

test('no bad or endless submission stops the rest', async () => {
  const paths = `endless.zip cut.zip typo.zip nowhere bare.pio ${link(open('solution'))} ${link(lenient).slice(0, 90)} good.zip`;
  const { code, stdout } = await pico(`check --json --timeout 3s ${paths} lenient.zip`);
  const rows = JSON.parse(stdout);
  expect(rows.map(({ path, status }) => `${path} ${status}`)).toEqual([
    'endless.zip stopped',
    'cut.zip unusable',
    'typo.zip error',
    'nowhere unusable',
    'bare.pio unusable',
    'link 1 passed',
    'link 2 unusable',
    'good.zip passed',
    'lenient.zip passed',
  ]);
  expect(rows[2].problems[0]).toMatchObject({ file: 'pulse.pio', line: 2 });
  expect(rows[6].problems[0].message).toContain('cut short');
  expect(code).toBe(2);
});

test("--with applies the teacher's checks, to a list of links too", async () => {
  const { code, stdout, stderr } = await pico('check class.csv --with https://playground.invalid/#lesson=1');
  expect(stdout).toMatch(/\nDesk 1 +passed +4\/4\nDesk 2 +failed +2\/4 /);
  expect([code, stderr]).toEqual([1, '1 of 2 passed.\n']);
  expect(await pico('check start --with bare.pio')).toMatchObject({ code: 2, stdout: '' });
});

test('every student of a form gets a row, and doubt is no wrong answer', async () => {
  const { code, stdout } = await pico(
    'check --json form.csv https://playground.invalid/#lesson=1 --with start',
  );
  const rows = JSON.parse(stdout);
  expect(rows.map(({ name, status, problems }) => [name, status, problems[0]?.message])).toEqual([
    ['Desk 1 (row 2)', 'passed', undefined],
    ['Desk 2', 'unusable', 'This row has no link.'],
    ['Desk 3', 'unusable', expect.stringContaining('address of a lesson')],
    ['Desk 1 (row 5)', 'unusable', expect.stringContaining('2 different links')],
    ['link 1', 'unusable', expect.stringContaining('address of a lesson')],
  ]);
  expect([rows[0].path, code]).toEqual(['9:15 Desk 1', 2]);
});

test('Ctrl-C keeps the rows that are finished', async () => {
  // Opening a named pipe waits for its reader, which tells that a marker has come to it.
  const pipes = ['a', 'b', 'c', 'd'].slice(0, availableParallelism()).map((name) => `${name}.zip`);
  execFileSync('mkfifo', pipes, { cwd: scratch });
  const { child, result } = start(`check --json good.zip ${pipes.join(' ')}`);
  const writers = await Promise.all(pipes.map((name) => openFile(join(scratch, name), 'w')));
  child.kill('SIGINT');
  const { code, stdout, stderr } = await result;
  await Promise.all(writers.map((writer) => writer.close()));
  expect(JSON.parse(stdout)).toMatchObject([{ path: 'good.zip', status: 'passed' }]);
  expect([code, stderr]).toEqual([130, `Interrupted: 1 of ${pipes.length + 1} were checked.\n`]);
});
