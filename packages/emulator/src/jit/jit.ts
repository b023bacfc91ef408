/** The JIT, as the model sees it: it passes each call on to the part that it concerns. */
import type { Chip } from '../chip';
import type { Accelerator } from '../core/accelerator';
import type { Peripheral } from '../core/peripheral';
import type { Task } from '../core/scheduler';
import type { DmaSequence } from '../blocks/dma/dma';
import { DMA_CTRL } from '../blocks/dma/fields';
import type { BootRom, RomHost } from '../cortex-m/rom-host';
import { Timer } from '../blocks/timer';
import { EdgeLog } from './edge-log';
import { CoreRunner } from './core-runner';
import { CODE, Ownership } from './ownership';
import type { Batch } from './pio/batch';
import { PioRunner } from './pio/pio-runner';
import { RomCalculator } from './rom-calculator';

/** How soon work is thought worth translating. Tests lower these, to have everything translated. */
export interface Thresholds {
  /** Visits to an address. */
  thumb: number;
  /** Cycles in which a PIO block did something, with its program and settings unchanged. */
  pio: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = { thumb: 1000, pio: 20_000 };

export class Jit implements Accelerator {
  /** Between runs it holds nothing of the chip's state. */
  static readonly notRewound = true;
  readonly cores: readonly CoreRunner[];
  readonly pio: PioRunner;
  private readonly batch: Batch;
  private readonly ownership: Ownership;
  /** False while no register that an idle loop polls can have changed. */
  private pollsDue = true;

  constructor(
    private readonly chip: Chip,
    rom: BootRom,
    romHosts: readonly RomHost[],
    thresholds: Thresholds,
  ) {
    const { memory, gpio } = chip;
    const ownership = (this.ownership = new Ownership(memory, {
      sync: (core) => this.cores[core].sync(),
      codeWritten: () => this.discardSramCode(),
      beforeStore: (offset) => this.batch.beforeStore(offset),
    }));
    const isPolled = (block: Peripheral): boolean => this.cores.some((core) => core.polls(block));
    this.pio = new PioRunner(chip, ownership.tags, isPolled, thresholds.pio);
    this.batch = this.pio.batch;
    const shared = {
      accelerator: this,
      ownership,
      batch: this.batch,
      edges: new EdgeLog(memory, gpio),
      timer: chip.blocks.find((block) => block instanceof Timer)!,
    };
    this.cores = chip.cores.map(
      (core) => new CoreRunner(core, shared, new RomCalculator(rom, romHosts[core.number]), thresholds.thumb),
    );
    chip.scheduler.hooks = memory.accelerator = gpio.accelerator = this;
    for (const { port } of chip.cores) port.reportTo(this);
    chip.dma.onStart((sequence) => this.releaseBuffers(sequence));
  }

  runCore(core: number): number {
    return this.cores[core].run();
  }

  runPio(): boolean {
    return this.pio.run();
  }

  beforeTask(task: Task): boolean {
    return this.batch.isPaused && !task.isolated && this.batch.sync();
  }

  sync(): void {
    this.batch.sync();
    for (const core of this.cores) core.sync();
  }

  syncCore(core: number): void {
    this.cores[core].sync();
  }

  syncBlock(block: Peripheral): void {
    if (this.batch.holds(block)) this.batch.sync();
  }

  syncPins(): void {
    this.batch.sync();
  }

  beforeSramAccess(offset: number, writing: boolean, core: number | undefined): void {
    this.ownership.access(offset, writing, core);
  }

  beforeFlashChange(offset: number, length: number): void {
    this.sync();
    for (const { code } of this.cores) code.discardFlash(offset, length);
  }

  afterStep(): void {
    if (this.pollsDue) this.checkPolls();
  }

  afterRegisterAccess(core: number, address: number): void {
    this.cores[core].noteRegister(address);
    this.afterStep();
  }

  afterRegisterChange(): void {
    this.pollsDue = true;
  }

  afterPioInputChange(pio: number, changed: number): void {
    this.pio.inputsChanged(pio, changed);
  }

  afterBreakpointChange(core: number, addresses: ReadonlySet<number>): void {
    this.cores[core].code.avoid(addresses);
  }

  afterRestore(): void {
    this.discardSramCode();
    this.pio.restored();
    for (const core of this.cores) core.restored();
  }

  private checkPolls(): void {
    this.pollsDue = false;
    for (let core = 0; core < this.cores.length; core++) this.cores[core].checkPolls();
  }

  private discardSramCode(): void {
    for (const core of this.cores) core.sync();
    for (const { code } of this.cores) code.discardSram();
    this.ownership.clearAll(CODE);
  }

  private releaseBuffers({ readAddress, writeAddress, count, size, control }: DmaSequence): void {
    const { sram } = this.chip.memory.layout;
    const release = (address: number, moves: number, writing: boolean): void => {
      if (sram.contains(address) && moves && !(control & DMA_CTRL.RING_SIZE))
        this.ownership.release(sram.offsetOf(address), count * size, writing);
    };
    release(readAddress, control & DMA_CTRL.INCR_READ, false);
    release(writeAddress, control & DMA_CTRL.INCR_WRITE, true);
  }
}
