/** Measuring and making pulses with the processor: `time_pulse_us`, `bitstream` and the DHT sensors' protocol. */
import { bit } from '@pico-playground/base';
import { type Watch } from '@pico-playground/rp2040';
import type { Blocking, Native, Runtime, Value } from '../../native';
import type { Pins } from './pins';
import { osError, readable, valueError, writable } from './values';
import { cyclesIn, nowNs, undisturbed } from './waiting';

const NEVER_BEGAN = -2;
const NEVER_ENDED = -1;

const Dht = {
  REST_US: 250_000,
  START_US: 18_000,
  RELEASE_US: 10,
  ANSWER_US: 100,
  PREAMBLE_US: 150,
  BIT_US: 100,
  MAX_ZERO_US: 48,
  BYTES: 5,
};

/** The levels that a measurement is waiting for, in order, and when each came. */
interface Measurement {
  pin: number;
  levels: boolean[];
  timesNs: number[];
}

/** Where the firmware would read a pin in a loop, this sleeps until an edge. */
class PulseTimer {
  private readonly measurements = new Set<Measurement>();
  private readonly watch: Watch;

  constructor(
    private readonly runtime: Runtime,
    private readonly pins: Pins,
  ) {
    this.watch = runtime.chip.gpio.watchInputs(0, (inputs) => {
      for (const measurement of this.measurements)
        this.note(measurement, (inputs & bit(measurement.pin)) !== 0);
    });
    runtime.onSoftReset(() => this.watch.setMask(0));
  }

  /** When the pin took each of the levels in turn. It stops at one that does not come within the timeout. */
  *follow(pin: number, levels: boolean[], timeoutUs: number): Blocking<number[]> {
    const measurement: Measurement = { pin, levels, timesNs: [] };
    const { timesNs } = measurement;
    const startNs = nowNs(this.runtime);
    if (this.pins.get(pin) === levels[0]) timesNs.push(startNs);
    this.measurements.add(measurement);
    this.updateWatch();
    try {
      while (timesNs.length < levels.length) {
        const untilNs = (timesNs.at(-1) ?? startNs) + timeoutUs * 1e3;
        if (nowNs(this.runtime) >= untilNs) break;
        yield { untilNs, light: true };
      }
      return timesNs;
    } finally {
      this.measurements.delete(measurement);
      this.updateWatch();
    }
  }

  /** In whole microseconds, as two readings of the timer would give it. */
  *width(pin: number, level: boolean, timeoutUs: number): Blocking<number> {
    const [beganNs, endedNs] = yield* this.follow(pin, [level, !level], timeoutUs);
    if (beganNs === undefined) return NEVER_BEGAN;
    return endedNs === undefined ? NEVER_ENDED : Math.floor(endedNs / 1e3) - Math.floor(beganNs / 1e3);
  }

  private note({ levels, timesNs }: Measurement, level: boolean): void {
    if (level !== levels[timesNs.length]) return;
    timesNs.push(nowNs(this.runtime));
    this.runtime.wake();
  }

  private updateWatch(): void {
    this.watch.setMask([...this.measurements].reduce((mask, { pin }) => mask | bit(pin), 0));
  }
}

export function pulseNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const timer = new PulseTimer(runtime, pins);

  function* send(pin: number, timingNs: number[], data: Uint8Array): Blocking<void> {
    const cycles = timingNs.map((ns) => cyclesIn(runtime, ns));
    for (const byte of data) {
      for (let index = 7; index >= 0; index--) {
        const first = byte & bit(index) ? 2 : 0;
        pins.put(pin, true);
        yield cycles[first];
        pins.put(pin, false);
        yield cycles[first + 1];
      }
    }
  }

  function* sleep(us: number): Blocking<void> {
    yield { untilNs: nowNs(runtime) + us * 1e3 };
  }

  function* receiveDht(pin: number, into: Uint8Array): Blocking<void> {
    function* highFor(timeoutUs: number): Blocking<number> {
      const us = yield* timer.width(pin, true, timeoutUs);
      if (us < 0) throw osError('ETIMEDOUT');
      return us;
    }
    pins.setDriving(pin, false);
    yield cyclesIn(runtime, Dht.RELEASE_US * 1e3);
    if ((yield* timer.follow(pin, [false], Dht.ANSWER_US)).length === 0) throw osError('ETIMEDOUT');
    yield* highFor(Dht.PREAMBLE_US);
    for (let index = 0; index < 8 * Dht.BYTES; index++) {
      const one = (yield* highFor(Dht.BIT_US)) > Dht.MAX_ZERO_US;
      into[index >> 3] = (into[index >> 3] << 1) | Number(one);
    }
  }

  return {
    pulse_width: (pin: number, level: boolean, timeoutUs: number) => timer.width(pin, level, timeoutUs >>> 0),
    pulse_send(pin: number, timingNs: number[], data: Value): Blocking {
      const { bytes } = readable(data);
      pins.makeOutput(pin);
      return undisturbed(runtime, send(pin, timingNs, bytes));
    },
    *dht_read(pin: number, buffer: Value): Blocking {
      pins.makeOpenDrain(pin);
      const { bytes } = writable(buffer);
      if (bytes.length < Dht.BYTES) throw valueError('buffer too small');
      yield* sleep(Dht.REST_US);
      pins.setDriving(pin, true);
      yield* sleep(Dht.START_US);
      yield* undisturbed(runtime, receiveDht(pin, bytes));
    },
  };
}
