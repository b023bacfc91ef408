import type { TraceData } from '@pico-playground/analyser';
import type { Problem } from '@pico-playground/project';

/** An expectation that did not hold. The two texts follow the words "Expected" and "Seen". */
export interface Failure {
  expected: string;
  seen: string;
  /** Where in the run it shows. */
  at?: { fromNs: number; toNs: number; pin?: number };
  /** The moment in `at` when it went wrong, such as when a long pulse should have ended. Absent: the start of `at`. */
  wrongAtNs?: number;
  /** What the chip's state says of the reason, in whole sentences. */
  cause?: string;
  /** The line at fault, for an exception. */
  place?: { file: string; line: number; column: number };
  hint?: string;
}

export interface CheckResult {
  name: string;
  passed: boolean;
  failures: (Failure & { traces?: TraceData[] })[];
  /** That a part drove a checked pin; and in a run that failed, what the simulator warned of, as that is often the reason. */
  warnings: string[];
}

export interface Verdict {
  /** With an error among the problems, nothing was run. */
  status: 'passed' | 'failed' | 'error';
  checks: CheckResult[];
  problems: Problem[];
}
