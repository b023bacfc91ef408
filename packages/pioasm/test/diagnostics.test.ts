/** That these are refused is pioasm's verdict (oracle.test.ts); the wording and the ranges are ours. */
import { describe, expect, test } from 'vitest';
import { type Random, seeded } from '../../rp2040/test/random';
import { assemble, complete, findDefinition, formatOutput, hover } from '../src';
import { generate, mutate } from './generator';

/** Each diagnostic, with the text that it underlines. */
function findings(source: string) {
  const lines = source.split('\n');
  return assemble(source).diagnostics.map(({ severity, line, column, endColumn, message, hint }) => ({
    severity,
    marked: lines[line - 1].slice(column - 1, endColumn - 1),
    text: `${message} ${hint ?? ''}`,
  }));
}

test.each([
  ['mvo x, y', 'mvo', "Did you mean 'mov'?"],
  ['add x, 1', 'add', 'PIO has only jmp, wait'],
  ['set pin, 1', 'pin', "Did you mean 'pins'?"],
  ['pull noblok', 'noblok', "Did you mean 'noblock'?"],
  ['loop: jmp lopo', 'lopo', "Did you mean 'loop'?"],
  ['Loop: jmp loop', 'loop', "Did you mean 'Loop'?"],
  ['again\njmp again', 'again', "add a colon: 'again:'"],
  ['next: nop', 'next', 'reserved word'],
  ['.sideset 1\nnop side 1', '.sideset', "Did you mean '.side_set'?"],
  ['side_set 1\nnop side 1', 'side_set', "Did you mean '.side_set'?"],
  ['nop\n.side_set 1\nnop side 1', '.side_set 1', 'Move it above line 2.'],
  ['.side_set 6\nnop side 1 [3]', '6', 'from 0 to 5'],
  ['.side_set 2 opt\nnop [4]', '4', "takes 3 of the 5 delay bits (one for 'opt'), which leaves 2"],
  ['.side_set 1\nnop side 2', '2', 'declares 1 pin'],
  ['.side_set 1\nnop [1]', 'nop [1]', "add 'opt' to the '.side_set' on line 2"],
  ['nop side 1', '1', "no '.side_set'"],
  ['nop [32]', '32', 'from 0 to 31, but this is 32'],
  ['nop 3', '3', 'square brackets: [3]'],
  ['nop [3', '3', "Expected ']'"],
  ['set x, 100', '100', 'TX FIFO'],
  ['set x, y', 'y', "'mov' copies registers"],
  ['set x, 3 - 1', '-', 'needs parentheses'],
  ['set x, #3', '#', "a number needs no '#'"],
  ['set\u00a0x, 3', '\u00a0', 'U+00A0'],
  ['mov x, 5', '5', "'set' writes a constant"],
  ['mov x, 0', '0', "'null'"],
  ['out pins', 'pins', 'The form is: out destination, bits'],
  ['jmp x, 0', ',', "Expected '--' or '!= y'"],
  ['jmp !pin, 0', 'pin', 'jump when it is high'],
  ['jmp end\nend:', 'end', 'No instruction follows that label'],
  ['wait 5 gpio 1', '5', 'The level comes first'],
  ['nop nop', 'nop', 'its own line'],
  ['irq next 0', 'next', "'irq next' needs PIO version 1"],
  ['.fifo tx\npush', 'push', "'.fifo txrx' or '.fifo rx'"],
  ['.define A (1 +\nset x, A', '+', 'Expected a value'],
  ['.define A 4 / (2 - 2)\nset x, A\nset y, A', '4 / (2 - 2)', 'divides by zero'],
  ['.define A A + 1\nset x, A', 'A', 'in terms of itself'],
  ['.define A 0xffffffff', '0xffffffff', 'write (-1)'],
  ['a: nop\na: nop', 'a', 'already a label, on line 2'],
  ['% c-sdk {\n  %}', '% c-sdk {', "The '%}' on line 3 must start its line"],
  ['nop\n'.repeat(32) + 'pull\nnop', 'pull', 'has 34 instructions'],
  [`.word ${'('.repeat(5000)}1${')'.repeat(5000)}`, '(', 'nested too deeply'],
])('one error, underlined and explained: case %#', (body, marked, text) => {
  expect(findings(`.program p\n${body}`)).toEqual([
    { severity: 'error', marked, text: expect.stringContaining(text) },
  ]);
});

test.each([
  ['nop side 0', '0', '16 cycles'],
  ['.origin 31\nnop\nnop', '31', 'highest origin that it can load at is 30'],
  ['.define UNUSED nowhere', 'nowhere', 'not defined'],
  ['nop /* open\nnop', '/*', 'end of the file'],
  ['% c_sdk {\n%}', '%', "Did you mean 'c-sdk'?"],
  ['.pio_version 1\n.fifo txput\nmov rxfifo[0], ~isr', '~', 'no effect'],
])('a warning for %j, which pioasm accepts', (body, marked, text) => {
  const source = `.program p\n${body}`;
  expect(findings(source)).toEqual([{ severity: 'warning', marked, text: expect.stringContaining(text) }]);
  expect(assemble(source).ok).toBe(true);
});

test('errors of every stage come at once, in source order', () => {
  const source = '.program a\nset x, 32\nmvo x, y\njmp end\nend: in pins, 0 [40]\n.program b\njmp end\n@';
  expect(findings(source).map(({ marked }) => marked)).toEqual(['32', 'mvo', '0', '40', 'end', '@']);
});

test('a missing .program is reported once', () => {
  expect(findings('loop:\nset pins, 1\njmp loop')).toMatchObject([{ marked: 'loop' }]);
});

describe('any input gets an answer', () => {
  function exercise(source: string, random: Random) {
    const result = assemble(source);
    const lines = source.split('\n');
    for (const { line, column, endLine, endColumn } of result.diagnostics) {
      expect(column).toBeGreaterThan(0);
      expect(endLine > line || endColumn > column).toBe(true);
      expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
    }
    if (result.ok)
      expect(JSON.parse(formatOutput(result, 'json')).programs).toHaveLength(result.programs.length);
    const line = random.int(1, lines.length);
    const position = { line, column: random.int(1, lines[line - 1].length + 1) };
    expect(complete(source, position).range.endColumn).toBe(position.column);
    expect(hover(source, position)?.sections.join() ?? '').not.toMatch(/undefined|NaN/);
    expect(findDefinition(source, position)?.line ?? 1).toBeLessThanOrEqual(lines.length);
  }

  test('mangled programs', () => {
    const random = seeded(7);
    for (let i = 0; i < 150; i++) {
      let source = generate(random, 0);
      for (let n = random.int(1, 12); n > 0; n--) source = mutate(random, source);
      exercise(source, random);
    }
  });

  test('arbitrary text', () => {
    const random = seeded(8);
    const character = () => String.fromCodePoint(random.int(0, random.withProbability(0.9) ? 0x7f : 0x1ffff));
    for (let i = 0; i < 300; i++) {
      const start = random.one('|.program p\n|.program p\n.lang_opt |.program p\njmp ');
      exercise(start + Array.from({ length: random.int(0, 40) }, character).join(''), random);
    }
  });

  const chain = (length: number, next: (name: string) => string) =>
    Array.from({ length }, (_, i) => `.define D${i} ${next(`D${i + 1}`)}\n`).join('') +
    `.define D${length} 0\n.program p\nset x, D0`;

  test('a long sum', () => {
    expect(assemble(`.program p\n.word (${'1 + '.repeat(30_000)}0)`).programs[0].words).toEqual([30_000]);
  });

  test('defines that each use the next twice', () => {
    expect(assemble(chain(200, (name) => `${name} + ${name}`)).programs[0].words).toEqual([0xe020]);
  });

  test('a chain of defines too long to follow', () => {
    expect(assemble(chain(5000, (name) => name)).diagnostics).toMatchObject([
      { message: expect.stringContaining('depend on one another') },
    ]);
  });
});
