/** The slave (datasheet 4.3.10.1). It samples as SCL rises, and answers, or stretches the clock, once it has fallen. */
import {
  I2C_IC_CON as CON,
  I2C_IC_DATA_CMD as DATA_CMD,
  I2C_IC_ENABLE_STATUS as ENABLE_STATUS,
  I2C_IC_RAW_INTR_STAT as INTR,
  I2C_IC_TX_ABRT_SOURCE as SOURCE,
} from '@pico-playground/devices';
import type { Scheduler, Task } from '../../core/scheduler';
import type { Bus, BusEvent } from './bus';
import { type Controller, GENERAL_CALL, READ, sevenBitHeader, tenBitHeader, tenBitTail } from './protocol';

/** What the present byte is. In `idle` it waits for a START. */
type Stage = 'idle' | 'header' | 'tail' | 'receive' | 'transmit';

/** The least time from seeing SCL fall to changing SDA. */
const MIN_HOLD_CYCLES = 7;
const DATA_CLOCKS = 8;
const ACK_CLOCK = 9;

const INITIAL_STATE = {
  stage: 'idle' as Stage,
  /** The stage after this byte's acknowledge. */
  next: 'idle' as Stage,
  clocks: 0,
  /** The bits seen since the byte began, its acknowledge too. */
  seen: 0,
  sending: 0,
  firstByte: false,
  /** Its own address, not a general call, was the last one on the bus. */
  addressed: false,
  /** It holds SCL low until a FIFO is ready. */
  stalled: false,
  /** The level that its task puts on SDA, and whether SCL is to be let go after that. */
  sda: true,
  release: 'none' as 'none' | 'afterSda' | 'now',
};

export class Slave {
  readonly state = { ...INITIAL_STATE };
  private readonly task: Task;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly bus: Bus,
    private readonly controller: Controller,
  ) {
    this.task = scheduler.isolatedTask(() => this.output());
  }

  get active(): boolean {
    return this.state.stage !== 'idle';
  }

  /** What being disabled now would cut short, as bits of IC_ENABLE_STATUS. */
  get interrupted(): number {
    const lost = this.state.stage === 'receive' ? ENABLE_STATUS.SLV_RX_DATA_LOST : 0;
    return this.active ? ENABLE_STATUS.SLV_DISABLED_WHILE_BUSY | lost : 0;
  }

  reset(): void {
    Object.assign(this.state, INITIAL_STATE);
    this.task.cancel();
    this.bus.setSda(true);
    this.bus.setScl(true);
  }

  follow(event: BusEvent): void {
    const { state } = this;
    if (event === 'start') {
      const { addressed } = state;
      if (addressed) this.controller.raise(INTR.RESTART_DET);
      this.reset();
      state.addressed = addressed;
      state.stage = 'header';
    } else if (event === 'stop') {
      this.reset();
    } else if (this.active && !state.stalled) {
      if (event === 'rise') this.sample();
      else this.answer();
    }
  }

  /** Goes on, if it was waiting for a byte to send or for room in the RX FIFO. */
  resume(): void {
    const { state, controller } = this;
    const transmitting = state.stage === 'transmit';
    if (!state.stalled || (transmitting ? controller.txFifo.empty : controller.rxHeld)) return;
    state.stalled = false;
    state.release = 'afterSda';
    if (transmitting) this.loadByte();
    else this.acceptByte();
  }

  private sample(): void {
    const { state, bus } = this;
    state.seen = (state.seen << 1) | (bus.sda ? 1 : 0);
    if (++state.clocks <= DATA_CLOCKS && state.stage === 'transmit' && state.sda && !bus.sda) {
      state.stage = 'idle';
      this.controller.abort(SOURCE.ABRT_SLV_ARBLOST | SOURCE.ARB_LOST);
    }
  }

  private answer(): void {
    const { stage, clocks } = this.state;
    if (clocks === ACK_CLOCK) this.nextByte();
    else if (stage === 'transmit') this.sendBit();
    else if (clocks === DATA_CLOCKS && stage === 'receive') this.acceptByte();
    else if (clocks === DATA_CLOCKS) this.acknowledge(this.matchAddress());
  }

  /** Returns the stage that this address byte leads to. */
  private matchAddress(): Stage {
    const { state, controller } = this;
    const { seen: byte, addressed: wasAddressed } = state;
    const address = controller.sar.value;
    const reading = (byte & READ) !== 0;
    state.addressed = false;
    if (state.stage === 'tail') {
      state.addressed = byte === tenBitTail(address);
      return state.addressed ? 'receive' : 'idle';
    }
    if (byte === GENERAL_CALL) {
      if (!controller.ackGeneralCall.value) return 'idle';
      controller.raise(INTR.GEN_CALL);
      return 'receive';
    }
    if (controller.con.has(CON.IC_10BITADDR_SLAVE)) {
      if ((byte & ~READ) !== tenBitHeader(address)) return 'idle';
      if (!reading) return 'tail';
      // A 10-bit read has no second byte: it is for the slave that was addressed just before.
      state.addressed = wasAddressed;
    } else {
      state.addressed = (byte & ~READ) === sevenBitHeader(address);
    }
    if (!state.addressed) return 'idle';
    return reading ? 'transmit' : 'receive';
  }

  private acknowledge(next: Stage): void {
    if (next === 'idle') this.state.stage = next;
    this.state.next = next;
    this.setSda(next === 'idle');
  }

  private acceptByte(): void {
    const { state, controller } = this;
    if (controller.nackOnly.value) {
      this.acknowledge('idle');
    } else if (controller.rxHeld) {
      this.stall();
    } else {
      controller.receive(state.seen, state.firstByte);
      this.acknowledge('receive');
    }
  }

  private nextByte(): void {
    const { state, controller } = this;
    const afterAddress = state.stage === 'header' || state.stage === 'tail';
    const refused = state.stage === 'transmit' && (state.seen & 1) === 1;
    state.stage = refused ? 'idle' : state.next;
    state.firstByte = afterAddress;
    state.clocks = state.seen = 0;
    this.setSda(true);
    // Bytes from before a read, or left over after it, are thrown away.
    const stale = refused || (afterAddress && state.stage === 'transmit');
    if (stale && !controller.txFifo.empty) controller.abort(SOURCE.ABRT_SLVFLUSH_TXFIFO);
    if (refused) controller.raise(INTR.RX_DONE);
    if (state.stage === 'transmit') this.loadByte();
  }

  private loadByte(): void {
    const { state, controller } = this;
    if (controller.txFifo.empty) {
      controller.raise(INTR.RD_REQ);
      this.stall();
    } else {
      state.sending = controller.txFifo.pop() & DATA_CMD.DAT;
      this.sendBit();
    }
  }

  private sendBit(): void {
    const { sending, clocks } = this.state;
    this.setSda(clocks === DATA_CLOCKS || ((sending << clocks) & 0x80) !== 0);
  }

  private stall(): void {
    this.state.stalled = true;
    this.bus.setScl(false);
  }

  private setSda(level: boolean): void {
    const { sdaHold, spike } = this.controller.timing;
    this.state.sda = level;
    this.task.at(this.scheduler.cycle + Math.max(sdaHold - spike, MIN_HOLD_CYCLES));
  }

  private output(): void {
    const { state, bus } = this;
    bus.setSda(state.sda);
    if (state.release === 'afterSda') {
      state.release = 'now';
      this.task.at(this.scheduler.cycle + this.controller.timing.sdaSetup);
    } else if (state.release === 'now') {
      state.release = 'none';
      bus.setScl(true);
    }
  }
}
