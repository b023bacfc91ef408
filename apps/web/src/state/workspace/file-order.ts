import { mainFile, type Project } from '@pico-playground/project';

const RANKS = [
  /^main\.(c|cpp|py)$/,
  /\.(c|cc|cpp|cxx)$/,
  /\.pio$/,
  /\.(py|h|hpp|s)$/i,
  /\.(elf|uf2|hex)$/,
  /^diagram\.json$/,
  /^playground\.json$/,
];

function rank(path: string): number {
  const index = RANKS.findIndex((pattern) => pattern.test(path));
  return index < 0 ? RANKS.length : index;
}

/** The order of the tabs: the program first, then what describes it. */
export function orderFiles(project: Project): string[] {
  const main = mainFile(project);
  const place = (path: string): number => (main?.kind === 'python' && path === main.name ? -1 : rank(path));
  return [...project.keys()].sort((a, b) => place(a) - place(b) || a.localeCompare(b));
}
