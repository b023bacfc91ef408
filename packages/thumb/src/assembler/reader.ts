// The first pass: follows macros, repetitions and conditions, and hands each statement that remains to the assembly.

import { SymbolType } from '../elf';
import type { Assembly, Directive } from './assembly';
import { CONDITIONALS } from './directives/conditions';
import { DATA_DIRECTIVES } from './directives/data';
import { SECTION_DIRECTIVES } from './directives/sections';
import { IGNORED_DIRECTIVE, SETTING_DIRECTIVES } from './directives/settings';
import { assign, defineRegisterAlias, SYMBOL_DIRECTIVES } from './directives/symbols';
import { parseInstruction } from './instruction';
import { bindArguments, type Macro, parseArgument, parseMacroHead, substitute } from './macros';
import { Mistake } from './problems';
import { Scanner } from './scanner';
import { splitStatements, type Statement } from './source';

const MAX_NESTING = 100;
const MAX_EXPANDED_STATEMENTS = 500_000;
const MAX_EXPANDED_CHARACTERS = 20_000_000;

const DIRECTIVES = new Map<string, Directive>(
  Object.entries({ ...DATA_DIRECTIVES, ...SECTION_DIRECTIVES, ...SETTING_DIRECTIVES, ...SYMBOL_DIRECTIVES }),
);
const NUMERIC_LABEL = /\d+\s*:/y;
const LEADING_DIRECTIVE = /^\s*(?:[\w.$\\@()]+:\s*){0,8}(\.\w+)/;
const REPETITIONS = ['.rept', '.irp', '.irpc'];
const RELAXABLE_BRANCH = /^b(?!ic|lx)(?:[a-z]{2})?$/;

interface Condition {
  statement: Statement;
  active: boolean;
  /** No later branch may be taken. */
  settled: boolean;
  hadElse: boolean;
}

/** A list of statements being read. */
interface Input {
  statements: Statement[];
  next: number;
}

export class Reader {
  private readonly macros = new Map<string, Macro>();
  private readonly conditions: Condition[] = [];
  private macroCalls = 0;
  private macroDepth = 0;
  private depth = 0;
  private expandedStatements = 0;
  private expandedCharacters = 0;
  private leaving?: 'macro' | 'file';

  constructor(private readonly assembly: Assembly) {}

  readFile(statements: Statement[]): void {
    this.read(statements);
    if (this.leaving) return;
    for (const { statement } of this.conditions)
      this.assembly.problems.add(statement, "This has no '.endif'.");
  }

  private get active(): boolean {
    return this.conditions.at(-1)?.active ?? true;
  }

  private read(statements: Statement[]): void {
    const input = { statements, next: 0 };
    while (input.next < statements.length && !this.leaving) {
      const statement = (this.assembly.statement = statements[input.next++]);
      try {
        if (this.active) this.statement(new Scanner(statement.text), input);
        else this.skip(statement.text);
      } catch (error) {
        this.assembly.problems.caught(statement, error);
      }
    }
  }

  private skip(text: string): void {
    const match = LEADING_DIRECTIVE.exec(text);
    if (!match) return;
    const scanner = new Scanner(text);
    scanner.position = match[0].length;
    this.conditional(match[1].toLowerCase(), scanner);
  }

  private statement(scanner: Scanner, input: Input): void {
    const { assembly } = this;
    while (!scanner.done) {
      const at = scanner.at;
      const number = scanner.match(NUMERIC_LABEL);
      if (number) {
        assembly.numericLabel(parseInt(number, 10));
        continue;
      }
      const word = scanner.peek() === '"' ? scanner.name() : scanner.word();
      if (!word) throw scanner.expected('a label, an instruction or a directive');
      const end = scanner.position;
      if (scanner.accept(':')) this.label(word);
      else {
        if (scanner.accept('=')) assign(word, scanner, assembly);
        else if (scanner.match(/\.req\b/y)) defineRegisterAlias(word, scanner, assembly);
        else {
          scanner.position = end;
          this.operation(word, at, scanner, input);
        }
        scanner.expectEnd();
      }
    }
  }

  private label(name: string): void {
    const { assembly } = this;
    const symbol = assembly.place(assembly.symbol(name));
    if (assembly.nextLabelIsFunction && !symbol.temporary) {
      symbol.type = SymbolType.FUNC;
      assembly.nextLabelIsFunction = false;
    }
  }

  private operation(word: string, at: number, scanner: Scanner, input: Input): void {
    const { assembly } = this;
    const name = word.toLowerCase();
    const directive = DIRECTIVES.get(name);
    if (directive) return directive(scanner, assembly);
    const macro = this.macros.get(name);
    if (macro) return this.call(macro, scanner);
    if (name[0] === '.') {
      if (this.conditional(name, scanner) || this.expansion(name, scanner, input)) return;
      if (!IGNORED_DIRECTIVE.test(name)) throw new Mistake(`'${word}' is not a known directive.`, at);
      scanner.rest();
      return;
    }
    const instruction = parseInstruction(word, scanner, assembly);
    const relaxable = assembly.relax && RELAXABLE_BRANCH.test(name) && instruction.shape === '#';
    assembly.section.alignment = Math.max(assembly.section.alignment, 2);
    assembly.add({
      kind: 'code',
      size: instruction.mnemonic.size,
      instruction,
      relaxable,
      literal: undefined,
    });
  }

  /** Handles `.if` and its family; false if `name` is not one of them. */
  private conditional(name: string, scanner: Scanner): boolean {
    const { assembly, conditions } = this;
    const decide = (condition: Condition, test: string): void => {
      condition.active = false;
      if (condition.settled) return void scanner.rest();
      // If the test is faulty, no branch is taken.
      condition.settled = true;
      condition.settled = condition.active = CONDITIONALS.get(test)!(scanner, assembly);
    };
    if (CONDITIONALS.has(name)) {
      conditions.push({
        statement: assembly.statement,
        active: false,
        settled: !this.active,
        hadElse: false,
      });
      decide(conditions.at(-1)!, name);
      return true;
    }
    if (name !== '.else' && name !== '.elseif' && name !== '.endif') return false;
    const condition = conditions.at(-1);
    if (!condition) throw new Mistake(`There is no '.if' for this '${name}'.`);
    if (name === '.endif') conditions.pop();
    else if (condition.hadElse) throw new Mistake(`'${name}' cannot follow '.else'. Is an '.endif' missing?`);
    else if (name === '.elseif') decide(condition, '.if');
    else Object.assign(condition, { active: !condition.settled, settled: true, hadElse: true });
    return true;
  }

  /** Handles the directives that define macros and repeat text; false if `name` is not one of them. */
  private expansion(name: string, scanner: Scanner, input: Input): boolean {
    if (name === '.macro') this.defineMacro(scanner, this.takeBody(input, ['.macro'], '.endm'));
    else if (REPETITIONS.includes(name))
      this.repeat(name, scanner, this.takeBody(input, REPETITIONS, '.endr'));
    else if (name === '.purgem') scanner.list(() => this.macros.delete(scanner.name().toLowerCase()));
    else if (name === '.end') this.leaving = 'file';
    else if (name === '.exitm' && this.macroDepth > 0) this.leaving = 'macro';
    else if (name === '.endm' || name === '.exitm')
      throw new Mistake(`There is no '.macro' for this '${name}'.`);
    else if (name === '.endr') throw new Mistake("There is no '.rept' or '.irp' for this '.endr'.");
    else return false;
    return true;
  }

  private takeBody(input: Input, openers: string[], closer: string): Statement[] {
    const start = input.next;
    for (let depth = 1; input.next < input.statements.length;) {
      const statement = input.statements[input.next++];
      const match = LEADING_DIRECTIVE.exec(statement.text);
      const name = match?.[1].toLowerCase() ?? '';
      if (openers.includes(name)) depth++;
      if (name !== closer || --depth > 0) continue;
      const body = input.statements.slice(start, input.next - 1);
      const labels = match![0].slice(0, -closer.length);
      return labels ? [...body, { ...statement, text: labels }] : body;
    }
    throw new Mistake(`This has no '${closer}'.`);
  }

  private defineMacro(scanner: Scanner, body: Statement[]): void {
    const head = parseMacroHead(scanner);
    const key = head.name.toLowerCase();
    if (this.macros.has(key)) {
      throw new Mistake(`The macro '${head.name}' is already defined. Rename it, or use '.purgem' first.`);
    }
    this.macros.set(key, { ...head, body });
  }

  private call(macro: Macro, scanner: Scanner): void {
    const call = this.macroCalls++;
    const values = bindArguments(macro, scanner, this.assembly).set('@', String(call));
    // After `.altmacro`, `LOCAL a, b` makes names that are new in each call.
    const body = macro.body.filter(({ text }) => {
      if (!this.assembly.alternateMacros || !/^local\s/i.test(text)) return true;
      for (const name of text.match(/[\w.$]+/g)!.slice(1)) values.set(name, `.L${name}.${call}`);
      return false;
    });
    const site = { ...this.assembly.statement, rewritten: true, macro: macro.name };
    const open = this.conditions.length;
    this.macroDepth++;
    this.expand(body, values, site);
    this.macroDepth--;
    if (this.leaving !== 'macro') return;
    this.leaving = undefined;
    this.conditions.splice(open);
  }

  private repeat(name: string, scanner: Scanner, body: Statement[]): void {
    if (name === '.rept') {
      const count = this.assembly.count(scanner, 'number of repetitions', MAX_EXPANDED_STATEMENTS);
      for (let i = 0; i < count && !this.leaving; i++) this.expand(body);
      return;
    }
    const parameter = scanner.name();
    const values: string[] = [];
    for (scanner.accept(','); !scanner.done; scanner.accept(',')) values.push(parseArgument(scanner));
    const each = name === '.irpc' ? [...values.join('')] : values;
    for (const value of each.length > 0 ? each : ['']) this.expand(body, new Map([[parameter, value]]));
  }

  private expand(body: Statement[], values?: Map<string, string>, site?: Statement): void {
    const { problems, statement } = this.assembly;
    const spend = (characters: number): void => {
      this.expandedCharacters += characters;
      if (
        this.expandedCharacters > MAX_EXPANDED_CHARACTERS ||
        this.expandedStatements > MAX_EXPANDED_STATEMENTS
      ) {
        problems.fatal(
          statement,
          'Macros and repetitions expand to too much text. For data, use .fill or .space.',
        );
      }
    };
    if (this.depth >= MAX_NESTING) {
      problems.fatal(
        statement,
        `Macros are nested ${MAX_NESTING} deep here. Does one call itself without end?`,
      );
    }
    this.expandedStatements += body.length || 1;
    spend(0);
    const statements = body.flatMap((original) => {
      spend(original.text.length);
      if (!values) return original;
      const text = substitute(original.text, values, this.assembly.alternateMacros, spend);
      const place = site ?? { ...original, rewritten: original.rewritten || text !== original.text };
      // An argument in quotes may hold several statements.
      const parts = text.includes(';') ? splitStatements(text, place.file, problems) : [{ text }];
      return parts.map((part) => ({ ...place, text: part.text }));
    });
    this.depth++;
    this.read(statements);
    this.depth--;
    this.assembly.statement = statement;
  }
}
