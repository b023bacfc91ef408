/** Comma-separated values, as in RFC 4180. */
import type { VoltageTrace } from '../analogue/history';
import type { Trace } from '../trace/trace';
import { Changes } from './changes';

const CHUNK_LENGTH = 1 << 16;

/**
 * Text stays text: a spreadsheet runs a cell that starts with `=`, `+`, `-` or `@`, so such a one gets an apostrophe.
 * So does one after a semicolon, tab or line break, where some split a cell whatever the quotes say.
 */
export function csvLine(cells: readonly (string | number)[]): string {
  const written = cells.map((cell) => {
    if (typeof cell === 'number') return Number.isNaN(cell) ? '' : String(cell);
    const text = cell.replace(/(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "'");
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${written.join(',')}\r\n`;
}

/** To the picosecond, which is finer than any clock, and hides what floating point adds. */
export function csvTime(timeNs: number): number {
  return Math.round(timeNs * 1000) / 1000;
}

/**
 * Yields a line for each change and one for the end, chunk by chunk. Times count from `zeroNs`.
 * What is unknown or floating is left empty.
 */
export function* tracesToCsv(
  traces: readonly Trace[],
  voltages: readonly VoltageTrace[] = [],
  zeroNs = 0,
): Generator<string> {
  const changes = new Changes(traces, voltages);
  const line = (timeNs: number): string =>
    csvLine([
      csvTime(timeNs - zeroNs),
      ...traces.map(({ pin }) => ((changes.known >>> pin) & 1 ? (changes.levels >>> pin) & 1 : NaN)),
      ...changes.volts.map((volts) => Number(volts.toFixed(5))),
    ]);
  let text = csvLine([
    'Time (ns)',
    ...traces.map(({ pin }) => `GP${pin}`),
    ...voltages.map(({ name }) => `${name} (V)`),
  ]);
  while (changes.advance()) {
    text += line(changes.timeNs);
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = '';
  }
  yield changes.endNs > changes.timeNs ? text + line(changes.endNs) : text;
}
