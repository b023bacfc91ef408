/** `machine.UART` on the PL011 (datasheet 4.2). Its interrupt moves bytes between the FIFOs and two larger buffers. */
import { toField } from '@pico-playground/base';
import {
  UART_UARTCR as CR,
  UART_UARTDMACR as DMACR,
  UART_UARTDR as DR,
  UART_UARTFBRD,
  UART_UARTFR as FR,
  UART_UARTIBRD,
  UART_UARTICR,
  UART_UARTIFLS as IFLS,
  UART_UARTIMSC as IMSC,
  UART_UARTLCR_H as LCR_H,
  UART_UARTMIS,
  type UartDescription,
} from '@pico-playground/devices';
import type { Blocking, Native, Runtime, Value } from '../../native';
import { Block, resetBlock } from './block';
import { IrqSource } from './irq-source';
import type { Pins } from './pins';
import { osError, readable, writable } from './values';
import { nowNs } from './waiting';

const IFLS_RX_AT_24 = toField(3, IFLS.RXIFLSEL);
const FIFO_DEPTH = 32;
/** One short of the highest level that interrupts, so that a byte is left to raise the idle interrupt. */
const MAX_TAKEN_AT_ONCE = 23;
const DIVISOR_64THS = { min: 64, max: 65535 * 64 };
/** Longer than any frame. */
const BREAK_BITS = 13;
const NEWLINE = 10;

const Invert = { TX: 1, RX: 2 };
const Flow = { CTS: 1, RTS: 2 };

type Format = [baud: number, size: number, parity: 0 | 1 | null, stop: number];
type Wiring = [tx: number, rx: number, cts: number, rts: number, invert: number, flow: number];
type Buffering = [txSize: number, rxSize: number, timeoutMs: number, charTimeoutMs: number];

class Port {
  readonly irq: IrqSource;
  private readonly block: Block;
  private outgoing: number[] = [];
  private incoming: number[] = [];
  private txSize = 0;
  private rxSize = 0;
  private timeoutMs = 0;
  private charTimeoutMs = 0;
  private bitNs = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly pins: Pins,
    private readonly description: UartDescription,
    id: number,
  ) {
    this.block = new Block(runtime, description.base);
    this.irq = new IrqSource(runtime, `uart${id}`);
  }

  open(
    [baud, size, parity, stop]: Format,
    [tx, rx, cts, rts, invert, flow]: Wiring,
    buffering: Buffering,
  ): void {
    const { block, pins, runtime } = this;
    [this.txSize, this.rxSize, this.timeoutMs, this.charTimeoutMs] = buffering;
    this.bitNs = 1e9 / baud;
    const wanted = Math.round((4 * runtime.chip.clocks.hz.peri) / baud);
    const divisor = Math.min(DIVISOR_64THS.max, Math.max(DIVISOR_64THS.min, wanted));
    resetBlock(runtime, this.description);
    block.write(UART_UARTIBRD.offset, divisor >> 6);
    block.write(UART_UARTFBRD.offset, divisor & 63);
    const parityBits = parity === null ? 0 : LCR_H.PEN | (parity === 0 ? LCR_H.EPS : 0);
    block.write(
      LCR_H.offset,
      LCR_H.FEN | toField(size - 5, LCR_H.WLEN) | toField(stop - 1, LCR_H.STP2) | parityBits,
    );
    for (const pin of [tx, rx]) pins.select(pin, this.description.funcsel);
    if (invert & Invert.TX) pins.invert(tx, 'OUTOVER');
    if (invert & Invert.RX) pins.invert(rx, 'INOVER');
    if (flow & Flow.CTS) pins.select(cts, this.description.funcsel);
    if (flow & Flow.RTS) pins.select(rts, this.description.funcsel);
    const handshakes = (flow & Flow.CTS ? CR.CTSEN : 0) | (flow & Flow.RTS ? CR.RTSEN : 0);
    block.write(CR.offset, CR.UARTEN | CR.TXE | CR.RXE | handshakes);
    block.write(DMACR.offset, DMACR.TXDMAE | DMACR.RXDMAE);
    runtime.onIrq(this.description.irq, () => this.interrupt());
    this.enableInterrupts();
  }

  /** Drops what is buffered, and switches the port off. */
  close(): void {
    this.outgoing = [];
    this.incoming = [];
    if (this.isOpen) resetBlock(this.runtime, this.description);
    this.bitNs = 0;
  }

  enableInterrupts(): void {
    const { trigger } = this.irq;
    this.block.write(IFLS.offset, trigger & IMSC.RTIM ? IFLS_RX_AT_24 : 0);
    this.block.write(IMSC.offset, IMSC.RXIM | IMSC.RTIM | IMSC.TXIM | (trigger & IMSC.BEIM));
  }

  get available(): number {
    this.receive(FIFO_DEPTH);
    return this.incoming.length;
  }

  get hasRoom(): boolean {
    this.transmit();
    return this.outgoing.length < this.txSize;
  }

  get sentAll(): boolean {
    this.transmit();
    return this.outgoing.length === 0 && (this.block.read(FR.offset) & (FR.TXFE | FR.BUSY)) === FR.TXFE;
  }

  /** Null if nothing came. A line is read a byte at a time, and so each gets the first one's timeout. */
  *read(max: number, line: boolean): Blocking<Uint8Array | null> {
    const bytes: number[] = [];
    while (bytes.length < max && !(line && bytes.at(-1) === NEWLINE)) {
      const timeoutMs = line || bytes.length === 0 ? this.timeoutMs : this.charTimeoutMs;
      if (!(yield* this.wait(() => this.incoming.length > 0 || this.available > 0, timeoutMs))) break;
      bytes.push(this.incoming.shift() as number);
    }
    return bytes.length === 0 && max > 0 ? null : Uint8Array.from(bytes);
  }

  /** Gives the number of bytes that it took, or null if there was no room. */
  *write(bytes: Uint8Array): Blocking<number | null> {
    let waited = false;
    for (let count = 0; count < bytes.length; count++) {
      if (!this.hasRoom) {
        if (!(yield* this.wait(() => this.hasRoom, waited ? this.charTimeoutMs : this.timeoutMs)))
          return count || null;
        waited = true;
      }
      this.outgoing.push(bytes[count]);
    }
    this.transmit();
    return bytes.length;
  }

  /** False if it took twice as long as it should, as it may with flow control. */
  *flush(): Blocking<boolean> {
    const deadlineNs = nowNs(this.runtime) + 2 * (FIFO_DEPTH + this.txSize) * BREAK_BITS * this.bitNs;
    while (!this.sentAll) {
      if (nowNs(this.runtime) >= deadlineNs) return false;
      // Drivers of half-duplex lines turn round as soon as this returns, so the last frame is followed closely.
      const bitsToWait = this.block.has(FR.offset, FR.TXFE) ? 0.5 : 5;
      yield { untilNs: nowNs(this.runtime) + bitsToWait * this.bitNs };
    }
    return true;
  }

  *sendBreak(): Blocking<void> {
    this.block.set(LCR_H.offset, LCR_H.BRK);
    try {
      yield { untilNs: nowNs(this.runtime) + BREAK_BITS * this.bitNs };
    } finally {
      this.block.clear(LCR_H.offset, LCR_H.BRK);
    }
  }

  private get isOpen(): boolean {
    return this.bitNs > 0;
  }

  /** The firmware gives up once its count of milliseconds has gone up by more than the timeout. */
  private *wait(done: () => boolean, timeoutMs: number): Blocking<boolean> {
    const untilNs = (Math.floor(nowNs(this.runtime) / 1e6) + timeoutMs + 1) * 1e6;
    while (!done()) {
      if (nowNs(this.runtime) >= untilNs) return false;
      yield { untilNs, light: true };
    }
    return true;
  }

  private interrupt(): void {
    const pending = this.block.read(UART_UARTMIS.offset);
    this.block.write(UART_UARTICR.offset, pending);
    if (pending & (IMSC.RXIM | IMSC.RTIM)) this.receive(MAX_TAKEN_AT_ONCE);
    const moreToSend = this.outgoing.length > 0;
    this.transmit();
    this.irq.raise(moreToSend ? pending & ~IMSC.TXIM : pending);
  }

  private receive(max: number): void {
    const { block, incoming } = this;
    for (
      let count = 0;
      count < max && incoming.length < this.rxSize && !block.has(FR.offset, FR.RXFE);
      count++
    ) {
      const entry = block.read(DR.offset);
      if (!(entry & DR.BE)) incoming.push(entry & DR.DATA);
    }
  }

  private transmit(): void {
    const { block, outgoing } = this;
    while (outgoing.length > 0 && !block.has(FR.offset, FR.TXFF))
      block.write(DR.offset, outgoing.shift() as number);
  }
}

export function uartNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const ports = runtime.chip.description.uart.map(
    (description, id) => new Port(runtime, pins, description, id),
  );
  runtime.onSoftReset(() => ports.forEach((port) => port.close()));
  return {
    uart_open: (id: number, format: Format, wiring: Wiring, buffering: Buffering) =>
      ports[id].open(format, wiring, buffering),
    uart_close: (id: number) => ports[id].close(),
    uart_any: (id: number) => ports[id].available,
    uart_has_room: (id: number) => ports[id].hasRoom,
    uart_sent_all: (id: number) => ports[id].sentAll,
    uart_read: (id: number, max: number, line: boolean) => ports[id].read(max < 0 ? Infinity : max, line),
    *uart_read_into(id: number, buffer: Value, max: number): Blocking {
      const { bytes } = writable(buffer);
      const read = yield* ports[id].read(Math.min(bytes.length, max >>> 0), false);
      if (read) bytes.set(read);
      return read && read.length;
    },
    uart_write: (id: number, data: Value, start: number, max: number) =>
      ports[id].write(readable(data).bytes.subarray(start >>> 0, (start >>> 0) + (max >>> 0))),
    *uart_flush(id: number, mustSucceed: boolean): Blocking {
      if (!(yield* ports[id].flush()) && mustSucceed) throw osError('ETIMEDOUT');
    },
    uart_break: (id: number) => ports[id].sendBreak(),
    uart_irq(id: number, trigger: number, handled: boolean, hard: boolean): void {
      ports[id].irq.configure(trigger, handled, hard);
      ports[id].enableInterrupts();
    },
    uart_irq_flags: (id: number) => ports[id].irq.flags,
  };
}
