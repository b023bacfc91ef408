import { blockSize, encodeBlock, UF2Flags } from 'uf2';
import { hex } from '@pico-playground/base';
import { RP2040 } from '@pico-playground/devices';
import { FirmwareError } from './errors';
import type { Firmware, Segment } from './firmware';
import { inFlash } from './image';

const PAGE = 256;
const SECTOR = 4096;

/** A UF2 that a real Pico's boot ROM accepts. Throws `FirmwareError` if no UF2 can hold the image. */
export function toUf2({ segments, entry }: Pick<Firmware, 'segments' | 'entry'>): Uint8Array<ArrayBuffer> {
  const pages = toPages(segments);
  const isFlash = segments.some(inFlash);
  if (isFlash && !segments.every(inFlash)) {
    throw new FirmwareError(
      'This firmware loads both flash and SRAM, and a Pico takes a UF2 for only one of them.',
    );
  }
  if (isFlash) fillSectors(pages);

  const addresses = [...pages.keys()].sort((a, b) => a - b);
  const lowest = addresses[0] ?? 0;
  if (entry !== undefined && entry !== lowest + 1) {
    throw new FirmwareError(
      `This firmware starts at ${hex(entry - 1)}, but a Pico enters a RAM-only UF2 at its lowest address, ` +
        `${hex(lowest)}. Link the entry point first.`,
    );
  }

  const file = new Uint8Array(addresses.length * blockSize);
  addresses.forEach((flashAddress, blockNumber) => {
    const block = {
      flags: UF2Flags.familyIDPresent,
      boardFamily: RP2040.uf2Family,
      totalBlocks: addresses.length,
    };
    encodeBlock(
      { ...block, flashAddress, blockNumber, payload: pages.get(flashAddress)! },
      file,
      blockNumber * blockSize,
    );
  });
  return file;
}

/** The ROM takes only whole, aligned pages. */
function toPages(segments: Segment[]): Map<number, Uint8Array> {
  const pages = new Map<number, Uint8Array>();
  for (const { address, bytes } of segments) {
    for (let start = address - (address % PAGE); start < address + bytes.length; start += PAGE) {
      const page = pages.get(start) ?? new Uint8Array(PAGE);
      page.set(
        bytes.subarray(Math.max(0, start - address), start + PAGE - address),
        Math.max(0, address - start),
      );
      pages.set(start, page);
    }
  }
  return pages;
}

/** Erratum RP2040-E14: the ROM finds a block's erase sector from its number, so only the last sector may be short. */
function fillSectors(pages: Map<number, Uint8Array>): void {
  const last = Math.max(...pages.keys());
  for (const sector of new Set([...pages.keys()].map((address) => address - (address % SECTOR)))) {
    for (let address = sector; address < Math.min(sector + SECTOR, last); address += PAGE) {
      if (!pages.has(address)) pages.set(address, new Uint8Array(PAGE));
    }
  }
}
