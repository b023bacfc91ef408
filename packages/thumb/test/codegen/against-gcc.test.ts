// The expected output is always that of the same source built by Arm GCC, on the same emulated chip.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileIr } from '../../src';
import { clang, type Level } from '../differential/clang';
import { tooManySkipped, trySeeds } from '../differential/csmith';
import { dataProgram, flashData } from '../differential/data';
import { gcc } from '../differential/gcc';
import { pressureProgram } from '../differential/pressure';
import { fixture, headers, linkAndRun } from '../differential/run';
import { signaturePrograms } from '../differential/signatures';

const ours = async (name, files, level: Level, ...flags) =>
  compileIr(await clang(name, files, level, ...flags));

async function gccOutput(...objects) {
  const lines = await linkAndRun(...objects);
  expect(lines.length).toBeGreaterThan(2);
  expect(lines.at(-1)).toBe('exit 0');
  return lines;
}

async function expectAgreement(name, source, levels: Level[], ...flags) {
  const files = { ...headers, [name]: source };
  const expected = await gccOutput(await gcc(name, files));
  for (const level of levels) {
    expect(await linkAndRun(await ours(name, files, level, ...flags)), `-O${level}`).toEqual(expected);
  }
}

/** Builds each of two files with one compiler and the other with the other. */
async function expectInterworking(first, second, sources, level: Level) {
  const files = { ...headers, ...sources };
  const [a, b] = await Promise.all([gcc(first, files), gcc(second, files)]);
  const [ourA, ourB] = [await ours(first, files, level), await ours(second, files, level)];
  const expected = await gccOutput(a, b);
  expect(await linkAndRun(ourA, b), `our ${first}`).toEqual(expected);
  expect(await linkAndRun(a, ourB), `our ${second}`).toEqual(expected);
  expect(await linkAndRun(ourA, ourB), 'both ours').toEqual(expected);
}

describe('one program', () => {
  const names = readdirSync(new URL('../fixtures/programs', import.meta.url)).filter((name) =>
    name.includes('.'),
  );

  test.each(names)('%s', (name) => expectAgreement(name, fixture(`programs/${name}`), ['2', '0']));

  test.each(['memory.c', 'classes.cpp'])('%s, optimised for size', (name) =>
    expectAgreement(name, fixture(`programs/${name}`), ['s']),
  );

  test("with clang's vectorisers on, as its driver has them", () =>
    expectAgreement('memory.c', fixture('programs/memory.c'), ['3'], '-vectorize-loops', '-vectorize-slp'));

  test.each([1, 2])('with too many live values, seed %i', (seed) =>
    expectAgreement('main.c', pressureProgram(seed, 12), ['2']),
  );

  test.each(['2', 's', '0'] as const)('of csmith, at -O%s', async (level) => {
    const outcomes = await trySeeds(100_000 + 100 * level.charCodeAt(0), 12, level);
    expect(outcomes.filter(({ verdict }) => verdict === 'differs')).toEqual([]);
    expect(tooManySkipped(outcomes), JSON.stringify(outcomes)).toBe(false);
  });
});

test('large and odd data has the bytes that GCC gives it', async () => {
  const { files, names, sound } = dataProgram(1);
  const expected = await flashData(
    await gcc('data.c', { ...files, 'sound.raw': sound }, '2', '-fdata-sections'),
    names,
  );
  const object = compileIr(await clang('data.c', files, '2'), () => sound);
  expect(await flashData(object, names)).toEqual(expected);
});

describe("calls between our objects and GCC's", () => {
  test('with random signatures', () =>
    expectInterworking('caller.c', 'callee.c', signaturePrograms(1, 30), '2'));

  test('with random signatures, unoptimised', () =>
    expectInterworking('caller.c', 'callee.c', signaturePrograms(2, 10), '0'));

  test('in C++', () => {
    const names = ['main.cpp', 'library.cpp', 'shapes.h'];
    const files = Object.fromEntries(names.map((name) => [name, fixture(`programs/linked/${name}`)]));
    return expectInterworking('main.cpp', 'library.cpp', files, '2');
  });
});
