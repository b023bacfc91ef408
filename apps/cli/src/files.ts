import { statSync } from 'node:fs';
import { InputError } from '@pico-playground/project';

/** Guards against `asm a.pio a.pio` and its like. */
export function refuseToOverwrite(output: string, inputs: string[]): void {
  const identity = fileIdentity(output);
  if (identity !== undefined && inputs.some((input) => fileIdentity(input) === identity)) {
    throw new InputError(
      `${output} is an input file, and would be overwritten. Choose another name for the output.`,
    );
  }
}

function fileIdentity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Whatever reads or writes the file will give the reason.
    return undefined;
  }
}
