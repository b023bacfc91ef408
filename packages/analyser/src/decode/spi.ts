/** SPI in its four modes: bit 1 of the mode is the clock's idle level, and bit 0 samples on the second edge. */
import type { SpiDecoder } from '@pico-playground/project';
import { levelAt, type Trace } from '../trace/trace';
import { edgesAfter, isCoarse, isOneSample, type Machine, type Protocol, type Start } from './protocol';
import type { Row } from './row';
import { Word } from './word';

const CLOCK = 1;
const SELECT = 2;
const FIRST_DATA_CHANNEL = 2;
const TUNING_EDGES = 512;
/** A gap this much longer than the usual one lies between two words. */
const WORD_GAP = 1.3;
/** A clock that has rested for this many periods is between words. */
const RESTING_PERIODS = 4;

function dataLines({ mosi, miso }: SpiDecoder): ('mosi' | 'miso')[] {
  if (miso === undefined) return ['mosi'];
  return mosi === undefined ? ['miso'] : ['mosi', 'miso'];
}

/** The level of the select channel while the device listens. A channel without a pin is low. */
function selectedLevel({ select, selectHigh }: SpiDecoder): number {
  return select !== undefined && selectHigh ? 1 : 0;
}

/** The clock's level just after an edge that samples. */
function samplingLevel(mode: number): number {
  return mode === 0 || mode === 3 ? 1 : 0;
}

class SpiMachine implements Machine {
  private readonly kinds: ('mosi' | 'miso')[];
  private readonly words: Word[];
  private readonly selected: number;
  private readonly sampling: number;
  private readonly resolutionNs: number;
  private clockNs = -Infinity;

  constructor(
    private readonly settings: SpiDecoder,
    private readonly rows: Row[],
    start: Start,
  ) {
    this.kinds = dataLines(settings);
    this.words = rows.map(() => new Word(settings.lsbFirst ?? false));
    this.selected = selectedLevel(settings) * SELECT;
    this.sampling = samplingLevel(settings.mode ?? 0);
    this.resolutionNs = start.resolutionNs;
  }

  change(timeNs: number, levels: number, changed: number): void {
    const { words, rows, resolutionNs } = this;
    if (changed & SELECT) this.abandon();
    if (!(changed & CLOCK) || (levels & SELECT) !== this.selected) return;
    const undersampled = isOneSample(timeNs - this.clockNs, resolutionNs);
    this.clockNs = timeNs;
    for (let line = 0; line < words.length; line++) {
      const word = words[line];
      if (undersampled) word.mark('undersampled');
      if ((levels & CLOCK) !== this.sampling) continue;
      const channel = FIRST_DATA_CHANNEL + line;
      if ((changed >>> channel) & 1) word.mark(isCoarse(resolutionNs) ? 'undersampled' : 'setup');
      word.push((levels >>> channel) & 1, timeNs);
      if (word.count === (this.settings.bits ?? 8)) word.emit(rows[line], this.kinds[line]);
    }
  }

  private abandon(): void {
    this.words.forEach((word, line) => {
      word.mark('incomplete');
      if (word.count > 0) word.emit(this.rows[line], 'partial');
      word.clear();
    });
  }
}

/** The clock's level as the device is selected; failing that, in its longest rest since it began to run. */
function idleLevel(settings: SpiDecoder, [clock, select]: Trace[], startNs: number, edges: number[]): number {
  const selectNs = edgesAfter(select, startNs, 2).find(
    (ns) => levelAt(select, ns) === selectedLevel(settings),
  );
  if (selectNs !== undefined) return levelAt(clock, selectNs - Math.max(clock.resolutionNs, 1));
  const ends = edges.length < TUNING_EDGES ? [...edges, clock.endNs] : edges;
  return levelAt(clock, edges.length > 0 ? edges[longestGap(ends)] : startNs);
}

/** Data changes while the clock is at the level that the sampling edge will leave. */
function guessMode(settings: SpiDecoder, traces: Trace[], startNs: number, edges: number[]): number {
  const [clock, , ...lines] = traces;
  const idle = idleLevel(settings, traces, startNs, edges);
  const changes = lines.flatMap((line) => edgesAfter(line, edges[0] ?? startNs, TUNING_EDGES));
  const whileIdle = changes.filter((ns) => levelAt(clock, ns) === idle).length;
  return 2 * idle + (2 * whileIdle >= changes.length ? 0 : 1);
}

/** Counts back from the first place that is known to lie between words. */
function findStart(settings: SpiDecoder, [clock, select]: Trace[], startNs: number, edges: number[]): number {
  if (levelAt(select, startNs) !== selectedLevel(settings)) return startNs;
  const mode = settings.mode ?? 0;
  const offset = levelAt(clock, startNs) === samplingLevel(mode) ? 1 : 0;
  const samples = edges.filter((_, index) => index % 2 === offset);
  const [releaseNs] = edgesAfter(select, startNs, 1);
  let before = 0;
  if (releaseNs !== undefined) {
    before = Math.ceil((clock.edgesUpTo(releaseNs) - clock.edgesUpTo(startNs) - offset) / 2);
  } else if (samples.length > 2) {
    const gaps = Float64Array.from(samples.slice(1), (ns, index) => ns - samples[index]).sort();
    const periodNs = gaps[gaps.length >> 1];
    const rested =
      levelAt(clock, startNs) === mode >> 1 &&
      (startNs === 0 || edges[0] - startNs > RESTING_PERIODS * periodNs);
    const pauses = gaps[gaps.length - 1] > WORD_GAP * periodNs + clock.resolutionNs;
    if (!rested && pauses) before = longestGap(samples) + 1;
  }
  const skipped = before % (settings.bits ?? 8);
  return skipped > 0 ? samples[skipped - 1] : startNs;
}

/** The index of the time after which comes the longest gap. */
function longestGap(timesNs: number[]): number {
  let longest = 0;
  for (let index = 1; index + 1 < timesNs.length; index++) {
    if (timesNs[index + 1] - timesNs[index] > timesNs[longest + 1] - timesNs[longest]) longest = index;
  }
  return longest;
}

export const spi: Protocol<SpiDecoder> = {
  channels: (settings) => [
    settings.clock,
    settings.select,
    ...dataLines(settings).map((line) => settings[line]),
  ],
  rows: (settings) => dataLines(settings).map((line) => line.toUpperCase()),
  tune(given, traces, startNs) {
    const edges = edgesAfter(traces[0], startNs, TUNING_EDGES);
    const settings = { ...given, mode: given.mode ?? guessMode(given, traces, startNs, edges) };
    const selectSeen = given.select === undefined || edgesAfter(traces[1], startNs, 2).length === 2;
    return {
      settings,
      fromNs: findStart(settings, traces, startNs, edges),
      settled: edges.length === TUNING_EDGES && selectSeen,
    };
  },
  machine: (settings, rows, start) => new SpiMachine(settings, rows, start),
};
