import { type Project, projectKind, readSettings } from '@pico-playground/project';
import { assembleProject, type SourcedProgram } from '../../pio-only/programs';
import { type SourceProgram, WHOLE_WORD } from './source-program';

function fromAssembly({ file, program }: SourcedProgram, source: string): SourceProgram {
  const { name, words, sourceRanges, wrapTarget, wrap, origin, sideSet } = program;
  const lines = source.split(/\r?\n/);
  const optional = sideSet?.optional ?? false;
  return {
    name,
    file,
    line: program.range.line,
    instructions: words.map((word, index) => {
      const { line, column, endLine, endColumn } = sourceRanges[index];
      const text = lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined);
      return { word, known: WHOLE_WORD, line, text: text.replace(/\s+/g, ' ') };
    }),
    wrapTarget,
    wrap,
    labels: program.symbols.filter(({ isLabel }) => isLabel).map(({ name, value }) => [name, value]),
    origin,
    sideSet: { bits: (sideSet?.pinCount ?? 0) + Number(optional), optional },
  };
}

/** The programs of a project's .pio files. */
export function assembledPrograms(project: Project): SourceProgram[] {
  const setups = projectKind(project) === 'pio' ? readSettings(project).settings.stateMachines : undefined;
  const assembled = assembleProject(project).programs.map((sourced) => ({
    ...fromAssembly(sourced, project.get(sourced.file) as string),
    machines: setups
      ?.filter(({ program }) => program === sourced.program.name)
      .map(({ pio, sm }) => ({ pio, sm })),
  }));
  return assembled.filter(({ instructions }) => instructions.length > 0);
}
