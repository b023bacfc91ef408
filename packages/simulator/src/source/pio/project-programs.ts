import type { Project } from '@pico-playground/project';
import { assembledPrograms } from './assembled-programs';
import { pythonPrograms } from './python/programs';
import type { SourceProgram } from './source-program';

/** Every PIO program in a project: those of its .pio files, and its `@asm_pio` functions. */
export function projectPrograms(project: Project): SourceProgram[] {
  const python = [...project].flatMap(([file, text]) =>
    /\.py$/i.test(file) && typeof text === 'string' ? pythonPrograms(file, text) : [],
  );
  return [...assembledPrograms(project), ...python.filter(({ instructions }) => instructions.length > 0)];
}
