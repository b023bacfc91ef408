/** What My projects shows. */
import { fromStored, mainFile, namedLesson, type ProjectKind } from '@pico-playground/project';
import type { LastEdit } from './changes';
import type { Library } from './library';
import { deletedFilesOf, hasExpired, type DeletedFile, type ProjectRecord } from './records';

export interface ProjectEntry {
  id: string;
  title: string;
  editedAt: number;
  lastEdit?: LastEdit;
  fileCount: number;
  /** Undefined if it has no program, or cannot be read. */
  kind?: ProjectKind;
  lesson?: string;
}

/** A project, or with `file`, one file of it. */
export interface BinEntry {
  project: ProjectEntry;
  file?: DeletedFile;
  deletedAt: number;
}

export interface Listing {
  projects: ProjectEntry[];
  bin: BinEntry[];
}

function toEntry({ id, title, editedAt, lastEdit, stored }: ProjectRecord): ProjectEntry {
  try {
    const project = fromStored(stored);
    const [kind, lesson] = [mainFile(project)?.kind, namedLesson(project)];
    return { id, title, editedAt, lastEdit, fileCount: project.size, kind, lesson };
  } catch {
    // It is listed, so that it can be deleted. Opening it says what is wrong.
    return { id, title, editedAt, fileCount: 0 };
  }
}

/** Newest first. It also deletes the projects whose time in the bin is over. */
export async function listLibrary(library: Library): Promise<Listing> {
  const projects: ProjectEntry[] = [];
  const bin: BinEntry[] = [];
  for (const record of await library.records()) {
    const project = toEntry(record);
    if (hasExpired(record)) await library.purge(record.id).catch(() => {});
    else if (record.deletedAt !== undefined) bin.push({ project, deletedAt: record.deletedAt });
    else {
      projects.push(project);
      bin.push(...deletedFilesOf(record).map((file) => ({ project, file, deletedAt: file.deletedAt })));
    }
  }
  return {
    projects: projects.sort((a, b) => b.editedAt - a.editedAt),
    bin: bin.sort((a, b) => b.deletedAt - a.deletedAt),
  };
}
