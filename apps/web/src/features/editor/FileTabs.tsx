import { checkFileName, type Problem } from '@pico-playground/project';
import { Download, Pencil, Plus, Trash2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { IconButton, NameDialog } from '../../ui';
import { orderFiles } from '../../state/workspace/file-order';
import { downloadFile } from '../../platform/save-file';
import { useWorkspace } from '../../state/workspace/workspace';
import { addFile, deleteFile, renameFile } from '../../state/workspace/file-actions';

export function FileTabs({ problems }: { problems: Problem[] }): ReactElement {
  const paths = useWorkspace(useShallow(({ project }) => orderFiles(project)));
  const active = useWorkspace((workspace) => workspace.activeFile);
  const [dialog, setDialog] = useState<'add' | 'rename'>();
  const list = useRef<HTMLDivElement>(null);
  const failing = new Set(problems.filter(({ severity }) => severity === 'error').map(({ file }) => file));
  const close = (): void => setDialog(undefined);

  useEffect(() => {
    // Not scrollIntoView, which would also scroll a page that has this one in an iframe.
    const strip = list.current!;
    const tab = strip.querySelector<HTMLElement>('[aria-selected=true]');
    if (tab) strip.scrollLeft = tab.offsetLeft - (strip.clientWidth - tab.offsetWidth) / 2;
  }, [active]);

  return (
    <div className="panel-header">
      <Tabs.List
        ref={list}
        className="tabs file-tabs"
        aria-label="Files"
        onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
      >
        {paths.map((path) => (
          <Tabs.Trigger
            key={path}
            value={path}
            className={`tab ${failing.has(path) ? 'tab-failing' : ''}`}
            onDoubleClick={() => setDialog('rename')}
          >
            {path}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <IconButton icon={Plus} label="Add a file" onClick={() => setDialog('add')} />
      {active !== undefined && (
        <>
          <IconButton icon={Pencil} label={`Rename ${active}`} onClick={() => setDialog('rename')} />
          <IconButton
            icon={Download}
            label={`Download ${active}`}
            onClick={() => downloadFile(useWorkspace.getState().project, active)}
          />
          <IconButton
            destructive
            icon={Trash2}
            label={`Delete ${active}`}
            onClick={() => deleteFile(active)}
          />
        </>
      )}
      {dialog === 'add' && (
        <NameDialog
          title="Add a file"
          description="Such as blink.pio, helpers.c, README.md for notes, or diagram.json for a circuit."
          confirmLabel="Add"
          initial=""
          check={(name) => checkFileName(name, paths)}
          onConfirm={addFile}
          onClose={close}
        />
      )}
      {dialog === 'rename' && active !== undefined && (
        <NameDialog
          title={`Rename ${active}`}
          description="The extension decides what the file is for."
          confirmLabel="Rename"
          initial={active}
          check={(name) => checkFileName(name, paths.toSpliced(paths.indexOf(active), 1))}
          onConfirm={(name) => renameFile(active, name)}
          onClose={close}
        />
      )}
    </div>
  );
}
