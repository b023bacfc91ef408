// With PACKAGE_FROM=git, installs the last commit from a git URL instead, which builds everything afresh.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { fromRoot, npm } from '../scripts/lib/shell.mjs';
import { expect, test } from './support/fixtures';
import { Playground } from './support/playground';
import { CPP_ANSWER, PYTHON_ANSWER, squareWave } from './support/projects';

const execute = promisify(execFile);
const isFromGit = process.env.PACKAGE_FROM === 'git';

let home: string;
test.beforeAll(() => void (home = mkdtempSync(join(tmpdir(), 'pico-package-'))));
test.afterAll(() => rmSync(home, { recursive: true }));

function runNpm(cwd: string, ...args: string[]) {
  const [program, ...before] = npm();
  return execute(program, [...before, ...args], { cwd });
}

async function install() {
  writeFileSync(join(home, 'package.json'), '{}');
  const source = isFromGit
    ? `git+${pathToFileURL(fromRoot())}`
    : (await runNpm(fromRoot(), 'pack', '--silent', '--pack-destination', home)).stdout.trim();
  await runNpm(home, 'install', '--no-audit', '--no-fund', source);
}

function writeProject(name: string, files: Record<string, string | Uint8Array>) {
  mkdirSync(join(home, name));
  for (const [file, content] of Object.entries(files)) writeFileSync(join(home, name, file), content);
}

/** The manual's worked test as it stands, every kind of program at once, and the declarations by both routes. */
async function useLibrary(options: { cwd: string; env: Record<string, string> }) {
  const node = (...args: string[]) => execute(process.execPath, args, options);
  const manual = readFileSync(fromRoot('docs/reference/library.md'), 'utf8');
  const [, workedTest] = /```js\n([^]*?)```/.exec(manual)!;
  writeFileSync(join(home, 'uart.test.mjs'), workedTest);
  for (const name of ['consumer.mjs', 'types.cts'])
    cpSync(fromRoot('e2e/fixtures/library', name), join(home, name));
  cpSync(join(home, 'types.cts'), join(home, 'types.mts'));
  const tsc = `--noEmit --strict --module node16 --lib es2020 types.cts types.mts`.split(' ');

  const [tests, consumer] = await Promise.all([
    node('--test', '--test-reporter=tap', 'uart.test.mjs'),
    node('consumer.mjs'),
    node(fromRoot('node_modules/typescript/bin/tsc'), ...tsc),
  ]);
  expect(tests.stdout).toContain('# pass 3');
  expect(consumer).toEqual({ stdout: 'done\n', stderr: '' });
}

test('the installed package runs every command and the library with only Node on the PATH', async ({
  page,
}) => {
  test.setTimeout(isFromGit ? 1_800_000 : 300_000);
  await install();
  expect(readFileSync(join(home, 'node_modules/pico-playground/LICENSE'), 'utf8')).toContain('MIT License');
  mkdirSync(join(home, 'bin'));
  symlinkSync(process.execPath, join(home, 'bin/node'));
  const command = join(home, 'node_modules/.bin/pico-playground');
  const options = { cwd: home, env: { PATH: join(home, 'bin') } };
  const pico = async (line: string) => (await execute(command, line.split(' '), options)).stdout;

  writeProject('cpp', CPP_ANSWER);
  writeProject('c', {
    'main.c': CPP_ANSWER['main.cpp'].replace('cstdio', 'stdio.h').replace(/std::|\+\+/g, ''),
  });
  writeProject('pio', squareWave('Square'));
  const checks = [{ name: 'Answers', for: '100ms', expect: [{ type: 'serial', contains: 'says 42' }] }];
  writeProject('python', { ...PYTHON_ANSWER, 'playground.json': JSON.stringify({ version: 1, checks }) });

  const [c, python, assembled, checked] = await Promise.all(
    [
      'run c --for 20ms',
      'run python --for 100ms',
      'asm -o hex pio/square.pio',
      'check python --json',
      'run pio --for 100us --vcd square.vcd',
      'build cpp -o answer.uf2',
      'new uart --from pio-uart-tx',
    ].map(pico),
  );
  expect(c).toContain('C says 42');
  expect(python).toContain('Python says 42');
  // By the datasheet's encoding of SET.
  expect(assembled).toBe('e001\ne200\n');
  expect(JSON.parse(checked)).toMatchObject([{ status: 'passed' }]);
  expect(readFileSync(join(home, 'square.vcd'), 'utf8')).toContain('GP3');
  expect(await pico('run answer.uf2 --for 20ms')).toContain('C++ says 42');
  await useLibrary(options);

  const server = spawn(command, ['serve', '--port', '0'], options);
  try {
    const [announcement] = await once(server.stdout, 'data');
    const app = new Playground(page, /http:\S+/.exec(String(announcement))![0]);
    await app.open(PYTHON_ANSWER);
    await app.button('Run').click();
    await expect(app.terminal).toContainText('Python says 42');
    const { parts } = await (await fetch(`${app.url}toolchain/manifest.json`)).json();
    for (const file of [`toolchain/${parts.compiler.file}`, 'licences.html', 'sw.js']) {
      expect((await fetch(app.url + file, { method: 'HEAD' })).status, file).toBe(200);
    }
  } finally {
    server.kill();
  }
});
