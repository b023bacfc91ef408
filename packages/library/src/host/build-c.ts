import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadPrebuilt } from '@pico-playground/examples';
import { formatProblem, InputError, type Project } from '@pico-playground/project';
import { Toolchain, type Build } from '@pico-playground/toolchain';
import { errorCode } from './files';
import { FIRMWARE_FOLDER, TOOLCHAIN_FOLDER } from './locations';
import { timedStep } from './timed-step';

let toolchain: Toolchain | undefined;

/** Throws `InputError` if there is no toolchain, which is not the program's fault. */
export async function buildC(project: Project): Promise<Build> {
  const prebuilt = await loadPrebuilt(project, (name) => readIfPresent(FIRMWARE_FOLDER, name));
  toolchain ??= new Toolchain((name) => readIfPresent(TOOLCHAIN_FOLDER, name));
  const build = prebuilt ?? (await toolchain.build(project, { runStep: timedStep }));
  if (build.unavailable) throw new InputError(build.problems.map(formatProblem).join('\n'));
  return build;
}

async function readIfPresent(folder: string, name: string): Promise<Uint8Array | undefined> {
  try {
    return await readFile(join(folder, name));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}
