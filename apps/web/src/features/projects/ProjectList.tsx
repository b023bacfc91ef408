import { counted, type ProjectKind } from '@pico-playground/project';
import { History, Pencil, Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { deleteProject, restoreProject } from '../../platform/storage/bin';
import type { Listing, ProjectEntry } from '../../platform/storage/listing';
import { Button, IconButton } from '../../ui';
import { startVisit } from '../../state/workspace/address';
import { library } from '../../state/workspace/library';
import { openLanding, openMine } from '../../state/workspace/navigation';
import { lessonOpening } from '../../state/workspace/progress';
import { showRefusal } from '../../state/workspace/saving';
import { ownId, useWorkspace } from '../../state/workspace/workspace';
import { renameProject } from './project-actions';
import { RenameProjectDialog } from './RenameProjectDialog';
import { formatMoment, Summary } from './Summary';
import { VersionsDialog } from './VersionsDialog';

const KINDS: Record<ProjectKind, string> = {
  c: 'C',
  python: 'Python',
  pio: 'PIO',
  firmware: 'Firmware',
  empty: '',
};

function factsOf({ id, kind = 'empty', lesson, fileCount, editedAt }: ProjectEntry): string[] {
  const work = lessonOpening(id) === lesson ? 'Your work on' : 'A copy of';
  const course = lesson === undefined ? '' : `${work} lesson ${parseInt(lesson) || lesson}`;
  return [course, KINDS[kind], counted(fileCount, 'file'), formatMoment(editedAt)];
}

export function ProjectList({ listing, onOpen }: { listing: Listing; onOpen(): void }): ReactElement {
  const openId = useWorkspace(ownId);
  const [dialog, setDialog] = useState<{ name: 'rename' | 'versions'; entry: ProjectEntry }>();
  // A project that is deleted here keeps its row, so that nothing else moves under the pointer.
  const [deleted, setDeleted] = useState<ReadonlyMap<string, { wasOpen: boolean }>>(new Map());
  const binned = listing.bin.flatMap(({ project, file }) =>
    !file && deleted.has(project.id) ? project : [],
  );
  const rows = [...listing.projects, ...binned].sort((a, b) => b.editedAt - a.editedAt);

  const open = (id: string): void => {
    onOpen();
    if (id !== openId) void openMine(id);
  };

  const remove = (id: string): void => {
    setDeleted(new Map(deleted).set(id, { wasOpen: id === openId }));
    if (id === openId) openLanding(startVisit('replace'));
    deleteProject(library, id).catch(showRefusal);
  };

  const restore = async (id: string): Promise<void> => {
    await restoreProject(library, id);
    if (deleted.get(id)?.wasOpen) await openMine(id, startVisit('replace'));
  };

  if (rows.length === 0) {
    return (
      <p className="placeholder">Nothing yet. Edit an example or start a new project, and it appears here.</p>
    );
  }
  return (
    <>
      <ul className="project-list">
        {rows.map((entry) => {
          const { id, title } = entry;
          const isDeleted = binned.includes(entry);
          return (
            <li key={id} aria-current={id === openId}>
              <button type="button" className="project-summary" disabled={isDeleted} onClick={() => open(id)}>
                <Summary
                  title={title}
                  facts={isDeleted ? ['In the bin'] : factsOf(entry)}
                  lastEdit={entry.lastEdit}
                />
              </button>
              {!isDeleted && (
                <>
                  <IconButton
                    icon={History}
                    label={`Earlier versions of ${title}`}
                    onClick={() => setDialog({ name: 'versions', entry })}
                  />
                  <IconButton
                    icon={Pencil}
                    label={`Rename ${title}`}
                    onClick={() => setDialog({ name: 'rename', entry })}
                  />
                </>
              )}
              <Button
                destructive
                variant={isDeleted ? 'plain' : 'quiet'}
                className={isDeleted ? '' : 'button-icon'}
                icon={isDeleted ? Undo2 : Trash2}
                aria-label={`${isDeleted ? 'Undo deleting' : 'Delete'} ${title}`}
                onClick={() => (isDeleted ? void restore(id).catch(showRefusal) : remove(id))}
              >
                {isDeleted && 'Undo'}
              </Button>
            </li>
          );
        })}
      </ul>
      {dialog?.name === 'rename' && (
        <RenameProjectDialog
          title={dialog.entry.title}
          onRename={(title) => void renameProject(title, dialog.entry.id)}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog?.name === 'versions' && (
        <VersionsDialog id={dialog.entry.id} onClose={() => setDialog(undefined)} />
      )}
    </>
  );
}
