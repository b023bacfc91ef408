import { controlsOf } from '@pico-playground/circuit';
import { listed } from '@pico-playground/base';
import type * as Api from '../api';
import { show } from '../arguments';
import { inputError } from '../errors';
import type { Session } from './session';

/** The fields of parts' states that are promised, besides those that are controls. The rest serve the page's views. */
const READINGS =
  'brightness red green blue pixels text transcript angle position frequencyHz volts closed pressed'.split(
    ' ',
  );

const choices = (names: string[]): string => (names.length > 0 ? `It has ${listed(names)}.` : 'It has none.');

export class Part implements Api.Part {
  readonly #session: Session;
  readonly #id: string;
  readonly #controls: ReadonlyMap<string, 'number' | 'text'>;

  constructor(session: Session, id: string) {
    const { diagram } = session.simulation.program;
    const controls = controlsOf(diagram, id);
    if (!controls)
      throw inputError(`The circuit has no part ${show(id)}. ${choices(diagram.parts.map(({ id }) => id))}`);
    this.#session = session;
    this.#id = id;
    this.#controls = new Map(Object.entries(controls));
  }

  set(control: string, value: number | boolean | string): void {
    const kind = this.#controls.get(control);
    if (!kind)
      throw inputError(`${this.#id} has no control ${show(control)}. ${choices([...this.#controls.keys()])}`);
    const given = typeof value === 'boolean' ? Number(value) : value;
    if (kind === 'text' ? typeof given !== 'string' : !Number.isFinite(given)) {
      const wanted = kind === 'text' ? 'a string' : 'a number or a boolean';
      throw inputError(`The control '${control}' of ${this.#id} takes ${wanted}, not ${show(value)}.`);
    }
    this.#session.input({ type: 'part', partId: this.#id, control, value: given });
  }

  get(name: 'pixels'): number[];
  get(name: 'text' | 'transcript'): string;
  get(name: string): number | boolean | string | number[];
  get(name: string): number | boolean | string | number[] {
    const state = this.#session.simulation.partStates()[this.#id] ?? {};
    const names = Object.keys(state).filter((each) => READINGS.includes(each) || this.#controls.has(each));
    if (!names.includes(name))
      throw inputError(`${this.#id} has no reading ${show(name)}. ${choices(names)}`);
    const value = state[name];
    if (typeof value !== 'object') return value;
    return name === 'pixels' ? coloursOf(value) : [...value];
  }
}

/** As 0xRRGGBB. */
function coloursOf(rgb: Uint8Array): number[] {
  return Array.from(
    { length: rgb.length / 3 },
    (_, i) => (rgb[3 * i] << 16) | (rgb[3 * i + 1] << 8) | rgb[3 * i + 2],
  );
}
