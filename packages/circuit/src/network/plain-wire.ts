import type { EdgeRun } from '@pico-playground/emulator';
import type { Island, Probe } from './island';
import { Setting } from './setting';

export type TimedListener = (high: boolean, timeNs: number) => void;

/** A pad that leads to one input and nothing else. The input's edges are the pad's, so they need not go through the island. */
export class PlainWire {
  private constructor(
    readonly pin: number,
    private readonly island: Island,
    private readonly input: Probe,
    private readonly listener: TimedListener,
  ) {}

  /** Undefined if there is more to the pad's island than that, resistors aside. */
  static between(pin: number, island: Island, input: Probe, listener: TimedListener): PlainWire | undefined {
    // The other probe is the pad's own.
    if (island.probes.length !== 2) return undefined;
    const follows =
      island.soleReading(Setting.Low, input) === 0 && island.soleReading(Setting.High, input) === 1;
    return follows ? new PlainWire(pin, island, input, listener) : undefined;
  }

  /** Returns how many of the edges were the pad's. */
  play({ count, changes, timesNs }: EdgeRun): number {
    const { pin, listener, input } = this;
    let level = input.value | 0;
    let edges = 0;
    for (let index = 0; index < count; index++) {
      if (((changes[index] >>> pin) & 1) === 0) continue;
      level ^= 1;
      edges++;
      listener(level === 1, timesNs[index]);
    }
    input.value = level;
    this.island.set(0, level === 1 ? Setting.High : Setting.Low);
    return edges;
  }
}
