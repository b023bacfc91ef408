/** Duty and period, from one leading edge to the next. A run of like cycles makes one annotation. */
import type { PwmDecoder } from '@pico-playground/project';
import { isOneSample, type Machine, type Protocol } from './protocol';
import type { Row } from './row';

/** A fractional divider moves an edge by a system clock cycle, but so does one step of a fast, short counter. */
const JITTER_NS = 10;
const JITTER_OF_PERIOD = 1e-3;
/** Times that were worked out in floating point. */
const ROUNDING_NS = 0.01;

class PwmMachine implements Machine {
  private leadNs = NaN;
  private trailNs = NaN;
  /** The run under way: its first cycle, and its totals. */
  private run = { periodNs: NaN, activeNs: NaN, startNs: 0, totalActiveNs: 0, count: 0 };

  constructor(
    private readonly activeLevel: number,
    private readonly row: Row,
    private readonly resolutionNs: number,
  ) {}

  change(timeNs: number, levels: number): void {
    if (levels !== this.activeLevel) {
      this.trailNs = timeNs;
      return;
    }
    if (!Number.isNaN(this.leadNs)) this.cycle(timeNs, timeNs - this.leadNs, this.trailNs - this.leadNs);
    this.leadNs = timeNs;
  }

  private cycle(endNs: number, periodNs: number, activeNs: number): void {
    const { run, row, resolutionNs } = this;
    const slackNs = resolutionNs + Math.min(JITTER_NS, periodNs * JITTER_OF_PERIOD) + ROUNDING_NS;
    if (Math.abs(periodNs - run.periodNs) <= slackNs && Math.abs(activeNs - run.activeNs) <= slackNs) {
      run.totalActiveNs += activeNs;
      row.extend(endNs, run.totalActiveNs / (endNs - run.startNs), ++run.count);
      return;
    }
    this.run = { periodNs, activeNs, startNs: this.leadNs, totalActiveNs: activeNs, count: 1 };
    const undersampled = isOneSample(Math.min(activeNs, periodNs - activeNs), resolutionNs);
    row.add('cycles', this.leadNs, endNs, activeNs / periodNs, undersampled ? 'undersampled' : undefined, 1);
  }
}

export const pwm: Protocol<PwmDecoder> = {
  channels: ({ pin }) => [pin],
  machine: ({ inverted }, [row], { resolutionNs }) => new PwmMachine(inverted ? 0 : 1, row, resolutionNs),
};
