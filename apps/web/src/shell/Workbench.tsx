import { projectKind } from '@pico-playground/project';
import { Maximize2, Minimize2 } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import '../features/cpu/start';
import { EditorPanel } from '../features/editor/EditorPanel';
import '../features/inspector/connect';
import { IconButton } from '../ui';
import { useHasChecks } from '../state/workspace/selectors';
import { useProjectKey, useWorkspace } from '../state/workspace/workspace';
import { Arranged, Slot } from './Arranged';
import { arrange, panesOf } from './arrangements';
import { isEmbedded } from '../platform/modes';
import { ErrorBoundary } from './ErrorBoundary';
import { Analyser, Breadboard, Terminal } from './instruments';
import { maximise, type PaneName, useLayout, type View } from '../state/view/layout';
import { prefetch } from './prefetch';
import { SidePanel } from './SidePanel';
import { useTypeScale } from '../state/view/type-scale';
import { useIsUpright } from './upright';
import { ViewBar } from './ViewBar';

const CpuPanel = lazy(() => import('../features/cpu/CpuPanel'));
const InspectorPanel = lazy(() => import('../features/inspector/InspectorPanel'));

const TITLES: Record<PaneName, string> = {
  editor: 'Editor',
  terminal: 'Terminal',
  notes: 'Notes',
  breadboard: 'Breadboard',
  analyser: 'Analyser',
  pio: 'PIO inspector',
  cpu: 'CPU',
};
const PANES = Object.keys(TITLES) as PaneName[];

function createHosts(): Record<PaneName, HTMLElement> {
  const host = (name: PaneName): HTMLElement =>
    Object.assign(document.createElement('div'), { className: `pane pane-${name}` });
  return Object.fromEntries(PANES.map((name) => [name, host(name)])) as Record<PaneName, HTMLElement>;
}

function Pane({ name, children }: { name: PaneName; children: ReactNode }): ReactElement {
  const project = useWorkspace((workspace) => workspace.project);
  const isMaximised = useLayout(({ maximised }) => maximised === name);
  return (
    <>
      <ErrorBoundary title={TITLES[name]} resetKey={project}>
        <Suspense fallback={<div className="panel" />}>{children}</Suspense>
      </ErrorBoundary>
      <IconButton
        className="pane-size"
        icon={isMaximised ? Minimize2 : Maximize2}
        label={isMaximised ? 'Show all panels' : `Maximise ${TITLES[name]}`}
        onClick={() => maximise(isMaximised ? undefined : name)}
      />
    </>
  );
}

export function Workbench(): ReactElement {
  const kind = useWorkspace(({ project }) => projectKind(project));
  const isLesson = useHasChecks();
  const hasText = useWorkspace(({ project }) => typeof project.get('README.md') === 'string') || isLesson;
  // Another project starts with a fresh view and zoom.
  const projectKey = useProjectKey();
  const layout = useLayout();
  const isUpright = useIsUpright();
  const isLargeType = useTypeScale(({ scale }) => scale > 1);
  const [hosts] = useState(createHosts);

  const hasNotes = hasText || kind === 'pio';
  const offered: [View, boolean][] = [
    ['notes', isEmbedded && hasNotes],
    ['bench', true],
    ['analyser', isEmbedded],
    ['pio', true],
    ['cpu', kind === 'c' || kind === 'firmware'],
  ];
  const views = offered.flatMap(([view, isOffered]) => (isOffered ? [view] : []));
  const view = views.find((each) => each === layout.view) ?? (isEmbedded && isLesson ? 'notes' : 'bench');
  const { maximised } = layout;
  const arrangement = arrange({ view, maximised, hasNotes, isLesson, isEmbedded, isUpright, isLargeType });
  const placed = panesOf(arrangement);

  const panels: Record<PaneName, ReactNode> = {
    editor: <EditorPanel onLoaded={prefetch} />,
    terminal: <Terminal />,
    notes: hasNotes && <SidePanel key={projectKey} hasText={hasText} hasMachines={kind === 'pio'} />,
    breadboard: <Breadboard key={projectKey} />,
    analyser: <Analyser key={projectKey} />,
    pio: view === 'pio' && <InspectorPanel />,
    cpu: view === 'cpu' && <CpuPanel />,
  };
  return (
    <main className="workbench" data-stacks={!(isEmbedded || isUpright) || undefined}>
      <ViewBar views={views} view={view} />
      <div className="panes">
        <Arranged arrangement={arrangement} hosts={hosts} />
      </div>
      <div className="offstage" inert>
        {PANES.map((name) => !placed.includes(name) && <Slot key={name} host={hosts[name]} />)}
      </div>
      {PANES.map((name) => createPortal(<Pane name={name}>{panels[name]}</Pane>, hosts[name], name))}
    </main>
  );
}
