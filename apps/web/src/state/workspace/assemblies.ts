import { assemble, type AssembleResult } from '@pico-playground/pioasm';
import type { Project } from '@pico-playground/project';

/** Brings in the assembler, so import it only from code that loads after the page shows. */
export function assembleFiles(sources: Project): (AssembleResult & { file: string })[] {
  return [...sources].flatMap(([file, text]) =>
    typeof text === 'string' ? [{ file, ...assemble(text) }] : [],
  );
}
