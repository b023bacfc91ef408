import { type Attributes, SectionFlag, SectionType } from '../elf';
import {
  combine,
  evaluate,
  type Expression,
  parseExpression,
  requireConstant,
  type Scope,
} from './expression';
import { AsmSymbol, type Item, type Line, MAX_BYTES, padding, Section, TOO_LARGE } from './model';
import { Mistake, type Problems } from './problems';
import type { Scanner } from './scanner';
import type { Statement } from './source';

type Unplaced<T> = T extends Item ? Omit<T, 'statement' | 'address' | 'kept'> : never;

export type Directive = (scanner: Scanner, assembly: Assembly) => void;

/** Finds the file that an `.incbin` names. */
export type ReadFile = (name: string) => Uint8Array | undefined;

/** The state of the first pass, which directives and instructions add to. */
export class Assembly implements Scope {
  readonly symbols = new Map<string, AsmSymbol>();
  readonly sections = new Map<string, Section>();
  readonly registerAliases = new Map<string, number>();
  readonly attributes: Attributes = new Map();
  /** By the numbers of `.file`. */
  readonly files = new Map<number, { index: number; name: string }>();
  sourceName?: string;

  statement!: Statement;
  section = new Section('.text', SectionType.PROGBITS, SectionFlag.ALLOC | SectionFlag.EXECINSTR, 0);
  previousSection = this.section;
  readonly sectionStack: [current: Section, previous: Section][] = [];
  /** As in GNU as, a file starts in divided syntax. */
  unified = false;
  alternateMacros = false;
  relax = false;
  keepDepth = 0;
  nextLabelIsFunction = false;
  isStatement = true;

  private readonly backward = new Map<number, AsmSymbol>();
  private readonly forward = new Map<number, AsmSymbol>();
  private totalBytes = 0;

  constructor(
    readonly problems: Problems,
    readonly readFile: ReadFile,
  ) {
    this.sections.set('.text', this.section);
  }

  symbol(name: string): AsmSymbol {
    let symbol = this.symbols.get(name);
    if (!symbol) this.symbols.set(name, (symbol = new AsmSymbol(name)));
    return symbol;
  }

  reference(name: string): Expression {
    if (name === '.') return this.place(new AsmSymbol('.', true));
    if (!/^\d+[bf]$/.test(name)) {
      const symbol = this.symbol(name);
      return typeof symbol.value === 'bigint' ? symbol.value : symbol;
    }
    const number = parseInt(name, 10);
    if (name.endsWith('f')) {
      if (!this.forward.has(number)) this.forward.set(number, new AsmSymbol(name, true));
      return this.forward.get(number)!;
    }
    const symbol = this.backward.get(number);
    if (!symbol) throw new Mistake(`'${name}' looks back for a label '${number}:', but there is none above.`);
    return symbol;
  }

  expression(scanner: Scanner): Expression {
    return parseExpression(scanner, this);
  }

  /** An expression whose value must be known at once. */
  constant(scanner: Scanner): bigint {
    const at = scanner.at;
    return requireConstant(this.expression(scanner), 'early', at);
  }

  count(scanner: Scanner, what: string, max = MAX_BYTES): number {
    const at = scanner.at;
    const value = this.constant(scanner);
    if (value < 0 || value > max)
      throw new Mistake(`The ${what} must be from 0 to ${max}, not ${value}.`, at);
    return Number(value);
  }

  numericLabel(number: number): void {
    this.backward.set(number, this.place(this.forward.get(number) ?? new AsmSymbol(`${number}b`, true)));
    this.forward.delete(number);
  }

  /** Defines a symbol as the current address. */
  place(symbol: AsmSymbol): AsmSymbol {
    this.define(symbol);
    const { section } = this;
    const { run, offsetInRun } = section;
    symbol.label = this.add({ kind: 'label', size: 0, section, run, offsetInRun }) as AsmSymbol['label'];
    return symbol;
  }

  define(symbol: AsmSymbol): void {
    if (symbol.definition) {
      const { file, line } = symbol.definition;
      throw new Mistake(
        `'${symbol.name}' is already defined at ${file}:${line}. Rename it, or use a numeric label such as '1:', which may repeat.`,
        0,
      );
    }
    symbol.definition = this.statement;
  }

  /** A name may be assigned again; what used it before keeps the earlier value. */
  assign(name: string, expression: Expression): AsmSymbol {
    let symbol = this.symbol(name);
    if (symbol.value !== undefined) {
      const { binding, type, visibility } = symbol;
      symbol = Object.assign(new AsmSymbol(name), { binding, type, visibility });
      this.symbols.set(name, symbol);
    }
    // Folding now keeps a counter that is stepped in a loop from becoming a long chain.
    const value = evaluate(expression, 'early');
    this.define(symbol);
    if (!value || value.minus) symbol.value = expression;
    else symbol.value = value.plus ? combine('+', value.plus, value.offset) : value.offset;
    return symbol;
  }

  switchTo(section: Section): void {
    this.previousSection = this.section;
    this.section = section;
  }

  add(fields: Unplaced<Item>): Item {
    const { section, statement } = this;
    const item = fields as Item;
    item.statement = statement;
    item.address = 0;
    item.kept = !this.relax || this.keepDepth > 0;
    this.totalBytes += item.size;
    if (this.totalBytes > MAX_BYTES * 2) {
      this.problems.fatal(statement, TOO_LARGE);
    }
    section.items.push(item);
    section.offsetInRun += item.size;
    section.relaxed ||= this.relax;
    if (endsRun(item, section)) section.run++;
    return item;
  }

  bytes(pattern: ArrayLike<number>, size = pattern.length): void {
    this.add({ kind: 'bytes', size, pattern, isCode: false });
  }

  align(alignment: number, pattern?: ArrayLike<number>, maxSkip = Infinity): void {
    const { section } = this;
    section.alignment = Math.max(section.alignment, alignment);
    const skip = section.run === 0 ? padding(section.offsetInRun, alignment) : 0;
    this.add({ kind: 'align', size: skip > maxSkip ? 0 : skip, alignment, pattern, maxSkip });
  }

  line(row: Line['row']): void {
    this.add({ kind: 'line', size: 0, row });
  }
}

/** Whether layout may change the item's size, or put a pool after it. */
function endsRun(item: Item, section: Section): boolean {
  switch (item.kind) {
    case 'label':
    case 'line':
    case 'bytes':
    case 'datum':
      return false;
    case 'code':
      return item.relaxable || !item.kept;
    case 'align':
      return section.run > 0;
    default:
      return true;
  }
}
