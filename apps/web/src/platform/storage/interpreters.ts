/** The MicroPython firmware files that the user has dropped in. Both the page and its worker read them. */
import type { InterpreterFile } from '@pico-playground/simulator';
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

interface Schema extends DBSchema {
  files: { key: string; value: InterpreterFile & { addedAt: number } };
}

async function withDatabase<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>('pico-playground-interpreters', 1, {
    upgrade: (created) => created.createObjectStore('files', { keyPath: 'name' }),
  });
  try {
    return await work(database);
  } finally {
    database.close();
  }
}

/** Newest first. A browser that refuses storage has none. */
export async function keptInterpreters(): Promise<InterpreterFile[]> {
  const files = await withDatabase((database) => database.getAll('files')).catch(() => []);
  return files.sort((a, b) => b.addedAt - a.addedAt);
}

export async function keepInterpreter({ name, bytes }: InterpreterFile): Promise<void> {
  await withDatabase((database) => database.put('files', { name, bytes, addedAt: Date.now() }));
}

export async function forgetInterpreter(name: string): Promise<void> {
  await withDatabase((database) => database.delete('files', name));
}
