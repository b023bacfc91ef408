// UF2, as the RP2040's boot ROM takes it (datasheet 2.8.4.2).

import {
  blockSize,
  decodeBlock,
  familyMap,
  magicValues,
  maxPayloadSize,
  UF2Flags,
  type UF2BlockData,
} from 'uf2';
import { hex } from '@pico-playground/base';
import { RP2040 } from '@pico-playground/devices';
import { FirmwareError, forRp2350, GET_IT_AGAIN, REBUILD_FOR_PICO } from './errors';
import type { RawImage } from './firmware';
import { viewOf } from './image';

/** The SDK's boot/uf2.h: "absolute", "data", and the three kinds of RP2350 program. */
const RP2350_FAMILIES = { first: 0xe48bff57, last: 0xe48bff5b };
const PAYLOAD_SIZE_OFFSET = 16;

export function isUf2(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && viewOf(bytes).getUint32(0, true) === magicValues[0]!.value;
}

export function readUf2(bytes: Uint8Array): RawImage {
  const { blocks, firstBadOffset } = readBlocks(bytes);
  // A file may hold a program for each of several chips. Each chip takes its own blocks.
  const ours = blocks.filter((block) => familyOf(block) === RP2040.uf2Family);
  if (ours.length === 0 && blocks.length > 0) throw wrongFamily(familyOf(blocks[0]!));

  const missing = findMissing(blocks, ours);
  if (missing && firstBadOffset !== undefined) {
    throw new FirmwareError(
      `This UF2 file is damaged: the block at byte ${firstBadOffset} is not valid. ${GET_IT_AGAIN}`,
    );
  }
  if (missing) throw new FirmwareError(`This UF2 file is truncated: ${missing}. ${GET_IT_AGAIN}`);

  const flashed = ours.filter(({ flags }) => !(flags & UF2Flags.notMainFlash));
  return { chunks: flashed.map(({ flashAddress, payload }) => ({ address: flashAddress, bytes: payload })) };
}

function readBlocks(bytes: Uint8Array): { blocks: UF2BlockData[]; firstBadOffset?: number } {
  const view = viewOf(bytes);
  const blocks: UF2BlockData[] = [];
  let firstBadOffset: number | undefined;
  for (let at = 0; at + blockSize <= bytes.length; at += blockSize) {
    const isValid =
      magicValues.every(({ offset, value }) => view.getUint32(at + offset, true) === value) &&
      view.getUint32(at + PAYLOAD_SIZE_OFFSET, true) <= maxPayloadSize;
    if (isValid) blocks.push(decodeBlock(bytes.subarray(at, at + blockSize)));
    else firstBadOffset ??= at;
  }
  return { blocks, firstBadOffset };
}

function familyOf({ flags, boardFamily }: UF2BlockData): number | undefined {
  return flags & UF2Flags.familyIDPresent ? boardFamily : undefined;
}

/**
 * Files joined end to end each keep their own numbering, and are told apart by their families and totals. Other
 * families' blocks count only where one numbering runs through them all, so that no number comes twice.
 */
function findMissing(blocks: UF2BlockData[], ours: UF2BlockData[]): string | undefined {
  if (blocks.length === 0) return 'it ends within its first block';
  const own = numbersByTotal(ours);
  const foreign = numbersByTotal(blocks.filter((block) => familyOf(block) !== RP2040.uf2Family));
  for (const [total, numbers] of own) {
    const others = [...(foreign.get(total) ?? [])];
    const count = numbers.size + (others.some((number) => numbers.has(number)) ? 0 : others.length);
    if (count < total) return `it has ${count} of its ${total} blocks`;
  }
  return undefined;
}

function numbersByTotal(blocks: UF2BlockData[]): Map<number, Set<number>> {
  const numbers = new Map(blocks.map(({ totalBlocks }) => [totalBlocks, new Set<number>()]));
  for (const { totalBlocks, blockNumber } of blocks) {
    if (blockNumber < totalBlocks) numbers.get(totalBlocks)!.add(blockNumber);
  }
  return numbers;
}

function wrongFamily(family: number | undefined): FirmwareError {
  if (family === undefined) {
    return new FirmwareError(
      `This UF2 file does not say which chip it is for, so a Pico would ignore it. ${REBUILD_FOR_PICO}`,
    );
  }
  if (family >= RP2350_FAMILIES.first && family <= RP2350_FAMILIES.last) return forRp2350();
  const chip = familyMap.get(family) ?? `family ${hex(family)}`;
  return new FirmwareError(
    `This UF2 file is for another chip (${chip}), not the RP2040. ${REBUILD_FOR_PICO}`,
  );
}
