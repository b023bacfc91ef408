/** Submissions are checked in a process apart, which can be ended whatever a program or its build does. */
import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { checkOpened, openSource } from '@pico-playground/library';
import { InputError, type Project } from '@pico-playground/project';
import { describeFailure } from '../failure';
import { type Outcome, refusal } from './report';

export const MARKER_COMMAND = 'check-marker';
const BUNDLE_FILE = fileURLToPath(import.meta.url);
const HEAP_MEGABYTES = 1536;

interface Job {
  source: string;
  teacher?: Project;
}

async function mark({ source, teacher }: Job): Promise<Outcome> {
  return checkOpened(await openSource(source), teacher, '--with');
}

/** The other process. It lives for as long as its channel is open. */
export function serveAsMarker(): void {
  process.on('message', (job: Job) => {
    void mark(job)
      .catch((error: unknown) =>
        refusal(error instanceof InputError ? 'unusable' : 'stopped', describeFailure(error)),
      )
      .then((outcome) => process.send?.(outcome));
  });
  process.send?.('ready');
}

/** Keeps its process from one submission to the next, so that the C compiler loads once. */
export class Marker {
  private child: ChildProcess | undefined;

  mark(job: Job, timeoutMs: number): Promise<Outcome> {
    const isNew = this.child === undefined;
    const child = (this.child ??= fork(BUNDLE_FILE, [MARKER_COMMAND], {
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    }).on('error', () => {}));
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (outcome: Outcome): void => {
        clearTimeout(timer);
        child.off('message', hear).off('exit', crash).off('error', crash);
        if (outcome.status === 'stopped') this.close();
        resolve(outcome);
      };
      const start = (): void => {
        const message = `It had not finished after ${timeoutMs / 1000} s. If it is only slow, raise --timeout.`;
        timer = setTimeout(() => finish(refusal('stopped', message)), timeoutMs);
        child.send(job);
      };
      const hear = (message: Outcome | 'ready'): void => (message === 'ready' ? start() : finish(message));
      const crash = (): void =>
        finish(refusal('stopped', 'The simulator or the compiler crashed, or ran out of memory.'));
      child.on('message', hear).on('exit', crash).on('error', crash);
      if (!isNew) start();
    });
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}
