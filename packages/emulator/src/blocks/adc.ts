/**
 * ADC and temperature sensor (datasheet 4.9). The converter is ideal, with the 3.3 V supply as its reference.
 *
 * Left out: noise, offset and the steps of erratum E11; failed conversions, so the ERR bits stay 0; the power-up time.
 */
import { bits, getField, lowestBit, toField } from '@pico-playground/base';
import { ADC_CS as CS, ADC_FCS as FCS, ADC_INTR, type AdcDescription } from '@pico-playground/devices';
import type { ClockTree } from '../core/clock-tree';
import type { Fabric } from '../core/fabric';
import { Fifo } from '../core/fifo';
import { Peripheral, type Register } from '../core/peripheral';
import { type Gpio, SUPPLY_VOLTS } from './gpio/gpio';
import { Countdown } from './countdown';

const FIFO_DEPTH = 8;
const CONVERSION_CYCLES = 96;
const CODES = 4096;
const SHIFT_TO_BYTE = 4;
/** The pacing divider counts in 256ths of a cycle. */
const DIV_ONE = 256;
/** The sensor at 27 °C (4.9.5). */
const TEMPERATURE_VOLTS = 0.706;

const INITIAL_STATE = {
  converting: false,
  /** What was sampled when the conversion began. */
  sample: 0,
  /** When the divider next fires, in its units, counted from the end of the countdown. */
  trigger: 0,
};

export class Adc extends Peripheral {
  readonly state = { ...INITIAL_STATE };

  private readonly cs: Register;
  private readonly result: Register;
  private readonly fcs: Register;
  private readonly div: Register;
  private readonly inte: Register;
  private readonly intf: Register;
  private readonly fifo: Fifo;
  /** To the end of a conversion, or else to the start of the next. */
  private readonly countdown: Countdown;

  constructor(
    fabric: Fabric,
    private readonly description: AdcDescription,
    private readonly clocks: ClockTree,
    private readonly gpio: Gpio,
  ) {
    super(fabric, description.name, description.base, 0x24);
    const update = (): void => this.updateRequests();

    this.cs = this.register('CS', 0x00, {
      steady: true,
      writable: CS.RROBIN | CS.AINSEL | CS.START_MANY | CS.TS_EN | CS.EN,
      read: () => this.cs.value | (this.ready ? CS.READY : 0),
      write: (data) => this.controlWritten(data),
    });
    this.result = this.register('RESULT', 0x04);
    this.fcs = this.register('FCS', 0x08, {
      steady: true,
      writable: FCS.THRESH | FCS.DREQ_EN | FCS.ERR | FCS.SHIFT | FCS.EN,
      read: () => this.fifoStatus(),
      write: (data) => {
        this.fcs.value &= ~(data & (FCS.OVER | FCS.UNDER));
        update();
      },
    });
    this.register('FIFO', 0x0c, {
      read: () => (this.fifo.empty ? 0 : this.fifo.peek()),
      take: () => this.takeSample(),
    });
    this.div = this.register('DIV', 0x10, { writable: bits(23, 0), write: () => this.restartDivider() });
    this.register('INTR', 0x14, { read: () => this.intr });
    this.inte = this.register('INTE', 0x18, { writable: ADC_INTR.FIFO, write: update });
    this.intf = this.register('INTF', 0x1c, { writable: ADC_INTR.FIFO, write: update });
    this.register('INTS', 0x20, { read: () => this.ints });

    this.fifo = new Fifo(fabric.memory, FIFO_DEPTH);
    this.countdown = new Countdown(fabric.scheduler, () => {
      if (this.state.converting) this.finish();
      else this.begin();
    }).follow(clocks, 'adc');
  }

  override reset(): void {
    super.reset();
    Object.assign(this.state, INITIAL_STATE);
    this.countdown.cancel();
    this.fifo.clear();
    this.updateRequests();
  }

  private get ready(): boolean {
    return this.cs.has(CS.EN) && !this.state.converting && this.clocks.hz.adc > 0;
  }

  private get period(): number {
    return DIV_ONE + this.div.value;
  }

  private get intr(): number {
    const { fifo } = this;
    return !fifo.empty && fifo.level >= getField(this.fcs.value, FCS.THRESH) ? ADC_INTR.FIFO : 0;
  }

  private get ints(): number {
    return (this.intr & this.inte.value) | this.intf.value;
  }

  private fifoStatus(): number {
    const { fifo } = this;
    return (
      this.fcs.value |
      toField(fifo.level, FCS.LEVEL) |
      (fifo.full ? FCS.FULL : 0) |
      (fifo.empty ? FCS.EMPTY : 0)
    );
  }

  private controlWritten(data: number): void {
    const { cs, state, countdown } = this;
    if (!cs.has(CS.EN)) state.converting = false;
    if (state.converting) return;
    const many = cs.has(CS.EN) && cs.has(CS.START_MANY);
    if (!many) countdown.cancel();
    if (cs.has(CS.EN) && (many ? !countdown.running : data & CS.START_ONCE)) {
      state.trigger = 0;
      this.begin();
    }
  }

  private restartDivider(): void {
    const { state, countdown } = this;
    if (!countdown.running) return;
    state.trigger = this.period - (state.converting ? Math.round(countdown.remaining) * DIV_ONE : 0);
    if (!state.converting) this.awaitTrigger();
  }

  private begin(): void {
    const { state } = this;
    const code = Math.floor((this.inputVolts() / SUPPLY_VOLTS) * CODES);
    state.sample = Math.max(0, Math.min(code, CODES - 1));
    state.converting = true;
    state.trigger += this.period - CONVERSION_CYCLES * DIV_ONE;
    this.countdown.start(CONVERSION_CYCLES);
  }

  private inputVolts(): number {
    const input = getField(this.cs.value, CS.AINSEL);
    const { pins } = this.description;
    if (input < pins.length) return this.gpio.volts(pins[input]);
    return input === pins.length && this.cs.has(CS.TS_EN) ? TEMPERATURE_VOLTS : 0;
  }

  private finish(): void {
    const { state, fcs, fifo } = this;
    state.converting = false;
    this.result.value = state.sample;
    if (fcs.has(FCS.EN)) {
      if (fifo.full) fcs.value |= FCS.OVER;
      else fifo.push(fcs.has(FCS.SHIFT) ? state.sample >> SHIFT_TO_BYTE : state.sample);
      this.updateRequests();
    }
    this.selectNextInput();
    if (this.cs.has(CS.START_MANY)) this.awaitTrigger();
  }

  private selectNextInput(): void {
    const { cs } = this;
    const inputs = getField(cs.value, CS.RROBIN);
    if (inputs === 0) return;
    const later = inputs & (-2 << getField(cs.value, CS.AINSEL));
    cs.value = (cs.value & ~CS.AINSEL) | toField(lowestBit(later || inputs), CS.AINSEL);
  }

  /** Triggers that came during the conversion were ignored (4.9.2.2). */
  private awaitTrigger(): void {
    const { state, period } = this;
    if (state.trigger < 0) state.trigger += Math.ceil(-state.trigger / period) * period;
    const cycles = Math.floor(state.trigger / DIV_ONE);
    state.trigger -= cycles * DIV_ONE;
    if (cycles === 0) this.begin();
    else this.countdown.start(cycles);
  }

  private takeSample(): number {
    if (this.fifo.empty) {
      this.fcs.value |= FCS.UNDER;
      return 0;
    }
    const sample = this.fifo.pop();
    this.updateRequests();
    return sample;
  }

  private updateRequests(): void {
    this.fabric.setIrq(this.description.irq, this.ints !== 0);
    this.fabric.setDreq(this.description.dreq, this.fcs.has(FCS.DREQ_EN) && this.intr !== 0);
  }
}
