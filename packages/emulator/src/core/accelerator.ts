/**
 * All that the model of a chip knows of the JIT. Without an `Accelerator` it is the reference engine.
 *
 * An accelerator may run a part of the chip in the model's place, past the present or not at all, so that the part's
 * fields are out of date. It must give the same results. For that, the model does three things:
 *
 * 1. It offers turns (`run…`). A whole turn is handed over, and the accelerator may run other parts within it. That is
 *    how one kernel runs PIO with its DMA channels, and how two cores can be run in step.
 * 2. It asks before it looks (`sync…`, `before…`). When the call returns, the part's fields are those of the present.
 *    Every block asks, and none knows whether it is run elsewhere, so accelerating another block adds nothing here.
 * 3. It tells of changes (`after…`), so that an idle loop need not run to find them.
 *
 * In the other direction, the accelerator has only what the blocks make public:
 *
 * - Registers, FIFOs and pins are words of the linear memory. Translated code uses them in place, without a call.
 * - A block with `suspend` and `resume` takes no turns between the two, and its state may be changed under it.
 * - `Gpio.applyEdges` takes the edges of any number of pins at once, in order.
 */
import type { Peripheral } from './peripheral';
import type { SchedulerHooks } from './scheduler';

/** Cores and PIO blocks are given by their numbers. */
export interface Accelerator extends SchedulerHooks {
  /** Runs a core's turn, and returns the cycle of its next: Infinity if it needs none until `syncCore`. */
  runCore(core: number): number;
  /** Offers a cycle in which a state machine is due. True if it has been run, for all the PIO blocks, and maybe more. */
  runPio(): boolean;

  /** Before a core is woken, interrupted or held. */
  syncCore(core: number): void;
  /** Before a block's registers are read or written, or a request reaches it. */
  syncBlock(block: Peripheral): void;
  /** Before a pin's function, pad or watchers change. */
  syncPins(): void;
  /** `offset` is in the linear memory. `core` is undefined for the DMA and for a loader. */
  beforeSramAccess(offset: number, writing: boolean, core: number | undefined): void;
  /** For a range of the linear memory. */
  beforeFlashChange(offset: number, length: number): void;

  /** A core has read or written a register. */
  afterRegisterAccess(core: number, address: number): void;
  /** A `steady` register may have changed. */
  afterRegisterChange(): void;
  /** Pins that a PIO block follows have changed. If it is suspended, it has not sampled them. */
  afterPioInputChange(pio: number, changed: number): void;
  /** A core's `CoreWatch` will be asked about these addresses, in place of the last set. */
  afterBreakpointChange(core: number, addresses: ReadonlySet<number>): void;
  /** The chip has been restored from a snapshot, which leaves the accelerator out. */
  afterRestore(): void;
}
