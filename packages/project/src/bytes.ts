import { Inflate, strFromU8, strToU8 } from 'fflate';
import type { FileContent } from './project';
import { encodeText } from './text';

export function contentBytes(content: FileContent): Uint8Array {
  return typeof content === 'string' ? encodeText(content) : content;
}

export function concat(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

export function fromBase64(text: string): Uint8Array | undefined {
  try {
    return strToU8(atob(text), true);
  } catch {
    return undefined;
  }
}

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
