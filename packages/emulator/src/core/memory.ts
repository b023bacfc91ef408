/**
 * The chip's one linear memory: its RAMs, ROM and flash, and then the registers and hot state of its blocks.
 * One buffer, so that it can be copied as a snapshot and shared with translated code.
 */
import { type BoardDescription, PICO_BOARD, RP2040 } from '@pico-playground/devices';
import type { Accelerator } from './accelerator';
import { Layout, type Region } from './layout';

// A Pico's, for those that know no other board. Anything that has a chip should ask its `memory.layout`.
export const { size: ROM_SIZE } = RP2040.memory.rom;
export const { base: SRAM_BASE, size: SRAM_SIZE } = RP2040.memory.sram;
export const FLASH_BASE = RP2040.memory.xip.base;
export const FLASH_SIZE = PICO_BOARD.flashBytes;

/** After the flash: the blocks' registers and hot state. */
const STATE_SIZE = 0x20000;
/**
 * After that comes scratch space, which a snapshot leaves out and most of which is never touched. Each core has room
 * for a word for each halfword of the memories, and this much besides.
 */
const SCRATCH_PER_CORE = 0xf0000;
const PAGE_SIZE = 0x10000;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

const buffers = new WeakSet<ArrayBufferLike>();

export class Memory {
  readonly layout: Layout;
  readonly wasm: WebAssembly.Memory;
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly halves: Uint16Array;
  readonly words: Int32Array;
  readonly sram: Uint8Array;
  readonly rom: Uint8Array;
  readonly flash: Uint8Array;
  /** Goes up with each change to the flash, so that a snapshot need not look for one. */
  flashRevision = 0;
  accelerator: Accelerator | undefined;
  private free: number;
  private freeScratch: number;

  constructor(board: BoardDescription = PICO_BOARD) {
    const { sram, rom, flash } = (this.layout = new Layout(board));
    this.free = flash.end;
    this.freeScratch = this.free + STATE_SIZE;
    const size = this.freeScratch + board.chip.coreCount * (2 * flash.end + SCRATCH_PER_CORE);
    this.wasm = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_SIZE) });
    this.buffer = this.wasm.buffer;
    this.bytes = new Uint8Array(this.buffer);
    this.halves = new Uint16Array(this.buffer);
    this.words = new Int32Array(this.buffer);
    const view = ({ offset, end }: Region): Uint8Array => this.bytes.subarray(offset, end);
    this.sram = view(sram);
    this.rom = view(rom);
    this.flash = view(flash).fill(0xff);
    buffers.add(this.buffer);
  }

  /** Whether an array lies in some chip's linear memory. */
  static holds(view: ArrayBufferView): boolean {
    return buffers.has(view.buffer);
  }

  /** Where the next allocation will lie. */
  get allocated(): number {
    return this.free;
  }

  /** All that a snapshot must keep, bar the flash. */
  stateViews(): Uint8Array[] {
    const { flash } = this.layout;
    return [this.bytes.subarray(0, flash.offset), this.bytes.subarray(flash.end, this.free)];
  }

  /** To be called with the range of the linear memory, by whatever changes the flash. */
  beforeFlashChange(offset: number, length: number): void {
    this.flashRevision++;
    this.accelerator?.beforeFlashChange(offset, length);
  }

  allocateWords(count: number): Int32Array {
    return new Int32Array(this.buffer, this.allocate(count * 4), count);
  }

  allocateDoubles(count: number): Float64Array {
    return new Float64Array(this.buffer, this.allocate(count * 8), count);
  }

  allocateScratch<T>(type: ArrayType<T>, count: number): T {
    const offset = this.freeScratch;
    this.freeScratch += (count * type.BYTES_PER_ELEMENT + 7) & ~7;
    return new type(this.buffer, offset, count);
  }

  private allocate(size: number): number {
    const offset = this.free;
    this.free += (size + 7) & ~7;
    return offset;
  }
}
