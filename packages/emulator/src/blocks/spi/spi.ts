/**
 * SPI, an Arm PL022 (datasheet 4.4). As on the chip, TX is always driven, even by a slave that is not selected.
 *
 * Left out: the TI and Microwire frame formats, and the slave's synchronisers: it answers an edge at once, and so
 * keeps up with clocks above the real limit of clk_peri / 12.
 */
import { bits, getField } from '@pico-playground/base';
import {
  SPI_SSPCR0 as CR0,
  SPI_SSPCR1 as CR1,
  SPI_SSPDMACR as DMACR,
  SPI_SSPDR as DR,
  SPI_SSPRIS as RIS,
  SPI_SSPSR as SR,
  type SpiDescription,
} from '@pico-playground/devices';
import type { ClockTree } from '../../core/clock-tree';
import type { Fabric } from '../../core/fabric';
import { Fifo } from '../../core/fifo';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Gpio } from '../gpio/gpio';
import { Countdown } from '../countdown';
import { PinSignal } from '../pin-signal';
import { PRIMECELL_SIZE, primeCellIds } from '../primecell';
import { SpiMaster } from './master';
import type { SpiFormat, SpiPort } from './port';
import { SpiSlave } from './slave';

const FIFO_DEPTH = 8;
const TRIGGER_LEVEL = FIFO_DEPTH / 2;
const TIMEOUT_BITS = 32;

const INITIAL_STATE = {
  role: 'off' as 'off' | 'master' | 'slave',
  /** The bit being sent, for loopback. */
  txLevel: false,
  /** RT and ROR. The other interrupts follow the FIFO levels. */
  latched: 0,
};

export class Spi extends Peripheral {
  readonly state = { ...INITIAL_STATE };

  private readonly cr0: Register;
  private readonly cr1: Register;
  private readonly cpsr: Register;
  private readonly imsc: Register;
  private readonly dmacr: Register;

  private readonly txFifo: Fifo;
  private readonly rxFifo: Fifo;
  private readonly timeout: Countdown;
  private readonly rx: PinSignal;
  private readonly tx: PinSignal;
  private readonly port: SpiPort;
  private readonly master: SpiMaster;
  private readonly slave: SpiSlave;

  constructor(
    fabric: Fabric,
    private readonly description: SpiDescription,
    private readonly clocks: ClockTree,
    gpio: Gpio,
  ) {
    super(fabric, description.name, description.base, PRIMECELL_SIZE);
    const configure = (): void => this.configure();
    const update = (): void => this.updateRequests();

    this.cr0 = this.register('SSPCR0', 0x00, {
      writable: bits(15, 0),
      notModelled: CR0.FRF,
      write: configure,
    });
    this.cr1 = this.register('SSPCR1', 0x04, {
      writable: bits(3, 0),
      write: (data, previous) => {
        // MS can be changed only while it is disabled.
        if (previous & data & CR1.SSE) this.cr1.value ^= (data ^ previous) & CR1.MS;
        configure();
      },
    });
    this.register('SSPDR', 0x08, {
      read: () => (this.rxFifo.empty ? 0 : this.rxFifo.peek()),
      take: () => this.takeData(),
      write: (data) => this.writeData(data),
    });
    this.register('SSPSR', 0x0c, { reset: SR.TNF | SR.TFE, steady: true, read: () => this.status() });
    this.cpsr = this.register('SSPCPSR', 0x10, {
      writable: bits(7, 0),
      write: () => {
        // The prescaler is even: its lowest bit reads 0.
        this.cpsr.value &= ~1;
        configure();
      },
    });
    this.imsc = this.register('SSPIMSC', 0x14, { writable: bits(3, 0), write: update });
    this.register('SSPRIS', 0x18, { reset: RIS.TXRIS, read: () => this.ris });
    this.register('SSPMIS', 0x1c, { read: () => this.ris & this.imsc.value });
    this.register('SSPICR', 0x20, {
      write: (data) => {
        this.state.latched &= ~data;
        update();
      },
    });
    this.dmacr = this.register('SSPDMACR', 0x24, { writable: bits(1, 0), write: update });
    for (const { name, offset, id } of primeCellIds('SSP', [0x22, 0x10, 0x34, 0x00])) {
      this.register(name, offset, { reset: id });
    }

    const { scheduler, memory } = fabric;
    const { funcsel, pins } = description;
    const followMaster = (): void => this.followMaster();
    this.txFifo = new Fifo(memory, FIFO_DEPTH);
    this.rxFifo = new Fifo(memory, FIFO_DEPTH);
    this.timeout = new Countdown(scheduler, () => this.timedOut());
    this.rx = new PinSignal(gpio, funcsel, pins.rx);
    this.tx = new PinSignal(gpio, funcsel, pins.tx);
    this.port = {
      csn: new PinSignal(gpio, funcsel, pins.csn, followMaster),
      sck: new PinSignal(gpio, funcsel, pins.sck, followMaster),
      format: () => this.format,
      hasWord: () => !this.txFifo.empty,
      takeWord: () => this.takeWord(),
      received: (word) => this.received(word),
      writeBit: (level) => this.writeBit(level),
      readBit: () => (this.cr1.has(CR1.LBM) ? this.state.txLevel : this.rx.level),
    };
    this.master = new SpiMaster(scheduler, this.port);
    this.slave = new SpiSlave(this.port);
    clocks.onChange('peri', configure);
    this.reset();
  }

  override reset(): void {
    super.reset();
    Object.assign(this.state, INITIAL_STATE);
    // A slave that has nothing to send shows what the FIFO once held.
    this.txFifo.clear();
    while (!this.txFifo.full) this.txFifo.push(0);
    this.txFifo.clear();
    this.rxFifo.clear();
    this.timeout.cancel();
    this.stop();
    this.configure();
  }

  private get format(): SpiFormat {
    const { cr0 } = this;
    return {
      dataBits: getField(cr0.value, CR0.DSS) + 1,
      polarity: cr0.has(CR0.SPO),
      secondEdge: cr0.has(CR0.SPH),
    };
  }

  private get busy(): boolean {
    return this.master.busy || this.slave.busy;
  }

  private get ris(): number {
    return (
      this.state.latched |
      (this.txFifo.level <= TRIGGER_LEVEL ? RIS.TXRIS : 0) |
      (this.rxFifo.level >= TRIGGER_LEVEL ? RIS.RXRIS : 0)
    );
  }

  private status(): number {
    const { txFifo, rxFifo } = this;
    return (
      (this.busy || !txFifo.empty ? SR.BSY : 0) |
      (rxFifo.full ? SR.RFF : 0) |
      (rxFifo.empty ? 0 : SR.RNE) |
      (txFifo.full ? 0 : SR.TNF) |
      (txFifo.empty ? SR.TFE : 0)
    );
  }

  private configure(): void {
    const { cr0, cr1, state, port } = this;
    const cycles = this.cpsr.value * (1 + getField(cr0.value, CR0.SCR));
    const bitNs = cycles === 0 ? Infinity : (1e9 * cycles) / this.clocks.hz.peri;
    this.master.setBitTime(bitNs);
    this.timeout.setTick(bitNs);

    const isMaster = !cr1.has(CR1.MS);
    const role = !cr1.has(CR1.SSE) ? 'off' : isMaster ? 'master' : 'slave';
    if (role !== state.role) this.stop();
    state.role = role;
    this.rx.listen(role !== 'off');
    port.csn.listen(role === 'slave');
    port.sck.listen(role === 'slave');
    if (!this.master.busy) {
      port.csn.drive(true, isMaster);
      port.sck.drive(cr0.has(CR0.SPO), isMaster);
    }
    if (role === 'master') this.master.sendNext();
    this.followMaster();
    this.updateRequests();
  }

  private stop(): void {
    this.master.stop();
    this.slave.stop();
    this.writeBit(false);
  }

  private followMaster(): void {
    if (this.state.role === 'slave' && this.clocks.hz.peri > 0) this.slave.follow();
  }

  private writeBit(level: boolean): void {
    this.state.txLevel = level;
    this.tx.drive(level && !(this.cr1.has(CR1.MS) && this.cr1.has(CR1.SOD)));
  }

  private writeData(data: number): void {
    if (this.txFifo.full) return;
    this.txFifo.push(data & DR.DATA);
    if (this.state.role === 'master') this.master.sendNext();
    this.updateRequests();
  }

  /** From an empty FIFO, that is the word written eight before. */
  private takeWord(): number {
    if (this.txFifo.empty) return this.txFifo.peek();
    const word = this.txFifo.pop();
    this.updateRequests();
    return word;
  }

  private received(word: number): void {
    if (this.rxFifo.full) this.state.latched |= RIS.RORRIS;
    else this.rxFifo.push(word);
    this.state.latched &= ~RIS.RTRIS;
    this.timeout.start(TIMEOUT_BITS);
    this.updateRequests();
  }

  private timedOut(): void {
    this.state.latched |= RIS.RTRIS;
    this.updateRequests();
  }

  private takeData(): number {
    const { rxFifo } = this;
    if (rxFifo.empty) return 0;
    const word = rxFifo.pop();
    if (rxFifo.empty) {
      this.state.latched &= ~RIS.RTRIS;
      this.timeout.cancel();
    }
    this.updateRequests();
    return word;
  }

  private updateRequests(): void {
    const { fabric, dmacr } = this;
    const { irq, txDreq, rxDreq } = this.description;
    const enabled = this.cr1.has(CR1.SSE);
    fabric.setIrq(irq, this.imsc.has(this.ris));
    fabric.setDreq(txDreq, enabled && dmacr.has(DMACR.TXDMAE) && !this.txFifo.full);
    fabric.setDreq(rxDreq, enabled && dmacr.has(DMACR.RXDMAE) && !this.rxFifo.empty);
  }
}
