/**
 * The other end of the serial leads: on a UART, at whatever rate that has, or on the pins of a UART written in PIO,
 * and on the USB serial port. Input goes to USB if the firmware has a port there.
 */
import { lowestBit } from '@pico-playground/base';
import type { SerialSettings } from '@pico-playground/project';
import {
  type Rp2040,
  type SerialFormat,
  SerialReceiver,
  SerialTransmitter,
  type Task,
  UsbHost,
} from '@pico-playground/rp2040';
import { PortMerger } from './port-merger';
import { TerminalOutput } from './output';

/** Programs often set a UART up in steps. Input waits until its format has stood this long. */
const SETTLE_NS = 1e6;
const TERMINAL_LEAD = 1;

/** The Pico's side of the lead that the terminal sends on. */
interface Listener {
  readonly format: SerialFormat;
  readonly rxPins: number;
  readonly canReceive: boolean;
}

/** Stands between the USB serial port and the terminal. */
export interface UsbConsole {
  received(bytes: readonly number[]): void;
  /** At most `room` bytes for the firmware. */
  nextPacket(room: number): number[];
}

/** The terminal, as a `UsbConsole` sees it. */
export interface UsbLine {
  show(byte: number): void;
  takeInput(count: number): number[];
}

export class Terminal {
  readonly output = new TerminalOutput();
  /** Called with each byte of input as it goes to the program. */
  onSend: ((byte: number) => void) | undefined;
  /** Chunks still to send, the first from `sent` on. */
  private readonly input: Uint8Array[] = [];
  private readonly state = { sent: 0, backlog: 0, pins: 0, level: true, bitNs: Infinity };
  private readonly listener: Listener;
  /** These two are in fields for a snapshot to find. */
  readonly merger: PortMerger;
  readonly receiver: SerialReceiver | undefined;
  private readonly transmitter: SerialTransmitter;
  private readonly pump: Task;
  private readonly usb: UsbHost;
  private readonly usbLine: UsbLine;
  private usbConsole: UsbConsole;
  private hearsUart = true;

  constructor(
    private readonly chip: Rp2040,
    private readonly settings: SerialSettings | undefined,
    uartNumber = 0,
  ) {
    const { scheduler, gpio } = chip;
    const uart = chip.uart[uartNumber];
    const format: SerialFormat = {
      bitNs: 1e9 / (settings?.baud ?? 1),
      dataBits: 8,
      parity: 'none',
      stopBits: 1,
    };
    const merger = (this.merger = new PortMerger(scheduler, (byte) => this.received(byte)));
    this.usbLine = {
      show: (byte) => merger.add('usb', byte),
      takeInput: (count) => (settings?.rxPin === undefined ? this.takeInput(count) : []),
    };
    this.usbConsole = {
      received: (bytes) => bytes.forEach(this.usbLine.show),
      nextPacket: this.usbLine.takeInput,
    };
    this.usb = new UsbHost(chip, chip.usb, {
      received: (bytes) => {
        this.usbConsole.received(bytes);
        this.follow();
      },
      changed: () => this.follow(),
    });

    if (settings?.txPin === undefined) {
      uart.onTransmit((byte) => this.hearsUart && merger.add('uart', byte));
    } else {
      const receiver = (this.receiver = new SerialReceiver(scheduler, format, (byte) =>
        merger.add('uart', byte),
      ));
      gpio.watchLevels(1 << settings.txPin, (levels, pin) => receiver.setLevel((levels & pin) !== 0));
    }

    this.listener =
      settings?.rxPin === undefined ? uart : { format, rxPins: 1 << settings.rxPin, canReceive: true };
    this.pump = scheduler.task(() => this.sendNext());
    this.transmitter = new SerialTransmitter(
      scheduler,
      format,
      (level) => {
        this.state.level = level;
        this.drive(this.state.pins, level ? 'high' : 'low');
      },
      () => this.sendNext(),
    );
    uart.onReceiverChange(() => this.follow());
    this.follow();
  }

  /** Bytes given to `send` that have not yet gone. */
  get backlog(): number {
    return this.state.backlog;
  }

  /** For firmware whose console is USB alone. UART0 is then the program's own. */
  useConsole(create: (line: UsbLine) => UsbConsole): void {
    this.usbConsole = create(this.usbLine);
    this.hearsUart = false;
  }

  /** Bytes wait until a port is on and has room for them, so none is lost. */
  send(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.input.push(bytes.slice());
    this.state.backlog += bytes.length;
    this.follow();
  }

  /** Shows a byte of the program's output. */
  received(byte: number): void {
    this.output.add(byte);
  }

  private takeInput(count: number): number[] {
    const { state, input } = this;
    const bytes: number[] = [];
    for (; bytes.length < count && state.backlog > 0; state.backlog--) {
      bytes.push(input[0][state.sent++]);
      if (state.sent < input[0].length) continue;
      input.shift();
      state.sent = 0;
    }
    for (const byte of bytes) this.onSend?.(byte);
    return bytes;
  }

  private drive(pins: number, drive: 'float' | 'low' | 'high'): void {
    for (let rest = pins; rest; rest &= rest - 1)
      this.chip.gpio.setExternal(lowestBit(rest), drive, TERMINAL_LEAD);
  }

  /** Moves the lead to the pins that now listen, and sees whether there is more to send. */
  private follow(): void {
    const { state, pump } = this;
    const before = state.pins;
    state.pins = this.listener.rxPins;
    this.drive(before & ~state.pins, 'float');
    this.drive(state.pins & ~before, state.level ? 'high' : 'low');
    if (state.backlog > 0 && !pump.pending && !this.transmitter.busy) pump.atNs(this.chip.scheduler.nowNs);
    const packet = this.usb.room > 0 ? this.usbConsole.nextPacket(this.usb.room) : [];
    if (packet.length > 0) this.usb.send(packet);
  }

  private sendNext(): void {
    const { state } = this;
    if (this.settings?.rxPin === undefined && (this.usb.port !== 'closed' || !this.hearsUart)) return;
    if (state.backlog === 0 || state.pins === 0 || !this.listener.canReceive || this.transmitter.busy) return;
    const { format } = this.listener;
    if (format.bitNs !== state.bitNs) {
      state.bitNs = format.bitNs;
      this.pump.atNs(this.chip.scheduler.nowNs + SETTLE_NS);
      return;
    }
    this.transmitter.setFormat(format);
    this.transmitter.send(this.takeInput(1)[0]);
  }
}
