/** The life of a run: commands go to the simulator's worker, and answers that have been overtaken are dropped. */
import type { AnalyserCommand } from '@pico-playground/analyser';
import {
  projectKind,
  readSettings,
  type Problem,
  type Project,
  type Stimulus,
} from '@pico-playground/project';
import type { Breakpoints } from '@pico-playground/simulator';
import type { Build } from '@pico-playground/toolchain';
import { transfer, type Remote } from 'comlink';
import type { StoreApi } from 'zustand';
import { edgeBuffers } from '../../platform/workers/frame-buffers';
import type { Speed } from '../../platform/workers/pacer';
import type { MoveRequest, SimulatorApi, Update } from '../../platform/workers/simulator-api';
import { FramePump } from './frame-pump';
import type { RunStore } from './run-store';
import type { SimulatorWorker } from './simulator-worker';
import { runsDifferently } from '../workspace/stale';
import { nextState, type RunEvent } from './transitions';

const STOP_DEADLINE_MS = 1000;
const HANG_DEADLINE_MS = 15_000;

type Powered = 'running' | 'paused';

/** What a run needs of the page. */
export interface RunHost {
  store: StoreApi<RunStore>;
  worker: Pick<SimulatorWorker, 'current' | 'forNewRun'>;
  siteUrl: string;
  project(): Project;
  breakpoints(): Breakpoints;
  /** Undefined if it cannot be loaded. So is a build that was cancelled. */
  loadBuilder(): Promise<{ build(project: Project): Promise<Build | undefined>; cancel(): void } | undefined>;
  nextRefresh(): Promise<void>;
  onStart(): void;
  onRefused(problems: Problem[]): void;
  clearPanels(): void;
  showUpdate(update: Update): void;
}

export class RunMachine {
  private readonly pump: FramePump;
  /** Counts power-ups, so that an answer about an earlier one can be ignored. */
  private generation = 0;
  /** The generation whose frames the panels show. */
  private shownGeneration = -1;
  /** Counts orders to run, pause or move, so that an update from before the last is not taken for its outcome. */
  private orders = 0;
  /** Settles when the worker has obeyed the last order to stand still, or has been ended. */
  private halted: Promise<void> | undefined;
  /** Ends the C build that the newest Run waits for. */
  private cancelBuild: (() => void) | undefined;
  /** The worker had no frame to give, being in the middle of a job. */
  private frameMissed = false;
  private spentBuffers: ArrayBuffer[] = [];

  constructor(private readonly host: RunHost) {
    const isRunning = (): boolean => this.state === 'running';
    this.pump = new FramePump(() => this.fetchFrame(), isRunning, host.nextRefresh);
  }

  get isPowered(): boolean {
    return this.state === 'running' || this.state === 'paused';
  }

  private get state(): RunStore['state'] {
    return this.host.store.getState().state;
  }

  /** Powers up the project as it now stands. False if that fails, or is overtaken. */
  async start(state: Powered, stimuli?: Stimulus[]): Promise<boolean> {
    const { host } = this;
    const project = host.project();
    const started = ++this.generation;
    if (this.state !== 'stopped') this.halt();
    host.onStart();
    this.send('start', { build: { project, problems: [] } });
    const isC = projectKind(project) === 'c';
    const built = isC ? await this.buildC(project, started) : undefined;
    await this.halted;
    if (started !== this.generation) return false;
    if (isC && !built) {
      this.end();
      return false;
    }
    const worker = host.worker.forNewRun();
    void worker.call((api) => api.setBreakpoints(host.breakpoints()));
    const result = await worker.call((api) => api.load(project, host.siteUrl, built, stimuli));
    if (started !== this.generation) return false;
    const { loaded, problems } = result ?? { loaded: false, problems: [] };
    host.store.setState({ build: { project, problems } });
    if (loaded) {
      this.showPowerUp();
      this.order(`loaded-${state}`);
    } else {
      this.send('end');
      host.onRefused(problems);
    }
    return loaded;
  }

  /** Runs the project as it now stands. A paused run goes on instead, unless it has been edited. */
  run(): void {
    const { state, build } = this.host.store.getState();
    if (state === 'paused' && build && !runsDifferently(build.project, this.host.project())) this.resume();
    else void this.start('running');
  }

  resume(): void {
    this.order('resume');
  }

  /** It also gives up a move that is under way. */
  pause(): void {
    this.order('pause');
  }

  /** The panels keep what they show, and the analyser's record can still be browsed. */
  stop(): void {
    this.cancelBuild?.();
    this.end();
  }

  /** Starts the running program again from time zero. A paused run stays paused. */
  reset(): void {
    if (!this.isPowered) return;
    this.generation++;
    void this.host.worker.current?.call((api) => api.reset());
    this.showPowerUp();
    this.order(this.state === 'running' ? 'resume' : 'pause');
  }

  setSpeed(speed: Speed): void {
    this.host.store.setState({ speed, actualSpeed: undefined });
    if (this.state === 'running') this.resume();
  }

  /** Pauses, and moves the run to another moment. */
  async move(request: MoveRequest): Promise<void> {
    if (!this.send('pause')) return;
    this.orders++;
    await this.command((api) => api.move(request));
  }

  /** A call about the run that the panels show. Undefined if there is none, or no longer. */
  async ask<T>(request: (api: Remote<SimulatorApi>) => Promise<T>): Promise<T | undefined> {
    const asked = this.generation;
    const answer = asked === this.shownGeneration ? await this.host.worker.current?.call(request) : undefined;
    // A frame that was asked for meanwhile has had to wait.
    if (this.frameMissed) this.pump.request();
    return asked === this.generation ? answer : undefined;
  }

  /** As `ask`, for a call that changes what the panels show. */
  async command<T>(request: (api: Remote<SimulatorApi>) => Promise<T>): Promise<T | undefined> {
    const answer = await this.ask(request);
    this.pump.request();
    return answer;
  }

  commandAnalyser(command: AnalyserCommand): void {
    void this.command((api) => api.commandAnalyser(command));
  }

  /** For another project. Its build is not cancelled, as a compiler that is half loaded will be of use to the next. */
  close(): void {
    this.end();
    this.generation++;
    // Slow motion left over from the last project would make this one look dead.
    this.host.store.setState({ build: undefined, speed: 1 });
    this.host.clearPanels();
  }

  /** The worker has ended. False if it was idle, so that nothing is amiss: the next Run replaces it. */
  crashed(): boolean {
    this.generation++;
    return this.send('end');
  }

  /** The one place where the state changes. False if the event means nothing in this state. */
  private send(event: RunEvent, also?: Partial<RunStore>): boolean {
    const state = nextState(this.state, event);
    if (state && (state !== this.state || also)) this.host.store.setState({ ...also, state });
    return state !== undefined;
  }

  /** Changes the state to running or paused, and has the worker follow. */
  private order(event: RunEvent): void {
    if (!this.send(event)) return;
    const { state, speed } = this.host.store.getState();
    this.orders++;
    void this.host.worker.current?.call((api) => (state === 'running' ? api.run(speed) : api.pause()));
    this.pump.request();
  }

  private end(): void {
    this.cancelBuild = undefined;
    if (this.state === 'starting') this.generation++;
    if (!this.send('end')) return;
    this.halt();
    this.pump.request();
  }

  /** Tells the worker to stand still, and ends it if it will not. */
  private halt(): void {
    const target = this.host.worker.current;
    this.halted = target?.call((api) => api.halt(), {
      ms: STOP_DEADLINE_MS,
      onMissed: () => target.terminate(),
    });
  }

  /** Undefined if the build was cancelled, or the run is no longer wanted. */
  private async buildC(project: Project, started: number): Promise<Build | undefined> {
    const builder = await this.host.loadBuilder();
    if (!builder || started !== this.generation) return undefined;
    this.cancelBuild = builder.cancel;
    const build = await builder.build(project);
    if (started === this.generation) this.cancelBuild = undefined;
    return build;
  }

  private showPowerUp(): void {
    this.shownGeneration = this.generation;
    this.host.clearPanels();
    // The analyser may have been set differently since the program was built.
    this.commandAnalyser({
      type: 'configure',
      settings: readSettings(this.host.project()).settings.analyser,
    });
  }

  private async fetchFrame(): Promise<void> {
    const { generation, orders, spentBuffers } = this;
    const source = this.host.worker.current;
    if (!source || generation !== this.shownGeneration) return;
    const update = await source.call((api) => api.takeUpdate(transfer(spentBuffers, spentBuffers)), {
      ms: HANG_DEADLINE_MS,
      onMissed: () => source.crash('it no longer answers'),
    });
    this.frameMissed = !update;
    this.spentBuffers = [];
    if (!update) return;
    if (generation === this.generation) {
      // The worker stops by itself at a breakpoint, and runs by itself through a long step.
      if (orders === this.orders) this.send(update.status.stop ? 'pause' : 'resume');
      this.host.showUpdate(update);
    }
    this.spentBuffers = edgeBuffers(update.frame);
  }
}
