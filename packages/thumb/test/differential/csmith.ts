/** Random programs of csmith's, through GCC and through our compiler. Several go in one file, which is far quicker. */
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cachedDirectory } from '../../../toolchain/build/cache';
import { devDependencies } from '../../package.json';
import { compileIr } from '../../src';
import { clang, type Level } from './clang';
import { gcc } from './gcc';
import { fixture, headers, link, run } from './run';

/** Smaller programs than by default, on each of which clang would take several seconds. */
const CSMITH_OPTIONS = `--no-argc --concise --max-funcs 3 --max-block-size 3 --max-block-depth 3
  --max-array-dim 2 --max-array-len-per-dim 4`.split(/\s+/);
/** A program shorter than this does little but return a constant. */
const MIN_CHARACTERS = 2000;
/** Some of csmith's programs never end. */
const GCC_CYCLES = 3e6;
/** Unoptimised code may take this many times as long. */
const SLOWDOWN = 40;

export type Outcome = { seed: number } & (
  { verdict: 'agrees' } | { verdict: 'skipped'; reason: string } | { verdict: 'differs'; detail: string }
);

/** What does not depend on our code, and so is cached. */
interface Prepared {
  skipped: Outcome[];
  seeds: number[];
  /** A checksum for each seed, and then `exit 0`. */
  expected: string[];
  ir: string;
}

function safeMath(): string {
  const prefixes = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'].filter(existsSync);
  const folders = prefixes.flatMap((prefix) =>
    readdirSync(prefix).flatMap((name) => (name.startsWith('csmith') ? [join(prefix, name)] : [])),
  );
  if (folders.length === 0)
    throw new Error("csmith's headers are missing. On Debian they are in libcsmith-dev.");
  return readFileSync(join(folders[0], 'safe_math.h'), 'utf8');
}

function supportFiles(): Record<string, string> {
  return { ...headers, 'csmith.h': fixture('runtime/csmith.h'), 'safe_math.h': safeMath() };
}

/** Leaves out the functions that the program does not call, which would take longer to parse than it does. */
function onlyCalled(header: string, source: string): string {
  return header.replace(/^STATIC [^(]*\((\w+)\)[^]*?^\}/gm, (whole, name) =>
    source.includes(name) ? whole : '',
  );
}

/** The program, with the seed added to each of its global names. */
async function generate(seed: number, cwd: string): Promise<string> {
  const { stdout } = await promisify(execFile)('csmith', ['--seed', String(seed), ...CSMITH_OPTIONS], {
    cwd,
  });
  return stdout
    .replace('#include "csmith.h"', '')
    .replace(/\b(g_\d+|func_\d+|[SU]\d+|main|__undefined)\b/g, `$1_${seed}`);
}

function joinPrograms(
  programs: Map<number, string>,
  support: Record<string, string>,
): Record<string, string> {
  const mains = [...programs.keys()].map((seed) => `main_${seed}`);
  const source = `#include "csmith.h"
    ${[...programs.values()].join('\n')}
    int (*volatile mains[])(void) = { ${mains.join(', ')} };
    int main(void) { for (int i = 0; i < ${mains.length}; i++) mains[i](); return 0; }`;
  return { ...support, 'safe_math.h': onlyCalled(support['safe_math.h'], source), 'main.c': source };
}

async function compileBoth(
  seeds: number[],
  level: Level,
  support: Record<string, string>,
  cwd: string,
): Promise<Prepared> {
  const skipped: Outcome[] = [];
  const programs = new Map<number, string>();
  for (const seed of seeds) {
    const source = await generate(seed, cwd);
    if (source.length >= MIN_CHARACTERS) programs.set(seed, source);
    else skipped.push({ seed, verdict: 'skipped', reason: 'the program is trivial' });
  }
  for (;;) {
    const files = joinPrograms(programs, support);
    const expected = run(await link([await gcc('main.c', files, '1')]), GCC_CYCLES);
    const ending = expected.at(-1)!;
    if (ending === 'exit 0') {
      writeFileSync(join(cwd, 'main.c'), files['main.c']);
      const ir = await clang('main.c', files, level, '-discard-value-names');
      return { skipped, seeds: [...programs.keys()], expected, ir };
    }
    const seed = [...programs.keys()][expected.length - 1];
    skipped.push({
      seed,
      verdict: 'skipped',
      reason: `GCC's build: ${ending.replace(/ (at|from|to) 0x.*/, '')}`,
    });
    programs.delete(seed);
  }
}

async function prepare(seeds: number[], level: Level): Promise<Prepared> {
  const support = supportFiles();
  const inputs = [
    seeds,
    level,
    CSMITH_OPTIONS,
    support,
    fixture('runtime/runtime.c'),
    devDependencies['@yowasp/clang'],
  ];
  const directory = await cachedDirectory('csmith', inputs, async (scratch) => {
    writeFileSync(
      join(scratch, 'prepared.json'),
      JSON.stringify(await compileBoth(seeds, level, support, scratch)),
    );
  });
  return JSON.parse(readFileSync(join(directory, 'prepared.json'), 'utf8'));
}

/** csmith points plain pointers at packed fields, which is undefined. GCC's sanitiser is the judge of that. */
async function usesMisalignedPointer(seed: number): Promise<boolean> {
  const cwd = mkdtempSync(join(tmpdir(), 'csmith-'));
  try {
    const files = joinPrograms(new Map([[seed, await generate(seed, cwd)]]), supportFiles());
    const checked = await gcc(
      'main.c',
      files,
      '0',
      '-fsanitize=alignment',
      '-fsanitize-undefined-trap-on-error',
    );
    return run(await link([checked]), GCC_CYCLES * SLOWDOWN)
      .at(-1)!
      .startsWith('fault');
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

async function tryTogether(wanted: number[], level: Level): Promise<Outcome[]> {
  const { skipped, seeds, expected, ir } = await prepare(wanted, level);
  const actual = await Promise.resolve()
    .then(async () => run(await link([compileIr(ir)]), GCC_CYCLES * SLOWDOWN))
    .catch((error: Error) => [error.message]);
  const outcomes = [...skipped];
  for (const [index, seed] of seeds.slice(0, actual.length).entries()) {
    if (actual[index] === expected[index]) {
      outcomes.push({ seed, verdict: 'agrees' });
    } else if (actual[index].includes('not aligned') && (await usesMisalignedPointer(seed))) {
      outcomes.push({ seed, verdict: 'skipped', reason: 'the program uses a misaligned pointer' });
    } else {
      outcomes.push({ seed, verdict: 'differs', detail: `GCC: ${expected[index]}; ours: ${actual[index]}` });
    }
  }
  const unreached = seeds.slice(actual.length);
  return unreached.length > 0 ? [...outcomes, ...(await tryTogether(unreached, level))] : outcomes;
}

export function trySeeds(first: number, count: number, level: Level): Promise<Outcome[]> {
  return tryTogether(
    Array.from({ length: count }, (_, index) => first + index),
    level,
  );
}

/** About a quarter are skipped. Many more would mean that csmith, GCC or the emulator is broken, and hide a fault. */
export function tooManySkipped(outcomes: Outcome[]): boolean {
  return outcomes.filter(({ verdict }) => verdict === 'skipped').length > outcomes.length / 2;
}
