/**
 * Who may touch each word of SRAM without asking. A core that speculates touches only words that it owns.
 * Words change hands only in step, and the loser is first brought back to the present.
 */
import type { Memory } from '../core/memory';

/** A tag's bits for core 0. Core 1's are two places up. */
const READ = 1;
const WRITE = 2;
const ALL_READS = READ * 0b0101;
const ALL_WRITES = WRITE * 0b0101;
/** The word has been translated, so nobody owns it for writing. */
export const CODE = 1 << 4;
/** The top bits count how often taking the word has rolled a core back. At the limit, it is given to nobody. */
const ONE_CONFLICT = 1 << 5;
const CONTENDED = 4 * ONE_CONFLICT;
/** After this many accesses to contended words, all get another chance. */
const RETRY_ACCESSES = 1 << 17;

export const readRight = (core: number): number => READ << (2 * core);
export const writeRight = (core: number): number => WRITE << (2 * core);

export interface Owners {
  /** Brings a core back to the present. True if that took a rollback. */
  sync(core: number): boolean;
  codeWritten(): void;
  /** A word is about to be written by something that did not own it. */
  beforeStore(offset: number): void;
}

export class Ownership {
  /** One for each word. */
  readonly tags: Uint8Array;
  private contendedAccesses = 0;

  constructor(
    memory: Memory,
    private readonly owners: Owners,
  ) {
    this.tags = memory.allocateScratch(Uint8Array, memory.sram.length / 4);
  }

  access(offset: number, writing: boolean, core: number | undefined): void {
    const word = offset >> 2;
    const rights = core === undefined ? 0 : readRight(core) | (writing ? writeRight(core) : 0);
    if (rights !== 0 && (this.tags[word] & rights) === rights) return;
    if (writing) this.owners.beforeStore(offset);
    const conflicted = this.revoke(word, writing, core);
    if (this.tags[word] < CONTENDED)
      this.tags[word] = (this.tags[word] | rights) + (conflicted ? ONE_CONFLICT : 0);
    else if (++this.contendedAccesses % RETRY_ACCESSES === 0) this.clearAll(-ONE_CONFLICT);
  }

  /** Lets a core read a word however contended it is: one that it is about to wait on. */
  lend(offset: number, core: number): void {
    this.revoke(offset >> 2, false, core);
    this.tags[offset >> 2] |= readRight(core);
  }

  /** Frees a range that the DMA is about to go through, at once rather than a word and a rollback at a time. */
  release(offset: number, length: number, writing: boolean): void {
    const rights = writing ? ALL_READS | ALL_WRITES : ALL_WRITES;
    const { tags } = this;
    const end = Math.min(offset + length, 4 * tags.length);
    for (let word = offset >> 2; word < (end + 3) >> 2; word++)
      if (tags[word] & rights) this.takeRights(word, rights);
  }

  markCode(offset: number): void {
    this.takeRights(offset >> 2, ALL_WRITES);
    this.tags[offset >> 2] |= CODE;
  }

  clearAll(bits: number): void {
    for (let word = 0; word < this.tags.length; word++) this.tags[word] &= ~bits;
  }

  private revoke(word: number, writing: boolean, core: number | undefined): boolean {
    if (writing && this.tags[word] & CODE) this.owners.codeWritten();
    const own = core === undefined ? 0 : readRight(core) | writeRight(core);
    return this.takeRights(word, (writing ? ALL_READS | ALL_WRITES : ALL_WRITES) & ~own);
  }

  private takeRights(word: number, rights: number): boolean {
    const held = this.tags[word] & rights;
    if (held === 0) return false;
    let rolledBack = false;
    for (let core = 0; core < 2; core++) {
      if (held & (readRight(core) | writeRight(core)) && this.owners.sync(core)) rolledBack = true;
    }
    this.tags[word] &= ~rights;
    return rolledBack;
  }
}

/** The tag bits that stop the DMA from making an access unannounced. */
export function claimsAgainstDma(writing: boolean): number {
  return writing ? ALL_READS | ALL_WRITES | CODE : ALL_WRITES;
}
