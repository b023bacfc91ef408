/** `x.pio` as `x.pio.h`, which the SDK's `pico_generate_pio_header` would make. */
import { assemble, formatOutput, OutputError } from '@pico-playground/pioasm';
import type { Problem, Project } from '@pico-playground/project';

const CODE_BLOCK = /^%[ \t]*c-sdk[ \t]*\{[ \t]*\r?\n([^]*?)^%\}/gm;

export function pioHeaders(project: Project): { headers: Map<string, string>; problems: Problem[] } {
  const headers = new Map<string, string>();
  const problems: Problem[] = [];
  for (const [file, source] of project) {
    if (!file.endsWith('.pio') || typeof source !== 'string') continue;
    const result = assemble(source);
    problems.push(...result.diagnostics.map((diagnostic) => ({ ...diagnostic, file })));
    if (result.diagnostics.some(({ severity }) => severity === 'error')) continue;
    try {
      headers.set(`${file}.h`, withLineMarkers(formatOutput(result, 'c-sdk'), source, file));
    } catch (error) {
      if (!(error instanceof OutputError)) throw error;
      problems.push({ severity: 'error', message: error.message, file });
    }
    if (project.has(`${file}.h`)) {
      problems.push({
        severity: 'warning',
        message: `${file}.h is not used: it is made afresh from ${file} at every build.`,
        hint: `Delete ${file}.h, and make your changes in ${file}.`,
        file: `${file}.h`,
      });
    }
  }
  return { headers, problems };
}

/** Makes errors and line tables in a `% c-sdk` block point into the .pio file. */
function withLineMarkers(header: string, source: string, file: string): string {
  let marked = '';
  let rest = header;
  for (const { 1: code, index } of source.matchAll(CODE_BLOCK)) {
    const start = rest.indexOf(`\n${code}`) + 1;
    if (start === 0 || code.trim() === '') continue;
    marked += `${rest.slice(0, start)}#line ${lineAt(source, index) + 1} ${JSON.stringify(file)}\n${code}`;
    marked += `#line ${lineAt(marked, marked.length) + 1} ${JSON.stringify(`${file}.h`)}\n`;
    rest = rest.slice(start + code.length);
  }
  return marked + rest;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}
