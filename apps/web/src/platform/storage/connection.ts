import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** Opens an IndexedDB database when it is first wanted, and again after a failure. */
export function connection<Schema extends DBSchema>(
  name: string,
  create: (database: IDBPDatabase<Schema>) => void,
): () => Promise<IDBPDatabase<Schema>> {
  let opened: Promise<IDBPDatabase<Schema>> | undefined;
  return async () => {
    opened ??= openDB<Schema>(name, 1, {
      upgrade: create,
      // A newer release in another tab cannot upgrade the database while this one holds it open.
      blocking(_from, _to, event) {
        (event.target as IDBDatabase).close();
        opened = undefined;
      },
      terminated: () => (opened = undefined),
    });
    try {
      return await opened;
    } catch (error) {
      opened = undefined;
      throw error;
    }
  };
}
