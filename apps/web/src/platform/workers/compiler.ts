/** The page's end of the compiler's worker. It starts at the first job, and has one job at a time. */
import { MAX_BUILD_STEP_MS, overlongBuild, type Problem, type Project } from '@pico-playground/project';
import type { Build, BuildProgress } from '@pico-playground/toolchain';
import { proxy, type Remote } from 'comlink';
import type { CompilerApi } from './compiler-api';
import workerUrl from './compiler.worker.ts?worker&url';
import { startWorker } from './start-worker';
import { WorkerLink } from './worker-link';

/** How long a job that is no longer wanted may go without progress, while one that is wanted waits. */
const OBSOLETE_JOB_TIMEOUT_MS = {
  download: Infinity,
  start: 90_000,
  check: 15_000,
  compile: 15_000,
  link: 15_000,
};
/** The same for a job that is wanted. It also ends the wait for a worker that the browser has killed. */
const LIMIT_MS = {
  download: Infinity,
  start: 5 * MAX_BUILD_STEP_MS,
  check: MAX_BUILD_STEP_MS,
  compile: MAX_BUILD_STEP_MS,
  link: MAX_BUILD_STEP_MS,
};
const TICK_MS = 1000;

/** `check`: a job has begun, and has had nothing to report yet. */
export type Activity = BuildProgress | { stage: 'check' };

export class Compiler {
  private link?: WorkerLink<CompilerApi>;
  private job?: Promise<unknown>;
  /** Counts the jobs asked for. Only the newest is wanted. */
  private newest = 0;
  private progress?: Activity;
  private crash?: string;
  private overrun?: Problem;

  constructor(private readonly onProgress: (progress: Activity | undefined) => void) {}

  async warmUp(project: Project): Promise<void> {
    await this.inTurn((api) => api.warmUp(project));
  }

  /** Undefined if it was cancelled, or a later job took its place before it began. */
  async build(project: Project): Promise<Build | undefined> {
    const build = await this.inTurn((api) => api.build(project));
    if (!build && this.overrun) return { problems: [this.overrun], unavailable: true };
    if (build || this.crash === undefined) return build;
    const message = `The C compiler stopped unexpectedly: ${this.crash.replace(/\.$/, '')}.`;
    const hint = 'Your project is intact. Run it again, or reload the page.';
    return { problems: [{ severity: 'error', message, hint }], unavailable: true };
  }

  cancel(): void {
    this.newest++;
    if (this.job) this.link?.terminate();
  }

  private async inTurn<T>(request: (api: Remote<CompilerApi>) => Promise<T>): Promise<T | undefined> {
    const turn = ++this.newest;
    if (this.job) await this.waitFor(this.job, OBSOLETE_JOB_TIMEOUT_MS);
    this.crash = this.overrun = undefined;
    if (turn !== this.newest) return undefined;
    this.report({ stage: this.link?.ended === false ? 'check' : 'start' });
    const job = this.connect().call(request);
    this.job = job.then(() => {
      this.job = undefined;
      this.report(undefined);
    });
    await this.waitFor(this.job, LIMIT_MS, (step) => {
      this.overrun = overlongBuild(step?.stage === 'compile' ? step.file : undefined);
    });
    return job;
  }

  /** Some programs keep a compiler busy for ever, and must not hold up their own correction. */
  private async waitFor(
    job: Promise<unknown>,
    limitsMs: Record<Activity['stage'], number>,
    onOverrun?: (step: Activity | undefined) => void,
  ): Promise<void> {
    let waitedMs = 0;
    let watched = this.progress;
    const timer = setInterval(() => {
      waitedMs = this.progress === watched ? waitedMs + TICK_MS : 0;
      watched = this.progress;
      if (waitedMs < limitsMs[watched?.stage ?? 'check']) return;
      onOverrun?.(watched);
      this.link?.terminate();
    }, TICK_MS);
    await job;
    clearInterval(timer);
  }

  private connect(): WorkerLink<CompilerApi> {
    if (this.link && !this.link.ended) return this.link;
    const worker = startWorker(workerUrl, 'compiler');
    const link = new WorkerLink<CompilerApi>(worker, (reason) => (this.crash = reason));
    // Progress has a channel of its own, so it can arrive after the result.
    const onProgress = proxy((progress: BuildProgress) => {
      if (this.job && !link.ended) this.report(progress);
    });
    void link.call((api) => api.connect(new URL('toolchain/', document.baseURI).href, onProgress));
    return (this.link = link);
  }

  private report(progress: Activity | undefined): void {
    this.progress = progress;
    this.onProgress(progress);
  }
}
