import { release } from '../hosting/release';
import { fetchBytes } from './fetch-bytes';

const WASM_MAGIC = [0x00, 0x61, 0x73, 0x6d];

let kept: Uint8Array | undefined;

/** Fetched once in a worker's life, so that it is compiled once. */
export async function loadPython(siteUrl: string): Promise<Uint8Array> {
  const url = new URL(`${release.pythonFolder}/micropython.wasm`, siteUrl).href;
  const bytes = kept ?? (await fetchBytes(url, 'no-cache'));
  // Some hosts answer a request for a missing file with a web page.
  if (!bytes || WASM_MAGIC.some((byte, index) => bytes[index] !== byte)) {
    throw new Error(
      'its file is missing. Reload the page: the site may have been updated since it was opened.',
    );
  }
  return (kept = bytes);
}
