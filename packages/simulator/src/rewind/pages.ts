import type { Saver, Saved } from './saved';

const PAGE_BYTES = 4096;
const PAGE_OVERHEAD_BYTES = 200;

type Cells = Int32Array | Uint8Array;

interface Page extends Saved {
  readonly cells: Cells;
}

export interface SavedPages extends Saved {
  readonly parts: readonly Page[];
}

/** Saves a typed array page by page. A page that is as it was last time, or as the one before it, is not copied. */
export class Pages implements Saver<SavedPages> {
  private readonly cells: Cells;
  private readonly perPage: number;
  private last: SavedPages = { users: 0, bytes: 0, parts: [] };

  constructor({ buffer, byteOffset, byteLength }: ArrayBufferView) {
    // No view can be made of a buffer that a frame has taken to another thread.
    if (byteLength === 0) this.cells = new Uint8Array();
    else if ((byteOffset | byteLength) & 3) this.cells = new Uint8Array(buffer, byteOffset, byteLength);
    else this.cells = new Int32Array(buffer, byteOffset, byteLength >> 2);
    this.perPage = PAGE_BYTES / this.cells.BYTES_PER_ELEMENT;
  }

  save(): SavedPages {
    const { cells, perPage, last } = this;
    const parts: Page[] = [];
    let changed = false;
    for (let start = 0; start < cells.length; start += perPage) {
      const before = last.parts.at(parts.length);
      if (before && this.holds(before, start)) {
        parts.push(before);
        continue;
      }
      changed = true;
      const neighbour = parts.at(-1);
      const isWhole = start + perPage <= cells.length;
      parts.push(neighbour && isWhole && this.holds(neighbour, start) ? neighbour : this.copy(start));
    }
    if (changed) this.last = { users: 0, bytes: 8 * parts.length, parts };
    return this.last;
  }

  restore(saved: SavedPages): void {
    const { cells, perPage } = this;
    if (cells.length > 0) saved.parts.forEach((page, index) => cells.set(page.cells, index * perPage));
    this.last = saved;
  }

  /** For an array that has not changed since it was last saved or restored. */
  restoreChanged(saved: SavedPages, beforeChange: (byteOffset: number, length: number) => void): void {
    saved.parts.forEach((page, index) => {
      if (page === this.last.parts[index]) return;
      beforeChange(index * PAGE_BYTES, PAGE_BYTES);
      this.cells.set(page.cells, index * this.perPage);
    });
    this.last = saved;
  }

  private holds({ cells: page }: Page, start: number): boolean {
    const { cells } = this;
    const { length } = page;
    for (let index = 0; index < length; index++) if (page[index] !== cells[start + index]) return false;
    return true;
  }

  private copy(start: number): Page {
    const cells = this.cells.slice(start, start + this.perPage);
    return { users: 0, bytes: cells.byteLength + PAGE_OVERHEAD_BYTES, cells };
  }
}
