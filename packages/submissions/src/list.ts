/** A class's list, as a form exports it or a teacher pastes it together: who handed in what. */
import { decodeText } from '@pico-playground/project';
import { ADDRESSES, explainAddress, liftLinks, LINK_MARKS } from './links';
import { readRecords } from './records';

export type Submission = {
  /** From the columns that a header gives to names, or else all of `details`. Empty if the row has only a link. */
  name: string;
  /** All that the row says besides its links. */
  details: string;
  /** Its number in a spreadsheet, from 1. */
  row: number;
} & (
  | /** For `fromFragment`, which says whether it is damaged. */ { link: string; doubt?: undefined }
  | { link?: undefined; /** Why there is nothing to mark. */ doubt: string }
);

interface Row {
  number: number;
  /** Without their addresses. */
  cells: string[];
  links: string[];
  /** Those that hold no project. */
  addresses: string[];
}

const words = (list: string): RegExp => new RegExp(`(?<!\\p{L})(?:${list})(?!\\p{L})`, 'iu');

/** Headings of the columns that say who a row is, best first. */
const IDENTITIES = [
  words(
    '(?:first|last|full|sur|fore|vor|nach)?names?|(?:pré)?nom|nombre|apellidos?|(?:cog|sobre)?nome|(?:voor|achter)?naam|namn|navn',
  ),
  words('students?|pupil|learner|participant|author|who'),
  words('e-?mail|username|login'),
  words('id|identifier'),
];
const NAME_OF_A_THING = words('file|project|program|task|lesson|assignment|user');
const OTHER_HEADING = /^(?:(?:share |project )?(?:link|url)s?|timestamp)$/i;

function toRow(record: string[], number: number, allLinks: string[]): Row {
  const row: Row = { number, cells: [], links: [], addresses: [] };
  for (const cell of record) {
    for (const [, index] of cell.matchAll(LINK_MARKS)) row.links.push(allLinks[Number(index)]);
    row.addresses.push(...(cell.match(ADDRESSES) ?? []));
    const text = cell
      .replace(LINK_MARKS, ' ')
      .replace(ADDRESSES, ' ')
      // Moodle exports its online text as HTML.
      .replace(/<\/?(?:a|b|i|p|br|em|div|span|strong)\b(?!\S*@)[^<>]*>|&nbsp;/gi, ' ')
      .replace(/[\s<>]+/g, ' ');
    row.cells.push(text.replace(/^[\s",;:]+|[\s",;:]+$/g, ''));
  }
  return row;
}

const hasAddress = ({ links, addresses }: Row): boolean => links.length + addresses.length > 0;
const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '');

/** A row that may be a student's is never taken for the header. "Student 1" and an address are no headings. */
function isHeader(row: Row): boolean {
  const cells = filled(row);
  const isIdentity = (cell: string): boolean =>
    !/[\d@]/.test(cell) && IDENTITIES.some((heading) => heading.test(cell));
  if (row.links.length > 0) return false;
  return (
    cells.some((cell) => OTHER_HEADING.test(cell)) ||
    (cells.length > 1 && cells.slice(0, -1).some(isIdentity))
  );
}

function nameOf(row: Row, header: Row | undefined): string | undefined {
  for (const heading of IDENTITIES) {
    const parts = row.cells.filter((cell, index) => {
      const title = header?.cells[index] ?? '';
      return cell !== '' && !/^anonymous$/i.test(cell) && heading.test(title) && !NAME_OF_A_THING.test(title);
    });
    if (parts.length > 0) return [...new Set(parts)].join(' ');
  }
  return undefined;
}

/** Mail moves a long link to a line of its own. That is certain enough only if every such link has a name above it. */
function joinNamesToLinks(rows: Row[]): Row[] {
  const isBare = (row: Row | undefined): boolean => !!row && hasAddress(row) && filled(row).length === 0;
  const isName = (row: Row | undefined): boolean => !!row && !hasAddress(row);
  if (!rows.every((row, index) => !isBare(row) || (row.cells.length === 1 && isName(rows[index - 1]))))
    return rows;
  return rows.flatMap((row, index) => {
    if (isBare(rows[index + 1])) return { ...rows[index + 1], number: row.number, cells: row.cells };
    return isBare(row) ? [] : row;
  });
}

function chooseLink({ links, addresses }: Row): { link: string } | { doubt: string } {
  // HTML and mail give a link twice, and may shorten the one that is shown.
  const start = (link: string): string => link.replace(/\.+$/, '');
  const different = [...new Set(links)].filter(
    (link, _, all) => !all.some((other) => other.length > link.length && other.startsWith(start(link))),
  );
  if (different.length === 1) return { link: different[0] };
  if (different.length > 1) {
    return {
      doubt: `This row has ${different.length} different links. Keep only the one that is to be marked.`,
    };
  }
  return { doubt: addresses.length > 0 ? explainAddress(addresses[0]) : 'This row has no link.' };
}

/** Every row below the header gives a submission, with or without a link. Takes CSV, TSV or plain lines. */
export function readSubmissions(bytes: Uint8Array): Submission[] {
  // Excel reads a first line such as "sep=;" as the delimiter.
  const { text, links } = liftLinks(decodeText(bytes).replace(/^"?sep=."?\n/i, ''));
  const all = readRecords(text)
    .map((record, index) => toRow(record, index + 1, links))
    .filter((row) => hasAddress(row) || /[\p{L}\p{N}]/u.test(row.cells.join('')));
  const firstLink = all.findIndex((row) => row.links.length > 0);
  const headerAt = all.slice(0, firstLink < 0 ? undefined : firstLink).findIndex(isHeader);
  const header: Row | undefined = all[headerAt];
  // Exports that were joined together repeat their header.
  const rows = all
    .slice(headerAt + 1)
    .filter((row) => hasAddress(row) || `${row.cells}` !== `${header?.cells}`);
  return joinNamesToLinks(rows).map((row) => {
    const details = filled(row).join(' ');
    return { name: nameOf(row, header) ?? details, details, row: row.number, ...chooseLink(row) };
  });
}
