import { reuseEdgeBuffers } from '@pico-playground/analyser';
import {
  loadLineFinders,
  loadQuery,
  prepare,
  withStimuli,
  type Breakpoints,
  type CoreGoal,
  type InterpreterFile,
  type LineFinders,
  type Program,
} from '@pico-playground/simulator';
import type { Build } from '@pico-playground/toolchain';
import { expose, transfer } from 'comlink';
import { Driver } from './driver';
import { RunLoop } from './run-loop';
import type { SimulatorApi } from './simulator-api';
import { frameBuffers } from './frame-buffers';

const loop = new RunLoop();
let current: Driver | undefined;
let loads = 0;
let breakpoints: Breakpoints = {};
let finders: LineFinders | undefined;
/** Settles when the breakpoints' lines can be looked up. */
let findersLoaded: Promise<unknown> | undefined;

function powerUp(program: Program): void {
  current?.halt();
  current = new Driver(program, loop);
  current.setBreakpoints(breakpoints, finders);
}

async function keptInterpreters(): Promise<InterpreterFile[]> {
  return (await import('../storage/interpreters')).keptInterpreters();
}

const api: SimulatorApi = {
  async load(project, siteUrl, built, stimuli) {
    current?.halt();
    const load = ++loads;
    const buildC = async (): Promise<Build> => built!;
    const loadPython = async (): Promise<Uint8Array> => (await import('./load-python')).loadPython(siteUrl);
    const { program, problems } = await prepare(project, { buildC, keptInterpreters, loadPython });
    await findersLoaded;
    if (!program || load !== loads) return { loaded: false, problems };
    powerUp(stimuli ? withStimuli(program, stimuli) : program);
    return { loaded: true, problems };
  },
  reset() {
    current?.halt();
    if (current) powerUp(current.programNow);
  },
  run: (speed) => current?.run(speed),
  pause: () => current?.pause(),
  halt: () => current?.halt(),
  async move(request) {
    const driver = current;
    if (request.type !== 'until') return driver?.move(request);
    const goal = (await api.query(request.query)) as CoreGoal | undefined;
    if (goal && driver === current) return driver?.move({ type: 'until', goal });
  },
  async setBreakpoints(next) {
    breakpoints = next;
    if (next.lines?.length) await (findersLoaded ??= loadLineFinders().then((all) => (finders = all)));
    current?.setBreakpoints(breakpoints, finders);
  },
  async query(query) {
    const ask = await loadQuery(query);
    return current?.query(ask);
  },
  takeUpdate(spentEdges = []) {
    reuseEdgeBuffers(spentEdges);
    const update = current?.takeUpdate();
    return update && transfer(update, frameBuffers(update.frame));
  },
  input: async (input) => current?.input(input),
  commandAnalyser: (command) => current?.commandAnalyser(command),
};

expose(api);
