import type { SimulatorApi } from '../../platform/workers/simulator-api';
import workerUrl from '../../platform/workers/simulator.worker.ts?worker-url';
import { hasServiceWorker, startWorker } from '../../platform/workers/start-worker';
import { WorkerLink } from '../../platform/workers/worker-link';

/** The simulator's worker, replaced when it has ended. */
export class SimulatorWorker {
  current: WorkerLink<SimulatorApi> | undefined;
  /** Whether it started under the service worker, and so can load the rest of its code offline. */
  private isServed = false;

  constructor(private readonly onCrash: (reason: string) => void) {}

  /** Starts one unless one is alive. */
  ensure(): WorkerLink<SimulatorApi> {
    if (this.current && !this.current.ended) return this.current;
    this.isServed = hasServiceWorker();
    return (this.current = new WorkerLink(startWorker(workerUrl, 'simulator'), this.onCrash));
  }

  forNewRun(): WorkerLink<SimulatorApi> {
    if (!this.isServed && hasServiceWorker()) this.current?.terminate();
    return this.ensure();
  }
}
