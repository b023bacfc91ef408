/** Earlier versions of the visitor's projects, in bounded space. docs/guide/saving.md states the limits. */
import { fromStored, type Project, type StoredProject } from '@pico-playground/project';
import type { DBSchema } from 'idb';
import type { LastEdit } from './changes';
import { connection } from './connection';
import type { ProjectRecord } from './records';

const VERSION_INTERVAL_MS = 5 * 60_000;
export const MAX_VERSIONS = 30;
/** In characters, over all projects. */
export const MAX_TOTAL_SIZE = 50_000_000;
/** The newest few are not thinned out. */
const RECENT_VERSIONS = 10;

export interface Version {
  key: string;
  projectId: string;
  editedAt: number;
  keptAt: number;
  size: number;
  lastEdit?: LastEdit;
}

/** The files lie apart, so that a list does not read them. */
interface Schema extends DBSchema {
  versions: { key: string; value: Version; indexes: { project: string } };
  files: { key: string; value: StoredProject };
}

const oldestFirst = (a: Version, b: Version): number => a.editedAt - b.editedAt;
const totalSize = (versions: Version[]): number => versions.reduce((sum, { size }) => sum + size, 0);

/** The one that leaves the smallest gap for its age, so that versions lie further apart the older they are. */
function leastMissed(versions: Version[]): number {
  const newest = versions.at(-1)!.editedAt;
  const gaps = versions
    .slice(1, -RECENT_VERSIONS)
    .map(({ editedAt }, i) => (versions[i + 2].editedAt - versions[i].editedAt) / (newest - editedAt));
  return 1 + gaps.indexOf(Math.min(...gaps));
}

/** Those that must go for the rest to be within the limits. */
export function surplusVersions(all: Version[]): Version[] {
  const projects = new Map<string, Version[]>(all.map(({ projectId }) => [projectId, []]));
  for (const version of all.toSorted(oldestFirst)) projects.get(version.projectId)!.push(version);
  const lists = [...projects.values()];
  const surplus: Version[] = [];
  for (const list of lists) {
    while (list.length > MAX_VERSIONS) surplus.push(...list.splice(leastMissed(list), 1));
  }
  // A large project makes room at its own cost, not at that of the small ones.
  while (totalSize(lists.flat()) > MAX_TOTAL_SIZE) {
    surplus.push(lists.sort((a, b) => totalSize(b) - totalSize(a))[0].shift()!);
  }
  return surplus;
}

export class Versions {
  private readonly database = connection<Schema>('pico-playground-versions', (created) => {
    created.createObjectStore('versions', { keyPath: 'key' }).createIndex('project', 'projectId');
    created.createObjectStore('files');
  });

  /** Newest first. */
  async list(projectId: string): Promise<Version[]> {
    const versions = await (await this.database()).getAllFromIndex('versions', 'project', projectId);
    return versions.sort(oldestFirst).reverse();
  }

  /** Throws `InputError` if it is damaged. */
  async read(key: string): Promise<Project | undefined> {
    const stored = await (await this.database()).get('files', key);
    return stored && fromStored(stored);
  }

  async isDue(projectId: string): Promise<boolean> {
    const versions = await this.list(projectId);
    return versions.every(({ keptAt }) => Math.abs(Date.now() - keptAt) >= VERSION_INTERVAL_MS);
  }

  keep({ id, editedAt, lastEdit, stored }: ProjectRecord): Promise<void> {
    const size = stored.files.reduce(
      (sum, file) => sum + ('text' in file ? file.text : file.base64).length,
      0,
    );
    const version = { key: `${id} ${editedAt}`, projectId: id, editedAt, keptAt: Date.now(), size, lastEdit };
    return size > MAX_TOTAL_SIZE ? Promise.resolve() : this.change(surplusVersions, { version, stored });
  }

  forget(projectId: string): Promise<void> {
    return this.change((all) => all.filter((version) => version.projectId === projectId));
  }

  private async change(
    pickRemoved: (all: Version[]) => Version[],
    added?: { version: Version; stored: StoredProject },
  ): Promise<void> {
    const transaction = (await this.database()).transaction(['versions', 'files'], 'readwrite');
    const [versions, files] = [transaction.objectStore('versions'), transaction.objectStore('files')];
    const write = async (): Promise<void> => {
      if (added) {
        await files.put(added.stored, added.version.key);
        await versions.put(added.version);
      }
      const removed = pickRemoved(await versions.getAll());
      await Promise.all(removed.flatMap(({ key }) => [versions.delete(key), files.delete(key)]));
    };
    await Promise.all([write(), transaction.done]);
  }
}
