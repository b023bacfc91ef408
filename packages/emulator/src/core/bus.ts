/**
 * The address map that the cores and the DMA share (datasheet 2.1 and 2.2).
 *
 * Left out: contention between masters, and the XIP cache. Flash is always as quick as a cache hit.
 */
import { hex } from '@pico-playground/base';
import type { Fabric } from './fabric';
import { fieldNames } from './field-names';
import type { Layout } from './layout';
import type { Memory } from './memory';
import type { Peripheral } from './peripheral';

const APB_READ_WAIT_STATES = 2;
const APB_WRITE_WAIT_STATES = 3;
/** A block has 16 kB: its registers, and their three atomic aliases. */
const BLOCK_SHIFT = 14;
const BLOCKS_PER_REGION = 1 << (24 - BLOCK_SHIFT);
const REGISTER_OFFSET = 0xffc;
/** The USB controller's RAM starts with the words that control its endpoints. */
const USB_CONTROL_SIZE = 0x100;

/** Registers ignore the width of a write, and see its value in every lane (datasheet 2.1.4). */
export function replicate(value: number, size: number): number {
  if (size === 4) return value;
  return size === 2 ? Math.imul(value & 0xffff, 0x10001) : Math.imul(value & 0xff, 0x1010101);
}

export function selectLane(word: number, address: number, size: number): number {
  return size === 4 ? word : (word >>> ((address & 3) * 8)) & (size === 2 ? 0xffff : 0xff);
}

export class Bus {
  static readonly notRewound = fieldNames((bus: Bus) => [bus.regions]);
  usb: { onChange(): void; readonly inControlTransfer: boolean } | undefined;
  readonly memory: Memory;
  /** Whether the last access found nothing. */
  error = false;
  /** The cycles that the last access took, beyond those of an access to SRAM. */
  waitStates = 0;
  private readonly layout: Layout;
  /** By the top byte of the address, and then by block. */
  private readonly regions = new Array<(Peripheral | undefined)[] | undefined>(256).fill(undefined);

  constructor(private readonly fabric: Fabric) {
    this.memory = fabric.memory;
    this.layout = fabric.memory.layout;
  }

  attach(block: Peripheral): void {
    const taken = this.locate(block.base) >= 0 ? 'memory' : this.blockAt(block.base)?.name;
    if (taken) throw new RangeError(`${block.name} cannot be at ${hex(block.base)}, where ${taken} is.`);
    if (block.base % (1 << BLOCK_SHIFT))
      throw new RangeError(
        `${block.name} cannot be at ${hex(block.base)}, which is not a multiple of 16 kB.`,
      );
    const region = (this.regions[block.base >>> 24] ??= new Array<undefined>(BLOCKS_PER_REGION).fill(
      undefined,
    ));
    region[(block.base >>> BLOCK_SHIFT) % BLOCKS_PER_REGION] = block;
  }

  /** Where an address lies in the linear memory; -1 if it is not memory. */
  locate(address: number): number {
    const { layout } = this;
    if (layout.sram.contains(address)) return layout.sram.offsetOf(address);
    if (layout.apb.contains(address)) return -1;
    // The flash appears several times, with different cache settings, and repeats within each window.
    if (layout.xipAliases.contains(address)) return (address & (layout.flash.size - 1)) + layout.flash.offset;
    if (layout.rom.contains(address)) return layout.rom.offsetOf(address);
    if (layout.usbRam.contains(address)) return layout.usbRam.offsetOf(address);
    if (layout.xipSram.contains(address)) return layout.xipSram.offsetOf(address);
    if (layout.unstripedSram.contains(address)) {
      const bank = (address >>> 16) & 3;
      return layout.sram.offset + ((address & 0xfffc) << 2) + (bank << 2) + (address & 3);
    }
    return -1;
  }

  /** `address` is aligned to `size`, which is 1, 2 or 4. A narrow value is not sign-extended. */
  read(address: number, size: number, core?: number): number {
    const offset = this.locate(address);
    if (offset >= 0) {
      if (offset < this.layout.sram.size) this.fabric.accelerator?.beforeSramAccess(offset, false, core);
      this.finish(false, 0);
      return this.readMemory(offset, size);
    }
    const block = this.blockAt(address);
    const word = block && this.isAwake(block) ? block.read(address & REGISTER_OFFSET) : 0;
    this.finish(!block, this.waitStatesOfRead(address));
    return selectLane(word, address, size);
  }

  write(address: number, size: number, value: number, core?: number): void {
    const offset = this.locate(address);
    if (offset >= 0) {
      if (offset < this.layout.sram.size) this.fabric.accelerator?.beforeSramAccess(offset, true, core);
      this.finish(false, 0);
      if (this.isWritable(address, offset)) this.writeMemory(offset, size, value);
      if ((offset - this.layout.usbRam.offset) >>> 0 < USB_CONTROL_SIZE) this.usb?.onChange();
      return;
    }
    const block = this.blockAt(address);
    if (block && this.isAwake(block)) {
      block.write(address & REGISTER_OFFSET, replicate(value, size) | 0, (address >>> 12) & 3);
    }
    this.finish(!block, this.layout.apb.contains(address) ? APB_WRITE_WAIT_STATES : 0);
  }

  waitStatesOfRead(address: number): number {
    return this.layout.apb.contains(address) ? APB_READ_WAIT_STATES : 0;
  }

  /** At an offset in the linear memory, unannounced. */
  readMemory(offset: number, size: number): number {
    return selectLane(this.memory.words[offset >> 2], offset, size);
  }

  writeMemory(offset: number, size: number, value: number): void {
    const { memory } = this;
    if (size === 4) memory.words[offset >> 2] = value;
    else if (size === 2) memory.halves[offset >> 1] = value;
    else memory.bytes[offset] = value;
  }

  private finish(error: boolean, waitStates: number): void {
    this.error = error;
    this.waitStates = waitStates;
  }

  private isWritable(address: number, offset: number): boolean {
    if (this.layout.rom.contains(address)) {
      // EP0 has no control word, and TinyUSB writes one all the same, through a null pointer.
      if (address === 0 && this.usb?.inControlTransfer) return false;
      this.fabric.warn('A write to the ROM had no effect. Is a pointer null?');
    } else if (offset >= this.layout.flash.offset) {
      // Only the cached window takes writes without a bus error, and they never reach the flash.
      this.error = address >>> 24 !== this.layout.flash.base >>> 24;
      this.fabric.warn(
        `A write to flash (${hex(this.layout.flash.base)} and up) had no effect. Use flash_range_program().`,
      );
    } else {
      return true;
    }
    return false;
  }

  blockAt(address: number): Peripheral | undefined {
    return this.regions[address >>> 24]?.[(address >>> BLOCK_SHIFT) % BLOCKS_PER_REGION];
  }

  private isAwake(block: Peripheral): boolean {
    // The SDK's own start-up touches USB while it is in reset, to power it down.
    if (block.inReset && block.name !== 'USB') {
      this.fabric.warn(
        `${block.name} is used while it is held in reset. Call its init function first.`,
        block.name,
      );
    }
    return !block.inReset;
  }
}
