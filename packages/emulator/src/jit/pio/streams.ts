/** Finds the DMA channels that a kernel can run itself, and moves their state in and out of it. */
import { bit, getField, lowBits, lowestBit } from '@pico-playground/base';
import type { Chip } from '../../chip';
import type { Region } from '../../core/layout';
import type { Register } from '../../core/peripheral';
import { Cell, type Channel } from '../../blocks/dma/channel';
import { DMA_CTRL } from '../../blocks/dma/fields';
import { PioRegister } from '../../blocks/pio/pio';
import { claimsAgainstDma } from '../ownership';
import { type StreamShape, StreamWord } from './shape';

export class Stream {
  private room = 0;

  private constructor(
    readonly shape: StreamShape,
    readonly channel: Channel,
    private readonly inMemory: Register,
    private readonly atFifo: number,
    private readonly region: Region,
    private readonly sram: Region,
  ) {}

  /** The channel that a FIFO paces, if it is the only one, and does nothing but move words between it and memory. */
  static find(chip: Chip, block: number, sm: number, transmit: boolean): Stream | undefined {
    const pio = chip.pio[block];
    const paced = chip.dma.pacedBy((transmit ? pio.description.txDreq : pio.description.rxDreq) + sm);
    if (paced === 0 || paced & (paced - 1)) return undefined;
    const channel = chip.dma.channels[lowestBit(paced)];
    const { size, readAddress, writeAddress, control } = channel;
    const [inMemory, atFifo] = transmit
      ? [readAddress, writeAddress.value]
      : [writeAddress, readAddress.value];
    const fifo = pio.base + (transmit ? PioRegister.TXF0 : PioRegister.RXF0) + 4 * sm;
    const unusual =
      DMA_CTRL.BSWAP | DMA_CTRL.SNIFF_EN | (transmit ? DMA_CTRL.INCR_WRITE : DMA_CTRL.INCR_READ);
    if ((atFifo & ~3) !== fifo || control.has(unusual) || channel.cells[Cell.Credits] > 0) return undefined;
    const { sram, flash } = chip.memory.layout;
    const region = (transmit ? [sram, flash] : [sram]).find((each) => each.contains(inMemory.value));
    if (!region || inMemory.value & (size - 1)) return undefined;
    return new Stream({ block, sm, transmit, size }, channel, inMemory, atFifo & -size, region, sram);
  }

  pack(words: Int32Array): void {
    const { channel, region } = this;
    const { transmit, size } = this.shape;
    const control = channel.control.value;
    const address = this.inMemory.value;
    const step = control & (transmit ? DMA_CTRL.INCR_READ : DMA_CTRL.INCR_WRITE) ? size : 0;
    const ringBits =
      ((control & DMA_CTRL.RING_SEL) === 0) === transmit ? getField(control, DMA_CTRL.RING_SIZE) : 0;
    const end = region.base + region.size;
    const staysInside = step === 0 || (ringBits > 0 && (address | lowBits(ringBits)) < end);
    const remaining = channel.cells[Cell.Remaining] >>> 0;
    this.room = Math.max(0, Math.min(remaining - 1, staysInside ? 1 << 30 : (end - address) / size));
    words[StreamWord.Address] = address;
    words[StreamWord.Bias] = region.offset - region.base;
    words[StreamWord.Step] = step;
    words[StreamWord.Ring] = lowBits(ringBits || 32);
    words[StreamWord.Room] = this.room;
    words[StreamWord.Claims] = region === this.sram ? claimsAgainstDma(!transmit) : 0;
    words[StreamWord.LaneShift] = 8 * (this.atFifo & 3);
    words[StreamWord.HighBit] = control & DMA_CTRL.HIGH_PRIORITY ? bit(channel.number) : 0;
    words[StreamWord.LowTurn] = ~lowBits(channel.number + 1);
  }

  /** Whether the kernel may have taken anything from the word of SRAM at this offset. */
  hasRead(offset: number, words: Int32Array): boolean {
    const ring = words[StreamWord.Ring];
    const from = this.inMemory.value;
    const [first, last] = ring === -1 ? [from, words[StreamWord.Address]] : [from & ~ring, from | ring];
    const word = (this.sram.base + offset) >> 2;
    return word >= first >> 2 && word <= last >> 2;
  }

  unpack(words: Int32Array): void {
    this.inMemory.value = words[StreamWord.Address];
    this.channel.cells[Cell.Remaining] -= this.room - words[StreamWord.Room];
  }
}
