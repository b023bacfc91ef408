/** Arm GCC: the compiler to agree with, and the linker for both sides. */
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const TARGET = ['-mcpu=cortex-m0plus', '-mthumb'];
const CPP_FLAGS = [
  '-std=gnu++20',
  '-fno-rtti',
  '-fno-exceptions',
  '-fno-threadsafe-statics',
  '-fuse-cxa-atexit',
];

/** Runs GCC on `files` in a directory of their own, and returns what it writes. */
export async function runGcc(
  args: string[],
  files: Record<string, string | Uint8Array>,
): Promise<Uint8Array> {
  const cwd = await mkdtemp(join(tmpdir(), 'thumb-'));
  try {
    for (const [name, content] of Object.entries(files)) await writeFile(join(cwd, name), content);
    await promisify(execFile)('arm-none-eabi-gcc', [...TARGET, ...args, '-o', 'output'], { cwd });
    return await readFile(join(cwd, 'output'));
  } finally {
    await rm(cwd, { recursive: true });
  }
}

/** Compiles the file `name`, which may include the other `files`, to an object. */
export function gcc(
  name: string,
  files: Record<string, string | Uint8Array>,
  level = '2',
  ...more: string[]
): Promise<Uint8Array> {
  return runGcc(
    [`-O${level}`, '-w', '-I.', ...(name.endsWith('.cpp') ? CPP_FLAGS : []), ...more, '-c', name],
    files,
  );
}
