/**
 * The visitor's projects in IndexedDB. A tab that an update has left on an older release goes on saving here, and an
 * upgrade would lock it out. So records only gain fields, and earlier versions have a database of their own.
 */
import type { DBSchema } from 'idb';
import { connection } from './connection';
import type { ProjectRecord } from './records';

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
}

/** What a record is to become: itself for no change, or `undefined` for no record. */
type Change = (existing: ProjectRecord | undefined) => ProjectRecord | undefined;

export interface ProjectDatabase {
  read(id: string): Promise<ProjectRecord | undefined>;
  readAll(): Promise<ProjectRecord[]>;
  /** Reads and writes in one transaction, so no other tab comes in between. */
  update(id: string, change: Change): Promise<{ before?: ProjectRecord; after?: ProjectRecord }>;
}

export function projectDatabase(): ProjectDatabase {
  const database = connection<Schema>('pico-playground', (created) =>
    created.createObjectStore('projects', { keyPath: 'id' }),
  );
  return {
    read: async (id) => (await database()).get('projects', id),
    readAll: async () => (await database()).getAll('projects'),
    async update(id, change) {
      // By default a transaction ends before its data is on the disk.
      const { store, done } = (await database()).transaction('projects', 'readwrite', {
        durability: 'strict',
      });
      const write = async (): ReturnType<ProjectDatabase['update']> => {
        const before = await store.get(id);
        const after = change(before);
        if (after !== before) await (after ? store.put(after) : store.delete(id));
        return { before, after };
      };
      return (await Promise.all([write(), done]))[0];
    },
  };
}

/** For a page that keeps nothing in the browser. */
export function memoryDatabase(): ProjectDatabase {
  const records = new Map<string, ProjectRecord>();
  return {
    read: async (id) => records.get(id),
    readAll: async () => [...records.values()],
    async update(id, change) {
      const before = records.get(id);
      const after = change(before);
      if (after) records.set(id, after);
      else records.delete(id);
      return { before, after };
    },
  };
}
