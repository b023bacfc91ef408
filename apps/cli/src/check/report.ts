/** What `check` says of each submission, and the table that shows it. */
import { formatProblem, type Problem } from '@pico-playground/project';
import { type CheckResult, type Failure, formatCheckTime } from '@pico-playground/simulator';
import { withoutControls } from '../output';

export interface Outcome {
  /** `error`: it does not build. `stopped`: it ran out of time or memory. `unusable`: it could not be checked at all. */
  status: 'passed' | 'failed' | 'error' | 'stopped' | 'unusable';
  checks: CheckResult[];
  problems: Problem[];
}

export interface Row extends Outcome {
  path: string;
  name: string;
  passed: number;
  total: number;
}

export function refusal(status: Outcome['status'], message: string): Outcome {
  return { status, checks: [], problems: [{ severity: 'error', message }] };
}

function describeFailure({ expected, seen, at, place, cause }: Failure): string {
  const line = place ? `${place.file}:${place.line}:${place.column}: ` : '';
  const when = at ? ` [${[...new Set([at.fromNs, at.toNs].map(formatCheckTime))].join(' to ')}]` : '';
  return `expected ${expected}; seen ${line}${seen}${when}${cause ? `. ${cause}` : ''}`;
}

function errorsOf({ problems }: Row): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

function warningsOfPasses({ checks }: Row): string[] {
  const warnings = checks.flatMap(({ passed, warnings }) => (passed ? warnings : []));
  return [...new Set(warnings)].map((warning) => `warning: ${warning}`);
}

/** Names and texts come from students, so they can neither break the table nor command the terminal. */
function oneLine(text: string): string {
  return withoutControls(text.replace(/\s+/g, ' '));
}

/** A longer name is shown whole, but does not push the other rows apart. */
const MAX_NAME_COLUMN = 60;

export class Table {
  private readonly width: number;

  constructor(names: string[]) {
    const widths = names.map((name) => oneLine(name).length).filter((width) => width <= MAX_NAME_COLUMN);
    this.width = widths.reduce((widest, width) => Math.max(widest, width), 'Submission'.length);
  }

  heading(): string {
    return this.line('Submission', 'Result', 'Checks', 'First fault');
  }

  row(row: Row): string {
    const failed = row.checks.find(({ passed }) => !passed);
    const [error] = errorsOf(row);
    const fault = failed
      ? `${failed.name}: ${describeFailure(failed.failures[0])}`
      : error
        ? formatProblem(error)
        : (warningsOfPasses(row).at(0) ?? '');
    return this.line(row.name, row.status, row.total > 0 ? `${row.passed}/${row.total}` : '-', fault);
  }

  private line(name: string, result: string, checks: string, fault: string): string {
    return `${`${oneLine(name).padEnd(this.width)}  ${result.padEnd(8)}  ${checks.padEnd(6)}  ${oneLine(fault)}`.trimEnd()}\n`;
  }
}

/** Everything about one submission, a line each. */
export function details(row: Row): string[] {
  const checks = row.checks
    .filter(({ passed }) => !passed)
    .flatMap(({ name, failures, warnings }) => [
      `${row.path}: "${name}" failed`,
      ...failures.flatMap((failure) => [
        `  ${describeFailure(failure)}`,
        ...(failure.hint ? [`  ${failure.hint}`] : []),
      ]),
      ...warnings.map((warning) => `  warning: ${warning}`),
    ]);
  return [
    ...row.problems.map((problem) => formatProblem({ file: row.path, ...problem })),
    ...checks,
    ...warningsOfPasses(row).map((warning) => `${row.path}: ${warning}`),
  ];
}
