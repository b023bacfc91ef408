import { editableText, projectKind } from '@pico-playground/project';
import { Tabs } from 'radix-ui';
import { useMemo, type ReactElement } from 'react';
import { useLater } from '../../ui/load-later';
import { shortcutLabel } from '../../state/run/shortcuts';
import { run, useStale } from '../../state/run/runner';
import { showFile, useWorkspace } from '../../state/workspace/workspace';
import './editor.css';
import { FileTabs } from './FileTabs';
import { ProblemList } from './ProblemList';
import { TextEditor } from './TextEditor';
import { useProblems } from './use-problems';

const loadBinaryView = (): Promise<typeof import('./BinaryView')> => import('./BinaryView');
const loadBuildBar = (): Promise<typeof import('../build/BuildBar')> => import('../build/BuildBar');

/** `onLoaded` is called once the editor, the largest part of the page, has arrived. It must stay the same function. */
export function EditorPanel({ onLoaded }: { onLoaded(): void }): ReactElement {
  const path = useWorkspace((workspace) => workspace.activeFile);
  const content = useWorkspace(({ project }) => (path === undefined ? undefined : project.get(path)));
  const text = useMemo(() => content && editableText(path!, content), [path, content]);
  const bytes = text === undefined && content instanceof Uint8Array ? content : undefined;
  const problems = useProblems();
  const stale = useStale();
  const isC = useWorkspace(({ project }) => projectKind(project) === 'c');
  const binary = useLater(loadBinaryView, bytes !== undefined);
  const build = useLater(loadBuildBar, isC);
  return (
    <Tabs.Root asChild value={path ?? ''} onValueChange={showFile}>
      <section className="panel" aria-label="Editor">
        <FileTabs problems={problems} />
        <Tabs.Content className="panel-body" value={path ?? ''} tabIndex={-1}>
          <TextEditor text={text} problems={problems} onLoaded={onLoaded} />
          {bytes && binary && <binary.BinaryView path={path!} bytes={bytes} />}
          {content === undefined && (
            <div className="placeholder">This project has no files. Add one with +, or drop some here.</div>
          )}
          {stale && (
            <button type="button" className="stale-hint" onClick={run}>
              Edited since Run. <kbd>{shortcutLabel('run')}</kbd> runs the changes.
            </button>
          )}
        </Tabs.Content>
        {isC && build && <build.BuildBar />}
        <ProblemList problems={problems} />
      </section>
    </Tabs.Root>
  );
}
