import { InputError } from '@pico-playground/project';

export const Exit = {
  OK: 0,
  /** An error in the user's program, or a fault while it ran. */
  PROGRAM_ERROR: 1,
  /** A wrong call, or a file that cannot be used. */
  CANNOT_USE: 2,
  /** As a shell reports Ctrl-C. */
  INTERRUPTED: 130,
} as const;

export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `pico-playground failed, through no fault of your project: ${String(error)}`;
}
