import { SourceError } from '../diagnostics';
import * as words from '../directives';
import { IRQ_NEXT, IRQ_PREV } from '../vocabulary';
import type { FifoMode, LanguageOption, MovStatus, SourceRange } from '../types';
import { quote } from '../wording';
import { type Cursor, isReserved } from './cursor';
import { type Expression, parseExpression, parseOptionalValue, parseValue } from './expression';
import type { Token } from './lexer';

export interface Declaration {
  name: string;
  isPublic: boolean;
  range: SourceRange;
}

type Body =
  | { kind: '.program'; name: string }
  | { kind: '.define'; symbol: Declaration; value: Expression }
  | { kind: '.pio_version'; version: number }
  | { kind: '.clock_div'; divider: number }
  | { kind: '.wrap' }
  | { kind: '.wrap_target' }
  | { kind: '.origin'; value: Expression }
  | { kind: '.set'; value: Expression }
  | { kind: '.word'; value: Expression }
  | { kind: '.side_set'; count: Expression; optional: boolean; pindirs: boolean }
  | ({ kind: '.in' } & Shift)
  | ({ kind: '.out' } & Shift)
  | { kind: '.fifo'; mode: FifoMode }
  | { kind: '.mov_status'; source: MovStatus['source']; value: Expression; offset: number }
  | { kind: '.lang_opt'; option: LanguageOption };

interface Shift {
  count: Expression;
  shiftRight: boolean;
  auto: boolean;
  threshold?: Expression;
}

export type Directive<Kind extends words.DirectiveName = words.DirectiveName> = Extract<
  Body,
  { kind: Kind }
> & {
  range: SourceRange;
};

const TERMS = Object.entries(words.DIRECTIVES).map(([text, info]) => ({
  ...info,
  text: text as words.DirectiveName,
}));
const STATUS_NEIGHBOURS = [IRQ_PREV, IRQ_NEXT].map(({ text, help }, i) => ({
  text,
  help,
  offset: 8 * (i + 1),
}));
const STATUS_SET = { text: 'set', help: 'True while the flag is raised.' };

export function parseDirective(cursor: Cursor): Directive | undefined {
  const first = cursor.peek();
  const term = cursor.choose(TERMS);
  if (!term) return undefined;
  cursor.syntax = term.syntax;
  return { ...parseBody(cursor, term.text), range: cursor.since(first) };
}

/** `name`, `public name` or `*name`. */
export function parseDeclaration(cursor: Cursor): Declaration {
  const isPublic = cursor.skip('*') || cursor.choose([words.PUBLIC]) !== undefined;
  const { text, range } = parseName(cursor);
  return { name: text, isPublic, range };
}

function parseBody(cursor: Cursor, kind: words.DirectiveName): Body {
  switch (kind) {
    case '.program':
      return { kind, name: parseName(cursor).text };
    case '.define':
      return { kind, symbol: parseDeclaration(cursor), value: parseExpression(cursor) };
    case '.pio_version':
      return { kind, version: cursor.choose(words.CHIPS)?.version ?? parseLiteral(cursor, 'integer') };
    case '.clock_div':
      return { kind, divider: Math.fround(parseLiteral(cursor, 'float')) };
    case '.wrap':
    case '.wrap_target':
      return { kind };
    case '.origin':
    case '.set':
    case '.word':
      return { kind, value: parseValue(cursor) };
    case '.side_set':
      return {
        kind,
        count: parseValue(cursor),
        optional: cursor.choose([words.OPT]) !== undefined,
        pindirs: cursor.choose([words.SIDE_PINDIRS]) !== undefined,
      };
    case '.in':
    case '.out':
      return {
        kind,
        count: parseValue(cursor),
        shiftRight: cursor.choose(words.SHIFT_DIRECTIONS)?.text !== 'left',
        auto: cursor.choose(words.SHIFT_MODES)?.text === 'auto',
        threshold: parseOptionalValue(cursor),
      };
    case '.fifo':
      return { kind, mode: cursor.require(words.FIFO_MODES).text };
    case '.mov_status':
      return parseMovStatus(cursor);
    case '.lang_opt':
      return { kind, option: parseOption(cursor) };
  }
}

function parseMovStatus(cursor: Cursor): Body {
  const source = cursor.require(words.STATUS_SOURCES).text;
  let offset = 0;
  if (source === 'irq') {
    cursor.syntax = '.mov_status irq [prev|next] set flag';
    offset = cursor.choose(STATUS_NEIGHBOURS)?.offset ?? 0;
    cursor.require([STATUS_SET]);
  } else cursor.expect('<');
  return { kind: '.mov_status', source, offset, value: parseValue(cursor) };
}

function parseOption(cursor: Cursor): LanguageOption {
  const language = parseToken(cursor, 'a language', ['text']).text;
  const name = parseToken(cursor, "the option's name", ['text']).text;
  cursor.expect('=');
  const value = parseToken(cursor, "the option's value", ['text', 'string', 'integer']);
  cursor.syntax += '. The value is one word or a "string", and no comment may follow it.';
  return { language, name, value: value.kind === 'integer' ? String(value.value) : value.text };
}

function parseName(cursor: Cursor): Token {
  const token = cursor.peek();
  if (isReserved(token)) {
    const hint = `Choose another name, such as '${token.text}_1'.`;
    throw new SourceError(
      token.range,
      `${quote(token.text)} is a reserved word, so it cannot be a name.`,
      hint,
    );
  }
  return parseToken(cursor, 'a name', ['name']);
}

function parseLiteral(cursor: Cursor, widest: 'integer' | 'float'): number {
  const token = cursor.peek();
  if (token.kind === 'integer' || (token.kind === 'float' && widest === 'float')) {
    cursor.take();
    return token.value;
  }
  cursor.note({ kind: 'other', text: 'a number' });
  return cursor.fail(({ kind, key }) =>
    kind === 'name' || key === '('
      ? 'This directive takes a plain number, not a define or an expression.'
      : undefined,
  );
}

function parseToken(cursor: Cursor, description: string, kinds: Token['kind'][]): Token {
  if (kinds.includes(cursor.peek().kind)) return cursor.take();
  cursor.note({ kind: 'other', text: description });
  return cursor.fail();
}
