/** Garbage collection in the middle of a program, which the published build leaves until the program has ended. */
import type { Instance } from './instance';
import { AREA, Block, COLLECTOR, THREAD } from './layout';

export interface Span {
  start: number;
  length: number;
}

/** About as often as a Pico's heap would fill. */
const COLLECT_EVERY_BYTES = 192 << 10;

export class Heap {
  private readonly roots: number;

  constructor(
    private readonly wasm: Instance,
    maxRootBytes: number,
  ) {
    this.roots = wasm.exports.malloc(maxRootBytes);
    wasm.setWord(COLLECTOR.threshold, COLLECT_EVERY_BYTES / COLLECTOR.blockSize);
  }

  get collectionWanted(): boolean {
    return this.wasm.bytes[COLLECTOR.wanted] !== 0;
  }

  askForCollection(): void {
    this.wasm.bytes[COLLECTOR.wanted] = 1;
  }

  /** With every thread suspended. The collector scans only the Python stack, so the roots stand in for that. */
  collect(roots: Span[]): void {
    const { wasm } = this;
    const borrowed = [THREAD.pystackStart, THREAD.pystackCurrent, COLLECTOR.callDepth];
    const saved = borrowed.map((address) => wasm.word(address));
    let end = this.roots;
    for (const { start, length } of roots) {
      wasm.bytes.copyWithin(end, start, start + length);
      end += length;
    }
    [this.roots, end, 1].forEach((value, index) => wasm.setWord(borrowed[index], value));
    wasm.unmetered(() => wasm.exports.external_call_depth_dec());
    saved.forEach((value, index) => wasm.setWord(borrowed[index], value));
  }

  /** Allocates on our own behalf, even under `micropython.heap_lock()`. */
  unlocked<T>(work: () => T): T {
    const { wasm } = this;
    const depth = wasm.word(THREAD.heapLockDepth);
    wasm.setWord(THREAD.heapLockDepth, 0);
    try {
      return wasm.unmetered(work);
    } finally {
      wasm.setWord(THREAD.heapLockDepth, depth);
    }
  }

  isFree(address: number): boolean {
    return this.blockAt(address) === Block.FREE;
  }

  /** The whole allocation that an address lies in, if it is in the heap. */
  allocationAt(address: number): Span | undefined {
    if (!this.blockAt(address)) return undefined;
    const { blockSize } = COLLECTOR;
    let start = address & -blockSize;
    let end = start + blockSize;
    while (this.blockAt(start) === Block.TAIL) start -= blockSize;
    while (this.blockAt(end) === Block.TAIL) end += blockSize;
    return { start, length: end - start };
  }

  private blockAt(address: number): number | undefined {
    const { wasm } = this;
    for (let area = COLLECTOR.firstArea; area; area = wasm.word(area + AREA.next)) {
      const pool = wasm.word(area + AREA.poolStart);
      if (address < pool || address >= wasm.word(area + AREA.poolEnd)) continue;
      const block = Math.floor((address - pool) / COLLECTOR.blockSize);
      return (wasm.bytes[wasm.word(area + AREA.table) + (block >> 2)] >> (2 * (block & 3))) & 3;
    }
    return undefined;
  }
}
