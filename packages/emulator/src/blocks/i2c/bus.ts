/**
 * The open-drain SDA and SCL lines, seen through the spike filter (datasheet 4.3.11).
 * Until both have a pin, the controller sees only what it drives itself: a bus with nobody on it.
 */
import type { I2cDescription } from '@pico-playground/devices';
import type { Scheduler, Task } from '../../core/scheduler';
import type { Gpio } from '../gpio/gpio';
import { PinSignal } from '../pin-signal';

export type BusEvent = 'start' | 'stop' | 'rise' | 'fall';

class Line {
  released = true;
  /** The filtered level. It flips at `flipCycle` unless the line goes back first. */
  level = true;
  flipCycle = Infinity;

  constructor(readonly pin: PinSignal) {}

  follow(raw: boolean, due: number): void {
    if (raw === this.level) this.flipCycle = Infinity;
    else if (due < this.flipCycle) this.flipCycle = due;
  }

  /** Returns whether it flipped. */
  settle(cycle: number): boolean {
    if (this.flipCycle > cycle) return false;
    this.flipCycle = Infinity;
    this.level = !this.level;
    return true;
  }
}

export class Bus {
  /** `busy` lasts from a START to a STOP. */
  readonly state = { listening: false, busy: false, spikeCycles: 1 };
  /** Called if a line changes before a rise that was predicted. The rise is then an event after all. */
  onMisprediction: (() => void) | undefined;
  private readonly sdaLine: Line;
  private readonly sclLine: Line;
  private readonly task: Task;
  private driving = false;
  private predictedCycle = -Infinity;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly gpio: Gpio,
    { funcsel, pins }: I2cDescription,
    private readonly happened: (event: BusEvent) => void,
  ) {
    const changed = (): void => {
      if (!this.driving) this.sense(false);
    };
    this.sdaLine = new Line(new PinSignal(gpio, funcsel, pins.sda, changed));
    this.sclLine = new Line(new PinSignal(gpio, funcsel, pins.scl, changed));
    this.task = scheduler.isolatedTask(() => this.settle());
  }

  get sda(): boolean {
    this.catchUp();
    return this.sdaLine.level;
  }

  get scl(): boolean {
    this.catchUp();
    return this.sclLine.level;
  }

  /** What the controller itself does to SDA. */
  get sdaReleased(): boolean {
    return this.sdaLine.released;
  }

  setSda(released: boolean): void {
    this.drive(this.sdaLine, released, false);
  }

  setScl(released: boolean): void {
    this.drive(this.sclLine, released, false);
  }

  /**
   * Lets go of SCL. If it rises at once and SDA is steady, as in nearly every bit, there will be no 'rise' event, and this
   * returns the cycle in which there would have been. Otherwise it returns Infinity.
   */
  releaseSclAndPredict(): number {
    this.drive(this.sclLine, true, true);
    return this.predictedCycle > this.scheduler.cycle ? this.predictedCycle : Infinity;
  }

  /** Starts or stops following the lines. It takes the bus to be free. */
  listen(listening: boolean, spikeCycles: number): void {
    const { sdaLine, sclLine } = this;
    Object.assign(this.state, { listening, spikeCycles, busy: false });
    for (const line of [sdaLine, sclLine]) line.pin.listen(listening);
    this.sample(-Infinity);
    for (const line of [sdaLine, sclLine]) line.settle(-Infinity);
    this.predictedCycle = -Infinity;
    this.task.cancel();
  }

  /** What it sets off on the pins is sensed once, afterwards. */
  private drive(line: Line, released: boolean, predict: boolean): void {
    if (released === line.released) return;
    line.released = released;
    this.driving = true;
    line.pin.drive(false, !released);
    this.driving = false;
    this.sense(predict);
  }

  /** Gives the lines' levels to their filters. A change is due to get through in that cycle. */
  private sample(due: number): void {
    const { sdaLine, sclLine } = this;
    const { inputs } = this.gpio;
    const sdaPins = sdaLine.pin.pins;
    const sclPins = sclLine.pin.pins;
    const isWired = sdaPins !== 0 && sclPins !== 0;
    sdaLine.follow(isWired ? (inputs & sdaPins) !== 0 : sdaLine.released, due);
    sclLine.follow(isWired ? (inputs & sclPins) !== 0 : sclLine.released, due);
  }

  private sense(predict: boolean): void {
    if (!this.state.listening) return;
    const { sdaLine: sda, sclLine: scl } = this;
    const { cycle } = this.scheduler;
    if (this.predictedCycle > cycle) {
      this.predictedCycle = -Infinity;
      this.onMisprediction?.();
    }
    this.catchUp();
    this.sample(cycle + this.state.spikeCycles);
    if (predict && sda.flipCycle === Infinity && scl.flipCycle !== Infinity && !scl.level)
      this.predictedCycle = scl.flipCycle;
    this.schedule();
  }

  /** Some flips need no event, and get no task: the master's own fall of SCL, a predicted rise, and SDA while SCL is low. */
  private schedule(): void {
    const { sdaLine: sda, sclLine: scl } = this;
    const isExpected = scl.level ? !scl.released : scl.flipCycle === this.predictedCycle;
    const sclCycle = isExpected ? Infinity : scl.flipCycle;
    const sclThen = scl.level !== scl.flipCycle <= sda.flipCycle;
    const cycle = sclThen && sda.flipCycle < sclCycle ? sda.flipCycle : sclCycle;
    if (cycle !== this.task.cycle) this.task.at(cycle);
  }

  /** Makes the flips that had no task. */
  private catchUp(): void {
    const { cycle } = this.scheduler;
    this.settleLines(cycle < this.task.cycle ? cycle : this.task.cycle - 1);
  }

  private settleLines(cycle: number): void {
    this.sdaLine.settle(cycle);
    this.sclLine.settle(cycle);
  }

  private settle(): void {
    const { cycle } = this.scheduler;
    this.settleLines(cycle - 1);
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
