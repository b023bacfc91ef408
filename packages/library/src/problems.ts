/** Problems as callers see them: only the promised fields, and files by their paths on disk. */
import type { Notice } from '@pico-playground/simulator';
import type { Problem } from './api';

export type PathOf = (file: string) => string;

export function withoutUndefined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

export function publicProblem(problem: Problem, pathOf: PathOf = (file) => file): Problem {
  const { severity, message, hint, file, line, column, traceback, timeNs } = problem;
  return withoutUndefined({
    severity,
    message,
    hint,
    file: file && pathOf(file),
    line,
    column,
    traceback,
    timeNs,
  });
}

export function problemOfNotice(notice: Notice, pathOf: PathOf): Problem {
  return publicProblem({ ...notice, ...notice.place }, pathOf);
}
