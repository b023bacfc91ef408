/** The visitor's own projects as one tab sees them: the database, overlaid with edits that have not reached it yet. */
import { fromStored, projectTitle, toStored, type Project } from '@pico-playground/project';
import type { Preferences } from './preferences';
import { describeEdit, mergeProjects, replacedLength, sameProject } from './changes';
import { commit, type Commit } from './commit';
import type { ProjectDatabase } from './database';
import { deletedFilesOf, newId, type DeletedFile, type ProjectRecord } from './records';
import { Backup } from './backup';
import type { Version, Versions } from './versions';

const SAVE_DELAY_MS = 400;
const RETRY_DELAY_MS = 10_000;
/** An edit that replaces more characters than this gets a version before it, however recent the last one is. */
const LARGE_EDIT = 200;

export type SaveState = 'saved' | 'saving' | 'failed' | 'deleted';

export type LibraryEvent =
  /** This tab's files of a project are others now. */
  | { type: 'edited'; id: string; project: Project }
  /** An edit by this tab, or by a closed one, could not go under its project's id, and was kept as a copy. */
  | { type: 'copied' | 'recovered'; from: string; to: string; conflicted: boolean }
  /** This tab has changed the database, so other tabs should `refresh`. */
  | { type: 'written' }
  /** A save state or the list of projects may have changed. */
  | { type: 'state' };

export interface LibraryStorage {
  database: ProjectDatabase;
  versions?: Versions;
  localStorage: Preferences;
}

type Draft = Pick<ProjectRecord, 'editedAt' | 'lastEdit' | 'deletedAt' | 'deletedFiles'>;

interface WorkingCopy {
  project: Project;
  /** The stored revision that it stems from. The files are unknown for an edit that a closed tab left. */
  base?: { editedAt: number; project?: Project };
  /** There while it has edits that are not stored. Where storage is blocked, that is for as long as the tab lives. */
  draft?: Draft;
  state: SaveState;
}

export class Library {
  private readonly tab = newId();
  private readonly backup: Backup;
  private readonly copies = new Map<string, WorkingCopy>();
  private readonly listeners = new Set<(event: LibraryEvent) => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly storage: LibraryStorage) {
    this.backup = new Backup(storage.localStorage, this.tab);
  }

  subscribe(listener: (event: LibraryEvent) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Of a project that this tab has read or edited. */
  stateOf(id: string): SaveState | undefined {
    return this.copies.get(id)?.state;
  }

  hasFailed(): boolean {
    return [...this.copies.values()].some(({ state }) => state === 'failed');
  }

  /** Lets go of the saved projects but this one. */
  keepOnly(id: string | undefined): void {
    for (const [other, { draft }] of this.copies) if (other !== id && !draft) this.copies.delete(other);
  }

  /** A project in the bin is read too. Throws `InputError` if it is damaged. */
  read(id: string): Promise<Project | undefined> {
    return this.inTurn(async () => (await this.load(id))?.project);
  }

  /**
   * Takes an edit of a project that has been read, or a new project. It is saved soon, and so leaves the bin.
   * `before` is what a new project was made from.
   */
  edit(id: string, project: Project, before?: Project): void {
    const copy = this.copies.get(id) ?? { project: before ?? project, state: 'saving' };
    const lastEdit = describeEdit(copy.project, project) ?? copy.draft?.lastEdit;
    copy.project = project;
    this.copies.set(id, copy);
    this.amend(copy, { lastEdit, deletedAt: undefined });
    this.emit({ type: 'edited', id, project });
  }

  /** Edits a project, whether it is open or not, and saves it. False if there is none. */
  update(id: string, change: (project: Project) => Project): Promise<boolean> {
    return this.inTurn(async () => {
      const copy = await this.load(id);
      if (copy) this.edit(id, change(copy.project));
      await this.writeDrafts();
      return copy !== undefined;
    });
  }

  /** Goes back to an earlier version, once the present one is kept as a version too. */
  restoreVersion(id: string, key: string): Promise<void> {
    return this.inTurn(async () => {
      const { database, versions } = this.storage;
      await this.writeDrafts();
      const [earlier, copy] = [await versions?.read(key), await this.load(id)];
      const present = await database.read(id);
      if (!versions || !earlier || !copy || !present) throw new Error('That version is no longer kept.');
      if (sameProject(earlier, copy.project)) return;
      await versions.keep(present);
      if (copy.draft) throw new Error('The project has changes that are not saved, and they would be lost.');
      this.edit(id, earlier);
      await this.writeDrafts();
    });
  }

  /** Adds to the bin a file that the last edit removed. The two are stored in one write. */
  binFile(id: string, file: DeletedFile): void {
    const copy = this.copies.get(id)!;
    this.amend(copy, { deletedFiles: [...(copy.draft?.deletedFiles ?? []), file] });
  }

  /** Changes what a record says about its project's place in the bin, and about its deleted files. */
  changeBin(id: string, change: (record: Draft) => Pick<Draft, 'deletedAt' | 'deletedFiles'>): Promise<void> {
    return this.inTurn(async () => {
      await this.writeDrafts();
      const copy = this.copies.get(id);
      if (copy?.draft) this.amend(copy, change(copy.draft));
      const isOnlyHere = copy?.draft && !copy.base;
      if (!isOnlyHere) await this.rewrite(id, (record) => record && { ...record, ...change(record) });
    });
  }

  /** Deletes a project for good, with its versions, if it is still in the bin. */
  purge(id: string): Promise<void> {
    return this.inTurn(async () => {
      const copy = this.copies.get(id);
      // Where storage is full, only this tab's draft may say that it is in the bin.
      const binned = copy?.draft?.deletedAt === undefined ? undefined : { ...copy };
      if (binned) {
        Object.assign(copy!, { base: undefined, draft: undefined, state: 'deleted' });
        this.updateBackup();
        this.emit({ type: 'state' });
        if (!binned.base) return;
      }
      const kept = await this.rewrite(id, (record) =>
        record?.deletedAt === undefined && record?.editedAt !== binned?.base?.editedAt ? record : undefined,
      );
      if (!kept) await this.storage.versions?.forget(id).catch(() => {});
      // Work that found no room may fit now.
      await this.writeDrafts();
    });
  }

  /** Every project, those in the bin too, as it will be once this tab's edits are stored. */
  records(): Promise<ProjectRecord[]> {
    return this.inTurn(async () => {
      const stored = await this.storage.database.readAll().catch(() => []);
      const records = new Map(stored.map((record) => [record.id, record]));
      for (const draft of this.draftRecords()) {
        records.set(draft.id, { ...draft, deletedFiles: deletedFilesOf(records.get(draft.id), draft) });
      }
      return [...records.values()];
    });
  }

  /** Newest first. */
  versionsOf(id: string): Promise<Version[]> {
    return this.inTurn(async () => (await this.storage.versions?.list(id).catch(() => [])) ?? []);
  }

  /** Writes every edit now. What cannot be written is tried again later. */
  save(): Promise<void> {
    return this.inTurn(() => this.writeDrafts());
  }

  /** Catches up with other tabs: with what they have stored, and what they left unsaved when they closed. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      await this.recover();
      for (const id of [...this.copies.keys()]) await this.load(id).catch(() => {});
      this.emit({ type: 'state' });
    });
  }

  /** For a page that is closing. False if work would be lost. */
  backUpDrafts(): boolean {
    return this.backup.replace(this.draftRecords());
  }

  /** A tab does one thing at a time with its storage. Edits can still come in between. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private emit(event: LibraryEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  private amend(copy: WorkingCopy, change: Partial<Draft>): void {
    // A computer's clock can be put back.
    const editedAt = Math.max(Date.now(), ((copy.draft ?? copy.base)?.editedAt ?? 0) + 1);
    copy.draft = { ...copy.draft, ...change, editedAt };
    if (copy.state !== 'failed') copy.state = 'saving';
    this.timer ??= setTimeout(() => void this.save(), SAVE_DELAY_MS);
    this.emit({ type: 'state' });
  }

  private toRecord(id: string, { project, base }: WorkingCopy, draft: Draft): ProjectRecord {
    const [title, stored] = [projectTitle(project), toStored(project)];
    return { ...draft, id, title, stored, writer: this.tab, basedOn: base?.editedAt };
  }

  private draftRecords(): ProjectRecord[] {
    return [...this.copies].flatMap(([id, copy]) => (copy.draft ? this.toRecord(id, copy, copy.draft) : []));
  }

  /** A page that was about to close may have stayed. */
  private updateBackup(): void {
    if (this.backup.exists()) this.backUpDrafts();
  }

  private async load(id: string): Promise<WorkingCopy | undefined> {
    let record: ProjectRecord | undefined;
    try {
      record = await this.storage.database.read(id);
    } catch {
      return this.copies.get(id);
    }
    if (record && !this.copies.has(id)) {
      const project = fromStored(record.stored);
      this.copies.set(id, { project, base: { editedAt: record.editedAt, project }, state: 'saved' });
    }
    this.follow(id, record);
    return this.copies.get(id);
  }

  /** Brings a copy up to what is stored. One with a draft meets that when it is saved. */
  private follow(id: string, record: ProjectRecord | undefined): void {
    const copy = this.copies.get(id);
    if (!copy || copy.draft) return;
    if (record && record.editedAt !== copy.base?.editedAt) {
      // Files that are the same stay the same objects, so that a run does not look out of date.
      const project = mergeProjects(copy.project, copy.project, fromStored(record.stored))!;
      Object.assign(copy, { project, base: { editedAt: record.editedAt, project } });
      this.emit({ type: 'edited', id, project });
    }
    copy.state = record && record.deletedAt === undefined ? 'saved' : 'deleted';
    this.emit({ type: 'state' });
  }

  private async rewrite(
    id: string,
    change: Parameters<ProjectDatabase['update']>[1],
  ): Promise<ProjectRecord | undefined> {
    const { after } = await this.storage.database.update(id, change);
    this.emit({ type: 'written' });
    this.follow(id, after);
    this.emit({ type: 'state' });
    return after;
  }

  private async writeDrafts(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const [id, copy] of [...this.copies]) {
      // After a failure there may still be room for a smaller one.
      if (copy.draft) await this.write(id, copy, copy.draft).catch(() => (copy.state = 'failed'));
    }
    this.retryIfFailed();
    this.updateBackup();
    this.emit({ type: 'state' });
  }

  private retryIfFailed(): void {
    clearTimeout(this.retry);
    if (this.hasFailed()) this.retry = setTimeout(() => void this.save(), RETRY_DELAY_MS);
  }

  private async write(id: string, copy: WorkingCopy, draft: Draft): Promise<void> {
    const { project } = copy;
    const result = await commit(this.storage.database, this.toRecord(id, copy, draft), copy.base?.project);
    copy.base = { editedAt: draft.editedAt, project };
    copy.state = 'saving';
    if (copy.draft === draft) copy.draft = undefined;
    if (result.record.id !== id) {
      this.copies.delete(id);
      this.copies.set(result.record.id, copy);
    }
    this.announce('copied', id, result);
    this.follow(result.record.id, result.record);
    await this.keepVersion(result);
  }

  private announce(type: 'copied' | 'recovered', id: string, { record, conflicted }: Commit): void {
    this.emit({ type: 'written' });
    if (record.id !== id) this.emit({ type, from: id, to: record.id, conflicted });
  }

  private async keepVersion({ previous, record }: Commit): Promise<void> {
    const { versions } = this.storage;
    if (!versions || !previous || previous === record) return;
    try {
      const isLarge = (): boolean =>
        replacedLength(fromStored(previous.stored), fromStored(record.stored)) > LARGE_EDIT;
      if ((await versions.isDue(previous.id)) || isLarge()) await versions.keep(previous);
    } catch {
      // The work itself is saved, and has the first claim on the space.
    }
  }

  private async recover(): Promise<void> {
    for (const { record, forget } of this.backup.others()) {
      try {
        const result = await commit(this.storage.database, record);
        forget();
        this.announce('recovered', record.id, result);
        await this.keepVersion(result);
      } catch {
        this.adopt(record, forget);
      }
    }
  }

  /** What a closed tab left and the database will not take becomes this tab's draft, so that it can be opened. */
  private adopt(record: ProjectRecord, forget: () => void): void {
    if (this.copies.has(record.id)) return;
    const { editedAt, basedOn, lastEdit, deletedAt, deletedFiles } = record;
    try {
      this.copies.set(record.id, {
        project: fromStored(record.stored),
        base: basedOn === undefined ? undefined : { editedAt: basedOn },
        draft: { editedAt, lastEdit, deletedAt, deletedFiles },
        state: 'failed',
      });
    } catch {
      // It is from a newer release, which will recover it.
      return;
    }
    forget();
    this.backUpDrafts();
    this.retryIfFailed();
  }
}
