/**
 * When a state machine runs: its clock divider (datasheet 3.5.5), delays, stalls and forced instructions (3.5.7).
 *
 * It is stepped only in the cycle given by `due`. Delay cycles are skipped, and a stalled machine sleeps until
 * `wake`. Waking one without need is harmless: it tries its instruction again, as the chip does on every tick.
 */
import type { Memory } from '../../core/memory';
import { type ConfigWords, decodeConfig, RESET_WORDS } from './config';
import { Cell, Datapath, Origin, Outcome } from './datapath';
import type { SharedPio } from './shared';

const FIFO_DEPTH = 4;

const enum Time {
  /** The divider's next tick, in 256ths of a cycle past `Tick`. */
  Tick,
  Fraction,
  Due,
  /** The first cycle in which a stalled forced instruction may be tried again. */
  Retry,
  Count,
}

export class StateMachine extends Datapath {
  enabled = false;
  private readonly times: Float64Array;

  constructor(memory: Memory, number: number, shared: SharedPio) {
    super(memory, number, shared);
    this.times = memory.allocateDoubles(Time.Count);
    this.reset(0);
  }

  /** The next cycle in which it does anything; Infinity while it is off or asleep. */
  get due(): number {
    return this.times[Time.Due];
  }

  get pc(): number {
    return this.cells[Cell.Pc];
  }

  get stall(): Outcome {
    return this.cells[Cell.Stall];
  }

  /** The instruction that it is stalled on, or will run next. */
  get instruction(): number {
    return this.runsFromMemory ? this.shared.instructions[this.pc] : this.cells[Cell.Latch];
  }

  get runsFromMemory(): boolean {
    return this.cells[Cell.Origin] === Origin.Memory;
  }

  get forcedStalled(): boolean {
    return this.cells[Cell.Origin] === Origin.Forced;
  }

  /** Whether its next step is simply the instruction at its PC, after any delay. */
  get isPlain(): boolean {
    if (!this.enabled) return !this.forcedStalled;
    return this.runsFromMemory && !this.refillDue;
  }

  /** When its next instruction runs, in 256ths of a cycle from a cycle that it has not passed. */
  positionFrom(cycle: number): number {
    const { times } = this;
    this.catchUp(cycle);
    return (
      (times[Time.Tick] - cycle) * 256 +
      times[Time.Fraction] +
      this.cells[Cell.Delay] * this.config.divider256
    );
  }

  /** The cycle of its first tick from a cycle on, or of one so many ticks later or earlier. */
  tickFrom(cycle: number, ticks = 0): number {
    const { times } = this;
    this.catchUp(cycle);
    return times[Time.Tick] + Math.floor((times[Time.Fraction] + ticks * this.config.divider256) / 256);
  }

  /** The first cycle, from one on, in which a stalled forced instruction is tried again. */
  retryFrom(cycle: number): number {
    return Math.max(cycle, this.times[Time.Retry]);
  }

  /** The cycle in which it will start its next instruction; Infinity while it is off or stalled. */
  startFrom(cycle: number): number {
    if (!this.enabled || this.stall !== Outcome.Done) return Infinity;
    this.catchUp(cycle);
    return this.tickFrom(cycle, this.cells[Cell.Delay]);
  }

  /** The reverse of `positionFrom`, once it has been run up to `cycle` while suspended. Its `Delay` is the most that may be left. */
  resumeAt(start: number, position: number, cycle: number, asleep: boolean): void {
    const { times, cells } = this;
    const { divider256 } = this.config;
    const ticksAhead = Math.floor((position - (cycle - start) * 256) / divider256);
    cells[Cell.Delay] = Math.max(0, Math.min(ticksAhead, cells[Cell.Delay]));
    const tick = position - cells[Cell.Delay] * divider256;
    times[Time.Tick] = start + (tick >> 8);
    times[Time.Fraction] = tick & 255;
    times[Time.Due] = asleep ? Infinity : start + (position >> 8);
  }

  reset(cycle: number): void {
    this.enabled = false;
    this.config = decodeConfig(RESET_WORDS);
    this.cells.fill(0);
    this.tx.clear(FIFO_DEPTH);
    this.rx.clear(FIFO_DEPTH);
    this.restartDivider(cycle);
    this.restart();
    this.wake(cycle);
  }

  /** SM_RESTART. The PC, X, Y and the contents of the OSR stay. */
  restart(): void {
    this.cells.fill(0, Cell.Isr);
    this.cells[Cell.OsrCount] = 32;
  }

  restartDivider(cycle: number): void {
    this.times[Time.Tick] = cycle;
    this.times[Time.Fraction] = 0;
  }

  configure(words: ConfigWords): void {
    const before = this.config;
    const { joinTx, joinRx, outSticky } = (this.config = decodeConfig(words));
    if (!outSticky) this.cells.fill(0, Cell.Sticky);
    if (joinTx === before.joinTx && joinRx === before.joinRx) return;
    this.tx.clear(joinRx ? 0 : FIFO_DEPTH * (joinTx ? 2 : 1));
    this.rx.clear(joinTx ? 0 : FIFO_DEPTH * (joinRx ? 2 : 1));
  }

  /** Counts the ticks before a cycle. To be called before its settings change. */
  catchUp(cycle: number): void {
    const { times, cells } = this;
    if (times[Time.Tick] >= cycle) return;
    const ticks = Math.ceil(
      ((cycle - times[Time.Tick]) * 256 - times[Time.Fraction]) / this.config.divider256,
    );
    this.passTicks(ticks);
    if (this.enabled && !this.forcedStalled) cells[Cell.Delay] = Math.max(cells[Cell.Delay] - ticks, 0);
  }

  /** Something that it may be waiting for has changed, as seen from this cycle on. */
  wake(cycle: number): void {
    this.catchUp(cycle);
    this.plan(cycle);
  }

  /** Has a `step` in this cycle run an instruction, whatever the divider and the enable say. It takes the cycle's turn. */
  force(instruction: number, cycle: number): void {
    this.catchUp(cycle);
    this.cells[Cell.Latch] = instruction;
    this.cells[Cell.Origin] = Origin.Forced;
    this.cells[Cell.Stall] = Outcome.Done;
  }

  /** Undefined for a cycle of delay. */
  step(cycle: number): Outcome | undefined {
    const { cells, times } = this;
    this.catchUp(cycle);
    if (times[Time.Tick] === cycle) this.passTicks(1);
    let outcome = Outcome.Done;
    const executes = cells[Cell.Delay] === 0 || this.forcedStalled;
    if (executes) {
      outcome = this.execute(cycle);
    } else {
      cells[Cell.Delay]--;
      if (this.refillDue) this.refill();
      this.holdPins();
    }
    times[Time.Retry] = cycle + 1;
    const blocked =
      outcome === Outcome.WaitPin ? this.shared.synchroniser.settled(cycle) : outcome > Outcome.RaisingIrq;
    if (blocked) times[Time.Due] = Infinity;
    else this.plan(cycle);
    return executes ? outcome : undefined;
  }

  private passTicks(ticks: number): void {
    const { times } = this;
    const total = times[Time.Fraction] + ticks * this.config.divider256;
    const cycles = Math.floor(total / 256);
    times[Time.Tick] += cycles;
    times[Time.Fraction] = total - cycles * 256;
  }

  private plan(cycle: number): void {
    const { times } = this;
    if (this.forcedStalled) {
      times[Time.Due] = this.retryFrom(cycle);
    } else if (this.enabled) {
      // Autopull goes on during a delay.
      const idle = this.refillDue ? 0 : this.cells[Cell.Delay];
      times[Time.Due] = times[Time.Tick] + ((times[Time.Fraction] + idle * this.config.divider256) >>> 8);
    } else {
      times[Time.Due] = Infinity;
    }
  }
}
