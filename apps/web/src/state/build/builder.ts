/** Gets a C project's firmware: from the last build, from the site if it is an unedited example, or by compiling. */
import { loadPrebuilt } from '@pico-playground/examples';
import { projectKind, projectTitle, type Project } from '@pico-playground/project';
import type { Build } from '@pico-playground/toolchain';
import { release } from '../../platform/hosting/release';
import { compilesDifferently } from '../workspace/stale';
import { fetchBytes } from '../../platform/workers/fetch-bytes';
import { onEdited, onOpened, useWorkspace } from '../workspace/workspace';
import { useBuild } from './build-store';
import { Compiler } from '../../platform/workers/compiler';

/** Long enough that a line is not judged while it is being typed. */
const PAUSE_MS = 1000;

const compiler = new Compiler((activity) => useBuild.setState({ activity }));
let underWay: { project: Project; result: Promise<Build | undefined> } | undefined;
/** Whether the compiler has been warmed up for the open project. */
let isWarm = false;
/** Builds that Run or a download waits for. Typing must not take their turn. */
let awaited = 0;
let pause: ReturnType<typeof setTimeout> | undefined;
let editedMeanwhile = false;

function loadFirmware(fileName: string): Promise<Uint8Array | undefined> {
  return fetchBytes(new URL(`${release.firmwareFolder}/${fileName}`, document.baseURI).href, 'no-cache');
}

/** The title goes into the firmware's binary info. */
function buildsAlike(a: Project, b: Project): boolean {
  return !compilesDifferently(a, b) && projectTitle(a) === projectTitle(b);
}

function buildOnce(project: Project): Promise<Build | undefined> {
  if (underWay && buildsAlike(underWay.project, project)) return underWay.result;
  const { latest } = useBuild.getState();
  if (latest && !latest.build.unavailable && buildsAlike(latest.project, project)) {
    underWay = undefined;
    return Promise.resolve(latest.build);
  }

  const result = loadPrebuilt(project, loadFirmware).then(async (prebuilt) => {
    const isWanted = (): boolean => underWay?.result === result;
    const build = prebuilt ?? (isWanted() ? await compiler.build(project) : undefined);
    if (!isWanted()) return build;
    underWay = undefined;
    if (build) useBuild.setState({ latest: { project, build } });
    return build;
  });
  underWay = { project, result };
  return result;
}

/** Undefined if it was cancelled, or a build of other sources took its place. */
export async function build(project: Project): Promise<Build | undefined> {
  clearTimeout(pause);
  awaited++;
  try {
    return await buildOnce(project);
  } finally {
    if (--awaited === 0 && editedMeanwhile) checkSoon();
  }
}

export function cancel(): void {
  clearTimeout(pause);
  editedMeanwhile = false;
  underWay = undefined;
  isWarm = false;
  compiler.cancel();
}

function checkSoon(): void {
  clearTimeout(pause);
  editedMeanwhile = awaited > 0;
  if (editedMeanwhile) return;
  pause = setTimeout(() => {
    const { project } = useWorkspace.getState();
    if (projectKind(project) === 'c') void buildOnce(project);
  }, PAUSE_MS);
}

/** Loads the compiler at the first edit, and builds at each pause, for the markers and so that Run need not wait. */
export function buildWhileTyping(): () => void {
  return onEdited(({ project }, before) => {
    if (projectKind(project) !== 'c' || !compilesDifferently(before.project, project)) return;
    if (!isWarm && awaited === 0) {
      isWarm = true;
      underWay = undefined;
      void compiler.warmUp(project);
    }
    checkSoon();
  });
}

onOpened(() => {
  clearTimeout(pause);
  editedMeanwhile = isWarm = false;
  underWay = undefined;
});
