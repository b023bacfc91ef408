/** Edits that were unsaved when their tab closed. A closing page cannot wait for IndexedDB, but `localStorage` is synchronous. */
import type { Preferences } from './preferences';
import type { ProjectRecord } from './records';

/** Each tab adds its own id, as tabs can close at the same moment. The first release used the bare key. */
const KEY = 'rescue';

export class Backup {
  private readonly key: string;

  constructor(
    private readonly storage: Preferences,
    tab: string,
  ) {
    this.key = `${KEY}:${tab}`;
  }

  /** Replaces this tab's backup. False if there is no room, or storage is blocked. */
  replace(records: ProjectRecord[]): boolean {
    return this.write(this.key, records) || records.length === 0;
  }

  exists(): boolean {
    return this.storage.getItem(this.key) !== null;
  }

  /** What other tabs have left, each with the way to forget it once it is safe. */
  others(): { record: ProjectRecord; forget(): void }[] {
    const keys = this.storage.keys().filter((key) => key.startsWith(KEY) && key !== this.key);
    return keys.flatMap((key) =>
      this.read(key).map((record) => ({ record, forget: () => this.forget(key, record) })),
    );
  }

  private forget(key: string, { id, writer, editedAt }: ProjectRecord): void {
    // They are read again, as that tab may have left a later edit meanwhile.
    const rest = this.read(key).filter(
      (other) => other.id !== id || other.writer !== writer || other.editedAt !== editedAt,
    );
    this.write(key, rest);
  }

  private read(key: string): ProjectRecord[] {
    try {
      const records: unknown = JSON.parse(this.storage.getItem(key) ?? '[]');
      return Array.isArray(records) ? records.filter((record) => typeof record?.id === 'string') : [];
    } catch {
      return [];
    }
  }

  private write(key: string, records: ProjectRecord[]): boolean {
    return this.storage.setItem(key, records.length > 0 ? JSON.stringify(records) : null);
  }
}
