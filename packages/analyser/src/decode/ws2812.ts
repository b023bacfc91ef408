/** WS2812 pixels: green, red, blue and maybe white, highest bit first. A long high pulse is a 1. */
import type { Ws2812Decoder } from '@pico-playground/project';
import { levelAfter, levelAt } from '../trace/trace';
import type { Machine, Protocol, Start } from './protocol';
import type { Row } from './row';
import { Word } from './word';

/** By bit. The windows span the datasheets of the WS2812 and of the WS2812B's revisions. */
const WS2812_WINDOWS = [
  { minHighNs: 200, maxHighNs: 550, minLowNs: 580 },
  { minHighNs: 580, maxHighNs: 1000, minLowNs: 300 },
];
/** The usual RGBW pixel, whose pulses are shorter. */
const SK6812_WINDOWS = [
  { minHighNs: 150, maxHighNs: 450, minLowNs: 580 },
  { minHighNs: 450, maxHighNs: 1000, minLowNs: 300 },
];
const BIT_NS = 1250;
const RESET_NS = 50_000;
/** A fractional clock divider moves each edge by up to a system clock cycle. */
const JITTER_NS = 10;
const COARSEST_NS = 200;
/** A line that has been low for this long is taken to be between frames. */
const RESTING_NS = 3 * BIT_NS;
/** How far to look for the first reset: a frame of over a thousand pixels. */
const TUNING_EDGES = 1 << 16;

class Ws2812Machine implements Machine {
  private readonly word = new Word(false);
  private readonly resolutionNs: number;
  private readonly slackNs: number;
  private readonly windows: typeof WS2812_WINDOWS;
  /** The next pixel's place in the strip; NaN if the trace began inside this frame. */
  private index: number;
  private riseNs = NaN;
  /** NaN while high, and once the reset has been noted. */
  private fallNs = NaN;
  private bit = 0;

  constructor(
    private readonly bits: number,
    private readonly row: Row,
    private readonly start: Start,
  ) {
    this.resolutionNs = start.resolutionNs;
    this.slackNs = JITTER_NS + start.resolutionNs;
    this.windows = bits > 24 ? SK6812_WINDOWS : WS2812_WINDOWS;
    this.index = start.timeNs === 0 ? 0 : NaN;
  }

  change(timeNs: number, levels: number): void {
    if (levels) this.rise(timeNs);
    else if (!Number.isNaN(this.riseNs)) this.fall(timeNs);
  }

  reach(timeNs: number): void {
    const { word, row, fallNs } = this;
    if (!(timeNs - fallNs >= RESET_NS)) return;
    const endNs = Math.max(fallNs, this.riseNs + BIT_NS);
    word.mark('incomplete');
    if (word.count > 0) row.add('partial', word.firstNs, endNs, word.value, word.error, word.count);
    word.clear();
    row.add('reset', endNs, fallNs + RESET_NS);
    this.index = 0;
    this.fallNs = NaN;
  }

  private rise(timeNs: number): void {
    const { start } = this;
    this.reach(timeNs);
    if (Number.isNaN(this.riseNs) && timeNs - start.timeNs >= RESTING_NS) this.index = 0;
    if (timeNs - this.fallNs < this.windows[this.bit].minLowNs - this.slackNs) this.word.mark('timing');
    this.riseNs = timeNs;
    this.fallNs = NaN;
  }

  private fall(timeNs: number): void {
    const { word, riseNs, slackNs, windows } = this;
    const highNs = timeNs - riseNs;
    this.fallNs = timeNs;
    this.bit = highNs > (windows[0].maxHighNs + windows[1].minHighNs) / 2 ? 1 : 0;
    const { minHighNs, maxHighNs } = windows[this.bit];
    if (highNs < minHighNs - slackNs || highNs > maxHighNs + slackNs) word.mark('timing');
    if (this.resolutionNs > COARSEST_NS) word.mark('undersampled');
    word.push(this.bit, riseNs);
    if (word.count < this.bits) return;
    const grb = word.value >>> (this.bits - 24);
    const white = this.bits > 24 ? word.value & 0xff : 0;
    const colour = ((white << 24) | ((grb & 0xff00) << 8) | ((grb >>> 8) & 0xff00) | (grb & 0xff)) >>> 0;
    this.row.add('pixel', word.firstNs, Math.max(timeNs, riseNs + BIT_NS), colour, word.error, this.index++);
    word.clear();
  }
}

export const ws2812: Protocol<Ws2812Decoder> = {
  channels: ({ pin }) => [pin],
  /** Inside a frame, pixels are counted back from its end. */
  tune(settings, [trace], startNs) {
    const first = trace.edgesUpTo(startNs);
    const timeOf = (index: number): number => (index < trace.edgeCount ? trace.edgeNs(index) : trace.endNs);
    const startsLow = levelAt(trace, startNs) === 0;
    if (startNs === 0 || (startsLow && timeOf(first) - startNs >= RESTING_NS)) {
      return { settings, fromNs: startNs, settled: true };
    }
    const firstRise = startsLow ? first : first + 1;
    const end = Math.min(trace.edgeCount, first + TUNING_EDGES);
    for (let index = first; index < end; index++) {
      if (levelAfter(trace, index + 1) === 1 || timeOf(index + 1) - timeOf(index) < RESET_NS) continue;
      const skipped = ((index + 1 - firstRise) / 2) % (settings.rgbw ? 32 : 24);
      const last = firstRise + 2 * skipped - 1;
      return { settings, fromNs: last < first ? startNs : timeOf(last), settled: true };
    }
    return { settings, fromNs: Infinity, settled: end === first + TUNING_EDGES };
  },
  machine: ({ rgbw }, [row], start) => new Ws2812Machine(rgbw ? 32 : 24, row, start),
};
