/**
 * Asynchronous serial characters as levels on a line. Both directions cost by edges, not by bits or samples.
 *
 * Left out: the majority vote of three samples. Each bit is sampled once, at its centre.
 */
import { countBits, lowBits } from '@pico-playground/base';
import type { Scheduler } from '../../core/scheduler';
import { Countdown } from '../countdown';

export type Parity = 'none' | 'even' | 'odd' | 'mark' | 'space';

export interface SerialFormat {
  /** Infinity stops the coder where it is. */
  readonly bitNs: number;
  readonly dataBits: number;
  readonly parity: Parity;
  readonly stopBits: 1 | 2;
}

/** What was wrong with a character, as a mask. A break is a framing error too. */
const SerialError = { FRAMING: 1, PARITY: 2, BREAK: 4 } as const;

function parityBit(data: number, parity: Parity): number {
  if (parity === 'even') return countBits(data) & 1;
  if (parity === 'odd') return ~countBits(data) & 1;
  return parity === 'mark' ? 1 : 0;
}

function bitsBeforeStop({ dataBits, parity }: SerialFormat): number {
  return 1 + dataBits + (parity === 'none' ? 0 : 1);
}

export class SerialTransmitter {
  /** `frame` holds the bits that are still to go, lowest first. */
  readonly state = { frame: 0, bitsLeft: 0, data: 0, level: true };
  private readonly countdown: Countdown;

  /** `drive` gets each edge. `sent` is called at the end of the last stop bit, and may `send` the next. */
  constructor(
    scheduler: Scheduler,
    private format: SerialFormat,
    private readonly drive: (level: boolean) => void,
    private readonly sent: (data: number) => void,
  ) {
    this.countdown = new Countdown(scheduler, () => this.shift());
    this.countdown.setTick(format.bitNs);
  }

  get busy(): boolean {
    return this.countdown.running;
  }

  /** The bit time applies at once, the rest from the next character. */
  setFormat(format: SerialFormat): void {
    this.format = format;
    this.countdown.setTick(format.bitNs);
  }

  /** Starts a character now. The caller checks `busy`. */
  send(byte: number): void {
    const { state, format } = this;
    const stop = bitsBeforeStop(format);
    state.data = byte & lowBits(format.dataBits);
    state.frame =
      ((state.data | (parityBit(state.data, format.parity) << format.dataBits)) << 1) | (-1 << stop);
    state.bitsLeft = stop + format.stopBits;
    this.shift();
  }

  /** Drops the character on its way, and leaves the line idle. */
  reset(): void {
    this.countdown.cancel();
    this.setLevel(true);
  }

  private shift(): void {
    const { state } = this;
    if (state.bitsLeft === 0) {
      this.sent(state.data);
      return;
    }
    const level = state.frame & 1;
    let run = 0;
    for (; run < state.bitsLeft && (state.frame & 1) === level; run++) state.frame >>= 1;
    state.bitsLeft -= run;
    this.countdown.start(run);
    this.setLevel(level === 1);
  }

  private setLevel(level: boolean): void {
    if (level === this.state.level) return;
    this.state.level = level;
    this.drive(level);
  }
}

export class SerialReceiver {
  /** `frame` holds the `sampled` bits so far, of the `length` up to the first stop bit. */
  readonly state = { level: true, frame: 0, sampled: 0, length: 0 };
  private readonly countdown: Countdown;

  /** `received` is called at the centre of the first stop bit, with a mask of `SerialError`. */
  constructor(
    scheduler: Scheduler,
    private format: SerialFormat,
    private readonly received: (data: number, errors: number) => void,
  ) {
    this.countdown = new Countdown(scheduler, () => this.finish());
    this.countdown.setTick(format.bitNs);
  }

  get busy(): boolean {
    return this.countdown.running;
  }

  setFormat(format: SerialFormat): void {
    this.format = format;
    this.countdown.setTick(format.bitNs);
  }

  /** Gives it the line's present level. The line starts high. One that stays low is one break. */
  setLevel(level: boolean): void {
    const { state, countdown } = this;
    if (level === state.level) return;
    if (countdown.running) {
      this.sampleUpTo(Math.min(Math.ceil(state.length - 1 - countdown.remaining), state.length - 1));
      // A start bit that does not last to its centre was noise.
      if (state.sampled === 0) countdown.cancel();
    } else if (!level) {
      state.frame = state.sampled = 0;
      state.length = bitsBeforeStop(this.format) + 1;
      countdown.start(state.length - 0.5);
    }
    state.level = level;
  }

  reset(): void {
    this.countdown.cancel();
    this.state.level = true;
  }

  private sampleUpTo(count: number): void {
    const { state } = this;
    for (; state.sampled < count; state.sampled++) if (state.level) state.frame |= 1 << state.sampled;
  }

  private finish(): void {
    const { state } = this;
    const { dataBits, parity } = this.format;
    this.sampleUpTo(state.length);
    const data = (state.frame >> 1) & lowBits(dataBits);
    let errors = state.level ? 0 : SerialError.FRAMING;
    if (state.frame === 0) errors |= SerialError.BREAK;
    if (parity !== 'none' && ((state.frame >> (1 + dataBits)) & 1) !== parityBit(data, parity)) {
      errors |= SerialError.PARITY;
    }
    this.received(data, errors);
  }
}
