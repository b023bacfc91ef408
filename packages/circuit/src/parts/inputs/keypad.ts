/** A membrane keypad: a contact where each row crosses each column. With no diodes, three keys can show a fourth. */
import type { Attrs, Bench, PartDefinition, PartModel } from '../../part';
import { DEFAULT_LABELS, type Key, keypadKeys } from './keypad-keys';

export type KeypadState = {
  /** The names of the keys that are down, such as `R1C2 R4C1`. */
  pressed: string;
};

const PINS = ['R1', 'R2', 'R3', 'R4', 'C1', 'C2', 'C3', 'C4'];

class Keypad implements PartModel {
  private readonly keys: (Key & { down: boolean; set(closed: boolean): void })[];

  constructor(attrs: Attrs, bench: Bench) {
    this.keys = keypadKeys(attrs).map((key) => ({
      ...key,
      down: false,
      set: bench.contact(`R${key.row + 1}`, `C${key.column + 1}`),
    }));
  }

  /** A key goes by its place or by its label. */
  input(control: string, value: number): void {
    const key = this.keys.find(({ name, label }) => control === name || control === label);
    if (!key) return;
    key.down = Boolean(value);
    key.set(key.down);
  }

  takeState(): KeypadState {
    return { pressed: this.keys.flatMap(({ down, name }) => (down ? [name] : [])).join(' ') };
  }
}

export const keypad: PartDefinition = {
  types: ['wokwi-membrane-keypad'],
  pins: PINS.map((pin) => [pin]),
  palette: [{ title: 'Keypad', group: 'Inputs', id: 'keypad', keywords: 'matrix membrane keys' }],
  attributes: {
    columns: { kind: 'choice', label: 'Columns', default: '4', options: ['3', '4'] },
    keys: { kind: 'lines', label: 'Labels', default: DEFAULT_LABELS, help: 'Four for each row' },
  },
  variant: ({ columns }) => (columns === '3' ? { pins: PINS.slice(0, -1).map((pin) => [pin]) } : undefined),
  controls: (attrs) =>
    Object.fromEntries(
      keypadKeys(attrs).flatMap(({ label, name }) => [label, name].map((key) => [key, 'number'])),
    ),
  build: (attrs, bench) => new Keypad(attrs, bench),
};
