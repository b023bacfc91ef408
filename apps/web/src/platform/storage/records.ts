/** A project as the browser's storage holds it. docs/reference/project-format.md describes these fields. */
import type { StoredProject } from '@pico-playground/project';
import type { LastEdit } from './changes';

export const BIN_DAYS = 30;
export const DAY_MS = 24 * 60 * 60 * 1000;

export interface DeletedFile {
  key: string;
  deletedAt: number;
  /** A project of that one file. */
  stored: StoredProject;
}

/** Times are milliseconds since 1970. */
export interface ProjectRecord {
  id: string;
  title: string;
  /** It grows with every write, whatever the clock does, so it also names the revision. */
  editedAt: number;
  /** The tab that wrote it, and the `editedAt` of the revision that this tab started from. */
  writer: string;
  basedOn?: number;
  stored: StoredProject;
  lastEdit?: LastEdit;
  /** Set while the project is in the bin. */
  deletedAt?: number;
  deletedFiles?: DeletedFile[];
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).reduce((id, word) => id + word.toString(36), '');
}

export function hasExpired({ deletedAt }: { deletedAt?: number }): boolean {
  return deletedAt !== undefined && Date.now() - deletedAt > BIN_DAYS * DAY_MS;
}

/** Each file once, and none whose time in the bin is over. */
export function deletedFilesOf(
  ...holders: (Pick<ProjectRecord, 'deletedFiles'> | undefined)[]
): DeletedFile[] {
  const files = holders.flatMap((holder) => holder?.deletedFiles ?? []);
  return [...new Map(files.map((file) => [file.key, file])).values()].filter((file) => !hasExpired(file));
}
