import { PIO_MEMORY_WORDS } from '@pico-playground/isa';
import { Reporter } from '../diagnostics';
import { lex } from '../syntax/lexer';
import { type Line, parseLine } from '../syntax/line';
import type { AssembleOptions, AssembleResult, PioProgram } from '../types';
import { quote } from '../wording';
import { resolveConfig } from './config';
import { type Draft, Drafter } from './draft';
import { Encoder } from './encoder';
import { Evaluator } from './evaluator';

/** The editor assembles as you type. */
const MAX_LENGTH = 1 << 20;

/** The result, with the workings that the editor's help draws on. */
interface Analysis {
  result: AssembleResult;
  lines: Line[];
  drafter: Drafter;
}

/** Assembles every program in a `.pio` file. It never throws: faults are in `diagnostics`. */
export function assemble(source: string, options: AssembleOptions = {}): AssembleResult {
  return analyse(source, options).result;
}

export function analyse(source: string, { pioVersion = 0 }: AssembleOptions = {}): Analysis {
  const reporter = new Reporter();
  const isTooLong = source.length > MAX_LENGTH;
  if (isTooLong) {
    const start = { line: 1, column: 1, endLine: 1, endColumn: 2 };
    reporter.error(start, 'This file is over the limit of 1 MB for PIO source.', 'Split it into several.');
  }
  const { lines: tokenLines, unfinished } = lex(isTooLong ? '' : source);
  if (unfinished?.kind === 'block comment')
    reporter.warn(unfinished.range, 'This comment runs to the end of the file.', "Close it with '*/'.");

  const drafter = new Drafter(pioVersion, reporter);
  const lines = tokenLines.map((tokens) => parseLine(tokens, reporter));
  for (const line of lines) drafter.add(line);

  const programs = drafter.drafts.map((draft) => finish(draft, reporter));
  // A private global may rest on symbols that only a program has, so its faults here are not the user's.
  const globalSymbols = new Evaluator(drafter.globals, reporter).symbols(new Reporter());
  const { diagnostics } = reporter;
  const ok = diagnostics.every(({ severity }) => severity !== 'error');
  return { result: { ok, programs, globalSymbols, diagnostics }, lines, drafter };
}

function finish(draft: Draft, reporter: Reporter): PioProgram {
  const { slots, marks } = draft;
  const evaluator = new Evaluator(draft.scope, reporter);
  const config = resolveConfig(draft, evaluator);
  const encoder = new Encoder(draft, config, evaluator);
  const words = slots.map((slot, address) => encoder.encode(slot, address));
  checkLayout(draft, reporter);
  const status = draft.header['.mov_status'];
  if (status?.source === 'irq') draft.rp2350Feature ??= { name: '.mov_status irq', range: status.range };
  if (config.in && config.in.pinCount < 32)
    draft.rp2350Feature ??= { name: `.in ${config.in.pinCount}`, range: draft.header['.in']!.range };
  return {
    name: draft.name,
    range: draft.range,
    pioVersion: draft.version,
    rp2350Feature: draft.rp2350Feature,
    words,
    sourceRanges: slots.map(({ range }) => range),
    gpioWaits: encoder.gpioWaits,
    wrapTarget: marks['.wrap_target']?.address ?? 0,
    wrap: marks['.wrap']?.address ?? Math.max(slots.length - 1, 0),
    ...config,
    symbols: evaluator.symbols(reporter),
    codeBlocks: draft.codeBlocks,
    languageOptions: draft.languageOptions,
  };
}

function checkLayout({ name, slots, marks }: Draft, reporter: Reporter): void {
  const sound = slots.filter(({ kind }) => kind !== 'broken');
  if (sound.length > PIO_MEMORY_WORDS) {
    const message = `Program ${quote(name)} has ${sound.length} instructions, but a PIO block holds ${PIO_MEMORY_WORDS}.`;
    reporter.error(
      sound[PIO_MEMORY_WORDS].range,
      message,
      "Delays, side-set, '.wrap' and autopull can each save instructions.",
    );
  }
  const target = marks['.wrap_target'];
  if (target && target.address >= slots.length)
    reporter.error(
      target.range,
      "'.wrap_target' has no instruction after it.",
      "It starts the loop; '.wrap' ends it.",
    );
}
