/**
 * The USB controller as a device (datasheet 4.1), one transaction at a time. A host calls `setup`, `receive` or
 * `transmit` when it sends the token, and `endTransaction` when the packets would have crossed the wire.
 *
 * Left out: host mode, isochronous endpoints, suspend and resume, errors on the wire, driving the lines directly,
 * and the errata. The pull-up does not wait for VBUS to be detected.
 */
import { bit, bits, toField, withBits } from '@pico-playground/base';
import {
  type BlockWithIrq,
  USB_ADDR_ENDP,
  USB_DEVICE_DPRAM_EP0_IN_BUFFER_CONTROL as BUFFER_CONTROL,
  USB_DEVICE_DPRAM_EP1_IN_CONTROL as EP_CONTROL,
  USB_INTR as INTR,
  USB_MAIN_CTRL as MAIN_CTRL,
  USB_SIE_CTRL as SIE_CTRL,
  USB_SIE_STATUS as SIE_STATUS,
  USB_SOF_RD,
  USB_USB_MUXING,
  USB_USB_PWR as PWR,
  USB_USBPHY_DIRECT,
  USB_USBPHY_DIRECT_OVERRIDE,
} from '@pico-playground/devices';
import type { ClockTree } from '../../core/clock-tree';
import type { Fabric } from '../../core/fabric';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Task } from '../../core/scheduler';

export const FRAME_NS = 1e6;
const CLOCK_HZ = 48e6;
/** Full speed allows 0.25 %. */
const CLOCK_TOLERANCE_HZ = CLOCK_HZ / 400;
const HOST_ENDPOINTS = 15;
const BUFFER_SIZE = 64;
const EP0_BITS = bits(1, 0);
const ALL_INTERRUPTS = bits(19, 0);
const LINE_STATE_J = toField(1, SIE_STATUS.LINE_STATE);
/** A buffer is aligned, and lies within the RAM. */
const BUFFER_ADDRESS = EP_CONTROL.BUFFER_ADDRESS & -BUFFER_SIZE;
/**
 * Byte offsets in the RAM. The control words go EP0 IN, EP0 OUT, EP1 IN…, with the SETUP packet in place of EP0's.
 * A buffer control word has a halfword for each buffer, and we read both by buffer 0's fields.
 */
const DPRAM = {
  SETUP_PACKET: 0,
  EP_CONTROL: 0,
  BUFFER_CONTROL: BUFFER_CONTROL.offset,
  EP0_BUFFER: 0x100,
} as const;

export interface Packet {
  /** DATA0 or DATA1. */
  pid: number;
  data: number[];
}

export type Refusal = 'nak' | 'stall' | 'silence';

/** `slot` numbers an endpoint and direction as BUFF_STATUS does: EP0 IN is 0, EP0 OUT is 1. */
interface Transfer {
  slot: number;
  buffer: number;
  address: number;
  /** The buffer's control halfword, as it was at the token. */
  control: number;
  interrupts: boolean;
  received?: Packet;
}

interface State {
  /** SE0, from the host. */
  resetting: boolean;
  connected: boolean;
  connectionChanged: boolean;
  /** The frame in which SOF_RD was last read or the bus was reset. */
  frameSeen: number;
  /** By slot: the buffer that is next, and whether a second has completed behind the one in BUFF_STATUS. */
  selected: number;
  completedAgain: number;
  inControlTransfer: boolean;
  /** What is on the wire. */
  setup: number[] | undefined;
  transfer: Transfer | undefined;
}

const AT_RESET: Readonly<State> = {
  resetting: false,
  connected: false,
  connectionChanged: false,
  frameSeen: 0,
  selected: 0,
  completedAgain: 0,
  inControlTransfer: false,
  setup: undefined,
  transfer: undefined,
};

export class UsbController extends Peripheral {
  readonly state: State = { ...AT_RESET };
  /** For the host: the device may now answer differently, so it need not keep asking. */
  onChange = (): void => {};

  private readonly ram: Uint8Array;
  private readonly halves: Uint16Array;
  private readonly words: Int32Array;
  private readonly startOfFrame: Task;
  private readonly addrEndp: Register;
  private readonly mainCtrl: Register;
  private readonly sieCtrl: Register;
  private readonly sieStatus: Register;
  private readonly buffStatus: Register;
  private readonly shouldHandle: Register;
  private readonly abort: Register;
  private readonly abortDone: Register;
  private readonly stallArm: Register;
  private readonly stallNak: Register;
  private readonly muxing: Register;
  private readonly pwr: Register;
  private readonly direct: Register;
  private readonly directOverride: Register;
  private readonly inte: Register;
  private readonly intf: Register;

  constructor(
    fabric: Fabric,
    private readonly description: BlockWithIrq,
    private readonly clocks: ClockTree,
  ) {
    super(fabric, description.name, description.base, 0x9c);
    const { buffer } = fabric.memory;
    const { offset, size } = fabric.memory.layout.usbRam;
    this.ram = new Uint8Array(buffer, offset, size);
    this.halves = new Uint16Array(buffer, offset, size / 2);
    this.words = new Int32Array(buffer, offset, size / 4);
    this.startOfFrame = fabric.scheduler.task(() => this.updateIrq());

    const changed = (): void => this.changed();
    const control = (name: string, offset: number, writable: number, notModelled = 0): Register =>
      this.register(name, offset, { writable, notModelled, write: changed });
    const flags = (name: string, offset: number): Register => {
      const register = this.register(name, offset, {
        write: (data) => {
          register.value &= ~data;
          changed();
        },
      });
      return register;
    };

    this.addrEndp = control('ADDR_ENDP', 0x00, 0x000f007f);
    for (let index = 1; index <= HOST_ENDPOINTS; index++) {
      this.register(`ADDR_ENDP${index}`, 4 * index, { writable: 0x060f007f });
    }
    this.mainCtrl = control('MAIN_CTRL', 0x40, 0x80000003, MAIN_CTRL.HOST_NDEVICE);
    this.register('SOF_WR', 0x44);
    this.register('SOF_RD', 0x48, {
      read: () => this.lastFrame & USB_SOF_RD.COUNT,
      take: () => {
        this.state.frameSeen = this.lastFrame;
        this.updateIrq();
        return this.lastFrame & USB_SOF_RD.COUNT;
      },
    });
    this.sieCtrl = control('SIE_CTRL', 0x4c, 0xff078f4e, SIE_CTRL.DIRECT_EN);
    this.sieStatus = this.register('SIE_STATUS', 0x50, {
      read: () => this.status,
      write: (data) => {
        this.sieStatus.value &= ~data;
        if (data & SIE_STATUS.CONNECTED) this.state.connectionChanged = false;
        changed();
      },
    });
    this.register('INT_EP_CTRL', 0x54, { writable: bits(15, 1) });
    this.buffStatus = this.register('BUFF_STATUS', 0x58, { write: (data) => this.acknowledgeBuffers(data) });
    this.shouldHandle = this.register('BUFF_CPU_SHOULD_HANDLE', 0x5c);
    this.abort = this.register('EP_ABORT', 0x60, {
      writable: -1,
      write: (data, previous) => {
        const { transfer } = this.state;
        this.abortDone.value |= data & ~previous & ~(transfer ? bit(transfer.slot) : 0);
        changed();
      },
    });
    this.abortDone = flags('EP_ABORT_DONE', 0x64);
    this.stallArm = control('EP_STALL_ARM', 0x68, EP0_BITS);
    this.register('NAK_POLL', 0x6c, { reset: 0x00100010, writable: 0x03ff03ff });
    this.stallNak = flags('EP_STATUS_STALL_NAK', 0x70);
    this.muxing = control('USB_MUXING', 0x74, bits(3, 0));
    this.pwr = control('USB_PWR', 0x78, bits(5, 0));
    this.direct = control('USBPHY_DIRECT', 0x7c, 0xff77);
    this.directOverride = control('USBPHY_DIRECT_OVERRIDE', 0x80, 0x9fff);
    this.register('USBPHY_TRIM', 0x84, { reset: 0x1f1f, writable: 0x1f1f });
    // Older TinyUSB clears the block with memset(), this gap included.
    this.register('RESERVED', 0x88);
    this.register('INTR', 0x8c, { read: () => this.intr });
    this.inte = control('INTE', 0x90, ALL_INTERRUPTS);
    this.intf = control('INTF', 0x94, ALL_INTERRUPTS);
    this.register('INTS', 0x98, { read: () => this.ints });
    clocks.onChange('usb', changed);
  }

  override reset(): void {
    super.reset();
    Object.assign(this.state, AT_RESET);
    this.changed();
  }

  /** Whether D+ is pulled up, which is how a host knows that a device is there. */
  get pulledUp(): boolean {
    if (this.directOverride.has(USB_USBPHY_DIRECT_OVERRIDE.DP_PULLUP_EN_OVERRIDE_EN))
      return this.direct.has(USB_USBPHY_DIRECT.DP_PULLUP_EN);
    return this.sieCtrl.has(SIE_CTRL.PULLUP_EN) && this.muxing.has(USB_USB_MUXING.TO_PHY);
  }

  /** From a SETUP packet to its status stage or stall. */
  get inControlTransfer(): boolean {
    return this.state.inControlTransfer;
  }

  /** Whether an interrupt for a bus reset or for EP0 has yet to be handled. */
  get isBehind(): boolean {
    const pending = this.intr & (INTR.BUS_RESET | (this.buffStatus.has(EP0_BITS) ? INTR.BUFF_STATUS : 0));
    return this.inte.has(pending);
  }

  get clockIsRight(): boolean {
    return Math.abs(this.clocks.hz.usb - CLOCK_HZ) <= CLOCK_TOLERANCE_HZ;
  }

  /** Whether it hears the bus. */
  get listening(): boolean {
    return (
      this.mainCtrl.has(MAIN_CTRL.CONTROLLER_EN) &&
      !this.mainCtrl.has(MAIN_CTRL.HOST_NDEVICE) &&
      this.muxing.has(USB_USB_MUXING.TO_PHY) &&
      !this.sieCtrl.has(SIE_CTRL.TRANSCEIVER_PD) &&
      this.clockIsRight
    );
  }

  /** Frames start when a reset ends. */
  driveReset(resetting: boolean): void {
    this.state.resetting = resetting;
    if (resetting) {
      this.sieStatus.value |= SIE_STATUS.BUS_RESET;
      this.state.selected = 0;
    }
    this.setConnected(!resetting);
    this.updateIrq();
  }

  /** A SETUP packet cannot be refused. */
  setup(address: number, data: number[]): 'ack' | 'silence' {
    if (!this.answersTo(address)) return 'silence';
    this.state.setup = data;
    return 'ack';
  }

  /** An OUT token and its data. */
  receive(address: number, endpoint: number, packet: Packet): 'ack' | Refusal {
    const transfer = this.claimBuffer(address, 2 * endpoint + 1, 0);
    if (typeof transfer === 'string') return transfer;
    transfer.received = packet;
    return 'ack';
  }

  /** An IN token. */
  transmit(address: number, endpoint: number): Packet | Refusal {
    const transfer = this.claimBuffer(address, 2 * endpoint, BUFFER_CONTROL.FULL_0);
    if (typeof transfer === 'string') return transfer;
    const { address: start, control } = transfer;
    const data = [...this.ram.subarray(start, start + (control & BUFFER_CONTROL.LENGTH_0))];
    return { pid: control & BUFFER_CONTROL.PID_0 ? 1 : 0, data };
  }

  endTransaction(): void {
    const { setup, transfer } = this.state;
    this.state.setup = this.state.transfer = undefined;
    if (setup) {
      this.ram.set(setup, DPRAM.SETUP_PACKET);
      this.stallArm.value = 0;
      this.state.inControlTransfer = true;
      this.sieStatus.value |= SIE_STATUS.SETUP_REC;
    } else if (transfer) {
      this.releaseBuffer(transfer);
    }
    this.updateIrq();
  }

  private answersTo(address: number): boolean {
    return this.listening && (this.addrEndp.value & USB_ADDR_ENDP.ADDRESS) === address;
  }

  /** EP0 has no control word: its buffer is fixed, and SIE_CTRL has its other settings. */
  private endpointControl(slot: number): number {
    if (slot > 1) return this.words[DPRAM.EP_CONTROL / 4 + slot];
    const { sieCtrl } = this;
    return (
      EP_CONTROL.ENABLE |
      DPRAM.EP0_BUFFER |
      (sieCtrl.has(SIE_CTRL.EP0_DOUBLE_BUF) ? EP_CONTROL.DOUBLE_BUFFERED : 0) |
      (sieCtrl.has(SIE_CTRL.EP0_INT_1BUF) ? EP_CONTROL.INTERRUPT_PER_BUFF : 0) |
      (sieCtrl.has(SIE_CTRL.EP0_INT_2BUF) ? EP_CONTROL.INTERRUPT_PER_DOUBLE_BUFF : 0) |
      (sieCtrl.has(SIE_CTRL.EP0_INT_STALL) ? EP_CONTROL.INTERRUPT_ON_STALL : 0) |
      (sieCtrl.has(SIE_CTRL.EP0_INT_NAK) ? EP_CONTROL.INTERRUPT_ON_NAK : 0)
    );
  }

  /** `full` is what the buffer's FULL bit must be. */
  private claimBuffer(address: number, slot: number, full: number): Transfer | Refusal {
    const endpoint = this.endpointControl(slot);
    if (!this.answersTo(address) || !(endpoint & EP_CONTROL.ENABLE)) return 'silence';
    const { state } = this;
    const refuse = (refusal: Refusal, interrupt: number): Refusal => {
      if (endpoint & interrupt) this.stallNak.value |= bit(slot);
      this.updateIrq();
      return refusal;
    };
    if (this.abort.has(bit(slot))) return refuse('nak', EP_CONTROL.INTERRUPT_ON_NAK);

    const first = this.halves[controlIndex(slot, 0)];
    if (first & BUFFER_CONTROL.STALL && (slot > 1 || this.stallArm.has(bit(slot)))) {
      if (slot <= 1) state.inControlTransfer = false;
      return refuse('stall', EP_CONTROL.INTERRUPT_ON_STALL);
    }
    const double = (endpoint & EP_CONTROL.DOUBLE_BUFFERED) !== 0;
    if (first & BUFFER_CONTROL.RESET) state.selected &= ~bit(slot);
    const buffer = double ? (state.selected >>> slot) & 1 : 0;
    const control = this.halves[controlIndex(slot, buffer)];
    if (!(control & BUFFER_CONTROL.AVAILABLE_0) || (control & BUFFER_CONTROL.FULL_0) !== full) {
      return refuse('nak', EP_CONTROL.INTERRUPT_ON_NAK);
    }

    if (double) state.selected ^= bit(slot);
    const interruptBits = EP_CONTROL.INTERRUPT_PER_BUFF | (buffer ? EP_CONTROL.INTERRUPT_PER_DOUBLE_BUFF : 0);
    return (state.transfer = {
      slot,
      buffer,
      address: ((endpoint & BUFFER_ADDRESS) % this.ram.length) + buffer * BUFFER_SIZE,
      control,
      interrupts: (endpoint & interruptBits) !== 0,
    });
  }

  /** Writes the buffer's status back, which hands it to the processor. */
  private releaseBuffer({ slot, buffer, address, control, interrupts, received }: Transfer): void {
    const { sieStatus, buffStatus, shouldHandle } = this;
    let status = control & (BUFFER_CONTROL.LAST_0 | BUFFER_CONTROL.PID_0);
    if (received) {
      const { data, pid } = received;
      data.forEach((byte, index) => (this.ram[(address + index) % this.ram.length] = byte));
      // The packet is taken all the same: the SDK's low-level example expects the wrong PID in status stages.
      if (pid !== (control & BUFFER_CONTROL.PID_0 ? 1 : 0)) sieStatus.value |= SIE_STATUS.DATA_SEQ_ERROR;
      status |= BUFFER_CONTROL.FULL_0 | data.length;
    } else {
      sieStatus.value |= SIE_STATUS.ACK_REC;
      status |= control & BUFFER_CONTROL.LENGTH_0;
    }
    this.halves[controlIndex(slot, buffer)] = status;
    if (slot <= 1 && !(status & BUFFER_CONTROL.LENGTH_0)) this.state.inControlTransfer = false;
    if (control & BUFFER_CONTROL.LAST_0) sieStatus.value |= SIE_STATUS.TRANS_COMPLETE;
    this.abortDone.value |= this.abort.value & bit(slot);

    if (!interrupts) return;
    if (!buffStatus.has(bit(slot))) {
      buffStatus.value |= bit(slot);
      shouldHandle.value = withBits(shouldHandle.value, bit(slot), buffer === 1);
    } else if (shouldHandle.has(bit(slot)) !== (buffer === 1)) {
      this.state.completedAgain |= bit(slot);
    }
  }

  /** Where both buffers have completed, the bit stays set, now for the other one. */
  private acknowledgeBuffers(slots: number): void {
    const again = slots & this.state.completedAgain;
    this.state.completedAgain &= ~again;
    this.buffStatus.value &= ~slots | again;
    this.shouldHandle.value ^= again;
    this.changed();
  }

  private changed(): void {
    if (!this.pulledUp) {
      this.setConnected(false);
      this.state.resetting = false;
      this.state.setup = this.state.transfer = undefined;
    }
    this.updateIrq();
    this.onChange();
  }

  private setConnected(connected: boolean): void {
    const { state } = this;
    if (connected === state.connected) return;
    state.frameSeen = this.frame;
    state.connected = connected;
    state.connectionChanged = true;
  }

  private get frame(): number {
    return Math.floor(this.fabric.scheduler.nowNs / FRAME_NS);
  }

  /** Frames are worked out from the time, so they cost nothing unless they interrupt. */
  private get lastFrame(): number {
    return this.state.connected && this.listening ? this.frame : this.state.frameSeen;
  }

  private get status(): number {
    const { connected, resetting } = this.state;
    const vbus = this.pwr.has(PWR.VBUS_DETECT_OVERRIDE_EN) && this.pwr.has(PWR.VBUS_DETECT);
    return (
      this.sieStatus.value |
      (vbus ? SIE_STATUS.VBUS_DETECTED : 0) |
      (this.pulledUp && !resetting ? LINE_STATE_J : 0) |
      (connected ? SIE_STATUS.CONNECTED : 0)
    );
  }

  private get intr(): number {
    const { status, state } = this;
    return (
      (status & SIE_STATUS.TRANS_COMPLETE ? INTR.TRANS_COMPLETE : 0) |
      (status & SIE_STATUS.DATA_SEQ_ERROR ? INTR.ERROR_DATA_SEQ : 0) |
      (status & SIE_STATUS.VBUS_DETECTED ? INTR.VBUS_DETECT : 0) |
      (status & SIE_STATUS.BUS_RESET ? INTR.BUS_RESET : 0) |
      (status & SIE_STATUS.SETUP_REC ? INTR.SETUP_REQ : 0) |
      (this.buffStatus.value ? INTR.BUFF_STATUS : 0) |
      (this.abortDone.value ? INTR.ABORT_DONE : 0) |
      (this.stallNak.value ? INTR.EP_STALL_NAK : 0) |
      (state.connectionChanged ? INTR.DEV_CONN_DIS : 0) |
      (this.lastFrame > state.frameSeen ? INTR.DEV_SOF : 0)
    );
  }

  private get ints(): number {
    return (this.intr & this.inte.value) | this.intf.value;
  }

  private updateIrq(): void {
    const { ints } = this;
    this.fabric.setIrq(this.description.irq, ints !== 0);
    const awaitsFrame = this.inte.has(INTR.DEV_SOF & ~ints) && this.state.connected && this.listening;
    this.startOfFrame.atNs(awaitsFrame ? (this.frame + 1) * FRAME_NS : Infinity);
  }
}

function controlIndex(slot: number, buffer: number): number {
  return DPRAM.BUFFER_CONTROL / 2 + 2 * slot + buffer;
}
