import type { Problem, Project } from '@pico-playground/project';
import type { Notice } from '@pico-playground/simulator';
import { create } from 'zustand';
import type { Speed } from '../../platform/workers/pacer';
import type { RunState } from './transitions';

export interface RunStore {
  state: RunState;
  speed: Speed;
  /** The project as it was when Run was last pressed, and what building it turned up. */
  build?: { project: Project; problems: Problem[] };
  notices: Notice[];
  /** These two change a few times a second, not with every frame. */
  timeNs: number;
  actualSpeed?: number;
}

/** What the page shows of the run. Only the runner writes to it. */
export const useRun = create<RunStore>(() => ({ state: 'stopped', speed: 1, notices: [], timeNs: 0 }));
