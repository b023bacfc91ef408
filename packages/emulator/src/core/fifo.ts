import type { Memory } from './memory';

export const enum FifoCell {
  Head,
  Level,
  Depth,
  Data,
}

/** A hardware FIFO of 32-bit words, kept in the linear memory. The caller checks `full` and `empty`. */
export class Fifo {
  readonly cells: Int32Array;
  readonly indexMask: number;

  /** `capacity` is a power of two: the greatest depth that it can be given. */
  constructor(memory: Memory, capacity: number) {
    this.cells = memory.allocateWords(FifoCell.Data + capacity);
    this.indexMask = capacity - 1;
    this.cells[FifoCell.Depth] = capacity;
  }

  get level(): number {
    return this.cells[FifoCell.Level];
  }

  get depth(): number {
    return this.cells[FifoCell.Depth];
  }

  get empty(): boolean {
    return this.cells[FifoCell.Level] === 0;
  }

  get full(): boolean {
    return this.cells[FifoCell.Level] >= this.cells[FifoCell.Depth];
  }

  push(word: number): void {
    const cells = this.cells;
    cells[FifoCell.Data + ((cells[FifoCell.Head] + cells[FifoCell.Level]++) & this.indexMask)] = word;
  }

  pop(): number {
    const cells = this.cells;
    const head = cells[FifoCell.Head];
    cells[FifoCell.Head] = (head + 1) & this.indexMask;
    cells[FifoCell.Level]--;
    return cells[FifoCell.Data + head];
  }

  /** The word that is `index` places from the front. */
  peek(index = 0): number {
    return this.cells[FifoCell.Data + ((this.cells[FifoCell.Head] + index) & this.indexMask)];
  }

  /** Empties it, and can give it another depth. */
  clear(depth = this.depth): void {
    this.cells[FifoCell.Head] = this.cells[FifoCell.Level] = 0;
    this.cells[FifoCell.Depth] = depth;
  }
}
