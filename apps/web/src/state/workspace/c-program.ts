import type { Project } from '@pico-playground/project';

const MAIN = /^[ \t]*(?:(?:int|void)\s+)?main\s*\([^()]*\)\s*\{/m;

export function definesMain(source: string): boolean {
  return MAIN.test(source.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, ''));
}

/** The C and C++ files that define `main`. A program can have only one. */
export function mainFiles(project: Project): string[] {
  return [...project].flatMap(([path, text]) =>
    /\.(c|cc|cpp|cxx)$/.test(path) && typeof text === 'string' && definesMain(text) ? [path] : [],
  );
}
