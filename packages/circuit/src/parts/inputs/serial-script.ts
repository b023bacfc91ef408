/**
 * The script of a serial device: one rule a line, each saying when to send what.
 *
 *     at 200ms -> READY
 *     every 1s from 500ms -> $GPZDA,{time}*{checksum}
 *     on AT+NAME=* after 20ms -> Name is {1}
 *     -> OK
 *
 * Text is held as a string of bytes, one character each.
 */
import { hexDigits } from '@pico-playground/base';

/** Bytes, or the name of something to fill in. */
type Piece = string | { readonly field: string };

export interface Message {
  readonly pieces: readonly Piece[];
  readonly endsLine: boolean;
}

interface TimedRule {
  readonly firstNs: number;
  /** Infinity for `at`. */
  readonly periodNs: number;
  readonly messages: Message[];
}

export interface ReplyRule {
  /** The text between the pattern's stars. */
  readonly literals: readonly string[];
  /** If not, it matches as soon as its text has come. */
  readonly needsLineEnd: boolean;
  readonly delayNs: number;
  readonly messages: Message[];
}

export interface Script {
  readonly timed: TimedRule[];
  readonly replies: ReplyRule[];
  readonly errors: { line: number; message: string; hint: string }[];
}

const ARROW = '->';
const NS_PER_UNIT: Record<string, number> = { us: 1e3, µs: 1e3, ms: 1e6, s: 1e9 };
const MIN_PERIOD_NS = 1e6;
const DEFAULT_REPLY_DELAY_NS = 1e6;
const ESCAPES: Record<string, string> = { r: '\r', n: '\n', t: '\t', '\\': '\\', '*': '*', '{': '{' };
const FIELDS = ['count', 'time', 'checksum'];
const EXAMPLES = 'Write "at 1s -> TEXT", "every 500ms -> TEXT" or "on TEXT -> REPLY".';

class Mistake extends Error {
  constructor(
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

function utf8(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

/** A line with a mistake is left out, and the rest still run. */
export function parseScript(text: string): Script {
  const script: Script = { timed: [], replies: [], errors: [] };
  let previous: { messages: Message[]; stars: number } | undefined;
  text.split(/\r?\n/).forEach((written, index) => {
    const line = written.trim();
    if (line === '' || line.startsWith('#')) return;
    try {
      const arrow = line.indexOf(ARROW);
      if (arrow !== 0) previous = { messages: [], stars: Infinity };
      if (arrow < 0) throw new Mistake(`has no "${ARROW}"`, EXAMPLES);
      if (!previous) throw new Mistake(`starts with "${ARROW}", but no rule comes before it`, EXAMPLES);
      const rule = arrow > 0 ? parseCondition(line.slice(0, arrow).trim(), previous.messages) : undefined;
      if (rule) previous.stars = 'literals' in rule ? rule.literals.length - 1 : 0;
      previous.messages.push(parseMessage(line.slice(arrow + ARROW.length).trim(), previous.stars));
      if (rule && 'literals' in rule) script.replies.push(rule);
      else if (rule) script.timed.push(rule);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      script.errors.push({ line: index + 1, message: error.message, hint: error.hint });
    }
  });
  return script;
}

function parseCondition(text: string, messages: Message[]): TimedRule | ReplyRule {
  const [keyword] = text.split(/\s/);
  const rest = text.slice(keyword.length).trim();
  switch (keyword.toLowerCase()) {
    case 'at':
      return { firstNs: parseTime(rest), periodNs: Infinity, messages };
    case 'every': {
      const [period, first = period] = splitAtWord(rest, 'from');
      const periodNs = parseTime(period);
      if (periodNs < MIN_PERIOD_NS) throw new Mistake(`repeats every ${period}`, 'Give 1ms or more.');
      return { firstNs: parseTime(first), periodNs, messages };
    }
    case 'on': {
      const [before, delay = ''] = splitAtWord(rest, 'after');
      const delayed = /^[\d.]/.test(delay);
      const delayNs = delayed ? parseTime(delay) : DEFAULT_REPLY_DELAY_NS;
      return { ...parsePattern(delayed ? before : rest), delayNs, messages };
    }
    default:
      throw new Mistake(`starts with "${keyword}", not with "at", "every" or "on"`, EXAMPLES);
  }
}

function splitAtWord(text: string, word: string): [before: string, after?: string] {
  const at = text.lastIndexOf(` ${word} `);
  return at < 0 ? [text] : [text.slice(0, at).trim(), text.slice(at + word.length + 2).trim()];
}

function parseTime(text: string): number {
  const [, number, unit] = /^(\d+(?:\.\d+)?|\.\d+) ?(us|µs|ms|s)$/.exec(text) ?? [];
  if (unit) return Number(number) * NS_PER_UNIT[unit];
  throw new Mistake(`has "${text}" for a time`, 'Give a number and its unit, such as 250ms or 2s.');
}

/** Splits text into escapes, stars, fields and plain runs. A final `\c` means that no line ending follows. */
function tokenise(text: string): { tokens: string[]; endsLine: boolean } {
  const tokens: string[] = [...(text.match(/\\x[\da-f]{2}|\\.?|\{\w+\}|[^\\*{]+|[*{]/giu) ?? [])];
  const endsLine = tokens.at(-1) !== '\\c';
  return { tokens: endsLine ? tokens : tokens.slice(0, -1), endsLine };
}

function bytesOf(token: string): string {
  if (!token.startsWith('\\')) return utf8(token);
  if (token.length === 4) return String.fromCharCode(parseInt(token.slice(2), 16));
  if (Object.hasOwn(ESCAPES, token.slice(1))) return ESCAPES[token.slice(1)];
  throw new Mistake(
    `has the unknown escape "${token}"`,
    'Use \\r, \\n, \\t, \\\\, \\*, \\{, a byte such as \\x1b, or \\c at the very end.',
  );
}

function parsePattern(text: string): Pick<ReplyRule, 'literals' | 'needsLineEnd'> {
  const { tokens, endsLine } = tokenise(text);
  if (tokens.length === 0)
    throw new Mistake('has no text after "on"', 'Write "on * -> REPLY" to answer any line.');
  const literals = [''];
  for (const token of tokens) {
    if (token === '*') literals.push('');
    else literals[literals.length - 1] += bytesOf(token);
  }
  if (endsLine && literals.some((literal) => /[\r\n]/.test(literal))) {
    throw new Mistake(
      'has a line ending in its pattern',
      'Leave it out: a pattern matches a line without its ending.',
    );
  }
  if (!endsLine && literals.length > 1) {
    throw new Mistake(
      'has both * and \\c in its pattern',
      'A star needs the line ending. Write \\* for a real star.',
    );
  }
  return { literals, needsLineEnd: endsLine };
}

function parseMessage(text: string, stars: number): Message {
  const { tokens, endsLine } = tokenise(text);
  const pieces = tokens.map((token): Piece => {
    const field = /^\{(\w+)\}$/.exec(token)?.[1];
    if (field === undefined) return bytesOf(token);
    if (FIELDS.includes(field) || (/^[1-9]$/.test(field) && Number(field) <= stars)) return { field };
    throw new Mistake(
      `has ${token}, which stands for nothing`,
      "Use {count}, {time}, {checksum}, or {1} for what a pattern's first * matched. Write \\{ for a real brace.",
    );
  });
  return { pieces, endsLine };
}

/** What each star of a pattern matched, or undefined if the line does not fit. */
export function matchLine({ literals }: ReplyRule, line: string): string[] | undefined {
  const [first, ...others] = literals;
  const last = others.pop();
  if (last === undefined) return line === first ? [] : undefined;
  if (!line.startsWith(first)) return undefined;
  const stars: string[] = [];
  let at = first.length;
  for (const literal of others) {
    const found = line.indexOf(literal, at);
    if (found < 0) return undefined;
    stars.push(line.slice(at, found));
    at = found + literal.length;
  }
  const end = line.length - last.length;
  return end >= at && line.endsWith(last) ? [...stars, line.slice(at, end)] : undefined;
}

interface Filling {
  stars: readonly string[];
  /** How many times the rule has run, this one included. */
  count: number;
  nowNs: number;
  lineEnding: string;
}

export function fillIn(messages: readonly Message[], filling: Filling): string {
  const fill = (text: string, piece: Piece): string =>
    text + (typeof piece === 'string' ? piece : valueOf(piece.field, text, filling));
  return messages
    .map(({ pieces, endsLine }) => pieces.reduce(fill, '') + (endsLine ? filling.lineEnding : ''))
    .join('');
}

function valueOf(field: string, before: string, { stars, count, nowNs }: Filling): string {
  if (field === 'count') return String(count);
  if (field === 'time') {
    // As hhmmss, from noon.
    const seconds = 12 * 3600 + Math.floor(nowNs / 1e9);
    const parts = [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join('');
  }
  if (field !== 'checksum') return stars[Number(field) - 1];
  // NMEA 0183: every byte between the $ and the *, exclusive-ored.
  const sentence = before.slice(before.lastIndexOf('$') + 1).replace(/\*$/, '');
  const sum = [...sentence].reduce((xor, character) => xor ^ character.charCodeAt(0), 0);
  return hexDigits(sum, 2).toUpperCase();
}
