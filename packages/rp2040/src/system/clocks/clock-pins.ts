/** Clocks on pins: GPOUT and GPIN (datasheet 2.15.2.3 and 2.15.6.3). */
import { EdgeCounter, type Gpio, type Scheduler, type Task } from '@pico-playground/emulator';

/** A square wave on a pin. Its edges are events only while something watches that pin. */
export class ClockOutput {
  readonly state = { hz: 0, drivenEdges: 0 };
  private readonly mask: number;
  private readonly edges: EdgeCounter;
  private readonly nextEdge: Task;

  constructor(
    scheduler: Scheduler,
    private readonly gpio: Gpio,
    private readonly funcsel: number,
    pin: number,
  ) {
    this.mask = 1 << pin;
    this.edges = new EdgeCounter(scheduler);
    this.nextEdge = scheduler.task(() => this.update());
    gpio.onRoutingChange(() => this.update());
    gpio.addLazyDriver(() => {
      if (this.edges.running && !this.nextEdge.pending) this.drive();
    });
  }

  setFrequency(hz: number): void {
    if (hz === this.state.hz) return;
    this.drive();
    this.state.hz = hz;
    this.edges.setFrequency(2 * hz);
    if (hz === 0) {
      this.edges.restart();
      this.state.drivenEdges = 0;
    }
    this.update();
  }

  private get selected(): number {
    return this.gpio.selected(this.funcsel) & this.mask;
  }

  private update(): void {
    const observed = this.selected & this.gpio.observed;
    this.nextEdge.atNs(observed ? this.edges.nsAtCount(this.edges.count + 1) : Infinity);
    this.drive();
  }

  private drive(): void {
    const { count } = this.edges;
    if (count - this.state.drivenEdges > 1) this.gpio.latchSkippedEdges(this.selected);
    this.state.drivenEdges = count;
    this.gpio.drive(this.funcsel, this.mask, count % 2 ? this.mask : 0, this.mask);
  }
}

/** An input's frequency is measured over whole periods that span at least this long. */
const WINDOW_NS = 100_000;
/** It has stopped once it misses this many periods. */
const MISSED_PERIODS = 4;

/** The frequency of the signal on a pin that is selected as a clock input. */
export class ClockInput {
  readonly state = { hz: 0, windowStartNs: 0, periods: -1 };
  private readonly timeout: Task;

  constructor(
    private readonly scheduler: Scheduler,
    gpio: Gpio,
    funcsel: number,
    pin: number,
    private readonly changed: () => void,
  ) {
    const mask = 1 << pin;
    this.timeout = scheduler.task(() => {
      this.state.periods = -1;
      this.setFrequency(0);
    });
    const watch = gpio.watchInputs(0, (levels) => {
      if (levels & mask) this.rose();
    });
    gpio.onRoutingChange(() => watch.setMask(gpio.selected(funcsel) & mask));
  }

  get hz(): number {
    return this.state.hz;
  }

  private rose(): void {
    const { state } = this;
    const { nowNs } = this.scheduler;
    if (++state.periods === 0) state.windowStartNs = nowNs;
    const elapsedNs = nowNs - state.windowStartNs;
    if (elapsedNs === 0) return;
    const periodNs = elapsedNs / state.periods;
    this.timeout.atNs(nowNs + Math.max(MISSED_PERIODS * periodNs, WINDOW_NS));
    if (elapsedNs < WINDOW_NS) return;
    state.windowStartNs = nowNs;
    state.periods = 0;
    // Rounded, so that a steady input has a steady frequency.
    this.setFrequency(Math.fround(1e9 / periodNs));
  }

  private setFrequency(hz: number): void {
    if (hz === this.state.hz) return;
    this.state.hz = hz;
    this.changed();
  }
}
