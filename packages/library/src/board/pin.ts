import type { Gpio } from '@pico-playground/rp2040';
import type * as Api from '../api';
import { requireGpio, show } from '../arguments';
import { inputError } from '../errors';
import type { Session } from './session';

export function levelOf(gpio: Gpio, pin: number): Api.Level {
  gpio.refresh();
  return ((gpio.levels >>> pin) & 1) as Api.Level;
}

export class Pin implements Api.Pin {
  readonly #session: Session;
  readonly #pin: number;

  constructor(session: Session, pin: number) {
    requireGpio(pin);
    this.#session = session;
    this.#pin = pin;
  }

  get level(): Api.Level {
    return levelOf(this.#session.simulation.gpio, this.#pin);
  }

  get isOutput(): boolean {
    const { gpio } = this.#session.simulation;
    gpio.refresh();
    return ((gpio.driven >>> this.#pin) & 1) === 1;
  }

  drive(level: Api.Level): void {
    if (level !== 0 && level !== 1) throw inputError(`A level is 0 or 1, not ${show(level)}.`);
    this.#session.input({ type: 'force', pin: this.#pin, drive: level ? 'high' : 'low' });
  }

  release(): void {
    this.#session.input({ type: 'force', pin: this.#pin, drive: 'float' });
  }
}
