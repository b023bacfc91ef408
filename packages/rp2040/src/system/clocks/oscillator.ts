/** What the crystal and ring oscillators share: enabling, start-up, DORMANT and the COUNT register. */
import { getField } from '@pico-playground/base';
import {
  type BlockDescription,
  XOSC_COUNT,
  XOSC_CTRL as CTRL,
  XOSC_STATUS as STATUS,
} from '@pico-playground/devices';
import {
  EdgeCounter,
  type Fabric,
  Peripheral,
  type Register,
  type RegisterSpec,
  type Task,
} from '@pico-playground/emulator';
import type { DormantWake } from './dormant-wake';

export const Enable = { DISABLE: 0xd1e, ENABLE: 0xfab };
const Dormant = { DORMANT: 0x636f6d61, WAKE: 0x77616b65 };
const { COUNT } = XOSC_COUNT;

export interface OscillatorWiring {
  /** Called when `hz` may have changed. */
  changed(): void;
  createWake(wake: () => void): DormantWake;
}

export abstract class Oscillator extends Peripheral {
  readonly state = { enabled: false, dormant: false, stable: false, badWrite: false };
  protected abstract readonly enabledAtReset: boolean;
  private readonly startup: Task;
  private readonly wake: DormantWake;
  private readonly cycles: EdgeCounter;

  constructor(
    fabric: Fabric,
    description: BlockDescription,
    size: number,
    private readonly wiring: OscillatorWiring,
  ) {
    super(fabric, description.name, description.base, size);
    this.cycles = new EdgeCounter(fabric.scheduler);
    this.startup = fabric.scheduler.task(() => this.finishStartup());
    this.wake = wiring.createWake(() => {
      this.state.dormant = false;
      this.update();
    });
  }

  /** The output, which is gated until it is stable. */
  get hz(): number {
    return this.state.stable ? this.runningHz : 0;
  }

  /** Stopped, but only for now. */
  get resting(): boolean {
    return this.state.enabled && !this.state.stable;
  }

  override reset(): void {
    super.reset();
    this.wake.cancel();
    this.startup.cancel();
    const on = this.enabledAtReset;
    Object.assign(this.state, { enabled: on, dormant: false, stable: on, badWrite: false });
    this.update();
  }

  protected abstract get runningHz(): number;
  protected abstract get startupNs(): number;

  protected finishStartup(): void {
    this.startup.cancel();
    this.state.stable = true;
    this.update();
  }

  protected update(): void {
    const { state } = this;
    if (!state.enabled || state.dormant) {
      state.stable = false;
      this.startup.cancel();
    } else if (!state.stable && !this.startup.pending) {
      this.startup.atNs(this.fabric.scheduler.nowNs + this.startupNs);
    }
    this.cycles.setFrequency(this.hz);
    this.wiring.changed();
  }

  /** An invalid code enables the oscillator, so that a stray write cannot stop the chip; 0, as at reset, is no order. */
  protected writeEnable(ctrl: number): void {
    const code = getField(ctrl, CTRL.ENABLE);
    if (code === 0) return;
    this.state.enabled = code !== Enable.DISABLE;
    if (code !== Enable.DISABLE && code !== Enable.ENABLE) this.state.badWrite = true;
  }

  protected statusSpec(otherBits: () => number): RegisterSpec {
    const { state } = this;
    return {
      read: () =>
        (state.stable ? STATUS.STABLE : 0) |
        (state.badWrite ? STATUS.BADWRITE : 0) |
        (state.enabled ? STATUS.ENABLED : 0) |
        otherBits(),
      write: (data) => {
        if (data & STATUS.BADWRITE) state.badWrite = false;
      },
    };
  }

  protected dormantSpec(): RegisterSpec {
    return {
      writable: -1,
      read: () => (this.state.dormant ? Dormant.DORMANT : Dormant.WAKE),
      write: (data) => {
        this.state.dormant = data === Dormant.DORMANT;
        if (this.state.dormant) this.wake.listen();
        else this.wake.cancel();
        if (!this.state.dormant && data !== Dormant.WAKE) this.state.badWrite = true;
        this.update();
      },
    };
  }

  /** COUNT goes down to 0 at the oscillator's rate. */
  protected addCount(offset: number): void {
    const count: Register = this.register('COUNT', offset, {
      writable: COUNT,
      read: () => Math.max(0, count.value - this.cycles.count),
      write: () => this.cycles.restart(),
    });
  }
}
