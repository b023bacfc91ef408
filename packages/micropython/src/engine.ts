/**
 * Runs the interpreter in simulated time, as tasks in the cores' place.
 *
 * A thread has a clock of its own, which runs ahead as it computes. Before it calls a native, and at the end of each
 * quantum, it waits for the rest of the chip to catch up. Those moments depend on the program alone, and being
 * suspended at one changes nothing, so a run is the same however it is sliced.
 */
import type { Memory, Scheduler, Task } from '@pico-playground/rp2040';
import { Callbacks } from './callbacks';
import { CYCLES, FUEL_PER_CYCLE, fuelTable, isJump } from './costs';
import { Mirrors } from './mirrors';
import { type Blocking, type Native, PyError, type Result, type Value } from './native';
import { Coroutine, COROUTINE_SIZE } from './wasm/coroutine';
import { Heap } from './wasm/heap';
import { type Imports, Instance, type Interpreter, LONGJMP } from './wasm/instance';
import { NONE } from './wasm/layout';
import { Objects } from './wasm/objects';

/** How late an interrupt can be noticed: 16 µs at 125 MHz. */
const QUANTUM_CYCLES = 2048;
/** Ctrl-C waits this long for the library to return to the program. */
const LIBRARY_TIMEOUT_CYCLES = 1_000_000;
const HEAP_SIZE = 8 << 20;
/** From `native` and `tick`: run the callback that has begun, and ask again. */
const NATIVE_CALLBACK = 0;
const TICK_CALLBACK = 1;
/** Thrown through the interpreter when it is no longer wanted. */
const ABANDON = Symbol('abandon');

/** A native that has yielded. */
interface BlockedCall {
  steps: Blocking;
  untilCycle: number;
  untilNs: number;
  allowsCallbacks: boolean;
  /** For a light sleep: the count of wakeups when it began. */
  wakeups: number | undefined;
  /** A callback has interrupted it, and it has not begun another sleep since. */
  mustGoOn: boolean;
  /** Once it has ended: returns or throws what it did. */
  outcome: (() => Result) | undefined;
}

interface Thread {
  coroutine: Coroutine;
  task: Task;
  cycle: number;
  /** When to resume, once suspended. */
  dueCycle: number;
  waiting: boolean;
  call: BlockedCall | undefined;
  /** Whether it was suspended in the middle of that call. */
  blocked: boolean;
  /** The calls that callbacks have interrupted. */
  brokenCalls: BlockedCall[];
}

interface EngineHost {
  scheduler: Scheduler;
  memory: Memory;
  /** One for each core, whose work is `run`. */
  tasks: Task[];
  irqsDisabled(): boolean;
  /** The interpreter has trapped, or its main thread has returned. */
  failed(reason: string): void;
}

export class Engine {
  readonly wasm: Instance;
  readonly objects: Objects;
  readonly mirrors: Mirrors;
  readonly callbacks = new Callbacks();
  readonly heap: Heap;
  private readonly scheduler: Scheduler;
  private readonly threads: Thread[];
  private readonly natives: Native[] = [];
  private thread: Thread;
  private executing = false;
  private abandoned = false;
  /** The thread that was suspended in the middle of C, and so keeps the interpreter to itself. */
  private stalled: Thread | undefined;
  private grantedFuel = 0;
  private collecting = false;
  private wakeups = 0;
  /** When Ctrl-C was pressed, until it is raised. */
  private interruptCycle: number | undefined;

  constructor(
    interpreter: Interpreter,
    imports: Imports,
    private readonly host: EngineHost,
  ) {
    this.scheduler = host.scheduler;
    const wasm = new Instance(interpreter, {
      ...imports,
      tick: (opcode: number, library: number, again: number) => this.tick(opcode, library !== 0, again !== 0),
      stall: () => this.stall(),
      pointer: (address: number) => this.pointer(address),
      native: (self: number, count: number, keywords: number, args: number, again: number) =>
        this.native(self, count, keywords, args, again !== 0),
    });
    const { exports } = wasm;
    this.wasm = wasm;
    this.objects = wasm.unmetered(() => {
      exports.emscripten_stack_init();
      exports.__wasm_call_ctors();
      const table = new Uint8Array(fuelTable().buffer);
      exports.fuel_table.value = exports.malloc(table.length);
      wasm.bytes.set(table, exports.fuel_table.value);
      exports.mp_js_init(256, HEAP_SIZE);
      return new Objects(wasm);
    });
    this.heap = new Heap(wasm, host.tasks.length * COROUTINE_SIZE);
    this.mirrors = new Mirrors(wasm.bytes, this.heap, host.memory);
    this.threads = host.tasks.map((task) => ({
      coroutine: new Coroutine(wasm),
      task,
      cycle: 0,
      dueCycle: 0,
      waiting: false,
      call: undefined,
      blocked: false,
      brokenCalls: [],
    }));
    this.thread = this.threads[0];
  }

  /** The core that the present access is from. */
  get core(): number {
    return this.executing ? this.threads.indexOf(this.thread) : 0;
  }

  /** The running thread's own time, which may be ahead of the scheduler's. */
  get nowNs(): number {
    this.settle();
    return this.scheduler.nsAtCycle(this.thread.cycle);
  }

  /** Whether an earlier Ctrl-C cannot be raised, because a single operation of Python's has gone on ever since. */
  get isDeaf(): boolean {
    return this.interruptCycle !== undefined && this.stalled !== undefined;
  }

  /** Starts the main thread on a source, with the natives as the module `_native`. */
  start(natives: Record<string, Native>, libraryFiles: string[], source: string): void {
    const { wasm, objects } = this;
    const { exports } = wasm;
    const args = wasm.unmetered(() => {
      // New names are numbered in turn.
      exports.library_first.value = libraryFiles.map((file) => objects.intern(file))[0];
      exports.library_count.value = libraryFiles.length;
      const { length } = exports.__indirect_function_table;
      const [nativeType, replType] = [objects.callableType(length - 2), objects.callableType(length - 1)];
      objects.addModule('_native', [
        ['repl_feed', objects.allocate(replType, [])],
        ...Object.entries(natives).map(([name, native]): [string, number] => [
          name,
          objects.allocate(nativeType, [this.natives.push(native) - 1]),
        ]),
      ]);
      return objects.source(source);
    });
    this.begin(this.threads[0], () => exports.mp_js_do_exec(...args));
  }

  /** Calls a function on core 1. False if that is in use. */
  startSecondThread(func: number): boolean {
    const thread = this.threads[1];
    if (thread.coroutine.alive) return false;
    this.begin(thread, () => this.wasm.exports.call_protected(func, NONE));
    return true;
  }

  abandon(): void {
    this.abandoned = true;
    for (const { task } of this.threads) task.cancel();
  }

  /** Outside a thread, as in an interrupt handler, work is free. */
  charge(cycles: number): void {
    if (this.executing && cycles > 0) this.thread.cycle += Math.min(Math.ceil(cycles), 2 ** 31);
  }

  /** Has every waiting thread look again at what it waits for. */
  wake(): void {
    this.wakeups++;
    for (const { waiting, task } of this.threads) if (waiting) task.noLaterThan(this.scheduler.cycle + 1);
  }

  interrupt(): void {
    this.interruptCycle ??= this.scheduler.cycle;
    this.wake();
  }

  /** Makes an access to SRAM, which sees and changes the buffers that lie there. */
  withSram<T>(access: () => T): T {
    if (!this.executing) return access();
    this.mirrors.toChip();
    const result = access();
    this.mirrors.toPython();
    return result;
  }

  /** A core's turn has come. */
  run(core: number): void {
    const thread = this.threads[core];
    if (this.stalled && this.stalled !== thread) return thread.task.at(this.stalled.cycle + 1);
    thread.cycle = this.scheduler.cycle;
    thread.waiting = false;
    this.thread = thread;
    this.stalled = undefined;
    this.executing = true;
    this.mirrors.toPython();
    try {
      this.grant(0);
      // Rewinding the interpreter's stack costs far more than a step of a driver, and most steps only wait again.
      if (!thread.blocked || this.advance(thread.call!)) thread.coroutine.resume();
      if (this.collecting) this.collect();
      this.mirrors.toChip();
      if (thread.coroutine.alive) thread.task.at(thread.dueCycle);
      else if (core === 0) this.host.failed('its own start-up code has been disturbed');
    } catch (error) {
      if (error !== ABANDON) this.host.failed(error instanceof Error ? error.message : String(error));
    }
    this.executing = false;
  }

  private begin(thread: Thread, entry: () => void): void {
    thread.coroutine.begin(entry);
    thread.task.at(this.scheduler.cycle + 1);
  }

  private collect(): void {
    this.collecting = false;
    this.heap.collect(this.threads.flatMap(({ coroutine }) => coroutine.roots()));
    this.mirrors.forgetCollected();
    this.thread.dueCycle += CYCLES.collection;
  }

  /** Before a bytecode, when the fuel has run out. `again` is after the callback that it asked for. */
  private tick(opcode: number, inLibrary: boolean, again: boolean): number {
    const { thread } = this;
    if (!thread.coroutine.arrive() && again) this.callbacks.end();
    this.settle();
    if (!this.catchUp()) return this.suspend(thread.cycle);
    if (this.heap.collectionWanted) {
      this.collecting = true;
      return this.suspend(thread.cycle);
    }
    if (this.isInterrupted && isJump(opcode)) {
      if (!inLibrary || thread.cycle - this.interruptCycle! > LIBRARY_TIMEOUT_CYCLES) {
        this.interruptCycle = undefined;
        this.wasm.exports.mp_sched_keyboard_interrupt();
      }
    } else if (!again && !inLibrary && this.beginCallback(isJump(opcode))) return TICK_CALLBACK;
    this.refuel();
    return 0;
  }

  /** In a loop of C that has long used up the fuel. Nothing may touch the interpreter here. */
  private stall(): void {
    this.thread.coroutine.arrive();
    this.settle();
    if (this.catchUp()) return;
    this.stalled = this.thread;
    this.suspend(this.thread.cycle);
  }

  private native(self: number, count: number, keywords: number, args: number, again: boolean): number {
    const { thread, wasm, objects } = this;
    if (!thread.coroutine.arrive()) {
      if (again) this.callbacks.end();
      else thread.cycle += CYCLES.native;
      thread.call = again ? thread.brokenCalls.pop() : undefined;
      if (thread.call) thread.call.mustGoOn = true;
    }
    this.settle();
    try {
      if (thread.call) return this.continueCall(thread.call);
      if (!this.catchUp()) return this.suspend(thread.cycle);
      if (keywords > 0) throw new PyError('TypeError', "function doesn't take keyword arguments");
      const native = this.natives[wasm.word(self + 4)] as (...args: Value[]) => Result | Blocking;
      const result = native(...wasm.unmetered(() => objects.decodeAll(args, count)));
      if (!isBlocking(result)) return this.finish(result);
      thread.call = {
        steps: result,
        untilCycle: 0,
        untilNs: 0,
        allowsCallbacks: false,
        wakeups: undefined,
        mustGoOn: false,
        outcome: undefined,
      };
      return this.continueCall(thread.call);
    } catch (error) {
      if (error === LONGJMP || error === ABANDON) throw error;
      this.refuel();
      // Anything but a PyError comes of an argument that the native did not expect. Its text is not Python's to see.
      return this.raise(error instanceof PyError ? error : new PyError('TypeError', 'invalid argument'));
    }
  }

  /** For `uctypes`, which is about to follow a pointer. */
  private pointer(address: number): number {
    try {
      return this.mirrors.pointerTo(address >>> 0, 1);
    } catch (error) {
      return this.raise(error as PyError);
    }
  }

  private raise(error: PyError): never {
    const exception = this.heap.unlocked(() => this.objects.exception(error));
    return this.wasm.unmetered(() => this.wasm.exports.nlr_jump(exception));
  }

  private continueCall(call: BlockedCall): number {
    const { thread } = this;
    thread.blocked = !call.outcome && !this.advance(call);
    if (thread.blocked) return this.suspend(thread.dueCycle);
    if (call.outcome) return this.finish(call.outcome());
    if (this.isInterrupted) {
      this.interruptCycle = undefined;
      call.steps.return(undefined);
      throw new PyError('KeyboardInterrupt');
    }
    this.beginCallback(true);
    thread.brokenCalls.push(call);
    return NATIVE_CALLBACK;
  }

  /**
   * Takes a call on without touching the interpreter. True if that is now needed, for the outcome, Ctrl-C or a callback.
   * False if the thread must first wait until its `dueCycle`.
   */
  private advance(call: BlockedCall): boolean {
    const { thread } = this;
    while (this.catchUp()) {
      if (this.isInterrupted) return true;
      const woken = call.wakeups !== undefined && call.wakeups !== this.wakeups;
      const endCycle = woken ? 0 : Math.max(call.untilCycle, this.cycleAt(call.untilNs));
      const isOver = endCycle <= thread.cycle;
      // Callbacks that follow each other without a gap must not keep a sleep from ending.
      if (call.allowsCallbacks && !(isOver && call.mustGoOn) && this.hasCallback) return true;
      if (isOver) {
        this.step(call);
        if (call.outcome) return true;
      } else if (endCycle < this.scheduler.horizon) {
        thread.cycle = endCycle;
      } else {
        thread.waiting = true;
        thread.dueCycle = endCycle;
        return false;
      }
    }
    thread.dueCycle = thread.cycle;
    return false;
  }

  private step(call: BlockedCall): void {
    try {
      const { done, value } = call.steps.next();
      if (done) {
        call.outcome = () => value;
        return;
      }
      const isWork = typeof value === 'number';
      call.allowsCallbacks = !isWork;
      call.untilCycle = this.thread.cycle + (isWork && value > 1 ? Math.ceil(value) : 1);
      call.untilNs = isWork ? 0 : value.untilNs;
      call.wakeups = !isWork && value.light ? this.wakeups : undefined;
      call.mustGoOn &&= isWork;
    } catch (error) {
      call.outcome = () => {
        throw error;
      };
    }
  }

  private finish(result: Result): number {
    if (this.abandoned) throw ABANDON;
    this.refuel();
    return this.wasm.unmetered(() => this.objects.encode(result));
  }

  private cycleAt(ns: number): number {
    return ns === Infinity ? ns : ns > 0 ? this.scheduler.cycleAtNs(Math.min(ns, 2 ** 53)) : 0;
  }

  private get isMain(): boolean {
    return this.thread === this.threads[0];
  }

  private get isInterrupted(): boolean {
    return this.interruptCycle !== undefined && this.isMain;
  }

  private get takesCallbacks(): boolean {
    return this.isMain && !this.host.irqsDisabled();
  }

  private get hasCallback(): boolean {
    return this.takesCallbacks && this.callbacks.isReady(true);
  }

  private beginCallback(softToo: boolean): boolean {
    if (!this.takesCallbacks || !this.callbacks.begin(softToo)) return false;
    this.thread.cycle += CYCLES.callback;
    this.refuel();
    return true;
  }

  /** Moves the thread's clock on by the fuel that has been used. */
  private settle(): void {
    const { value } = this.wasm.exports.fuel;
    this.thread.cycle += Math.ceil((this.grantedFuel - value) / FUEL_PER_CYCLE);
    this.grantedFuel = value;
    if (value < 0) this.grant(0);
  }

  /** With something to attend to, there is a tick before every bytecode. */
  private refuel(): void {
    const attend = this.heap.collectionWanted || this.isInterrupted || this.hasCallback;
    this.grant(attend ? 0 : QUANTUM_CYCLES * FUEL_PER_CYCLE);
  }

  private grant(fuel: number): void {
    this.wasm.exports.fuel.value = this.grantedFuel = fuel;
  }

  /** Brings the scheduler to the thread's time. False if something else is due first. */
  private catchUp(): boolean {
    if (this.abandoned) throw ABANDON;
    if (this.thread.cycle >= this.scheduler.horizon) return false;
    this.scheduler.cycle = this.thread.cycle;
    return true;
  }

  private suspend(dueCycle: number): number {
    this.thread.dueCycle = dueCycle;
    this.thread.coroutine.suspend();
    return 0;
  }
}

function isBlocking(result: Result | Blocking): result is Blocking {
  return typeof result === 'object' && result !== null && 'next' in result;
}
