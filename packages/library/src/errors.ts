import { formatProblem, InputError } from '@pico-playground/project';
import type * as Api from './api';

export class PicoError extends Error implements Api.PicoError {
  override name = 'PicoError';

  constructor(
    readonly code: Api.PicoError['code'],
    message: string,
    readonly problems: readonly Api.Problem[] = [],
  ) {
    super(message);
  }
}

export function inputError(message: string): PicoError {
  return new PicoError('input', message);
}

/** Its message has a line for each error among the problems, as a compiler prints them. */
export function programError(code: 'build' | 'fault', problems: readonly Api.Problem[]): PicoError {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const lines = errors.map((error) =>
    `${formatProblem({ ...error, severity: 'error' })}\n${error.traceback ?? ''}`.trimEnd(),
  );
  return new PicoError(code, lines.join('\n'), errors);
}

/** The other packages refuse input with a class that is not public. */
export function rethrowAsPublic(error: unknown): never {
  throw error instanceof InputError ? inputError(error.message) : error;
}
