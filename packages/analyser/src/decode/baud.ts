import { roundBaud } from '@pico-playground/rp2040';

/** The start bit, nine data bits and parity. */
const MAX_RUN_BITS = 11;
/** How far a pulse may be from a whole number of bits, and how many of the pulses must be that near. */
const BIT_TOLERANCE = 0.2;
const MIN_FIT = 0.85;
const SHORTEST_PULSES_TRIED = 4;

/** The rate at which the pulses are whole numbers of bits. The first edge must leave the idle level. */
export function guessBaud(edgesNs: number[], resolutionNs: number): number | undefined {
  const widths = edgesNs.slice(1).map((ns, index) => ns - edgesNs[index]);
  // A pulse at the idle level may hold a pause of any length.
  const active = widths.filter((_, index) => index % 2 === 0);
  let rest = widths.filter((width) => width > 0).sort((a, b) => a - b);
  let fallbackNs: number | undefined;
  // The shortest pulse may be a glitch, or more than one bit long.
  for (let tried = 0; tried < SHORTEST_PULSES_TRIED && rest.length > 0; tried++) {
    const limitNs = rest[0] * (1 + BIT_TOLERANCE) + resolutionNs;
    const alike = rest.filter((width) => width <= limitNs);
    rest = rest.slice(alike.length);
    fallbackNs ??= sum(alike) / alike.length;
    for (const bits of [1, 2, 3]) {
      const bitNs = sum(alike) / alike.length / bits;
      const fitting = active.filter((width) => {
        const count = Math.round(width / bitNs);
        const errorNs = Math.abs(width - count * bitNs);
        return count >= 1 && count <= MAX_RUN_BITS && errorNs <= BIT_TOLERANCE * bitNs + resolutionNs;
      });
      if (fitting.length < MIN_FIT * active.length) continue;
      return roundBaud((1e9 * sum(fitting.map((width) => Math.round(width / bitNs)))) / sum(fitting));
    }
  }
  return fallbackNs === undefined ? undefined : roundBaud(1e9 / fallbackNs);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
