import type { AnalyserCommand } from '@pico-playground/analyser';
import type { Problem, Project, Stimulus } from '@pico-playground/project';
import type { Breakpoints, DebugStatus, Frame, Input, Move, Query } from '@pico-playground/simulator';
import type { Build } from '@pico-playground/toolchain';
import type { Speed } from './pacer';

/** A move as the page asks for it. A core's goal is code, so a query makes it. */
export type MoveRequest = Exclude<Move, { type: 'until' }> | { type: 'until'; query: Query };

export interface Update {
  frame: Frame;
  status: DebugStatus;
  actualSpeed: number | undefined;
}

/** All that the page can ask of the simulator's worker. */
export interface SimulatorApi {
  /** Powers the project up, paused at time zero. A C project comes with its build, and a failed check with its stimuli. */
  load(
    project: Project,
    siteUrl: string,
    built?: Build,
    stimuli?: Stimulus[],
  ): Promise<{ loaded: boolean; problems: Problem[] }>;
  /** Powers the same program up again, paused at time zero. */
  reset(): void;
  /** Runs, or changes the speed. */
  run(speed: Speed): void;
  /** It also gives up any move or search under way. */
  pause(): void;
  /** As `pause`, for a run that is over. */
  halt(): void;
  /** Settles when the move is done or given up, or has become a run. */
  move(request: MoveRequest): Promise<void>;
  /** They hold for later power-ups too. */
  setBreakpoints(breakpoints: Breakpoints): Promise<void>;
  /** Undefined if a move has cut it short. */
  query(query: Query): Promise<unknown>;
  /** The page asks for one frame at a time, so frames cannot pile up. There is none in the middle of a move. */
  takeUpdate(spentEdges?: ArrayBuffer[]): Update | undefined;
  /** Gives the reason, if it is refused. */
  input(input: Input): Promise<string | undefined>;
  commandAnalyser(command: AnalyserCommand): void;
}
