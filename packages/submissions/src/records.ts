/** Splits a list into records, by whichever delimiter it was saved with. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Whatever imports this package needs it too.
/// <reference path="./papaparse.d.ts" />
import Papa from 'papaparse';

/** Of two that fit as well, the one that is less likely to be part of a name. */
const DELIMITERS = ['\t', ';', '|', ','];

/** A quote that is never closed would swallow the students after it, so its line is taken without quoting. */
function split(text: string, delimiter: string): string[][] {
  const records: string[][] = [];
  for (let rest = text; rest !== '';) {
    let [taken, isBroken] = [0, false];
    Papa.parse(rest, {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        if (errors.length > 0) {
          isBroken = true;
          return parser.abort();
        }
        records.push(data);
        taken = meta.cursor;
      },
    });
    if (!isBroken) break;
    const [line] = rest.slice(taken).split('\n', 1);
    records.push(line.split(delimiter).map((cell) => cell.replace(/^\s*"|"\s*$/g, '')));
    rest = rest.slice(taken + line.length + 1);
  }
  return records;
}

/** The share of the records that have the commonest number of cells, if that is more than one. */
function regularity(records: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of records) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / Math.max(1, records.length);
}

export function readRecords(text: string): string[][] {
  return DELIMITERS.map((delimiter) => split(text, delimiter)).reduce((best, other) =>
    regularity(other) > regularity(best) ? other : best,
  );
}
