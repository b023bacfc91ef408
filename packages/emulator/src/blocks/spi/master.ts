/**
 * The master's Motorola frame (datasheet 4.4.3.10 to 4.4.3.13), in half periods of the clock. CSn falls at step 0,
 * bits go out on odd steps and are captured on even ones, and CSn rises a whole period after the last capture.
 * With SPH set, a waiting word follows without a gap; without it, CSn pulses high between words.
 */
import type { Scheduler } from '../../core/scheduler';
import { Countdown } from '../countdown';
import type { SpiFormat, SpiPort } from './port';

export class SpiMaster {
  readonly state = { selecting: false, step: 0, sending: 0, receiving: 0 };
  private readonly countdown: Countdown;
  private format: SpiFormat;

  constructor(
    scheduler: Scheduler,
    private readonly port: SpiPort,
  ) {
    this.format = port.format();
    this.countdown = new Countdown(scheduler, () => (this.state.selecting ? this.step() : this.sendNext()));
  }

  get busy(): boolean {
    return this.state.selecting;
  }

  setBitTime(bitNs: number): void {
    this.countdown.setTick(bitNs / 2);
  }

  /** Starts a frame, if it is at rest and has a word. */
  sendNext(): void {
    if (this.countdown.running || !this.port.hasWord()) return;
    this.state.selecting = true;
    this.countdown.start(1);
    this.load();
    this.port.csn.drive(false);
  }

  /** Drops any frame on its way. */
  stop(): void {
    this.state.selecting = false;
    this.countdown.cancel();
  }

  private load(): void {
    const { state, port } = this;
    this.format = port.format();
    state.step = state.receiving = 0;
    state.sending = port.takeWord();
  }

  private step(): void {
    const { state, port } = this;
    const { dataBits, polarity, secondEdge } = this.format;
    const step = ++state.step;
    if (step === 2 * dataBits + 1) {
      port.received(state.receiving);
      if (secondEdge && port.hasWord()) {
        this.load();
        this.step();
        return;
      }
    }
    this.countdown.start(1);
    if (step === 2 * dataBits + 2) {
      state.selecting = false;
      port.csn.drive(true);
      port.writeBit(false);
    } else if (step === 2 * dataBits + 1) {
      port.sck.drive(polarity);
    } else if (step & 1) {
      port.sck.drive(polarity !== secondEdge);
      port.writeBit(((state.sending >> (dataBits - 1 - (step >> 1))) & 1) === 1);
    } else {
      state.receiving = (state.receiving << 1) | (port.readBit() ? 1 : 0);
      port.sck.drive(polarity === secondEdge);
    }
  }
}
