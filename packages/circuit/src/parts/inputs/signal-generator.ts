/**
 * A bench signal generator behind 50 Ω, and Wokwi's clock generator. A digital shape costs a task for each edge, an
 * analogue one for each step of its staircase, and a steady level or an unwired output nothing.
 */
import type { Task } from '@pico-playground/emulator';
import { type Attributes, readAttribute, readAttributes } from '../../attributes';
import type { PartState } from '../../frame';
import type { Attrs, Bench, PartDefinition } from '../../part';
import { Random } from './random';
import { clamp, quantity, Sensor } from './sensor';

const MAX_HZ = 25e6;
const MIN_HZ = 0.01;
const QUANTITIES = {
  frequency: quantity('Frequency', 'Hz', 1000, [MIN_HZ, MAX_HZ], 0.01),
  duty: quantity('Duty', '%', 50, [0, 100]),
  low: quantity('Low', 'V', 0, [0, 5], 0.01),
  high: quantity('High', 'V', 3.3, [0, 5], 0.01),
};
const ATTRIBUTES = {
  shape: {
    kind: 'choice',
    label: 'Shape',
    default: 'square',
    options: ['square', 'pattern', 'sine', 'triangle', 'sawtooth', 'noise', 'dc'],
    live: true,
  },
  ...QUANTITIES,
  pattern: {
    kind: 'text',
    label: 'Pattern',
    default: '10110010',
    help: 'Bits, one for each period',
    live: true,
  },
  sampleRate: {
    kind: 'number',
    label: 'Steps a second',
    help: 'More make a smoother curve and a slower simulation',
    default: 100_000,
    min: 1000,
    max: 10e6,
  },
} satisfies Attributes;

const OUTPUT_OHMS = 50;
/** The limits for one period of a staircase. */
const MIN_STEPS = 32;
const MAX_STEPS = 1024;
const MAX_ANALOGUE_HZ = 100e3;
const MAX_PATTERN_BITS = 4096;

/** The level, from 0 to 1, at a fraction of the period. */
const CURVES: Record<string, ((phase: number) => number) | undefined> = {
  sine: (phase) => (1 + Math.sin(2 * Math.PI * phase)) / 2,
  triangle: (phase) => 1 - Math.abs(1 - 2 * phase),
  sawtooth: (phase) => phase,
};

/** A level, and when it begins, in periods. NaN is a random level. */
type Step = readonly [start: number, level: number];

function patternBits(text: string): string | undefined {
  const bits = text.replace(/[\s_]/g, '');
  return /^[01]+$/.test(bits) && bits.length <= MAX_PATTERN_BITS ? bits : undefined;
}

class SignalGenerator extends Sensor<keyof typeof QUANTITIES> {
  private readonly setVolts: (volts: number) => void;
  private readonly task: Task;
  private readonly random: Random;
  private readonly sampleRate: number;
  private shape: string;
  private pattern: string;

  /** One round of the signal, which lasts `length` periods. */
  private steps: Step[] = [];
  private length = 1;
  private periodNs = Infinity;
  /** Edges are counted from here, so that rounding does not build up. */
  private originNs = 0;
  private round = 0;
  private index = 0;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
    private readonly pin: string,
  ) {
    super(QUANTITIES, attrs);
    ({
      shape: this.shape,
      pattern: this.pattern,
      sampleRate: this.sampleRate,
    } = readAttributes(ATTRIBUTES, attrs));
    this.setVolts = bench.source(pin, OUTPUT_OHMS);
    this.random = new Random(bench.partId);
    this.task = bench.scheduler.task(() => this.step());
  }

  /** Plans the signal afresh, and carries on from the same phase. */
  start(): void {
    if (!this.bench.wired(this.pin)) return;
    const { nowNs } = this.bench.scheduler;
    const periods = this.periodNs === Infinity ? 0 : (nowNs - this.originNs) / this.periodNs;
    this.plan();
    const phase = periods % this.length;
    this.originNs = nowNs - phase * this.periodNs;
    this.round = 0;
    this.index = this.steps.filter(([start]) => start <= phase).length - 1;
    this.step();
  }

  override input(control: string, value: number): void {
    super.input(control, value);
    this.start();
  }

  receive(control: string, bytes: Uint8Array): void {
    const text = new TextDecoder().decode(bytes);
    if (control === 'shape') this.shape = String(readAttribute(ATTRIBUTES.shape, text));
    if (control === 'pattern') this.pattern = text;
    this.start();
  }

  override takeState(): PartState {
    return { ...this.values, shape: this.shape, pattern: this.pattern };
  }

  private plan(): void {
    const { shape, values } = this;
    const curve = CURVES[shape];
    if (curve && values.frequency > MAX_ANALOGUE_HZ) {
      this.bench.warn(
        'frequency',
        `makes a ${shape} at no more than 100 kHz. For more, choose a square wave.`,
      );
    }
    const frequency = curve ? Math.min(values.frequency, MAX_ANALOGUE_HZ) : values.frequency;
    this.periodNs = 1e9 / frequency;
    this.length = 1;
    let steps: Step[] = [[0, shape === 'noise' ? NaN : 1]];
    if (curve) {
      const count = 4 * Math.round(clamp(this.sampleRate / frequency, MIN_STEPS, MAX_STEPS) / 4);
      steps = Array.from({ length: count }, (_, index) => [index / count, curve(index / count)]);
    } else if (shape === 'pattern') {
      const bits = patternBits(this.pattern) ?? ATTRIBUTES.pattern.default;
      steps = Array.from(bits, (bit, index) => [index, Number(bit)]);
      this.length = bits.length;
    } else if (shape === 'square' && values.duty < 100) {
      steps = values.duty > 0 ? [...steps, [values.duty / 100, 0]] : [[0, 0]];
    }
    this.steps = steps.filter(([, level], index) => level !== steps[index - 1]?.[1]);
  }

  private step(): void {
    const { steps } = this;
    const { low, high } = this.values;
    const level = steps[this.index][1];
    const random = Number.isNaN(level);
    if (++this.index === steps.length) {
      this.index = 0;
      this.round++;
    }
    const steady = low === high || (steps.length === 1 && !random);
    const periods = this.round * this.length + steps[this.index][0];
    this.task.atNs(steady ? Infinity : this.originNs + periods * this.periodNs);
    this.setVolts(low + (high - low) * (random ? this.random.next() : level));
  }
}

export const signalGenerator: PartDefinition = {
  types: ['playground-signal-generator'],
  pins: [['OUT'], ['GND']],
  roles: { OUT: 'output' },
  nicknames: { SIG: 'OUT', CLK: 'OUT' },
  palette: [
    {
      title: 'Signal generator',
      group: 'Instruments',
      id: 'gen',
      keywords: 'function clock sine square pwm wave',
    },
  ],
  attributes: ATTRIBUTES,
  analogue: ['OUT'],

  check({ pattern }, { warn }) {
    if (!pattern || patternBits(pattern)) return;
    warn(
      `has a pattern that cannot be used, so ${ATTRIBUTES.pattern.default} is sent.`,
      `Give up to ${MAX_PATTERN_BITS} zeros and ones.`,
    );
  },

  build: (attrs, bench) => new SignalGenerator(attrs, bench, 'OUT'),
};

const DEFAULT_CLOCK_HZ = 10e3;

/** Reads Wokwi's 1, 10k and 1.3m. */
function clockHz({ frequency = '' }: Attrs): number | undefined {
  const [, number, prefix = ''] = /^([\d.]+) ?([km])?(?:hz)?$/.exec(frequency.trim().toLowerCase()) ?? [];
  const hz = Number(number) * (prefix === 'm' ? 1e6 : prefix === 'k' ? 1e3 : 1);
  return hz >= MIN_HZ && hz <= MAX_HZ ? hz : undefined;
}

export const clockGenerator: PartDefinition = {
  types: ['wokwi-clock-generator'],
  pins: [['CLK'], ['GND']],
  roles: { CLK: 'output' },
  attributes: {
    frequency: { kind: 'text', label: 'Frequency', default: '10k', help: 'Such as 50, 10k or 1.3m' },
  },

  check(attrs, { warn }) {
    if (!attrs.frequency || clockHz(attrs)) return;
    warn(
      `has the frequency "${attrs.frequency}", so 10 kHz is used.`,
      'Give up to 25 MHz, as "50", "10k" or "1.3m".',
    );
  },

  build: (attrs, bench) =>
    new SignalGenerator({ frequency: String(clockHz(attrs) ?? DEFAULT_CLOCK_HZ) }, bench, 'CLK'),
};
