import { formatTime } from '@pico-playground/project';
import { useState, type ReactElement } from 'react';
import { move, useDebug } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';

const NOTCHES = 1000;

/** The whole history, from its start to the furthest that the run has been. */
export function Scrubber(): ReactElement {
  const powered = useRun(({ state }) => state === 'running' || state === 'paused');
  const status = useDebug((store) => (powered ? store.status : undefined));
  // The thumb follows the pointer at once, though a seek takes a moment.
  const [wanted, setWanted] = useState<number>();
  const { timeNs = 0, startNs = 0, endNs = 0 } = status ?? {};
  const spanNs = endNs - startNs;

  const seek = async (notch: number): Promise<void> => {
    setWanted(notch);
    await move({ type: 'seek', timeNs: notch === NOTCHES ? Infinity : startNs + (spanNs * notch) / NOTCHES });
    setTimeout(() => setWanted((latest) => (latest === notch ? undefined : latest)), 100);
  };

  return (
    <input
      className="scrubber"
      type="range"
      aria-label="Moment in the history"
      aria-valuetext={formatTime(timeNs)}
      title={status && `Drag to go back in time: ${formatTime(startNs)} to ${formatTime(endNs)}`}
      disabled={spanNs === 0}
      max={NOTCHES}
      value={wanted ?? (spanNs > 0 ? Math.round((NOTCHES * (timeNs - startNs)) / spanNs) : 0)}
      onChange={(event) => void seek(event.target.valueAsNumber)}
    />
  );
}
