import type { AnalyserCommand } from '@pico-playground/analyser';
import type { AnalyserSettings } from '@pico-playground/project';
import { X } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useLater } from '../../ui/load-later';
import type { FrameFeed, RunState } from '../../state/run/feed';
import { Button, IconButton, Panel, Select } from '../../ui';
import './analyser.css';
import { CaptureControls } from './CaptureControls';
import type { Pane } from './decoders';
import { Display } from './display';
import { Footer } from './Footer';
import { analyserLink } from '../../state/view/analyser-link';
import { PinPicker } from './PinPicker';
import { useReadout } from './useReadout';
import { Waveforms } from './Waveforms';

const VIEWS = [
  { view: 'capture', name: 'DMA capture', short: 'Capture', title: 'Samples taken by PIO and moved by DMA' },
  { view: 'probe', name: 'Probe', short: 'Probe', title: 'The exact edges of the recent past' },
] as const;
const SOURCES = [
  { value: 'firmware', label: 'From the firmware' },
  { value: 'analyser', label: 'From the analyser' },
] as const;

/** Until a decoder is asked for, their code only makes offers, and must not compete with the start of a run. */
const OFFER_AFTER_MS = 2000;
const loadDecoders = (): Promise<typeof import('./decoders')> => import('./decoders');

function withPin(settings: AnalyserSettings, pin: number): AnalyserSettings {
  const field = settings.pins ? 'pins' : 'extraPins';
  return { ...settings, [field]: [...new Set([...(settings[field] ?? []), pin])] };
}

interface AnalyserPanelProps {
  feed: FrameFeed;
  runState: RunState;
  /** As a multiple of real time. */
  speed: number;
  settings: AnalyserSettings;
  onSettingsChange(settings: AnalyserSettings): void;
  onCommand(command: AnalyserCommand): void;
}

export function AnalyserPanel({
  feed,
  runState,
  speed,
  settings,
  onSettingsChange,
  onCommand,
}: AnalyserPanelProps): ReactElement {
  const [display] = useState(() => new Display(analyserLink));
  const [pane, setPane] = useState<Pane>();
  const [engaged, setEngaged] = useState(false);
  const stage = useRef<HTMLDivElement>(null);
  const readout = useReadout(display, settings);
  useEffect(
    () =>
      feed.subscribe({ frame: (frame) => display.addFrame(frame.analyser), reset: () => display.reset() }),
    [feed, display],
  );
  useEffect(() => display.setRunState(runState), [runState, display]);
  useEffect(() => display.setSpeed(speed), [speed, display]);
  useEffect(
    () =>
      analyserLink.requests.on((request) => {
        if (request.type === 'redraw') display.changed();
        else if (request.type === 'reveal') display.reveal(request.span);
        else if (request.type === 'present') display.showPresent(request.spanNs);
        else if (request.type === 'show') display.showGiven(request.recording);
        else onSettingsChange(withPin(settings, request.pin));
      }),
    [display, settings, onSettingsChange],
  );
  const showing = readout.empty === undefined;
  useEffect(() => {
    const timer = showing ? setTimeout(() => setEngaged(true), OFFER_AFTER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [showing]);
  const asked = settings.decoders !== undefined || readout.given !== undefined;
  const decoders = useLater(loadDecoders, engaged || (showing && asked));

  const change = (patch: Partial<AnalyserSettings>): void => onSettingsChange({ ...settings, ...patch });
  function changeCapture(patch: Partial<AnalyserSettings>): void {
    display.setHeld(false);
    change(patch);
  }
  function arm(): void {
    display.setHeld(false);
    onCommand({ type: 'arm' });
  }
  function togglePane(wanted: Pane): void {
    setEngaged(true);
    setPane(pane === wanted ? undefined : wanted);
  }
  const live = runState === 'running' || runState === 'paused';
  const probing = readout.view === 'probe';
  const capturing = readout.view === 'capture';
  // The firmware's own capture has the pins, rate and trigger that its code gave it.
  const adjustable = probing || (capturing && readout.source !== 'firmware');

  const toolbar = (
    <>
      <div className="analyser-views" role="group" aria-label="View">
        {VIEWS.map(({ view, name, short, title }) => (
          <Button
            key={view}
            variant="quiet"
            title={title}
            aria-label={name}
            aria-pressed={readout.view === view}
            onClick={() => display.setView(view)}
          >
            <span className="analyser-long">{name}</span>
            <span className="analyser-short">{short}</span>
          </Button>
        ))}
        {readout.given !== undefined && (
          <>
            <Button
              variant="quiet"
              title={readout.given}
              aria-pressed={readout.view === 'given'}
              onClick={() => display.setView('given')}
            >
              <span>{readout.given}</span>
            </Button>
            <IconButton icon={X} label="Close the recording" onClick={() => display.closeGiven()} />
          </>
        )}
      </div>
      {capturing && readout.source && (
        <Select
          className="analyser-source"
          label="Capture source"
          value={readout.source}
          options={SOURCES}
          onChange={(source) => display.setSource(source)}
        />
      )}
      {adjustable && <PinPicker settings={settings} readout={readout} onChange={changeCapture} />}
      {adjustable && capturing && (
        <CaptureControls settings={settings} canArm={live} onChange={changeCapture} onArm={arm} />
      )}
      {probing && (
        <Button
          title="Keep this picture while the program runs on"
          aria-pressed={readout.held}
          disabled={readout.lanes.length === 0}
          onClick={() => display.setHeld(!readout.held)}
        >
          Hold
        </Button>
      )}
    </>
  );

  return (
    <Panel title="Logic analyser" className="analyser" toolbar={toolbar}>
      <div ref={stage} className="analyser-stage">
        {readout.empty ? (
          <p className="analyser-empty">{readout.empty}</p>
        ) : (
          <Waveforms display={display} lanes={readout.lanes} />
        )}
        {decoders && (
          <decoders.Decoders display={display} settings={settings} pane={pane} onChange={change} />
        )}
      </div>
      <Footer display={display} readout={readout} stage={stage}>
        {decoders && !settings.decoders && !pane && readout.view !== 'given' && (
          <decoders.OfferButton display={display} onChange={change} />
        )}
        <Button variant="quiet" aria-pressed={pane === 'decoders'} onClick={() => togglePane('decoders')}>
          Decoders
        </Button>
        {(pane === 'table' || readout.lanes.some(({ id }) => id.startsWith('decoder-'))) && (
          <Button variant="quiet" aria-pressed={pane === 'table'} onClick={() => togglePane('table')}>
            Table
          </Button>
        )}
      </Footer>
    </Panel>
  );
}
