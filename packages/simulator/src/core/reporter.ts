/** Turns what the chip reports into notices for people. */
import { hex } from '@pico-playground/base';
import { fieldNames } from '@pico-playground/emulator';
import { type FirmwareSymbol, symbolAt } from '@pico-playground/firmware';
import { explainPasting, type Project, pythonDrive } from '@pico-playground/project';
import {
  type ChipEvent,
  type Fault,
  IPSR,
  MODE,
  Mode,
  ROM_SIZE,
  type Rp2040,
  type Task,
} from '@pico-playground/rp2040';
import type { Ending, Notice } from './frame';
import type { Language } from './program';

const MAX_NOTICES = 200;
/** A HardFault handler that has not locked up by then is the program's own, and is dealing with it. */
const HANDLER_CYCLES = 100;
/** `b` to the halfword before. */
const BRANCH_BACK = 0xe7fd;
const PC = 15;
const HARDFAULT = 3;
/** MicroPython takes any character beyond ASCII for part of a name. */
const MAY_BE_PASTED = /^(Syntax|Indentation|Name|Attribute|Import)Error/;

/** How each block is brought out of reset: in C, and in Python. The SDK's start-up does it for the rest. */
const WAKING: Record<string, [string, string]> = {
  ADC: ['adc_init()', 'machine.ADC'],
  I2C: ['i2c_init(i2c#, baudrate)', 'machine.I2C(#)'],
  RTC: ['rtc_init()', 'machine.RTC'],
  SPI: ['spi_init(spi#, baudrate)', 'machine.SPI(#)'],
  UART: ['uart_init(uart#, baudrate)', 'machine.UART(#)'],
};

export interface Explanation extends Pick<Notice, 'place' | 'hint'> {
  /** Why a program has exited. */
  reason?: string;
}

/** Knows the firmware's source. */
export interface Explainer {
  /** The user's line that the running core is at, or has come from. */
  here(): Notice['place'];
  fault(fault: Fault, exited: boolean): Explanation;
}

/** It is explained when it happens, as its handler may write over the stack. */
type TakenFault = Fault & { explanation?: Explanation };

export class Reporter {
  static readonly notRewound = fieldNames((reporter: Reporter) => [reporter.project]);
  explainer: Explainer | undefined;
  project: Project | undefined;
  language: Language = 'c';
  private notices: Notice[] = [];
  private readonly given = new Set<string>();
  /** By core: a HardFault that has just been taken, and the wait to see what its handler does. */
  private readonly faults: (TakenFault | undefined)[] = [];
  private readonly waits: Task[];
  /** By core: what last stopped it. */
  private readonly endings: (Ending | undefined)[] = [];

  constructor(
    private readonly chip: Rp2040,
    private readonly symbols: readonly FirmwareSymbol[],
  ) {
    this.waits = [0, 1].map((core) =>
      chip.scheduler.task(() => {
        const fault = this.takeFault(core)!;
        const message = `${this.describe(fault)} The program's own HardFault handler has taken it.`;
        this.end(core, 'warning', { cause: 'hardfault', message }, fault.explanation);
      }),
    );
    chip.onEvent((event) => this.hear(event));
  }

  /** It goes by where the cores are now, so a reset, a new launch or a handler's return clears it. */
  get ending(): Ending | undefined {
    const { cores } = this.chip;
    const endings = cores.map(({ r }, core) => {
      const ending = this.endings[core];
      const holds =
        ending?.cause === 'bootsel'
          ? r[MODE] === Mode.HELD
          : r[MODE] === Mode.LOCKUP || r[IPSR] === HARDFAULT;
      return holds ? ending : undefined;
    });
    const trouble = endings.find((ending) => ending && ending.cause !== 'exit');
    // Core 1 waits in the ROM until it is launched.
    const isOver = cores.every(
      ({ r }, core) =>
        endings[core] || r[MODE] === Mode.HELD || (r[MODE] === Mode.WFE && r[PC] >>> 0 < ROM_SIZE),
    );
    return trouble ?? (isOver ? endings[0] : undefined);
  }

  add(
    severity: Notice['severity'],
    message: string,
    details?: Pick<Notice, 'place' | 'hint' | 'traceback'>,
  ): void {
    if (this.given.has(message) || (this.given.size >= MAX_NOTICES && severity !== 'error')) return;
    if (this.given.size >= 2 * MAX_NOTICES) return;
    this.given.add(message);
    this.notices.push({
      severity,
      message,
      timeNs: this.chip.scheduler.nowNs,
      ...details,
      ...this.pastingCause(message, details?.place),
    });
  }

  /** A Python exception, whose place is a path on the board. */
  addUncaught(message: string, details: Pick<Notice, 'place' | 'traceback'>): void {
    const { place } = details;
    const file =
      place && this.project && pythonDrive(this.project).projectPath(place.file.replace(/^\//, ''));
    this.add('error', message, file ? { ...details, place: { ...place, file } } : details);
  }

  private pastingCause(message: string, place: Notice['place']): Partial<Notice> | undefined {
    if (!this.project || !place || !MAY_BE_PASTED.test(message)) return undefined;
    const [{ message: cause, hint }] = explainPasting(
      [{ severity: 'error', message, ...place }],
      this.project,
    );
    return hint ? { message: `${message}. ${cause}`, hint } : undefined;
  }

  has(message: string): boolean {
    return this.given.has(message);
  }

  take(): Notice[] {
    const { notices } = this;
    this.notices = [];
    return notices;
  }

  private hear(event: ChipEvent): void {
    if (event.type === 'warning') {
      this.add(
        'warning',
        event.pc === undefined ? event.message : `${event.message} (PC ${this.place(event.pc)})`,
        { place: this.explainer?.here(), hint: event.inReset && this.wakingHint(event.inReset) },
      );
    } else if (event.type === 'bootsel') {
      const message = `The chip has gone to BOOTSEL mode, where it would wait for a UF2 file: ${event.reason}`;
      this.endings.length = 0;
      this.end(0, 'error', { cause: 'bootsel', message });
    } else if (event.fault.lockup) {
      this.stopped(this.takeFault(event.fault.core) ?? this.explained(event.fault));
    } else {
      this.endings[event.fault.core] = undefined;
      this.faults[event.fault.core] = this.explained(event.fault);
      this.waits[event.fault.core].at(this.chip.scheduler.cycle + HANDLER_CYCLES);
    }
  }

  private wakingHint(block: string): string {
    const [c, python] =
      WAKING[block.replace(/\d$/, '')]?.map((text) => text.replace('#', block.slice(-1))) ?? [];
    if (this.language === 'python')
      return python ? `Make a ${python} first.` : `Clear its bit in RESETS first.`;
    return `Call ${c ?? `unreset_block_num_wait_blocking(RESET_${block})`} before this.`;
  }

  private explained(fault: Fault): TakenFault {
    return { ...fault, explanation: this.explainer?.fault(fault, this.isExit(fault)) };
  }

  /** With no system to return to, a C library's exit() is a breakpoint in an endless loop, with the status in r0. */
  private isExit({ breakpoint, registers }: Fault): boolean {
    return breakpoint && this.chip.bus.read(registers[PC] + 2, 2) === BRANCH_BACK;
  }

  private takeFault(core: number): TakenFault | undefined {
    const fault = this.faults[core];
    this.faults[core] = undefined;
    this.waits[core].cancel();
    return fault;
  }

  private stopped(fault: TakenFault): void {
    const { core, registers, explanation: { reason, ...details } = {} } = fault;
    const status = registers[0] | 0;
    if (!this.isExit(fault)) {
      const message = `${this.describe(fault)} The core has stopped.`;
      this.end(core, 'error', { cause: 'hardfault', message }, details);
    } else if (status === 0) {
      const message = `The program on core ${core} has ended. The rest of the chip runs on.`;
      this.end(core, 'info', { cause: 'exit', message });
    } else {
      const why = reason
        ? `: ${reason}`
        : status === 1
          ? ', as it does after a panic or a failed assert'
          : '';
      const message = `The program on core ${core} has ended with status ${status}${why}.`;
      this.end(core, 'error', { cause: 'failure', message }, details);
    }
  }

  private end(core: number, severity: Notice['severity'], ending: Ending, details?: Explanation): void {
    this.endings[core] = ending;
    this.add(severity, ending.message, details);
  }

  private describe({ core, cause, registers }: Fault): string {
    return `HardFault on core ${core} at ${this.place(registers[PC])}: ${cause}.`;
  }

  private place(address: number): string {
    const symbol = symbolAt(this.symbols, address);
    return symbol ? `${hex(address)}, in ${symbol.name}` : hex(address);
  }
}
