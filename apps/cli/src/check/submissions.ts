/** What the arguments of `check` stand for. A link holds its project, so nothing is ever fetched. */
import { statSync } from 'node:fs';
import { isLink, readWhole } from '@pico-playground/library';
import { decodeText } from '@pico-playground/project';
import { explainAddress, readSubmissions } from '@pico-playground/submissions';

export type Entry = {
  /** The argument, or all that a list's row says besides its link. */
  path: string;
  /** What the table calls it. */
  name: string;
} & ({ /** A path or a link. */ source: string } | { /** Why there is nothing to mark. */ doubt: string });

const LESSON_ADDRESS = /#lesson=/i;
const LIST_FILE = /\.(txt|csv|tsv)$/i;
const WORKBOOK = /\.(xlsx?|ods|numbers)$/i;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Opening it as a project will give the reason.
    return false;
  }
}

async function readList(file: string): Promise<Entry[]> {
  const whole = { path: file, name: file };
  const bytes = await readWhole(file).catch(() => undefined);
  // Opening it as a project will give the reason.
  if (!bytes) return [{ ...whole, source: file }];
  const submissions = readSubmissions(bytes);
  const hasLinks = submissions.some(({ link }) => link) || LESSON_ADDRESS.test(decodeText(bytes));
  // It may be a source file that was saved as text.
  if (!hasLinks && /\.txt$/i.test(file)) return [{ ...whole, source: file }];
  if (submissions.length === 0) return [{ ...whole, doubt: 'This list has no students in it.' }];
  return submissions.map(({ name, details, row, link, doubt }) => {
    const isShared = submissions.some((other) => other.name === name && other.row !== row);
    return {
      path: details || `${file}:${row}`,
      name: name === '' ? `${file}:${row}` : isShared ? `${name} (row ${row})` : name,
      ...(link === undefined ? { doubt } : { source: link }),
    };
  });
}

export async function listEntries(args: string[]): Promise<Entry[]> {
  const lists: (Entry | Entry[])[] = [];
  let links = 0;
  for (const source of args) {
    const name = isLink(source) ? `link ${++links}` : source;
    const whole = { path: name, name };
    if (isLink(source) && LESSON_ADDRESS.test(source) && !/[#&]project=/.test(source))
      lists.push({ ...whole, doubt: explainAddress(source) });
    else if (WORKBOOK.test(source) && isFile(source))
      lists.push({ ...whole, doubt: 'This is a spreadsheet. Save it as CSV, and check that file.' });
    else lists.push(LIST_FILE.test(source) && isFile(source) ? await readList(source) : { ...whole, source });
  }
  return lists.flat();
}
