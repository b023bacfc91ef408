/** Checks run in a worker of their own, so that a run goes on meanwhile, and Cancel ends even an endless one. */
import { projectKind, type Project } from '@pico-playground/project';
import type { Verdict } from '@pico-playground/simulator';
import type { Build } from '@pico-playground/toolchain';
import { proxy } from 'comlink';
import { create } from 'zustand';
import { loadLater } from '../../ui/load-later';
import { showError } from '../../ui/messages';
import type { CheckerApi } from '../../platform/workers/checker.worker';
import workerUrl from '../../platform/workers/checker.worker.ts?worker-url';
import { startWorker } from '../../platform/workers/start-worker';
import { WorkerLink } from '../../platform/workers/worker-link';
import { onOpened, useWorkspace } from '../../state/workspace/workspace';

/** In real time. It is longer than the `check` command's, as a school laptop is slow and may have Python to download. */
const LIMIT_MINUTES = 2;

interface Checking {
  /** What is under way, in words. */
  activity?: string;
  /** The last verdict, and the project that it was given on. */
  latest?: { project: Project; verdict: Verdict };
}

export const useChecking = create<Checking>(() => ({}));

let worker: WorkerLink<CheckerApi> | undefined;
let cancelBuild: (() => void) | undefined;
/** Counts presses of Check and Cancel, so that an answer to an earlier one can be ignored. */
let turn = 0;

function ensureWorker(): WorkerLink<CheckerApi> {
  if (worker && !worker.ended) return worker;
  return (worker = new WorkerLink(startWorker(workerUrl, 'checker'), (reason) =>
    showError(`The check stopped unexpectedly: ${reason.replace(/\.$/, '')}. Your project is intact.`),
  ));
}

async function judge(project: Project, mine: number, teacher?: Project): Promise<Verdict | undefined> {
  let built: Build | undefined;
  if (projectKind(project) === 'c') {
    useChecking.setState({ activity: 'Building…' });
    const builder = await loadLater(() => import('../../state/build/builder'));
    if (!builder || mine !== turn) return undefined;
    cancelBuild = builder.cancel;
    built = await builder.build(project);
    if (!built || mine !== turn) return undefined;
    cancelBuild = undefined;
  }
  const link = ensureWorker();
  let running = 0;
  const onProgress = proxy((done: number, total: number) => {
    running = done;
    if (mine === turn) useChecking.setState({ activity: `Check ${done + 1} of ${total}…` });
  });
  const onMissed = (): void => {
    link.terminate();
    showError(
      `The checks were stopped after ${LIMIT_MINUTES} minutes, in check ${running + 1}. Close other tabs and press Stop to leave them more of the computer, or shorten that check's "for".`,
    );
  };
  return link.call((api) => api.check(project, teacher, document.baseURI, built, onProgress), {
    ms: LIMIT_MINUTES * 60_000,
    onMissed,
  });
}

/** By the checks of `teacher`, or else by its own. Undefined if it was cancelled. */
export async function verdictOn(project: Project, teacher?: Project): Promise<Verdict | undefined> {
  const mine = ++turn;
  useChecking.setState({ activity: 'Checking…' });
  const verdict = await judge(project, mine, teacher);
  if (mine !== turn) return undefined;
  turn++;
  useChecking.setState({ activity: undefined });
  return verdict;
}

/** Checks the open project, and shows the verdict. */
export async function check(): Promise<Verdict | undefined> {
  const { project } = useWorkspace.getState();
  const verdict = await verdictOn(project);
  if (verdict) useChecking.setState({ latest: { project, verdict } });
  return verdict;
}

export function cancelCheck(): void {
  if (useChecking.getState().activity === undefined) return;
  turn++;
  cancelBuild?.();
  cancelBuild = undefined;
  worker?.terminate();
  useChecking.setState({ activity: undefined });
}

onOpened(() => {
  cancelBuild = undefined;
  cancelCheck();
  useChecking.setState({ latest: undefined });
});
