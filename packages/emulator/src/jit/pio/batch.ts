/**
 * A batch: the cycles that a kernel runs between taking over the state of PIO and the DMA, and giving it back.
 *
 * Handing the state over costs as much as dozens of busy cycles, and an I2C block has a task in every two or three. So
 * when an isolated task is due the kernel only pauses, and goes on from a task of its own. The batch ends when something
 * needs the state: any other task, an access to PIO or the DMA, or the end of the run.
 *
 * A kernel that reads no pins, and whose edges nothing reacts to, need not even pause. Like a core, it takes a checkpoint
 * and speculates. If anything looks before the chip has caught up, it is rolled back, and runs again just to the present.
 */
import type { Chip } from '../../chip';
import type { Peripheral } from '../../core/peripheral';
import { Priority, type Task } from '../../core/scheduler';
import { Copies } from '../copies';
import { EdgeQueue } from '../edge-queue';
import type { WasmFunction } from '../wasm/module';
import { SpeculationWindow } from '../window';
import { type KernelParts, handOver, takeBack } from './handover';
import { type KernelWords, MAX_BATCH_CYCLES, Word } from './shape';

/** A kernel does not speculate while its window is shorter. */
const MIN_WINDOW = 256;

export interface BatchPlan extends KernelParts {
  kernel: WasmFunction;
  exitOn: number;
  /** Whether it reads no pins, writes no memory, and makes only batchable edges. */
  isSelfContained: boolean;
}

export class Batch {
  /** Whether it is between two of its turns, with the fields of PIO and the DMA out of date. */
  isPaused = false;
  private plan!: BatchPlan;
  private readonly start = new Float64Array(1);
  private readonly words: Int32Array;
  private readonly checkpoint: Copies;
  private readonly task: Task;
  private isSpeculating = false;
  private readonly window = new SpeculationWindow(MIN_WINDOW);
  private readonly deferredEdges = new EdgeQueue();
  private readonly blocks: readonly Peripheral[];

  constructor(
    private readonly chip: Chip,
    private readonly given: KernelWords,
    /** Told how many busy cycles it ran. */
    private readonly ended: (steps: number) => void,
  ) {
    this.words = given.words;
    this.blocks = [chip.dma, ...chip.pio];
    this.checkpoint = new Copies([given.changing, chip.dma.masks, ...chip.pio.map((pio) => pio.words)]);
    this.task = chip.scheduler.isolatedTask(() => this.takeTurn(), Priority.PIO);
    chip.gpio.addLazyDriver(() => this.stopSpeculating());
  }

  /** Runs the present cycle, at least. */
  begin(plan: BatchPlan): void {
    const { scheduler } = this.chip;
    this.plan = plan;
    this.start[0] = scheduler.cycle;
    this.words[Word.ExitOn] = plan.exitOn;
    handOver(this.chip, plan, this.given);
    scheduler.updateHorizon();
    this.runInStep();
  }

  /** Whether a block's fields are out of date until `sync`. */
  holds(block: Peripheral): boolean {
    return this.isPaused && this.blocks.includes(block);
  }

  /** Ends a batch that is paused. False if there is none. */
  sync(): boolean {
    if (!this.isPaused) return false;
    this.end();
    return true;
  }

  private end(): void {
    const { scheduler, gpio, pio: blocks } = this.chip;
    const { words } = this;
    this.stopSpeculating();
    this.isPaused = false;
    this.task.cancel();
    scheduler.asOf(this.start[0] + words[Word.Last], () => takeBack(this.chip, this.plan, this.given));
    // A change in the present cycle, which the kernel has yet to see.
    const unseen = gpio.inputs ^ words[Word.History];
    for (const pio of blocks) if (pio.followsPins && unseen) pio.inputsChanged(gpio.inputs, unseen);
    this.ended(words[Word.Steps]);
  }

  /** The kernel takes its inputs at the end of each busy cycle, so this must become one. */
  inputsChanged(): void {
    const { scheduler } = this.chip;
    const { words } = this;
    if (!this.isPaused) return;
    const cycle = scheduler.cycle - this.start[0];
    if (cycle <= words[Word.Last]) return this.end();
    if (cycle >= words[Word.Next]) return;
    words[Word.Next] = cycle;
    this.task.at(scheduler.cycle);
  }

  /** To be called before a word of SRAM is written. */
  beforeStore(offset: number): void {
    const { given } = this;
    if (
      this.isSpeculating &&
      this.plan.streams.some((stream, index) => stream.hasRead(offset, given.streams[index]))
    )
      this.stopSpeculating();
  }

  /** The kernel's import. Returns the new limit. */
  publish(cycle: number, block: number): number {
    const { scheduler, gpio, pio } = this.chip;
    scheduler.cycle = this.start[0] + cycle;
    this.given.log.flush(this.start[0]);
    pio[block].drivePins();
    scheduler.endStep();
    this.words[Word.Inputs] = gpio.inputs;
    return this.limitAt(scheduler.horizon);
  }

  private get canGoOn(): boolean {
    return this.words[Word.Next] < MAX_BATCH_CYCLES;
  }

  private takeTurn(): void {
    const { scheduler } = this.chip;
    this.window.grow();
    if (this.isSpeculating) this.commit();
    if (!this.canGoOn) return this.end();
    const limit = this.plan.isSelfContained && this.window.pays ? this.speculationLimit() : 0;
    if (limit > scheduler.horizon) this.speculate(limit);
    else this.runInStep();
  }

  /** The end of the window, or the first task that is known to end the batch. */
  private speculationLimit(): number {
    const { cycle, endCycle, firstTask } = this.chip.scheduler;
    let task = firstTask;
    while (task?.isolated) task = task.next;
    return Math.min(cycle + this.window.cycles, task ? task.cycle : endCycle, endCycle);
  }

  private runInStep(): void {
    const { scheduler, gpio } = this.chip;
    const { words } = this;
    this.isPaused = false;
    words[Word.Inputs] = gpio.inputs;
    this.runKernel(scheduler.horizon);
    scheduler.cycle = Math.max(scheduler.cycle, this.start[0] + words[Word.Last]);
    this.flushEdges();
    // Within a cycle, a PWM's edges come before the cores, and this task after them.
    if (!this.canGoOn || this.plan.slices.length > 0) return this.end();
    this.isPaused = true;
    this.planNextTurn();
  }

  private speculate(limit: number): void {
    this.checkpoint.take();
    this.runKernel(limit);
    this.isSpeculating = true;
    this.chip.gpio.deferEdges(this.deferredEdges);
    this.planNextTurn();
  }

  /** Puts the kernel where it would be at present, had it never speculated. It stays paused. */
  private stopSpeculating(): void {
    if (!this.isSpeculating) return;
    const { words } = this;
    const present = this.chip.scheduler.nextTurn(this.task);
    const last = this.start[0] + words[Word.Last];
    if (last >= present) {
      this.checkpoint.restore();
      const from = this.start[0] + words[Word.Next];
      this.window.shrink(last + 1 - from, present - from);
      this.given.log.clear();
      if (present > from) this.runKernel(present);
      this.planNextTurn();
    }
    this.commit();
  }

  /** What it did in speculation stands. */
  private commit(): void {
    const { deferredEdges } = this;
    const { gpio } = this.chip;
    this.isSpeculating = false;
    this.flushEdges();
    deferredEdges.traceBack(gpio.levels);
    gpio.deliverEdges(deferredEdges);
    deferredEdges.clear();
  }

  private runKernel(untilCycle: number): void {
    this.words[Word.Limit] = this.limitAt(untilCycle);
    this.plan.kernel();
  }

  private limitAt(cycle: number): number {
    return Math.min(cycle - this.start[0], MAX_BATCH_CYCLES);
  }

  /** To go on, or to end. */
  private planNextTurn(): void {
    this.task.at(this.start[0] + this.words[this.canGoOn ? Word.Next : Word.Last]);
  }

  private flushEdges(): void {
    const { words } = this;
    const { log } = this.given;
    log.summarise(words[Word.Toggled], words[Word.Repeated]);
    words[Word.Toggled] = words[Word.Repeated] = 0;
    log.flush(this.start[0]);
  }
}
