/**
 * XIP_CTRL (datasheet 2.6.3): the flash cache's controls, and streaming.
 * Left out: the cache itself. Flash is always read as if cached and up to date, so a flush is done at once and the hit
 * counters stay at 0.
 */
import { bits } from '@pico-playground/base';
import {
  type Rp2040Description,
  XIP_CTRL_CTRL as CTRL,
  XIP_CTRL_STAT as STAT,
} from '@pico-playground/devices';
import { type Fabric, Fifo, Peripheral, type Register, type Task } from '@pico-playground/emulator';
import type { Ssi } from './ssi';

const STREAM_DEPTH = 2;

export class XipCtrl extends Peripheral {
  private readonly streamAddr: Register;
  private readonly streamCtr: Register;
  private readonly fifo: Fifo;
  private readonly fetch: Task;

  constructor(
    fabric: Fabric,
    private readonly description: Rp2040Description['xipCtrl'],
    private readonly ssi: Ssi,
  ) {
    super(fabric, description.name, description.base, 0x20);
    this.fifo = new Fifo(fabric.memory, STREAM_DEPTH);
    this.fetch = fabric.scheduler.task(() => this.fetchWord());
    this.register('CTRL', 0x00, {
      reset: CTRL.ERR_BADWRITE | CTRL.EN,
      writable: CTRL.POWER_DOWN | CTRL.ERR_BADWRITE | CTRL.EN,
    });
    this.register('FLUSH', 0x04);
    this.register('STAT', 0x08, {
      reset: STAT.FIFO_EMPTY,
      read: () =>
        STAT.FLUSH_READY | (this.fifo.empty ? STAT.FIFO_EMPTY : 0) | (this.fifo.full ? STAT.FIFO_FULL : 0),
    });
    this.register('CTR_HIT', 0x0c, { notModelled: true });
    this.register('CTR_ACC', 0x10, { notModelled: true });
    this.streamAddr = this.register('STREAM_ADDR', 0x14, { writable: bits(31, 2) });
    this.streamCtr = this.register('STREAM_CTR', 0x18, { writable: bits(21, 0), write: () => this.update() });
    this.register('STREAM_FIFO', 0x1c, { take: () => this.takeStreamed() });
  }

  override reset(): void {
    super.reset();
    this.fifo.clear();
    this.update();
  }

  takeStreamed(): number {
    const word = this.fifo.empty ? 0 : this.fifo.pop();
    this.update();
    return word;
  }

  private fetchWord(): void {
    const { flash } = this.fabric.memory.layout;
    const offset = this.streamAddr.value & (flash.size - 1);
    this.fifo.push(this.fabric.memory.words[(flash.offset + offset) >> 2]);
    this.streamAddr.value += 4;
    this.streamCtr.value--;
    this.update();
  }

  private update(): void {
    if (this.streamCtr.value === 0 || this.fifo.full) this.fetch.cancel();
    else this.fetch.noLaterThan(this.fabric.scheduler.cycle + this.ssi.xipWordCycles);
    this.fabric.setDreq(this.description.dreq, !this.fifo.empty);
  }
}
