import { projectTitle } from '@pico-playground/project';
import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../../ui';
import { useSaving } from '../../state/workspace/saving';
import { useWorkspace } from '../../state/workspace/workspace';
import { renameProject } from './project-actions';
import { RenameProjectDialog } from './RenameProjectDialog';

const STATUS = {
  example: ['Example', 'Edit it, and a copy is saved in My projects'],
  lesson: ['Lesson', 'Edit it, and your work is saved in My projects'],
  link: ['From a link', 'Edit it, and a copy is saved in My projects'],
  saved: ['Saved', 'Saved in this browser, under My projects'],
  saving: ['Saving', 'Being saved in this browser'],
  deleted: ['Deleted', 'It has been deleted from My projects. An edit brings it back.'],
  failed: ['Not saved', "The browser's storage is blocked or full. Use Share, or download a zip."],
};

export function ProjectTitle(): ReactElement {
  const title = useWorkspace(({ project }) => projectTitle(project));
  const origin = useWorkspace((workspace) => workspace.origin.kind);
  const saveState = useSaving(({ state = 'saving' }) => state);
  const [renaming, setRenaming] = useState(false);
  const status = origin === 'mine' ? saveState : origin;

  useEffect(() => {
    document.title = `${title} · Pico Playground`;
  }, [title]);

  return (
    <div className="project-title">
      <Button variant="quiet" title="Rename this project" onClick={() => setRenaming(true)}>
        <span data-testid="project-title">{title}</span>
      </Button>
      <span className={`save-state save-state-${status}`} title={STATUS[status][1]} data-testid="save-state">
        {STATUS[status][0]}
      </span>
      {renaming && (
        <RenameProjectDialog
          title={title}
          onRename={(name) => void renameProject(name)}
          onClose={() => setRenaming(false)}
        />
      )}
    </div>
  );
}
