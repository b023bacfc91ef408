/**
 * The computer at the other end of the cable: it enumerates the device and opens its serial port.
 *
 * A real host repeats a refused token until it is taken. This one waits until the controller says that something has
 * changed, which the firmware cannot tell apart, and so an idle bus has no events.
 */
import type { Fabric } from '../../core/fabric';
import type { Task } from '../../core/scheduler';
import { FRAME_NS, type Packet, type Refusal, type UsbController } from './controller';
import type { Endpoint } from './descriptors';
import { type Device, ENUMERATION, type Request, unknownDevice } from './enumeration';

/** USB asks for 100, 10 and 10 ms. Firmware drops what it prints before its port is open, so these are short. */
const DEBOUNCE_NS = 500e3;
const RESET_NS = 1e6;
const RECOVERY_NS = 500e3;
const BETWEEN_REQUESTS_NS = 125e3;
const BETWEEN_STAGES_NS = 20e3;
const PATIENCE_NS = 5e9;
const ATTEMPTS = 3;
const BYTE_NS = 8e9 / 12e6;
/** The token, the handshake and the gaps of a full-speed transaction (USB 2.0, table 5-9). */
const OVERHEAD_BYTES = 13;

/** `opening` lasts from when a device appears until it is known whether it has a port. */
export type PortState = 'closed' | 'opening' | 'open';

export interface SerialListener {
  received(bytes: readonly number[]): void;
  /** `port` or `room` has changed. */
  changed(): void;
}

interface Control {
  request: Request;
  stage: 'setup' | 'data' | 'status';
  pid: number;
  sent: number;
  answer: number[];
}

interface Pipe {
  endpoint: Endpoint;
  pid: number;
  isSerial: boolean;
  intervalNs: number;
  dueNs: number;
  /** Since the controller last changed. */
  refused: boolean;
}

interface State {
  phase: 'detached' | 'attached' | 'resetting' | 'enumerating' | 'running' | 'failed';
  port: PortState;
  device: Device;
  step: number;
  failures: number;
  control: Control | undefined;
  /** In the order in which they are next served. */
  pipes: Pipe[];
  outgoing: number[];
  /** The transaction on the wire, and what it brings. */
  inFlight: { pipe?: Pipe; packet?: Packet } | undefined;
  /** Nothing starts before this. */
  readyNs: number;
}

function detached(): State {
  return {
    phase: 'detached',
    port: 'closed',
    device: unknownDevice(),
    step: 0,
    failures: 0,
    control: undefined,
    pipes: [],
    outgoing: [],
    inFlight: undefined,
    readyNs: 0,
  };
}

export class UsbHost {
  readonly state = detached();
  private readonly task: Task;
  private readonly deadline: Task;

  constructor(
    private readonly fabric: Fabric,
    private readonly controller: UsbController,
    private readonly listener: SerialListener,
  ) {
    this.task = fabric.scheduler.task(() => this.run());
    this.deadline = fabric.scheduler.task(() => this.timeOut());
    controller.onChange = () => this.deviceChanged();
  }

  get port(): PortState {
    return this.state.port;
  }

  /** How many bytes `send` takes now: a packet, or none. */
  get room(): number {
    const { port, outgoing, device } = this.state;
    return port === 'open' && outgoing.length === 0 ? device.configuration.serial!.out.packetSize : 0;
  }

  send(bytes: number[]): void {
    this.state.outgoing = bytes;
    this.wake();
  }

  private get nowNs(): number {
    return this.fabric.scheduler.nowNs;
  }

  private deviceChanged(): void {
    const { state } = this;
    if (!this.controller.pulledUp) {
      if (state.phase === 'detached') return;
      Object.assign(state, detached());
      this.task.cancel();
      this.deadline.cancel();
      this.listener.changed();
    } else if (state.phase === 'detached') {
      state.phase = 'attached';
      this.pause(DEBOUNCE_NS);
      this.deadline.atNs(this.nowNs + PATIENCE_NS);
      this.setPort('opening');
    } else {
      for (const pipe of state.pipes) pipe.refused = false;
      this.wake();
    }
  }

  /** The next token comes as long after as a refused one takes. */
  private wake(): void {
    const dueNs = Math.max(this.nowNs + OVERHEAD_BYTES * BYTE_NS, this.state.readyNs);
    if (!this.state.inFlight && dueNs < this.task.ns) this.task.atNs(dueNs);
  }

  private pause(ns: number): void {
    this.state.readyNs = this.nowNs + ns;
    this.task.atNs(this.state.readyNs);
  }

  private setPort(port: PortState): void {
    this.state.port = port;
    this.listener.changed();
  }

  private run(): void {
    const { state, controller } = this;
    if (state.inFlight) return this.endTransaction();
    if (state.phase === 'attached' && controller.listening) {
      state.phase = 'resetting';
      controller.driveReset(true);
      this.pause(RESET_NS);
    } else if (state.phase === 'resetting') {
      state.phase = 'enumerating';
      controller.driveReset(false);
      this.startStep(0, RECOVERY_NS);
    } else if (state.phase === 'enumerating') {
      this.serveControl(state.control!);
    } else if (state.phase === 'running') {
      this.servePipes();
    }
  }

  private startTransaction(bytes: number, pipe?: Pipe, packet?: Packet): void {
    this.state.inFlight = { pipe, packet };
    this.pause((OVERHEAD_BYTES + bytes) * BYTE_NS);
  }

  private endTransaction(): void {
    const { pipe, packet } = this.state.inFlight!;
    this.state.inFlight = undefined;
    this.controller.endTransaction();
    if (pipe) this.pipeMoved(pipe, packet);
    else this.controlMoved(this.state.control!, packet);
  }

  /** False for a packet that looks like the last one sent again, which a host drops. */
  private isInSequence(receiver: { pid: number }, packet: Packet, endpoint: number): boolean {
    if (packet.pid === receiver.pid) return true;
    this.fabric.warn(
      `The USB host dropped a packet from EP${endpoint} IN that had the wrong data PID. DATA0 and DATA1 must alternate.`,
    );
    return false;
  }

  private startStep(step: number, delayNs: number): void {
    const { state } = this;
    const request = ENUMERATION[step]?.request(state.device);
    if (!request) return this.startPipes();
    state.step = step;
    state.control = { request, stage: 'setup', pid: 1, sent: 0, answer: [] };
    this.pause(delayNs);
    this.deadline.atNs(this.nowNs + PATIENCE_NS);
  }

  private serveControl({ request, stage, pid, sent }: Control): void {
    const { controller } = this;
    const { address, controlPacketSize } = this.state.device;
    let data: number[] = [];
    let reply: Packet | Refusal | 'ack';
    if (stage === 'setup') {
      // Drivers count on a real host's long pauses to keep one request apart from the next.
      if (controller.isBehind) return;
      data = request.setup;
      reply = controller.setup(address, data);
    } else if ((stage === 'data') === request.wanted > 0) {
      reply = controller.transmit(address, 0);
    } else {
      if (stage === 'data') data = request.data.slice(sent, sent + controlPacketSize);
      reply = controller.receive(address, 0, { pid, data });
    }
    if (typeof reply === 'object') this.startTransaction(reply.data.length, undefined, reply);
    else if (reply === 'ack') this.startTransaction(data.length);
    else if (reply === 'stall') this.endStep(ENUMERATION[this.state.step].optional ? undefined : 'refused');
  }

  private controlMoved(control: Control, packet: Packet | undefined): void {
    const { request, stage } = control;
    const { device, step } = this.state;
    if (stage === 'status') {
      const isSound = ENUMERATION[step].take?.(device, control.answer) ?? true;
      return this.endStep(isSound ? undefined : 'gave a malformed answer to');
    }
    this.pause(BETWEEN_STAGES_NS);
    let isDone: boolean;
    if (stage === 'setup') {
      isDone = request.wanted + request.data.length === 0;
    } else if (packet) {
      if (!this.isInSequence(control, packet, 0)) return;
      control.answer.push(...packet.data.slice(0, request.wanted - control.answer.length));
      isDone = control.answer.length === request.wanted || packet.data.length < device.controlPacketSize;
    } else {
      control.sent += device.controlPacketSize;
      isDone = control.sent >= request.data.length;
    }
    control.pid = isDone || stage === 'setup' ? 1 : control.pid ^ 1;
    control.stage = isDone ? 'status' : 'data';
  }

  private endStep(failure: string | undefined): void {
    const { state } = this;
    if (!failure) return this.startStep(state.step + 1, BETWEEN_REQUESTS_NS);
    if (++state.failures < ATTEMPTS) {
      state.phase = 'attached';
      state.device = unknownDevice();
      return this.pause(DEBOUNCE_NS);
    }
    state.phase = 'failed';
    this.deadline.cancel();
    this.fabric.warn(
      `The USB device ${failure} ${ENUMERATION[state.step].name}, so the host has given it up.`,
    );
    this.setPort('closed');
  }

  /** It only says so, and goes on waiting. */
  private timeOut(): void {
    const { phase, step } = this.state;
    const what = phase === 'attached' ? 'the host' : ENUMERATION[step].name;
    const advice = this.controller.clockIsRight
      ? 'Is its interrupt enabled, and is tud_task() being called?'
      : 'clk_usb must run at 48 MHz.';
    this.fabric.warn(`The USB device has not answered ${what} in ${PATIENCE_NS / 1e9} s. ${advice}`);
    this.setPort('closed');
  }

  private startPipes(): void {
    const { state } = this;
    const { serial, polled } = state.device.configuration;
    state.phase = 'running';
    state.control = undefined;
    state.pipes = [...(serial ? [serial.in, serial.out] : []), ...polled].map((endpoint) => {
      const isSerial = !polled.includes(endpoint);
      const intervalNs = isSerial ? 0 : endpoint.intervalFrames * FRAME_NS;
      return { endpoint, pid: 0, isSerial, intervalNs, dueNs: 0, refused: false };
    });
    this.deadline.cancel();
    this.pause(BETWEEN_REQUESTS_NS);
    if (!serial) {
      this.fabric.warn(
        `The USB device ${state.device.id} is enumerated, but has no serial port (CDC ACM), which is all that the host uses.`,
      );
    }
    this.setPort(serial ? 'open' : 'closed');
  }

  private servePipes(): void {
    const { controller } = this;
    const { pipes, outgoing, device } = this.state;
    let nextNs = Infinity;
    for (const pipe of pipes) {
      const { number, isIn } = pipe.endpoint;
      if (pipe.refused || (!isIn && outgoing.length === 0)) continue;
      if (pipe.dueNs > this.nowNs) {
        nextNs = Math.min(nextNs, pipe.dueNs);
        continue;
      }
      pipe.dueNs = this.nowNs + pipe.intervalNs;
      const reply = isIn
        ? controller.transmit(device.address, number)
        : controller.receive(device.address, number, { pid: pipe.pid, data: outgoing });
      if (typeof reply === 'object') return this.startTransaction(reply.data.length, pipe, reply);
      if (reply === 'ack') return this.startTransaction(outgoing.length, pipe);
      pipe.refused = true;
    }
    this.task.atNs(nextNs);
  }

  private pipeMoved(pipe: Pipe, packet: Packet | undefined): void {
    const { state } = this;
    state.pipes = [...state.pipes.filter((other) => other !== pipe), pipe];
    this.pause(0);
    if (packet && !this.isInSequence(pipe, packet, pipe.endpoint.number)) return;
    pipe.pid ^= 1;
    if (!packet) {
      state.outgoing = [];
      this.listener.changed();
    } else if (pipe.isSerial) {
      this.listener.received(packet.data);
    }
  }
}
