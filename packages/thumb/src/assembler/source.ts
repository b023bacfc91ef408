// Cuts source text into statements: drops comments, splits at `;` and follows the preprocessor's line markers.

import type { Problems } from './problems';

export interface Statement {
  text: string;
  file: string;
  line: number;
  column: number;
  /** The offset in the whole source, which sorts problems. */
  order: number;
  /** Arguments were substituted, so an offset in `text` is no longer a column. */
  rewritten?: boolean;
  /** The macro that it came from. Its place is then that of the outermost call. */
  macro?: string;
}

const SPECIAL = /[\n;@/"'\\#]/g;
const CHARACTER = /'(?:\\.|[^\n])?'?/y;
const LINE_MARKER = /^#\s*(?:line\s+)?(\d{1,9})\s+"((?:[^"\\]|\\.)*)"(?: column (\d{1,9}))?/;
const MAX_MARKER_LENGTH = 10_000;

/** Just past the closing quote, or else the line's end. A regular expression would run out of stack on megabytes. */
function endOfString(source: string, start: number): number {
  let at = start + 1;
  for (; at < source.length && source[at] !== '\n'; at++) {
    if (source[at] === '"') return at + 1;
    if (source[at] === '\\' && source[at + 1] !== '\n') at++;
  }
  return Math.min(at, source.length);
}

export function splitStatements(source: string, fileName: string, problems: Problems): Statement[] {
  const statements: Statement[] = [];
  let file = fileName;
  let line = 1;
  let lineStart = source.startsWith('\uFEFF') ? 1 : 0;
  let position = lineStart;
  let current: Statement | undefined;
  /** For inline assembly, whose text has no columns of its own: that of the `asm` statement. */
  let fixed: Pick<Statement, 'column' | 'rewritten'> | undefined;

  const begin = (at: number): Statement => ({
    text: '',
    file,
    line,
    column: at - lineStart + 1,
    order: at,
    ...fixed,
  });
  const take = (end: number): void => {
    let piece = source.slice(position, end);
    if (!current) {
      piece = piece.trimStart();
      if (piece) current = begin(end - piece.length);
    }
    if (current) current.text += piece;
    position = end;
  };
  const finish = (): void => {
    if (current) statements.push(current);
    current = undefined;
  };
  const endOfLine = (): number => {
    const end = source.indexOf('\n', position);
    return end < 0 ? source.length : end;
  };
  const takeCharacter = (): void => {
    CHARACTER.lastIndex = position;
    take(position + CHARACTER.exec(source)![0].length);
  };
  const skipBlockComment = (): void => {
    const close = source.indexOf('*/', position + 2);
    if (close < 0) problems.add(begin(position), "This comment is never closed. End it with '*/'.");
    const end = close < 0 ? source.length : close + 2;
    if (current) current.text += ' '.repeat(end - position);
    for (; position < end; position++) {
      if (source[position] !== '\n') continue;
      line++;
      lineStart = position + 1;
    }
  };
  const skipHashLine = (): void => {
    const end = endOfLine();
    const marker = LINE_MARKER.exec(source.slice(position, Math.min(end, position + MAX_MARKER_LENGTH)));
    if (marker) {
      line = Number(marker[1]) - 1;
      file = marker[2].replace(/\\(.)/g, '$1') || fileName;
      fixed = marker[3] ? { column: Number(marker[3]), rewritten: true } : undefined;
    }
    position = end;
  };

  for (;;) {
    SPECIAL.lastIndex = position;
    const found = SPECIAL.test(source);
    take(found ? SPECIAL.lastIndex - 1 : source.length);
    if (!found) break;
    const character = source[position];
    const next = source[position + 1];
    if (character === '\n') {
      finish();
      line++;
      lineStart = ++position;
    } else if (character === ';') {
      finish();
      position++;
    } else if (character === '@' || (character === '/' && next === '/')) {
      // `@function` and `@progbits` are habits from other targets; no directive is valid if cut there.
      if (character === '@' && current && /^\.(type|section)\b.{0,2000},\s*$/.test(current.text))
        take(position + 1);
      else position = endOfLine();
    } else if (character === '/' && next === '*') skipBlockComment();
    else if (character === '#' && !current) skipHashLine();
    else if (character === '"') take(endOfString(source, position));
    else if (character === "'") takeCharacter();
    else take(position + (character === '\\' && next === '@' ? 2 : 1));
  }
  finish();
  return statements;
}
