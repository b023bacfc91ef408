import { readChecks, type Check, type Problem, type Project } from '@pico-playground/project';
import type { CheckResult, Verdict } from '@pico-playground/simulator';
import { Circle, CircleCheck, CircleX, ListChecks } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { runsDifferently } from '../../state/workspace/stale';
import { Button } from '../../ui';
import { showFile, useWorkspace } from '../../state/workspace/workspace';
import { cancelCheck, check, useChecking } from './checker';
import './checks.css';
import { FailureView, showInWaveform } from './FailureView';

const MAX_PROBLEMS = 5;

interface Props {
  onPassed(project: Project): void;
  /** Offered once every check has passed. */
  next?: ReactNode;
}

function checksOf(project: Project): Check[] {
  return readChecks(project).assignment?.checks ?? [];
}

function ProblemRow({ severity, message, hint, file, line, column = 1 }: Problem): ReactElement {
  return (
    <li className={`check-problem check-${severity}`}>
      {file !== undefined && line !== undefined && (
        <button type="button" className="notes-link" onClick={() => showFile(file, { line, column })}>
          {file}:{line}
        </button>
      )}{' '}
      {message} {hint}
    </li>
  );
}

function ResultRow({
  check,
  result,
  startsOpen,
}: {
  check: Check;
  result: CheckResult;
  startsOpen: boolean;
}): ReactElement {
  const warnings = result.warnings.map((warning) => (
    <p key={warning} className="check-failure check-warning">
      {warning}
    </p>
  ));
  if (result.passed) {
    return (
      <li>
        <div className="check-row check-passed">
          <CircleCheck role="img" aria-label="Passed" />
          {result.name}
        </div>
        {warnings}
      </li>
    );
  }
  return (
    <li>
      <details open={startsOpen}>
        <summary className="check-row check-failed">
          <CircleX role="img" aria-label="Failed" />
          {result.name}
        </summary>
        {result.failures.map((failure, index) => (
          <FailureView key={index} check={check} failure={failure} />
        ))}
        {warnings}
      </details>
    </li>
  );
}

function summaryOf({ status, checks }: Verdict): string {
  if (status === 'error') return 'Fix the errors first';
  if (status === 'failed')
    return `${checks.filter(({ passed }) => passed).length} of ${checks.length} passed`;
  return checks.length === 1 ? 'Passed' : `All ${checks.length} passed`;
}

export default function ChecksPanel({ onPassed, next }: Props): ReactElement {
  const project = useWorkspace((workspace) => workspace.project);
  const { activity, latest } = useChecking();
  // Counts verdicts, so that each starts with its first failure open.
  const [round, setRound] = useState(0);
  const { assignment, problems } = useMemo(() => readChecks(project), [project]);
  const judged = useMemo(() => (latest ? checksOf(latest.project) : []), [latest]);
  const isStale =
    latest !== undefined &&
    (runsDifferently(latest.project, project) ||
      JSON.stringify(judged) !== JSON.stringify(assignment?.checks ?? []));
  const verdict = latest?.verdict;
  const firstFailed = verdict?.checks.findIndex(({ passed }) => !passed);
  const refusals = verdict?.status === 'error' && assignment && !isStale ? verdict.problems : problems;
  const isDone = verdict?.status === 'passed' && !isStale && activity === undefined;

  const start = async (): Promise<void> => {
    const found = await check();
    if (!found) return;
    setRound(round + 1);
    if (found.status === 'passed') onPassed(project);
    const index = found.checks.findIndex(({ passed }) => !passed);
    if (index >= 0) showInWaveform(checksOf(project)[index], found.checks[index].failures[0]);
  };

  return (
    <section className="checks" aria-label="Checks">
      <div className="checks-bar">
        <Button
          destructive
          variant={isDone || activity ? 'plain' : 'primary'}
          icon={activity ? undefined : ListChecks}
          onClick={() => (activity ? cancelCheck() : void start())}
        >
          {activity ? 'Cancel' : 'Check'}
        </Button>
        <span role="status" className={isDone ? 'checks-done' : undefined} data-testid="check-status">
          {activity ?? (isStale ? 'Changed since the last check' : verdict && summaryOf(verdict))}
        </span>
        {isDone && next}
      </div>
      <ul key={round} className={isStale ? 'checks-list checks-stale' : 'checks-list'}>
        {refusals.slice(0, MAX_PROBLEMS).map((problem, index) => (
          <ProblemRow key={index} {...problem} />
        ))}
        {verdict?.checks.length
          ? verdict.checks.map((result, index) => (
              <ResultRow
                key={index}
                check={judged[index]}
                result={result}
                startsOpen={index === firstFailed}
              />
            ))
          : assignment?.checks.map(({ name }, index) => (
              <li key={index} className="check-row">
                <Circle aria-hidden />
                {name}
              </li>
            ))}
      </ul>
    </section>
  );
}
