import { wiredBuses } from '@pico-playground/circuit';
import type { DecoderSettings } from '@pico-playground/project';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useDiagram, useSettings } from '../../../state/workspace/selectors';
import { usePartsReady } from '../../breadboard/use-parts';
import type { Display } from '../display';
import { offersFor } from './offers';

export function useOffers(display: Display): DecoderSettings[] {
  const { diagram } = useDiagram();
  const { serial, analyser } = useSettings().settings;
  const ready = usePartsReady(diagram);
  const wired = useMemo(() => (ready ? wiredBuses(diagram) : []), [ready, diagram]);
  // As text, since each frame brings its own copy.
  const buses = useSyncExternalStore(
    useCallback((listener) => display.subscribe(listener), [display]),
    () => JSON.stringify(display.buses),
  );
  return useMemo(
    () => offersFor(wired, JSON.parse(buses) as DecoderSettings[], serial, analyser.decoders ?? []),
    [wired, buses, serial, analyser],
  );
}
