import { wrap, type Remote } from 'comlink';

/** Deadlines are counted in ticks, so that a laptop's sleep is not taken for a hang. */
const TICK_MS = 100;

/** The page's end of one worker. Once that has ended, every call gives `undefined`, calls under way too. */
export class WorkerLink<Api> {
  private readonly api: Remote<Api>;
  private readonly waiting = new Set<(result: undefined) => void>();
  private alive = true;

  constructor(
    private readonly worker: Worker,
    private readonly onCrash: (reason: string) => void,
  ) {
    this.api = wrap<Api>(worker);
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.crash(event.message?.replace(/^Uncaught (Error: )?/, '') || 'its script could not be loaded');
    });
  }

  get ended(): boolean {
    return !this.alive;
  }

  call<T>(
    request: (api: Remote<Api>) => Promise<T>,
    deadline?: { ms: number; onMissed(): void },
  ): Promise<T | undefined> {
    if (!this.alive) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      let waitedMs = 0;
      const timer =
        deadline &&
        setInterval(() => {
          waitedMs += TICK_MS;
          if (waitedMs >= deadline.ms) deadline.onMissed();
        }, TICK_MS);
      const settle = (result: T | undefined): void => {
        clearInterval(timer);
        this.waiting.delete(settle);
        resolve(result);
      };
      this.waiting.add(settle);
      request(this.api).then(settle, (error: unknown) =>
        this.crash(error instanceof Error ? error.message : String(error)),
      );
    });
  }

  terminate(): void {
    this.alive = false;
    this.worker.terminate();
    for (const settle of this.waiting) settle(undefined);
  }

  crash(reason: string): void {
    if (!this.alive) return;
    this.terminate();
    this.onCrash(reason);
  }
}
