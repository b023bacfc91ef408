import './breadboard.css';
import { checkDiagram, type CircuitFrame, type PartInput } from '@pico-playground/circuit';
import type { Diagram } from '@pico-playground/project';
import { Focus, Plus, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { loadLater, useLater } from '../../ui/load-later';
import type { FrameFeed, RunState } from '../../state/run/feed';
import { Button, IconButton, Panel } from '../../ui';
import { useDiagram } from '../../state/workspace/selectors';
import { showFile } from '../../state/workspace/workspace';
import { Drawing } from './Drawing';
import { PartFeed, PartFeedContext } from './part-feed';
import { layOut, pinAt } from './scene';
import { UndoButtons } from './UndoButtons';
import { useCamera } from './use-camera';
import { usePartsReady } from './use-parts';
import { picoView } from './views/Pico';
import { WarningBadge } from './WarningBadge';

interface BreadboardPanelProps {
  feed: FrameFeed;
  runState: RunState;
  diagram: Diagram;
  onInput(input: PartInput): void;
}

type Warnings = CircuitFrame['warnings'];

const NOTHING: Diagram = { version: 1, parts: [], connections: [] };

/** Fetched when the pointer or the focus first comes to the panel. */
const loadEditor = (): Promise<typeof import('./editor/circuit-editor')> => import('./editor/circuit-editor');

function setAttribute(partId: string, name: string, value: string): void {
  void loadLater(loadEditor).then((editor) => editor?.setAttribute(partId, name, value));
}

export function BreadboardPanel({
  feed,
  runState,
  diagram: latest,
  onInput,
}: BreadboardPanelProps): ReactElement {
  const error = useDiagram().problems.find(({ severity }) => severity === 'error');
  const diagram = useLastSound(latest, !error);
  const ready = usePartsReady(diagram);
  // What a drag would make of the diagram.
  const [draft, setDraft] = useState<Diagram>();
  const scene = useMemo(() => layOut(ready ? (draft ?? diagram) : NOTHING), [diagram, draft, ready]);
  const problems = useMemo(() => (ready ? checkDiagram(diagram) : []), [diagram, ready]);
  const [partFeed] = useState(() => new PartFeed());
  const runWarnings = useFrames(feed, partFeed, runState === 'stopped');
  const stage = useRef<HTMLDivElement>(null);
  const focus = scene.parts.find(({ view }) => view === picoView)?.box ?? scene.box;
  const controls = useCamera(stage, scene.box, focus);
  const { camera } = controls;

  const [wanted, setWanted] = useState(false);
  const editor = useLater(loadEditor, wanted);
  const [layer, setLayer] = useState<HTMLElement | null>(null);

  // A warning about a part that is not drawn goes in the toolbar.
  const messages = new Map<string | undefined, string[]>();
  const found = problems.map(({ partId, message, hint = '' }) => ({ partId, message: `${message} ${hint}` }));
  for (const { partId, message } of [...found, ...runWarnings]) {
    const place = partId !== undefined && scene.byId.has(partId) ? partId : undefined;
    if (!messages.get(place)?.push(message)) messages.set(place, [message]);
  }
  const general = messages.get(undefined);
  const faultyPins = runWarnings.flatMap(({ pins = [] }) => pins.flatMap((end) => pinAt(scene, end) ?? []));

  const toolbar = (
    <>
      {general && <WarningBadge messages={general} />}
      {editor ? <editor.HistoryButtons disabled={Boolean(error)} /> : <UndoButtons />}
      <Button
        variant="quiet"
        icon={Plus}
        title="Add a part (A)"
        disabled={Boolean(error)}
        onClick={() => {
          setWanted(true);
          void loadLater(loadEditor).then((loaded) => loaded?.openPalette());
        }}
      >
        <span className="button-label">Add part</span>
      </Button>
      <IconButton
        className="circuit-zoom"
        icon={ZoomOut}
        label="Zoom out of the circuit"
        onClick={controls.zoomOut}
      />
      <IconButton
        className="circuit-zoom"
        icon={ZoomIn}
        label="Zoom in on the circuit"
        onClick={controls.zoomIn}
      />
      <IconButton icon={Focus} label="Show the whole circuit" onClick={controls.showAll} />
    </>
  );
  const send = runState === 'running' || runState === 'paused' ? onInput : undefined;
  return (
    <Panel title="Breadboard" toolbar={toolbar}>
      <PartFeedContext value={partFeed}>
        <div
          ref={stage}
          className="breadboard"
          role="group"
          aria-label="Circuit. Arrow keys pan, plus and minus zoom, A adds a part, Tab goes through the parts."
          tabIndex={0}
          data-broken={error && ''}
          onPointerEnter={() => setWanted(true)}
          onFocus={() => setWanted(true)}
          {...controls.handlers}
        >
          <div
            className="breadboard-drawing"
            style={{ transform: `translate(${camera.x}px, ${camera.y}px) scale(${camera.scale})` }}
          >
            <Drawing scene={scene} onInput={send} onAttribute={setAttribute} />
            {faultyPins.map(({ x, y }, index) => (
              <div key={index} className="faulty-pin" style={{ left: x, top: y }} />
            ))}
            <div ref={setLayer} />
          </div>
          {scene.parts.map(({ part: { id }, box }) => {
            const own = messages.get(id);
            const style = {
              left: camera.x + box.x * camera.scale,
              top: camera.y + box.y * camera.scale,
              scale: camera.scale < 0.7 ? '0.8' : undefined,
            };
            return own && <WarningBadge key={id} partId={id} messages={own} style={style} />;
          })}
        </div>
        {error && (
          <p className="breadboard-broken" role="status">
            diagram.json has an error, so the circuit cannot be edited here.
            <Button
              onClick={() => showFile('diagram.json', { line: error.line ?? 1, column: error.column ?? 1 })}
            >
              Show the error
            </Button>
          </p>
        )}
        {editor && layer && !error && ready && (
          <editor.Editor {...{ diagram, scene, controls, layer }} onDraft={setDraft} onInput={send} />
        )}
      </PartFeedContext>
    </Panel>
  );
}

/** While diagram.json is half typed, the picture stays as it last was. */
function useLastSound(diagram: Diagram, isSound: boolean): Diagram {
  const [kept, keep] = useState(diagram);
  if (!isSound) return kept;
  if (kept !== diagram) keep(diagram);
  return diagram;
}

/** Passes frames to the parts, and returns the run's warnings. They stay after a stop, until the next run. */
function useFrames(feed: FrameFeed, partFeed: PartFeed, stopped: boolean): Warnings {
  const [warnings, setWarnings] = useState<Warnings>([]);
  useEffect(() => {
    if (stopped) partFeed.show(undefined);
    let warningCount = -1;
    return feed.subscribe({
      frame({ circuit }) {
        if (!stopped) partFeed.show(circuit);
        if (circuit.warnings.length === warningCount) return;
        warningCount = circuit.warnings.length;
        setWarnings(circuit.warnings);
      },
      reset() {
        partFeed.show(undefined);
        warningCount = 0;
        setWarnings([]);
      },
    });
  }, [feed, partFeed, stopped]);
  return warnings;
}
