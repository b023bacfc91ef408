import { Undo2 } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { describeError, showError, showInfo } from '../../ui/messages';
import type { Version } from '../../platform/storage/versions';
import { Button, Dialog } from '../../ui';
import { library } from '../../state/workspace/library';
import { formatMoment, Summary } from './Summary';
import { useLibrary } from './use-library';

async function restore({ projectId, key, editedAt }: Version): Promise<void> {
  try {
    await library.restoreVersion(projectId, key);
    showInfo(
      `The project is as it was at ${formatMoment(editedAt)}. What it held just now is an earlier version too.`,
    );
  } catch (error) {
    showError(`Nothing was restored. ${describeError(error)}`);
  }
}

/** Without an `id`, the project is not one of the visitor's yet. */
export function VersionsDialog({ id, onClose }: { id?: string; onClose(): void }): ReactElement {
  const versions = useLibrary(
    useCallback(async () => (id === undefined ? [] : library.versionsOf(id)), [id]),
  );
  return (
    <Dialog
      title="Earlier versions"
      description="One is kept every five minutes while you work, and before a large change. Restoring one loses nothing."
      onClose={onClose}
    >
      {versions?.length === 0 && <p className="placeholder">This project has none yet.</p>}
      <ul className="project-list">
        {versions?.map((version) => (
          <li key={version.key}>
            <div className="project-summary">
              <Summary title={formatMoment(version.editedAt)} lastEdit={version.lastEdit} />
            </div>
            <Button
              destructive
              icon={Undo2}
              aria-label={`Restore the version of ${formatMoment(version.editedAt)}`}
              onClick={() => {
                onClose();
                void restore(version);
              }}
            >
              Restore
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
