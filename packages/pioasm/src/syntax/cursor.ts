import { listed } from '@pico-playground/base';
import { SourceError, span } from '../diagnostics';
import type { Term } from '../vocabulary';
import type { SourceRange } from '../types';
import { didYouMean, quote } from '../wording';
import { KEYWORDS, lex, type Token } from './lexer';

/** Something that the grammar would take next. */
export type Expectation =
  | { kind: 'term'; text: string; term: Term }
  | { kind: 'punctuation'; text: string }
  /** `value` may be a symbol; `label` is a value that is usually a label. */
  | { kind: 'value' | 'label' | 'other'; text: string };

export interface TermUse {
  term: Term;
  range: SourceRange;
}

const termTokens = new Map<string, Token[]>();

function tokensOf({ text }: Term): Token[] {
  if (!termTokens.has(text)) termTokens.set(text, lex(text).lines[0].slice(0, -1));
  return termTokens.get(text)!;
}

/**
 * Walks one line. It remembers all that was tried at the furthest token reached, so the grammar is also
 * the source of error messages and of completion.
 */
export class Cursor {
  readonly terms: TermUse[] = [];
  /** How the statement being read is written, as a last hint. */
  syntax?: string;
  private index = 0;
  private furthest = 0;
  private expected: Expectation[] = [];

  constructor(readonly tokens: Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    return this.tokens[this.index++];
  }

  /** From `first` to the last token taken. */
  since(first: Token): SourceRange {
    return span(first.range, this.tokens[this.index - 1].range);
  }

  /** Takes punctuation that is optional, and not worth suggesting. */
  skip(key: string): boolean {
    if (this.peek().key !== key) return false;
    this.index++;
    return true;
  }

  accept(key: string): boolean {
    if (this.skip(key)) return true;
    this.note({ kind: 'punctuation', text: key });
    return false;
  }

  expect(key: string): void {
    if (!this.accept(key)) this.fail();
  }

  choose<T extends Term>(terms: readonly T[]): T | undefined {
    const first = this.peek();
    for (const term of terms) {
      const wanted = tokensOf(term);
      const miss = wanted.findIndex(({ key }, ahead) => key !== this.peek(ahead).key);
      if (miss < 0) {
        this.index += wanted.length;
        this.terms.push({ term, range: this.since(first) });
        return term;
      }
      this.note({ kind: 'term', term, text: term.text.slice(wanted[miss].range.column - 1) }, miss);
    }
    return undefined;
  }

  require<T extends Term>(terms: readonly T[]): T {
    return this.choose(terms) ?? this.fail();
  }

  note(expectation: Expectation, ahead = 0): void {
    const index = this.index + ahead;
    if (index > this.furthest) [this.furthest, this.expected] = [index, []];
    if (index === this.furthest) this.expected.push(expectation);
  }

  /** What could follow the line as it stands. Nothing, if it went wrong earlier. */
  get continuations(): Expectation[] {
    return this.tokens[this.furthest].kind === 'end' ? this.expected : [];
  }

  /** Gives up, saying what was expected. `explain` may know a better hint for the offending token. */
  fail(explain?: (found: Token) => string | undefined): never {
    const found = this.tokens[this.furthest];
    if (found.kind === 'invalid') throw found.error;
    const usual = this.expected.filter((option) => option.kind !== 'term' || !option.term.rp2350);
    const wanted = listed([...new Set((usual.length > 0 ? usual : this.expected).map(describe))], 'or');
    const hint = explain?.(found) ?? this.hintFor(found);
    if (found.kind !== 'end')
      throw new SourceError(found.range, `Expected ${wanted}, but found ${quote(found.text)}.`, hint);
    const last = this.tokens[this.furthest - 1];
    throw new SourceError(last.range, `Expected ${wanted} after ${quote(last.text)}.`, hint);
  }

  private hintFor(found: Token): string | undefined {
    const terms = this.expected.filter(({ kind }) => kind === 'term').map(({ text }) => text);
    const wantsValue = this.expected.some(({ kind }) => kind === 'value' || kind === 'label');
    return (
      didYouMean(found.text, terms) ??
      (wantsValue ? hintForValue(found) : undefined) ??
      (this.syntax && `The form is: ${this.syntax}`)
    );
  }
}

export function isReserved(token: Token): boolean {
  return KEYWORDS.includes(token.text.toLowerCase());
}

function describe({ kind, text }: Expectation): string {
  return kind === 'term' || kind === 'punctuation' ? quote(text) : text;
}

function hintForValue(found: Token): string | undefined {
  if (found.kind === 'float') return 'Only whole numbers can be used here.';
  if (found.key === '-' || found.key === '::') return 'An expression needs parentheses here.';
  if (['x', 'y', 'isr', 'osr'].includes(found.key))
    return "This operand is fixed when the program is assembled, so it cannot be a register. 'mov' copies registers.";
  if (isReserved(found))
    return `${quote(found.text)} is a reserved word, so it cannot be a label or a define.`;
  return undefined;
}
