/**
 * The open-drain SDA and SCL lines, seen through the spike filter (datasheet 4.3.11).
 * Until both have a pin, the controller sees only what it drives itself: a bus with nobody on it.
 */
import type { Scheduler, Task } from '../../core/scheduler';
import { type Gpio, GpioFunction } from '../../gpio/gpio';
import { PinSignal } from '../pin-signal';

export type BusEvent = 'start' | 'stop' | 'rise' | 'fall';

class Line {
  /** `level` is the filtered one. It flips at `flipCycle` unless the line goes back first. */
  readonly state = { released: true, level: true, flipCycle: Infinity };

  constructor(readonly pin: PinSignal) {}

  follow(raw: boolean, due: number): void {
    const { state } = this;
    state.flipCycle = raw === state.level ? Infinity : Math.min(state.flipCycle, due);
  }

  /** Returns whether it flipped. */
  settle(cycle: number): boolean {
    const { state } = this;
    if (state.flipCycle > cycle) return false;
    state.flipCycle = Infinity;
    state.level = !state.level;
    return true;
  }
}

export class Bus {
  /** `busy` lasts from a START to a STOP. */
  readonly state = { listening: false, busy: false, spikeCycles: 1 };
  private readonly sdaLine: Line;
  private readonly sclLine: Line;
  private readonly lines: Line[];
  private readonly task: Task;

  /** Each SDA pin is followed by its SCL. */
  constructor(
    private readonly scheduler: Scheduler,
    gpio: Gpio,
    sdaPins: number,
    private readonly happened: (event: BusEvent) => void,
  ) {
    const line = (pins: number): Line =>
      new Line(new PinSignal(gpio, GpioFunction.I2C, pins, () => this.sense()));
    this.lines = [this.sdaLine, this.sclLine] = [line(sdaPins), line(sdaPins << 1)];
    this.task = scheduler.sideTask(() => this.settle());
  }

  get sda(): boolean {
    this.catchUp();
    return this.sdaLine.state.level;
  }

  get scl(): boolean {
    this.catchUp();
    return this.sclLine.state.level;
  }

  /** What the controller itself does to SDA. */
  get sdaReleased(): boolean {
    return this.sdaLine.state.released;
  }

  setSda(released: boolean): void {
    this.drive(this.sdaLine, released);
  }

  setScl(released: boolean): void {
    this.drive(this.sclLine, released);
  }

  /** Starts or stops following the lines. It takes the bus to be free. */
  listen(listening: boolean, spikeCycles: number): void {
    Object.assign(this.state, { listening, spikeCycles, busy: false });
    this.task.cancel();
    for (const line of this.lines) line.pin.listen(listening);
    for (const line of this.lines) Object.assign(line.state, { level: this.raw(line), flipCycle: Infinity });
  }

  private raw(line: Line): boolean {
    return this.sdaLine.pin.pins && this.sclLine.pin.pins ? line.pin.level : line.state.released;
  }

  private drive(line: Line, released: boolean): void {
    if (released === line.state.released) return;
    line.state.released = released;
    line.pin.drive(false, !released);
    this.sense();
  }

  private sense(): void {
    if (!this.state.listening) return;
    const { sdaLine, sclLine } = this;
    const due = this.scheduler.cycle + this.state.spikeCycles;
    this.catchUp();
    sdaLine.follow(this.raw(sdaLine), due);
    sclLine.follow(this.raw(sclLine), due);
    this.schedule();
  }

  /** Two kinds of flip are news to nobody, and get no task: the master's own fall of SCL, and SDA while SCL is low. */
  private schedule(): void {
    const sda = this.sdaLine.state;
    const scl = this.sclLine.state;
    const sclCycle = scl.level && !scl.released ? Infinity : scl.flipCycle;
    const sclThen = scl.level !== scl.flipCycle <= sda.flipCycle;
    const cycle = sclThen ? Math.min(sda.flipCycle, sclCycle) : sclCycle;
    if (cycle !== this.task.cycle) this.task.at(cycle);
  }

  /** Makes the flips that had no task. */
  private catchUp(until = Math.min(this.scheduler.cycle, this.task.cycle - 1)): void {
    this.sdaLine.settle(until);
    this.sclLine.settle(until);
  }

  private settle(): void {
    const { cycle } = this.scheduler;
    this.catchUp(cycle - 1);
    const sdaChanged = this.sdaLine.settle(cycle);
    const sclChanged = this.sclLine.settle(cycle);
    this.schedule();
    if (sclChanged) {
      this.happened(this.scl ? 'rise' : 'fall');
    } else if (sdaChanged && this.scl) {
      this.state.busy = !this.sda;
      this.happened(this.sda ? 'stop' : 'start');
    }
  }
}
