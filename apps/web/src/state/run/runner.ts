/** The page's one run: the transport's commands go in, and frames come out on `feed`. */
import type { AnalyserCommand } from '@pico-playground/analyser';
import type { PartInput } from '@pico-playground/circuit';
import type { Problem } from '@pico-playground/project';
import type { Frame, Input } from '@pico-playground/simulator';
import { useMemo } from 'react';
import { loadLater } from '../../ui/load-later';
import { dismissErrors, showError, showInfo } from '../../ui/messages';
import type { Speed } from '../../platform/workers/pacer';
import type { Update } from '../../platform/workers/simulator-api';
import { onOpened, useWorkspace, watchOpenProject } from '../workspace/workspace';
import { clearStatus, showStatus, useDebug } from './debug-store';
import { FrameBroadcaster, type FrameFeed } from './feed';
import { nextRefresh } from '../../platform/next-refresh';
import { pushedWordsCollector } from './pushed-words';
import { RunMachine } from './run-machine';
import { useRun } from './run-store';
import { SimulatorWorker } from './simulator-worker';
import { runsDifferently } from '../workspace/stale';

const CLOCK_REFRESH_MS = 100;
const MAX_NOTICES = 200;

const broadcaster = new FrameBroadcaster();
export const feed: FrameFeed = broadcaster;
feed.subscribe(pushedWordsCollector);

export const simulatorWorker = new SimulatorWorker(reportCrash);

export const runner = new RunMachine({
  store: useRun,
  worker: simulatorWorker,
  siteUrl: document.baseURI,
  project: () => useWorkspace.getState().project,
  breakpoints: () => useDebug.getState().breakpoints,
  loadBuilder: () => loadLater(() => import('../build/builder')),
  nextRefresh,
  onStart: dismissErrors,
  onRefused: reportRefusal,
  clearPanels,
  showUpdate,
});

let clockShownAtMs = 0;

function reportCrash(reason: string): void {
  if (!runner.crashed()) return;
  showError(`The simulator stopped unexpectedly: ${reason.replace(/\.$/, '')}. Your project is intact.`, {
    label: 'Run again',
    perform: run,
  });
}

function reportRefusal(problems: Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return;
  showInfo(
    `Not run: there ${errors === 1 ? 'is an error' : `are ${errors} errors`}, listed under the editor.`,
  );
}

async function keepFiles(files: NonNullable<Frame['files']>): Promise<void> {
  const isStillOpen = watchOpenProject();
  const keeper = await loadLater(() => import('./written-files'));
  if (isStillOpen()) keeper?.keepWrittenFiles(files);
}

function showUpdate({ frame, status, actualSpeed }: Update): void {
  broadcaster.frame(frame);
  if (frame.files?.length) void keepFiles(frame.files);
  const { state, notices } = useRun.getState();
  if (frame.notices.length > 0 || (frame.rewound && notices.length > 0))
    useRun.setState({ notices: [...(frame.rewound ? [] : notices), ...frame.notices].slice(-MAX_NOTICES) });
  if (state !== 'running' || performance.now() - clockShownAtMs >= CLOCK_REFRESH_MS) {
    clockShownAtMs = performance.now();
    useRun.setState({ timeNs: status.timeNs, actualSpeed });
    showStatus(status);
  }
}

function clearPanels(): void {
  useRun.setState({ notices: [], timeNs: 0, actualSpeed: undefined });
  clearStatus();
  broadcaster.reset();
}

/** Whether the project has been edited in a way that the present run does not reflect. */
export function useStale(): boolean {
  const project = useWorkspace((workspace) => workspace.project);
  const running = useRun(({ state, build }) => (state === 'stopped' ? undefined : build?.project));
  return useMemo(() => running !== undefined && runsDifferently(running, project), [running, project]);
}

export const run = (): void => runner.run();
export const stop = (): void => runner.stop();
export const reset = (): void => runner.reset();
export const setSpeed = (speed: Speed): void => runner.setSpeed(speed);
export const commandAnalyser = (command: AnalyserCommand): void => runner.commandAnalyser(command);

export function togglePause(): void {
  if (useRun.getState().state === 'paused' && !useDebug.getState().busy) runner.resume();
  else runner.pause();
}

/** False if it is refused, which the user is told. */
export async function give(input: Input): Promise<boolean> {
  if (!runner.isPowered) return false;
  const refusal = await runner.command((api) => api.input(input));
  if (refusal) showError(refusal);
  return !refusal;
}

export function sendSerial(bytes: Uint8Array): void {
  void give({ type: 'serial', bytes });
}

export function setPartInput(input: PartInput): void {
  void give({ type: 'part', ...input });
}

onOpened(() => {
  useDebug.setState({ focus: undefined, breakpoints: {} });
  runner.close();
});
