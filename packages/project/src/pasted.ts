/** Code from a web page, a PDF or a chat brings things with it that a compiler's own message does not name. */
import { extensionOf } from './file-names';
import type { Problem, Project } from './project';

type Cause = Required<Pick<Problem, 'message' | 'hint'>> & { column: number; spoilsFile?: boolean };

const LOOK_ALIKES: [RegExp, string, string][] = [
  [/[‘’‚“”„′″´]/, 'a curly quote', `Type a straight one in its place: " or '.`],
  [/[‐-―−]/, 'a dash that is no minus sign', 'Type - in its place.'],
  [/(?! )[\p{Zs}\p{Cf}]/u, 'an invisible character or an odd space', 'Delete it, or type the line again.'],
];

/** `12 `, `12: `, `12. `, `12|`, or a number run into the code; but not a row of a table, nor `1UL`. */
const LINE_NUMBER = /^\s*(\d{1,5})(?:$|[\s|#;%@{}]|[:.)](?!\d)|\/[/*]|(?=[a-z_]{3})(?!ull))/i;
/** In assembly, `1:` is a label. */
const LOCAL_LABEL = /^\s*\d+:/;
const PLAIN_TEXT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*.*?(?:\*\/|$)/g;
const COMMENT_START: Record<string, RegExp> = { py: /#/, pio: /;|\/\//, s: /@|\/\// };
const MAX_LINE_LENGTH = 2000;

/** Whether the line is one of several that count up. Some pages give each number a line of its own. */
function isNumbered(lines: string[], index: number, extension: string): boolean {
  const numberAt = (at: number): number => {
    const line = lines[at] ?? '';
    return extension === 's' && LOCAL_LABEL.test(line) ? NaN : Number(LINE_NUMBER.exec(line)?.[1]);
  };
  const countsUp = (at: number): boolean =>
    [1, 2].some((gap) => [1, gap].includes(numberAt(at + gap) - numberAt(at)));
  return numberAt(index) >= 0 ? [0, 1, 2].some((back) => countsUp(index - back)) : countsUp(index - 1);
}

/** Why a line that has an error is wrong, if pasting is to blame. */
export function pastingFault(file: string, lines: string[], line: number): Cause | undefined {
  const extension = extensionOf(file);
  const text = lines[line - 1]?.slice(0, MAX_LINE_LENGTH) ?? '';
  const whole = (message: string, hint: string): Cause => ({ message, hint, column: 1, spoilsFile: true });
  if (isNumbered(lines, line - 1, extension))
    return whole('The lines start with line numbers.', 'Copy the text again without them.');
  if (/^\s*```/.test(text))
    return whole('This is a Markdown code fence, not code.', 'Remove it, and the one at the other end.');
  if (extension === 'py' && text.startsWith('>>>'))
    return whole("This line starts with Python's prompt.", 'Remove each >>> and ..., and what they printed.');

  const [code] = text
    .replace(PLAIN_TEXT, (plain) => ' '.repeat(plain.length))
    .split(COMMENT_START[extension] ?? '//');
  for (const [pattern, what, hint] of LOOK_ALIKES) {
    const column = code.search(pattern) + 1;
    if (column > 0) return { message: `This line has ${what}, as word processors make.`, hint, column };
  }
  return undefined;
}

/** The problems, with one that names the cause in place of the errors that come of pasting. */
export function explainPasting(problems: Problem[], project: Project): Problem[] {
  const linesByFile = new Map<string, string[]>();
  const explained = new Set<string>();
  return problems.flatMap((problem): Problem | [] => {
    const { severity, file, line } = problem;
    const text = file === undefined ? undefined : project.get(file);
    if (severity !== 'error' || !file || !line || typeof text !== 'string') return problem;
    if (explained.has(file) || explained.has(`${file}:${line}`)) return [];
    if (!linesByFile.has(file)) linesByFile.set(file, text.split('\n'));
    const cause = pastingFault(file, linesByFile.get(file)!, line);
    if (!cause) return problem;
    const { spoilsFile, ...explanation } = cause;
    explained.add(spoilsFile ? file : `${file}:${line}`);
    return { severity, file, line, ...explanation };
  });
}
