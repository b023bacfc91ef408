import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pico, repository, scratch, write } from './command';

const filesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

it('copies an example, which then runs', async () => {
  expect(await pico('new deep/uart --from pio-uart-tx')).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringContaining('pico-playground run deep/uart --for 2s'),
  });
  expect(filesIn(join(scratch, 'deep/uart'))).toEqual(
    filesIn(join(repository, 'packages/examples/projects/pio-uart-tx')),
  );
  expect((await pico('run deep/uart --for 20ms')).stdout).toBe('Hello, PIO!\r\n');
});

it("starts a lesson in a new repository's folder", async () => {
  write({ 'lesson/.git/HEAD': '' });
  expect((await pico('new lesson --from 2')).stderr).toContain('pico-playground check lesson');
  expect(readFileSync(join(scratch, 'lesson/playground.json'), 'utf8')).toContain('02-wrap');
});

it('overwrites nothing', async () => {
  write({ 'mine/main.c': 'mine' });
  for (const [target, words] of [
    ['mine', 'is not empty: it has main.c'],
    ['mine/main.c', 'is a file'],
  ])
    expect(await pico(`new ${target} --from blink`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  expect(filesIn(join(scratch, 'mine'))).toEqual({ 'main.c': 'mine' });
});

it('lists the examples and lessons when the name is wrong, or when asked', async () => {
  const [wrong, list] = await Promise.all([pico('new typo --from blinky'), pico('new --list')]);
  expect(list.stdout).toMatch(/^ {2}blink +Two LEDs[^]*^ {2}14-pio-from-c /m);
  expect(wrong).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/ blink [^]* 01-set[^]*"blinky". Did you mean blink/),
  });
  expect(existsSync(join(scratch, 'typo'))).toBe(false);
});
