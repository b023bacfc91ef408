/** Enough of Python's syntax to read an `@asm_pio` function: statements, blocks and whole-number arithmetic. */

export interface Statement {
  line: number;
  text: string;
  tokens: string[];
  /** What is indented under it, or follows its colon. */
  body: Statement[];
}

const TOKEN =
  /#.*|\\\r?\n|\n|"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\w+|\/\/|\*\*|<<|>>|[=!<>]=|\S/g;
const OPENS_BLOCK = /^(def|class|if|elif|else|for|while|with|try|except|finally)$/;

/** Both are far beyond any real program, and keep the recursion shallow. */
const MAX_BLOCK_DEPTH = 100;
const MAX_EXPRESSION_LENGTH = 200;

const nesting = (token: string): number => Number('([{'.includes(token)) - Number(')]}'.includes(token));

export function readStatements(source: string): Statement[] {
  const file: Statement[] = [];
  const blocks = [{ indent: -1, body: file }];
  let [line, lineStart, depth, start, indent] = [1, 0, 0, 0, -1];
  let open: Statement | undefined;
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (depth === 0 && (token === '\n' || token === ';')) {
      open = undefined;
      if (token === '\n') indent = -1;
    } else if (!/^[#\n\\]/.test(token)) {
      if (!open) {
        if (indent < 0) indent = index - lineStart;
        while (blocks.at(-1)!.indent >= indent) blocks.pop();
        open = { line, text: '', tokens: [], body: [] };
        blocks.at(-1)!.body.push(open);
        start = index;
      }
      depth = Math.max(0, depth + nesting(token));
      if (
        token === ':' &&
        depth === 0 &&
        OPENS_BLOCK.test(open.tokens[0]) &&
        blocks.length < MAX_BLOCK_DEPTH
      ) {
        blocks.push({ indent: indent++, body: open.body });
        open = undefined;
      } else {
        open.tokens.push(token);
        if (open.tokens.length < 100) open.text = source.slice(start, index + token.length);
      }
    }
    if (token.includes('\n')) {
      line += token.split('\n').length - 1;
      lineStart = index + token.length;
    }
  }
  return file;
}

/** What is between the bracket at `start` and its partner, split at the commas, and the index after the partner. */
export function bracketed(tokens: string[], start: number): { items: string[][]; end: number } {
  const items: string[][] = [[]];
  let end = start + 1;
  for (let depth = 1; end < tokens.length && (depth += nesting(tokens[end])) > 0; end++) {
    if (depth === 1 && tokens[end] === ',') items.push([]);
    else items.at(-1)!.push(tokens[end]);
  }
  return { items: items.filter((item) => item.length > 0), end: end + 1 };
}

/** Loosest first. */
const OPERATORS: Record<string, (a: number, b: number) => number>[] = [
  {
    '==': (a, b) => Number(a === b),
    '!=': (a, b) => Number(a !== b),
    '<': (a, b) => Number(a < b),
    '>': (a, b) => Number(a > b),
    '<=': (a, b) => Number(a <= b),
    '>=': (a, b) => Number(a >= b),
  },
  { '|': (a, b) => a | b },
  { '&': (a, b) => a & b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '//': (a, b) => Math.floor(a / b), '%': (a, b) => a - b * Math.floor(a / b) },
];

/** The bit that each of the assembler's functions adds to its operand. */
const MODIFIERS = new Map([
  ['invert', 0x08],
  ['reverse', 0x10],
  ['rel', 0x10],
]);

/** Undefined for what only running the program would tell. */
export function evaluate(tokens: string[], names: ReadonlyMap<string, number>): number | undefined {
  if (tokens.length > MAX_EXPRESSION_LENGTH) return undefined;
  for (const level of OPERATORS) {
    for (let at = tokens.length - 1, depth = 0; at > 0; at--) {
      depth += nesting(tokens[at]);
      if (depth !== 0 || !Object.hasOwn(level, tokens[at])) continue;
      const [a, b] = [tokens.slice(0, at), tokens.slice(at + 1)].map((side) => evaluate(side, names));
      const value = a === undefined || b === undefined ? NaN : level[tokens[at]](a, b);
      return Number.isFinite(value) ? value : undefined;
    }
  }
  const [first = '', ...rest] = tokens;
  if (rest.length === 0) {
    const literal = /^\d/.test(first) ? Number(first.replaceAll('_', '')) : NaN;
    return Number.isInteger(literal) ? literal : names.get(first);
  }
  if (first === '(') {
    const { items, end } = bracketed(tokens, 0);
    return items.length === 1 && end === tokens.length ? evaluate(items[0], names) : undefined;
  }
  const operand = first === '-' || MODIFIERS.has(first) ? evaluate(rest, names) : undefined;
  if (operand === undefined) return undefined;
  return first === '-' ? -operand : operand | MODIFIERS.get(first)!;
}
