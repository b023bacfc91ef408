/** What is where in flash and in RAM. */
import type { Firmware } from '@pico-playground/firmware';
import { FLASH_BASE, FLASH_SIZE, type Rp2040, SP, SRAM_BASE, SRAM_SIZE } from '@pico-playground/rp2040';
import type { Stack } from '../mistakes/firmware/stack-watch';
import { readMemory } from '../source/firmware/call-stack';
import type { ProgramMap } from '../source/firmware/program-map';

export interface MemoryArea {
  name: string;
  kind: 'code' | 'data' | 'heap' | 'stack';
  address: number;
  size: number;
  /** For the heap and the stacks: the most that has been used, and for a stack what is in use now. */
  highWater?: number;
  inUse?: number;
  overflowed?: boolean;
}

export interface MemoryRegion {
  name: string;
  address: number;
  size: number;
  areas: MemoryArea[];
}

const REGIONS = [
  { name: 'RAM', address: SRAM_BASE, size: SRAM_SIZE },
  { name: 'Flash', address: FLASH_BASE, size: FLASH_SIZE },
];

export function memoryRegions(
  chip: Rp2040,
  map: ProgramMap,
  firmware: Firmware,
  stacks: Stack[],
): MemoryRegion[] {
  const { sections, marks } = map.executable;
  const areas = sections
    .filter(({ name }) => !/^\.(stack|heap|tbss$)/.test(name))
    .map(({ name, address, size }): MemoryArea => ({
      name,
      address,
      size,
      kind: address < SRAM_BASE ? 'code' : 'data',
    }));
  for (const { address, bytes } of firmware.segments) {
    const ends = areas
      .map((area) => area.address + area.size)
      .filter((end) => end > address && end <= address + bytes.length);
    const start = Math.max(address, ...ends);
    const name = sections.length === 0 ? 'Program' : 'Copied to RAM';
    if (start < address + bytes.length)
      areas.push({ name, kind: 'code', address: start, size: address + bytes.length - start });
  }

  const [heapStart, heapLimit] = [
    marks.get('__end__'),
    marks.get('__HeapLimit') ?? marks.get('__StackLimit'),
  ];
  if (heapStart !== undefined && heapLimit !== undefined) {
    // The SDK's sbrk() keeps the end of what malloc() has asked for.
    const pointer = map.symbols.find(({ name }) => /^(_sbrk\.)?heap_end\b/.test(name));
    const end = (pointer && readMemory(chip, pointer.address, 4)) || heapStart;
    areas.push({
      name: 'Heap',
      kind: 'heap',
      address: heapStart,
      size: heapLimit - heapStart,
      highWater: end - heapStart,
    });
  }

  stacks.forEach(({ top, bottom, lowest, overflowed }, core) => {
    const name = `Stack of core ${core}`;
    const sp = chip.cores[core].r[SP] >>> 0;
    const [unusedBottom = 0, unusedTop = 0] =
      core === 1 ? [marks.get('__StackOneBottom'), marks.get('__StackOneTop')] : [];
    if (top > 0) {
      const address = bottom ?? lowest;
      const inUse = sp >= lowest && sp <= top ? top - sp : undefined;
      areas.push({
        name,
        kind: 'stack',
        address,
        size: top - address,
        highWater: top - lowest,
        inUse,
        overflowed,
      });
    } else if (unusedTop > unusedBottom) {
      areas.push({
        name,
        kind: 'stack',
        address: unusedBottom,
        size: unusedTop - unusedBottom,
        highWater: 0,
      });
    }
  });
  areas.sort((a, b) => a.address - b.address);
  return REGIONS.map((region) => ({
    ...region,
    areas: areas.filter(({ address }) => (address - region.address) >>> 0 < region.size),
  }));
}
