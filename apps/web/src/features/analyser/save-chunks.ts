import { saveFile } from '../../platform/save-file';

const MS_BETWEEN_BREAKS = 20;

/** Takes breaks, so that the page stays alive while it writes millions of edges. */
export async function saveChunks(fileName: string, source: Iterable<string | Uint8Array>): Promise<void> {
  const parts: Blob[] = [];
  const chunks: BlobPart[] = [];
  let sinceMs = performance.now();
  for (const chunk of source) {
    chunks.push(chunk as BlobPart);
    if (performance.now() - sinceMs < MS_BETWEEN_BREAKS) continue;
    parts.push(new Blob(chunks.splice(0)));
    await new Promise((resolve) => setTimeout(resolve));
    sinceMs = performance.now();
  }
  saveFile(fileName, [...parts, ...chunks]);
}
