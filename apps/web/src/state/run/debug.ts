/** Stepping, breakpoints and going back in time, for the panels. */
import { projectKind, type Project, type Stimulus } from '@pico-playground/project';
import type {
  Breakpoints,
  DebugStatus,
  Focus,
  Query,
  QueryArguments,
  QueryModule,
  QueryName,
  QueryResult,
} from '@pico-playground/simulator';
import { useEffect, useState } from 'react';
import type { MoveRequest } from '../../platform/workers/simulator-api';
import { follow } from '../follow';
import { useDebug } from './debug-store';
import { useRun } from './run-store';
import { runner, simulatorWorker } from './runner';

export { useDebug } from './debug-store';
export { give } from './runner';

const MAX_WAITING_STEPS = 3;

let moves = 0;

export function setFocus(focus: Focus | undefined): void {
  useDebug.setState({ focus });
}

export function hasCores(project: Project): boolean {
  const kind = projectKind(project);
  return kind === 'c' || kind === 'firmware';
}

/** What a step would step. Undefined is whichever state machine runs first. */
export function focusOf({ focus, status }: { focus?: Focus; status?: DebugStatus }): Focus | undefined {
  const chosen = focus ?? status?.machines.at(0);
  const project = useRun.getState().build?.project;
  if (chosen || !project || !hasCores(project)) return chosen;
  return [...project.keys()].some((path) => path.endsWith('.pio')) ? undefined : { core: 0 };
}

/** Replaces the kinds of breakpoint that are given. They outlive a run, and go with the project. */
export function setBreakpoints(changed: Breakpoints): void {
  const breakpoints = { ...useDebug.getState().breakpoints, ...changed };
  useDebug.setState({ breakpoints });
  void simulatorWorker.ensure().call((api) => api.setBreakpoints(breakpoints));
}

/** Pauses first. A step with nothing running powers the project up, and stays at time zero. */
export async function move(request: MoveRequest): Promise<void> {
  if (!runner.isPowered) {
    const isStep = request.type === 'step' || request.type === 'until';
    if (isStep && useRun.getState().state === 'stopped') await runner.start('paused');
    return;
  }
  const focus = focusOf(useDebug.getState());
  moves++;
  useDebug.setState({ busy: true });
  // A core that is being stepped must not lose the focus to a state machine that it turns on.
  if (request.type === 'step' && focus && 'core' in focus) setFocus(focus);
  await runner.move(request.type === 'step' ? { focus, ...request } : request);
  useDebug.setState({ busy: --moves > 0 });
}

/** A key that is held down does not pile up steps. */
export function step(unit: 'cycle' | 'instruction', backwards: boolean): void {
  if (moves < MAX_WAITING_STEPS) void move({ type: 'step', unit, backwards });
}

/** Runs to the `CoreGoal` that a query gives. */
export function moveUntil<Module extends QueryModule, Name extends QueryName<Module>>(
  module: Module,
  name: Name,
  ...args: QueryArguments<Module, Name>
): Promise<void> {
  return move({ type: 'until', query: { module, name, args } });
}

/** Powers the project up afresh, runs it flat out to a time, and stays paused there. */
export async function runTo(timeNs: number, stimuli?: Stimulus[]): Promise<boolean> {
  if (!(await runner.start('paused', stimuli))) return false;
  await move({ type: 'run-to', timeNs });
  return runner.isPowered;
}

/** Asks a panel's own code in the worker. Undefined if nothing is loaded, or a move cuts it short. */
export function query<Module extends QueryModule, Name extends QueryName<Module>>(
  module: Module,
  name: Name,
  ...args: QueryArguments<Module, Name>
): Promise<QueryResult<Module, Name> | undefined> {
  return ask({ module, name, args });
}

/** The answer for the moment shown. While it is asked again, the last one stands. */
export function useQuery<Module extends QueryModule, Name extends QueryName<Module>>(
  module: Module,
  name: Name,
  ...args: QueryArguments<Module, Name>
): QueryResult<Module, Name> | undefined {
  const [answer, setAnswer] = useState<QueryResult<Module, Name>>();
  const key = JSON.stringify(args);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The key stands for `args`, which is a new array each time.
  useEffect(() => followQuery({ module, name, args }, setAnswer), [module, name, key]);
  return answer;
}

function ask<Answer>(request: Query): Promise<Answer | undefined> {
  return runner.ask((api) => api.query(request)) as Promise<Answer | undefined>;
}

/** Asks at each new moment, one question at a time. Returns how to stop. */
function followQuery<Answer>(request: Query, hear: (answer: Answer | undefined) => void): () => void {
  return follow(
    async () => useDebug.getState().status && ask<Answer>(request),
    (onChange) => useDebug.subscribe((now, before) => now.status !== before.status && onChange()),
    (answer, isStale) => {
      if (answer !== undefined || !isStale) hear(answer);
    },
  );
}
