import { Toolchain, type BuildOptions, type BuildProgress } from '@pico-playground/toolchain';
import { expose } from 'comlink';
import type { CompilerApi } from './compiler-api';
import { ToolchainFiles } from './toolchain-files';

const PROGRESS_MS = 100;

let files: ToolchainFiles;
let options: BuildOptions;
const toolchain = new Toolchain((fileName, onProgress) => files.load(fileName, onProgress));

/** Reading stored files is no download, and a real one need not report every packet. */
function calmed(report: (progress: BuildProgress) => void): typeof report {
  let reportedAtMs = 0;
  return (progress) => {
    if (progress.stage === 'download') {
      if (!files.downloading || performance.now() - reportedAtMs < PROGRESS_MS) return;
      reportedAtMs = performance.now();
    }
    report(progress);
  };
}

const api: CompilerApi = {
  connect(folderUrl, onProgress) {
    files = new ToolchainFiles(folderUrl);
    options = { onProgress: calmed(onProgress) };
  },
  warmUp: (project) => toolchain.preload(project, options),
  async build(project) {
    files.startBuild();
    const build = await toolchain.build(project, options);
    if (build.unavailable) await files.forgetSuspects();
    return build;
  },
};

expose(api);
