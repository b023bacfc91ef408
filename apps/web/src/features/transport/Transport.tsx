import type { Ending } from '@pico-playground/simulator';
import { Pause, Play, RefreshCw, RotateCcw, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { shortcutLabel } from '../../state/run/shortcuts';
import { useBuild } from '../../state/build/build-store';
import { useDebug } from '../../state/run/debug';
import { formatClock, formatSpeed } from '../../state/run/format';
import { useRun } from '../../state/run/run-store';
import { reset, run, setSpeed, stop, togglePause, useStale } from '../../state/run/runner';
import { Button, IconButton, Select } from '../../ui';
import './transport.css';
import { useOldCodeWarning } from './use-old-code-warning';

const SPEEDS = [
  { value: Infinity, label: 'Flat out' },
  { value: 1, label: 'Real time' },
  { value: 1e-1, label: '100 ms / s' },
  { value: 1e-2, label: '10 ms / s' },
  { value: 1e-3, label: '1 ms / s' },
  { value: 1e-4, label: '100 µs / s' },
  { value: 1e-5, label: '10 µs / s' },
  { value: 1e-6, label: '1 µs / s' },
  { value: 1e-7, label: '100 ns / s' },
  { value: 8e-9, label: '8 ns / s' },
];

const STATE_NAMES = { stopped: 'Stopped', starting: 'Starting', running: 'Running', paused: 'Paused' };
const ENDING_NAMES: Record<Ending['cause'], string> = {
  hardfault: 'HardFault',
  failure: 'Failed',
  exception: 'Exception',
  bootsel: 'BOOTSEL',
  exit: 'Ended',
};

function State(): ReactElement {
  const state = useRun((store) => store.state);
  const compiling = useBuild((store) => store.activity !== undefined);
  const lastEnding = useDebug(({ status }) => status?.ending);
  const ending = state === 'running' || state === 'paused' ? lastEnding : undefined;
  const name = state === 'starting' && compiling ? 'Building' : STATE_NAMES[state];
  return (
    <span
      className="run-state"
      role="status"
      title={ending?.message}
      data-testid="run-state"
      data-state={state}
      data-ending={ending?.cause}
    >
      {ending && state === 'running' ? ENDING_NAMES[ending.cause] : name}
    </span>
  );
}

function Readout(): ReactElement {
  const { state, timeNs, speed, actualSpeed } = useRun();
  const measured = state === 'running' ? actualSpeed : undefined;
  const lagging = measured !== undefined && speed !== Infinity && measured < 0.9 * speed;
  return (
    <div className="readout">
      <State />
      <span className="readout-time" role="timer" aria-label="Simulated time" title="Simulated time">
        {formatClock(timeNs)}
      </span>
      <span
        className={`readout-speed ${lagging ? 'readout-lagging' : ''}`}
        data-testid="actual-speed"
        title={
          lagging
            ? 'Actual speed. This computer cannot keep up, but timing inside the simulation is still exact.'
            : 'Actual speed'
        }
      >
        {measured === undefined ? '–' : formatSpeed(measured)}
      </span>
    </div>
  );
}

export function Transport(): ReactElement {
  const state = useRun((store) => store.state);
  const speed = useRun((store) => store.speed);
  const stale = useStale();
  useOldCodeWarning(stale);
  // The buttons use aria-disabled, as one that is really disabled by its own click would drop the focus.
  const powered = state === 'running' || state === 'paused';
  return (
    <div className="transport" role="group" aria-label="Simulation">
      <Button
        className="run-button"
        variant={stale || state === 'stopped' || state === 'paused' ? 'primary' : 'plain'}
        icon={stale ? RefreshCw : Play}
        title={shortcutLabel('run')}
        onClick={run}
      >
        {stale ? 'Run changes' : state === 'paused' ? 'Resume' : 'Run'}
      </Button>
      <IconButton
        icon={Pause}
        label="Pause"
        title={`Pause (${shortcutLabel('pause')})`}
        aria-pressed={state === 'paused'}
        aria-disabled={!powered}
        onClick={togglePause}
      />
      <IconButton
        icon={Square}
        label="Stop"
        title={`Stop (${shortcutLabel('stop')})`}
        aria-disabled={state === 'stopped'}
        onClick={stop}
      />
      <IconButton
        icon={RotateCcw}
        label="Reset"
        title={`Reset to time zero (${shortcutLabel('reset')})`}
        aria-disabled={!powered}
        onClick={reset}
      />
      <Readout />
      <Select
        label="Speed"
        title="Speed: the simulated time that passes in a second. 8 ns is one cycle at 125 MHz."
        value={speed}
        options={SPEEDS}
        onChange={setSpeed}
      />
    </div>
  );
}
