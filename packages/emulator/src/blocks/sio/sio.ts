/**
 * The single-cycle I/O block (datasheet 2.3.1), as one core sees it.
 *
 * Left out: the two cycles that GPIO_IN's synchroniser adds, and driving the QSPI pins from GPIO_HI_OUT.
 */
import { bit, lowBits } from '@pico-playground/base';
import { SIO_FIFO_ST as FIFO_ST, type SioDescription } from '@pico-playground/devices';
import type { Fabric } from '../../core/fabric';
import { Fifo } from '../../core/fifo';
import type { Memory } from '../../core/memory';
import { Peripheral } from '../../core/peripheral';
import type { Gpio } from '../gpio/gpio';
import { DIVIDEND, Divider, DIVISOR, QUOTIENT, REMAINDER } from './divider';
import { Interpolator } from './interpolator';

const DIVIDER_OFFSET = 0x060;
const INTERPOLATOR_OFFSET = 0x080;
const SPINLOCK_OFFSET = 0x100;
const FIFO_DEPTH = 8;
const QSPI_PINS = lowBits(6);

export const GPIO_OUT_CELL = 0;
const OE = 1;
const HI_OUT = 2;
const HI_OE = 3;
const SPINLOCKS = 4;
/** WOF and ROE, for each core. */
const FIFO_ERRORS = 5;

/** What the two cores have in common. */
export class SharedSio {
  readonly cells: Int32Array;
  /** By the core that reads it. */
  readonly fifos: readonly Fifo[];

  constructor(
    memory: Memory,
    readonly gpio: Gpio,
    readonly qspiInputs: () => number,
  ) {
    this.cells = memory.allocateWords(FIFO_ERRORS + 2);
    this.fifos = [new Fifo(memory, FIFO_DEPTH), new Fifo(memory, FIFO_DEPTH)];
  }
}

export class Sio extends Peripheral {
  readonly divider: Divider;
  /** The state behind the registers that are `isPrivate`. */
  readonly privateState: readonly Int32Array[];

  constructor(
    fabric: Fabric,
    readonly description: SioDescription,
    private readonly core: number,
    readonly shared: SharedSio,
  ) {
    super(fabric, description.name, description.base, 0x180);
    this.divider = new Divider(fabric.memory, fabric.scheduler);
    this.register('CPUID', 0x000, { reset: core, steady: true });
    this.defineGpio();
    this.defineFifo();
    this.defineDivider();
    for (const number of [0, 1]) {
      new Interpolator(number, (name, offset, spec) =>
        this.register(`INTERP${number}_${name}`, INTERPOLATOR_OFFSET + 0x40 * number + offset, spec),
      );
    }
    this.defineSpinlocks();
    const { cells, readyCycle } = this.divider;
    const interpolators = this.cells.subarray(INTERPOLATOR_OFFSET >> 2, SPINLOCK_OFFSET >> 2);
    this.privateState = [cells, new Int32Array(readyCycle.buffer, readyCycle.byteOffset, 2), interpolators];
  }

  /** Whether an address is that of a register which only this core can see: CPUID, divider or interpolators. */
  isPrivate(address: number): boolean {
    const offset = (address - this.base) >>> 0;
    const own = offset < 4 || (offset >= DIVIDER_OFFSET && offset < SPINLOCK_OFFSET);
    return own && this.registers[offset >> 2] !== undefined;
  }

  override reset(): void {
    super.reset();
    this.divider.reset();
    this.shared.cells.fill(0);
    for (const fifo of this.shared.fifos) fifo.clear();
    this.drivePins();
    this.updateIrqs();
  }

  private defineGpio(): void {
    const { cells, gpio, qspiInputs } = this.shared;
    this.register('GPIO_IN', 0x004, {
      read: () => {
        gpio.refresh();
        return gpio.inputs;
      },
    });
    this.register('GPIO_HI_IN', 0x008, { read: qspiInputs });
    const outputs = (name: string, offset: number, cell: number, pins: number): void => {
      const set = (value: number): void => {
        cells[cell] = value & pins;
        this.drivePins();
      };
      this.register(name, offset, { read: () => cells[cell], write: set });
      this.register(`${name}_SET`, offset + 0x4, { write: (data) => set(cells[cell] | data) });
      this.register(`${name}_CLR`, offset + 0x8, { write: (data) => set(cells[cell] & ~data) });
      this.register(`${name}_XOR`, offset + 0xc, { write: (data) => set(cells[cell] ^ data) });
    };
    outputs('GPIO_OUT', 0x010, GPIO_OUT_CELL, gpio.allPins);
    outputs('GPIO_OE', 0x020, OE, gpio.allPins);
    outputs('GPIO_HI_OUT', 0x030, HI_OUT, QSPI_PINS);
    outputs('GPIO_HI_OE', 0x040, HI_OE, QSPI_PINS);
  }

  private defineFifo(): void {
    const { cells, fifos } = this.shared;
    const inbox = fifos[this.core];
    const outbox = fifos[1 - this.core];
    const errors = FIFO_ERRORS + this.core;
    this.register('FIFO_ST', 0x050, {
      steady: true,
      read: () => (inbox.empty ? 0 : FIFO_ST.VLD) | (outbox.full ? 0 : FIFO_ST.RDY) | cells[errors],
      write: (data) => {
        cells[errors] &= ~data;
        this.updateIrqs();
      },
    });
    this.register('FIFO_WR', 0x054, {
      write: (data) => {
        if (outbox.full) cells[errors] |= FIFO_ST.WOF;
        else outbox.push(data);
        this.updateIrqs();
      },
    });
    this.register('FIFO_RD', 0x058, {
      take: () => {
        if (inbox.empty) cells[errors] |= FIFO_ST.ROE;
        const word = inbox.empty ? 0 : inbox.pop();
        this.updateIrqs();
        return word;
      },
    });
  }

  private defineDivider(): void {
    const { divider } = this;
    const operand = (name: string, offset: number, cell: number, signed: boolean): void => {
      this.register(name, offset, {
        read: () => divider.cells[cell],
        write: (data) => divider.writeOperand(cell, data, signed),
      });
    };
    operand('DIV_UDIVIDEND', 0x060, DIVIDEND, false);
    operand('DIV_UDIVISOR', 0x064, DIVISOR, false);
    operand('DIV_SDIVIDEND', 0x068, DIVIDEND, true);
    operand('DIV_SDIVISOR', 0x06c, DIVISOR, true);
    this.register('DIV_QUOTIENT', 0x070, {
      take: () => divider.takeQuotient(),
      write: (data) => divider.writeResult(QUOTIENT, data),
    });
    this.register('DIV_REMAINDER', 0x074, {
      read: () => divider.cells[REMAINDER],
      write: (data) => divider.writeResult(REMAINDER, data),
    });
    this.register('DIV_CSR', 0x078, { read: () => divider.status });
  }

  private defineSpinlocks(): void {
    const { cells } = this.shared;
    this.register('SPINLOCK_ST', 0x05c, { read: () => cells[SPINLOCKS] });
    for (let lock = 0; lock < 32; lock++) {
      this.register(`SPINLOCK${lock}`, SPINLOCK_OFFSET + 4 * lock, {
        take: () => {
          const claimed = bit(lock) & ~cells[SPINLOCKS];
          cells[SPINLOCKS] |= claimed;
          return claimed;
        },
        write: () => (cells[SPINLOCKS] &= ~bit(lock)),
      });
    }
  }

  drivePins(): void {
    const { cells, gpio } = this.shared;
    gpio.drive(this.description.funcsel, gpio.allPins, cells[GPIO_OUT_CELL], cells[OE]);
  }

  private updateIrqs(): void {
    const { cells, fifos } = this.shared;
    for (let core = 0; core < 2; core++) {
      this.fabric.setIrq(this.description.irq + core, !fifos[core].empty || cells[FIFO_ERRORS + core] !== 0);
    }
  }
}
