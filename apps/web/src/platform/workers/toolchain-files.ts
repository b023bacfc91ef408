/** Hands the compiler its files, each fetched once. */
import { MANIFEST_FILE } from '@pico-playground/toolchain';
import { CompilerStore } from '../hosting/compiler-store';
import { release } from '../hosting/release';

export class ToolchainFiles {
  private readonly store: CompilerStore;
  private downloads = 0;
  /** The files handed out during this build. Undefined once a failed fetch explains whatever goes wrong. */
  private suspects: string[] | undefined;

  constructor(folderUrl: string) {
    this.store = new CompilerStore(folderUrl);
  }

  get downloading(): boolean {
    return this.downloads > 0;
  }

  async load(fileName: string, onProgress: (receivedBytes: number) => void): Promise<Uint8Array | undefined> {
    // The server's manifest may be that of a later version than this page.
    if (fileName === MANIFEST_FILE) return new TextEncoder().encode(JSON.stringify(release.toolchain));
    this.suspects?.push(fileName);
    return (await this.store.read(fileName)) ?? this.download(fileName, onProgress);
  }

  startBuild(): void {
    this.suspects = [];
  }

  /** A file that arrived damaged must not be kept for ever. */
  forgetSuspects(): Promise<void> {
    return this.store.forget(this.suspects ?? []);
  }

  private async download(file: string, onProgress: (bytes: number) => void): Promise<Uint8Array | undefined> {
    this.downloads++;
    let bytes: Uint8Array | undefined;
    try {
      onProgress(0);
      bytes = await this.store.download(file, onProgress);
      // Where there is a service worker, that does it, once no tab needs them.
      if (bytes && !isSecureContext) await this.store.forgetOtherVersions();
      return bytes;
    } finally {
      if (!bytes) this.suspects = undefined;
      this.downloads--;
    }
  }
}
