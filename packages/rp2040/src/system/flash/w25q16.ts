/**
 * The Pico's flash chip, a Winbond W25Q16JV, a byte at a time, with its datasheet's typical erase and program times.
 * Left out: write protection, the security registers, SFDP, suspending, and wear. Quad commands work whatever QE is.
 */
import { bit, bits, hex } from '@pico-playground/base';
import { type Fabric, FLASH_SIZE } from '@pico-playground/emulator';

export const Command = {
  WRITE_STATUS_1: 0x01,
  PAGE_PROGRAM: 0x02,
  READ: 0x03,
  WRITE_DISABLE: 0x04,
  READ_STATUS_1: 0x05,
  WRITE_ENABLE: 0x06,
  FAST_READ: 0x0b,
  WRITE_STATUS_3: 0x11,
  READ_STATUS_3: 0x15,
  SECTOR_ERASE: 0x20,
  WRITE_STATUS_2: 0x31,
  QUAD_PAGE_PROGRAM: 0x32,
  READ_STATUS_2: 0x35,
  READ_DUAL_OUTPUT: 0x3b,
  UNIQUE_ID: 0x4b,
  VOLATILE_WRITE_ENABLE: 0x50,
  BLOCK_ERASE_32K: 0x52,
  CHIP_ERASE_60: 0x60,
  ENABLE_RESET: 0x66,
  READ_QUAD_OUTPUT: 0x6b,
  DEVICE_ID: 0x90,
  RESET: 0x99,
  JEDEC_ID: 0x9f,
  RELEASE_POWER_DOWN: 0xab,
  POWER_DOWN: 0xb9,
  READ_DUAL_IO: 0xbb,
  CHIP_ERASE: 0xc7,
  BLOCK_ERASE_64K: 0xd8,
  READ_QUAD_IO: 0xeb,
  END_CONTINUOUS_READ: 0xff,
} as const;

export const PAGE_SIZE = 0x100;
export const SECTOR_SIZE = 0x1000;
export const STATUS_BUSY = bit(0);
const STATUS_WEL = bit(1);
const STATUS_BLOCK_PROTECT = bits(4, 2);
/** The Pico's part comes with quad mode enabled. */
const FACTORY_STATUS = [0x00, 0x02, 0x60];
const WRITABLE_STATUS = [0xfc, 0x7b, 0x64];

const MANUFACTURER = 0xef;
const DEVICE = 0x14;
const JEDEC_ID = [MANUFACTURER, 0x40, 0x15];
const UNIQUE_ID = [0xe6, 0x60, 0x20, 0x40, 0x50, 0x49, 0x43, 0x4f];

const ADDRESS_BYTES = 3;
const MODE = { MASK: bits(5, 4), CONTINUOUS: bit(5) };
const PROGRAM_NS = 400e3;
const WRITE_STATUS_NS = 10e6;
const ERASED = 0xff;
/** What the chip reads while the flash is not answering. */
const NO_REPLY = 0;

/** What follows a command's own byte. */
interface Format {
  address?: true;
  /** The lanes that carry the address and a mode byte, in the reads that can go on without a command. */
  modeLanes?: number;
  dummyClocks?: number;
  read?: true;
  program?: true;
  erase?: { size: number; ns: number };
  readsStatus?: number;
  writesStatus?: number;
}

const FAST_READ: Format = { address: true, dummyClocks: 8, read: true };
const CHIP_ERASE: Format = { erase: { size: FLASH_SIZE, ns: 5e9 } };
const FORMATS: Record<number, Format | undefined> = {
  [Command.READ]: { address: true, read: true },
  [Command.FAST_READ]: FAST_READ,
  [Command.READ_DUAL_OUTPUT]: FAST_READ,
  [Command.READ_QUAD_OUTPUT]: FAST_READ,
  [Command.READ_DUAL_IO]: { address: true, modeLanes: 2, read: true },
  [Command.READ_QUAD_IO]: { address: true, modeLanes: 4, dummyClocks: 4, read: true },
  [Command.PAGE_PROGRAM]: { address: true, program: true },
  [Command.QUAD_PAGE_PROGRAM]: { address: true, program: true },
  [Command.SECTOR_ERASE]: { address: true, erase: { size: SECTOR_SIZE, ns: 45e6 } },
  [Command.BLOCK_ERASE_32K]: { address: true, erase: { size: 0x8000, ns: 120e6 } },
  [Command.BLOCK_ERASE_64K]: { address: true, erase: { size: 0x10000, ns: 150e6 } },
  [Command.CHIP_ERASE]: CHIP_ERASE,
  [Command.CHIP_ERASE_60]: CHIP_ERASE,
  [Command.READ_STATUS_1]: { readsStatus: 0 },
  [Command.READ_STATUS_2]: { readsStatus: 1 },
  [Command.READ_STATUS_3]: { readsStatus: 2 },
  [Command.WRITE_STATUS_1]: { writesStatus: 0 },
  [Command.WRITE_STATUS_2]: { writesStatus: 1 },
  [Command.WRITE_STATUS_3]: { writesStatus: 2 },
  [Command.WRITE_ENABLE]: {},
  [Command.VOLATILE_WRITE_ENABLE]: {},
  [Command.WRITE_DISABLE]: {},
  [Command.JEDEC_ID]: {},
  [Command.DEVICE_ID]: { address: true },
  [Command.UNIQUE_ID]: { dummyClocks: 32 },
  [Command.POWER_DOWN]: {},
  [Command.RELEASE_POWER_DOWN]: { dummyClocks: 24 },
  [Command.ENABLE_RESET]: {},
  [Command.RESET]: {},
  [Command.END_CONTINUOUS_READ]: {},
};

type Phase = 'deselected' | 'command' | 'address' | 'mode' | 'data' | 'ignoring';

export class W25q16 {
  readonly state = {
    phase: 'deselected' as Phase,
    command: 0,
    previousCommand: 0,
    address: 0,
    /** The bytes so far in this phase. */
    count: 0,
    dummyClocks: 0,
    /** What the command has been sent, by its place in the page. */
    buffer: new Uint8Array(PAGE_SIZE),
    status: [...FACTORY_STATUS],
    writeEnabled: false,
    continuous: false,
    poweredDown: false,
    busyUntilNs: 0,
  };

  /** Called as an erase or a write starts, and at each look at its progress. */
  onBusy: () => void = () => {};

  constructor(private readonly fabric: Fabric) {}

  powerOn(): void {
    const idle = {
      phase: 'deselected',
      writeEnabled: false,
      continuous: false,
      poweredDown: false,
      busyUntilNs: 0,
    };
    Object.assign(this.state, idle);
  }

  setSelected(selected: boolean): void {
    const { state } = this;
    if (selected === (state.phase !== 'deselected')) return;
    if (selected && state.continuous) {
      this.begin(state.command);
    } else if (selected) {
      state.phase = 'command';
    } else {
      if (state.phase === 'data') this.execute();
      state.phase = 'deselected';
    }
  }

  /** Exchanges a byte over 1, 2 or 4 data lines. */
  transfer(byte: number, lanes: number): number {
    const { state } = this;
    if (state.phase === 'command') {
      this.begin(byte);
    } else if (state.phase === 'address') {
      this.takeAddress(byte, lanes);
    } else if (state.phase === 'mode') {
      state.continuous = (byte & MODE.MASK) === MODE.CONTINUOUS;
      state.phase = 'data';
    } else if (state.phase === 'data') {
      if (state.dummyClocks <= 0) return this.exchange(byte, state.count++);
      this.idle(8 / lanes);
    }
    return NO_REPLY;
  }

  /** Clocks that carry no data. */
  idle(clocks: number): void {
    this.state.dummyClocks -= clocks;
  }

  get busy(): boolean {
    return this.fabric.scheduler.nowNs < this.state.busyUntilNs;
  }

  private get format(): Format {
    return FORMATS[this.state.command] ?? {};
  }

  private begin(command: number): void {
    const { state } = this;
    const format = FORMATS[command];
    if (!format)
      this.fabric.warn(
        `The flash chip's command ${hex(command, 2)} is not modelled, and has no effect here.`,
      );
    const deaf = state.poweredDown
      ? command !== Command.RELEASE_POWER_DOWN
      : this.busy && format?.readsStatus === undefined;
    if (!format || deaf) {
      state.phase = 'ignoring';
      return;
    }
    state.previousCommand = state.command;
    state.command = command;
    state.address = state.count = 0;
    state.dummyClocks = format.dummyClocks ?? 0;
    state.phase = format.address ? 'address' : 'data';
    if (format.program) state.buffer.fill(ERASED);
  }

  private takeAddress(byte: number, lanes: number): void {
    const { state } = this;
    const { modeLanes } = this.format;
    if (state.continuous && lanes !== modeLanes) {
      // Serial bytes make no valid mode bits, which is how firmware ends a continuous read.
      state.continuous = false;
      state.phase = 'ignoring';
      return;
    }
    state.address = ((state.address << 8) | byte) % FLASH_SIZE;
    if (++state.count < ADDRESS_BYTES) return;
    state.count = 0;
    state.phase = modeLanes ? 'mode' : 'data';
  }

  private exchange(byte: number, index: number): number {
    const { state, format } = this;
    if (format.read) return this.fabric.memory.flash[(state.address + index) % FLASH_SIZE];
    if (format.readsStatus !== undefined) return this.readStatus(format.readsStatus);
    state.buffer[(state.address + index) % PAGE_SIZE] = byte;
    switch (state.command) {
      case Command.JEDEC_ID:
        return JEDEC_ID[index] ?? NO_REPLY;
      case Command.UNIQUE_ID:
        return UNIQUE_ID[index] ?? NO_REPLY;
      case Command.DEVICE_ID:
        return (state.address + index) % 2 ? DEVICE : MANUFACTURER;
      case Command.RELEASE_POWER_DOWN:
        return DEVICE;
      default:
        return NO_REPLY;
    }
  }

  private readStatus(index: number): number {
    const { status, writeEnabled } = this.state;
    if (this.busy) this.onBusy();
    if (index > 0) return status[index];
    return status[0] | (this.busy ? STATUS_BUSY | STATUS_WEL : 0) | (writeEnabled ? STATUS_WEL : 0);
  }

  /** Commands take effect when the chip is deselected. */
  private execute(): void {
    const { state } = this;
    const { command, address, count } = state;
    const { program, erase, writesStatus } = this.format;
    if (program) {
      if (count > 0 && this.startWrite(PROGRAM_NS)) this.changeArray(address, PAGE_SIZE, state.buffer);
    } else if (erase) {
      if (count === 0 && this.startWrite(erase.ns)) this.changeArray(address, erase.size);
    } else if (writesStatus !== undefined) {
      if (count > 0) this.writeStatus(writesStatus);
    } else if (command === Command.WRITE_ENABLE || command === Command.WRITE_DISABLE) {
      state.writeEnabled = command === Command.WRITE_ENABLE;
    } else if (command === Command.POWER_DOWN || command === Command.RELEASE_POWER_DOWN) {
      state.poweredDown = command === Command.POWER_DOWN;
    } else if (command === Command.RESET && state.previousCommand === Command.ENABLE_RESET) {
      state.writeEnabled = false;
    }
  }

  private startWrite(durationNs: number): boolean {
    const { state } = this;
    if (!state.writeEnabled) return false;
    state.writeEnabled = false;
    state.busyUntilNs = this.fabric.scheduler.nowNs + durationNs;
    this.onBusy();
    return true;
  }

  private writeStatus(index: number): void {
    const { status, buffer, count, previousCommand } = this.state;
    if (previousCommand !== Command.VOLATILE_WRITE_ENABLE && !this.startWrite(WRITE_STATUS_NS)) return;
    status[index] = buffer[0] & WRITABLE_STATUS[index];
    if (index === 0 && count > 1) status[1] = buffer[1] & WRITABLE_STATUS[1];
    if (status[0] & STATUS_BLOCK_PROTECT) {
      this.fabric.warn("The flash chip's block protection is not modelled: all of it can still be written.");
    }
  }

  /** Every change to the flash's contents: programs the aligned region round an address, or with no data erases it. */
  private changeArray(address: number, size: number, data?: Uint8Array): void {
    const start = address - (address % size);
    const region = this.fabric.memory.flash.subarray(start, start + size);
    this.fabric.memory.beforeFlashChange(region.byteOffset, size);
    // Programming can only turn ones into zeros.
    if (data) data.forEach((byte, index) => (region[index] &= byte));
    else region.fill(ERASED);
  }
}
