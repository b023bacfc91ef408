/**
 * The DMA controller (datasheet 2.5): one transfer a cycle, shared between its channels.
 *
 * Left out: its pipeline. A transfer reads and writes in one cycle, the one after its request, where the chip takes
 * a few more to get the first through. So nothing is ever in flight, and an abort is immediate.
 */
import { bit, bits, getField, hex, lowBits, lowestBit, withBits } from '@pico-playground/base';
import { DMA_SNIFF_CTRL as SNIFF_CTRL, type DmaDescription, RP2040 } from '@pico-playground/devices';
import type { Fabric } from '../../core/fabric';
import { Peripheral, type Register, type RegisterSpec } from '../../core/peripheral';
import { Priority, type Task } from '../../core/scheduler';
import { Cell, Channel } from './channel';
import { DMA_CTRL, DmaRegister, TREQ } from './fields';
import { PacingTimer } from './pacing-timer';
import { readChecksum, sniff, swapTransfer } from './sniffer';

const TREQ_COUNT = 64;
const MAX_CREDITS = 63;

/** What the DMA needs of a bus. `error` and `waitStates` describe the last access. */
export interface DmaBus {
  read(address: number, size: number): number;
  write(address: number, size: number, value: number): void;
  readonly error: boolean;
  readonly waitStates: number;
}

/** A sequence of transfers, as it was when triggered. */
export interface DmaSequence {
  channel: number;
  readAddress: number;
  writeAddress: number;
  count: number;
  /** Bytes in each transfer. */
  size: number;
  /** The CTRL register. */
  control: number;
}

/** Masks of channels. */
export const enum Mask {
  /** Busy and enabled. */
  Active,
  /** Active, and asked for a transfer. */
  Ready,
  HighPriority,
  /** The high-priority channels that have had their turn in this round. */
  Served,
  /** The low-priority channels that come after the last one served. */
  LowTurn,
  Count,
}

export class Dma extends Peripheral {
  override readonly announcesChanges = true;
  readonly channels: readonly Channel[];
  readonly masks: Int32Array;
  /** By request number: its level, and the active channels that it paces. */
  private readonly levels: Int32Array;
  private readonly paced: Int32Array;
  private readonly freeCycle: Float64Array;
  private readonly timers: PacingTimer[] = [];
  private readonly interrupts: { enable: Register; force: Register }[] = [];
  private readonly intr: Register;
  private readonly sniffControl: Register;
  private readonly sniffData: Register;
  private readonly task: Task;
  private readonly startListeners: ((sequence: DmaSequence) => void)[] = [];
  private readonly completeListeners: ((sequence: DmaSequence) => void)[] = [];
  private readonly wantedListeners: (() => void)[] = [];
  private running = false;

  constructor(
    fabric: Fabric,
    private readonly bus: DmaBus,
    private readonly description: DmaDescription = RP2040.dma,
  ) {
    super(
      fabric,
      description.name,
      description.base,
      DmaRegister.DBG_CTDREQ + DmaRegister.CHANNEL_STRIDE * description.channelCount,
    );
    const { memory, scheduler } = fabric;
    this.masks = memory.allocateWords(Mask.Count);
    this.levels = memory.allocateWords(TREQ_COUNT);
    this.levels[TREQ.PERMANENT] = 1;
    this.paced = memory.allocateWords(TREQ_COUNT);
    this.freeCycle = memory.allocateDoubles(1);
    this.task = scheduler.task(() => this.run(), Priority.DMA);
    this.channels = Array.from(
      { length: description.channelCount },
      (_, number) =>
        new Channel(memory, number, {
          define: (name, offset, spec) => this.register(name, offset, spec),
          controlChanged: () => this.channelsChanged(),
          triggerWritten: (channel, value) => {
            if (value !== 0) this.trigger(channel);
            else if (channel.control.has(DMA_CTRL.IRQ_QUIET)) this.raise(channel);
          },
        }),
    );
    this.intr = this.defineInterrupts();
    this.sniffControl = this.register('SNIFF_CTRL', 0x434, { writable: bits(11, 0) });
    this.sniffData = this.register('SNIFF_DATA', 0x438, {
      writable: -1,
      read: () => readChecksum(this.sniffControl.value, this.sniffData.value),
    });
    this.defineControl();
  }

  override reset(): void {
    super.reset();
    for (const channel of this.channels) channel.cells.fill(0);
    for (const timer of this.timers) timer.setRate(0, 0);
    this.channelsChanged();
    this.masks.fill(0);
    this.updateIrqs();
  }

  /** Whether the bus access that is under way is the DMA's. */
  get isTransferring(): boolean {
    return this.running;
  }

  onStart(listener: (sequence: DmaSequence) => void): void {
    this.startListeners.push(listener);
  }

  /** Called after the last transfer of a sequence, before its interrupt and its chain. */
  onComplete(listener: (sequence: DmaSequence) => void): void {
    this.completeListeners.push(listener);
  }

  setDreq(dreq: number, level: boolean): void {
    this.levels[dreq] = level ? 1 : 0;
    const channels = this.paced[dreq];
    if (channels === 0) return;
    if (level) this.fabric.accelerator?.syncBlock(this);
    this.masks[Mask.Ready] = withBits(this.masks[Mask.Ready], channels, level);
    if (level) this.wake();
  }

  pulseDreq(dreq: number): void {
    if (this.paced[dreq] === 0) return;
    this.fabric.accelerator?.syncBlock(this);
    for (let rest = this.paced[dreq]; rest; rest &= rest - 1) {
      const { cells } = this.channels[lowestBit(rest)];
      cells[Cell.Credits] = Math.min(cells[Cell.Credits] + 1, MAX_CREDITS);
    }
    this.masks[Mask.Ready] |= this.paced[dreq];
    this.wake();
  }

  dreqWanted(dreq: number): boolean {
    return this.paced[dreq] !== 0;
  }

  onDreqWantedChange(listener: () => void): void {
    this.wantedListeners.push(listener);
  }

  /** The active channels that a request paces. */
  pacedBy(dreq: number): number {
    return this.paced[dreq];
  }

  /** Whether the next cycle's transfer, if any, is one of these channels'. */
  isFreeFor(channels: number): boolean {
    return (this.masks[Mask.Ready] & ~channels) === 0 && this.freeCycle[0] <= this.fabric.scheduler.cycle + 1;
  }

  /** It makes no transfers until `resume`. */
  suspend(): void {
    this.task.cancel();
  }

  resume(): void {
    this.wake();
  }

  private wake(): void {
    if (this.running || this.task.pending || this.masks[Mask.Ready] === 0) return;
    this.task.at(Math.max(this.fabric.scheduler.cycle + 1, this.freeCycle[0]));
  }

  private run(): void {
    const { masks } = this;
    const { scheduler } = this.fabric;
    let cycle = scheduler.cycle;
    this.running = true;
    while (masks[Mask.Ready] !== 0) {
      scheduler.cycle = cycle;
      cycle += this.transfer(this.channels[this.arbitrate()]);
      scheduler.endStep();
      if (cycle >= scheduler.horizon) break;
    }
    this.running = false;
    this.freeCycle[0] = cycle;
    if (masks[Mask.Ready] !== 0) this.task.at(cycle);
  }

  /** A round serves each high-priority channel once, and then one low-priority channel. */
  private arbitrate(): number {
    const { masks } = this;
    const ready = masks[Mask.Ready];
    const low = ready & ~masks[Mask.HighPriority];
    let high = ready & masks[Mask.HighPriority] & ~masks[Mask.Served];
    if (high === 0) {
      masks[Mask.Served] = 0;
      if (low === 0) high = ready;
    }
    const number = lowestBit(high || low & masks[Mask.LowTurn] || low);
    if (high) masks[Mask.Served] |= bit(number);
    else masks[Mask.LowTurn] = ~lowBits(number + 1);
    return number;
  }

  /** Returns the cycles taken. */
  private transfer(channel: Channel): number {
    const { bus } = this;
    const { cells, size } = channel;
    if (cells[Cell.Remaining] === 0) {
      this.complete(channel);
      return 1;
    }
    if (cells[Cell.Credits] > 0 && --cells[Cell.Credits] === 0)
      this.masks[Mask.Ready] &= ~bit(channel.number);
    const control = channel.control.value;
    const from = channel.readAddress.value & -size;
    const to = channel.writeAddress.value & -size;
    // Before the write, which may be to this channel's own registers.
    channel.advance(size);

    let data = bus.read(from, size);
    if (bus.error) return this.fail(channel, DMA_CTRL.READ_ERROR, `read from ${hex(from)}`);
    const readWaitStates = bus.waitStates;
    if (control & DMA_CTRL.BSWAP) data = swapTransfer(data, size) | 0;
    if (control & DMA_CTRL.SNIFF_EN) this.sniff(channel, data);
    bus.write(to, size, data);
    if (bus.error) return this.fail(channel, DMA_CTRL.WRITE_ERROR, `write to ${hex(to)}`);
    const cycles = 1 + Math.max(readWaitStates, bus.waitStates);
    if (cells[Cell.Remaining] === 0 && channel.busy) this.complete(channel);
    return cycles;
  }

  private sniff(channel: Channel, data: number): void {
    const control = this.sniffControl.value;
    if (!(control & SNIFF_CTRL.EN) || getField(control, SNIFF_CTRL.DMACH) !== channel.number) return;
    this.sniffData.value = sniff(control, this.sniffData.value, data, channel.size);
  }

  private fail(channel: Channel, error: number, access: string): number {
    this.fabric.warn(`DMA channel ${channel.number} stopped on a ${access}, where it can reach nothing.`);
    channel.cells[Cell.Status] |= error;
    channel.stop();
    this.channelsChanged();
    this.raise(channel);
    return 1;
  }

  private complete(channel: Channel): void {
    channel.stop();
    this.channelsChanged();
    announce(this.completeListeners, channel);
    if (!channel.control.has(DMA_CTRL.IRQ_QUIET)) this.raise(channel);
    const next = getField(channel.control.value, DMA_CTRL.CHAIN_TO);
    if (next !== channel.number && next < this.channels.length) this.trigger(this.channels[next]);
  }

  private trigger(channel: Channel): void {
    if (channel.busy || !channel.control.has(DMA_CTRL.EN)) return;
    channel.start();
    announce(this.startListeners, channel);
    this.channelsChanged();
  }

  /** Works out again which channels are active, what paces them, and which are ready. */
  private channelsChanged(): void {
    const { masks, paced } = this;
    this.announceChange();
    const wasActive = masks[Mask.Active];
    masks[Mask.Active] = masks[Mask.Ready] = masks[Mask.HighPriority] = 0;
    for (const channel of this.channels) {
      if (!channel.busy || !channel.control.has(DMA_CTRL.EN)) continue;
      const { cells, number } = channel;
      masks[Mask.Active] |= bit(number);
      if (channel.control.has(DMA_CTRL.HIGH_PRIORITY)) masks[Mask.HighPriority] |= bit(number);
      if (this.levels[channel.treq] || cells[Cell.Credits] || !cells[Cell.Remaining])
        masks[Mask.Ready] |= bit(number);
    }
    if ((wasActive | masks[Mask.Active]) === 0) return;
    paced.fill(0);
    for (let rest = masks[Mask.Active]; rest; rest &= rest - 1)
      paced[this.channels[lowestBit(rest)].treq] |= rest & -rest;
    this.timers.forEach((timer, index) => timer.setWanted(paced[TREQ.TIMER0 + index] !== 0));
    for (const listener of this.wantedListeners) listener();
    this.wake();
  }

  private raise(channel: Channel): void {
    this.intr.value |= bit(channel.number);
    this.announceChange();
    this.updateIrqs();
  }

  private maskedInterrupts(line: number): number {
    const { enable, force } = this.interrupts[line];
    return (this.intr.value & enable.value) | force.value;
  }

  private updateIrqs(): void {
    for (let line = 0; line < this.interrupts.length; line++)
      this.fabric.setIrq(this.description.irq + line, this.maskedInterrupts(line) !== 0);
  }

  private defineInterrupts(): Register {
    const acknowledge = (channels: number): void => {
      intr.value &= ~channels;
      this.updateIrqs();
    };
    const intr = this.register('INTR', 0x400, { steady: true, write: acknowledge });
    this.register('INTR1', 0x410, { aliasOf: intr, write: acknowledge });
    const mask: RegisterSpec = { writable: bits(15, 0), write: () => this.updateIrqs() };
    for (let line = 0; line < this.description.irqCount; line++) {
      const offset = 0x404 + 0x10 * line;
      this.interrupts[line] = {
        enable: this.register(`INTE${line}`, offset, mask),
        force: this.register(`INTF${line}`, offset + 4, mask),
      };
      this.register(`INTS${line}`, offset + 8, {
        steady: true,
        read: () => this.maskedInterrupts(line),
        write: acknowledge,
      });
    }
    return intr;
  }

  private defineControl(): void {
    for (let index = 0; index < this.description.timerCount; index++) {
      const timer = new PacingTimer(this.fabric.scheduler, () => this.pulseDreq(TREQ.TIMER0 + index));
      this.timers.push(timer);
      this.register(`TIMER${index}`, 0x420 + 4 * index, {
        writable: -1,
        write: (data) => timer.setRate(data >>> 16, data & 0xffff),
      });
    }
    const chosen = (mask: number): Channel[] => this.channels.filter(({ number }) => mask & bit(number));
    this.register('MULTI_CHAN_TRIGGER', 0x430, {
      write: (mask) => chosen(mask).forEach((channel) => this.trigger(channel)),
    });
    this.register('FIFO_LEVELS', 0x440);
    this.register('CHAN_ABORT', 0x444, {
      write: (mask) => {
        for (const channel of chosen(mask)) {
          channel.stop();
          channel.cells[Cell.Remaining] = 0;
        }
        this.channelsChanged();
      },
    });
    this.register('N_CHANNELS', 0x448, { reset: this.channels.length });
  }
}

function announce(listeners: readonly ((sequence: DmaSequence) => void)[], channel: Channel): void {
  const { cells } = channel;
  for (const listener of listeners) {
    listener({
      channel: channel.number,
      readAddress: cells[Cell.StartRead] >>> 0,
      writeAddress: cells[Cell.StartWrite] >>> 0,
      count: cells[Cell.StartCount] >>> 0,
      size: channel.size,
      control: channel.control.value,
    });
  }
}
