import type { AnalyserCommand } from '@pico-playground/analyser';
import type { PioView } from '@pico-playground/rp2040';
import type { Input } from '../core/input';
import type { Moment, Target } from '../rewind/timeline';
import type { InstructionLog } from './instruction-log';
import type { Hit, Search } from './traps';
import type { Job } from '../core/job';

/** A cycle to come, as the state machines will find it and leave it. */
export interface CyclePreview {
  before: PioView[];
  padLevels: number;
  after: PioView[];
}

/** The way back in time: by replay, or where that cannot be, by a record of the state machines. */
export interface Past {
  readonly rewinds: boolean;
  readonly start: Moment;
  /** The moment shown. */
  readonly now: Moment;
  readonly endNs: number;
  /** The pads' levels, and both PIO blocks, at the moment shown. */
  readonly levels: number;
  viewPio(): PioView[];
  /** Runs on through a cycle, and comes back. Only a run that rewinds can. */
  preview?(cycle: number): CyclePreview | undefined;

  /** Runs towards a time and a cycle, and returns the first thing found after `after`, having stopped there. */
  runTowards(ns: number, cycle: number, search: Search, after: number): Hit | undefined;
  /** The run is about to stand still, wherever it happens to be. */
  beforePause(): void;
  input(input: Input): void;
  commandAnalyser(command: AnalyserCommand): void;
  seek(target: Target): Job;
  /** The last thing to be found before the moment shown. It looks first in the last `nearNs`. */
  findLast(search: Search, nearNs: number): Job<Hit | undefined>;
  /** Fills the log for its window, or as much of that as there is. */
  fill(log: InstructionLog): Job;
}
