/**
 * The chip's one linear memory: its RAMs, ROM and flash, and then the registers and hot state of its blocks.
 * One buffer, so that it can be copied as a snapshot and shared with translated code.
 */
import type { Accelerator } from './accelerator';

export const ROM_SIZE = 0x4000;
export const FLASH_BASE = 0x10000000;
export const FLASH_SIZE = 0x200000;
export const XIP_SRAM_BASE = 0x15000000;
export const XIP_SRAM_SIZE = 0x4000;
export const SRAM_BASE = 0x20000000;
export const SRAM_SIZE = 0x42000;
export const USB_RAM_BASE = 0x50100000;
export const USB_RAM_SIZE = 0x1000;

/** Where each lies in the linear memory. */
export const SRAM_OFFSET = 0;
export const ROM_OFFSET = SRAM_OFFSET + SRAM_SIZE;
export const XIP_SRAM_OFFSET = ROM_OFFSET + ROM_SIZE;
export const USB_RAM_OFFSET = XIP_SRAM_OFFSET + XIP_SRAM_SIZE;
export const FLASH_OFFSET = USB_RAM_OFFSET + USB_RAM_SIZE;
const STATE_OFFSET = FLASH_OFFSET + FLASH_SIZE;
const STATE_SIZE = 0x20000;

/** Past the state: the JIT's tables and logs, which a snapshot can leave out. Most of it is never touched. */
const SCRATCH_OFFSET = STATE_OFFSET + STATE_SIZE;
const SCRATCH_SIZE = 0xb00000;
const PAGE_SIZE = 0x10000;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

const buffers = new WeakSet<ArrayBufferLike>();

export class Memory {
  readonly wasm = new WebAssembly.Memory({ initial: Math.ceil((SCRATCH_OFFSET + SCRATCH_SIZE) / PAGE_SIZE) });
  readonly buffer: ArrayBuffer = this.wasm.buffer;
  readonly bytes = new Uint8Array(this.buffer);
  readonly halves = new Uint16Array(this.buffer);
  readonly words = new Int32Array(this.buffer);
  readonly sram = new Uint8Array(this.buffer, SRAM_OFFSET, SRAM_SIZE);
  readonly rom = new Uint8Array(this.buffer, ROM_OFFSET, ROM_SIZE);
  readonly flash = new Uint8Array(this.buffer, FLASH_OFFSET, FLASH_SIZE).fill(0xff);
  /** Goes up with each change to the flash, so that a snapshot need not look for one. */
  flashRevision = 0;
  accelerator: Accelerator | undefined;
  private free = STATE_OFFSET;
  private freeScratch = SCRATCH_OFFSET;

  constructor() {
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
    return [this.bytes.subarray(0, FLASH_OFFSET), this.bytes.subarray(STATE_OFFSET, this.free)];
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
