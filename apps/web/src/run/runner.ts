/** Drives the simulator's worker: the transport's commands go in, frames come out on `feed`. */
import type { AnalyserCommand } from '@pico-playground/analyser';
import type { PartInput } from '@pico-playground/circuit';
import {
  projectKind,
  readSettings,
  type Problem,
  type Project,
  type Stimulus,
} from '@pico-playground/project';
import type { Frame, Input } from '@pico-playground/simulator';
import type { Build } from '@pico-playground/toolchain';
import { type Remote, transfer } from 'comlink';
import { useMemo } from 'react';
import { loadLater } from '../app/load-later';
import { dismissErrors, showError, showInfo } from '../app/messages';
import { edgeBuffers } from '../workers/frame-buffers';
import type { Speed } from '../workers/pacer';
import type { MoveRequest, SimulatorApi, Update } from '../workers/simulator-api';
import workerUrl from '../workers/simulator.worker.ts?worker-url';
import { hasServiceWorker, startWorker } from '../workers/start-worker';
import { WorkerLink } from '../workers/worker-link';
import { useWorkspace } from '../workspace/workspace';
import { clearStatus, showStatus, useDebug } from './debug-store';
import { FrameBroadcaster, type FrameFeed } from './feed';
import { nextRefresh } from './next-refresh';
import { pushedWordsCollector } from './pushed-words';
import { useRun } from './run-store';
import { runsDifferently } from './stale';

const STOP_DEADLINE_MS = 1000;
const HANG_DEADLINE_MS = 15_000;
const CLOCK_REFRESH_MS = 100;
const MAX_NOTICES = 200;

const broadcaster = new FrameBroadcaster();
export const feed: FrameFeed = broadcaster;
feed.subscribe(pushedWordsCollector);

let worker: WorkerLink<SimulatorApi> | undefined;
/** Ends the C build that the newest Run waits for. */
let cancelBuild: (() => void) | undefined;
/** Counts power-ups, so that an answer about an earlier one can be ignored. */
let generation = 0;
/** The generation whose frames the panels show. */
let shownGeneration = -1;
/** Whether it started under the service worker, and so can load the rest of its code offline. */
let workerIsServed = false;
/** Settles when the worker has obeyed the last order to stand still, or has been ended. */
let halted: Promise<void> | undefined;
/** Counts orders to run, pause or move, so that an update from before the last is not taken for its outcome. */
let orders = 0;
let pumping = false;
let frameWanted = false;
/** The worker had no frame to give, being in the middle of a job. */
let frameMissed = false;
let clockShownAtMs = 0;

/** Starts a worker unless one is alive. Called early, it makes the first Run instant. */
export function ensureWorker(): WorkerLink<SimulatorApi> {
  if (worker && !worker.ended) return worker;
  workerIsServed = hasServiceWorker();
  return (worker = new WorkerLink(startWorker(workerUrl, 'simulator'), reportCrash));
}

function reportCrash(reason: string): void {
  generation++;
  // An idle worker is replaced by the next Run, with no need to say so.
  if (useRun.getState().state === 'stopped') return;
  useRun.setState({ state: 'stopped' });
  showError(`The simulator stopped unexpectedly: ${reason.replace(/\.$/, '')}. Your project is intact.`, {
    label: 'Run again',
    perform: run,
  });
}

async function keepFiles(files: NonNullable<Frame['files']>): Promise<void> {
  const { opening } = useWorkspace.getState();
  const keeper = await loadLater(() => import('./written-files'));
  if (opening === useWorkspace.getState().opening) keeper?.keepWrittenFiles(files);
}

function show({ frame, status, actualSpeed }: Update, isCurrent: boolean): void {
  // The worker stops by itself at a breakpoint, and runs by itself through a long step.
  const actual = status.stop ? 'paused' : 'running';
  if (isCurrent && isPowered() && useRun.getState().state !== actual) useRun.setState({ state: actual });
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

/** Fetches one frame, and goes on with one for each display refresh while the project runs. */
async function pumpFrames(): Promise<void> {
  frameWanted = true;
  if (pumping) return;
  pumping = true;
  let spent: ArrayBuffer[] = [];
  while (frameWanted || useRun.getState().state === 'running') {
    frameWanted = false;
    const source = worker;
    const asked = generation;
    const ordered = orders;
    if (source && asked === shownGeneration) {
      const update = await source.call((api) => api.takeUpdate(transfer(spent, spent)), {
        ms: HANG_DEADLINE_MS,
        onMissed: () => source.crash('it no longer answers'),
      });
      frameMissed = !update;
      if (update && asked === generation) show(update, ordered === orders);
      spent = update ? edgeBuffers(update.frame) : [];
    }
    await nextRefresh();
  }
  pumping = false;
}

function clearPanels(): void {
  useRun.setState({ notices: [], timeNs: 0, actualSpeed: undefined });
  clearStatus();
  broadcaster.reset();
}

function enter(state: 'running' | 'paused'): void {
  const { speed } = useRun.getState();
  orders++;
  useRun.setState({ state });
  void worker?.call((api) => (state === 'running' ? api.run(speed) : api.pause()));
  void pumpFrames();
}

function showPowerUp(state: 'running' | 'paused'): void {
  shownGeneration = generation;
  clearPanels();
  // The analyser may have been set differently since the program was built.
  const { analyser } = readSettings(useWorkspace.getState().project).settings;
  commandAnalyser({ type: 'configure', settings: analyser });
  enter(state);
}

/** Tells the worker to stand still, and ends it if it will not. */
function halt(): void {
  const target = worker;
  halted = target?.call((api) => api.halt(), { ms: STOP_DEADLINE_MS, onMissed: () => target.terminate() });
}

function reportRefusal(problems: Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return;
  showInfo(
    `Not run: there ${errors === 1 ? 'is an error' : `are ${errors} errors`}, listed under the editor.`,
  );
}

/** Undefined if the build was cancelled, or the run is no longer wanted. */
async function buildC(project: Project, started: number): Promise<Build | undefined> {
  const builder = await loadLater(() => import('../compiler/builder'));
  if (!builder || started !== generation) return undefined;
  cancelBuild = builder.cancel;
  const build = await builder.build(project);
  if (started === generation) cancelBuild = undefined;
  return build;
}

/** Powers up the project as it now stands. False if that fails, or is overtaken. */
export async function start(state: 'running' | 'paused', stimuli?: Stimulus[]): Promise<boolean> {
  const { project } = useWorkspace.getState();
  const started = ++generation;
  if (useRun.getState().state !== 'stopped') halt();
  dismissErrors();
  useRun.setState({ state: 'starting', build: { project, problems: [] } });
  const isC = projectKind(project) === 'c';
  const built = isC ? await buildC(project, started) : undefined;
  await halted;
  if (started !== generation) return false;
  if (isC && !built) {
    endRun();
    return false;
  }
  if (!workerIsServed && hasServiceWorker()) worker?.terminate();
  void ensureWorker().call((api) => api.setBreakpoints(useDebug.getState().breakpoints));
  const result = await ensureWorker().call((api) => api.load(project, document.baseURI, built, stimuli));
  if (started !== generation) return false;
  const { loaded, problems } = result ?? { loaded: false, problems: [] };
  useRun.setState({ build: { project, problems } });
  if (loaded) {
    showPowerUp(state);
  } else {
    useRun.setState({ state: 'stopped' });
    reportRefusal(problems);
  }
  return loaded;
}

/** Whether the project has been edited in a way that the present run does not reflect. */
export function useStale(): boolean {
  const project = useWorkspace((workspace) => workspace.project);
  const running = useRun(({ state, build }) => (state === 'stopped' ? undefined : build?.project));
  return useMemo(() => running !== undefined && runsDifferently(running, project), [running, project]);
}

/** Runs the project as it now stands. A paused run goes on instead, unless it has been edited. */
export function run(): void {
  const { state, build } = useRun.getState();
  if (state === 'paused' && build && !runsDifferently(build.project, useWorkspace.getState().project)) {
    enter('running');
  } else void start('running');
}

export function togglePause(): void {
  const { state } = useRun.getState();
  if (state === 'running' || (state === 'paused' && useDebug.getState().busy)) enter('paused');
  else if (state === 'paused') enter('running');
}

/** The panels keep what they show, and the analyser's record can still be browsed. */
export function stop(): void {
  cancelBuild?.();
  endRun();
}

function endRun(): void {
  cancelBuild = undefined;
  const { state } = useRun.getState();
  if (state === 'stopped') return;
  if (state === 'starting') generation++;
  useRun.setState({ state: 'stopped' });
  halt();
  void pumpFrames();
}

/** Starts the running program again from time zero. A paused run stays paused. */
export function reset(): void {
  const { state } = useRun.getState();
  if (state !== 'running' && state !== 'paused') return;
  generation++;
  void worker?.call((api) => api.reset());
  showPowerUp(state);
}

export function setSpeed(speed: Speed): void {
  useRun.setState({ speed, actualSpeed: undefined });
  if (useRun.getState().state === 'running') enter('running');
}

export function isPowered(): boolean {
  const { state } = useRun.getState();
  return state === 'running' || state === 'paused';
}

/** A call about the run that the panels show. Undefined if there is none, or no longer. */
export async function askRun<T>(request: (api: Remote<SimulatorApi>) => Promise<T>): Promise<T | undefined> {
  const asked = generation;
  const answer = asked === shownGeneration ? await worker?.call(request) : undefined;
  // A frame that was asked for meanwhile has had to wait.
  if (frameMissed) void pumpFrames();
  return asked === generation ? answer : undefined;
}

/** Pauses, and moves the run to another moment. */
export async function moveRun(request: MoveRequest): Promise<void> {
  orders++;
  useRun.setState({ state: 'paused' });
  await askRun((api) => api.move(request));
  void pumpFrames();
}

/** False if it is refused, which the user is told. */
export async function give(input: Input): Promise<boolean> {
  if (!isPowered()) return false;
  const refusal = await askRun((api) => api.input(input));
  if (refusal) showError(refusal);
  void pumpFrames();
  return !refusal;
}

export function sendSerial(bytes: Uint8Array): void {
  void give({ type: 'serial', bytes });
}

export function setPartInput(input: PartInput): void {
  void give({ type: 'part', ...input });
}

export function commandAnalyser(command: AnalyserCommand): void {
  if (generation !== shownGeneration) return;
  void askRun((api) => api.commandAnalyser(command));
  void pumpFrames();
}

useWorkspace.subscribe((now, before) => {
  if (now.opening === before.opening) return;
  // Not `stop`: a compiler that is half loaded will be of use to the next project too.
  endRun();
  generation++;
  // Slow motion left over from the last project would make this one look dead.
  useRun.setState({ build: undefined, speed: 1 });
  useDebug.setState({ focus: undefined, breakpoints: {} });
  clearPanels();
});
