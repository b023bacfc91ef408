/**
 * The SSI (datasheet 4.10): the SPI master for the flash chip, a frame at a time and at its real rate.
 *
 * Left out: execute-in-place reads do not pass through it, so they work whatever its settings. Also the TI and
 * Microwire formats, DDR, sampling delays, and frames that are not whole bytes.
 */
import { bit, bits, getField, lowBits } from '@pico-playground/base';
import {
  type BlockWithFifos,
  SSI_CTRLR0 as CTRLR0,
  SSI_DMACR as DMACR,
  SSI_RISR as RISR,
  SSI_SPI_CTRLR0 as SPI_CTRLR0,
  SSI_SR as SR,
} from '@pico-playground/devices';
import { type Fabric, Fifo, Peripheral, type Register, type Task } from '@pico-playground/emulator';
import type { IoQspi } from './io-qspi';
import type { W25q16 } from './w25q16';

const Tmod = { TX_AND_RX: 0, TX_ONLY: 1, RX_ONLY: 2, EEPROM_READ: 3 };
const TransType = { SERIAL: 0, WIDE_ADDRESS: 1, WIDE_BOTH: 2 };
const INSTRUCTION_BITS = [0, 4, 8, 16];
const BYTE = bits(7, 0);
const FIFO_DEPTH = 16;
/** DR0 is repeated, so that block transfers can fill the FIFO. */
const DR = { FIRST: 0x60, LAST: 0xec };

/** What is on the wire. `header` is the instruction, address and wait of a dual or quad transfer. */
type Phase = 'idle' | 'header' | 'transmit' | 'receive';

export class Ssi extends Peripheral {
  readonly state = { phase: 'idle' as Phase, reply: 0, framesToReceive: 0, errors: 0 };
  private readonly tx: Fifo;
  private readonly rx: Fifo;
  private readonly frameEnd: Task;
  private readonly ctrlr0: Register;
  private readonly ctrlr1: Register;
  private readonly ssienr: Register;
  private readonly ser: Register;
  private readonly baudr: Register;
  private readonly txftlr: Register;
  private readonly rxftlr: Register;
  private readonly imr: Register;
  private readonly dmacr: Register;
  private readonly dmatdlr: Register;
  private readonly dmardlr: Register;
  private readonly spiCtrlr0: Register;

  constructor(
    fabric: Fabric,
    private readonly description: BlockWithFifos,
    private readonly pins: IoQspi,
    private readonly flash: W25q16,
  ) {
    super(fabric, description.name, description.base, 0xfc);
    this.tx = new Fifo(fabric.memory, FIFO_DEPTH);
    this.rx = new Fifo(fabric.memory, FIFO_DEPTH);
    this.frameEnd = fabric.scheduler.task(() => this.finishFrame());
    const write = (): void => this.update();
    this.ctrlr0 = this.register('CTRLR0', 0x00, {
      writable: 0x017fffff,
      notModelled: CTRLR0.FRF | CTRLR0.SSTE,
    });
    this.ctrlr1 = this.register('CTRLR1', 0x04, { writable: bits(15, 0) });
    this.ssienr = this.register('SSIENR', 0x08, {
      writable: bit(0),
      write: () => (this.enabled ? this.update() : this.halt()),
    });
    this.register('MWCR', 0x0c, { writable: bits(2, 0), notModelled: bits(2, 0) });
    this.ser = this.register('SER', 0x10, { writable: bit(0), write });
    this.baudr = this.register('BAUDR', 0x14, { writable: bits(15, 0), write });
    this.txftlr = this.register('TXFTLR', 0x18, { writable: BYTE, write });
    this.rxftlr = this.register('RXFTLR', 0x1c, { writable: BYTE, write });
    this.register('TXFLR', 0x20, { read: () => this.tx.level });
    this.register('RXFLR', 0x24, { read: () => this.rx.level });
    this.register('SR', 0x28, { read: () => this.status });
    this.imr = this.register('IMR', 0x2c, { writable: bits(5, 0), write });
    this.register('ISR', 0x30, { read: () => this.rawInterrupts & this.imr.value });
    this.register('RISR', 0x34, { read: () => this.rawInterrupts });
    this.addClear('TXOICR', 0x38, RISR.TXOIR);
    this.addClear('RXOICR', 0x3c, RISR.RXOIR);
    this.addClear('RXUICR', 0x40, RISR.RXUIR);
    this.addClear('MSTICR', 0x44, RISR.MSTIR);
    this.addClear('ICR', 0x48, RISR.TXOIR | RISR.RXOIR | RISR.RXUIR | RISR.MSTIR);
    this.dmacr = this.register('DMACR', 0x4c, { writable: DMACR.TDMAE | DMACR.RDMAE, write });
    this.dmatdlr = this.register('DMATDLR', 0x50, { writable: BYTE, write });
    this.dmardlr = this.register('DMARDLR', 0x54, { writable: BYTE, write });
    this.register('IDR', 0x58, { reset: 0x51535049 });
    this.register('SSI_VERSION_ID', 0x5c, { reset: 0x3430312a });
    this.register('DR0', DR.FIRST, {
      writable: -1,
      take: () => this.pop(),
      write: (data) => this.push(data),
    });
    this.register('RX_SAMPLE_DLY', 0xf0, { writable: BYTE });
    this.spiCtrlr0 = this.register('SPI_CTRLR0', 0xf4, {
      reset: 0x03000000,
      writable: 0xff07fb3f,
      notModelled: SPI_CTRLR0.SPI_RXDS_EN | SPI_CTRLR0.INST_DDR_EN | SPI_CTRLR0.SPI_DDR_EN,
    });
    this.register('TXD_DRIVE_EDGE', 0xf8, { writable: BYTE });
  }

  /** The clk_sys cycles in which the present settings read one word for XIP. */
  get xipWordCycles(): number {
    const { instructionBits, instructionLanes, addressBits, addressLanes, waitClocks } = this.header;
    const clocks =
      instructionBits / instructionLanes + addressBits / addressLanes + waitClocks + 32 / this.lanes;
    return Math.ceil(clocks) * Math.max(this.divisor, 2);
  }

  override reset(): void {
    super.reset();
    this.halt();
  }

  override read(offset: number): number {
    return super.read(foldDataRegisters(offset));
  }

  override write(offset: number, data: number, alias?: number): void {
    super.write(foldDataRegisters(offset), data, alias);
  }

  private get enabled(): boolean {
    return this.ssienr.value !== 0;
  }

  /** Always even; 0 stops the clock. */
  private get divisor(): number {
    return this.baudr.value & ~1;
  }

  private get lanes(): number {
    return Math.min(1 << getField(this.ctrlr0.value, CTRLR0.SPI_FRF), 4);
  }

  private get mode(): number {
    return getField(this.ctrlr0.value, CTRLR0.TMOD);
  }

  private get header(): Record<
    'instructionBits' | 'instructionLanes' | 'addressBits' | 'addressLanes' | 'waitClocks',
    number
  > {
    const { value } = this.spiCtrlr0;
    const type = getField(value, SPI_CTRLR0.TRANS_TYPE);
    return {
      instructionBits: INSTRUCTION_BITS[getField(value, SPI_CTRLR0.INST_L)],
      instructionLanes: type === TransType.WIDE_BOTH ? this.lanes : 1,
      addressBits: Math.min(4 * getField(value, SPI_CTRLR0.ADDR_L), 32),
      addressLanes: type === TransType.SERIAL ? 1 : this.lanes,
      waitClocks: getField(value, SPI_CTRLR0.WAIT_CYCLES),
    };
  }

  private get status(): number {
    const { tx, rx } = this;
    return (
      (rx.full ? SR.RFF : 0) |
      (rx.empty ? 0 : SR.RFNE) |
      (tx.empty ? SR.TFE : 0) |
      (tx.full ? 0 : SR.TFNF) |
      (this.state.phase === 'idle' ? 0 : SR.BUSY)
    );
  }

  private get rawInterrupts(): number {
    if (!this.enabled) return 0;
    return (
      this.state.errors |
      (this.tx.level <= this.txftlr.value ? RISR.TXEIR : 0) |
      (this.rx.level > this.rxftlr.value ? RISR.RXFIR : 0)
    );
  }

  private addClear(name: string, offset: number, errors: number): void {
    this.register(name, offset, {
      take: () => {
        const raised = this.state.errors & errors;
        this.state.errors &= ~errors;
        this.update();
        return raised ? 1 : 0;
      },
    });
  }

  private push(data: number): void {
    if (!this.enabled) return;
    if (this.tx.full) this.state.errors |= RISR.TXOIR;
    else this.tx.push(data);
    this.update();
  }

  private pop(): number {
    if (this.rx.empty && this.enabled) this.state.errors |= RISR.RXUIR;
    const data = this.rx.empty ? 0 : this.rx.pop();
    this.update();
    return data;
  }

  private halt(): void {
    this.frameEnd.cancel();
    this.tx.clear();
    this.rx.clear();
    this.state.errors = 0;
    this.endTransfer();
    this.update();
  }

  private update(): void {
    const { fabric, enabled, dmacr, tx, rx } = this;
    if (this.state.phase === 'idle' && !tx.empty && this.ser.value !== 0 && this.divisor !== 0)
      this.startTransfer();
    fabric.setIrq(this.description.irq, this.imr.has(this.rawInterrupts));
    fabric.setDreq(
      this.description.txDreq,
      enabled && dmacr.has(DMACR.TDMAE) && !tx.full && tx.level <= this.dmatdlr.value,
    );
    fabric.setDreq(this.description.rxDreq, dmacr.has(DMACR.RDMAE) && rx.level > this.dmardlr.value);
  }

  private startTransfer(): void {
    const { state, mode, tx } = this;
    const reads = mode === Tmod.RX_ONLY || mode === Tmod.EEPROM_READ;
    state.framesToReceive = reads ? this.ctrlr1.value + 1 : 0;
    if (this.lanes > 1) {
      this.startHeader(reads);
      return;
    }
    // In receive-only mode, the word that is written only starts the transfer.
    if (mode === Tmod.RX_ONLY) tx.pop();
    this.pins.select(true);
    this.nextFrame();
  }

  /** The instruction and the address take a FIFO entry each, and the transfer waits for both. */
  private startHeader(reads: boolean): void {
    const { instructionBits, instructionLanes, addressBits, addressLanes, waitClocks } = this.header;
    if (instructionBits > 0 && addressBits > 0 && this.tx.level < 2) return;
    this.pins.select(true);
    if (instructionBits > 0 || (addressBits === 0 && reads))
      this.shift(this.tx.pop(), instructionBits, instructionLanes);
    // Half a mode byte may be sent, leaving its other half to the wait.
    const padding = addressBits % 8;
    if (addressBits > 0) this.shift(this.tx.pop() << padding, addressBits + padding, addressLanes);
    const wait = reads ? waitClocks : 0;
    this.flash.idle(wait - padding / addressLanes);
    this.occupy('header', instructionBits / instructionLanes + addressBits / addressLanes + wait);
  }

  /** The chip select rises as soon as there is nothing to send or receive. */
  private nextFrame(): void {
    const { state, tx, lanes, mode } = this;
    const sends = state.framesToReceive === 0 || (lanes === 1 && mode === Tmod.EEPROM_READ);
    const transmit = sends && state.phase !== 'receive' && !tx.empty;
    if (!transmit && state.framesToReceive === 0) {
      this.endTransfer();
      return;
    }
    if (!transmit) state.framesToReceive--;
    const frameBits = getField(this.ctrlr0.value, CTRLR0.DFS_32) + 1;
    state.reply = this.shift(transmit ? tx.pop() : 0, frameBits, lanes);
    this.occupy(transmit ? 'transmit' : 'receive', frameBits / lanes);
  }

  private finishFrame(): void {
    const { state, rx } = this;
    if (state.phase === 'receive' || (state.phase === 'transmit' && this.mode === Tmod.TX_AND_RX)) {
      if (rx.full) state.errors |= RISR.RXOIR;
      else rx.push(state.reply);
    }
    this.nextFrame();
    this.update();
  }

  private endTransfer(): void {
    this.state.phase = 'idle';
    this.pins.select(false);
  }

  private occupy(phase: Phase, clocks: number): void {
    this.state.phase = phase;
    this.frameEnd.at(this.fabric.scheduler.cycle + Math.max(1, Math.ceil(clocks) * this.divisor));
  }

  /** Sends the low bits of a word, highest first, and returns what comes back. */
  private shift(word: number, count: number, lanes: number): number {
    if (this.ctrlr0.has(CTRLR0.SRL)) return word & lowBits(count);
    if (count % 8 !== 0)
      this.fabric.warn('SSI frames that are not whole bytes are not modelled: the odd bits are lost.');
    let reply = 0;
    for (let place = count - 8; place >= 0; place -= 8)
      reply |= this.flash.transfer((word >>> place) & BYTE, lanes) << place;
    return reply;
  }
}

function foldDataRegisters(offset: number): number {
  return offset > DR.FIRST && offset <= DR.LAST ? DR.FIRST : offset;
}
