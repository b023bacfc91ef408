/**
 * Runs a core quickly, to the same result as the interpreter alone.
 *
 * Up to the scheduler's horizon it is in step, and may do anything. Then it takes a checkpoint and runs ahead, for as
 * long as it touches only what it holds. If something then happens that it would have noticed (an interrupt, or an
 * access to its memory) it is recalled: it goes back to the checkpoint and runs again, just as far as the present.
 * In an idle loop it is parked instead, and does not run at all.
 */
import { SRAM_SIZE } from '../core/memory';
import type { Peripheral } from '../core/peripheral';
import type { Scheduler } from '../core/scheduler';
import type { Core, Engine } from '../cortex-m/core';
import { type Clock, interpret } from '../cortex-m/interpreter';
import type { Port } from '../cortex-m/port';
import { PC } from '../cortex-m/state';
import { type Timer, TIMERAWH } from '../blocks/timer';
import { AheadPort, isReadOnly } from './ahead-port';
import { Checkpoint, LONGEST_BURST } from './checkpoint';
import { IdleLoop } from './idle-loop';
import type { Ownership } from './ownership';
import type { RomCalculator } from './rom-calculator';
import { TIME_READ_CYCLES } from './thumb/busy-registers';
import { CodeCache } from './thumb/code-cache';
import { Link, SLOT_COUNT } from './thumb/context';

const SHORTEST_LEAD = 16;
/** The wait before looking for an idle loop again. It doubles whenever none is found, or one is too soon over. */
const SHORTEST_SEARCH_GAP = 64;
const WORTHWHILE_PARK = 40;

const enum Position {
  InStep,
  Ahead,
  Parked,
}

export class FastCore implements Engine {
  readonly code: CodeCache;
  private readonly scheduler: Scheduler;
  private readonly checkpoint: Checkpoint;
  private readonly aheadPort: AheadPort;
  private readonly idleLoop: IdleLoop;
  private readonly link: Int32Array;
  private readonly startCycle: Float64Array;
  private position = Position.InStep;
  /** When it went ahead, or was parked. */
  private leftAt = 0;
  /** How far it runs ahead. A recall wastes the run, so it shrinks with each, and grows otherwise. */
  private lead = LONGEST_BURST;
  private searchAt = 0;
  private searchGap = SHORTEST_SEARCH_GAP;
  /** After a good rest it will likely wait again, so the search comes as soon as an instruction reads a peripheral twice running. */
  private expectsToWait = false;
  private lastAccessPc = 0;
  /** Whether the PC is where a branch or an access to a peripheral left it, and so a fit start for a region. */
  private atBoundary = true;

  constructor(
    private readonly core: Core,
    private readonly ownership: Ownership,
    private readonly timer: Timer,
    rom: RomCalculator,
    threshold: number,
  ) {
    const { memory } = core.port;
    this.scheduler = core.scheduler;
    this.checkpoint = new Checkpoint(memory, core);
    const reachedPeripheral = (address: number): void => this.code.noteIo(core.r[PC], address);
    const means = { ownership, checkpoint: this.checkpoint, rom, timer, reachedPeripheral };
    this.aheadPort = new AheadPort(core, means);
    this.idleLoop = new IdleLoop(core, means);
    this.link = memory.allocateScratch(Int32Array, Link.COUNT);
    this.startCycle = memory.allocateScratch(Float64Array, 1);
    const entries = memory.allocateScratch(Int32Array, SLOT_COUNT);
    const target = {
      core,
      link: this.link,
      startCycle: this.startCycle,
      entries,
      tags: ownership.tags,
      checkpoint: this.checkpoint,
      rom,
    };
    const io = (address: number, size: number, writing: number, spent: number): number =>
      this.accessPeripheral(address, size, writing !== 0, spent);
    this.code = new CodeCache(target, io, ownership, threshold);
    core.port.shareMemory(reachedPeripheral);
  }

  get polledBlocks(): Peripheral[] {
    return this.position === Position.Parked ? this.idleLoop.polls.map(({ block }) => block) : [];
  }

  checkPolls(): void {
    if (this.position !== Position.Parked) return;
    if (this.idleLoop.disturbed) this.recall();
    else if (this.idleLoop.pollsBlindly) this.scheduler.statusInDoubt = true;
  }

  execute(): number {
    const { core, scheduler } = this;
    const start = scheduler.cycle;
    if (start >= this.searchAt && !core.port.guarded) {
      if (this.idleLoop.find()) {
        this.position = Position.Parked;
        this.leftAt = start;
        this.lastAccessPc = 0;
        if (this.idleLoop.pollsBlindly) scheduler.statusInDoubt = true;
        return Infinity;
      }
      this.searchLater(start);
    }
    this.checkpoint.logLength[0] = 0;
    return this.advance(core.port, scheduler, Math.min(scheduler.horizon - start, this.searchGap));
  }

  runAhead(cycle: number): number {
    const { core } = this;
    const limit = Math.min(cycle + this.lead, this.scheduler.endCycle);
    if (cycle >= limit || core.attention || core.port.guarded) return cycle;
    this.checkpoint.take();
    this.leftAt = cycle;
    const reached = this.runAlone(cycle, limit, false);
    this.position = reached === cycle ? Position.InStep : Position.Ahead;
    return reached;
  }

  recall(): boolean {
    const { core, position, leftAt } = this;
    if (position === Position.InStep) return false;
    this.position = Position.InStep;
    const present = Math.max(this.scheduler.nextTurn(core.task), leftAt);
    if (position === Position.Parked) {
      this.expectsToWait = present - leftAt >= WORTHWHILE_PARK;
      if (this.expectsToWait) this.searchGap = SHORTEST_SEARCH_GAP / 2;
      this.searchLater(present);
      core.task.at(leftAt + this.idleLoop.resumeAfter(present - leftAt));
      return false;
    }
    if (core.task.cycle <= present) return false;
    this.lead = Math.max(Math.min(this.lead, core.task.cycle - leftAt) >> 1, SHORTEST_LEAD);
    this.checkpoint.restore();
    core.task.at(this.runAlone(leftAt, present, true));
    return true;
  }

  /** Its task has come round, so whatever it did ahead stands. */
  arrive(): void {
    if (this.position === Position.Ahead) this.lead = Math.min(this.lead + (this.lead >> 2), LONGEST_BURST);
    this.position = Position.InStep;
  }

  avoid(addresses: ReadonlySet<number>): void {
    this.code.avoid(addresses);
  }

  /** The chip has been put back, or on, to another cycle. */
  restored(): void {
    this.searchAt = 0;
  }

  private searchLater(cycle: number): void {
    this.searchGap = Math.min(2 * this.searchGap, LONGEST_BURST);
    this.searchAt = cycle + this.searchGap;
  }

  /** Runs on its own clock, until a limit or until it must wait for the others. Returns the cycle reached. */
  private runAlone(from: number, limit: number, again: boolean): number {
    const { aheadPort: port, core } = this;
    const { clock } = port;
    let cycle = from;
    clock.horizon = limit;
    port.faulted = false;
    while (cycle < limit && !port.faulted && (again || !core.attention)) {
      clock.cycle = cycle;
      cycle += this.advance(port, clock, limit - cycle, again);
    }
    if (again && cycle < limit)
      throw new Error(`Core ${core.number} did not repeat itself when it was recalled.`);
    return cycle;
  }

  /** Runs translated code if there is any for the PC, and otherwise interprets up to a branch. Returns the cycles. */
  private advance(port: Port, clock: Clock, budget: number, again = false): number {
    const { core, code, link } = this;
    const { r } = core;
    const inStep = port === core.port;
    const watched = core.isWatchedAt(r[PC]);
    // With the MPU on, every access must go through the interpreter's checks.
    const translating = !core.port.guarded && !watched;
    if (translating && code.has(r[PC])) {
      const start = clock.cycle;
      link[Link.IN_STEP] = inStep ? 1 : 0;
      this.startCycle[0] = start;
      link[Link.SPENT] = link[Link.TIME_HOLDS] = 0;
      link[Link.BUDGET] = budget;
      this.atBoundary = code.run() !== 0;
      if (inStep) this.flushPins();
      if (link[Link.SPENT] !== 0) return link[Link.SPENT];
    } else if (translating && this.atBoundary && !again && code.warm(r[PC])) {
      if (inStep) code.translate(r[PC]);
      else port.faulted = true;
      return 0;
    }

    const pc = r[PC];
    const fixed = isReadOnly(pc);
    if (inStep) {
      if (!fixed) this.claimCode(pc);
      if (watched) core.watch?.reached(core);
    } else if (!this.aheadPort.mayFetch(pc)) {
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
      if (offset >= 0 && offset < SRAM_SIZE) this.ownership.access(offset, false, this.core.number);
    }
  }

  private flushPins(): void {
    const { sio } = this.core.wiring;
    if (sio.shared.gpio.playLog(this.startCycle[0])) sio.drivePins();
  }

  /** Reads the time, and leaves it where translated code will find it until the next tick. */
  private noteTime(address: number): number {
    const { link, timer } = this;
    link[Link.TIME_HIGH] = timer.high;
    link[Link.TIME_LOW] = timer.low;
    link[Link.TIME_HOLDS] = Math.min(timer.nextTickCycle - this.startCycle[0], 2 * LONGEST_BURST);
    link[Link.IO_VALUE] = link[address === TIMERAWH ? Link.TIME_HIGH : Link.TIME_LOW];
    return TIME_READ_CYCLES;
  }

  /** `Import.IO`, for what translated code cannot do by itself. It refuses whatever might fault. */
  private accessPeripheral(address: number, size: number, writing: boolean, spent: number): number {
    const { core, link, scheduler } = this;
    const inStep = link[Link.IN_STEP] !== 0;
    const port = inStep ? core.port : this.aheadPort;
    const start = this.startCycle[0];
    if (size === 4 && !writing && this.timer.tellsTime(address))
      return scheduler.asOf(start + spent, () => this.noteTime(address));
    if (address & (size - 1) || !(inStep ? port.blockAt(address) : this.aheadPort.mayReach(address, writing)))
      return 0;
    link[Link.TIME_HOLDS] = 0;
    const { generation } = this.code;
    if (inStep) {
      scheduler.cycle = start + spent;
      this.flushPins();
    } else {
      this.aheadPort.clock.cycle = start + spent;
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
