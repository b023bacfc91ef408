/** The cycles that our code takes, against GCC -O2's. The method is in docs/internals/code-generator.md. */
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readFirmware } from '../packages/firmware/src';
import { Rp2040 } from '../packages/rp2040/src';
import { compileIr } from '../packages/thumb/src';
import { clang } from '../packages/thumb/test/differential/clang';
import { gcc } from '../packages/thumb/test/differential/gcc';
import { cachedDirectory } from '../packages/toolchain/build/cache';
import { buildSdk } from '../packages/toolchain/build/sdk';
import { defineArguments, runTool, writeFiles } from '../packages/toolchain/build/tools';

/** Long enough for the SDK to start, and for every kernel. */
const RUN_NS = 200e6;

const read = (name: string): string => readFileSync(new URL(`kernels/${name}`, import.meta.url), 'utf8');

/** Links the kernels with the SDK, so that division and floats cost what they do in a real program. */
async function link(kernels: Uint8Array, names: string[]): Promise<Uint8Array> {
  const sdk = await buildSdk();
  const harness = `#define KERNELS(X) ${names.map((name) => `X(${name})`).join(' ')}\n${read('harness.c')}`;
  const directory = await cachedDirectory('programs', [[...kernels], harness, sdk], async (scratch) => {
    await writeFiles(scratch, { 'harness.c': harness });
    await writeFile(join(scratch, 'kernels.o'), kernels);
    const args = [
      ...[...sdk.targetFlags, '-O2', '-nostartfiles', ...defineArguments(sdk.defines)],
      ...sdk.includeDirectories.flatMap((path) => ['-isystem', path]),
      ...[join(scratch, 'harness.c'), join(scratch, 'kernels.o'), ...sdk.objects, ...sdk.archives],
      ...sdk.linkArguments.map((argument) => `-Wl,${argument}`),
    ];
    await runTool('gcc', [...args, '-lm', '-o', join(scratch, 'program.elf')], sdk.directory);
  });
  return readFileSync(join(directory, 'program.elf'));
}

async function measure(kernels: Uint8Array, names: string[]): Promise<{ answer: number; cycles: number }[]> {
  const { segments, symbols } = readFirmware(await link(kernels, names));
  const chip = new Rp2040();
  for (const { address, bytes } of segments) chip.load(address, bytes);
  chip.scheduler.runUntilNs(RUN_NS);
  const word = (name: string, index: number): number =>
    chip.bus.read(symbols.find((symbol) => symbol.name === name)!.address + 4 * index, 4) >>> 0;
  if (!word('finished', 0)) throw new Error('The kernels did not finish.');
  return names.map((_, index) => ({
    answer: word('results', 2 * index),
    cycles: word('results', 2 * index + 1),
  }));
}

/** Prints a row for each kernel, and returns the geometric mean of our cycles over GCC's. */
export async function benchCompiler(): Promise<number> {
  const files = { 'kernels.c': read('kernels.c') };
  const names = [...files['kernels.c'].matchAll(/^KERNEL\((\w+)\)/gm)].map(([, name]) => name);
  const theirs = await measure(await gcc('kernels.c', files, '2'), names);
  const ours = await measure(compileIr(await clang('kernels.c', files, '2')), names);

  const row = (name: string, ...cells: (string | number)[]): void =>
    console.log(name.padEnd(24) + cells.map((cell) => String(cell).padStart(10)).join(''));
  row('Cycles', 'GCC -O2', 'ours', 'ratio');
  let logSum = 0;
  names.forEach((name, index) => {
    if (ours[index].answer !== theirs[index].answer) throw new Error(`The compilers disagree on ${name}.`);
    const ratio = ours[index].cycles / theirs[index].cycles;
    logSum += Math.log(ratio);
    row(name.replaceAll('_', ' '), theirs[index].cycles, ours[index].cycles, ratio.toFixed(2));
  });
  const mean = Math.exp(logSum / names.length);
  row('Geometric mean', '', '', mean.toFixed(2));
  return mean;
}
