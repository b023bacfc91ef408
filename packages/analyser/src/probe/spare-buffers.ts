/**
 * Buffers of edges that their reader has finished with, for later batches. Fast pins fill tens of megabytes a second, and
 * fresh memory costs more than the edges in it: each page must be faulted in, and the garbage collector never rests.
 */

/** Fewer edges than this get an array of just their size. */
const MIN_REUSED_EDGES = 1024;
const MAX_SPARE_BUFFERS = 32;

const spare: ArrayBuffer[] = [];

/** The array is the only one on its buffer, but may not fill it. */
export function allocateEdges(count: number): Float64Array {
  if (count < MIN_REUSED_EDGES) return new Float64Array(count);
  const bytes = count * Float64Array.BYTES_PER_ELEMENT;
  const index = spare.findIndex(({ byteLength }) => byteLength >= bytes);
  // With room to spare, as no two frames are quite the same length.
  const buffer = index >= 0 ? spare.splice(index, 1)[0] : new ArrayBuffer(2 ** Math.ceil(Math.log2(bytes)));
  return new Float64Array(buffer, 0, count);
}

/** Takes back the buffers of batches' `edgesNs`. They will be written over. */
export function reuseEdgeBuffers(buffers: readonly ArrayBuffer[]): void {
  for (const buffer of buffers) {
    if (buffer.byteLength < MIN_REUSED_EDGES * Float64Array.BYTES_PER_ELEMENT) continue;
    if (spare.push(buffer) > MAX_SPARE_BUFFERS) spare.shift();
  }
}
