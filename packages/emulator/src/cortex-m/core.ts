/**
 * One Cortex-M0+ (datasheet 2.4): when it runs, sleeps, takes an exception or locks up.
 *
 * An instruction does all its work in its first cycle, and then takes its time.
 * Left out: the debug port, and the cycles that tail-chaining and late arrival save.
 */
import { hex } from '@pico-playground/base';
import type { Bus } from '../core/bus';
import type { ClockTree } from '../core/clock-tree';
import type { Fabric } from '../core/fabric';
import { fieldNames } from '../core/field-names';
import { Priority, type Scheduler, type Task } from '../core/scheduler';
import type { Sio } from '../blocks/sio/sio';
import { ENTRY_CYCLES, enterException, RETURN_CYCLES, returnFromException } from './exceptions';
import { interpret } from './interpreter';
import { Exception, Nvic } from './nvic';
import { Port } from './port';
import { Ppb, SCR } from './ppb';
import {
  EVENT,
  IPSR,
  LOWEST_SP,
  LR,
  Mode,
  MODE,
  PC,
  PRIMASK,
  RETURNING,
  SP,
  STATE_WORDS,
  THUMB,
  writeFlags,
} from './state';

export interface Fault {
  core: number;
  /** Fits "HardFault on …". */
  cause: string;
  breakpoint: boolean;
  /** r0 to r15 when it happened. */
  registers: number[];
  /** The exception whose handler was running; 0 for none. */
  exception: number;
  /** HardFault could not be taken, and the core has stopped for good. */
  lockup: boolean;
}

export interface CoreWiring {
  bus: Bus;
  sio: Sio;
  clocks: ClockTree;
  /** SEV reaches both cores. */
  sendEvent(): void;
  /** Runs a native ROM routine, and returns its cycles. */
  callRom(core: Core, routine: number): number;
  reportFault(fault: Fault): void;
  /** The core is about to run on from here, after an exception, a sleep or any other call to `wake`. */
  resumes(pc: number): void;
}

/** What runs a core's instructions. */
export interface Executor {
  /** Runs from the scheduler's cycle, and returns the cycles spent. */
  execute(): number;
}

/** A debugger's eye on a core. It is set between runs. */
export interface CoreWatch {
  /** Undefined for all. */
  readonly addresses: ReadonlySet<number> | undefined;
  /** The core is about to run the instruction at one of them, in the scheduler's cycle. */
  reached(core: Core): void;
}

/** Told before the instruction that does it has had any effect. It must change nothing. */
export interface StackObserver {
  /** The boot ROM or an MSR instruction gives the core a main stack. */
  started(sp: number): void;
  /** SP goes lower than it has been since. */
  deepened(sp: number): void;
}

const RESET_VECTOR = 1;
/** From `attend`: the core can do nothing until something wakes it. */
const ASLEEP = -1;

export class Core implements Executor {
  static readonly notRewound = fieldNames((core: Core) => [core.watch]);
  /** Laid out in state.ts. */
  readonly r: Int32Array;
  readonly scheduler: Scheduler;
  readonly nvic: Nvic;
  readonly ppb: Ppb;
  readonly port: Port;
  /** Something other than the next instruction may have to happen. */
  attention = true;
  /** Whether its task is the one running. */
  executing = false;
  /** Whether the interpreter last stopped just after a branch or a rare instruction. */
  branched = false;
  /** Its addresses must be among those given to `setBreakpoints`. */
  watch: CoreWatch | undefined;
  stackObserver: StackObserver | undefined;
  readonly task: Task;
  private raised: Omit<Fault, 'lockup'> | undefined;

  constructor(
    private readonly fabric: Fabric,
    readonly number: number,
    readonly wiring: CoreWiring,
  ) {
    this.scheduler = fabric.scheduler;
    this.r = fabric.memory.allocateWords(STATE_WORDS);
    this.task = this.scheduler.isolatedTask(() => this.run(), number === 0 ? Priority.CORE0 : Priority.CORE1);
    this.nvic = new Nvic(fabric.memory, (newlyPending) => {
      if (newlyPending && this.ppb.scr.has(SCR.SEVONPEND)) this.receiveEvent();
      if (this.nvic.anyPending) this.wake();
    });
    this.ppb = new Ppb(fabric, wiring.clocks, this);
    this.port = new Port(this);
  }

  /** Once released, it starts from the ROM's reset vector. */
  hold(held: boolean): void {
    if (held) {
      this.fabric.accelerator?.syncCore(this.number);
      this.ppb.reset();
      this.setMode(Mode.HELD);
    } else if (this.r[MODE] === Mode.HELD) {
      this.setMode(Mode.RESETTING);
    }
  }

  setMode(mode: number): void {
    this.r[MODE] = mode;
    this.wake();
  }

  receiveEvent(): void {
    this.r[EVENT] = 1;
    if (this.r[MODE] === Mode.WFE) this.wake();
  }

  /** Raises HardFault, to be taken when the present instruction has been given up. */
  fault(cause: string, breakpoint = false): void {
    const registers = Array.from(this.r.subarray(0, PC + 1), (value) => value >>> 0);
    this.raised ??= { core: this.number, cause, breakpoint, registers, exception: this.r[IPSR] };
    this.attention = true;
  }

  startStack(sp: number): void {
    this.r[LOWEST_SP] = sp;
    this.stackObserver?.started(sp >>> 0);
  }

  deepenStack(sp: number): void {
    if (sp >>> 0 >= this.r[LOWEST_SP] >>> 0) return;
    this.r[LOWEST_SP] = sp;
    this.stackObserver?.deepened(sp >>> 0);
  }

  callRom(routine: number): number {
    this.r[PC] += 2;
    const cycles = this.wiring.callRom(this, routine);
    this.port.takeWaitStates();
    return cycles;
  }

  supervisorCall(): void {
    if (this.preempts(Exception.SVCALL)) this.nvic.setPending(Exception.SVCALL, true);
    else this.fault('an SVC instruction while its exception is masked');
  }

  /** For a BX or POP to an address that is even, or that may be an EXC_RETURN. */
  branchOddly(target: number): void {
    if (this.r[IPSR] !== 0 && target >>> 28 === 0xf) {
      this.r[RETURNING] = target;
      this.attention = true;
    } else if ((target & 1) === 0) {
      this.leaveThumb();
    }
  }

  leaveThumb(): void {
    this.r[THUMB] = 0;
    this.attention = true;
  }

  jumpThroughVector(exception: number): void {
    const { bus } = this.wiring;
    const address = this.ppb.vtor.value + 4 * exception;
    const vector = bus.read(address, 4);
    if (bus.error) this.fault(`a vector table at ${hex(this.ppb.vtor.value)}, where there is nothing`);
    this.r[PC] = vector & ~1;
    this.r[THUMB] = vector & 1;
  }

  /** Has it look up from its instructions, or its sleep, and see whether anything has changed. */
  wake(): void {
    this.fabric.accelerator?.syncCore(this.number);
    this.attention = true;
    if (!this.executing && !this.task.pending) this.task.at(this.scheduler.cycle + 1);
  }

  isWatchedAt(pc: number): boolean {
    return this.watch !== undefined && (this.watch.addresses?.has(pc) ?? true);
  }

  /** Says where a `watch` may look from now on. Unlike the watch, they can stay set from one run to the next. */
  setBreakpoints(addresses: ReadonlySet<number>): void {
    this.fabric.accelerator?.afterBreakpointChange(this.number, addresses);
  }

  /** Runs instructions and exceptions up to the scheduler's horizon. Returns the cycle of its next turn. */
  runTurn(executor: Executor): number {
    const { scheduler } = this;
    let cycle = scheduler.cycle;
    this.executing = true;
    do {
      scheduler.cycle = cycle;
      const spent = this.attention ? this.attend() : 0;
      if (spent === ASLEEP) cycle = Infinity;
      else cycle += spent || executor.execute();
    } while (cycle < scheduler.horizon);
    this.executing = false;
    return cycle;
  }

  execute(): number {
    if (this.isWatchedAt(this.r[PC])) this.watch?.reached(this);
    return interpret(this, this.port, this.scheduler, this.watch ? 'instruction' : 'horizon');
  }

  private run(): void {
    const { accelerator } = this.fabric;
    this.task.at(accelerator ? accelerator.runCore(this.number) : this.runTurn(this));
  }

  /** Does what must come before the next instruction. Returns its cycles, 0 if there is nothing, or `ASLEEP`. */
  private attend(): number {
    const { r } = this;
    const mode = r[MODE];
    if (mode === Mode.HELD) return ASLEEP;
    if (mode === Mode.RESETTING) return this.reset();
    if (this.raised) return this.takeFault(this.raised);
    if (r[RETURNING]) return this.finishHandler();

    const next = this.nvic.mostUrgentPending();
    if (next && this.preempts(next)) return this.enter(next);
    if (mode === Mode.LOCKUP) return ASLEEP;
    if (mode === Mode.WFE) {
      if (!r[EVENT]) return ASLEEP;
      r[EVENT] = 0;
    } else if (mode === Mode.WFI) {
      // An interrupt that only PRIMASK holds back still ends a WFI.
      if (!next || this.nvic.priorities[next] >= this.nvic.activePriority()) return ASLEEP;
    }
    r[MODE] = Mode.RUNNING;
    if (!r[THUMB]) {
      this.fault(
        `a jump to ${hex(r[PC])} without the Thumb bit, as a null or corrupt function pointer makes`,
      );
      return 1;
    }
    this.wiring.resumes(r[PC]);
    this.attention = false;
    return 0;
  }

  private preempts(exception: number): boolean {
    const priority = this.nvic.priorities[exception];
    return priority < this.nvic.activePriority() && (priority < 0 || !this.r[PRIMASK]);
  }

  private enter(exception: number): number {
    this.r[MODE] = Mode.RUNNING;
    enterException(this, exception);
    return ENTRY_CYCLES + this.port.takeWaitStates();
  }

  private finishHandler(): number {
    const { r } = this;
    const excReturn = r[RETURNING];
    r[RETURNING] = 0;
    returnFromException(this, excReturn);
    if (r[IPSR] === 0 && this.ppb.scr.has(SCR.SLEEPONEXIT)) r[MODE] = Mode.WFI;
    return RETURN_CYCLES + this.port.takeWaitStates();
  }

  private takeFault(fault: Omit<Fault, 'lockup'>): number {
    this.raised = undefined;
    this.port.faulted = false;
    this.port.takeWaitStates();
    const lockup = !this.preempts(Exception.HARD_FAULT);
    this.wiring.reportFault({ ...fault, lockup });
    if (!lockup) return this.enter(Exception.HARD_FAULT);
    this.r[MODE] = Mode.LOCKUP;
    return 1;
  }

  private reset(): number {
    const { r } = this;
    this.ppb.reset();
    this.nvic.reset();
    this.raised = undefined;
    this.port.faulted = false;
    this.port.permissionsChanged();
    r.fill(0);
    writeFlags(r, 0);
    r[MODE] = Mode.RUNNING;
    r[LR] = -1;
    r[SP] = this.wiring.bus.read(0, 4) & ~3;
    this.jumpThroughVector(RESET_VECTOR);
    return 1;
  }
}
