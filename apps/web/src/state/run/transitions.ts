/** The states of a run, and what may happen in each. */

export type RunState = 'stopped' | 'starting' | 'running' | 'paused';

export type RunEvent = 'start' | 'loaded-running' | 'loaded-paused' | 'resume' | 'pause' | 'end';

const POWERED = { start: 'starting', resume: 'running', pause: 'paused', end: 'stopped' } as const;

const TRANSITIONS: Record<RunState, Partial<Record<RunEvent, RunState>>> = {
  stopped: { start: 'starting' },
  starting: { start: 'starting', 'loaded-running': 'running', 'loaded-paused': 'paused', end: 'stopped' },
  running: POWERED,
  paused: POWERED,
};

/** Undefined if the event means nothing in that state. */
export function nextState(state: RunState, event: RunEvent): RunState | undefined {
  return TRANSITIONS[state][event];
}
