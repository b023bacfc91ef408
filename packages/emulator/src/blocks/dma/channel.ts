import { bits, getField, lowBits } from '@pico-playground/base';
import type { Memory } from '../../core/memory';
import type { Register, RegisterSpec } from '../../core/peripheral';
import { DMA_CTRL, DmaRegister } from './fields';

export const enum Cell {
  /** Transfers left. */
  Remaining,
  /** BUSY and the error flags, where CTRL shows them. */
  Status,
  /** Pulsed requests not yet served. */
  Credits,
  StartRead,
  StartWrite,
  StartCount,
  Count,
}

/** The four registers appear in four orders. Writing the last of a row triggers the channel (datasheet 2.5.2.1). */
const ALIASES = [
  ['CTRL', 'READ_ADDR', 'WRITE_ADDR', 'TRANS_COUNT'],
  ['CTRL', 'TRANS_COUNT', 'READ_ADDR', 'WRITE_ADDR'],
  ['CTRL', 'WRITE_ADDR', 'TRANS_COUNT', 'READ_ADDR'],
] as const;
const ERRORS = DMA_CTRL.READ_ERROR | DMA_CTRL.WRITE_ERROR;

export interface ChannelOwner {
  define(name: string, offset: number, spec: RegisterSpec): Register;
  controlChanged(): void;
  /** A trigger register was written: with 0, a null trigger. */
  triggerWritten(channel: Channel, value: number): void;
}

/** One DMA channel's registers. */
export class Channel {
  readonly cells: Int32Array;
  readonly readAddress: Register;
  readonly writeAddress: Register;
  /** What the next trigger loads. */
  readonly reload: Register;
  readonly control: Register;

  constructor(
    memory: Memory,
    readonly number: number,
    owner: ChannelOwner,
  ) {
    const cells = (this.cells = memory.allocateWords(Cell.Count));
    const specs: Record<string, RegisterSpec> = {
      READ_ADDR: { writable: -1 },
      WRITE_ADDR: { writable: -1 },
      TRANS_COUNT: { writable: -1, read: () => cells[Cell.Remaining] },
      CTRL: {
        writable: bits(23, 0),
        steady: true,
        read: () => this.control.value | cells[Cell.Status] | (this.failed ? DMA_CTRL.AHB_ERROR : 0),
        write: (data) => {
          cells[Cell.Status] &= ~(data & ERRORS);
          owner.controlChanged();
        },
      },
    };
    const originals: Record<string, Register> = {};
    const define = (prefix: string, name: string, offset: number): Register => {
      const spec = { ...specs[name], aliasOf: originals[name] };
      const triggers = (offset & DmaRegister.CTRL_TRIG) === DmaRegister.CTRL_TRIG;
      if (triggers) {
        spec.write = (data, previous) => {
          specs[name].write?.(data, previous);
          owner.triggerWritten(this, data);
        };
      }
      const fullName = `CH${number}_${prefix}${name}${triggers ? '_TRIG' : ''}`;
      const register = owner.define(fullName, DmaRegister.CHANNEL_STRIDE * number + offset, spec);
      return (originals[name] ??= register);
    };
    this.readAddress = define('', 'READ_ADDR', DmaRegister.READ_ADDR);
    this.writeAddress = define('', 'WRITE_ADDR', DmaRegister.WRITE_ADDR);
    this.reload = define('', 'TRANS_COUNT', DmaRegister.TRANS_COUNT);
    this.control = define('', 'CTRL', DmaRegister.CTRL_TRIG);
    ALIASES.forEach((row, index) =>
      row.forEach((name, column) => define(`AL${index + 1}_`, name, 0x10 * (index + 1) + 4 * column)),
    );
    const debug = DmaRegister.DBG_CTDREQ + DmaRegister.CHANNEL_STRIDE * number;
    owner.define(`CH${number}_DBG_CTDREQ`, debug, {
      read: () => cells[Cell.Credits],
      write: () => {
        cells[Cell.Credits] = 0;
        owner.controlChanged();
      },
    });
    owner.define(`CH${number}_DBG_TCR`, debug + 4, { read: () => this.reload.value });
  }

  get busy(): boolean {
    return (this.cells[Cell.Status] & DMA_CTRL.BUSY) !== 0;
  }

  get failed(): boolean {
    return (this.cells[Cell.Status] & ERRORS) !== 0;
  }

  get treq(): number {
    return getField(this.control.value, DMA_CTRL.TREQ_SEL);
  }

  /** Bytes in one transfer. */
  get size(): number {
    return Math.min(1 << getField(this.control.value, DMA_CTRL.DATA_SIZE), 4);
  }

  start(): void {
    const { cells } = this;
    cells[Cell.Status] |= DMA_CTRL.BUSY;
    cells[Cell.Credits] = 0;
    cells[Cell.Remaining] = cells[Cell.StartCount] = this.reload.value;
    cells[Cell.StartRead] = this.readAddress.value;
    cells[Cell.StartWrite] = this.writeAddress.value;
  }

  stop(): void {
    this.cells[Cell.Status] &= ~DMA_CTRL.BUSY;
  }

  /** Moves the addresses and the count past one transfer. */
  advance(size: number): void {
    const control = this.control.value;
    const ring = lowBits(getField(control, DMA_CTRL.RING_SIZE) || 32);
    const ringOnWrite = (control & DMA_CTRL.RING_SEL) !== 0;
    if (control & DMA_CTRL.INCR_READ) increment(this.readAddress, size, ringOnWrite ? -1 : ring);
    if (control & DMA_CTRL.INCR_WRITE) increment(this.writeAddress, size, ringOnWrite ? ring : -1);
    this.cells[Cell.Remaining]--;
  }
}

function increment(address: Register, size: number, moving: number): void {
  address.value = (address.value & ~moving) | ((address.value + size) & moving);
}
