import { type DirectiveName, DIRECTIVES } from '../directives';
import { SIDE, type Term } from '../vocabulary';
import type { Expectation } from '../syntax/cursor';
import { lex, MNEMONICS } from '../syntax/lexer';
import { parseLine } from '../syntax/line';
import type { SourcePosition, SourceRange } from '../types';
import { type Context, contextAt } from './context';
import { describeSymbol } from './symbols';

export interface Completion {
  text: string;
  kind: 'instruction' | 'directive' | 'operand' | 'label' | 'define';
  /** One line, to show beside it. */
  detail: string;
  help?: string;
}

interface Completions {
  /** The part of a word that is typed already, which an item replaces. */
  range: SourceRange;
  /** The line cannot end here. */
  required: boolean;
  items: Completion[];
}

/** What can be typed at `position`. The parser itself says, so nothing is offered that it would refuse. */
export function complete(source: string, position: SourcePosition): Completions {
  const { line, column } = position;
  const lines = source.split('\n', line);
  const before = (lines.pop() ?? '').slice(0, column - 1);
  const typed = /\.?(?<!\w)\w*$/.exec(before)?.[0] ?? '';
  const range = { line, column: column - typed.length, endLine: line, endColumn: column };

  const lexed = lex([...lines, before.slice(0, before.length - typed.length)].join('\n'));
  if (lexed.unfinished || /^\.?\d/.test(typed)) return { range, required: false, items: [] };
  const { continuations, broken } = parseLine(lexed.lines.at(-1)!);
  const context = contextAt(source, position);
  const offered = continuations.flatMap((expectation) => itemsFor(expectation, context, line));
  const items = [...new Map(offered.map((item) => [item.text, item])).values()];
  return { range, required: broken !== undefined, items };
}

function itemsFor(expectation: Expectation, context: Context, line: number): Completion[] {
  if (expectation.kind === 'term') {
    const { term, text } = expectation;
    if (!appliesHere(term, context, line)) return [];
    if (!term.syntax) return [{ text, kind: 'operand', detail: term.help }];
    const kind = (MNEMONICS as readonly string[]).includes(text) ? 'instruction' : 'directive';
    return [{ text, kind, detail: term.syntax, help: term.help }];
  }
  if (expectation.kind !== 'value' && expectation.kind !== 'label') return [];
  const { scope } = context;
  return scope.visible
    .filter(({ isLabel, range }) => isLabel || range.line !== line)
    .sort((a, b) => (Number(a.isLabel) - Number(b.isLabel)) * (expectation.kind === 'label' ? -1 : 1))
    .map((symbol) => ({
      text: symbol.name,
      kind: symbol.isLabel ? 'label' : 'define',
      detail: describeSymbol(symbol, scope),
    }));
}

function appliesHere(term: Term, { draft }: Context, line: number): boolean {
  if (term.rp2350) return draft?.version === 1;
  if (term === SIDE) return draft?.header['.side_set'] !== undefined;
  const place = term.text in DIRECTIVES ? DIRECTIVES[term.text as DirectiveName].place : undefined;
  if (place === 'header')
    return draft?.slots.every((slot) => slot.kind === 'broken' || slot.range.line >= line) ?? false;
  return draft !== undefined || place === 'anywhere' || !term.syntax;
}
