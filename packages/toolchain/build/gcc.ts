/** Builds a Pico SDK program with Arm GCC. */
import { readFile, rm } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { cachedDirectory } from './cache';
import { pioHeaders } from './pio-headers';
import { buildSdk, type Sdk } from './sdk';
import { BuildError, defineArguments, finishAll, renamePaths, runTool, writeFiles } from './tools';

export { BuildError };

interface GccOptions {
  /** For the program's own files. The SDK is compiled already. */
  defines?: Record<string, string | number>;
  /** What follows `-O`. The default is 2. */
  optimisation?: 0 | 1 | 2 | 3 | 's' | 'g';
  /** The program's name in its binary info. */
  name?: string;
  /** False leaves out DWARF, which is most of the file. Symbols stay. */
  debugInfo?: boolean;
}

const ELF = 'program.elf';
const NAME_SOURCE = 'pico_program_name.c';

/**
 * Compiles every .c and .S file of `files` (path to text) and returns the linked ELF file.
 * `x.pio` can be included as `x.pio.h`. Throws a `BuildError` if the program is wrong.
 */
export async function buildWithGcc(
  files: Record<string, string>,
  options: GccOptions = {},
): Promise<Uint8Array> {
  const outside = Object.keys(files).find(
    (path) => posix.isAbsolute(path) || path.split(/[/\\]/).includes('..'),
  );
  if (outside) throw new BuildError(`${outside}: a file's path must stay inside the project.`);

  const sources = { ...files, ...pioHeaders(files), ...nameSource(options.name) };
  const sdk = await buildSdk();
  const compileFlags = [
    ...sdk.targetFlags,
    ...defineArguments({ ...sdk.defines, ...options.defines }),
    ...sdk.includeDirectories.flatMap((path) => ['-isystem', join(sdk.directory, path)]),
    ...[`-O${options.optimisation ?? 2}`, '-g', '-ffunction-sections', '-fdata-sections', '-I.'],
    ...renamePaths(sdk.directory, 'pico-sdk'),
  ];
  const linkFlags = [...linkFlagsOf(sdk), ...(options.debugInfo === false ? ['-Wl,--strip-debug'] : [])];

  const directory = await cachedDirectory(
    'programs',
    [sources, compileFlags, linkFlags],
    async (directory) => {
      const work = join(directory, 'sources');
      await writeFiles(work, sources);
      const compile = async (path: string): Promise<string> => {
        const object = join(work, `${path}.o`);
        const input = path.startsWith('-') ? `./${path}` : path;
        await runTool('gcc', [...compileFlags, ...renamePaths(work, '.'), '-c', input, '-o', object], work);
        return object;
      };
      const units = Object.keys(sources).filter((path) => /\.[cS]$/.test(path));
      if (units.length === 0) throw new BuildError('There is no .c or .S file to build.');
      const objects = await finishAll(units.sort().map(compile));
      await runTool('gcc', [...objects, ...linkFlags, '-o', join(directory, ELF)], sdk.directory);
      await rm(work, { recursive: true });
    },
  );
  return new Uint8Array(await readFile(join(directory, ELF)));
}

function linkFlagsOf(sdk: Sdk): string[] {
  return [
    ...sdk.targetFlags,
    '-nostartfiles',
    ...sdk.linkArguments.map((argument) => `-Wl,${argument}`),
    ...sdk.objects,
    ...sdk.archives,
    '-lm',
  ];
}

function nameSource(name: string | undefined): Record<string, string> {
  if (name === undefined) return {};
  return {
    [NAME_SOURCE]: `#include "pico/binary_info.h"\nbi_decl(bi_program_name(${JSON.stringify(name)}))\n`,
  };
}
