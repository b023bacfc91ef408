/** Takes out of source code what slides, web pages and Windows put into it, wherever that cannot change its meaning. */
import { DIAGRAM_FILE, extensionOf, README_FILE, SETTINGS_FILE } from './file-names';
import { InputError } from './problems';
import { cleanText, decodeAnyEncoding, looksBinary, withPlainLineEnds } from './text';

const ODD_CHARACTER = /[\u2028\u2029\u00a0\u2000-\u200a\u202f\u205f\u3000\ufeff\u200b\u2060\u00ad]/g;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

// One that is never closed runs to the end of its line or file, so that nothing is scanned twice.
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?/;
const SINGLE_QUOTED = /'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?/;
const TRIPLE_QUOTED = /(?<quotes>"""|''')(?:\\[^]|[^])*?(?:\k<quotes>|$)/;
const RAW_STRING = /\b(?:u8|[uUL])?R"(?<delimiter>[^\s()\\]{0,16})\([^]*?(?:\)\k<delimiter>"|$)/;
const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
/** As in 1'000'000, where the marks open no literal. */
const SEPARATED_DIGITS = /\b\d\w*(?:'\w+)+/;
/** The strings of inline assembly are code, unless they hold a string themselves. */
const INLINE_ASSEMBLY = /\b(?:__)?asm(?:__)?(?:\s+\w+){0,3}\s*\((?:\s*"(?:[^"\\\n]|\\[^"])*")+/;
const F_STRING_PREFIX = /\b(?:[rR]?[fF]|[fF][rR])/;
const F_STRING_EXPRESSION = /\{\{|\{[^{}:'"]*/g;

const C = anyOf(SLASH_COMMENT, INLINE_ASSEMBLY, RAW_STRING, SEPARATED_DIGITS, DOUBLE_QUOTED, SINGLE_QUOTED);
const PYTHON_STRING = anyOf(TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED);
const PYTHON = anyOf(/#.*/, new RegExp(`(?:${F_STRING_PREFIX.source})?(?:${PYTHON_STRING.source})`));
const ASSEMBLY = anyOf(SLASH_COMMENT, /@.*/, DOUBLE_QUOTED, /'\\?.'?/);
const PIO = anyOf(/(?<![^\n])%[^]*?(?:\n%\}|$)/, /;.*/, SLASH_COMMENT);
const CMAKE = anyOf(/#.*/, DOUBLE_QUOTED);
const JSON_WITH_COMMENTS = anyOf(SLASH_COMMENT, DOUBLE_QUOTED);
const PROSE = /.+/g;

/** What matches the comments and literals of a file that the playground reads. Undefined for a program's own data. */
function verbatimPattern(path: string): RegExp | undefined {
  if (path === SETTINGS_FILE || path === DIAGRAM_FILE) return JSON_WITH_COMMENTS;
  if (path === README_FILE) return PROSE;
  if (/(^|\/)CMakeLists\.txt$|\.cmake$/i.test(path)) return CMAKE;
  const extension = extensionOf(path);
  if (extension === 'py') return PYTHON;
  if (extension === 'pio') return PIO;
  if (extension === 's') return ASSEMBLY;
  return /^(c|cc|cpp|cxx|h|hh|hpp|inc|inl|ino|ld)$/.test(extension) ? C : undefined;
}

/** Whether the playground reads the file. Any other is data, of which a program may see every byte. */
export function isSource(path: string): boolean {
  return verbatimPattern(path) !== undefined;
}

/** The text at its own length, with a space for each character of a comment or literal. Data is all spaces. */
export function codeOf(path: string, text: string): string {
  const pattern = verbatimPattern(path);
  if (!pattern) return ' '.repeat(text.length);
  return text.replace(pattern, (token) => codeWithin(token, pattern).padEnd(token.length));
}

/** Of what the patterns match, inline assembly, a PIO file's `% c-sdk` block and an f-string have code in them. */
function codeWithin(token: string, pattern: RegExp): string {
  if (pattern === C && /^(__)?asm/.test(token)) return token;
  if (pattern === PIO && token[0] === '%') return codeOf('block.c', token);
  if (pattern !== PYTHON || !/^[a-z]/i.test(token)) return '';
  let code = '';
  for (const { 0: field, index } of token.matchAll(F_STRING_EXPRESSION)) {
    if (field !== '{{') code = code.padEnd(index) + field;
  }
  return code;
}

/** Part of a file's text, with plain spaces and no invisible characters outside its comments and literals. */
export function cleanCode(path: string, text: string, start = 0, end = text.length): string {
  let code: string | undefined;
  return text.slice(start, end).replace(ODD_CHARACTER, (character, offset: number) => {
    code ??= codeOf(path, text);
    return code[start + offset] === character ? cleanText(character) : character;
  });
}

/** A whole source file, with `\n` line ends too. Compilers and MicroPython read CR LF as that, even in a literal. */
export function cleanSource(path: string, text: string): string {
  return cleanCode(path, withPlainLineEnds(text).replace(/^\ufeff/, ''));
}

/** As `decodeText`, but cleaned as a source file, which is no use unless it is text. Throws `InputError`. */
export function decodeSource(name: string, bytes: Uint8Array): string {
  // The assembler's command takes a PIO program under any name.
  const text = cleanSource(isSource(name) ? name : `${name}.pio`, decodeAnyEncoding(bytes));
  const refuse = (reason: string): never => {
    throw new InputError(
      `${name} is not a text file: ${reason}. Save it as plain text (UTF-8) from a code editor.`,
    );
  };
  if (text.startsWith('{\\rtf')) refuse('it is rich text, from a word processor');
  if (looksBinary(text))
    refuse(`line ${text.slice(0, text.indexOf('\0')).split('\n').length} has a zero byte`);
  return text;
}
