/** One PWM slice (datasheet 4.5.2): it feeds its counter through the divider, and only when somebody is looking. */
import { getField } from '@pico-playground/base';
import { type PinRouting, PWM_CH0_CC as CC, PWM_CH0_CSR as CSR } from '@pico-playground/devices';
import type { Scheduler, Task } from '../../core/scheduler';
import type { Gpio } from '../gpio/gpio';
import { pinMask, PinSignal } from '../pin-signal';
import { CHANNEL_A, CHANNEL_B, Counter, Passed } from './counter';

const DivMode = { FREE: 0, LEVEL: 1, RISE: 2, FALL: 3 } as const;

/** The divider counts in sixteenths. An integer part of 0 means 256. */
export const DIV_ONE = 16;
const DIV_RANGE = 256 * DIV_ONE;

/** Slower waveforms are cheap enough as tasks. */
const MAX_WAVEFORM_CYCLES = 4096;

/** Edges that repeat, by the cycles from now. */
export interface Waveform {
  period: number;
  edges: { after: number; pins: number }[];
}

const INITIAL_STATE = {
  enabled: false,
  mode: DivMode.FREE as number,
  inverted: 0,
  /** The channels that are high, before inversion. They stay as they are while the slice is off. */
  outputs: 0,
  divisor: DIV_ONE,
  /** How far the divider is towards its next count. */
  fraction: 0,
  advance: false,
  retard: false,
  inputB: false,
  wrapWanted: false,
};

export class Slice {
  /** All of it is as of `cycle`. */
  readonly state = { ...INITIAL_STATE, cycle: 0, counter: new Counter() };

  private readonly funcsel: number;
  private readonly pinsA: number;
  private readonly pinsB: number;
  private readonly inputB: PinSignal;
  private readonly task: Task;
  private observedChannels = 0;

  /** `wrapped` is called on time for the wraps that are wanted, and late and once for any run of others. */
  constructor(
    private readonly scheduler: Scheduler,
    private readonly gpio: Gpio,
    { funcsel, pins }: PinRouting<'a' | 'b'>,
    private readonly wrapped: () => void,
  ) {
    this.funcsel = funcsel;
    this.pinsA = pinMask(pins.a);
    this.pinsB = pinMask(pins.b);
    this.inputB = new PinSignal(gpio, funcsel, pins.b, () => this.followInput());
    this.task = scheduler.task(() => this.resume());
    gpio.onRoutingChange(() => this.route());
  }

  /** PH_ADV and PH_RET, which read 1 until they have been done. */
  get pendingPhaseBits(): number {
    return (this.state.advance ? CSR.PH_ADV : 0) | (this.state.retard ? CSR.PH_RET : 0);
  }

  reset(): void {
    Object.assign(this.state, INITIAL_STATE);
    Object.assign(this.state.counter, new Counter());
    this.setControl(0);
  }

  /** For a mere look. An edge that is due in this very cycle is left to its task, so looking reorders nothing. */
  catchUp(): void {
    if (this.state.enabled) this.runTo(Math.min(this.scheduler.cycle, this.task.cycle - 1));
  }

  sync(): void {
    this.runTo(this.scheduler.cycle);
  }

  setControl(csr: number): void {
    const { state } = this;
    const { counter } = state;
    this.sync();
    const wasEnabled = state.enabled;
    state.enabled = (csr & CSR.EN) !== 0;
    state.mode = getField(csr, CSR.DIVMODE);
    state.inverted = getField(csr, CSR.A_INV | CSR.B_INV);
    state.advance ||= (csr & CSR.PH_ADV) !== 0;
    state.retard ||= (csr & CSR.PH_RET) !== 0;
    if (!state.enabled) state.fraction = 0;
    // The divider starts a cycle after the outputs. The SDK book's logic analyser capture shows it: the trigger takes
    // one cycle of the first pulse, and a whole pulse is still left.
    else if (!wasEnabled && state.mode === DivMode.FREE) state.fraction = -DIV_ONE;
    counter.phaseCorrect = (csr & CSR.PH_CORRECT) !== 0;
    counter.down &&= counter.phaseCorrect;
    this.configured();
    this.inputB.listen(state.enabled && state.mode !== DivMode.FREE);
    state.inputB = this.inputB.level;
    this.route();
  }

  setDivider(div: number): void {
    const { state } = this;
    this.sync();
    state.divisor = div < DIV_ONE ? div + DIV_RANGE : div;
    state.fraction = Math.min(state.fraction, state.divisor - 1);
    this.configured();
  }

  setCounter(value: number): void {
    this.sync();
    this.state.counter.value = value;
    this.configured();
  }

  setCompare(cc: number): void {
    this.sync();
    this.state.counter.nextLevelA = getField(cc, CC.A);
    this.state.counter.nextLevelB = getField(cc, CC.B);
    this.configured();
  }

  setTop(top: number): void {
    this.sync();
    this.state.counter.nextTop = top;
    this.configured();
  }

  /** The caller has synced it. */
  wantWraps(wanted: boolean): void {
    if (wanted === this.state.wrapWanted) return;
    this.state.wrapWanted = wanted;
    this.schedule();
  }

  /** What it will do to its pins from now on, if that is quick and repeats, and they are all among `allowed`. */
  waveform(allowed: number): Waveform | undefined {
    const { state } = this;
    const { divisor } = state;
    if (!this.task.pending || state.mode !== DivMode.FREE || state.wrapWanted) return undefined;
    const selected = this.gpio.selected(this.funcsel);
    if ((this.pinsA | this.pinsB) & selected & ~allowed) return undefined;
    this.sync();
    const sixteenths = state.counter.period * divisor;
    if (state.advance || state.retard || !state.counter.repeats || sixteenths > MAX_WAVEFORM_CYCLES * DIV_ONE)
      return undefined;
    // With a fractional divider, it takes several periods to come back to the start of a cycle.
    const periods = DIV_ONE / Math.min(sixteenths & -sixteenths, DIV_ONE);
    const counter = Object.assign(new Counter(), state.counter);
    const edges: Waveform['edges'] = [];
    for (let counts = 0; ;) {
      const step = counter.countsToEvent(this.observedChannels, false);
      counts += step;
      if (counts > periods * counter.period) break;
      const before = counter.outputs;
      counter.count(step);
      const pins = this.pinsOf(before ^ counter.outputs) & selected;
      edges.push({ after: Math.ceil((counts * divisor - state.fraction) / DIV_ONE), pins });
    }
    return edges.length > 0 ? { period: (periods * sixteenths) / DIV_ONE, edges } : undefined;
  }

  /** Until `resume`, somebody else plays its `waveform`. */
  suspend(): void {
    this.task.cancel();
  }

  resume(): void {
    this.sync();
    this.schedule();
  }

  /** Whether every cycle reaches the divider. */
  private get counting(): boolean {
    const { mode, inputB } = this.state;
    return mode === DivMode.FREE || (mode === DivMode.LEVEL && inputB);
  }

  /** An advance needs a cycle that has no count of its own. */
  private get canAdvance(): boolean {
    const { state } = this;
    return state.advance && (state.divisor > DIV_ONE || !this.counting);
  }

  private configured(): void {
    if (!this.state.enabled) this.state.counter.latch();
    this.drive();
    this.schedule();
  }

  private route(): void {
    const observed = this.gpio.observed & this.gpio.selected(this.funcsel);
    const drivesB = this.state.mode === DivMode.FREE;
    this.observedChannels =
      (observed & this.pinsA ? CHANNEL_A : 0) | (drivesB && observed & this.pinsB ? CHANNEL_B : 0);
    this.catchUp();
    if (this.task.cycle > this.scheduler.cycle) this.schedule();
  }

  private followInput(): void {
    const { state } = this;
    this.sync();
    const { level } = this.inputB;
    if (level !== state.inputB) {
      state.inputB = level;
      if (state.mode === (level ? DivMode.RISE : DivMode.FALL)) this.count(this.lessRetard(this.divide(1)));
    }
    this.schedule();
  }

  private runTo(cycle: number): void {
    const { state } = this;
    let cycles = cycle - state.cycle;
    if (cycles <= 0) return;
    state.cycle = cycle;
    if (!state.enabled) return;
    const { counting } = this;
    let counts = 0;
    for (; cycles > 0 && this.canAdvance; cycles--) {
      if (counting && this.divide(1) === 1) {
        counts += this.lessRetard(1);
      } else {
        state.advance = false;
        counts++;
      }
    }
    if (counting) counts += this.lessRetard(this.divide(cycles));
    this.count(counts);
  }

  private divide(events: number): number {
    const { state } = this;
    const total = state.fraction + events * DIV_ONE;
    const counts = Math.max(Math.floor(total / state.divisor), 0);
    state.fraction = total - counts * state.divisor;
    return counts;
  }

  private lessRetard(counts: number): number {
    if (counts === 0 || !this.state.retard) return counts;
    this.state.retard = false;
    return counts - 1;
  }

  private count(counts: number): void {
    const passed = this.state.counter.count(counts);
    const rose = (passed >> Passed.ROSE_SHIFT) & (CHANNEL_A | CHANNEL_B);
    const fell = (passed >> Passed.FELL_SHIFT) & (CHANNEL_A | CHANNEL_B);
    if (rose & fell) {
      this.gpio.latchSkippedEdges(this.pinsOf(rose & fell) & this.gpio.selected(this.funcsel));
    }
    if (passed & Passed.WRAP) this.wrapped();
    if (rose | fell) this.drive();
  }

  private pinsOf(channels: number): number {
    return (channels & CHANNEL_A ? this.pinsA : 0) | (channels & CHANNEL_B ? this.pinsB : 0);
  }

  private drive(): void {
    const { state } = this;
    const { counter, inverted, mode } = state;
    if (state.enabled) state.outputs = counter.outputs;
    const pins = this.pinsA | this.pinsB;
    const outputs = this.pinsOf(state.outputs ^ inverted);
    this.gpio.drive(this.funcsel, pins, outputs, mode === DivMode.FREE ? pins : this.pinsA);
  }

  private schedule(): void {
    this.task.at(this.state.cycle + this.cyclesToEvent());
  }

  private cyclesToEvent(): number {
    const { state } = this;
    if (!state.enabled) return Infinity;
    if (this.canAdvance) return 1;
    if (!this.counting) return Infinity;
    const counts =
      state.counter.countsToEvent(this.observedChannels, state.wrapWanted) + (state.retard ? 1 : 0);
    return Math.ceil((counts * state.divisor - state.fraction) / DIV_ONE);
  }
}
