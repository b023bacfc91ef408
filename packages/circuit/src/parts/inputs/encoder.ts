/**
 * The KY-040 rotary encoder: two contacts to ground with 10 kΩ pull-ups, which go through one quadrature cycle
 * for each click, and a button with no pull-up.
 */
import type { Task } from '@pico-playground/emulator';
import { type Attributes, readAttributes } from '../../attributes';
import type { Bench, PartDefinition, PartModel } from '../../part';
import { BouncingContact } from './bouncing-contact';
import { clamp } from './sensor';

export type EncoderState = {
  /** Whole clicks clockwise since the start. */
  position: number;
  pressed: boolean;
};

const ATTRIBUTES = { bounce: { kind: 'flag', label: 'Bounces', default: false } } satisfies Attributes;
const PULL_UP_OHMS = 10_000;
const QUARTER_NS = 3e6;
/** How far the knob may be ahead of the contacts. */
const MAX_CLICKS_AHEAD = 1000;

class Encoder implements PartModel {
  private readonly clk: BouncingContact;
  private readonly dt: BouncingContact;
  private readonly button: BouncingContact;
  private readonly task: Task;
  /** Both in quarters of a click. */
  private quarters = 0;
  private target = 0;

  constructor(
    private readonly bench: Bench,
    bouncing: boolean,
  ) {
    [this.clk, this.dt, this.button] = ['CLK', 'DT', 'SW'].map(
      (pin) => new BouncingContact(bench, 'GND', pin, bouncing),
    );
    for (const pin of ['CLK', 'DT']) bench.resistor(pin, 'VCC', PULL_UP_OHMS);
    this.task = bench.scheduler.task(() => this.advance());
  }

  input(control: string, value: number): void {
    if (control === 'pressed') this.button.move(Boolean(value));
    if (control !== 'turn' || Number.isNaN(value)) return;
    const clicks = Math.round(this.quarters / 4);
    const wanted = this.target / 4 + Math.round(value);
    this.target = 4 * clamp(wanted, clicks - MAX_CLICKS_AHEAD, clicks + MAX_CLICKS_AHEAD);
    if (!this.task.pending) this.advance();
  }

  takeState(): EncoderState {
    return { position: Math.round(this.quarters / 4) || 0, pressed: this.button.closed };
  }

  private advance(): void {
    if (this.quarters === this.target) return;
    this.quarters += Math.sign(this.target - this.quarters);
    this.task.atNs(this.bench.scheduler.nowNs + QUARTER_NS);
    // Clockwise, CLK falls first.
    const phase = this.quarters & 3;
    this.clk.move(phase === 1 || phase === 2);
    this.dt.move(phase === 2 || phase === 3);
  }
}

export const encoder: PartDefinition = {
  types: ['wokwi-ky-040'],
  pins: [['CLK'], ['DT'], ['SW'], ['VCC'], ['GND']],
  roles: { CLK: 'output', DT: 'output' },
  nicknames: { A: 'CLK', B: 'DT', '+': 'VCC' },
  palette: [{ title: 'Rotary encoder', group: 'Inputs', id: 'encoder', keywords: 'ky-040 knob quadrature' }],
  attributes: ATTRIBUTES,
  supply: { plus: 'VCC', ground: 'GND', minVolts: 2 },
  controls: () => ({ turn: 'number', pressed: 'number' }),
  build: (attrs, bench) => new Encoder(bench, readAttributes(ATTRIBUTES, attrs).bounce),
};
