import type { Project } from '@pico-playground/project';
import type { Build } from '@pico-playground/toolchain';
import { create } from 'zustand';
import { onOpened } from '../workspace/workspace';
import type { Activity } from '../../platform/workers/compiler';

interface BuildStore {
  /** What the compiler is doing. Absent while it is idle. */
  activity?: Activity;
  /** The newest finished build of the open project, which may have been edited since. */
  latest?: { project: Project; build: Build };
}

/** What the page shows of C builds. It is apart from the builder, which only C projects load. */
export const useBuild = create<BuildStore>(() => ({}));

onOpened(() => useBuild.setState({ latest: undefined }));
