/** Fits the fast engines to a chip. They change no result; docs/internals/speed.md says how. */
import type { Chip } from '../chip';
import { SRAM_BASE, SRAM_SIZE } from '../core/memory';
import { DMA_CTRL } from '../blocks/dma/fields';
import type { BootRom, RomHost } from '../cortex-m/rom-host';
import { Timer } from '../blocks/timer';
import { FastCore } from './fast-core';
import { CODE, Ownership } from './ownership';
import { Bursts } from './pio/bursts';
import { RomCalculator } from './rom-calculator';

/** How soon work is thought worth translating. Tests lower these, to have everything translated. */
export interface Thresholds {
  /** Visits to an address. */
  thumb: number;
  /** Cycles in which a PIO block did something, with its program and settings unchanged. */
  pio: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = { thumb: 1000, pio: 20_000 };

/** Returns what to call once the chip has been restored from a snapshot, which leaves the fast path out. */
export function fitFastPath(
  chip: Chip,
  rom: BootRom,
  romHosts: readonly RomHost[],
  thresholds: Thresholds,
): () => void {
  const { memory, scheduler } = chip;
  const timer = chip.blocks.find((block) => block instanceof Timer)!;
  const recallAll = (): void => cores.forEach((core) => core.recall());
  const codeWritten = (): void => {
    recallAll();
    for (const core of cores) core.code.discardSram();
    ownership.clearAll(CODE);
  };
  const ownership: Ownership = new Ownership(memory, {
    recall: (core) => cores[core].recall(),
    codeWritten,
    beforeStore: (offset) => bursts.burst.beforeStore(offset),
  });
  const cores = chip.cores.map(
    (core) =>
      (core.engine = new FastCore(
        core,
        ownership,
        timer,
        new RomCalculator(rom, romHosts[core.number]),
        thresholds.thumb,
      )),
  );
  chip.bus.guard = ownership;
  const bursts = new Bursts(
    chip,
    ownership.tags,
    () => cores[0].polledBlocks.concat(cores[1].polledBlocks),
    thresholds.pio,
  );
  for (const pio of chip.pio) pio.bursts = bursts;
  memory.onFlashChange = (offset, length) => {
    scheduler.recallCores();
    for (const core of cores) core.code.discardFlash(offset, length);
  };
  scheduler.hooks = {
    statusMayHaveChanged: () => {
      scheduler.statusInDoubt = false;
      cores[0].checkPolls();
      cores[1].checkPolls();
    },
    recall: recallAll,
  };
  chip.dma.onStart(({ readAddress, writeAddress, count, size, control }) => {
    const release = (address: number, moves: number, writing: boolean): void => {
      const offset = (address - SRAM_BASE) >>> 0;
      if (offset < SRAM_SIZE && moves && !(control & DMA_CTRL.RING_SIZE))
        ownership.release(offset, count * size, writing);
    };
    release(readAddress, control & DMA_CTRL.INCR_READ, false);
    release(writeAddress, control & DMA_CTRL.INCR_WRITE, true);
  });
  return () => {
    codeWritten();
    bursts.restored();
    for (const core of cores) core.restored();
  };
}
