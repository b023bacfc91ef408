import { bit } from '@pico-playground/base';
import { type BlockDescription, RESETS_RESET } from '@pico-playground/devices';
import type { Runtime } from '../../native';

const Alias = { XOR: 0x1000, SET: 0x2000, CLEAR: 0x3000 };

/** A block's registers, reached over the bus as firmware reaches them (datasheet 2.1.2). */
export class Block {
  constructor(
    private readonly runtime: Runtime,
    readonly base: number,
  ) {}

  read(offset: number): number {
    return this.runtime.read(this.base + offset);
  }

  has(offset: number, mask: number): boolean {
    return (this.read(offset) & mask) !== 0;
  }

  write(offset: number, value: number): void {
    this.runtime.write(this.base + offset, value);
  }

  set(offset: number, mask: number, on = true): void {
    this.write(offset + (on ? Alias.SET : Alias.CLEAR), mask);
  }

  clear(offset: number, mask: number): void {
    this.set(offset, mask, false);
  }

  toggle(offset: number, mask: number): void {
    this.write(offset + Alias.XOR, mask);
  }

  /** Changes the bits in `mask` alone. */
  update(offset: number, mask: number, value: number): void {
    this.toggle(offset, (this.read(offset) ^ value) & mask);
  }
}

/** Puts a block through a reset (datasheet 2.14). */
export function resetBlock(runtime: Runtime, { resetBit }: BlockDescription): void {
  if (resetBit === undefined) return;
  const resets = new Block(runtime, runtime.chip.description.resets.base);
  resets.set(RESETS_RESET.offset, bit(resetBit));
  resets.clear(RESETS_RESET.offset, bit(resetBit));
}
