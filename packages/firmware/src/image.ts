import { hex } from '@pico-playground/base';
import { endOf, PICO_BOARD, RP2040 } from '@pico-playground/devices';
import { FirmwareError, REBUILD_FOR_PICO } from './errors';
import type { Segment } from './firmware';

const { xip, sram } = RP2040.memory;
const FLASH = { start: xip.base, end: xip.base + PICO_BOARD.flashBytes };
const SRAM = { start: sram.base, end: endOf(sram) };
/** The largest flash chip that an RP2040 can address. */
const XIP_END = endOf(xip);
const FLASH_MB = PICO_BOARD.flashBytes / 2 ** 20;

export function inFlash({ address }: Segment): boolean {
  return address >= FLASH.start && address < FLASH.end;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The bytes from `address` to the end of its segment; none if no segment has it. */
export function bytesFrom(segments: Segment[], address: number): Uint8Array {
  const segment = segments.find(
    ({ address: start, bytes }) => address >= start && address < start + bytes.length,
  );
  return segment?.bytes.subarray(address - segment.address) ?? new Uint8Array();
}

/** Up to `count` whole words from `address` on. */
export function wordsFrom(segments: Segment[], address: number, count: number): number[] {
  const view = viewOf(bytesFrom(segments, address));
  return Array.from({ length: Math.min(count, view.byteLength >> 2) }, (_, i) => view.getUint32(4 * i, true));
}

/** Joins chunks that touch. Where they overlap the later one wins, as when they are loaded in turn. */
export function joinChunks(all: Segment[]): Segment[] {
  const chunks = all.filter(({ bytes }) => bytes.length > 0);
  const spans: { start: number; end: number; members: number[] }[] = [];
  for (const i of [...chunks.keys()].sort((a, b) => chunks[a]!.address - chunks[b]!.address)) {
    const { address, bytes } = chunks[i]!;
    requireInMemory(address, address + bytes.length);
    if (spans.length === 0 || address > spans.at(-1)!.end)
      spans.push({ start: address, end: address, members: [] });
    const span = spans.at(-1)!;
    span.end = Math.max(span.end, address + bytes.length);
    span.members.push(i);
  }
  return spans.map(({ start, end, members }) => {
    const bytes = new Uint8Array(end - start);
    for (const i of members.sort((a, b) => a - b)) bytes.set(chunks[i]!.bytes, chunks[i]!.address - start);
    return { address: start, bytes };
  });
}

function requireInMemory(start: number, end: number): void {
  const region = [FLASH, SRAM].find((memory) => start >= memory.start && start < memory.end);
  if (region && end <= region.end) return;
  const outside = region?.end ?? start;
  const place =
    outside >= FLASH.end && outside < XIP_END
      ? `past the end of the Pico's ${FLASH_MB} MB of flash, so it is too large or is for a board with more`
      : `outside the Pico's flash (${FLASH_MB} MB at ${hex(FLASH.start)}) and SRAM (${sram.size / 1024} kB at ${hex(SRAM.start)})`;
  throw new FirmwareError(`This firmware has data at ${hex(outside)}, ${place}. ${REBUILD_FOR_PICO}`);
}

const MAX_TEXT_BYTES = 256;
const utf8 = new TextDecoder();

/** A C string, cut to a length that a message can hold, and without control characters. */
export function textAt(bytes: Uint8Array, offset: number): string {
  const window = bytes.subarray(offset, offset + MAX_TEXT_BYTES);
  const end = window.indexOf(0);
  return utf8.decode(end < 0 ? window : window.subarray(0, end)).replace(/\p{Cc}/gu, ' ');
}
