/** The master (datasheet 4.3.7 and 4.3.10.2): it turns the commands in the TX FIFO into transfers. */
import {
  I2C_IC_CON as CON,
  I2C_IC_DATA_CMD as DATA_CMD,
  I2C_IC_ENABLE as ENABLE,
  I2C_IC_TAR as TAR,
  I2C_IC_TX_ABRT_SOURCE as SOURCE,
} from '@pico-playground/devices';
import type { Scheduler } from '../../core/scheduler';
import type { Bus, BusEvent } from './bus';
import { Clocker } from './clocker';
import {
  type Controller,
  GENERAL_CALL,
  READ,
  sevenBitHeader,
  START_BYTE,
  tenBitHeader,
  tenBitTail,
} from './protocol';

/** A byte to send, with the abort source for each answer (0 if that answer is fine). */
interface Write {
  byte: number;
  onNack: number;
  onAck?: number;
}
type Step = 'start' | 'restart' | 'read' | Write;

/** In `held` and `readHeld` it keeps SCL low for want of a command: after a byte, and before acknowledging one. */
type Stage = 'idle' | 'condition' | 'write' | 'writeAck' | 'read' | 'readHeld' | 'readAck' | 'held' | 'stop';

const INITIAL_STATE = {
  stage: 'idle' as Stage,
  /** The latest command from the FIFO, and what remains to be done for it. */
  command: 0,
  steps: [] as Step[],
  commandDone: true,
  write: { byte: 0, onNack: 0 } as Write,
  bitsDone: 0,
  received: 0,
  firstByte: false,
  /** It has refused the slave's next byte, so reading on needs a new address. */
  readEnded: false,
};

export class Master {
  readonly state = { ...INITIAL_STATE };
  private readonly clocker: Clocker;

  constructor(
    scheduler: Scheduler,
    private readonly bus: Bus,
    private readonly controller: Controller,
  ) {
    this.clocker = new Clocker(
      scheduler,
      bus,
      controller,
      (sda) => {
        const withinByte = this.state.stage === 'write';
        this.clocked(sda);
        if (!withinByte) controller.update();
      },
      () => {
        this.fail(SOURCE.ARB_LOST, false);
        controller.update();
      },
    );
  }

  get active(): boolean {
    return this.state.stage !== 'idle';
  }

  reset(): void {
    Object.assign(this.state, INITIAL_STATE);
    this.clocker.reset();
  }

  follow(event: BusEvent): void {
    if (event === 'stop' && !this.active) this.clocker.rest();
    this.clocker.follow(event);
  }

  /** Goes on, if it was waiting for a command or for room in the RX FIFO. */
  resume(): void {
    const { stage } = this.state;
    if (stage === 'idle') this.beginTransfer();
    else if (stage === 'held') this.continueTransfer();
    else if (stage === 'readHeld') this.acknowledge();
  }

  private get aborting(): boolean {
    return this.controller.enable.has(ENABLE.ABORT);
  }

  private get hasCommand(): boolean {
    const { txFifo, enable } = this.controller;
    return !txFifo.empty && !enable.has(ENABLE.TX_CMD_BLOCK);
  }

  private get nextNeedsAddress(): boolean {
    const next = this.controller.txFifo.peek();
    return (next & DATA_CMD.RESTART) !== 0 || ((next ^ this.state.command) & DATA_CMD.CMD) !== 0;
  }

  private get mustStop(): boolean {
    return (this.state.command & DATA_CMD.STOP) !== 0 || this.aborting;
  }

  private beginTransfer(): void {
    const { bus, controller } = this;
    if (this.aborting) controller.abort(SOURCE.ABRT_USER_ABRT);
    if (!this.hasCommand || bus.state.busy || this.clocker.busy) return;
    if (!bus.scl || !bus.sda) {
      controller.warn(
        `starts a transfer, but ${bus.scl ? 'SDA' : 'SCL'} is low. Both lines need a pull-up: call gpio_pull_up() or add resistors.`,
      );
    }
    this.runCommand('start');
  }

  private continueTransfer(): void {
    if (this.mustStop) this.stop();
    else if (!this.hasCommand) this.state.stage = 'held';
    else if (!this.nextNeedsAddress && !this.state.readEnded) this.runCommand();
    else if (this.controller.con.has(CON.IC_RESTART_EN)) this.runCommand('restart');
    else this.stop();
  }

  private runCommand(condition?: 'start' | 'restart'): void {
    const { state, controller } = this;
    state.command = controller.txFifo.pop();
    const reading = (state.command & DATA_CMD.CMD) !== 0;
    const refusal = this.refusal(reading);
    if (refusal) {
      this.fail(refusal, this.active);
      return;
    }
    state.steps = condition ? [condition, ...this.addressSteps(reading)] : [];
    state.steps.push(
      reading ? 'read' : { byte: state.command & DATA_CMD.DAT, onNack: SOURCE.ABRT_TXDATA_NOACK },
    );
    state.firstByte = condition !== undefined;
    state.commandDone = state.readEnded = false;
    this.nextStep();
  }

  /** The abort source for a command that the configuration does not allow. */
  private refusal(reading: boolean): number {
    const { con, tar } = this.controller;
    if (tar.has(TAR.SPECIAL) && !tar.has(TAR.GC_OR_START)) return reading ? SOURCE.ABRT_GCALL_READ : 0;
    if (con.has(CON.IC_RESTART_EN)) return 0;
    if (tar.has(TAR.SPECIAL)) return SOURCE.ABRT_SBYTE_NORSTRT;
    return reading && con.has(CON.IC_10BITADDR_MASTER) ? SOURCE.ABRT_10B_RD_NORSTRT : 0;
  }

  private addressSteps(reading: boolean): Step[] {
    const { con, tar } = this.controller;
    const steps: Step[] = [];
    if (tar.has(TAR.SPECIAL)) {
      if (!tar.has(TAR.GC_OR_START)) return [{ byte: GENERAL_CALL, onNack: SOURCE.ABRT_GCALL_NOACK }];
      steps.push({ byte: START_BYTE, onNack: 0, onAck: SOURCE.ABRT_SBYTE_ACKDET }, 'restart');
    }
    if (con.has(CON.IC_10BITADDR_MASTER)) {
      const header = { byte: tenBitHeader(tar.value), onNack: SOURCE.ABRT_10ADDR1_NOACK };
      steps.push(header, { byte: tenBitTail(tar.value), onNack: SOURCE.ABRT_10ADDR2_NOACK });
      if (reading) steps.push('restart', { ...header, byte: header.byte | READ });
    } else {
      steps.push({
        byte: sevenBitHeader(tar.value) | (reading ? READ : 0),
        onNack: SOURCE.ABRT_7B_ADDR_NOACK,
      });
    }
    return steps;
  }

  private nextStep(): void {
    const { state, clocker } = this;
    const step = state.steps.shift();
    state.bitsDone = state.received = 0;
    if (step === undefined) {
      state.commandDone = true;
      this.continueTransfer();
    } else if (step === 'start' || step === 'restart') {
      state.stage = 'condition';
      clocker[step]();
    } else if (step === 'read') {
      state.stage = 'read';
      clocker.receive();
    } else {
      state.stage = 'write';
      state.write = step;
      this.sendBit();
    }
  }

  private sendBit(): void {
    const { write, bitsDone } = this.state;
    this.clocker.send(((write.byte << bitsDone) & 0x80) !== 0);
  }

  private clocked(sda: boolean): void {
    const { state, clocker } = this;
    switch (state.stage) {
      case 'write':
        if (++state.bitsDone < 8) {
          this.sendBit();
        } else {
          state.stage = 'writeAck';
          clocker.receive();
        }
        break;
      case 'writeAck': {
        const source = sda ? state.write.onNack : state.write.onAck;
        if (source) this.fail(source, true);
        else this.nextStep();
        break;
      }
      case 'read':
        state.received = (state.received << 1) | (sda ? 1 : 0);
        if (++state.bitsDone < 8) clocker.receive();
        else this.acknowledge();
        break;
      case 'condition':
      case 'readAck':
        this.nextStep();
        break;
      default:
        state.stage = 'idle';
        this.beginTransfer();
    }
  }

  /** The byte goes to the FIFO first: whether to acknowledge it depends on the command that firmware gives next. */
  private acknowledge(): void {
    const { state, controller } = this;
    state.stage = 'readHeld';
    if (!state.commandDone) {
      if (controller.rxHeld && !this.aborting) return;
      controller.receive(state.received, state.firstByte);
      state.commandDone = true;
    }
    if (!this.mustStop && !this.hasCommand) return;
    state.stage = 'readAck';
    state.readEnded = this.mustStop || this.nextNeedsAddress;
    this.clocker.send(state.readEnded);
  }

  private stop(): void {
    this.state.stage = 'stop';
    this.clocker.stop();
  }

  private fail(source: number, ownsBus: boolean): void {
    this.state.commandDone = true;
    if (ownsBus) this.stop();
    else this.state.stage = 'idle';
    this.controller.abort(source);
  }
}
