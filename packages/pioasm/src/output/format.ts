import { hexDigits } from '@pico-playground/base';
import type { AssembleResult } from '../types';
import { formatCSdk } from './c-sdk';
import { toText, wideWordAt } from './common';
import { formatJson } from './json';
import { formatPython } from './python';

export const OUTPUT_FORMATS = ['c-sdk', 'python', 'hex', 'json'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** The result cannot be written in the format asked for. The message is fit for users. */
export class OutputError extends Error {
  override name = 'OutputError';
}

const FORMATTERS = { 'c-sdk': formatCSdk, python: formatPython, hex: formatHex, json: formatJson };

/** What `pioasm -o format` writes. Throws `OutputError` if the source had errors, or does not suit `hex`. */
export function formatOutput(result: AssembleResult, format: OutputFormat): string {
  if (!result.ok) throw new OutputError('The source has errors, so there is no output.');
  return FORMATTERS[format](result);
}

function formatHex({ programs }: AssembleResult): string {
  if (programs.length !== 1)
    throw new OutputError(
      `Hex output holds exactly one program, but this file has ${programs.length}. Try json.`,
    );
  const [program] = programs;
  return toText(program.words.map((_, address) => hexDigits(wideWordAt(program, address), 4)));
}
