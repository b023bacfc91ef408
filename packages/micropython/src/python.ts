/** MicroPython on a chip, in its cores' place: what lasts from one start of the interpreter to the next. */
import { hex, xorshift32 } from '@pico-playground/base';
import type { Radio } from '@pico-playground/radio';
import { Priority, type Rp2040, type Task } from '@pico-playground/rp2040';
import { Console, CTRL_C } from './console';
import { Engine } from './engine';
import { Drive } from './files/drive';
import { createSyscalls, LIBRARY_FOLDER } from './files/syscalls';
import { Interrupts } from './interrupts';
import { hardwareModules } from './modules';
import { type Native, type PyBuffer, PyError, type Runtime } from './native';
import { bootNatives } from './system/boot';
import { cryptoNatives } from './system/crypto';
import { matchNatives } from './system/match';
import { systemNatives } from './system/natives';
import { TICKS_PERIOD, timeNatives } from './system/time';
import type { Uncaught } from './traceback';
import { compile, type Interpreter } from './wasm/instance';
import { boardConstants } from './board-constants';

export interface PythonProgram {
  /** The contents of micropython.wasm. */
  interpreter: Uint8Array;
  files: [path: string, bytes: Uint8Array][];
  main: string;
}

interface PythonHost {
  /** Whether there is a prompt once the program has ended. Without one, tracebacks are reported and not printed. */
  repl: boolean;
  radio?: Radio;
  show(byte: number): void;
  report(uncaught: Uncaught): void;
}

const BOOTSTRAP = `import sys
sys.path.insert(0, "/${LIBRARY_FOLDER}")
sys.modules["_native"] = _native
import _boot
__import__("_runtime").main()`;
/** This is Python on a board too, so it takes its time and appears in tracebacks. */
const ORDINARY_PYTHON = /^asyncio\//;
const PPB_PAGE = 0xe000e;
/** A restart takes this long, which also keeps a program that only resets from taking up all the host's time. */
const RESTART_NS = 20e6;
const EARLY_INTERRUPT_NS = 50e6;

export class Python implements Runtime {
  readonly drive: Drive;
  readonly console: Console;
  private readonly interpreter: Interpreter;
  private readonly library: Drive;
  private readonly interrupts: Interrupts;
  private readonly coreTasks: Task[];
  private readonly bootTask: Task;
  private readonly earlyInterruptTask: Task;
  /** Tasks are made once, so those of an earlier start are used again. */
  private readonly alarms: { task: Task; run?: () => void }[] = [];
  private undoes: (() => void)[] = [];
  private engine: Engine | undefined;
  private readonly state = {
    chipIsFresh: true,
    skipsMain: false,
    hasEnded: false,
    hasFailed: false,
    poweredNs: 0,
    /** From the scheduler's time to the date. */
    dateOffsetUs: 0,
    random: 0x2040,
  };

  constructor(
    readonly chip: Rp2040,
    readonly program: PythonProgram,
    readonly host: PythonHost,
  ) {
    const { scheduler } = chip;
    this.interpreter = compile(program.interpreter);
    this.drive = new Drive(program.files);
    const withConstants = boardConstants(chip.description);
    this.library = new Drive(
      Object.entries(this.interpreter.library).map(([path, text]) => [
        `${LIBRARY_FOLDER}/${path}`,
        new TextEncoder().encode(withConstants(text)),
      ]),
    );
    this.console = new Console(host.show, (cycles) => this.charge(cycles));
    this.interrupts = new Interrupts(scheduler, () => this.wake());
    this.coreTasks = [Priority.CORE0, Priority.CORE1].map((priority, core) =>
      scheduler.task(() => this.engine?.run(core), priority),
    );
    this.bootTask = scheduler.task(() => this.boot());
    this.earlyInterruptTask = scheduler.task(() => this.takeEarlyInterrupt());
    chip.replaceCores({
      setIrq: (irq, level) => this.interrupts.setLine(irq, level),
      hold: (held) => {
        this.state.chipIsFresh = true;
        this.halt();
        if (!held) this.bootTask.atNs(scheduler.nowNs + RESTART_NS);
      },
    });
    this.boot();
  }

  /** From the terminal. */
  receive(bytes: Uint8Array): void {
    if (this.engine && bytes.length > 0) this.state.hasFailed = false;
    for (const byte of bytes) {
      if (!this.isInterrupt(byte)) this.console.receive(byte);
      else if (this.engine!.isDeaf) this.restartAtPrompt();
      else this.engine!.interrupt();
    }
    if (bytes.includes(CTRL_C) && !this.earlyInterruptTask.pending)
      this.earlyInterruptTask.atNs(this.chip.scheduler.nowNs + EARLY_INTERRUPT_NS);
    this.wake();
  }

  /** An exception or a crash has ended the program, and nothing has been typed at the prompt since. */
  get hasFailed(): boolean {
    return this.state.hasFailed;
  }

  get radio(): Radio | undefined {
    return this.host.radio;
  }

  get irqsDisabled(): boolean {
    return this.interrupts.masked;
  }

  set irqsDisabled(disabled: boolean) {
    this.interrupts.masked = disabled;
  }

  /** The names of the modules that are in the library. */
  get libraryModules(): string[] {
    return this.library.list(LIBRARY_FOLDER).map(([name]) => name.replace(/\.py$/, ''));
  }

  /** Since the chip was last reset. */
  get uptimeNs(): number {
    return this.chip.scheduler.nowNs - this.state.poweredNs;
  }

  get dateUs(): number {
    return Math.floor(this.chip.scheduler.nowNs / 1e3) + this.state.dateOffsetUs;
  }

  set dateUs(us: number) {
    this.state.dateOffsetUs += us - this.dateUs;
  }

  read(address: number, size: 1 | 2 | 4 = 4): number {
    return this.access(address, size, (port) => port.read(address | 0, size)) >>> 0;
  }

  write(address: number, value: number, size: 1 | 2 | 4 = 4): void {
    this.access(address, size, (port) => port.write(address | 0, size, value | 0));
  }

  charge(cycles: number): void {
    this.engine?.charge(cycles);
  }

  addressOf(buffer: PyBuffer): number {
    return this.engine!.mirrors.addressOf(buffer);
  }

  onIrq(irq: number, handler: () => void): void {
    this.interrupts.setHandler(irq, handler);
  }

  alarm(run: () => void): { atNs(ns: number): void } {
    let alarm = this.alarms.find((each) => !each.run);
    if (!alarm) {
      const made: { task: Task; run?: () => void } = { task: this.chip.scheduler.task(() => made.run?.()) };
      this.alarms.push((alarm = made));
    }
    alarm.run = run;
    const { task } = alarm;
    const { scheduler } = this.chip;
    // Whatever it is asked, time must move on.
    const sound = (ns: number): number => (Number.isNaN(ns) ? Infinity : Math.max(ns, scheduler.nowNs + 1));
    return { atNs: (ns) => task.atNs(sound(ns)) };
  }

  schedule(key: string, hard = false): boolean {
    const isQueued = this.engine?.callbacks.add(key, hard) ?? false;
    if (isQueued) this.wake();
    return isQueued;
  }

  wake(): void {
    this.engine?.wake();
  }

  softReset(): void {
    for (const undo of this.undoes) undo();
    this.halt();
    this.bootTask.atNs(this.chip.scheduler.nowNs + RESTART_NS);
  }

  onSoftReset(undo: () => void): void {
    this.undoes.push(undo);
  }

  /** The same numbers in every run (Marsaglia's xorshift). */
  randomWord(): number {
    return (this.state.random = xorshift32(this.state.random)) >>> 0;
  }

  programEnded(hasFailed = false): void {
    this.state.hasFailed = hasFailed;
    this.state.hasEnded = true;
    this.irqsDisabled = false;
  }

  private isInterrupt(byte: number): boolean {
    const { engine } = this;
    if (!engine) return false;
    // At the prompt Ctrl-C is a key like any other, but a callback may be keeping the prompt from its keys.
    if (byte === CTRL_C && this.state.hasEnded && engine.callbacks.currentKey !== undefined) return true;
    return byte === engine.wasm.exports.mp_hal_get_interrupt_char();
  }

  /** A Ctrl-C that came before the program had started, as one in a pipe does, acts once all before it has been read. */
  private takeEarlyInterrupt(): void {
    const { console } = this;
    if (console.next === CTRL_C && this.isInterrupt(CTRL_C)) {
      console.skip();
      this.engine!.interrupt();
    }
    if (console.backlog > 0) this.earlyInterruptTask.atNs(this.chip.scheduler.nowNs + EARLY_INTERRUPT_NS);
  }

  private restartAtPrompt(): void {
    const message =
      '\nKeyboardInterrupt: that operation could not be interrupted, so Python has been restarted.\n';
    this.console.print(new TextEncoder().encode(message));
    this.state.skipsMain = true;
    this.softReset();
  }

  private access<T>(address: number, size: number, work: (port: Rp2040['cores'][0]['port']) => T): T {
    const { chip, engine } = this;
    const page = address >>> 12;
    const inMemory = chip.bus.locate(address) >= 0;
    if (address & (size - 1))
      throw new PyError('ValueError', `address ${hex(address)} is not aligned to ${size} bytes`);
    if (
      !inMemory &&
      page !== chip.description.sio.base >>> 12 &&
      page !== PPB_PAGE &&
      !chip.bus.blockAt(address)
    )
      throw new PyError('OSError', `there is nothing at address ${hex(address)}`);
    const { port } = chip.cores[engine?.core ?? 0];
    const result = inMemory && engine ? engine.withSram(() => work(port)) : work(port);
    this.charge(port.takeWaitStates() + 2);
    return result;
  }

  private halt(): void {
    this.engine?.abandon();
    this.engine = undefined;
    this.undoes = [];
    this.interrupts.reset();
    this.bootTask.cancel();
    for (const alarm of this.alarms) {
      alarm.task.cancel();
      alarm.run = undefined;
    }
  }

  private boot(): void {
    const { chip, state } = this;
    if (state.chipIsFresh) {
      chip.startWithoutCores();
      state.poweredNs = chip.scheduler.nowNs;
    }
    const engine = this.createEngine();
    this.engine = engine;
    const natives: Record<string, Native> = Object.assign(
      {},
      bootNatives(engine),
      matchNatives(engine),
      cryptoNatives(this),
      systemNatives(this, engine, state.skipsMain ? undefined : this.program.main),
      timeNatives(this, state.chipIsFresh),
      ...hardwareModules.map((create) => create(this)),
    );
    state.chipIsFresh = state.skipsMain = state.hasEnded = state.hasFailed = false;
    const libraryFiles = Object.keys(this.interpreter.library)
      .filter((path) => !ORDINARY_PYTHON.test(path))
      .map((path) => `/${LIBRARY_FOLDER}/${path}`);
    engine.start(natives, libraryFiles, BOOTSTRAP);
  }

  private createEngine(): Engine {
    const imports = {
      ...createSyscalls({
        get wasm() {
          return engine.wasm;
        },
        drive: this.drive,
        library: this.library,
        print: (bytes) => this.console.print(bytes),
        charge: (cycles) => this.charge(cycles),
      }),
      mp_js_random_u32: () => this.randomWord() | 0,
      mp_js_ticks_ms: () => Math.floor((engine.nowNs - this.state.poweredNs) / 1e6) % TICKS_PERIOD,
      mp_js_time_ms: () => 0,
    };
    const engine: Engine = new Engine(this.interpreter, imports, {
      scheduler: this.chip.scheduler,
      memory: this.chip.memory,
      tasks: this.coreTasks,
      irqsDisabled: () => this.irqsDisabled,
      failed: (reason) => {
        this.halt();
        this.state.hasFailed = true;
        this.host.report({ message: `The Python interpreter has crashed (${reason}). Reset, or run again.` });
      },
    });
    return engine;
  }
}
