/** A linear potentiometer, rotary or sliding: two resistances that meet at the wiper, so it is a rheostat too. */
import { type Attributes, readAttributes } from '../../attributes';
import type { Attrs, Bench, PartDefinition } from '../../part';
import { quantity, Sensor } from './sensor';

/** Wokwi's scale, which is an Arduino's ADC's. */
const FULL_SCALE = 1023;
const QUANTITIES = { value: quantity('Position', '', 0, [0, FULL_SCALE], 1) };
const ATTRIBUTES = {
  ...QUANTITIES,
  resistance: { kind: 'number', label: 'Resistance', unit: 'Ω', default: 10_000, min: 10, max: 10e6 },
} satisfies Attributes;

class Potentiometer extends Sensor<'value'> {
  private readonly ohms: number;
  private readonly setLower: (ohms: number) => void;
  private readonly setUpper: (ohms: number) => void;

  constructor(attrs: Attrs, bench: Bench) {
    super(QUANTITIES, attrs);
    this.ohms = readAttributes(ATTRIBUTES, attrs).resistance;
    this.setLower = bench.variableResistor('SIG', 'GND', this.lowerOhms);
    this.setUpper = bench.variableResistor('VCC', 'SIG', this.ohms - this.lowerOhms);
    // Wokwi's works with both ends loose, and many of its diagrams leave them so.
    if (bench.alone('VCC') && bench.alone('GND')) {
      bench.supply('VCC', 3.3);
      bench.supply('GND', 0);
    }
  }

  override input(control: string, value: number): void {
    const before = this.values.value;
    if (control === 'position') super.input('value', value * FULL_SCALE);
    else super.input(control, value);
    // The side that grows goes first, so that the wiper does not overshoot on the way.
    if (this.values.value > before) this.setLower(this.lowerOhms);
    this.setUpper(this.ohms - this.lowerOhms);
    this.setLower(this.lowerOhms);
  }

  private get lowerOhms(): number {
    return (this.ohms * this.values.value) / FULL_SCALE;
  }
}

export const potentiometer: PartDefinition = {
  types: ['wokwi-potentiometer'],
  pins: [['GND'], ['SIG'], ['VCC']],
  roles: { SIG: 'unknown' },
  divider: { plus: 'VCC', ground: 'GND', wiper: 'SIG' },
  nicknames: { OUT: 'SIG', WIPER: 'SIG' },
  palette: [{ title: 'Potentiometer', group: 'Inputs', id: 'pot', keywords: 'knob analogue analog adc' }],
  attributes: ATTRIBUTES,

  check(_attrs, { reach, warn }) {
    if (!reach('SIG').has('gpio') || reach('VCC').size > 0 || reach('GND').size > 0) return;
    warn(
      'has neither end on a supply, so a real one would give no voltage.',
      'Wire its VCC to 3V3 and its GND to GND.',
    );
  },

  controls: () => ({ position: 'number' }),
  build: (attrs, bench) => new Potentiometer(attrs, bench),
};

export const slidePotentiometer: PartDefinition = {
  ...potentiometer,
  types: ['wokwi-slide-potentiometer'],
  palette: [
    { title: 'Slide potentiometer', group: 'Inputs', id: 'pot', keywords: 'fader analogue analog adc' },
  ],
  attributes: {
    ...ATTRIBUTES,
    travelLength: { kind: 'number', label: 'Travel', unit: 'mm', default: 30, min: 10, max: 100 },
  },
};
