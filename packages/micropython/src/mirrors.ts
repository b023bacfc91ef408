/**
 * Python's heap is not in the chip, so a buffer that the DMA is to reach gets a copy in SRAM. Python and the rest of
 * the chip take turns, and whichever has just run has the copy that counts.
 */
import { hex } from '@pico-playground/base';
import { type Memory, SRAM_BASE } from '@pico-playground/rp2040';
import { type PyBuffer, PyError } from './native';
import type { Heap, Span } from './wasm/heap';

/** The part of SRAM that is the heap on a board, near enough. */
const FIRST_OFFSET = 0x8000;
const END_OFFSET = 0x40000;
const ALIGNMENT = 16;
/** With more than this in use, dead buffers are looked for. */
const COLLECT_ABOVE_BYTES = 32 << 10;

interface Mirror extends Span {
  offset: number;
  python: Uint8Array;
  sram: Uint8Array;
}

export class Mirrors {
  /** In the order of their offsets. */
  private mirrors: Mirror[] = [];

  constructor(
    private readonly python: Uint8Array,
    private readonly heap: Heap,
    private readonly memory: Memory,
  ) {}

  addressOf({ bytes }: PyBuffer): number {
    const pointer = bytes.byteOffset;
    const covers = ({ start, length }: Span): boolean =>
      pointer >= start && pointer + bytes.length <= start + length;
    // The whole allocation, so that the views of one buffer agree.
    const mirror =
      this.mirrors.find(covers) ??
      this.add(this.heap.allocationAt(pointer) ?? { start: pointer, length: bytes.length });
    return SRAM_BASE + mirror.offset + pointer - mirror.start;
  }

  /** The way back: where in Python's memory an address of the chip lies. */
  pointerTo(address: number, length: number): number {
    const offset = address - SRAM_BASE;
    const mirror = this.mirrors.find(
      (each) => offset >= each.offset && offset + length <= each.offset + each.length,
    );
    if (mirror) return mirror.start + offset - mirror.offset;
    throw new PyError(
      'ValueError',
      `${hex(address)} is not in a buffer from addressof(); for registers, use machine.mem32`,
    );
  }

  toChip(): void {
    for (const { python, sram } of this.mirrors) sram.set(python);
  }

  toPython(): void {
    for (const { python, sram } of this.mirrors) python.set(sram);
  }

  forgetCollected(): void {
    this.mirrors = this.mirrors.filter(({ start }) => !this.heap.isFree(start));
  }

  private add({ start, length }: Span): Mirror {
    const mirrors = this.mirrors.filter(
      (old) => old.start >= start + length || old.start + old.length <= start,
    );
    let offset = FIRST_OFFSET;
    let index = 0;
    for (; index < mirrors.length && offset + length > mirrors[index].offset; index++)
      offset = (mirrors[index].offset + mirrors[index].length + ALIGNMENT - 1) & -ALIGNMENT;
    if (offset + length > FIRST_OFFSET + COLLECT_ABOVE_BYTES) this.heap.askForCollection();
    if (offset + length > END_OFFSET)
      throw new PyError('MemoryError', "the buffer does not fit in the chip's RAM");
    const python = this.python.subarray(start, start + length);
    const mirror = {
      start,
      length,
      offset,
      python,
      sram: this.memory.bytes.subarray(offset, offset + length),
    };
    mirror.sram.set(python);
    this.mirrors = mirrors.toSpliced(index, 0, mirror);
    return mirror;
  }
}
