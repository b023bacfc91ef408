/** A changeover slide switch, and eight DIP switches. */
import { readAttributes, type Attributes } from '../../attributes';
import type { Bench, PartDefinition, PartModel } from '../../part';
import { BOUNCE, bounces, BouncingContact } from './bouncing-contact';

const SLIDE_ATTRIBUTES = {
  value: { kind: 'flag', label: 'Handle to the right', default: false, live: true },
  bounce: BOUNCE,
} satisfies Attributes;

const DIP_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8];
const ALL_ON = 0xff;
const DIP_ATTRIBUTES = {
  value: {
    kind: 'number',
    label: 'Switches on',
    help: 'As bits: 1 for switch 1, up to 128 for switch 8',
    default: 0,
    min: 0,
    max: ALL_ON,
    step: 1,
    live: true,
  },
} satisfies Attributes;

class SlideSwitch implements PartModel {
  private readonly contacts: BouncingContact[];

  constructor(
    bench: Bench,
    private value: number,
    bouncing: boolean,
  ) {
    this.contacts = ['1', '3'].map((pin) => new BouncingContact(bench, '2', pin, bouncing));
  }

  start(): void {
    this.contacts[this.value].place(true);
  }

  input(control: string, value: number): void {
    if (control !== 'value') return;
    this.value = value ? 1 : 0;
    // It breaks before it makes, or it would short the two rails that it often stands between.
    this.contacts[1 - this.value].place(false);
    this.contacts[this.value].move(true);
  }

  takeState(): { value: number } {
    return { value: this.value };
  }
}

class DipSwitches implements PartModel {
  private readonly contacts: ((closed: boolean) => void)[];

  constructor(
    bench: Bench,
    private value: number,
  ) {
    this.contacts = DIP_NUMBERS.map((number) => bench.contact(`${number}a`, `${number}b`));
  }

  start(): void {
    this.input('value', this.value);
  }

  input(control: string, value: number): void {
    const index = DIP_NUMBERS.findIndex((number) => control === `switch${number}`);
    if (index >= 0) this.value = (this.value & ~(1 << index)) | ((value ? 1 : 0) << index);
    else if (control === 'value') this.value = value & ALL_ON;
    this.contacts.forEach((set, bit) => set(((this.value >> bit) & 1) === 1));
  }

  takeState(): { value: number } {
    return { value: this.value };
  }
}

export const slideSwitch: PartDefinition = {
  types: ['wokwi-slide-switch'],
  pins: [['1'], ['2'], ['3']],
  // What is beyond it depends on the handle, so the checks take nothing for granted.
  roles: { 1: 'unknown', 2: 'unknown', 3: 'unknown' },
  nicknames: { COM: '2' },
  palette: [{ title: 'Slide switch', group: 'Inputs', id: 'sw', keywords: 'toggle spdt' }],
  attributes: SLIDE_ATTRIBUTES,
  build: (attrs, bench) =>
    new SlideSwitch(bench, Number(readAttributes(SLIDE_ATTRIBUTES, attrs).value), bounces(attrs)),
};

const DIP_PINS = DIP_NUMBERS.flatMap((number) => [`${number}a`, `${number}b`]);

export const dipSwitches: PartDefinition = {
  types: ['wokwi-dip-switch-8'],
  pins: DIP_PINS.map((pin) => [pin]),
  roles: Object.fromEntries(DIP_PINS.map((pin) => [pin, 'unknown'])),
  palette: [{ title: 'DIP switches', group: 'Inputs', id: 'dip' }],
  attributes: DIP_ATTRIBUTES,
  controls: () => Object.fromEntries(DIP_NUMBERS.map((number) => [`switch${number}`, 'number'])),
  build: (attrs, bench) => new DipSwitches(bench, readAttributes(DIP_ATTRIBUTES, attrs).value),
};
