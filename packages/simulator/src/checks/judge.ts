/** Runs a project's checks, for both the Check button and the `check` command. */
import type { TraceData } from '@pico-playground/analyser';
import { type Check, type Expectation, type Project, readChecks } from '@pico-playground/project';
import type { ChipOptions } from '@pico-playground/rp2040';
import { type BuildHost, prepare } from '../run/prepare';
import type { Program } from '../core/program';
import { explainSilence } from './chip-state';
import * as data from './data';
import { withTeacherFiles } from './harness';
import { explainLateness, type Judge } from './lateness';
import * as origins from './origins';
import * as source from './source';
import { formatTime } from './target';
import * as timing from './timing';
import type { CheckResult, Failure, Verdict } from './verdict';
import { type Run, watch } from './watch';
import { type Span, Wave, windowOf } from './wave';

/** A failure's picture has this many edges of each pin on either side of it. */
const PICTURE_EDGES = 4000;
const MAX_WARNINGS = 3;
/** One wrong pulse fails these, so they can be judged on a run that was cut short. */
const JUDGED_BY_PULSE: Expectation['type'][] = ['frequency', 'duty', 'pulse', 'pattern', 'level'];

export interface CheckOptions extends ChipOptions {
  /** Whose checks and `teacherFiles` to use, in place of the project's own. */
  teacher?: Project;
  /** Gives each failure the waveform around it. */
  pictures?: boolean;
  onProgress?(done: number, total: number): void;
}

interface Finding {
  failure: Failure;
  /** Absent if the run ended before its window did. */
  wanted?: Expectation;
}

export async function checkProject(
  submitted: Project,
  host: BuildHost,
  options: CheckOptions = {},
): Promise<Verdict> {
  const { teacher = submitted } = options;
  const { assignment, problems: checkProblems } = readChecks(teacher);
  if (!assignment) return { status: 'error', checks: [], problems: checkProblems };
  if (assignment.checks.length === 0) {
    const message = 'This project has no checks.';
    const hint = 'They go in playground.json, under "checks".';
    return {
      status: 'error',
      checks: [],
      problems: [...checkProblems, { severity: 'error', message, hint }],
    };
  }

  const { project, problems: fileProblems } = withTeacherFiles(submitted, teacher, assignment.teacherFiles);
  const { program, problems: buildProblems } = await prepare(project, host);
  const problems = [...buildProblems, ...fileProblems, ...(teacher === submitted ? checkProblems : [])];
  if (!program) return { status: 'error', checks: [], problems };

  const checks = assignment.checks.map((check, index, all) => {
    options.onProgress?.(index, all.length);
    return runCheck(check, all, project, program, options);
  });
  return { status: checks.every(({ passed }) => passed) ? 'passed' : 'failed', checks, problems };
}

function runCheck(
  check: Check,
  task: Check[],
  project: Project,
  program: Program,
  options: CheckOptions,
): CheckResult {
  const absent = check.stimuli.flatMap((stimulus) =>
    stimulus.type === 'part' && !program.diagram.parts.some(({ id }) => id === stimulus.part)
      ? stimulus.part
      : [],
  );
  if (absent.length > 0) {
    const failure = { expected: `a part "${absent[0]}" to operate`, seen: 'no such part in diagram.json' };
    return { name: check.name, passed: false, failures: [failure], warnings: [] };
  }

  const { pictures, engine, thresholds } = options;
  const run = watch(program, check, { engine, thresholds });
  const judge = (wanted: Expectation, window: Span): Failure | undefined =>
    examine(wanted, window, run, project, program);
  const findings = findFailures(check, run, judge);
  const passed = findings.length === 0;
  const warnings = [
    ...origins.warnOfParts(check, task, run, program.diagram),
    ...(passed ? [] : run.warnings.slice(0, MAX_WARNINGS)),
  ];
  // The pictures come first, as the search for a cause may run on past the check's end.
  const failures = findings.map(({ failure }) => ({
    ...failure,
    ...(check.hint && !failure.hint ? { hint: check.hint } : {}),
    ...(pictures && failure.at ? { traces: picture(run, failure.at.fromNs) } : {}),
  }));
  findings.forEach(({ failure, wanted }, index) => {
    if (!wanted || failure.cause) return;
    const window = windowOf(wanted, check);
    const cause =
      explainLateness(wanted, failure, window, run, judge) ??
      explainSilence(wanted, failure, window, run, project);
    if (cause && !failures.some((other) => other.cause === cause)) failures[index].cause = cause;
  });
  return { name: check.name, passed, failures, warnings };
}

function findFailures(check: Check, run: Run, judge: Judge): Finding[] {
  if (run.fault) {
    const { message, hint, timeNs, place } = run.fault;
    const at = { fromNs: timeNs, toNs: timeNs };
    return [{ failure: { expected: 'no fault', seen: message, at, place, hint } }];
  }
  const findings = check.expect.flatMap((wanted) => {
    const { fromNs, toNs } = windowOf(wanted, check);
    const isCutShort = run.overflow !== undefined && toNs >= run.endNs;
    if (isCutShort && (fromNs >= run.endNs || !JUDGED_BY_PULSE.includes(wanted.type))) return [];
    const failure = judge(wanted, { fromNs, toNs: Math.min(toNs, run.endNs) });
    const { hint } = wanted;
    return failure ? { failure: { ...failure, ...(hint && { hint }) }, ...(!isCutShort && { wanted }) } : [];
  });
  // A silent pin fails everything that is asked of it, and once is enough to say so.
  const keys = findings.map(({ failure }) => JSON.stringify([failure.seen, failure.at]));
  if (findings.length > 0 || !run.overflow)
    return findings.filter((_, index) => keys.indexOf(keys[index]) === index);
  const failure = {
    expected: `a run of ${formatTime(check.for)} that is small enough to keep`,
    seen: `too many ${run.overflow} by ${formatTime(run.endNs)}`,
    hint: 'If the program is meant to be this busy, shorten the check or its window.',
  };
  return [{ failure }];
}

function examine(
  wanted: Expectation,
  window: Span,
  run: Run,
  project: Project,
  program: Program,
): Failure | undefined {
  const wave = (pin: number): Wave => new Wave(run.traces.get(pin)!, window);
  switch (wanted.type) {
    case 'frequency':
      return timing.frequency(wanted, wave(wanted.pin));
    case 'duty':
      return timing.duty(wanted, wave(wanted.pin));
    case 'pulse':
      return timing.pulse(wanted, wave(wanted.pin));
    case 'pulses':
      return timing.pulses(wanted, wave(wanted.pin));
    case 'pattern':
      return timing.pattern(wanted, wave(wanted.pin));
    case 'edges':
      return timing.edges(wanted, wave(wanted.pin));
    case 'level':
      return timing.level(wanted, wave(wanted.pin));
    case 'delay':
      return timing.delay(wanted, wave(wanted.pin), wave(wanted.after.pin));
    case 'serial':
      return data.serial(wanted, run, window);
    case 'decoded':
      return data.decoded(wanted, run, window);
    case 'pushed':
      return data.pushed(wanted, run, window);
    case 'strip':
      return data.strip(wanted, run, window);
    case 'capture':
      return data.capture(wanted, run, window);
    case 'driver':
      return origins.driver(wanted, run, wave(wanted.pin));
    case 'feeder':
      return origins.feeder(wanted, run, window);
    case 'length':
      return source.length(wanted, project, program, run.moments.get(window.toNs)!.instructions.length);
    case 'uses':
      return source.uses(wanted, run.moments.get(window.toNs)!.instructions);
    case 'avoids':
      return source.avoids(wanted, run.moments.get(window.toNs)!.instructions);
    case 'setup':
      return source.setup(wanted, project);
  }
}

function picture(run: Run, aroundNs: number): TraceData[] {
  return [...run.traces.values()].map((trace) => {
    const edgesNs = Float64Array.from(trace.edgesNs);
    const middle = edgesNs.findLastIndex((timeNs) => timeNs < aroundNs) + 1;
    const first = Math.max(0, middle - PICTURE_EDGES);
    return {
      pin: trace.pin,
      startNs: edgesNs[first - 1] ?? trace.startNs,
      endNs: edgesNs[middle + PICTURE_EDGES] ?? trace.endNs,
      initialLevel: trace.initialLevel ^ (first & 1),
      edgesNs: edgesNs.slice(first, middle + PICTURE_EDGES),
    };
  });
}
