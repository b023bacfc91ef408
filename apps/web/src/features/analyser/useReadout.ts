import type { AnalyserSettings } from '@pico-playground/project';
import { useEffect, useState } from 'react';
import type { Display } from './display';
import { type Readout, readOut } from './readout';

/** Figures that change with every frame are easier to read at this pace. */
const REFRESH_MS = 150;
/** A drag sends events faster than every lane can be measured. */
const MIN_GAP_MS = 50;

export function useReadout(display: Display, settings: AnalyserSettings): Readout {
  const [readout, setReadout] = useState(() => readOut(display, settings));
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let refreshedMs = 0;
    let shown = '';
    let subject = '';
    function refresh(): void {
      clearTimeout(timer);
      timer = undefined;
      const next = readOut(display, settings);
      const text = JSON.stringify(next);
      if (text !== shown) setReadout(next);
      shown = text;
      refreshedMs = performance.now();
    }
    refresh();
    const unsubscribe = display.subscribe((byUser) => {
      // New lanes or a new capture must not stand beside the old one's names and figures.
      const next = `${display.lanes.map((lane) => lane.id)} ${display.scene?.capture?.info.id}`;
      if (next !== subject || (byUser && performance.now() - refreshedMs > MIN_GAP_MS)) refresh();
      else timer ??= setTimeout(refresh, byUser ? MIN_GAP_MS : REFRESH_MS);
      subject = next;
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [display, settings]);
  return readout;
}
