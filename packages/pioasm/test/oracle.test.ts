/** Every expected value here is the SDK's pioasm's. PIOASM_CASES and PIOASM_SEED make a longer or another run. */
import { beforeAll, describe, expect, test } from 'vitest';
import { type Random, seeded } from '../../rp2040/test/random';
import { assemble, OUTPUT_FORMATS } from '../src';
import { generate, mutate } from './generator';
import { type Assembler, buildPioasm, ours } from './pioasm';

const CASES = Number(process.env.PIOASM_CASES ?? 100);
const SEED = Number(process.env.PIOASM_SEED ?? 1);
const BATCH = 100;

let pioasm: Assembler;
beforeAll(async () => {
  pioasm = await buildPioasm();
});

/** Returns whether the source was accepted. */
async function compare(source: string, version: 0 | 1 = 0): Promise<boolean> {
  for (const format of OUTPUT_FORMATS) {
    // With no program, pioasm's hex output reads past the end of an array.
    if (format === 'hex' && assemble(source).programs.length === 0) continue;
    const expected = await pioasm(source, format, version);
    expect(ours(source, format, version), `-o ${format} -v ${version} of\n${source}\n`).toBe(expected);
    if (format === 'c-sdk' && expected === undefined) return false;
  }
  return true;
}

describe.each(Array.from({ length: Math.ceil(CASES / BATCH) }, (_, i) => SEED + i))('seed %i', (seed) => {
  async function acceptedShare(make: (random: Random, version: 0 | 1) => string, salt: number) {
    const random = seeded(seed * 2 + salt);
    let accepted = 0;
    for (let i = 0; i < BATCH; i++) {
      const version = random.pick([0, 1] as const);
      if (await compare(make(random, version), version)) accepted++;
    }
    return accepted / BATCH;
  }

  test('generated programs come out as from pioasm', async () => {
    expect(await acceptedShare(generate, 0)).toBeGreaterThan(0.5);
  });

  test('mutated programs are accepted, refused and written as by pioasm', async () => {
    const share = await acceptedShare((random, version) => mutate(random, generate(random, version)), 1);
    expect(share).toBeGreaterThan(0.05);
    expect(share).toBeLessThan(0.8);
  });
});

test('every opcode with every operand byte is listed as by pioasm, reserved ones too', async () => {
  const sideSets = ['', '.side_set 0 opt', '.side_set 1 opt', '.side_set 2 opt', '.side_set 4 opt'];
  const random = seeded(SEED);
  const lines = Array.from({ length: 8 * 256 }, (_, i) => {
    const word = `.word ${((i >> 8) << 13) | (random.int(0, 31) << 8) | (i & 0xff)}`;
    return i % 32 ? word : `.program p${i}\n${random.pick(sideSets)}\n${word}`;
  });
  expect(await compare(lines.join('\n'))).toBe(true);
});

const inProgram = (body: string) => `.program p\n${body}\n`;
const defined = (expression: string) => `.define public V ${expression}\n.program p\nnop`;

test.each([
  '',
  ...[
    '(20/2-1)',
    '1 + 2 & 4',
    '1 | 2 & 4',
    '-1 & 3',
    '2 * -3 * 4 & 5',
    '::1 + 1',
    '2 * ::1 << 1',
    '1 << 2 + 3',
  ].map(defined),
  ...[
    '-7 / 2',
    '1 << 33',
    '-8 >> 1',
    '(-8) >> 1',
    '0x7fffffff + 1',
    '65536 * 65537',
    '- -1',
    '010',
    'one + ZERO',
  ].map(defined),
  '.define LATER end - 1\n.program p\nset x, LATER\nnop\nend:',
  '.define UNUSED nowhere / 0\n.program p\n.define A A\nnop',
  '.program p\n.program q\n.wrap_target\nnop\n/* never closed',
  '.program __proto__\npublic constructor: jmp constructor\n.define public toString 1',
  ...[
    'nop side 0 [3]',
    '.side_set 0\nnop side 0',
    '.side_set 1\n.side_set 2 opt\nnop',
    '.pio_version 1\n.fifo txput\n.pio_version 0\nnop',
    '.pio_version 1\nwait 1 gpio 47\nwait 0 gpio 16',
    '.mov_status irq next set 7\nin status, 1',
    '.clock_div 1.3\nnop\n.clock_div 1.3',
    '.clock_div 65535.99',
    'jmp , 0\nwait pin 1\nmov x,x\nset x 1side 0',
    '.lang_opt python a = 1\r\n.lang_opt python b = "x"\r\n.lang_opt python3 c=0x10',
    '% c-sdk { a\n\n  \n %}\n%} b\n%}\n% {\n%}\n% python {\nc\n%}',
  ].map(inProgram),
])('both accept %j', async (source) => {
  expect(await compare(source)).toBe(true);
});

test.each([
  'nop',
  '\ufeff.program p',
  '.program p\n.program p',
  '.define A 1\n.program p\nA: nop',
  '.define public LATER end\n.program p\nend: nop',
  ...['1--1', '0x80000000', '1 / 0', '~1', '1 % 2', 'V', '(1 << 31) / (-1)'].map(defined),
  ...[
    'next: nop',
    'a: .word 0',
    'a: b: nop',
    '.word 0 [1]',
    '.side_set 1\n.word 0',
    '.side_set 1 pindirs opt',
    '.side_set 5 opt',
    'nop side 1',
    'nop\n.origin 0',
    'nop\n.wrap_target',
    '.wrap\nnop',
    'jmp end\nend:',
    'set x, 1 + 1',
    'mov pindirs, x',
    '.in 8',
    '.fifo tx\npush',
    '.clock_div 65535.999',
    '.lang_opt python a = b ; comment',
    '.pio_version 1\nwait 1 gpio 32\nwait 1 gpio 15',
    '.pio_version 1\n.fifo putget\n.in 8 auto',
    '.pio_version 1\n.fifo putget\nmov x, rxfifo[0]',
    '.pio_version 1\nirq next 0 rel',
    '%{\n%}',
    '% c-sdk {\n %}',
    'nop\n'.repeat(33),
  ].map(inProgram),
])('both refuse %j', async (source) => {
  expect(await compare(source)).toBe(false);
});
