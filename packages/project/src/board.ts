/** Which board a project is for: the one in its diagram, or without one, the one that its program asks for. */
import { BOARDS, PICO_BOARD, PICO_W_BOARD } from '@pico-playground/devices';
import type { Diagram } from './diagram';
import { C_EXTENSIONS, extensionOf } from './file-names';
import { projectKind } from './kind';
import type { Project } from './project';

export const PICO = PICO_BOARD.partTypes[0];
export const PICO_W = PICO_W_BOARD.partTypes[0];

const C_COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
/** An include guard is told from other conditions by the definition that follows it. */
const DIRECTIVE =
  /^[ \t]*#[ \t]*(?:ifndef\s+(\w+)\s+#[ \t]*define\s+\1\b|(if|endif)|include\s*["<](pico\/cyw43_arch\.h))/gm;
const PYTHON_IMPORT = /(try:.*\s+)?^[ \t]*(?:from +network +import\b|import +(?:[\w. ]+, *)*network\b)/gm;

/** Only a diagram's first board is simulated. */
export function boardOf({ parts }: Diagram): (typeof BOARDS)[number] {
  const boards = parts.flatMap(({ type }) => BOARDS.filter(({ partTypes }) => partTypes.includes(type)));
  return boards[0] ?? PICO_BOARD;
}

export function isPicoW(diagram: Diagram): boolean {
  return boardOf(diagram) === PICO_W_BOARD;
}

/** A program that suits both boards, by an `#if` or a `try`, does not need one. */
export function needsRadio(project: Project): boolean {
  const kind = projectKind(project);
  return [...project].some(([path, text]) => {
    if (typeof text !== 'string') return false;
    const extension = extensionOf(path);
    if (kind === 'python')
      return extension === 'py' && [...text.matchAll(PYTHON_IMPORT)].some(([, tried]) => !tried);
    return kind === 'c' && [...C_EXTENSIONS, 'h', 'hpp'].includes(extension) && includesRadio(text);
  });
}

function includesRadio(source: string): boolean {
  if (!source.includes('cyw43_arch.h')) return false;
  const conditions: boolean[] = [];
  for (const [, guard, keyword, header] of source.replace(C_COMMENT, ' ').matchAll(DIRECTIVE)) {
    if (header && !conditions.includes(true)) return true;
    if (keyword === 'endif') conditions.pop();
    else if (!header) conditions.push(!guard);
  }
  return false;
}
