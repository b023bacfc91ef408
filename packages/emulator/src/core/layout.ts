import type { AddressRange, BoardDescription } from '@pico-playground/devices';

/** A range of addresses that lies in the linear memory, from `offset`. */
export class Region implements AddressRange {
  // Every access reads these. Starting as numbers, rather than undefined, lets the engine keep them as integers.
  readonly base: number = 0;
  readonly size: number = 0;
  readonly offset: number = 0;

  constructor({ base, size }: AddressRange, offset: number) {
    this.base = base;
    this.size = size;
    this.offset = offset;
  }

  /** The offset after its last byte. */
  get end(): number {
    return this.offset + this.size;
  }

  contains(address: number): boolean {
    return (address - this.base) >>> 0 < this.size;
  }

  offsetOf(address: number): number {
    return (address - this.base + this.offset) | 0;
  }
}

/**
 * Where a board's memories lie in the linear memory. SRAM is at offset 0, so that an offset below its size is in it.
 * The flash is last, so that a snapshot can take the rest in one piece.
 */
export class Layout {
  static readonly notRewound = true;
  readonly sram: Region;
  readonly rom: Region;
  readonly xipSram: Region;
  readonly usbRam: Region;
  readonly flash: Region;
  /** Other views of the flash and of SRAM, in which addresses repeat or are reordered. */
  readonly xipAliases: Region;
  readonly unstripedSram: Region;
  /** The slow bus. It has no memory, so its offset means nothing. */
  readonly apb: Region;

  constructor({ chip: { memory }, flashBytes }: BoardDescription) {
    this.sram = new Region(memory.sram, 0);
    this.rom = new Region(memory.rom, this.sram.end);
    this.xipSram = new Region(memory.xipSram, this.rom.end);
    this.usbRam = new Region(memory.usbRam, this.xipSram.end);
    this.flash = new Region({ base: memory.xip.base, size: flashBytes }, this.usbRam.end);
    this.xipAliases = new Region(memory.xipAliases, this.flash.offset);
    this.unstripedSram = new Region(memory.unstripedSram, this.sram.offset);
    this.apb = new Region(memory.apb, 0);
  }

  /** Whether only a write to the flash can change what is at an address. */
  isReadOnly(address: number): boolean {
    return this.flash.contains(address) || this.rom.contains(address);
  }
}
