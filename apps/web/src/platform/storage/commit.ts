/** Writes one tab's edit of a project without losing another tab's. */
import { fromStored, projectTitle, toStored, type Project } from '@pico-playground/project';
import { mergeProjects, sameProject } from './changes';
import type { ProjectDatabase } from './database';
import { deletedFilesOf, newId, type ProjectRecord } from './records';

export interface Commit {
  /** What is stored now. It has another id than the edit had if the edit had to be kept as a copy. */
  record: ProjectRecord;
  /** What that replaced. */
  previous?: ProjectRecord;
  /** The copy stands beside another tab's version. */
  conflicted: boolean;
}

/** Undefined if the two cannot be merged. Without the files that the edit started from, only equal projects can. */
function merged(existing: ProjectRecord, edit: ProjectRecord, base?: Project): ProjectRecord | undefined {
  let project: Project | undefined;
  try {
    const [mine, theirs] = [fromStored(edit.stored), fromStored(existing.stored)];
    project = base ? mergeProjects(base, mine, theirs) : sameProject(mine, theirs) ? mine : undefined;
  } catch {
    // One is damaged, or from a newer release.
  }
  return (
    project && {
      ...edit,
      title: projectTitle(project),
      stored: toStored(project),
      editedAt: Math.max(existing.editedAt, edit.editedAt) + 1,
      // No tab has seen this revision, so none may take it for its own and write over it.
      writer: newId(),
    }
  );
}

/** What to store in place of `existing`. Undefined if the edit cannot go there. */
function reconcile(
  existing: ProjectRecord | undefined,
  edit: ProjectRecord,
  base?: Project,
): ProjectRecord | undefined {
  // A project that was deleted for good does not get its id back, as its revisions would be counted twice.
  if (!existing) return edit.basedOn === undefined ? edit : undefined;
  const isOwn = existing.writer === edit.writer;
  if (isOwn && existing.editedAt >= edit.editedAt) return existing;
  const next = isOwn || existing.editedAt === edit.basedOn ? edit : merged(existing, edit, base);
  return next && { ...next, deletedFiles: deletedFilesOf(existing, edit) };
}

/** It is safe to repeat, from any tab. */
export async function commit(
  database: ProjectDatabase,
  edit: ProjectRecord,
  base?: Project,
): Promise<Commit> {
  let record: ProjectRecord | undefined;
  const { before } = await database.update(edit.id, (existing) => {
    record = reconcile(existing, edit, base);
    return record ?? existing;
  });
  if (record) return { record, previous: before, conflicted: false };
  // The copy's id follows from the edit, so a repeat finds the same copy.
  const id = `${edit.id}.${edit.writer}.${edit.basedOn ?? 0}`;
  const copy = await commit(database, { ...edit, id, basedOn: undefined });
  return { ...copy, conflicted: before !== undefined };
}
