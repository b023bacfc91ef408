import { hex } from '@pico-playground/base';
import { Reporter } from '../diagnostics';
import { disassemble } from '../disassemble';
import { FORMS } from '../vocabulary';
import type { SourcePosition, SourceRange } from '../types';
import { type Context, contextAt, touches } from './context';
import { explainCycles, explainFields, type FieldValue } from './encoding';
import { describeSymbol, symbolIn } from './symbols';

interface Hover {
  range: SourceRange;
  /** Markdown: what the word means, then how its instruction is encoded. */
  sections: string[];
}

export function hover(source: string, position: SourcePosition): Hover | undefined {
  const context = contextAt(source, position);
  const { line, token } = context;
  if (!line || !token) return undefined;
  const use = line.terms.findLast(
    ({ range }) => touches(range, token.range) && range.endColumn > token.range.column,
  );
  const { statement } = line;
  const symbol = symbolIn(context);
  const sections: string[] = [];

  if (use) {
    const isHead = statement?.kind === 'instruction' && use.term.syntax !== undefined;
    const { syntax, text, help } = isHead ? FORMS[statement.form] : use.term;
    sections.push(`\`${syntax ?? text}\`\n\n${withCode(help)}`);
  } else if (symbol) sections.push(`\`${symbol.name}\`: ${describeSymbol(symbol, context.scope)}`);
  else if (token.kind === 'integer') {
    const { value } = token;
    sections.push(`\`${value}\` = \`0x${value.toString(16)}\` = \`0b${value.toString(2)}\``);
  }

  const encoding = statement && touches(statement.range, token.range) && describeEncoding(context);
  if (encoding) sections.push(encoding);
  return sections.length > 0 ? { range: use?.range ?? token.range, sections } : undefined;
}

function describeEncoding(context: Context): string | undefined {
  const { draft, program, line } = context;
  const address = draft?.slots.findIndex((slot) => slot === line?.statement) ?? -1;
  if (!program || address < 0 || !isSound(context)) return undefined;
  const { sideSet } = program;
  const word = program.words[address];
  const decoded = line?.statement?.kind === '.word' ? `, which is \`${disassemble(word, sideSet)}\`` : '';
  return [
    `${explainCycles(word, sideSet)} Instruction ${address} is \`${hex(word, 4)}\`${decoded}:`,
    '```text',
    ...diagram(explainFields(word, sideSet)),
    '```',
  ].join('\n');
}

/** A column for each field, as the datasheet draws them. */
function diagram(fields: FieldValue[]): string[] {
  const widths = fields.map((field) => Math.max(...Object.values(field).map((text) => text.length)));
  return (['position', 'name', 'binary', 'meaning'] as const).map((row) =>
    fields
      .map((field, i) => field[row].padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
}

/** An instruction with a fault, its own or one that it depends on, has no encoding to show. */
function isSound({ draft, line, scope, diagnostics }: Context): boolean {
  const statement = line?.statement;
  if (
    draft?.invalidDirectives.has('.side_set') ||
    (statement?.kind !== 'instruction' && statement?.kind !== '.word')
  )
    return false;
  if (diagnostics.some((found) => found.severity === 'error' && touches(statement.range, found)))
    return false;
  const expressions =
    statement.kind === '.word'
      ? [statement.value]
      : [statement.side, statement.delay, ...statement.operands.map(({ value }) => value)];
  return expressions.every(
    (value) => !value || new Reporter().attempt(() => scope.evaluate(value)) !== undefined,
  );
}

/** Help quotes code as 'this', which reads well in plain text too. */
function withCode(help: string): string {
  return help.replace(/(?<!\w)'([^']+)'(?!\w)/g, '`$1`');
}
