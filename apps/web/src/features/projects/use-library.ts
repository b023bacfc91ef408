import { useEffect, useState } from 'react';
import { library } from '../../state/workspace/library';

/** What `read` gives, read again whenever this tab or another changes the library. Undefined at first. */
export function useLibrary<T>(read: () => Promise<T>): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    const state = { isStale: false, isReading: false, hasEnded: false };
    const refresh = async (): Promise<void> => {
      state.isStale = true;
      if (state.isReading) return;
      state.isReading = true;
      while (state.isStale && !state.hasEnded) {
        state.isStale = false;
        const latest = await read();
        if (!state.hasEnded) setValue(latest);
      }
      state.isReading = false;
    };
    void refresh();
    const leave = library.subscribe(() => void refresh());
    return () => {
      state.hasEnded = true;
      leave();
    };
  }, [read]);
  return value;
}
