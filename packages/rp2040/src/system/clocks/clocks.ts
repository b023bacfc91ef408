/**
 * CLOCKS (datasheet 2.15): the generators, the frequency counter and resus.
 *
 * A clock is a frequency, not a train of edges. So this leaves out: the cycles that a mux takes to switch, glitches,
 * the jitter of fractional division, phase, GPOUT's uneven duty cycle at odd divisors, and the top-level clock gates.
 */
import { bit, bits, getField, toField } from '@pico-playground/base';
import {
  CLOCKS_CLK_GPOUT0_CTRL as CTRL,
  CLOCKS_CLK_GPOUT0_DIV as DIV,
  CLOCKS_CLK_SYS_RESUS_CTRL as RESUS_CTRL,
  CLOCKS_CLK_SYS_RESUS_STATUS,
  CLOCKS_FC0_RESULT as FC0_RESULT,
  CLOCKS_FC0_STATUS as FC0_STATUS,
  type ClocksDescription,
} from '@pico-playground/devices';
import {
  type ClockTree,
  type Fabric,
  type Gpio,
  Peripheral,
  type Register,
  type Task,
} from '@pico-playground/emulator';
import { ClockOutput } from './clock-pins';
import {
  GENERATORS,
  type GeneratorSpec,
  type InternalClock,
  type RootSource,
  type Source,
} from './generators';

const GENERATOR_STRIDE = 0x0c;
const DIVIDE_BY_ONE = toField(1, DIV.INT);
const { RESUSSED } = CLOCKS_CLK_SYS_RESUS_STATUS;
const GATES = [-1, bits(14, 0)];

const FC0_MAX_INTERVAL = 15;
/** By FC0_SRC. */
// prettier-ignore
const FC0_SOURCES: (Source | undefined)[] = [
  undefined, 'pllSys', 'pllUsb', 'rosc', 'rosc', 'xosc', 'gpin0', 'gpin1', 'ref', 'sys', 'peri', 'usb', 'adc', 'rtc',
];

/** `resting`: stopped while it is dormant or starting, which is no mistake. */
export type RootClocks = Record<RootSource, { readonly hz: number; readonly resting?: boolean }>;

interface Generator extends GeneratorSpec {
  ctrl: Register;
  div: Register;
}

export class Clocks extends Peripheral {
  private readonly internal = new Map<InternalClock, Generator>();
  private readonly outputs = new Map<ClockOutput, Generator>();
  private readonly resusCtrl: Register;
  private readonly resusStatus: Register;
  private readonly resus: Task;
  private readonly fc0: Record<
    'refKhz' | 'minKhz' | 'maxKhz' | 'delay' | 'interval' | 'src' | 'status' | 'result',
    Register
  >;
  private readonly countEnd: Task;
  private readonly inte: Register;
  private readonly intf: Register;

  constructor(
    fabric: Fabric,
    private readonly description: ClocksDescription,
    private readonly tree: ClockTree,
    gpio: Gpio,
    private readonly roots: RootClocks,
  ) {
    super(fabric, description.name, description.base, 0xc8);
    const { funcsel, pins } = description;
    GENERATORS.forEach((spec, index) => {
      const generator = this.addGenerator(spec, index * GENERATOR_STRIDE);
      if (typeof spec.output === 'string') this.internal.set(spec.output, generator);
      else
        this.outputs.set(
          new ClockOutput(fabric.scheduler, gpio, funcsel, pins.gpout[spec.output]),
          generator,
        );
    });

    this.resus = fabric.scheduler.task(() => this.setResussed(true));
    this.resusCtrl = this.register('CLK_SYS_RESUS_CTRL', 0x78, {
      reset: RESUS_CTRL.TIMEOUT,
      writable: RESUS_CTRL.CLEAR | RESUS_CTRL.FRCE | RESUS_CTRL.ENABLE | RESUS_CTRL.TIMEOUT,
      write: (data) =>
        this.setResussed(!(data & RESUS_CTRL.CLEAR) && (this.resussed || (data & RESUS_CTRL.FRCE) !== 0)),
    });
    this.resusStatus = this.register('CLK_SYS_RESUS_STATUS', 0x7c);

    this.countEnd = fabric.scheduler.task(() => this.finishCount());
    this.fc0 = {
      refKhz: this.register('FC0_REF_KHZ', 0x80, { writable: bits(19, 0) }),
      minKhz: this.register('FC0_MIN_KHZ', 0x84, { writable: bits(24, 0) }),
      maxKhz: this.register('FC0_MAX_KHZ', 0x88, { reset: bits(24, 0), writable: bits(24, 0) }),
      delay: this.register('FC0_DELAY', 0x8c, { reset: 1, writable: bits(2, 0) }),
      interval: this.register('FC0_INTERVAL', 0x90, { reset: 8, writable: bits(3, 0) }),
      src: this.register('FC0_SRC', 0x94, { writable: bits(7, 0), write: () => this.startCount() }),
      status: this.register('FC0_STATUS', 0x98),
      result: this.register('FC0_RESULT', 0x9c),
    };

    GATES.forEach((gates, index) => {
      const spec = { reset: gates, writable: gates, notModelled: gates };
      const wake = this.register(`WAKE_EN${index}`, 0xa0 + 4 * index, spec);
      this.register(`SLEEP_EN${index}`, 0xa8 + 4 * index, spec);
      this.register(`ENABLED${index}`, 0xb0 + 4 * index, { read: () => wake.value });
    });

    this.register('INTR', 0xb8, { read: () => this.resusStatus.value });
    this.inte = this.register('INTE', 0xbc, { writable: RESUSSED, write: () => this.updateIrq() });
    this.intf = this.register('INTF', 0xc0, { writable: RESUSSED, write: () => this.updateIrq() });
    this.register('INTS', 0xc4, { read: () => this.ints });
  }

  override reset(): void {
    super.reset();
    this.countEnd.cancel();
    this.setResussed(false);
  }

  /** Sets a generator up as firmware would. */
  configure(clock: InternalClock, source: Source, divisor = 1): void {
    const { ctrl, div, glitchless, aux, controls } = this.internal.get(clock) as Generator;
    const direct = glitchless?.sources.includes(source);
    ctrl.value =
      (controls & CTRL.ENABLE) |
      (glitchless ? toField(glitchless.sources.indexOf(direct ? source : 'aux'), glitchless.field) : 0) |
      (direct ? 0 : toField(aux.sources.indexOf(source), aux.field));
    this.write(div.offset, toField(divisor, DIV.INT));
  }

  /** Works every clock out again. Each comes after those that it can select. */
  update(): void {
    for (const [clock, generator] of this.internal) this.tree.set(clock, this.generate(generator));
    for (const [output, generator] of this.outputs) output.setFrequency(this.generate(generator));
    this.watchSystemClock();
  }

  private addGenerator(spec: GeneratorSpec, offset: number): Generator {
    const { name, glitchless, aux, controls, divider } = spec;
    const write = (): void => this.update();
    const generator: Generator = {
      ...spec,
      ctrl: this.register(`CLK_${name}_CTRL`, offset, {
        writable: controls | aux.field | (glitchless?.field ?? 0),
        notModelled: controls & (CTRL.NUDGE | CTRL.PHASE),
        write,
      }),
      // clk_peri has no divider and the SVD no CLK_PERI_DIV, but the SDK reads and writes its address.
      div: this.register(`CLK_${name}_DIV`, offset + 4, { reset: DIVIDE_BY_ONE, writable: divider, write }),
    };
    this.register(`CLK_${name}_SELECTED`, offset + 8, {
      reset: 1,
      read: () => bit(this.selection(generator)),
    });
    return generator;
  }

  /** The position of the glitchless mux. Resus forces clk_sys's back to clk_ref. */
  private selection({ glitchless, ctrl, output }: Generator): number {
    return !glitchless || (output === 'sys' && this.resussed) ? 0 : getField(ctrl.value, glitchless.field);
  }

  private generate(generator: Generator): number {
    const { glitchless, aux, ctrl, div, divider } = generator;
    if (!glitchless && (!ctrl.has(CTRL.ENABLE) || ctrl.has(CTRL.KILL))) return 0;
    const selected = glitchless ? glitchless.sources[this.selection(generator)] : 'aux';
    const source = selected === 'aux' ? aux.sources[getField(ctrl.value, aux.field)] : selected;
    // An integer part of 0 counts through the whole of its field.
    const whole = getField(div.value, DIV.INT) || getField(divider, DIV.INT) + 1;
    return this.sourceHz(source) / (whole + getField(div.value, DIV.FRAC) / DIVIDE_BY_ONE);
  }

  private sourceHz(source: Source | undefined): number {
    if (!source) return 0;
    return source in this.roots ? this.roots[source as RootSource].hz : this.tree.hz[source as InternalClock];
  }

  // Resus (2.15.5).

  private get resussed(): boolean {
    return this.resusStatus.has(RESUSSED);
  }

  private get ints(): number {
    return (this.resusStatus.value & this.inte.value) | this.intf.value;
  }

  private setResussed(resussed: boolean): void {
    this.resusStatus.value = resussed ? RESUSSED : 0;
    this.update();
    this.updateIrq();
  }

  private updateIrq(): void {
    this.fabric.setIrq(this.description.irq, this.ints !== 0);
  }

  private watchSystemClock(): void {
    const { sys, ref } = this.tree.hz;
    const timeout = getField(this.resusCtrl.value, RESUS_CTRL.TIMEOUT);
    if (this.resusCtrl.has(RESUS_CTRL.ENABLE) && !this.resussed && sys * timeout < ref) {
      if (!this.resus.pending) this.resus.atNs(this.fabric.scheduler.nowNs + (timeout * 1e9) / ref);
      return;
    }
    this.resus.cancel();
    if (sys === 0 && !Object.values(this.roots).some((root) => root.resting)) {
      this.fabric.warn(
        'clk_sys has stopped, and the chip with it, because its source is not running. ' +
          'Move clk_sys to a running source before you stop or reset an oscillator or a PLL.',
      );
    }
  }

  // The frequency counter (2.15.4).

  private startCount(): void {
    const { src, status, delay, interval, refKhz } = this.fc0;
    const { ref } = this.tree.hz;
    status.value = src.value === 0 ? 0 : FC0_STATUS.RUNNING;
    // The interval is 2^n times 1/1024 ms, by what firmware says the reference is.
    const cycles = delay.value + (refKhz.value * bit(interval.value)) / 1024;
    this.countEnd.atNs(
      src.value === 0 || ref === 0 ? Infinity : this.fabric.scheduler.nowNs + (cycles * 1e9) / ref,
    );
  }

  private finishCount(): void {
    const { src, status, result, interval, refKhz, minKhz, maxKhz } = this.fc0;
    const { ref } = this.tree.hz;
    const ratio = ref === 0 ? 0 : this.sourceHz(FC0_SOURCES[src.value]) / ref;
    const edges = Math.round((ratio * refKhz.value * bit(interval.value)) / 1024);
    result.value = Math.min(edges * bit(FC0_MAX_INTERVAL - interval.value), FC0_RESULT.KHZ | FC0_RESULT.FRAC);
    const khz = getField(result.value, FC0_RESULT.KHZ);
    const fault = (khz < minKhz.value ? FC0_STATUS.SLOW : 0) | (khz > maxKhz.value ? FC0_STATUS.FAST : 0);
    status.value = FC0_STATUS.DONE | (fault ? fault | FC0_STATUS.FAIL : FC0_STATUS.PASS);
  }
}
