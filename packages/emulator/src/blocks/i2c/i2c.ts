/**
 * I2C, a Synopsys DW_apb_i2c (datasheet 4.3): its registers, FIFOs, interrupts and DMA requests. It runs on clk_sys.
 *
 * Left out: rise times, so SCL is a little faster than on a board; IC_SDA_RX_HOLD, which only matters with slow edges;
 * and a disabled slave lets go of the bus at once, not at the end of its byte.
 */
import { bit, bits, getField, toField } from '@pico-playground/base';
import {
  I2C_IC_CON as CON,
  I2C_IC_DATA_CMD as DATA_CMD,
  I2C_IC_DMA_CR as DMA_CR,
  I2C_IC_ENABLE as ENABLE,
  I2C_IC_ENABLE_STATUS as ENABLE_STATUS,
  I2C_IC_RAW_INTR_STAT as INTR,
  I2C_IC_SDA_HOLD as SDA_HOLD,
  I2C_IC_STATUS as STATUS,
  I2C_IC_TX_ABRT_SOURCE as SOURCE,
  type I2cDescription,
} from '@pico-playground/devices';
import type { Fabric } from '../../core/fabric';
import { Fifo } from '../../core/fifo';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Gpio } from '../gpio/gpio';
import { Bus, type BusEvent } from './bus';
import { Master } from './master';
import type { Controller, Timing } from './protocol';
import { Slave } from './slave';

const FIFO_DEPTH = 16;
const Speed = { STANDARD: 1, FAST: 2 } as const;
const COMMAND_BITS = DATA_CMD.RESTART | DATA_CMD.STOP | DATA_CMD.CMD | DATA_CMD.DAT;

/** SCL is high for HCNT + SPKLEN + 7 cycles and low for LCNT + 1 (4.3.14.1). */
const EXTRA_HIGH_CYCLES = 7;
const EXTRA_LOW_CYCLES = 1;
const MIN_HCNT = 6;
const MIN_LCNT = 8;

/**
 * The registers that clear interrupts when they are read. Each reads 1 if it had one to clear. The datasheet does not
 * say so, but up to version 2.0.0 the SDK's i2c_read_blocking has no other way to learn of an abort.
 */
const CLEAR_REGISTERS: [name: string, offset: number, interrupts: number][] = [
  ['IC_CLR_INTR', 0x40, ~0],
  ['IC_CLR_RX_UNDER', 0x44, INTR.RX_UNDER],
  ['IC_CLR_RX_OVER', 0x48, INTR.RX_OVER],
  ['IC_CLR_TX_OVER', 0x4c, INTR.TX_OVER],
  ['IC_CLR_RD_REQ', 0x50, INTR.RD_REQ],
  ['IC_CLR_TX_ABRT', 0x54, INTR.TX_ABRT],
  ['IC_CLR_RX_DONE', 0x58, INTR.RX_DONE],
  ['IC_CLR_ACTIVITY', 0x5c, INTR.ACTIVITY],
  ['IC_CLR_STOP_DET', 0x60, INTR.STOP_DET],
  ['IC_CLR_START_DET', 0x64, INTR.START_DET],
  ['IC_CLR_GEN_CALL', 0x68, INTR.GEN_CALL],
  ['IC_CLR_RESTART_DET', 0xa8, INTR.RESTART_DET],
];

const atLeast = (least: number) => (value: number) => Math.max(value, least);

/** It has no high-speed mode: every SPEED but standard becomes fast. */
function withLegalSpeed(con: number): number {
  return getField(con, CON.SPEED) === Speed.STANDARD
    ? con
    : (con & ~CON.SPEED) | toField(Speed.FAST, CON.SPEED);
}

export class I2c extends Peripheral implements Controller {
  override readonly announcesChanges = true;
  readonly con: Register;
  readonly tar: Register;
  readonly sar: Register;
  readonly enable: Register;
  readonly nackOnly: Register;
  readonly ackGeneralCall: Register;
  readonly txFifo: Fifo;
  timing: Timing;

  private readonly standard: { hcnt: Register; lcnt: Register };
  private readonly fast: { hcnt: Register; lcnt: Register };
  private readonly spklen: Register;
  private readonly sdaHold: Register;
  private readonly sdaSetup: Register;
  /** It stores the interrupts that stay until cleared. TX_EMPTY and RX_FULL follow the FIFOs. */
  private readonly rawIntr: Register;
  private readonly intrMask: Register;
  private readonly rxTl: Register;
  private readonly txTl: Register;
  private readonly abortSource: Register;
  private readonly dmaCr: Register;
  private readonly dmaTdlr: Register;
  private readonly dmaRdlr: Register;
  private readonly enableStatus: Register;

  private readonly rxFifo: Fifo;
  private readonly bus: Bus;
  private readonly master: Master;
  private readonly slave: Slave;

  constructor(
    fabric: Fabric,
    private readonly description: I2cDescription,
    gpio: Gpio,
  ) {
    super(fabric, description.name, description.base, 0x100);
    const update = (): void => this.update();

    this.con = this.setting('IC_CON', 0x00, 0x65, bits(9, 0), withLegalSpeed);
    this.tar = this.setting('IC_TAR', 0x04, 0x55, bits(11, 0));
    this.sar = this.setting('IC_SAR', 0x08, 0x55, bits(9, 0));
    this.register('IC_DATA_CMD', 0x10, {
      read: () => (this.rxFifo.empty ? 0 : this.rxFifo.peek()),
      take: () => this.takeData(),
      write: (data) => this.writeCommand(data & COMMAND_BITS),
    });
    this.standard = {
      hcnt: this.setting('IC_SS_SCL_HCNT', 0x14, 0x28, bits(15, 0), atLeast(MIN_HCNT)),
      lcnt: this.setting('IC_SS_SCL_LCNT', 0x18, 0x2f, bits(15, 0), atLeast(MIN_LCNT)),
    };
    this.fast = {
      hcnt: this.setting('IC_FS_SCL_HCNT', 0x1c, 0x06, bits(15, 0), atLeast(MIN_HCNT)),
      lcnt: this.setting('IC_FS_SCL_LCNT', 0x20, 0x0d, bits(15, 0), atLeast(MIN_LCNT)),
    };
    this.register('IC_INTR_STAT', 0x2c, { read: () => this.interrupts & this.intrMask.value });
    this.intrMask = this.register('IC_INTR_MASK', 0x30, {
      reset: 0x8ff,
      writable: bits(12, 0),
      write: update,
    });
    this.rawIntr = this.register('IC_RAW_INTR_STAT', 0x34, { steady: true, read: () => this.interrupts });
    this.rxTl = this.threshold('IC_RX_TL', 0x38);
    this.txTl = this.threshold('IC_TX_TL', 0x3c);
    for (const [name, offset, interrupts] of CLEAR_REGISTERS) {
      this.register(name, offset, {
        read: () => Number(this.rawIntr.has(interrupts)),
        take: () => this.clear(interrupts),
      });
    }
    this.enable = this.register('IC_ENABLE', 0x6c, {
      writable: bits(2, 0),
      write: (data, previous) => this.enableWritten(data, previous),
    });
    this.register('IC_STATUS', 0x70, {
      reset: STATUS.TFE | STATUS.TFNF,
      steady: true,
      read: () => this.status(),
    });
    this.register('IC_TXFLR', 0x74, { steady: true, read: () => this.txFifo.level });
    this.register('IC_RXFLR', 0x78, { steady: true, read: () => this.rxFifo.level });
    this.sdaHold = this.setting('IC_SDA_HOLD', 0x7c, 0x01, bits(23, 0));
    this.abortSource = this.register('IC_TX_ABRT_SOURCE', 0x80, { steady: true });
    this.nackOnly = this.setting('IC_SLV_DATA_NACK_ONLY', 0x84, 0, bit(0));
    this.dmaCr = this.register('IC_DMA_CR', 0x88, { writable: bits(1, 0), write: update });
    this.dmaTdlr = this.register('IC_DMA_TDLR', 0x8c, { writable: bits(3, 0), write: update });
    this.dmaRdlr = this.register('IC_DMA_RDLR', 0x90, { writable: bits(3, 0), write: update });
    this.sdaSetup = this.setting('IC_SDA_SETUP', 0x94, 0x64, bits(7, 0));
    this.ackGeneralCall = this.register('IC_ACK_GENERAL_CALL', 0x98, { reset: 1, writable: bit(0) });
    this.enableStatus = this.register('IC_ENABLE_STATUS', 0x9c);
    this.spklen = this.setting('IC_FS_SPKLEN', 0xa0, 0x07, bits(7, 0), atLeast(1));
    this.register('IC_COMP_PARAM_1', 0xf4);
    this.register('IC_COMP_VERSION', 0xf8, { reset: 0x3230312a });
    this.register('IC_COMP_TYPE', 0xfc, { reset: 0x44570140 });

    const { scheduler, memory } = fabric;
    this.timing = this.readTiming();
    this.txFifo = new Fifo(memory, FIFO_DEPTH);
    this.rxFifo = new Fifo(memory, FIFO_DEPTH);
    this.bus = new Bus(scheduler, gpio, description, (event) => this.follow(event));
    this.master = new Master(scheduler, this.bus, this);
    this.slave = new Slave(scheduler, this.bus, this);
  }

  override reset(): void {
    super.reset();
    this.timing = this.readTiming();
    this.flush();
    this.switchOff();
    this.update();
  }

  // For the master and the slave.

  get rxHeld(): boolean {
    return this.rxFifo.full && this.con.has(CON.RX_FIFO_FULL_HLD_CTRL);
  }

  private readTiming(): Timing {
    const { hcnt, lcnt } = getField(this.con.value, CON.SPEED) === Speed.STANDARD ? this.standard : this.fast;
    return {
      high: hcnt.value + EXTRA_HIGH_CYCLES,
      low: lcnt.value + EXTRA_LOW_CYCLES,
      spike: this.spklen.value,
      sdaHold: getField(this.sdaHold.value, SDA_HOLD.IC_SDA_TX_HOLD),
      sdaSetup: Math.max(this.sdaSetup.value - 1, 1),
    };
  }

  receive(byte: number, first: boolean): void {
    if (this.flushing) return;
    if (this.rxFifo.full) this.raise(INTR.RX_OVER);
    else this.rxFifo.push(byte | (first ? DATA_CMD.FIRST_DATA_BYTE : 0));
  }

  raise(interrupts: number): void {
    this.rawIntr.value |= interrupts;
  }

  abort(source: number): void {
    if (!this.rawIntr.has(INTR.TX_ABRT))
      this.abortSource.value = toField(this.txFifo.level, SOURCE.TX_FLUSH_CNT);
    this.abortSource.value |= source;
    if (source === SOURCE.ABRT_USER_ABRT) this.enable.value &= ~ENABLE.ABORT;
    this.raise(INTR.TX_ABRT);
    this.flush();
  }

  update(): void {
    const { fabric, dmaCr, enabled } = this;
    const { irq, txDreq, rxDreq } = this.description;
    this.announceChange();
    if (this.active) this.raise(INTR.ACTIVITY);
    else if (!enabled && this.running) this.switchOff();
    fabric.setIrq(irq, this.intrMask.has(this.interrupts));
    fabric.setDreq(txDreq, enabled && dmaCr.has(DMA_CR.TDMAE) && this.txFifo.level <= this.dmaTdlr.value);
    fabric.setDreq(rxDreq, dmaCr.has(DMA_CR.RDMAE) && this.rxFifo.level > this.dmaRdlr.value);
  }

  warn(problem: string): void {
    this.fabric.warn(`${this.name} ${problem}`);
  }

  /** A register that takes writes only while the controller is disabled. */
  private setting(
    name: string,
    offset: number,
    reset: number,
    writable: number,
    makeLegal = (value: number): number => value,
  ): Register {
    const register: Register = this.register(name, offset, {
      reset,
      writable,
      write: (_, previous) => {
        register.value = this.enabled ? previous : makeLegal(register.value);
        this.timing = this.readTiming();
      },
    });
    return register;
  }

  private threshold(name: string, offset: number): Register {
    const register: Register = this.register(name, offset, {
      writable: bits(7, 0),
      write: () => {
        register.value = Math.min(register.value, FIFO_DEPTH - 1);
        this.update();
      },
    });
    return register;
  }

  private get enabled(): boolean {
    return this.enable.has(ENABLE.ENABLE);
  }

  /** A disabled master runs on until its transfer ends. The SDK relies on that to keep the bus between two calls. */
  private get running(): boolean {
    return this.enableStatus.has(ENABLE_STATUS.IC_EN);
  }

  private get isMaster(): boolean {
    return this.con.has(CON.MASTER_MODE) || this.master.active;
  }

  private get isSlave(): boolean {
    return !this.isMaster && !this.con.has(CON.IC_SLAVE_DISABLE);
  }

  private get active(): boolean {
    return this.master.active || this.slave.active;
  }

  private get flushing(): boolean {
    return !this.enabled || this.rawIntr.has(INTR.TX_ABRT);
  }

  private get interrupts(): number {
    const sent = !this.con.has(CON.TX_EMPTY_CTRL) || this.master.state.commandDone;
    const txEmpty = this.running && sent && this.txFifo.level <= this.txTl.value;
    return (
      this.rawIntr.value |
      (txEmpty ? INTR.TX_EMPTY : 0) |
      (this.rxFifo.level > this.rxTl.value ? INTR.RX_FULL : 0)
    );
  }

  private status(): number {
    const { txFifo, rxFifo } = this;
    return (
      (this.slave.active ? STATUS.SLV_ACTIVITY | STATUS.ACTIVITY : 0) |
      (this.master.active ? STATUS.MST_ACTIVITY | STATUS.ACTIVITY : 0) |
      (rxFifo.full ? STATUS.RFF : 0) |
      (rxFifo.empty ? 0 : STATUS.RFNE) |
      (txFifo.empty ? STATUS.TFE : 0) |
      (txFifo.full ? 0 : STATUS.TFNF)
    );
  }

  private enableWritten(data: number, previous: number): void {
    const { enable, enableStatus } = this;
    // ABORT can be set only in a master that is enabled already, and only the controller clears it.
    const mayAbort = previous & ENABLE.ENABLE && this.isMaster;
    enable.value = (enable.value & ~ENABLE.ABORT) | ((previous | (mayAbort ? data : 0)) & ENABLE.ABORT);
    if (this.enabled) {
      if (!this.running) this.bus.listen(true, this.spklen.value);
      enableStatus.value = ENABLE_STATUS.IC_EN;
    } else {
      this.flush();
      enableStatus.value |= this.slave.interrupted;
      if (this.slave.active) this.slave.reset();
    }
    this.resume();
  }

  private switchOff(): void {
    this.bus.listen(false, this.spklen.value);
    this.master.reset();
    this.slave.reset();
    this.enableStatus.value &= ~ENABLE_STATUS.IC_EN;
    this.rawIntr.value = this.abortSource.value = 0;
  }

  private flush(): void {
    this.txFifo.clear();
    this.rxFifo.clear();
  }

  private writeCommand(command: number): void {
    if (this.flushing) return;
    if (this.txFifo.full) this.raise(INTR.TX_OVER);
    else if (!this.isMaster && !this.isSlave) this.abort(SOURCE.ABRT_MASTER_DIS);
    else if (this.isSlave && command & DATA_CMD.CMD) this.abort(SOURCE.ABRT_SLVRD_INTX);
    else this.txFifo.push(command);
    this.resume();
  }

  private takeData(): number {
    const { empty } = this.rxFifo;
    const word = empty ? 0 : this.rxFifo.pop();
    if (empty && this.running) this.raise(INTR.RX_UNDER);
    this.resume();
    return word;
  }

  private clear(interrupts: number): number {
    const wasRaised = this.rawIntr.has(interrupts);
    this.rawIntr.value &= ~interrupts;
    if (interrupts & INTR.TX_ABRT) this.abortSource.value = 0;
    this.update();
    return Number(wasRaised);
  }

  private resume(): void {
    if (this.isMaster) this.master.resume();
    else this.slave.resume();
    this.update();
  }

  private follow(event: BusEvent): void {
    // The master brings the registers up to date itself, if an edge of the clock changes them.
    if (this.master.active && (event === 'rise' || event === 'fall')) return this.master.follow(event);
    const { isSlave } = this;
    const stopMatters = !isSlave || !this.con.has(CON.STOP_DET_IFADDRESSED) || this.slave.state.addressed;
    if (event === 'start') this.raise(INTR.START_DET | INTR.ACTIVITY);
    if (event === 'stop' && stopMatters) this.raise(INTR.STOP_DET);
    if (isSlave) this.slave.follow(event);
    else if (this.isMaster) this.master.follow(event);
    this.update();
  }
}
