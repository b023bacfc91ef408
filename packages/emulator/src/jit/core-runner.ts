/**
 * Runs a core quickly, to the same result as the interpreter alone.
 *
 * Up to the scheduler's horizon it is in step, and may do anything. Then it takes a checkpoint and speculates, for as
 * long as it touches only what it owns. If something then happens that it would have noticed (an interrupt, or an
 * access to its memory) it is rolled back to the checkpoint, and runs again just as far as the present.
 * In an idle loop it does not run at all.
 */
import type { Accelerator } from '../core/accelerator';
import type { Layout } from '../core/layout';
import type { Peripheral } from '../core/peripheral';
import type { Scheduler } from '../core/scheduler';
import type { Core, Executor } from '../cortex-m/core';
import { type Clock, interpret } from '../cortex-m/interpreter';
import type { Port } from '../cortex-m/port';
import { PC } from '../cortex-m/state';
import type { Timer } from '../blocks/timer';
import { SpeculativePort } from './speculative-port';
import { Checkpoint } from './checkpoint';
import type { EdgeLog } from './edge-log';
import { IdleLoop } from './idle-loop';
import type { Ownership } from './ownership';
import type { Batch } from './pio/batch';
import type { RomCalculator } from './rom-calculator';
import { timeReadCycles } from './thumb/inline-registers';
import { CodeCache } from './thumb/code-cache';
import { Link } from './thumb/context';
import { lastSlot, slotOf } from './thumb/slots';
import { MAX_WINDOW, SpeculationWindow } from './window';

/** A core speculates at least this far, however often it is rolled back. */
const MIN_WINDOW = 16;
/** The wait before looking for an idle loop again. It doubles whenever none is found, or one is too soon over. */
const MIN_SEARCH_GAP = 64;
const MIN_WORTHWHILE_IDLE = 40;

const enum Position {
  InStep,
  Speculating,
  Idle,
}

/** What the runners of all the cores have in common. */
export interface CoreSurroundings {
  accelerator: Accelerator;
  ownership: Ownership;
  batch: Batch;
  edges: EdgeLog;
  timer: Timer;
}

export class CoreRunner implements Executor {
  readonly code: CodeCache;
  private readonly scheduler: Scheduler;
  private readonly layout: Layout;
  private readonly accelerator: Accelerator;
  private readonly ownership: Ownership;
  private readonly edges: EdgeLog;
  private readonly timer: Timer;
  private readonly checkpoint: Checkpoint;
  private readonly speculativePort: SpeculativePort;
  private readonly idleLoop: IdleLoop;
  private readonly link: Int32Array;
  private readonly startCycle: Float64Array;
  private position = Position.InStep;
  /** When it began to speculate, or to idle. */
  private leftAt = 0;
  private readonly window = new SpeculationWindow(MIN_WINDOW);
  private searchAt = 0;
  private searchGap = MIN_SEARCH_GAP;
  /** After a good rest it will likely wait again, so the search comes as soon as an instruction reads a peripheral twice running. */
  private expectsToWait = false;
  private lastAccessPc = 0;
  /** Whether the PC is where a branch or an access to a peripheral left it, and so a fit start for a region. */
  private atBoundary = true;

  constructor(
    private readonly core: Core,
    { accelerator, ownership, batch, edges, timer }: CoreSurroundings,
    rom: RomCalculator,
    threshold: number,
  ) {
    const { memory } = core.port;
    const layout = (this.layout = memory.layout);
    this.scheduler = core.scheduler;
    this.accelerator = accelerator;
    this.ownership = ownership;
    this.edges = edges;
    this.timer = timer;
    this.checkpoint = new Checkpoint(memory, core);
    const noteRegister = (address: number): void => this.noteRegister(address);
    const context = { ownership, checkpoint: this.checkpoint, rom, timer, noteRegister };
    this.speculativePort = new SpeculativePort(core, context);
    this.idleLoop = new IdleLoop(core, context, batch);
    this.link = memory.allocateScratch(Int32Array, Link.COUNT);
    this.startCycle = memory.allocateScratch(Float64Array, 1);
    const entries = memory.allocateScratch(Int32Array, lastSlot(layout) + 1);
    const target = {
      core,
      layout,
      timer,
      link: this.link,
      startCycle: this.startCycle,
      entries,
      tags: ownership.tags,
      checkpoint: this.checkpoint,
      edges,
      rom,
    };
    const io = (address: number, size: number, writing: number, spent: number): number =>
      this.accessPeripheral(address, size, writing !== 0, spent);
    this.code = new CodeCache(target, io, ownership, threshold);
  }

  /** Runs the core's turn, and returns the cycle of its next. */
  run(): number {
    // Its task has come round, so whatever it did in speculation stands.
    if (this.position === Position.Speculating) this.window.grow();
    this.position = Position.InStep;
    return this.speculate(this.core.runTurn(this));
  }

  /** Whether it is in an idle loop that reads a register of that block. */
  polls(block: Peripheral): boolean {
    return this.position === Position.Idle && this.idleLoop.reads(block);
  }

  checkPolls(): void {
    if (this.position !== Position.Idle) return;
    if (this.idleLoop.disturbed) this.sync();
    else this.keepPolling();
  }

  /** The instruction at the PC has reached the register at an address. */
  noteRegister(address: number): void {
    this.code.noteIo(this.core.r[PC], address);
  }

  /** Infinity in an idle loop. */
  execute(): number {
    const { core, scheduler } = this;
    const start = scheduler.cycle;
    if (start >= this.searchAt && !core.port.guarded) {
      if (this.idleLoop.find()) {
        this.position = Position.Idle;
        this.leftAt = start;
        this.lastAccessPc = 0;
        this.keepPolling();
        return Infinity;
      }
      this.searchLater(start);
    }
    this.checkpoint.logLength[0] = 0;
    return this.advance(core.port, scheduler, Math.min(scheduler.horizon - start, this.searchGap));
  }

  /** Puts the core where the interpreter would have it at present. True if that took a rollback. */
  sync(): boolean {
    const { core, position, leftAt } = this;
    if (position === Position.InStep) return false;
    this.position = Position.InStep;
    const present = Math.max(this.scheduler.nextTurn(core.task), leftAt);
    if (position === Position.Idle) {
      this.expectsToWait = present - leftAt >= MIN_WORTHWHILE_IDLE;
      if (this.expectsToWait) this.searchGap = MIN_SEARCH_GAP / 2;
      this.searchLater(present);
      core.task.at(leftAt + this.idleLoop.resumeAfter(present - leftAt));
      return false;
    }
    if (core.task.cycle <= present) return false;
    this.window.shrink(core.task.cycle - leftAt, present - leftAt);
    this.checkpoint.restore();
    core.task.at(this.runAlone(leftAt, present, true));
    return true;
  }

  /** The chip has been put back, or on, to another cycle. */
  restored(): void {
    this.searchAt = 0;
  }

  /** May run on past the horizon. Returns the cycle of the core's next instruction. */
  private speculate(cycle: number): number {
    const { core } = this;
    const limit = Math.min(cycle + Math.max(this.window.cycles, MIN_WINDOW), this.scheduler.endCycle);
    if (cycle >= limit || core.attention || core.port.guarded) return cycle;
    this.checkpoint.take();
    this.leftAt = cycle;
    const reached = this.runAlone(cycle, limit, false);
    this.position = reached === cycle ? Position.InStep : Position.Speculating;
    return reached;
  }

  /** A register that changes unannounced must be looked at after every step. */
  private keepPolling(): void {
    if (this.idleLoop.pollsUnannounced) this.accelerator.afterRegisterChange();
  }

  private searchLater(cycle: number): void {
    this.searchGap = Math.min(2 * this.searchGap, MAX_WINDOW);
    this.searchAt = cycle + this.searchGap;
  }

  /** Runs on its own clock, until a limit or until it must wait for the others. Returns the cycle reached. */
  private runAlone(from: number, limit: number, replaying: boolean): number {
    const { speculativePort: port, core } = this;
    const { clock } = port;
    let cycle = from;
    clock.horizon = limit;
    port.faulted = false;
    while (cycle < limit && !port.faulted && (replaying || !core.attention)) {
      clock.cycle = cycle;
      cycle += this.advance(port, clock, limit - cycle, replaying);
    }
    if (replaying && cycle < limit)
      throw new Error(`Core ${core.number} did not repeat itself after a rollback.`);
    return cycle;
  }

  /** Runs translated code if there is any for the PC, and otherwise interprets up to a branch. Returns the cycles. */
  private advance(port: Port, clock: Clock, budget: number, replaying = false): number {
    const { core, code, link } = this;
    const { r } = core;
    const inStep = port === core.port;
    const watched = core.isWatchedAt(r[PC]);
    // With the MPU on, every access must go through the interpreter's checks.
    const translating = !core.port.guarded && !watched;
    const slot = slotOf(this.layout, r[PC]);
    if (translating && code.has(slot)) {
      const start = clock.cycle;
      link[Link.IN_STEP] = inStep ? 1 : 0;
      this.startCycle[0] = start;
      link[Link.SPENT] = link[Link.TIME_HOLDS] = 0;
      link[Link.BUDGET] = budget;
      this.atBoundary = code.run() !== 0;
      if (inStep) this.flushPins();
      if (link[Link.SPENT] !== 0) return link[Link.SPENT];
    } else if (translating && this.atBoundary && !replaying && code.warm(slot)) {
      if (inStep) code.translate(r[PC]);
      else port.faulted = true;
      return 0;
    }

    const pc = r[PC];
    const fixed = this.layout.isReadOnly(pc);
    if (inStep) {
      if (!fixed) this.claimCode(pc);
      if (watched) core.watch?.reached(core);
    } else if (!this.speculativePort.mayFetch(pc)) {
      port.faulted = true;
      return 0;
    }
    const spent = interpret(core, port, clock, fixed && !core.watch ? 'block' : 'instruction');
    this.atBoundary = spent === 0 ? this.atBoundary : core.branched || watched;
    return spent;
  }

  /** Code in SRAM is read like data. */
  private claimCode(pc: number): void {
    for (let half = 0; half < 2; half++) {
      const offset = this.core.wiring.bus.locate(pc + 2 * half);
      if (offset >= 0 && offset < this.layout.sram.size)
        this.ownership.access(offset, false, this.core.number);
    }
  }

  private flushPins(): void {
    if (this.edges.flush(this.startCycle[0])) this.core.wiring.sio.drivePins();
  }

  /** Reads the time, and leaves it where translated code will find it until the next tick. */
  private noteTime(address: number): number {
    const { link, timer } = this;
    link[Link.TIME_HIGH] = timer.high;
    link[Link.TIME_LOW] = timer.low;
    link[Link.TIME_HOLDS] = Math.min(timer.nextTickCycle - this.startCycle[0], 2 * MAX_WINDOW);
    link[Link.IO_VALUE] = link[address === timer.rawHighAddress ? Link.TIME_HIGH : Link.TIME_LOW];
    return timeReadCycles(this.core.wiring.bus, address);
  }

  /** `Import.IO`, for what translated code cannot do by itself. It refuses whatever might fault. */
  private accessPeripheral(address: number, size: number, writing: boolean, spent: number): number {
    const { core, link, scheduler } = this;
    const inStep = link[Link.IN_STEP] !== 0;
    const port = inStep ? core.port : this.speculativePort;
    const start = this.startCycle[0];
    if (size === 4 && !writing && this.timer.tellsTime(address))
      return scheduler.asOf(start + spent, () => this.noteTime(address));
    if (
      address & (size - 1) ||
      !(inStep ? port.blockAt(address) : this.speculativePort.mayReach(address, writing))
    )
      return 0;
    link[Link.TIME_HOLDS] = 0;
    const { generation } = this.code;
    if (inStep) {
      scheduler.cycle = start + spent;
      this.flushPins();
    } else {
      this.speculativePort.clock.cycle = start + spent;
    }
    core.r[PC] = link[Link.IO_PC];
    if (writing) port.write(address, size, link[Link.IO_VALUE]);
    else link[Link.IO_VALUE] = port.read(address, size);
    if (inStep) {
      const waits = this.expectsToWait && !writing && core.r[PC] === this.lastAccessPc;
      this.lastAccessPc = core.r[PC];
      if (waits) {
        this.expectsToWait = false;
        this.searchAt = 0;
      }
      const stop = waits || core.attention || generation !== this.code.generation;
      link[Link.BUDGET] = stop ? 0 : Math.min(link[Link.BUDGET], scheduler.horizon - start);
    }
    return 2 + port.takeWaitStates();
  }
}
