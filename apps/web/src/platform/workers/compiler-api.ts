import type { Project } from '@pico-playground/project';
import type { Build, BuildProgress } from '@pico-playground/toolchain';

/** All that the page can ask of the compiler's worker. A build blocks it, so the only way to cancel is to end it. */
export interface CompilerApi {
  /** Comes first. `folderUrl` is the site's `toolchain/` folder. */
  connect(folderUrl: string, onProgress: (progress: BuildProgress) => void): void;
  /** Gets ready for quick builds of a project like this one. */
  warmUp(project: Project): Promise<void>;
  build(project: Project): Promise<Build>;
}
