/** Splits source text into lines of tokens, with the same boundaries as pioasm's scanner. */
import { SourceError, span } from '../diagnostics';
import type { CodeBlock, SourceRange } from '../types';
import { quote } from '../wording';

interface TokenBase {
  /** As written. */
  text: string;
  /** What the grammar matches: lower case, and one spelling for synonyms. Empty for names and literals. */
  key: string;
  range: SourceRange;
}

type TokenDetail =
  | { kind: 'keyword' | 'directive' | 'punctuation' | 'name' | 'text' | 'string' | 'end' }
  | { kind: 'integer' | 'float'; value: number }
  | { kind: 'code'; block: CodeBlock }
  | { kind: 'invalid'; error: SourceError };

export type Token = TokenBase & TokenDetail;

interface Lexed {
  /** Each closes with an `end` token. Block comments and code blocks make one line of several. */
  lines: Token[][];
  /** What the text ends in the middle of. */
  unfinished?: { kind: 'line comment' | 'block comment' | 'code block'; range: SourceRange };
}

export const MNEMONICS = ['jmp', 'wait', 'in', 'out', 'push', 'pull', 'mov', 'irq', 'set', 'nop'] as const;

/** Reserved everywhere and in any case, so none can name a label, a define or a program. */
export const KEYWORDS: readonly string[] = [
  ...MNEMONICS,
  ...`public optional opt side sideset side_set pin gpio osre pins null pindirs x y pc exec isr osr status block
    noblock iffull ifempty rel clear nowait jmppin next prev txrx tx rx txput txget putget rp2040 rp2350
    rxfifo txfifo left right auto manual one zero`.split(/\s+/),
];

const SYNONYMS = new Map([
  ['optional', 'opt'],
  ['sideset', 'side'],
  ['side_set', 'side'],
  ['~', '!'],
  // Two minus signs, U+2212, as pasted from a typeset datasheet.
  ['−−', '--'],
]);

/** A line with more is no code, and an error for each character of it would be slow to make. */
const MAX_BAD_CHARACTERS_PER_LINE = 8;
const INT_MAX = 0x7fffffff;
const BLANKS = /[ \t\r]+/y;
const LINE_COMMENT = /(?:;|\/\/)[^\n]*/y;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/y;
const CODE_BLOCK_START = /%[^%\n]+\{/y;
const REST_OF_LINE = /[^\n]*/y;
const FLOAT = /\d*\.\d+/y;
const INTEGER = /0x[\da-f]+|0b[01]+|\d+/iy;
const WORD = /\.?[a-z_]\w*/iy;
const PUNCTUATION = /::|--|−−|>>|<<|!=|[,:[\]()+\-*/|&^!~<]/y;
const OPTION_STRING = /"[^\n]*"/y;
const OPTION_TEXT = /[^ \t\n"=]+/y;

export function lex(source: string): Lexed {
  return new Lexer(source).run();
}

class Lexer {
  private offset = 0;
  private line = 1;
  private column = 1;
  private tokens: Token[] = [];
  private readonly result: Lexed = { lines: [] };
  /** After `.lang_opt` the rest of the line is split at blanks alone, and has no comments. */
  private inOption = false;
  private badCharacters = 0;

  constructor(private readonly source: string) {}

  run(): Lexed {
    while (this.offset < this.source.length) {
      if (this.source[this.offset] === '\n') this.endLine('\n');
      else if (this.inOption) this.scanOption();
      else this.scan();
    }
    this.endLine('');
    return this.result;
  }

  private scan(): void {
    let text: string | undefined;
    if ((text = this.peek(BLANKS))) this.consume(text);
    else if ((text = this.peek(LINE_COMMENT))) {
      const range = this.consume(text);
      if (this.offset === this.source.length) this.result.unfinished = { kind: 'line comment', range };
    } else if ((text = this.peek(BLOCK_COMMENT))) {
      const range = this.consume('/*');
      this.consume(text.slice(2));
      if (!text.slice(2).endsWith('*/')) this.result.unfinished = { kind: 'block comment', range };
    } else if ((text = this.peek(CODE_BLOCK_START))) this.scanCodeBlock(text);
    else if ((text = this.peek(FLOAT))) this.emit(text, { kind: 'float', value: Math.fround(Number(text)) });
    else if ((text = this.peek(INTEGER))) this.emitInteger(text);
    else if ((text = this.peek(WORD))) this.emitWord(text);
    else if ((text = this.peek(PUNCTUATION))) this.emit(text, { kind: 'punctuation' }, text);
    else this.emitStrayCharacter();
  }

  /** The longest match wins, so a carriage return sticks to the text before it. */
  private scanOption(): void {
    const text = this.peek(OPTION_TEXT) ?? '';
    const blanks = this.peek(BLANKS);
    const string = this.peek(OPTION_STRING);
    if (blanks && blanks.length >= text.length) this.consume(blanks);
    else if (string) this.emit(string, { kind: 'string' });
    else if (text === this.peek(INTEGER)) this.emitInteger(text);
    else if (text) this.emit(text, { kind: 'text' });
    else if (this.source[this.offset] === '=') this.emit('=', { kind: 'punctuation' }, '=');
    else this.emitInvalid('"', 'This string has no closing quote.');
  }

  /** Blank lines are dropped from a block, and only `%}` alone at the start of a line closes it. */
  private scanCodeBlock(opening: string): void {
    const range = this.consume(opening);
    const block = {
      language: opening.slice(1, -1).replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '') || 'c-sdk',
      contents: '',
    };
    let nearMiss: number | undefined;
    while (this.offset < this.source.length) {
      const text = this.peek(REST_OF_LINE) || '\n';
      const last = this.consume(text);
      if (/^%\}[ \t\r]*$/.test(text)) {
        this.tokens.push({ kind: 'code', block, text: opening, key: '', range: span(range, last) });
        return;
      }
      if (text.includes('%}')) nearMiss ??= last.line;
      if (/[^ \t\r\n]/.test(text)) block.contents += `${text}\n`;
    }
    const hint = nearMiss
      ? `The '%}' on line ${nearMiss} must start its line, with nothing after it.`
      : "End it with '%}' on a line of its own.";
    const error = new SourceError(range, 'This code block is never closed.', hint);
    this.tokens.push({ kind: 'invalid', error, text: opening, key: '', range });
    this.result.unfinished = { kind: 'code block', range };
  }

  private emitInteger(text: string): void {
    const value = Number(text);
    if (value <= INT_MAX) return this.emit(text, { kind: 'integer', value });
    const hint = value < 2 ** 32 ? ` For these 32 bits, write (${asSigned(value)}).` : '';
    this.emitInvalid(text, `The number ${quote(text)} is too large.`, `The largest is 0x7fffffff.${hint}`);
  }

  private emitWord(text: string): void {
    const lower = text.toLowerCase();
    if (lower === '.lang_opt') this.inOption = true;
    if (text.startsWith('.')) this.emit(text, { kind: 'directive' }, lower);
    else if (lower === 'one' || lower === 'zero')
      this.emit(text, { kind: 'integer', value: Number(lower === 'one') });
    else if (KEYWORDS.includes(lower)) this.emit(text, { kind: 'keyword' }, lower);
    else this.emit(text, { kind: 'name' });
  }

  private emitStrayCharacter(): void {
    const code = this.source.codePointAt(this.offset)!;
    const text = String.fromCodePoint(code);
    const printable = code > 0x20 && code < 0x7f;
    const name = printable ? quote(text) : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const hint = printable
      ? STRAY_HINTS.get(text)
      : 'It may be invisible, or look like an ordinary one. Delete it and type that part again.';
    this.emitInvalid(text, `The character ${name} cannot be used here.`, hint);
    if (++this.badCharacters > MAX_BAD_CHARACTERS_PER_LINE) this.consume(this.peek(REST_OF_LINE)!);
  }

  private emitInvalid(text: string, message: string, hint?: string): void {
    const range = this.consume(text);
    this.tokens.push({ kind: 'invalid', error: new SourceError(range, message, hint), text, key: '', range });
  }

  private emit(text: string, detail: TokenDetail, key = ''): void {
    this.tokens.push({ ...detail, text, key: SYNONYMS.get(key) ?? key, range: this.consume(text) });
  }

  private endLine(text: string): void {
    this.emit('', { kind: 'end' });
    this.consume(text);
    this.result.lines.push(this.tokens);
    this.tokens = [];
    this.inOption = false;
    this.badCharacters = 0;
  }

  private peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.source)?.[0];
  }

  private consume(text: string): SourceRange {
    const { line, column } = this;
    for (let i = 0; i < text.length; i++) {
      if (text[i] === '\n') [this.line, this.column] = [this.line + 1, 1];
      else this.column++;
    }
    this.offset += text.length;
    return { line, column, endLine: this.line, endColumn: this.column };
  }
}

const STRAY_HINTS = new Map([
  ['#', "A comment starts with ';' or '//', a constant is made with '.define', and a number needs no '#'."],
  ['=', "A constant is written '.define NAME 5', and the only comparison is 'jmp x != y'."],
  ['%', "A code block opens with '% c-sdk {' and closes with '%}'. There is no remainder operator."],
  ['{', "C code belongs between '% c-sdk {' and '%}'."],
  ['$', 'A hexadecimal number starts with 0x.'],
]);

function asSigned(value: number): string {
  return value === INT_MAX + 1 ? '1 << 31' : String(value | 0);
}
