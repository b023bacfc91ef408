/** The RP2040: its blocks, wired together. */
import { hex } from '@pico-playground/base';
import { type BoardDescription, PICO_BOARD, type Rp2040Description } from '@pico-playground/devices';
import {
  type Accelerator,
  Bus,
  type Chip,
  ClockTree,
  Core,
  DEFAULT_THRESHOLDS,
  Dma,
  type Fault,
  Gpio,
  IoBank,
  Jit,
  Memory,
  PadsBank,
  PC,
  type Peripheral,
  Pio,
  type Pwm,
  type RomHost,
  Scheduler,
  SharedSio,
  Sio,
  type Thresholds,
  type Uart,
  type UsbController,
  writeFlags,
} from '@pico-playground/emulator';
import { createPeripherals } from './peripherals';
import { createBootRom } from './rom';
import { createSystem } from './system';

export type ChipEvent =
  /** `pc` is that of the core whose access it was, if any. `inReset` names the block, if that is what was wrong. */
  | { type: 'warning'; message: string; pc?: number; core?: number; inReset?: string }
  | { type: 'fault'; fault: Fault }
  | { type: 'bootsel'; reason: string };

export interface ChipOptions {
  /** The reference engine interprets every instruction in its turn. The fast one, the default, gives the same results. */
  engine?: 'fast' | 'reference';
  thresholds?: Thresholds;
  /** The chip's description, with its crystal and flash. Default: the Pico. */
  board?: BoardDescription<Rp2040Description>;
}

/** What runs in the cores' place. It hears what core 0 would. */
export interface CoreReplacement {
  setIrq(irq: number, level: boolean): void;
  /** A reset holds it, and then releases it. */
  hold(held: boolean): void;
}

/** A runaway program can find any number of new things to be warned of. */
const MAX_WARNINGS = 100;

const bootRom = createBootRom();

export class Rp2040 implements Chip {
  readonly board: BoardDescription<Rp2040Description>;
  readonly description: Rp2040Description;
  readonly scheduler: Scheduler;
  readonly memory: Memory;
  readonly clocks: ClockTree;
  readonly gpio: Gpio;
  readonly bus: Bus;
  readonly dma: Dma;
  readonly cores: readonly Core[];
  readonly pio: readonly Pio[];
  readonly uart: readonly Uart[];
  readonly pwm: Pwm;
  readonly usb: UsbController;
  /** Every block of registers, except the cores' own. */
  readonly blocks: readonly Peripheral[];
  readonly accelerator: Accelerator | undefined;

  private readonly system: ReturnType<typeof createSystem>;
  private readonly ioBank: IoBank;
  private readonly romHosts: readonly RomHost[];
  private readonly listeners: ((event: ChipEvent) => void)[] = [];
  private readonly warned = new Set<string>();
  private replacement: CoreReplacement | undefined;

  /** The chip is as at power-on, and boots from its flash when its scheduler is run. */
  constructor({ engine = 'fast', thresholds = DEFAULT_THRESHOLDS, board = PICO_BOARD }: ChipOptions = {}) {
    this.board = board;
    const description = (this.description = board.chip);
    this.scheduler = new Scheduler(description.clockHz.rosc);
    this.memory = new Memory(board);
    this.clocks = new ClockTree(this.scheduler, description.clockHz.rosc);
    this.gpio = new Gpio(this.scheduler, this.memory, description);
    this.bus = new Bus(this);
    this.dma = new Dma(this, this.bus, description.dma);
    this.memory.rom.set(bootRom.image);
    const shared = new SharedSio(this.memory, this.gpio, () => this.system.qspiInputs());
    const sio = [0, 1].map((core) => new Sio(this, description.sio, core, shared));
    this.cores = sio.map(
      (own, number) =>
        new Core(this, number, {
          bus: this.bus,
          sio: own,
          clocks: this.clocks,
          sendEvent: () => this.cores.forEach((core) => core.receiveEvent()),
          callRom: (core, routine) => this.callRom(core, routine),
          reportFault: (fault) => this.emit({ type: 'fault', fault }),
          resumes: (pc) => this.checkFetch(pc),
        }),
    );
    this.romHosts = this.cores.map((core) => this.romHost(core));
    this.pio = description.pio.map((block, number) => new Pio(this, this.gpio, number, block));
    const peripherals = createPeripherals(this, description, this.clocks, this.gpio);
    this.uart = peripherals.uart;
    this.pwm = peripherals.pwm;
    this.ioBank = new IoBank(this, description, this.gpio);
    const banks = [this.ioBank, new PadsBank(this, description, this.gpio)];
    this.system = createSystem(this, board, this.clocks, this.gpio, {
      blocks: () => this.blocks,
      holdCore: (core, held) => this.holdCore(core, held),
      setNmiMask: (core, mask) => this.cores[core].nvic.setNmiMask(mask),
    });
    this.system.flash.onBusy = () => this.cores.forEach((core) => core.wake());
    this.usb = this.bus.usb = this.system.usb;
    const onBus = [...this.system.blocks, ...banks, ...peripherals.blocks, this.dma, ...this.pio];
    for (const block of onBus) this.bus.attach(block);
    this.blocks = [...onBus, ...sio];
    if (engine === 'fast') this.accelerator = new Jit(this, bootRom, this.romHosts, thresholds);
    this.system.powerOn();
  }

  onEvent(listener: (event: ChipEvent) => void): void {
    this.listeners.push(listener);
  }

  /** To be called once its fields and memory have been restored from a snapshot. */
  restored(): void {
    this.accelerator?.afterRestore();
  }

  /** Writes to flash or RAM, as a programmer would. */
  load(address: number, bytes: Uint8Array): void {
    const { flash, sram } = this.memory.layout;
    const first = this.bus.locate(address);
    if (first >= flash.offset) this.memory.beforeFlashChange(first, bytes.length);
    bytes.forEach((byte, index) => {
      const offset = this.bus.locate(address + index);
      if (offset < 0) throw new RangeError(`There is no memory at ${hex(address + index)}.`);
      if (offset < sram.size) this.accelerator?.beforeSramAccess(offset, true, undefined);
      this.memory.bytes[offset] = byte;
    });
  }

  /** Boots a program that was loaded into RAM, instead of the one in flash. */
  bootInto(pc: number, sp: number): void {
    this.system.bootInto(pc, sp);
  }

  /** For running PIO with no firmware: stops both cores, and starts the clocks and blocks as the SDK would. */
  startWithoutCores(): void {
    this.system.startClocks();
    for (const core of this.cores) core.hold(true);
  }

  /** From now on, a reset does not release the cores that `startWithoutCores` stopped. */
  replaceCores(replacement: CoreReplacement): void {
    this.replacement = replacement;
  }

  /** As the SDK's `gpio_set_function`, for when there is no firmware to call it. */
  selectFunction(pin: number, funcsel: number): void {
    this.ioBank.selectFunction(pin, funcsel);
  }

  setIrq(irq: number, level: boolean, core?: number): void {
    if (this.replacement) return core === 1 ? undefined : this.replacement.setIrq(irq, level);
    if (core !== 1) this.cores[0].nvic.setLine(irq, level);
    if (core !== 0) this.cores[1].nvic.setLine(irq, level);
  }

  setDreq(dreq: number, level: boolean): void {
    this.dma.setDreq(dreq, level);
  }

  pulseDreq(dreq: number): void {
    this.dma.pulseDreq(dreq);
  }

  dreqWanted(dreq: number): boolean {
    return this.dma.dreqWanted(dreq);
  }

  onDreqWantedChange(listener: () => void): void {
    this.dma.onDreqWantedChange(listener);
  }

  warn(message: string, inReset?: string): void {
    if (this.warned.has(message) || this.warned.size >= MAX_WARNINGS) return;
    this.warned.add(message);
    const core = this.cores.find(({ executing }) => executing);
    this.emit({ type: 'warning', message, pc: core && core.r[PC] >>> 0, core: core?.number, inReset });
  }

  private holdCore(core: number, held: boolean): void {
    if (!this.replacement) this.cores[core].hold(held);
    else if (core === 0) this.replacement.hold(held);
  }

  private emit(event: ChipEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  private checkFetch(pc: number): void {
    if (!this.system.flash.busy || this.bus.locate(pc) < this.memory.layout.flash.offset) return;
    this.warn(
      'Code ran from flash while the flash was being erased or programmed, which can crash a real board. ' +
        'Turn interrupts off and pause the other core first, as flash_safe_execute() does.',
    );
  }

  private callRom(core: Core, number: number): number {
    const routine = bootRom.routines[number];
    if (routine) return routine(this.romHosts[core.number]);
    core.fault('a jump into the middle of the boot ROM');
    return 1;
  }

  private romHost(core: Core): RomHost {
    const { port } = core;
    return {
      coreNumber: core.number,
      registers: core.r,
      memory: this.memory,
      read: (address, size) => port.read(address | 0, size),
      write: (address, size, value) => port.write(address | 0, size, value | 0),
      get faulted() {
        return port.faulted;
      },
      setFlags: (nzcv) => writeFlags(core.r, nzcv),
      enterBootsel: (reason) => {
        for (const each of this.cores) each.hold(true);
        this.emit({ type: 'bootsel', reason });
      },
      warn: (message) => this.warn(message),
    };
  }
}
