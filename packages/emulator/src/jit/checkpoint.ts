/** What it takes to undo a core's speculation: its registers, its own part of SIO, and the words that it overwrote. */
import type { Memory } from '../core/memory';
import type { Core } from '../cortex-m/core';
import { EVENT, MODE } from '../cortex-m/state';
import { Copies } from './copies';
import { MAX_WINDOW } from './window';

/** A store takes at least a cycle, and the last instruction may start just inside the window. */
const MAX_STORES = MAX_WINDOW + 16;
export const ENTRY_BYTES = 8;

export class Checkpoint {
  /** Pairs of an offset in SRAM and the word that was there. */
  readonly log: Int32Array;
  /** Its length in bytes. */
  readonly logLength: Int32Array;
  private readonly copies: Copies;

  constructor(
    private readonly memory: Memory,
    private readonly core: Core,
  ) {
    this.log = memory.allocateScratch(Int32Array, 2 * MAX_STORES);
    this.logLength = memory.allocateScratch(Int32Array, 1);
    this.copies = new Copies([core.r, ...core.wiring.sio.privateState]);
  }

  take(): void {
    this.logLength[0] = 0;
    this.copies.take();
  }

  beforeStore(offset: number): void {
    const at = this.logLength[0] >> 2;
    this.log[at] = offset & ~3;
    this.log[at + 1] = this.memory.words[offset >> 2];
    this.logLength[0] += ENTRY_BYTES;
  }

  restore(): void {
    const { log, logLength } = this;
    const { words } = this.memory;
    for (let at = (logLength[0] >> 2) - 2; at >= 0; at -= 2) words[log[at] >> 2] = log[at + 1];
    logLength[0] = 0;
    // These two are set from outside, and never by speculative code.
    const [r] = this.copies.saved;
    r[MODE] = this.core.r[MODE];
    r[EVENT] = this.core.r[EVENT];
    this.copies.restore();
  }
}
