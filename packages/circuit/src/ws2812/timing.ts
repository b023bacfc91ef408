/**
 * The WS2812's pulse widths, and what to say when they are not kept. Strips sold under the name differ, so each
 * window spans those of the WS2812B's datasheet revisions and the WS2812's; docs/reference/output-parts.md has the figures.
 */

import { formatNs } from '../format';

/** How long a pulse may be high. */
interface Windows {
  readonly zero: { readonly minNs: number; readonly maxNs: number };
  readonly one: { readonly minNs: number; readonly maxNs: number };
}

export const WS2812: Windows = { zero: { minNs: 200, maxNs: 550 }, one: { minNs: 580, maxNs: 1000 } };
/** The usual RGBW pixel. Its datasheet ends a 1 at 750 ns, but it takes the WS2812's longer ones. */
export const SK6812: Windows = { zero: { minNs: 150, maxNs: 450 }, one: { minNs: 450, maxNs: 1000 } };

const ZERO_LOW_MIN_NS = 580;
const ONE_LOW_MIN_NS = 300;
export const BIT_NS = 1250;
/** A fractional clock divider moves each edge by up to a system clock cycle. */
const JITTER_NS = 10;

export const RESET_NS = 50_000;

/** The widths seen between two resets. */
export class PulseRecord {
  /** A pixel samples its input once, this long after the rising edge. */
  readonly sampleNs: number;
  outOfSpec = false;
  longestLowNs = 0;
  private shortestHighNs = Infinity;
  private longestHighNs = 0;
  private shortestLowNs = Infinity;
  private shortestBitNs = Infinity;
  private lastHighNs = 0;

  constructor(private readonly windows: Windows) {
    this.sampleNs = (windows.zero.maxNs + windows.one.minNs) / 2;
  }

  noteHigh(ns: number): void {
    this.lastHighNs = ns;
    if (ns < this.shortestHighNs) this.shortestHighNs = ns;
    if (ns > this.longestHighNs) this.longestHighNs = ns;
    const window = ns < this.sampleNs ? this.windows.zero : this.windows.one;
    if (ns < window.minNs - JITTER_NS || ns > window.maxNs + JITTER_NS) this.outOfSpec = true;
  }

  /** The gap after the last high pulse. Any length short of a reset is allowed. */
  noteLow(ns: number): void {
    if (ns < this.shortestLowNs) this.shortestLowNs = ns;
    if (ns > this.longestLowNs) this.longestLowNs = ns;
    if (this.lastHighNs + ns < this.shortestBitNs) this.shortestBitNs = this.lastHighNs + ns;
    const minNs = this.lastHighNs < this.sampleNs ? ZERO_LOW_MIN_NS : ONE_LOW_MIN_NS;
    if (ns < minNs - JITTER_NS) this.outOfSpec = true;
  }

  clear(): void {
    this.outOfSpec = false;
    this.shortestHighNs = this.shortestLowNs = this.shortestBitNs = Infinity;
    this.longestHighNs = this.longestLowNs = 0;
  }

  explain(): string {
    const { zero, one } = this.windows;
    const highs = [...new Set([this.shortestHighNs, this.longestHighNs].map(formatNs))].join(' to ');
    const lows =
      this.shortestLowNs === Infinity ? '' : `, low for as little as ${formatNs(this.shortestLowNs)}`;
    return (
      `gets pulses that are out of spec, so its colours may be wrong. Measured: high for ${highs}${lows}. ` +
      `Allowed: a 0 is high for ${zero.minNs} to ${zero.maxNs} ns, then low for at least ${ZERO_LOW_MIN_NS} ns; ` +
      `a 1 is high for ${one.minNs} to ${one.maxNs} ns, then low for at least ${ONE_LOW_MIN_NS} ns. ` +
      this.advise()
    );
  }

  private advise(): string {
    const ratio = this.shortestBitNs / BIT_NS;
    if (ratio === Infinity) return 'Check that this is the pin that the WS2812 program drives.';
    if (Math.abs(ratio - 1) < 0.1) return 'The bit rate is right, so check the delays within each bit.';
    return (
      `A bit takes ${formatNs(this.shortestBitNs)} and should take ${formatNs(BIT_NS)}: ` +
      `${ratio > 1 ? 'raise' : 'lower'} the state machine's frequency to 800 kHz times its cycles per bit.`
    );
  }
}
