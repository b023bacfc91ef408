/** Parses one line by itself, so that a mistake in it cannot spoil the next. */
import { listed } from '@pico-playground/base';
import { Reporter, SourceError } from '../diagnostics';
import { DIRECTIVES } from '../directives';
import type { CodeBlock, SourceRange } from '../types';
import { didYouMean, quote } from '../wording';
import { Cursor, type Expectation, type TermUse } from './cursor';
import { type Declaration, type Directive, parseDeclaration, parseDirective } from './directive';
import { isBinaryOperator } from './expression';
import { type Instruction, parseInstruction } from './instruction';
import { MNEMONICS, type Token } from './lexer';

export type Statement = Instruction | Directive | { kind: 'code'; block: CodeBlock; range: SourceRange };

export interface Line {
  tokens: Token[];
  label?: Declaration;
  statement?: Statement;
  /** The first token of a statement that has a syntax error. */
  broken?: Token;
  terms: TermUse[];
  continuations: Expectation[];
}

export function parseLine(tokens: Token[], reporter = new Reporter()): Line {
  const cursor = new Cursor(tokens);
  let label: Declaration | undefined;
  let head = cursor.peek();
  const parsed = reporter.attempt(() => {
    label = parseLabel(cursor);
    head = cursor.peek();
    const statement = parseInstruction(cursor) ?? (label ? undefined : parseUnlabelled(cursor));
    if (cursor.peek().kind === 'end') return { statement };
    if (!statement) throw unknownStatement(cursor, label !== undefined);
    cursor.note({ kind: 'other', text: 'the end of the line' });
    return cursor.fail((found) => explainExtra(found, statement));
  });
  const { terms, continuations } = cursor;
  return { tokens, label, terms, continuations, ...(parsed ?? { broken: head }) };
}

function parseLabel(cursor: Cursor): Declaration | undefined {
  const { key, kind } = cursor.peek();
  const named = kind !== 'directive' && cursor.peek(1).key === ':';
  if (!named && key !== 'public' && key !== '*') return undefined;
  cursor.syntax = '[public] label:';
  const label = parseDeclaration(cursor);
  cursor.expect(':');
  return label;
}

function parseUnlabelled(cursor: Cursor): Statement | undefined {
  const token = cursor.peek();
  if (token.kind !== 'code') return parseDirective(cursor);
  cursor.take();
  return { kind: 'code', block: token.block, range: token.range };
}

function unknownStatement(cursor: Cursor, afterLabel: boolean): SourceError {
  const token = cursor.peek();
  const { text, range } = token;
  if (token.kind === 'invalid') return token.error;
  if (afterLabel && (token.kind === 'directive' || token.kind === 'code' || cursor.peek(1).key === ':'))
    return new SourceError(
      range,
      'Only an instruction can follow a label on its line.',
      'Start a new line here.',
    );
  const directives = Object.keys(DIRECTIVES);
  if (token.kind === 'directive') {
    const hint = didYouMean(text, directives) ?? `Try ${listed(directives, 'or')}.`;
    return new SourceError(range, `There is no directive ${quote(text)}.`, hint);
  }
  const lone = token.kind === 'name' && (cursor.peek(1).kind === 'end' || isMnemonic(cursor.peek(1)));
  const hint =
    didYouMean(text, [...MNEMONICS, ...directives]) ??
    (lone ? `If it is a label, add a colon: ${quote(`${text}:`)}.` : `PIO has only ${MNEMONICS.join(', ')}.`);
  return new SourceError(range, `${quote(text)} is not an instruction.`, hint);
}

function explainExtra(found: Token, statement: Statement): string | undefined {
  if (statement.kind === '.program' && found.key === '-') return "A name has only letters, digits and '_'.";
  if (isBinaryOperator(found.key)) return 'An expression needs parentheses here, as in (T1 - 1).';
  if (found.key === '--') return "Two minus signs in a row need a space between them: '- -'.";
  if (statement.kind === '.word') return "'.word' gives all 16 bits, so it takes no delay or side-set.";
  if (statement.kind !== 'instruction') return undefined;
  if (isMnemonic(found)) return "Each instruction needs its own line. A ';' starts a comment.";
  if (found.kind === 'integer') return `A delay goes in square brackets: [${found.value}].`;
  if (found.key === ',') return "No comma goes before 'side' or a delay.";
  return undefined;
}

export function isMnemonic({ key }: Token): boolean {
  return (MNEMONICS as readonly string[]).includes(key);
}
