/** Runs until a condition holds. Where it stops depends on simulated time alone. */
import { isPromise, isRegExp } from 'node:util/types';
import { formatTime } from '@pico-playground/base';
import type { EdgeCondition, Problem, RunUntilOptions } from '../api';
import { durationNs, isRecord, requireOptions, show } from '../arguments';
import { inputError, PicoError } from '../errors';
import { levelOf } from './pin';
import type { Session } from './session';

export type Condition = string | RegExp | EdgeCondition | (() => boolean);

const SHOWN_CHARACTERS = 200;
const SHOWN_PROBLEMS = 3;

interface Wait {
  holds(): boolean;
  /** Goes on from "Waited 1 s for". */
  describe(): string;
}

export async function runUntil(
  session: Session,
  condition: Condition,
  options: RunUntilOptions,
): Promise<string | void> {
  requireOptions(options, ['timeout', 'interval', 'signal'], 'runUntil');
  const timeoutNs = durationNs(options.timeout ?? '1s');
  const intervalNs = durationNs(options.interval ?? '100us');
  if (intervalNs === 0) throw inputError('The interval must be at least 1ns.');
  const wait = (what: Wait, everyNs = intervalNs): Promise<void> =>
    poll(session, what, everyNs, timeoutNs, options.signal);

  if (typeof condition === 'string' || isRegExp(condition)) return untilText(session, condition, wait);
  if (typeof condition === 'function') {
    return wait({ holds: () => ask(condition), describe: () => 'the condition to be true.' });
  }
  if (isRecord(condition)) return untilEdge(session, condition, (what) => wait(what, Infinity));
  throw inputError(
    `runUntil takes text, a RegExp, an edge such as { pin: 2, edge: 'rising' }, or a function, not ${show(condition)}.`,
  );
}

function poll(
  session: Session,
  { holds, describe }: Wait,
  intervalNs: number,
  timeoutNs: number,
  signal: RunUntilOptions['signal'],
): Promise<void> {
  const endNs = session.reachedNs + timeoutNs;
  const nextStopNs = (): number | undefined => {
    if (holds()) return undefined;
    if (session.reachedNs < endNs) return Math.min(session.reachedNs + intervalNs, endNs);
    const headline = `Waited ${formatTime(timeoutNs)} of simulated time for ${describe()} If it is only late, raise the timeout.`;
    throw new PicoError('timeout', [headline, ...likelyCauses(session.problems)].join('\n'));
  };
  return session.run({ nextStopNs, signal });
}

function likelyCauses(problems: Problem[]): string[] {
  return problems
    .filter(({ timeNs }) => timeNs !== undefined)
    .slice(-SHOWN_PROBLEMS)
    .map(({ timeNs, message, hint }) => `  At ${formatTime(timeNs!)}: ${message} ${hint ?? ''}`.trimEnd());
}

function ask(condition: () => boolean): boolean {
  const answer: unknown = condition();
  if (isPromise(answer)) throw inputError('The condition of runUntil cannot be an async function.');
  return Boolean(answer);
}

async function untilText(
  { serial }: Session,
  wanted: string | RegExp,
  wait: (what: Wait) => Promise<void>,
): Promise<string> {
  let found: string | undefined;
  let searchedLength = -1;
  await wait({
    holds() {
      if (serial.text.length > searchedLength) found = serial.readThrough(wanted);
      searchedLength = serial.text.length;
      return found !== undefined;
    },
    describe() {
      const { text } = serial;
      const tail = `${text.length > SHOWN_CHARACTERS ? '…' : ''}${text.slice(-SHOWN_CHARACTERS)}`;
      return `the serial text ${show(wanted)}. The program has printed ${text ? JSON.stringify(tail) : 'nothing'}.`;
    },
  });
  return found!;
}

async function untilEdge(
  session: Session,
  condition: EdgeCondition,
  wait: (what: Wait) => Promise<void>,
): Promise<void> {
  requireOptions(condition, ['pin', 'edge'], 'An edge');
  const { pin, edge = 'any' } = condition;
  session.requireGpio(pin);
  if (!['rising', 'falling', 'any'].includes(edge))
    throw inputError(`An edge is 'rising', 'falling' or 'any', not ${show(edge)}.`);
  session.requireStandstill();

  const { gpio } = session.simulation;
  let isSeen = false;
  session.stopAtEdge(pin, (isHigh) => (isSeen ||= edge !== (isHigh ? 'falling' : 'rising')));
  try {
    await wait({
      holds: () => isSeen,
      describe: () =>
        `${edge === 'any' ? 'an' : `a ${edge}`} edge on GP${pin}, which is ${levelOf(gpio, pin) ? 'high' : 'low'}.`,
    });
  } finally {
    session.ignoreEdges();
  }
}
