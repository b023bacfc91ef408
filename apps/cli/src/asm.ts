import { rmSync, statSync, writeFileSync } from 'node:fs';
import { assembleSource, errorCode, fileError, readWhole } from '@pico-playground/library';
import { formatOutput, OutputError, type OutputFormat } from '@pico-playground/pioasm';
import { decodeSource, formatProblem } from '@pico-playground/project';
import { Exit } from './failure';
import { refuseToOverwrite } from './files';
import { tell, writeOut } from './output';

const STANDARD_STREAM = '-';

/** pioasm's options have no long names. */
export interface AsmOptions {
  o: OutputFormat;
  v: '0' | '1';
}

export async function asm(
  input: string,
  output: string,
  { o: format, v: version }: AsmOptions,
): Promise<number> {
  const file = input === STANDARD_STREAM ? '<stdin>' : input;
  const source = decodeSource(
    file,
    await readWhole(file, input === STANDARD_STREAM ? process.stdin : undefined),
  );
  refuseToOverwrite(output, [file]);

  const { result, problems } = assembleSource(file, source, { pioVersion: version === '1' ? 1 : 0 });
  for (const problem of problems) tell(formatProblem(problem));
  if (!result.ok) return Exit.PROGRAM_ERROR;

  let text: string;
  try {
    text = formatOutput(result, format);
  } catch (error) {
    if (!(error instanceof OutputError)) throw error;
    tell(`${file}: ${error.message}`);
    return Exit.PROGRAM_ERROR;
  }
  if (output === STANDARD_STREAM) await writeOut(text);
  else writeWhole(output, text);
  return Exit.OK;
}

/** A build tool would take half a file for a finished one. */
function writeWhole(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    const wasOpened = (error as NodeJS.ErrnoException).syscall === 'write';
    if (wasOpened && statSync(path).isFile()) rmSync(path);
    throw errorCode(error) ? fileError('write', path, error) : error;
  }
}
