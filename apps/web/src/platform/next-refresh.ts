/** A hidden tab has no display refresh, but its serial output should still be collected. */
const HIDDEN_FRAME_MS = 250;

export function nextRefresh(): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      cancelAnimationFrame(request);
      clearTimeout(timer);
      resolve();
    };
    const request = requestAnimationFrame(done);
    const timer = setTimeout(done, HIDDEN_FRAME_MS);
  });
}
