/** Several pins as one number: at each edge of a clock, or without one, whenever it changes. */
import type { ParallelDecoder } from '@pico-playground/project';
import { isOneSample, type Machine, type Protocol, type Start } from './protocol';
import type { Row } from './row';

const CLOCK = 1;

class ParallelMachine implements Machine {
  private edgeNs = -Infinity;

  constructor(
    private readonly settings: ParallelDecoder,
    private readonly row: Row,
    private readonly start: Start,
  ) {
    if (settings.clock === undefined) row.add('data', start.timeNs, start.timeNs, start.levels >>> 1);
  }

  change(timeNs: number, levels: number, changed: number): void {
    const { clock, edge } = this.settings;
    const clocked = clock !== undefined;
    if (clocked && !(changed & CLOCK)) return;
    const undersampled = clocked && isOneSample(timeNs - this.edgeNs, this.start.resolutionNs);
    this.edgeNs = timeNs;
    if (clocked && (levels & CLOCK) !== (edge === 'falling' ? 0 : 1)) return;
    this.reach(timeNs);
    // Data that changes with the clock is no error here: a strobe may well come with the word that it announces.
    this.row.add('data', timeNs, timeNs, levels >>> 1, undersampled ? 'undersampled' : undefined);
  }

  /** A word stands until the next. */
  reach(timeNs: number): void {
    this.row.extend(timeNs);
  }
}

export const parallel: Protocol<ParallelDecoder> = {
  channels: ({ clock, pins }) => [clock, ...pins],
  machine: (settings, [row], start) => new ParallelMachine(settings, row, start),
};
