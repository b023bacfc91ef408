/**
 * WATCHDOG (datasheet 4.7), with the tick generator that also paces the timer and SysTick.
 * Left out: pausing for a debugger. A tick generator with CYCLES at 0, as after power-on, is taken as stopped.
 */
import { getField, toField } from '@pico-playground/base';
import {
  type BlockDescription,
  WATCHDOG_CTRL as CTRL,
  WATCHDOG_REASON as REASON,
  WATCHDOG_TICK as TICK,
} from '@pico-playground/devices';
import {
  type ClockTree,
  EdgeCounter,
  type Fabric,
  Peripheral,
  type Register,
  type Task,
} from '@pico-playground/emulator';

const PAUSE = CTRL.PAUSE_DBG0 | CTRL.PAUSE_DBG1 | CTRL.PAUSE_JTAG;
const SCRATCH_COUNT = 8;

/** Erratum RP2040-E1: the counter goes down twice a tick. */
const STEP = 2;

export class Watchdog extends Peripheral {
  /** The counter held `time` at tick number `atTick`. */
  readonly state = { time: 0, atTick: 0, triggered: false };
  readonly scratch: Register[] = [];
  private readonly ctrl: Register;
  private readonly reason: Register;
  private readonly tick: Register;
  private readonly ticks: EdgeCounter;
  private readonly referenceCycles: EdgeCounter;
  /** The reboot is a task of its own, so that no core is in the middle of an instruction. */
  private readonly expiry: Task;

  constructor(
    fabric: Fabric,
    description: BlockDescription,
    private readonly clocks: ClockTree,
    private readonly reboot: () => void,
  ) {
    super(fabric, description.name, description.base, 0x30);
    this.ticks = new EdgeCounter(fabric.scheduler);
    this.referenceCycles = new EdgeCounter(fabric.scheduler);
    this.expiry = fabric.scheduler.task(() => this.fire());
    this.ctrl = this.register('CTRL', 0x00, {
      reset: PAUSE,
      writable: CTRL.ENABLE | PAUSE,
      beforeWrite: () => this.load(this.time),
      write: (data) => {
        if (data & CTRL.TRIGGER) this.state.triggered = true;
        this.schedule();
      },
    });
    this.register('LOAD', 0x04, {
      write: (data) => {
        // On this chip TIME shows what was last loaded, not the count (see the SDK's watchdog.h).
        this.ctrl.value = (this.ctrl.value & ~CTRL.TIME) | (data & CTRL.TIME);
        this.load(data & CTRL.TIME);
        this.schedule();
      },
    });
    this.reason = this.register('REASON', 0x08);
    for (let index = 0; index < SCRATCH_COUNT; index++) {
      this.scratch.push(this.register(`SCRATCH${index}`, 0x0c + 4 * index, { writable: -1 }));
    }
    this.tick = this.register('TICK', 0x2c, {
      reset: TICK.ENABLE,
      writable: TICK.ENABLE | TICK.CYCLES,
      read: () => this.readTick(),
      write: () => this.updateTick(),
    });
    clocks.onChange('ref', () => this.updateTick());
  }

  override reset(): void {
    super.reset();
    this.state.triggered = false;
    this.load(0);
    this.updateTick();
  }

  startTick(cycles: number): void {
    this.write(this.tick.offset, TICK.ENABLE | cycles);
  }

  private get time(): number {
    const { time, atTick } = this.state;
    return this.ctrl.has(CTRL.ENABLE) ? Math.max(0, time - STEP * (this.ticks.count - atTick)) : time;
  }

  private get cyclesPerTick(): number {
    return this.tick.has(TICK.ENABLE) ? getField(this.tick.value, TICK.CYCLES) : 0;
  }

  private load(time: number): void {
    this.state.time = time;
    this.state.atTick = this.ticks.count;
  }

  private readTick(): number {
    const cycles = this.cyclesPerTick;
    if (cycles === 0) return this.tick.value;
    const remaining = cycles - (this.referenceCycles.count % cycles);
    return this.tick.value | TICK.RUNNING | toField(remaining, TICK.COUNT);
  }

  private updateTick(): void {
    const cycles = this.cyclesPerTick;
    const hz = cycles === 0 ? 0 : this.clocks.hz.ref / cycles;
    this.referenceCycles.setFrequency(hz * cycles);
    this.ticks.setFrequency(hz);
    this.clocks.set('tick', hz);
    this.schedule();
  }

  private schedule(): void {
    const { time, atTick, triggered } = this.state;
    if (triggered) this.expiry.atNs(this.fabric.scheduler.nowNs);
    else if (this.ctrl.has(CTRL.ENABLE))
      this.expiry.atNs(this.ticks.nsAtCount(atTick + Math.ceil(time / STEP)));
    else this.expiry.cancel();
  }

  private fire(): void {
    this.reason.value = this.state.triggered ? REASON.FORCE : REASON.TIMER;
    this.state.triggered = false;
    this.ctrl.value = this.ctrl.resetValue;
    this.load(0);
    this.reboot();
  }
}
