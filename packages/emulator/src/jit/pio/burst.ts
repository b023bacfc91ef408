/**
 * A kernel at work, among the chip's other tasks.
 *
 * Handing the state over costs as much as dozens of busy cycles, and an I2C block has a task in every two or three. So
 * when a side task is due the kernel only pauses, and goes on from a task of its own. The burst ends when something needs
 * the state: any other task, an access to PIO or the DMA, or the end of the run.
 *
 * A kernel that reads no pins, and whose edges nothing reacts to, need not even pause. Like a core, it takes a checkpoint
 * and runs ahead. If anything looks before the chip has caught up, it is recalled, and runs again just to the present.
 */
import type { Chip } from '../../chip';
import { type PausedBurst, Priority, type Task } from '../../core/scheduler';
import { Copies } from '../copies';
import type { WasmFunction } from '../wasm/module';
import { type Cast, handOver, takeBack } from './handover';
import { type KernelWords, LONGEST_BURST, Word } from './shape';

/** In cycles. A shorter lead does not pay for its checkpoint. */
const SHORTEST_LEAD = 256;
const LONGEST_LEAD = 1 << 15;

export interface BurstPlan extends Cast {
  kernel: WasmFunction;
  exitOn: number;
  /** Whether it reads no pins, writes no memory, and makes only quiet edges. */
  isSelfContained: boolean;
}

export class Burst implements PausedBurst {
  private plan!: BurstPlan;
  private readonly start = new Float64Array(1);
  private readonly words: Int32Array;
  private readonly checkpoint: Copies;
  private readonly task: Task;
  private isAhead = false;
  /** How far it runs ahead. A recall wastes the run, so it shrinks with each, and grows otherwise. */
  private lead = LONGEST_LEAD;

  constructor(
    private readonly chip: Chip,
    private readonly given: KernelWords,
    /** Told how many busy cycles it ran. */
    private readonly ended: (steps: number) => void,
  ) {
    this.words = given.words;
    this.checkpoint = new Copies([given.changing, chip.dma.masks, ...chip.pio.map((pio) => pio.words)]);
    this.task = chip.scheduler.sideTask(() => this.takeTurn(), Priority.PIO);
    chip.gpio.addLazyDriver(() => this.recall());
  }

  /** Runs the present cycle, at least. */
  begin(plan: BurstPlan): void {
    const { scheduler } = this.chip;
    this.plan = plan;
    this.start[0] = scheduler.cycle;
    this.words[Word.ExitOn] = plan.exitOn;
    handOver(this.chip, plan, this.given);
    scheduler.updateHorizon();
    this.runInStep();
  }

  end(): void {
    const { scheduler, gpio, pio: blocks } = this.chip;
    const { words } = this;
    this.recall();
    scheduler.pausedBurst = undefined;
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
    if (!scheduler.pausedBurst) return;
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
      this.isAhead &&
      this.plan.streams.some((stream, index) => stream.hasRead(offset, given.streams[index]))
    )
      this.recall();
  }

  /** The kernel's import. Returns the new limit. */
  publish(cycle: number, block: number): number {
    const { scheduler, gpio, pio } = this.chip;
    const { log } = this.given;
    scheduler.cycle = this.start[0] + cycle;
    if (log.count !== 0) gpio.playLog(this.start[0], log);
    pio[block].drivePins();
    scheduler.statusMayHaveChanged();
    this.words[Word.Inputs] = gpio.inputs;
    return this.limitAt(scheduler.horizon);
  }

  private get canGoOn(): boolean {
    return this.words[Word.Next] < LONGEST_BURST;
  }

  private takeTurn(): void {
    const { scheduler } = this.chip;
    this.lead = Math.min(this.lead + (this.lead >> 2) + 1, LONGEST_LEAD);
    if (this.isAhead) this.commit();
    if (!this.canGoOn) return this.end();
    const mayLead = this.plan.isSelfContained && this.lead >= SHORTEST_LEAD;
    const limit = mayLead ? Math.min(scheduler.cycle + this.lead, scheduler.burstHorizon) : 0;
    if (limit > scheduler.horizon) this.runAhead(limit);
    else this.runInStep();
  }

  private runInStep(): void {
    const { scheduler, gpio } = this.chip;
    const { words } = this;
    scheduler.pausedBurst = undefined;
    words[Word.Inputs] = gpio.inputs;
    this.runKernel(scheduler.horizon);
    scheduler.cycle = Math.max(scheduler.cycle, this.start[0] + words[Word.Last]);
    this.playEdges();
    // Within a cycle, a PWM's edges come before the cores, and this task after them.
    if (!this.canGoOn || this.plan.slices.length > 0) return this.end();
    scheduler.pausedBurst = this;
    this.comeBack();
  }

  private runAhead(limit: number): void {
    this.checkpoint.take();
    this.runKernel(limit);
    this.isAhead = true;
    this.chip.gpio.holdEdges();
    this.comeBack();
  }

  /** Puts the kernel where it would be at present, had it never run ahead. It stays paused. */
  private recall(): void {
    if (!this.isAhead) return;
    const { words } = this;
    const present = this.chip.scheduler.nextTurn(this.task);
    if (this.start[0] + words[Word.Last] >= present) {
      this.checkpoint.restore();
      const kept = present - this.start[0] - words[Word.Next];
      this.lead = kept < SHORTEST_LEAD / 4 ? 0 : this.lead >> 1;
      this.given.log.clear();
      if (kept > 0) this.runKernel(present);
      this.comeBack();
    }
    this.commit();
  }

  /** What it did ahead stands. */
  private commit(): void {
    this.isAhead = false;
    this.playEdges();
    this.chip.gpio.releaseEdges();
  }

  private runKernel(untilCycle: number): void {
    this.words[Word.Limit] = this.limitAt(untilCycle);
    this.plan.kernel();
  }

  private limitAt(cycle: number): number {
    return Math.min(cycle - this.start[0], LONGEST_BURST);
  }

  /** To go on, or to end. */
  private comeBack(): void {
    this.task.at(this.start[0] + this.words[this.canGoOn ? Word.Next : Word.Last]);
  }

  private playEdges(): void {
    const { words } = this;
    const { log } = this.given;
    log.summarise(words[Word.Toggled], words[Word.Repeated]);
    words[Word.Toggled] = words[Word.Repeated] = 0;
    if (log.count !== 0) this.chip.gpio.playLog(this.start[0], log);
  }
}
