import { formatTime, type Problem } from '@pico-playground/project';
import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useRun } from '../../state/run/run-store';
import { showFile } from '../../state/workspace/workspace';

const MAX_PROBLEMS = 100;
const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

interface RowProps {
  severity: keyof typeof ICONS;
  message: string;
  hint?: string;
  place?: string;
}

function RowContent({ severity, message, hint, place }: RowProps): ReactElement {
  const Icon = ICONS[severity];
  return (
    <>
      <Icon className={`severity-${severity}`} role="img" aria-label={severity} />
      <span className="problem-text">
        {message} {hint && <span className="problem-hint">{hint}</span>}
      </span>
      <span className="problem-place">{place}</span>
    </>
  );
}

function ProblemRow({
  problem,
}: {
  problem: Omit<Problem, 'severity'> & Pick<RowProps, 'severity'>;
}): ReactElement {
  const { file, line, column = 1 } = problem;
  if (file === undefined) {
    return (
      <div className="problem">
        <RowContent {...problem} />
      </div>
    );
  }
  const reveal = (): void => showFile(file, line === undefined ? undefined : { line, column });
  return (
    <button type="button" className="problem" onClick={reveal}>
      <RowContent {...problem} place={line === undefined ? file : `${file}:${line}`} />
    </button>
  );
}

/** What is wrong with the files, then what the run had to say. Takes no room when there is neither. */
export function ProblemList({ problems }: { problems: Problem[] }): ReactElement {
  const notices = useRun((store) => store.notices);
  return (
    <div className="problems">
      <ul aria-label="Problems">
        {problems.slice(0, MAX_PROBLEMS).map((problem, index) => (
          <li key={index}>
            <ProblemRow problem={problem} />
          </li>
        ))}
        {problems.length > MAX_PROBLEMS && (
          <li className="problem">and {problems.length - MAX_PROBLEMS} more</li>
        )}
      </ul>
      <ul aria-label="Notices from the run" aria-live="polite">
        {notices.map((notice, index) =>
          notice.place ? (
            <li key={index}>
              <ProblemRow problem={{ ...notice, ...notice.place }} />
            </li>
          ) : (
            <li key={index} className="problem">
              <RowContent {...notice} place={`at ${formatTime(notice.timeNs)}`} />
            </li>
          ),
        )}
      </ul>
    </div>
  );
}
