/** What is known of a chip without running it. Names are those of its SVD file. */

export interface AddressRange {
  readonly base: number;
  /** In bytes. */
  readonly size: number;
}

/** The address after its last. */
export function endOf({ base, size }: AddressRange): number {
  return base + size;
}

export interface MemoryMap {
  readonly rom: AddressRange;
  /** The cached window on the flash. The board says how much of it is filled. */
  readonly xip: AddressRange;
  /** That window, and those after it that show the flash with other cache settings. */
  readonly xipAliases: AddressRange;
  /** The flash cache, as RAM. */
  readonly xipSram: AddressRange;
  readonly sram: AddressRange;
  /** The small banks at the end of `sram`, where the SDK puts the stacks. */
  readonly scratch: AddressRange;
  /** The four big banks one after another, rather than striped by word. */
  readonly unstripedSram: AddressRange;
  /** The slow bus, whose blocks have wait states. */
  readonly apb: AddressRange;
  readonly usbRam: AddressRange;
}

export interface BlockDescription {
  readonly name: string;
  readonly base: number;
  /** Its bit in the RESETS block, if that holds it in reset. */
  readonly resetBit?: number;
}

/** Where a block has several lines, they follow `irq`. */
export interface BlockWithIrq extends BlockDescription {
  readonly irq: number;
}

/** Where a block has several FIFOs, their requests follow these. */
export interface BlockWithFifos extends BlockWithIrq {
  readonly txDreq: number;
  readonly rxDreq: number;
}

/** For each of a block's signals, the pins that carry it when their FUNCSEL is `funcsel`. */
export interface PinRouting<Signal extends string> {
  readonly funcsel: number;
  readonly pins: Readonly<Record<Signal, readonly number[]>>;
}

export interface UartDescription extends BlockWithFifos, PinRouting<'tx' | 'rx' | 'cts' | 'rts'> {}
export interface SpiDescription extends BlockWithFifos, PinRouting<'rx' | 'csn' | 'sck' | 'tx'> {}
export interface I2cDescription extends BlockWithFifos, PinRouting<'sda' | 'scl'> {}

export interface PwmDescription extends BlockWithIrq {
  /** Slice 0's. The others' follow it. */
  readonly dreq: number;
  readonly slices: readonly PinRouting<'a' | 'b'>[];
}

export interface AdcDescription extends BlockWithIrq {
  readonly dreq: number;
  /** By input. The temperature sensor is the input after the last. */
  readonly pins: readonly number[];
}

export interface PioDescription extends BlockWithFifos {
  readonly funcsel: number;
  readonly version: number;
  readonly machineCount: number;
  readonly instructionCount: number;
}

export interface DmaDescription extends BlockWithIrq {
  readonly channelCount: number;
  readonly timerCount: number;
  readonly irqCount: number;
}

export interface SioDescription extends BlockWithIrq {
  readonly funcsel: number;
}

export type ClocksDescription = BlockWithIrq & PinRouting<'gpin' | 'gpout'>;

export interface ChipDescription {
  readonly name: string;
  /** The SDK's `PICO_PLATFORM`, and the name of the chip's folder there. */
  readonly platform: string;
  readonly uf2Family: number;
  readonly coreCount: number;
  readonly irqCount: number;
  /** Of bank 0, the user's pins. */
  readonly pinCount: number;
  /** FUNCSEL's values. */
  readonly pinFunctions: Readonly<Record<string, number>>;
  readonly memory: MemoryMap;
  /** The ring oscillator's typical frequency, and the clocks as the SDK's start-up leaves them. */
  readonly clockHz: { readonly rosc: number; readonly sys: number; readonly usb: number };

  readonly sio: SioDescription;
  readonly ioBank: BlockWithIrq;
  readonly padsBank: BlockDescription;
  readonly dma: DmaDescription;
  readonly pio: readonly PioDescription[];
  readonly uart: readonly UartDescription[];
  readonly spi: readonly SpiDescription[];
  readonly i2c: readonly I2cDescription[];
  readonly pwm: PwmDescription;
  readonly adc: AdcDescription;
  readonly timer: readonly BlockWithIrq[];
  readonly usb: BlockWithIrq;
  readonly clocks: ClocksDescription;
  readonly xosc: BlockDescription;
  readonly rosc: BlockDescription;
  readonly pllSys: BlockDescription;
  readonly pllUsb: BlockDescription;
  readonly resets: BlockDescription;
  readonly psm: BlockDescription;
  readonly watchdog: BlockDescription;
  readonly ioQspi: BlockWithIrq;
  readonly padsQspi: BlockDescription;
}

/** Every block that a chip's description holds, its own kinds too. */
export function blocksOf(chip: ChipDescription): BlockDescription[] {
  return Object.values(chip)
    .flat()
    .filter((value) => typeof value === 'object' && 'name' in value && 'base' in value);
}

/** 0, 1, 2 and so on, for each of the chip's pins. */
export function gpiosOf({ pinCount }: ChipDescription): number[] {
  return Array.from({ length: pinCount }, (_, pin) => pin);
}
