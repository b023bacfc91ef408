import type { Project } from '@pico-playground/project';
import { checkProject, type Verdict } from '@pico-playground/simulator';
import type { Build } from '@pico-playground/toolchain';
import { expose } from 'comlink';
import { loadPython } from './load-python';

const api = {
  /** A C project comes with its build. Python is always the built-in one, as it is for the `check` command. */
  check(
    project: Project,
    teacher: Project | undefined,
    siteUrl: string,
    built: Build | undefined,
    onProgress: (done: number, total: number) => void,
  ): Promise<Verdict> {
    const host = { buildC: async () => built!, loadPython: () => loadPython(siteUrl) };
    return checkProject(project, host, { teacher, pictures: true, onProgress });
  },
};

export type CheckerApi = typeof api;

expose(api);
