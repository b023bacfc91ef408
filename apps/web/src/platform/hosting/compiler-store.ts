/** The C compiler's files, kept in IndexedDB by their addresses: the Cache API is only there in a secure context. */
import { openDB, type IDBPDatabase } from 'idb';
import { fetchBytes } from '../workers/fetch-bytes';
import { release } from './release';

type Database = IDBPDatabase<{ files: { key: string; value: Uint8Array } }>;

/** Storage may be blocked or full. Then the files are only fetched more often. */
async function withStorage<T>(act: (database: Database) => Promise<T>): Promise<T | undefined> {
  let database: Database | undefined;
  try {
    database = await openDB('pico-playground-compiler', 1, {
      upgrade: (created) => created.createObjectStore('files'),
    });
    return await act(database);
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}

export const compilerParts = Object.entries(release.toolchain?.parts ?? {}).map(([name, part]) => ({
  name,
  ...part,
}));

export type CompilerPart = (typeof compilerParts)[number];

/** Another copy of the site on this origin has another folder, and keeps its own files. */
export class CompilerStore {
  constructor(private readonly folderUrl: string) {}

  /** The names of the files that are kept, of any version. */
  async list(): Promise<string[]> {
    const urls = (await withStorage((database) => database.getAllKeys('files'))) ?? [];
    return urls
      .filter((url) => url.startsWith(this.folderUrl))
      .map((url) => url.slice(this.folderUrl.length));
  }

  read(file: string): Promise<Uint8Array | undefined> {
    return withStorage((database) => database.get('files', this.folderUrl + file));
  }

  /** Undefined if the server has no such file. One of the wrong size, such as a school's log-in page, is not kept. */
  async download(file: string, onProgress?: (bytes: number) => void): Promise<Uint8Array | undefined> {
    // The browser's own cache would be a second copy, and one that we could not throw away.
    const bytes = await fetchBytes(this.folderUrl + file, 'no-store', onProgress);
    const part = compilerParts.find((each) => each.file === file);
    if (bytes && (bytes.length === part?.bytes || bytes.length === part?.unpackedBytes)) {
      await withStorage((database) => database.put('files', bytes, this.folderUrl + file));
    }
    return bytes;
  }

  async forget(files: string[]): Promise<void> {
    for (const file of files)
      await withStorage((database) => database.delete('files', this.folderUrl + file));
  }

  async forgetOtherVersions(): Promise<void> {
    await this.forget(
      (await this.list()).filter((file) => !compilerParts.some((part) => part.file === file)),
    );
  }

  /** Gets this version of each part that is kept for another, so that an update leaves C working offline. */
  async renew(): Promise<void> {
    const kept = await this.list();
    for (const { name, file } of compilerParts) {
      if (!kept.includes(file) && kept.some((old) => old.startsWith(`${name}-`))) await this.download(file);
    }
  }
}
