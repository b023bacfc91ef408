import { isUint8Array } from 'node:util/types';
import { contentBytes } from '@pico-playground/project';
import type * as Api from '../api';
import { durationNs, requireInteger, requireOptions, show } from '../arguments';
import { inputError } from '../errors';
import { Part } from './part';
import { Pin } from './pin';
import { Recording } from './recording';
import { type Condition, runUntil } from './run-until';
import type { Session } from './session';
import { StateMachine } from './state-machine';

/** The public classes keep their state in `#` fields, so that no caller can come to depend on it. */
export class Pico implements Api.Pico {
  readonly #session: Session;
  readonly #machines: StateMachine[][];
  readonly #parts = new Map<string, Part>();

  constructor(session: Session) {
    this.#session = session;
    this.#machines = session.simulation.chip.pio.map((block) =>
      block.machines.map((_, sm) => new StateMachine(session, block, sm)),
    );
  }

  get timeNs(): number {
    return this.#session.simulation.timeNs;
  }

  get serial(): string {
    return this.#session.serial.text;
  }

  get serialBytes(): Uint8Array {
    return this.#session.serial.bytes;
  }

  get problems(): Api.Problem[] {
    return [...this.#session.problems];
  }

  async run(duration: Api.Duration, options: Api.RunOptions = {}): Promise<void> {
    requireOptions(options, ['signal'], 'run');
    const session = this.#session;
    const endNs = session.reachedNs + durationNs(duration);
    await session.run({ ...options, nextStopNs: () => (session.reachedNs < endNs ? endNs : undefined) });
  }

  runUntil(text: string | RegExp, options?: Api.RunUntilOptions): Promise<string>;
  runUntil(condition: Api.EdgeCondition | (() => boolean), options?: Api.RunUntilOptions): Promise<void>;
  runUntil(condition: Condition, options: Api.RunUntilOptions = {}): Promise<string | void> {
    return runUntil(this.#session, condition, options);
  }

  send(data: string | Uint8Array): void {
    if (typeof data !== 'string' && !isUint8Array(data))
      throw inputError(`send takes a string or a Uint8Array, not ${show(data)}.`);
    // A Buffer's slice() is no copy, and the caller may use the buffer again.
    this.#session.input({ type: 'serial', bytes: Uint8Array.from(contentBytes(data)) });
  }

  pin(gpio: number): Api.Pin {
    return new Pin(this.#session, gpio);
  }

  part(id: string): Api.Part {
    const part = this.#parts.get(id) ?? new Part(this.#session, id);
    this.#parts.set(id, part);
    return part;
  }

  stateMachine(pio: number, sm: number): Api.StateMachine {
    requireInteger(pio, 0, this.#machines.length - 1, 'The PIO block');
    requireInteger(sm, 0, this.#machines[pio].length - 1, 'The state machine');
    return this.#machines[pio][sm];
  }

  record(...gpios: number[]): Api.Recording {
    return new Recording(this.#session, gpios);
  }
}
