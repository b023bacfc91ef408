import { Download, FilePlus2, FileUp, FolderOpen, History, Scale, WifiOff } from 'lucide-react';
import { useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { loadLater, useLater } from '../../ui/load-later';
import { Menu } from '../../ui';
import { openNew } from '../../state/workspace/navigation';
import { ownId, useWorkspace } from '../../state/workspace/workspace';
import { newCProject, newPioProject, newPythonProject } from '../../state/workspace/templates';
import { downloadZip, importFiles } from './transfer';

const loadOffline = (): Promise<typeof import('../offline/OfflineDialog')> =>
  import('../offline/OfflineDialog');

export const loadProjectDialogs = (): Promise<typeof import('./dialogs')> => import('./dialogs');

function importPicked({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = Array.from(target.files ?? [], (file) => ({ path: file.name, file }));
  // Otherwise picking the same file again, after a rebuild, would not count as a change.
  target.value = '';
  if (files.length > 0) void importFiles(files);
}

export function ProjectMenu(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [shown, setShown] = useState<'projects' | 'versions'>();
  const dialogs = useLater(loadProjectDialogs, shown !== undefined);
  const openId = useWorkspace(ownId);
  const close = (): void => setShown(undefined);
  const [preparing, setPreparing] = useState(false);
  const OfflineDialog = useLater(loadOffline, preparing)?.OfflineDialog;
  const groups = [
    {
      items: [
        { icon: FilePlus2, label: 'New PIO project', onSelect: () => openNew(newPioProject()) },
        { icon: FilePlus2, label: 'New C project', onSelect: () => openNew(newCProject()) },
        { icon: FilePlus2, label: 'New Python project', onSelect: () => openNew(newPythonProject()) },
        { icon: FolderOpen, label: 'My projects…', onSelect: () => setShown('projects') },
        { icon: History, label: 'Earlier versions…', onSelect: () => setShown('versions') },
      ],
    },
    {
      items: [
        {
          icon: FileUp,
          label: 'Open files…',
          detail: 'UF2, ELF, HEX, a zip or source files',
          onSelect: () => picker.current?.click(),
        },
        { icon: Download, label: 'Download as zip', onSelect: downloadZip },
        {
          icon: Download,
          label: 'Download for Wokwi',
          detail: 'With the headers and settings that it needs',
          onSelect: () =>
            void loadLater(() => import('./download-for-wokwi')).then((loaded) => loaded?.downloadForWokwi()),
        },
      ],
    },
    {
      items: [
        {
          icon: WifiOff,
          label: 'Use offline…',
          detail: 'Fetch the compilers before class',
          onSelect: () => setPreparing(true),
        },
        { icon: Scale, label: 'Licences', onSelect: () => open('licences.html', '_blank', 'noopener') },
      ],
    },
  ];
  return (
    <>
      <Menu label="Project" groups={groups} />
      <input ref={picker} type="file" multiple hidden onChange={importPicked} />
      {shown === 'projects' && dialogs && <dialogs.MyProjectsDialog onClose={close} />}
      {shown === 'versions' && dialogs && <dialogs.VersionsDialog id={openId} onClose={close} />}
      {preparing && OfflineDialog && <OfflineDialog onClose={() => setPreparing(false)} />}
    </>
  );
}
