/** Asynchronous serial: a start bit, the data with its lowest bit first, maybe parity, and stop bits. */
import { countBits } from '@pico-playground/base';
import type { UartDecoder } from '@pico-playground/project';
import { levelAt, type Trace } from '../trace/trace';
import { guessBaud } from './baud';
import { edgesAfter, type Machine, type Protocol, type Start } from './protocol';
import { Row } from './row';
import { Word } from './word';

const TUNING_EDGES = 512;
const MIN_SAMPLES_PER_BIT = 3;
/** Until the trace has a pulse to measure. */
const USUAL_BAUD = 115_200;

function frameBits({ dataBits = 8, parity = 'none', stopBits = 1 }: UartDecoder): number {
  return 1 + dataBits + (parity === 'none' ? 0 : 1) + stopBits;
}

class UartMachine implements Machine {
  private readonly word = new Word(true);
  private readonly bitNs: number;
  private readonly bits: number;
  private readonly flip: number;
  private readonly undersampled: boolean;
  private level: number;
  /** When the start bit began; NaN between characters. */
  private startNs = NaN;

  constructor(
    private readonly settings: UartDecoder,
    private readonly row: Row,
    { levels, resolutionNs }: Start,
  ) {
    this.bitNs = 1e9 / (settings.baud ?? USUAL_BAUD);
    this.bits = frameBits(settings);
    this.flip = settings.inverted ? 1 : 0;
    this.level = levels ^ this.flip;
    this.undersampled = this.bitNs < MIN_SAMPLES_PER_BIT * resolutionNs;
  }

  change(timeNs: number, levels: number): void {
    this.reach(timeNs);
    this.level = levels ^ this.flip;
    if (this.level === 0 && Number.isNaN(this.startNs)) this.startNs = timeNs;
  }

  reach(timeNs: number): void {
    const { word } = this;
    while (this.startNs + (word.count + 0.5) * this.bitNs < timeNs) {
      word.push(this.level, timeNs);
      if (word.count === this.bits || (word.count === 1 && this.level === 1)) this.finish();
    }
  }

  private finish(): void {
    const { word, startNs } = this;
    const { dataBits = 8, parity = 'none', stopBits = 1 } = this.settings;
    const stopAt = this.bits - stopBits;
    const kind = word.count < this.bits ? 'partial' : word.value === 0 ? 'break' : 'data';
    if (kind === 'break') word.mark('break');
    if (countBits(word.value >>> stopAt) !== stopBits) word.mark('framing');
    const odd = (countBits(word.value & ((1 << stopAt) - 1)) & 1) === 1;
    if (parity !== 'none' && odd !== (parity === 'odd')) word.mark('parity');
    if (this.undersampled) word.mark('undersampled');
    const value = (word.value >>> 1) & ((1 << dataBits) - 1);
    this.row.add(
      kind,
      startNs,
      startNs + word.count * this.bitNs,
      value,
      word.error,
      kind === 'partial' ? 1 : 0,
    );
    word.clear();
    this.startNs = NaN;
  }
}

/**
 * In a trace that begins inside a character, any falling edge of the first character's length may be a start bit.
 * It is the earliest from which the fewest errors follow. Returns the edge before it.
 */
function findStart(settings: UartDecoder, trace: Trace, startNs: number, edges: number[]): number {
  const frameNs = (frameBits(settings) * 1e9) / (settings.baud ?? USUAL_BAUD);
  const firstLevel = levelAt(trace, startNs);
  const levelBefore = (index: number): number => firstLevel ^ (index & 1);
  let best = { errors: Infinity, fromNs: startNs };
  const first = firstLevel === (settings.inverted ? 0 : 1) ? 0 : 1;
  for (let candidate = first; candidate < edges.length; candidate += 2) {
    const row = new Row('');
    const machine = new UartMachine(settings, row, {
      timeNs: startNs,
      levels: levelBefore(candidate),
      resolutionNs: 0,
    });
    for (let index = candidate; index < edges.length; index++) {
      machine.change(edges[index], levelBefore(index + 1));
    }
    if (edges.length < TUNING_EDGES) machine.reach(trace.endNs);
    const errors = row.errorsIn();
    if (errors < best.errors) best = { errors, fromNs: candidate === first ? startNs : edges[candidate - 1] };
    if (errors === 0 || edges[candidate] - startNs >= frameNs) break;
  }
  return best.fromNs;
}

export const uart: Protocol<UartDecoder> = {
  channels: ({ pin }) => [pin],
  tune(given, [trace], startNs) {
    const edges = edgesAfter(trace, startNs, TUNING_EDGES);
    const startsIdle = levelAt(trace, startNs) === (given.inverted ? 0 : 1);
    // A line that is not idle at first may be waiting to be set up, so that edge is no part of a character.
    const baud = given.baud ?? guessBaud(startsIdle ? edges : edges.slice(1), trace.resolutionNs);
    const settings = { ...given, baud };
    const fromNs = startNs === 0 ? 0 : findStart(settings, trace, startNs, edges);
    return { settings, fromNs, settled: edges.length === TUNING_EDGES };
  },
  machine: (settings, [row], start) => new UartMachine(settings, row, start),
};
