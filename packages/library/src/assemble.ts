import { assemble as assemblePio, type AssembleResult, type PioSymbol } from '@pico-playground/pioasm';
import { explainPasting, type Problem } from '@pico-playground/project';
import type * as Api from './api';
import { requireInteger, requireOptions, show } from './arguments';
import { inputError, programError } from './errors';
import { publicProblem, withoutUndefined } from './problems';

/** The source is PIO, whatever it is called. */
const AS_PIO = 'input.pio';

export function assembleSource(
  file: string,
  source: string,
  options: Api.AssembleOptions,
): { result: AssembleResult; problems: Problem[] } {
  const result = assemblePio(source, options);
  const problems = explainPasting(
    result.diagnostics.map((diagnostic) => ({ ...diagnostic, file: AS_PIO })),
    new Map([[AS_PIO, source]]),
  );
  return { result, problems: problems.map((problem) => ({ ...problem, file })) };
}

export const assemble: typeof Api.assemble = (source, options = {}) => {
  if (typeof source !== 'string') throw inputError(`assemble takes a .pio file's text, not ${show(source)}.`);
  if (/^[^\n;]+\.pio$/i.test(source))
    throw inputError(`assemble takes a file's text, not its path. Read ${source} first.`);
  requireOptions(options, ['pioVersion'], 'assemble');
  requireInteger(options.pioVersion ?? 0, 0, 1, 'pioVersion');

  const assembled = assembleSource('<source>', source, options);
  const problems = assembled.problems.map((problem) => publicProblem(problem));
  const { ok, programs, globalSymbols } = assembled.result;
  if (!ok) throw programError('build', problems);
  return {
    programs: programs.map(({ name, words, wrapTarget, wrap, origin, sideSet, symbols }) =>
      withoutUndefined({
        name,
        instructions: words,
        wrapTarget,
        wrap,
        origin,
        sideSet,
        labels: publicValues(symbols.filter(({ isLabel }) => isLabel)),
        defines: publicValues(symbols.filter(({ isLabel }) => !isLabel)),
      }),
    ),
    defines: publicValues(globalSymbols),
    problems,
  };
};

function publicValues(symbols: PioSymbol[]): Record<string, number> {
  return Object.fromEntries(
    symbols.filter(({ isPublic }) => isPublic).map(({ name, value }) => [name, value]),
  );
}
