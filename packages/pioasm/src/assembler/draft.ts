/** The first pass: sorts lines into programs, gives labels their addresses, and checks what stands where. */
import { type Reporter, SourceError, span } from '../diagnostics';
import { type DirectiveName, DIRECTIVES } from '../directives';
import type { Directive } from '../syntax/directive';
import type { Instruction } from '../syntax/instruction';
import type { Token } from '../syntax/lexer';
import { isMnemonic, type Line, type Statement } from '../syntax/line';
import type { ClockDivider, CodeBlock, LanguageOption, PioProgram, PioVersion, SourceRange } from '../types';
import { didYouMean, quote } from '../wording';
import { Scope } from './scope';

/** A word of the program. A line with a syntax error keeps its place, so that later labels stay right. */
export type Slot = Instruction | Directive<'.word'> | { kind: 'broken'; range: SourceRange };

export interface Draft {
  name: string;
  range: SourceRange;
  version: PioVersion;
  rp2350Feature?: PioProgram['rp2350Feature'];
  scope: Scope;
  slots: Slot[];
  /** The last of each kind wins. */
  header: { [Kind in DirectiveName]?: Directive<Kind> };
  /** Directives that were refused. Complaints that would only follow from that are held back. */
  invalidDirectives: Set<string>;
  marks: { [Kind in '.wrap' | '.wrap_target']?: { address: number; range: SourceRange } };
  clockDiv?: ClockDivider;
  codeBlocks: CodeBlock[];
  languageOptions: LanguageOption[];
}

const BLOCK_LANGUAGES = ['c-sdk', 'python', 'hex', 'json', 'ada', 'go'];

export class Drafter {
  readonly globals = new Scope();
  readonly drafts: Draft[] = [];
  private readonly programLines = new Map<string, number>();

  constructor(
    public defaultVersion: PioVersion,
    private readonly reporter: Reporter,
  ) {}

  add(line: Line): void {
    const { label, statement, broken } = line;
    if (label) {
      const { scope, slots } = this.current(label.range, 'A label');
      this.reporter.attempt(() => scope.define({ ...label, isLabel: true, value: slots.length }));
    }
    if (broken) this.addBroken(broken, line.tokens);
    if (!statement) return;
    this.reporter.attempt(() => this.addStatement(statement));
    for (const { term, range } of line.terms) if (term.rp2350) this.requireVersion1(term.rp2350, range);
    if (statement.kind === 'instruction' && (statement.form === 'put' || statement.form === 'get')) {
      const operation = line.terms.find(({ term }) => term.text === '~' || term.text === '::');
      if (operation)
        this.reporter.warn(operation.range, 'This has no effect: a FIFO entry is always moved unchanged.');
    }
  }

  private addStatement(statement: Statement): void {
    const { range } = statement;
    switch (statement.kind) {
      case '.program':
        return this.openNamed(statement.name, range);
      case '.define':
        return this.scope.define({ ...statement.symbol, isLabel: false, value: statement.value });
      case '.pio_version':
        return this.setVersion(statement);
      case 'code':
        return this.addCodeBlock(statement.block, range);
      case 'instruction':
      case '.word':
        return this.addSlot(statement);
    }
    const draft = this.current(range, quote(statement.kind));
    switch (statement.kind) {
      case '.wrap':
      case '.wrap_target':
        return addMark(draft, statement.kind, range);
      case '.clock_div':
        return setClockDivider(draft, statement);
      case '.lang_opt':
        draft.languageOptions.push(statement.option);
        return;
      default:
        requireHeader(draft, statement);
        Object.assign(draft.header, { [statement.kind]: statement });
    }
  }

  /** Guesses what a faulty line was meant to be, so that one mistake makes one error. */
  private addBroken(head: Token, tokens: Token[]): void {
    const draft = this.drafts.at(-1);
    const rest = tokens.slice(tokens.indexOf(head) + 1);
    const meant = head.key in DIRECTIVES ? head.key : guessDirective(head);
    const declare = ({ text: name, range }: Token, isLabel: boolean): void => {
      if (!this.scope.find(name)) this.scope.define({ name, range, isLabel, isPublic: false });
    };
    if (meant === '.program') this.open('', head.range);
    else if (meant === '.define') {
      const name = rest.find(({ kind }) => kind === 'name');
      if (name) declare(name, false);
    } else if (meant && meant !== '.word') draft?.invalidDirectives.add(meant);
    else if (head.kind !== 'directive' || meant) {
      if (head.kind === 'name' && (rest.length === 1 || isMnemonic(rest[0]))) declare(head, true);
      draft?.slots.push({ kind: 'broken', range: span(head.range, tokens.at(-2)!.range) });
    }
  }

  private get scope(): Scope {
    return this.drafts.at(-1)?.scope ?? this.globals;
  }

  /** Where `.program` is missing, says so once and carries on as if it were there. */
  private current(range: SourceRange, what: string): Draft {
    if (this.drafts.length === 0) {
      this.reporter.error(
        range,
        `${what} must be inside a program.`,
        "Add a line such as '.program my_program' above it.",
      );
      this.open('', range);
    }
    return this.drafts.at(-1)!;
  }

  private openNamed(name: string, range: SourceRange): void {
    const earlier = this.programLines.get(name);
    if (earlier)
      this.reporter.error(
        range,
        `There is already a program ${quote(name)}, on line ${earlier}.`,
        'Rename one of the two.',
      );
    else this.programLines.set(name, range.line);
    this.open(name, range);
  }

  private open(name: string, range: SourceRange): void {
    this.drafts.push({
      name,
      range,
      version: this.defaultVersion,
      scope: new Scope(this.globals),
      slots: [],
      header: {},
      invalidDirectives: new Set(),
      marks: {},
      codeBlocks: [],
      languageOptions: [],
    });
  }

  private setVersion(directive: Directive<'.pio_version'>): void {
    const { version, range } = directive;
    if (version !== 0 && version !== 1)
      throw new SourceError(
        range,
        `There is no PIO version ${version}.`,
        'Version 0 is the RP2040, and 1 the RP2350.',
      );
    const draft = this.drafts.at(-1);
    if (!draft) this.defaultVersion = version;
    else {
      requireHeader(draft, directive);
      draft.version = version;
    }
  }

  private requireVersion1(name: string, range: SourceRange): void {
    const draft = this.drafts.at(-1)!;
    draft.rp2350Feature ??= { name, range };
    if (draft.version === 0 && !draft.invalidDirectives.has('.pio_version')) {
      const hint = "The RP2040 does not have it. To assemble for an RP2350, put '.pio_version 1' first.";
      this.reporter.error(range, `'${name}' needs PIO version 1.`, hint);
    }
  }

  private addSlot(slot: Slot): void {
    this.current(slot.range, 'An instruction').slots.push(slot);
  }

  private addCodeBlock(block: CodeBlock, { line, column }: SourceRange): void {
    const { language } = block;
    const opening = { line, column, endLine: line, endColumn: column + 1 };
    const draft = this.drafts.at(-1);
    draft?.codeBlocks.push(block);
    if (!draft)
      this.reporter.warn(
        opening,
        'A code block above the first program is left out of the output.',
        "Move it below '.program'.",
      );
    else if (!BLOCK_LANGUAGES.some((known) => language === known || language.startsWith(`${known}-`))) {
      const hint = didYouMean(language, BLOCK_LANGUAGES) ?? "Try 'c-sdk' or 'python'.";
      this.reporter.warn(
        opening,
        `No output format is called ${quote(language)}, so this block is not used.`,
        hint,
      );
    }
  }
}

function guessDirective({ text }: Token): string | undefined {
  return Object.keys(DIRECTIVES).find((name) => name.length > '.out'.length && didYouMean(text, [name]));
}

function requireHeader(draft: Draft, { kind, range }: Directive): void {
  const first = draft.slots.find((slot) => slot.kind !== 'broken');
  if (!first) return;
  draft.invalidDirectives.add(kind);
  throw new SourceError(
    range,
    `'${kind}' must come before the program's instructions.`,
    `Move it above line ${first.range.line}.`,
  );
}

function addMark({ marks, slots }: Draft, kind: '.wrap' | '.wrap_target', range: SourceRange): void {
  const earlier = marks[kind];
  if (earlier)
    throw new SourceError(
      range,
      `This program already has a '${kind}', on line ${earlier.range.line}.`,
      "A program wraps in one place. Use 'jmp' for other loops.",
    );
  if (kind === '.wrap' && slots.length === 0)
    throw new SourceError(
      range,
      "'.wrap' has no instruction before it.",
      "It ends the loop; '.wrap_target' starts it.",
    );
  marks[kind] = { address: kind === '.wrap' ? slots.length - 1 : slots.length, range };
}

function setClockDivider(draft: Draft, { divider, range }: Directive<'.clock_div'>): void {
  if (divider < 1 || divider >= 65536)
    throw new SourceError(
      range,
      'A clock divider must be at least 1 and less than 65536.',
      'For slower signals, add delays or a counted loop.',
    );
  // pioasm subtracts the fraction of an earlier .clock_div here, which can change how this one rounds.
  const scaled = Math.fround(divider - (draft.clockDiv?.fraction ?? 0)) * 256;
  draft.clockDiv = { integer: Math.trunc(divider), fraction: scaled & 0xff };
}
