/** A tactile switch: pressing it joins contact 1 to contact 2. */
import type { Bench, PartDefinition, PartModel } from '../part';
import { BOUNCE, bounces, BouncingContact } from './inputs/bouncing-contact';

class Pushbutton implements PartModel {
  private readonly contact: BouncingContact;

  constructor(bench: Bench, bouncing: boolean) {
    this.contact = new BouncingContact(bench, '1.l', '2.l', bouncing);
  }

  input(control: string, value: number): void {
    if (control === 'pressed') this.contact.move(Boolean(value));
  }

  takeState(): { pressed: boolean } {
    return { pressed: this.contact.closed };
  }
}

export const pushbutton: PartDefinition = {
  types: ['wokwi-pushbutton', 'wokwi-pushbutton-6mm'],
  pins: [
    ['1.l', '1.r'],
    ['2.l', '2.r'],
  ],
  passes: ['1.l', '2.l'],
  palette: [
    { title: 'Pushbutton', group: 'Basics', id: 'btn', keywords: 'switch key' },
    { title: 'Small pushbutton', group: 'Inputs', id: 'btn', type: 'wokwi-pushbutton-6mm' },
  ],
  attributes: {
    color: { kind: 'colour', label: 'Colour', default: 'red' },
    label: { kind: 'text', label: 'Label', default: '' },
    key: { kind: 'text', label: 'Key', default: '', help: 'Such as q or ArrowUp' },
    bounce: BOUNCE,
  },

  check(_attrs, { joined, warn }) {
    if (!joined('1.l', '2.l')) return;
    warn(
      'has both contacts on one net, so pressing it changes nothing.',
      'Wire 1.l or 1.r to one side and 2.l or 2.r to the other. On a breadboard, turn it by 90°.',
    );
  },

  controls: () => ({ pressed: 'number' }),
  build: (attrs, bench) => new Pushbutton(bench, bounces(attrs)),
};
