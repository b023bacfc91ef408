const SILENCE_MS = 60_000;

/** Undefined if there is no such file. A slow download may take as long as it needs, but a silent one fails. */
export async function fetchBytes(
  url: string,
  cache: RequestCache,
  onProgress?: (receivedBytes: number) => void,
): Promise<Uint8Array | undefined> {
  const request = new AbortController();
  const watch = (): ReturnType<typeof setTimeout> =>
    setTimeout(() => request.abort(new Error('the server has stopped answering.')), SILENCE_MS);
  let watchdog = watch();
  try {
    const response = await fetch(url, { cache, signal: request.signal });
    if (response.status === 404) return undefined;
    if (!response.ok) throw new Error(`the server answered with status ${response.status}.`);

    const chunks: Uint8Array[] = [];
    let received = 0;
    const reader = response.body!.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = watch();
      chunks.push(next.value);
      received += next.value.length;
      onProgress?.(received);
    }
    const bytes = new Uint8Array(received);
    chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
    return bytes;
  } catch (error) {
    throw error instanceof TypeError ? new Error('the server could not be reached.') : error;
  } finally {
    clearTimeout(watchdog);
  }
}
