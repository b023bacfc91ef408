/**
 * The master's timing (datasheet 4.3.14): it puts one condition or bit at a time on the bus, waits for a stretched
 * clock, keeps in step with another master (4.3.9) and notices when it has lost to one (4.3.8).
 * Between a START and a STOP it holds SCL low until it is given more to do.
 */
import type { Scheduler, Task } from '../../core/scheduler';
import type { Bus, BusEvent } from './bus';
import type { Controller } from './protocol';

type Action = 'send' | 'receive' | 'restart' | 'stop';
type Phase = 'waiting' | 'dataHold' | 'low' | 'rising' | 'high' | 'startHold' | 'busFree';

export class Clocker {
  readonly state = {
    phase: 'waiting' as Phase,
    action: 'stop' as Action,
    sda: true,
    sample: true,
    fellCycle: 0,
  };
  private readonly task: Task;

  /** `done` gets the level that SDA had while SCL was high. */
  constructor(
    private readonly scheduler: Scheduler,
    private readonly bus: Bus,
    private readonly controller: Controller,
    private readonly done: (sda: boolean) => void,
    private readonly lost: () => void,
  ) {
    this.task = scheduler.isolatedTask(() => this.endPhase());
    bus.onMisprediction = () => {
      if (this.state.phase === 'high') this.enter('rising', Infinity);
    };
  }

  get busy(): boolean {
    return this.state.phase !== 'waiting';
  }

  start(): void {
    const { high, spike } = this.controller.timing;
    this.enter('startHold', high + spike);
    this.bus.setSda(false);
  }

  restart(): void {
    this.clock('restart', true);
  }

  stop(): void {
    this.clock('stop', false);
  }

  send(level: boolean): void {
    this.clock('send', level);
  }

  receive(): void {
    this.clock('receive', true);
  }

  /** Waits for the time that must pass between a STOP and a START. */
  rest(): void {
    this.enter('busFree', this.controller.timing.low);
  }

  /** Lets go of the bus. */
  reset(): void {
    this.enter('waiting', Infinity);
    this.bus.setSda(true);
    this.bus.setScl(true);
  }

  follow(event: BusEvent): void {
    const { phase, action } = this.state;
    if (event === 'rise' && phase === 'rising') this.risen();
    // Another master's shorter high period ends ours.
    const inBit = phase === 'high' && (action === 'send' || action === 'receive');
    if (event === 'fall' && (inBit || phase === 'startHold')) this.fall();
  }

  private enter(phase: Phase, cycles: number): void {
    this.state.phase = phase;
    this.task.at(this.scheduler.cycle + cycles);
  }

  private get dataHold(): number {
    const { sdaHold, low } = this.controller.timing;
    return Math.max(1, Math.min(sdaHold, low - 1));
  }

  private clock(action: Action, sda: boolean): void {
    const { state } = this;
    state.action = action;
    state.sda = sda;
    const { dataHold } = this;
    const holdLeft = Math.max(state.fellCycle + dataHold - this.scheduler.cycle, 0);
    if (sda !== this.bus.sdaReleased) this.enter('dataHold', holdLeft);
    else this.enter('low', holdLeft + this.controller.timing.low - dataHold);
  }

  private endPhase(): void {
    const { state, bus } = this;
    switch (state.phase) {
      case 'dataHold':
        this.enter('low', this.controller.timing.low - this.dataHold);
        bus.setSda(state.sda);
        break;
      case 'low':
        this.rise();
        break;
      case 'high':
        if (state.action === 'restart') {
          this.start();
        } else if (state.action === 'stop') {
          this.rest();
          bus.setSda(true);
        } else {
          this.fall();
        }
        break;
      case 'startHold':
        this.fall();
        break;
      default:
        this.finish();
    }
  }

  /** Whether the sample shows that another master has the bus. */
  private get isOverruled(): boolean {
    const { action, sda, sample } = this.state;
    return action !== 'receive' && sda && !sample;
  }

  private rise(): void {
    const { state, bus } = this;
    state.phase = 'rising';
    state.sample = bus.sda;
    let seenCycle = Infinity;
    if (this.isOverruled) bus.setScl(true);
    else seenCycle = bus.releaseSclAndPredict();
    if (seenCycle !== Infinity)
      this.enter('high', seenCycle - this.scheduler.cycle + this.controller.timing.high);
    else if (bus.scl) this.risen();
  }

  private risen(): void {
    this.state.sample = this.bus.sda;
    if (this.isOverruled) {
      this.reset();
      this.lost();
    } else {
      this.enter('high', this.controller.timing.high);
    }
  }

  private fall(): void {
    this.state.fellCycle = this.scheduler.cycle;
    this.bus.setScl(false);
    this.finish();
  }

  private finish(): void {
    this.enter('waiting', Infinity);
    this.done(this.state.sample);
  }
}
