// Apart from bytes.ts, so that only links and zips bring in fflate.
import { Inflate } from 'fflate';
import { concat } from './bytes';

/** Deflate shrinks at most about 1,000 to 1, so a step of this size overshoots a limit by 8 MB at most. */
const INFLATE_STEP = 8192;

export function inflateAtMost(packed: Uint8Array, maxBytes: number): Uint8Array | 'too large' | 'damaged' {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= maxBytes; at += INFLATE_STEP) {
      inflater.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
  } catch {
    return 'damaged';
  }
  return size > maxBytes ? 'too large' : concat(chunks);
}
