import type { Gpio } from '@pico-playground/rp2040';
import type * as Api from '../api';
import { driveOf } from '../arguments';
import type { Session } from './session';

export function levelOf(gpio: Gpio, pin: number): Api.Level {
  gpio.refresh();
  return ((gpio.levels >>> pin) & 1) as Api.Level;
}

export class Pin implements Api.Pin {
  readonly #session: Session;
  readonly #pin: number;

  constructor(session: Session, pin: number) {
    session.requireGpio(pin);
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
    this.#session.input({ type: 'force', pin: this.#pin, drive: driveOf(level) });
  }

  release(): void {
    this.#session.input({ type: 'force', pin: this.#pin, drive: 'float' });
  }
}
