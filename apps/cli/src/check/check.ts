import { availableParallelism } from 'node:os';
import { openSource } from '@pico-playground/library';
import { InputError, type Project, readChecks } from '@pico-playground/project';
import { Exit } from '../failure';
import { tell, tellProblems, toSafeJson, writeOut } from '../output';
import { Marker } from './marker';
import { details, refusal, type Row, Table } from './report';
import { type Entry, listEntries } from './submissions';

/** Each may hold a C compiler. */
const MAX_MARKERS = 4;
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface CheckOptions {
  json?: boolean;
  with?: string;
  /** Wall time for each submission, in nanoseconds. */
  timeout: number;
}

async function openTeacher(source: string): Promise<{ teacher: Project; total: number }> {
  const { project, pathOf } = await openSource(source, { needsProgram: false });
  const { assignment, problems } = readChecks(project);
  tellProblems(problems, source, pathOf);
  if (!assignment)
    throw new InputError('The checks given with --with cannot be used, so nothing was checked.');
  if (assignment.checks.length === 0)
    throw new InputError('The project given with --with has no checks in its playground.json.');
  return { teacher: project, total: assignment.checks.length };
}

/** Resolves at Ctrl-C and its like. A second one ends the process at once. */
function interruption(): Promise<void> {
  return new Promise((resolve) => {
    let isHeard = false;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        if (isHeard) process.exit(Exit.INTERRUPTED);
        isHeard = true;
        resolve();
      });
    }
  });
}

/** Shares the entries out among the markers. The rows keep their order. */
function markAll(
  entries: Entry[],
  markers: Marker[],
  mark: (marker: Marker, each: Entry) => Promise<Row>,
): Promise<Row>[] {
  const settle: ((row: Promise<Row>) => void)[] = [];
  const rows = entries.map(() => new Promise<Row>((resolve) => settle.push(resolve)));
  let next = 0;
  markers.forEach(async (marker) => {
    while (next < entries.length) {
      const index = next++;
      settle[index](mark(marker, entries[index]));
      await rows[index];
    }
    marker.close();
  });
  return rows;
}

export async function check(args: string[], options: CheckOptions): Promise<number> {
  const { teacher, total } = options.with === undefined ? {} : await openTeacher(options.with);
  const entries = await listEntries(args);
  const count = Math.min(entries.length, availableParallelism(), MAX_MARKERS);
  const markers = Array.from({ length: count }, () => new Marker());
  // A marker in an endless loop would not notice that this process had gone.
  process.once('exit', () => markers.forEach((marker) => marker.close()));
  const interrupted = interruption();

  const timeoutMs = Math.min(options.timeout / 1e6, MAX_TIMER_MS);
  const pending = markAll(entries, markers, async (marker, entry) => {
    const { path, name } = entry;
    const { status, checks, problems } =
      'doubt' in entry
        ? refusal('unusable', entry.doubt)
        : await marker.mark({ source: entry.source, teacher }, timeoutMs);
    const passed = checks.filter((each) => each.passed).length;
    return { path, name, status, passed, total: total ?? checks.length, checks, problems };
  }).map((row) => Promise.race([row, interrupted]));

  const table = options.json ? undefined : new Table(entries.map(({ name }) => name));
  if (table) await writeOut(table.heading());
  const rows: Row[] = [];
  for (const next of pending) {
    const row = await next;
    if (!row) continue;
    rows.push(row);
    if (table) await writeOut(table.row(row));
  }
  if (!table) await writeOut(`${toSafeJson(rows)}\n`);
  if (rows.length < entries.length) {
    tell(`Interrupted: ${rows.length} of ${entries.length} were checked.`);
    process.exit(Exit.INTERRUPTED);
  }
  const passes = rows.filter(({ status }) => status === 'passed').length;
  if (table && rows.length === 1) details(rows[0]).forEach(tell);
  else if (table) tell(`${passes} of ${rows.length} passed.`);

  if (rows.some(({ status }) => status === 'unusable')) return Exit.CANNOT_USE;
  return passes === rows.length ? Exit.OK : Exit.PROGRAM_ERROR;
}
