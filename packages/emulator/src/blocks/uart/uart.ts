/**
 * UART, an Arm PL011 (datasheet 4.2).
 *
 * Left out: IrDA, which the chip has no pins for, and the phase of the baud generator: a character starts when it is
 * written, not up to a sixteenth of a bit later. An RX input that no pin is selected for is idle.
 */
import { bits, getField, toField, withBits } from '@pico-playground/base';
import {
  UART_UARTCR as CR,
  UART_UARTDMACR as DMACR,
  UART_UARTDR as DR,
  UART_UARTFR as FR,
  UART_UARTIFLS as IFLS,
  UART_UARTLCR_H as LCR_H,
  UART_UARTRIS as RIS,
  UART_UARTRSR as RSR,
  type UartDescription,
} from '@pico-playground/devices';
import type { ClockTree } from '../../core/clock-tree';
import type { Fabric } from '../../core/fabric';
import { Fifo } from '../../core/fifo';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Gpio } from '../gpio/gpio';
import { Countdown } from '../countdown';
import { PinSignal } from '../pin-signal';
import { PRIMECELL_SIZE, primeCellIds } from '../primecell';
import { type Parity, type SerialFormat, SerialReceiver, SerialTransmitter } from './serial';

/** FE, PE and BE lie in the order of `SerialError` wherever they appear. */
const DR_ERRORS = DR.FE | DR.PE | DR.BE;
const RIS_ERRORS = RIS.FERIS | RIS.PERIS | RIS.BERIS;

/** The modem inputs that have no pins, and the outputs that feed them in loopback. */
const LOOPED_MODEM_LINES = [
  { output: CR.DTR, flag: FR.DSR, interrupt: RIS.DSRRMIS },
  { output: CR.OUT1, flag: FR.DCD, interrupt: RIS.DCDRMIS },
  { output: CR.OUT2, flag: FR.RI, interrupt: RIS.RIRMIS },
];

const FIFO_DEPTH = 32;
/** By IFLSEL. The last three are reserved. */
const TRIGGER_LEVELS = [4, 8, 16, 24, 28, 28, 28, 28];
const TIMEOUT_BITS = 32;
const CYCLES_PER_DIVISOR = 16;
const FBRD_ONE = 64;

const INITIAL_STATE = {
  /** IBRD and FBRD, which take effect when LCR_H is written. */
  divisor: 0,
  /** A character was lost. The next one to enter the FIFO says so. */
  overrun: false,
  /** The modem inputs, as bits of FR. */
  modem: 0,
};

export class Uart extends Peripheral {
  readonly state = { ...INITIAL_STATE };

  /** Called when a character is lost to a full RX FIFO. */
  onOverrun: (() => void) | undefined;

  private readonly rsr: Register;
  private readonly ibrd: Register;
  private readonly fbrd: Register;
  private readonly lcrH: Register;
  private readonly cr: Register;
  private readonly ifls: Register;
  private readonly imsc: Register;
  private readonly ris: Register;
  private readonly dmacr: Register;

  private readonly txFifo: Fifo;
  private readonly rxFifo: Fifo;
  private readonly transmitter: SerialTransmitter;
  private readonly receiver: SerialReceiver;
  private readonly timeout: Countdown;
  private readonly tx: PinSignal;
  private readonly rx: PinSignal;
  private readonly cts: PinSignal;
  private readonly rts: PinSignal;
  private readonly transmitListeners: ((byte: number) => void)[] = [];
  private readonly receiverListeners: (() => void)[] = [];

  constructor(
    fabric: Fabric,
    private readonly description: UartDescription,
    private readonly clocks: ClockTree,
    gpio: Gpio,
  ) {
    super(fabric, description.name, description.base, PRIMECELL_SIZE);
    const update = (): void => this.updateRequests();

    this.register('UARTDR', 0x00, {
      read: () => (this.rxFifo.empty ? 0 : this.rxFifo.peek()),
      take: () => this.takeData(),
      write: (data) => this.writeData(data),
    });
    this.rsr = this.register('UARTRSR', 0x04, { write: () => (this.rsr.value = 0) });
    this.register('UARTFR', 0x18, { reset: FR.TXFE | FR.RXFE, steady: true, read: () => this.flags() });
    this.register('UARTILPR', 0x20, { writable: bits(7, 0) });
    this.ibrd = this.register('UARTIBRD', 0x24, { writable: bits(15, 0) });
    this.fbrd = this.register('UARTFBRD', 0x28, { writable: bits(5, 0) });
    this.lcrH = this.register('UARTLCR_H', 0x2c, {
      writable: bits(7, 0),
      write: (data, previous) => this.lineControlWritten(data ^ previous),
    });
    this.cr = this.register('UARTCR', 0x30, {
      reset: CR.RXE | CR.TXE,
      writable: bits(15, 7) | bits(2, 0),
      notModelled: CR.SIREN,
      write: () => this.configure(),
    });
    this.ifls = this.register('UARTIFLS', 0x34, {
      reset: 0x12,
      writable: bits(5, 0),
      write: () => this.receiverChanged(),
    });
    this.imsc = this.register('UARTIMSC', 0x38, { writable: bits(10, 0), write: update });
    this.ris = this.register('UARTRIS', 0x3c);
    this.register('UARTMIS', 0x40, { read: () => this.ris.value & this.imsc.value });
    this.register('UARTICR', 0x44, {
      write: (data) => {
        this.ris.value &= ~data;
        update();
      },
    });
    this.dmacr = this.register('UARTDMACR', 0x48, { writable: bits(2, 0), write: update });
    for (const { name, offset, id } of primeCellIds('UART', [0x11, 0x10, 0x34, 0x00])) {
      this.register(name, offset, { reset: id });
    }

    const { scheduler, memory } = fabric;
    const { funcsel, pins } = description;
    this.txFifo = new Fifo(memory, FIFO_DEPTH);
    this.rxFifo = new Fifo(memory, FIFO_DEPTH);
    this.transmitter = new SerialTransmitter(
      scheduler,
      this.format,
      () => this.driveTx(),
      (byte) => this.sent(byte),
    );
    this.receiver = new SerialReceiver(scheduler, this.format, (data, errors) => this.received(data, errors));
    this.timeout = new Countdown(scheduler, () => this.timedOut());
    this.tx = new PinSignal(gpio, funcsel, pins.tx);
    this.rx = new PinSignal(gpio, funcsel, pins.rx, () => this.followRx());
    this.cts = new PinSignal(gpio, funcsel, pins.cts, () => this.followModem());
    this.rts = new PinSignal(gpio, funcsel, pins.rts);
    this.rx.listen(true);
    this.cts.listen(true);
    clocks.onChange('peri', () => this.configure());
    gpio.onRoutingChange(() => this.tellReceiverListeners());
    this.reset();
  }

  /** `bitNs` is Infinity while it has no clock or no divisor. */
  get format(): SerialFormat {
    const { divisor } = this.state;
    return {
      bitNs: this.clocked ? (1e9 * CYCLES_PER_DIVISOR * divisor) / this.clocks.hz.peri : Infinity,
      dataBits: 5 + getField(this.lcrH.value, LCR_H.WLEN),
      parity: this.parity,
      stopBits: this.lcrH.has(LCR_H.STP2) ? 2 : 1,
    };
  }

  /** The pins that are routed to its RX. */
  get rxPins(): number {
    return this.rx.pins;
  }

  /** Whether a character on its RX pin would reach the FIFO. */
  get canReceive(): boolean {
    return this.enabled(CR.RXE) && this.clocked && !this.cr.has(CR.LBE) && !this.rxFifo.full;
  }

  /** Called when a character has left, at the end of its last stop bit. */
  onTransmit(listener: (byte: number) => void): void {
    this.transmitListeners.push(listener);
  }

  /** Called when `canReceive` or `rxPins` may have changed. */
  onReceiverChange(listener: () => void): void {
    this.receiverListeners.push(listener);
  }

  override reset(): void {
    super.reset();
    Object.assign(this.state, INITIAL_STATE);
    this.flushFifos();
    this.transmitter.reset();
    this.receiver.reset();
    this.configure();
  }

  private get clocked(): boolean {
    return this.state.divisor >= 1 && this.clocks.hz.peri > 0;
  }

  private get parity(): Parity {
    const { lcrH } = this;
    if (!lcrH.has(LCR_H.PEN)) return 'none';
    if (lcrH.has(LCR_H.SPS)) return lcrH.has(LCR_H.EPS) ? 'space' : 'mark';
    return lcrH.has(LCR_H.EPS) ? 'even' : 'odd';
  }

  private enabled(direction: number): boolean {
    return this.cr.has(CR.UARTEN) && this.cr.has(direction);
  }

  private flags(): number {
    const { txFifo, rxFifo } = this;
    return (
      this.state.modem |
      (txFifo.empty ? FR.TXFE : 0) |
      (txFifo.full ? FR.TXFF : 0) |
      (rxFifo.empty ? FR.RXFE : 0) |
      (rxFifo.full ? FR.RXFF : 0) |
      (this.transmitter.busy || !txFifo.empty ? FR.BUSY : 0)
    );
  }

  private lineControlWritten(changed: number): void {
    this.state.divisor = this.ibrd.value + this.fbrd.value / FBRD_ONE;
    if (changed & LCR_H.FEN) this.flushFifos();
    this.configure();
  }

  private flushFifos(): void {
    const depth = this.lcrH.has(LCR_H.FEN) ? FIFO_DEPTH : 1;
    this.txFifo.clear(depth);
    this.rxFifo.clear(depth);
    this.timeout.cancel();
    this.ris.value &= ~(RIS.RXRIS | RIS.RTRIS);
  }

  private configure(): void {
    const { format } = this;
    this.transmitter.setFormat(format);
    this.receiver.setFormat(format);
    this.timeout.setTick(format.bitNs);
    this.driveTx();
    this.followRx();
    this.followModem();
    this.receiverChanged();
  }

  private updateRequests(): void {
    const { fabric, dmacr, ris } = this;
    const { irq, txDreq, rxDreq } = this.description;
    const heldByError = dmacr.has(DMACR.DMAONERR) && ris.has(RIS.OERIS | RIS_ERRORS);
    fabric.setIrq(irq, ris.has(this.imsc.value));
    fabric.setDreq(txDreq, dmacr.has(DMACR.TXDMAE) && this.enabled(CR.TXE) && !this.txFifo.full);
    fabric.setDreq(
      rxDreq,
      dmacr.has(DMACR.RXDMAE) && this.enabled(CR.RXE) && !this.rxFifo.empty && !heldByError,
    );
  }

  // Transmitting

  private get txTrigger(): number {
    return this.lcrH.has(LCR_H.FEN) ? TRIGGER_LEVELS[getField(this.ifls.value, IFLS.TXIFLSEL)] : 0;
  }

  /** A break waits for the end of the character on its way. */
  private get txLevel(): boolean {
    const { transmitter } = this;
    return transmitter.busy ? transmitter.state.level : !this.lcrH.has(LCR_H.BRK);
  }

  private writeData(data: number): void {
    if (this.txFifo.full) return;
    this.txFifo.push(data & DR.DATA);
    if (this.txFifo.level > this.txTrigger) this.ris.value &= ~RIS.TXRIS;
    this.sendNext();
  }

  private sendNext(): void {
    const { txFifo, transmitter } = this;
    const ready = !transmitter.busy && !txFifo.empty && this.enabled(CR.TXE) && this.clocked;
    if (ready && this.clearToSend && !this.lcrH.has(LCR_H.BRK)) {
      const byte = txFifo.pop();
      // The interrupt is raised by falling to the trigger level, not by being there (4.2.6.3).
      if (txFifo.level === this.txTrigger) this.ris.value |= RIS.TXRIS;
      transmitter.send(byte);
    }
    this.updateRequests();
  }

  private sent(byte: number): void {
    for (const listener of this.transmitListeners) listener(byte);
    if (this.lcrH.has(LCR_H.BRK)) this.driveTx();
    this.sendNext();
  }

  private driveTx(): void {
    this.tx.drive(this.txLevel);
    if (this.cr.has(CR.LBE)) this.followRx();
  }

  // Receiving

  private get rxTrigger(): number {
    return this.lcrH.has(LCR_H.FEN) ? TRIGGER_LEVELS[getField(this.ifls.value, IFLS.RXIFLSEL)] : 1;
  }

  /** Once disabled, it finishes its character and starts no other. */
  private followRx(): void {
    const level = this.cr.has(CR.LBE) ? this.txLevel : this.rx.levelOrHigh;
    if (level || this.receiver.busy || (this.enabled(CR.RXE) && this.clocked)) this.receiver.setLevel(level);
  }

  private received(data: number, errors: number): void {
    const { rxFifo, ris, state } = this;
    if (rxFifo.full) {
      state.overrun = true;
      this.onOverrun?.();
      this.rsr.value |= RSR.OE;
      ris.value |= RIS.OERIS;
    } else {
      rxFifo.push(data | toField(errors, DR_ERRORS) | (state.overrun ? DR.OE : 0));
      state.overrun = false;
      ris.value |= toField(errors, RIS_ERRORS) | (rxFifo.level >= this.rxTrigger ? RIS.RXRIS : 0);
    }
    this.timeout.start(TIMEOUT_BITS);
    this.receiverChanged();
  }

  private timedOut(): void {
    if (this.receiver.busy) {
      this.timeout.start(TIMEOUT_BITS);
      return;
    }
    this.ris.value |= RIS.RTRIS;
    this.updateRequests();
  }

  private takeData(): number {
    const { rxFifo, ris, rsr } = this;
    if (rxFifo.empty) return 0;
    const word = rxFifo.pop();
    rsr.value = (rsr.value & RSR.OE) | getField(word, DR_ERRORS);
    if (rxFifo.level < this.rxTrigger) ris.value &= ~RIS.RXRIS;
    if (rxFifo.empty) {
      ris.value &= ~RIS.RTRIS;
      this.timeout.cancel();
    }
    this.receiverChanged();
    return word;
  }

  private receiverChanged(): void {
    this.rts.drive(!this.requestToSend);
    if (this.cr.has(CR.LBE)) this.followModem();
    this.updateRequests();
    this.tellReceiverListeners();
  }

  private tellReceiverListeners(): void {
    for (const listener of this.receiverListeners) listener();
  }

  // Flow control. The pins are active low.

  private get requestToSend(): boolean {
    return this.cr.has(CR.RTSEN) ? this.rxFifo.level < this.rxTrigger : this.cr.has(CR.RTS);
  }

  private get clearToSend(): boolean {
    const { cr } = this;
    return !cr.has(CR.CTSEN) || (cr.has(CR.LBE) ? this.requestToSend : !this.cts.level);
  }

  private followModem(): void {
    const { cr, state } = this;
    const looped = cr.has(CR.LBE);
    const follow = (flag: number, interrupt: number, asserted: boolean): void => {
      const modem = withBits(state.modem, flag, asserted);
      if (modem !== state.modem) this.ris.value |= interrupt;
      state.modem = modem;
    };
    follow(FR.CTS, RIS.CTSRMIS, looped ? this.requestToSend : !this.cts.levelOrHigh);
    for (const { output, flag, interrupt } of LOOPED_MODEM_LINES)
      follow(flag, interrupt, looped && cr.has(output));
    this.sendNext();
  }
}
