// docs/reference/limits.md states these.

import { InputError, withCommas } from './problems';
import type { Problem, Project } from './project';

const MEGABYTE = 1024 * 1024;

const MAX_FILES = 1000;
export const MAX_PROJECT_BYTES = 64 * MEGABYTE;
export const MAX_PATH_LENGTH = 255;
/** Firefox opens no address longer than 1 MB. */
export const MAX_LINK_LENGTH = 1_000_000;
export const MAX_JSON_LENGTH = MEGABYTE;
export const MAX_JSON_DEPTH = 64;
/** For one source file, or the link. It leaves room for a slow laptop's first C++ file. */
export const MAX_BUILD_STEP_MS = 120_000;

/** A C array that fills the flash takes 12 MB. The PIO assembler has a limit of its own. */
const SOURCE_LIMITS: [RegExp, number][] = [
  [/\.(c|cc|cpp|cxx|h|hpp|s)$/i, 16 * MEGABYTE],
  [/\.py$/i, 2 * MEGABYTE],
];

export function megabytes(bytes: number): string {
  return `${withCommas(Math.ceil((bytes / MEGABYTE) * 10) / 10)} MB`;
}

/** Such a project still opens, so that it can be put right. */
export function oversizedSources(project: Project): Problem[] {
  return [...project].flatMap(([file, { length }]): Problem | [] => {
    const limit = SOURCE_LIMITS.find(([names]) => names.test(file))?.[1] ?? Infinity;
    if (length <= limit) return [];
    const message = `This file is ${megabytes(length)}, and the limit for one of its kind is ${megabytes(limit)}.`;
    return { severity: 'error', file, message, hint: 'A Pico has 2 MB of flash. Make the file smaller.' };
  });
}

export function overlongBuild(file?: string): Problem {
  return {
    severity: 'error',
    file,
    message: `The build was stopped: one step of it had taken ${MAX_BUILD_STEP_MS / 1000} s, which is the limit.`,
    hint: 'Look for a macro, a template or an #include that multiplies itself, or split a very large file.',
  };
}

/** Counts files against a project's limits. Add each one before reading or inflating it. */
export class SizeBudget {
  private files = 0;
  private bytes = 0;

  add(path: string, size: number): void {
    this.files += 1;
    this.bytes += size;
    if (this.files > MAX_FILES) {
      throw new InputError(
        `There are more than ${withCommas(MAX_FILES)} files, which is the limit for a project. ` +
          'Leave out the SDK and build folders.',
      );
    }
    if (this.bytes > MAX_PROJECT_BYTES) {
      throw new InputError(
        `${path} (${megabytes(size)}) takes the project over its limit of ${megabytes(MAX_PROJECT_BYTES)}. ` +
          'Leave out large files that the program does not need.',
      );
    }
  }
}
