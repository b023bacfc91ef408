/** The time slots of the 1-Wire bus at standard speed, on a pin that is in open-drain mode. */
import { bit } from '@pico-playground/base';
import type { Blocking, Native, Runtime } from '../../native';
import type { Pins } from './pins';
import { cyclesIn, undisturbed } from './waiting';

/** Microseconds: held low, then released until the line is sampled, then the rest. */
type Slot = readonly [low: number, untilSample: number, rest: number];

const RESET: Slot = [480, 70, 410];
/** Also a read, in which a device answers 0 by keeping the line low. */
const ONE: Slot = [6, 9, 55];
const ZERO: Slot = [60, 5, 5];

export function onewireNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  function* run(pin: number, [low, untilSample, rest]: Slot): Blocking<boolean> {
    pins.setDriving(pin, true);
    yield cyclesIn(runtime, low * 1e3);
    pins.setDriving(pin, false);
    yield cyclesIn(runtime, untilSample * 1e3);
    const high = pins.get(pin);
    yield cyclesIn(runtime, rest * 1e3);
    return high;
  }
  return {
    /** Whether a device answered. */
    *onewire_reset(pin: number): Blocking {
      return !(yield* undisturbed(runtime, run(pin, RESET)));
    },
    /** Writes bits, lowest first, and gives what the line held. To read, write ones. */
    *onewire_exchange(pin: number, value: number, count: number): Blocking {
      let seen = 0;
      for (let index = 0; index < count; index++) {
        if (yield* undisturbed(runtime, run(pin, value & bit(index) ? ONE : ZERO))) seen |= bit(index);
      }
      return seen;
    },
  };
}
