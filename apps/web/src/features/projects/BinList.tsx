import { counted } from '@pico-playground/project';
import { Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { showInfo } from '../../ui/messages';
import { purgeFile, restoreFile, restoreProject } from '../../platform/storage/bin';
import type { BinEntry } from '../../platform/storage/listing';
import { BIN_DAYS, DAY_MS } from '../../platform/storage/records';
import { Button, ConfirmDialog, IconButton } from '../../ui';
import { library } from '../../state/workspace/library';
import { showRefusal } from '../../state/workspace/saving';
import { formatMoment, Summary } from './Summary';

const nameOf = ({ project, file }: BinEntry): string => file?.stored.files[0].path ?? project.title;

function factsOf({ project, file, deletedAt }: BinEntry): string[] {
  const daysLeft = Math.ceil(BIN_DAYS - (Date.now() - deletedAt) / DAY_MS);
  return [
    file ? `A file of ${project.title}` : `A project of ${counted(project.fileCount, 'file')}`,
    formatMoment(deletedAt),
    `${counted(daysLeft, 'day')} left`,
  ];
}

async function restore(entry: BinEntry): Promise<void> {
  const { project, file } = entry;
  if (!file) return restoreProject(library, project.id);
  const path = await restoreFile(library, project.id, file);
  if (path !== undefined && path !== nameOf(entry)) {
    showInfo(`${project.title} has another ${nameOf(entry)} now, so this one is back as ${path}.`);
  }
}

async function purge(entries: BinEntry[]): Promise<void> {
  for (const { project, file } of entries) {
    await (file ? purgeFile(library, project.id, file) : library.purge(project.id));
  }
}

export function BinList({ entries }: { entries: BinEntry[] }): ReactElement {
  const [toPurge, setToPurge] = useState<BinEntry[]>();
  if (entries.length === 0) {
    return (
      <p className="placeholder">
        The bin is empty. Deleted projects and files stay in it for {BIN_DAYS} days.
      </p>
    );
  }
  return (
    <>
      <ul className="project-list">
        {entries.map((entry) => (
          <li key={`${entry.project.id} ${entry.file?.key}`}>
            <div className="project-summary">
              <Summary
                title={nameOf(entry)}
                facts={factsOf(entry)}
                lastEdit={entry.file ? undefined : entry.project.lastEdit}
              />
            </div>
            <Button
              destructive
              icon={Undo2}
              aria-label={`Restore ${nameOf(entry)}`}
              onClick={() => void restore(entry).catch(showRefusal)}
            >
              Restore
            </Button>
            <IconButton
              destructive
              icon={Trash2}
              label={`Delete ${nameOf(entry)} for good`}
              onClick={() => setToPurge([entry])}
            />
          </li>
        ))}
      </ul>
      <div className="dialog-row dialog-buttons dialog-more">
        <Button destructive onClick={() => setToPurge(entries)}>
          Empty the bin
        </Button>
      </div>
      {toPurge && (
        <ConfirmDialog
          title={`Delete ${toPurge.length === 1 ? nameOf(toPurge[0]) : counted(toPurge.length, 'item')} for good?`}
          description="This cannot be undone."
          confirmLabel="Delete for good"
          onConfirm={() => void purge(toPurge).catch(showRefusal)}
          onClose={() => setToPurge(undefined)}
        />
      )}
    </>
  );
}
