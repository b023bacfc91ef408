/**
 * Reads now, and again whenever `subscribe` reports a change, one read at a time. `hear` is told whether another change
 * has come during the read. Returns how to stop.
 */
export function follow<Value>(
  read: () => Promise<Value>,
  subscribe: (onChange: () => void) => () => void,
  hear: (value: Value, isStale: boolean) => void,
): () => void {
  const state = { isStale: false, isReading: false, hasEnded: false };
  const refresh = async (): Promise<void> => {
    state.isStale = true;
    if (state.isReading) return;
    state.isReading = true;
    while (state.isStale && !state.hasEnded) {
      state.isStale = false;
      const value = await read();
      if (!state.hasEnded) hear(value, state.isStale);
    }
    state.isReading = false;
  };
  void refresh();
  const leave = subscribe(() => void refresh());
  return () => {
    state.hasEnded = true;
    leave();
  };
}
