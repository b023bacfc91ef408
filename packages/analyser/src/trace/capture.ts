import { countBits, lowBits, lowestBit } from '@pico-playground/base';
import { PIN_COUNT } from '@pico-playground/rp2040';
import { sampleOffset } from '../capture/packing';
import type { CaptureInfo } from '../frame';
import { countUpTo, type Trace } from './trace';

/** Lets a time that was worked out from a sample's number find that sample again, despite rounding. */
const SAMPLE_SLACK = 1e-3;

/** One bit a sample, set where the pin differs from the sample before, and a running count for every 32. */
interface EdgeMap {
  bits: Int32Array;
  edgesBefore: Uint32Array;
}

/** A DMA buffer, unpacked as its words arrive. */
export class Capture {
  /** How many have arrived. */
  samples = 0;
  readonly periodNs: number;
  private readonly maps: EdgeMap[];
  private first = 0;
  private last = 0;

  constructor(readonly info: CaptureInfo) {
    this.periodNs = 1e9 / info.sampleRateHz;
    const blocks = (info.depth >>> 5) + 1;
    this.maps = info.pins.map(() => ({ bits: new Int32Array(blocks), edgesBefore: new Uint32Array(blocks) }));
  }

  get complete(): boolean {
    return this.samples === this.info.depth;
  }

  add(words: Uint32Array): void {
    const { packing, depth } = this.info;
    const { maps } = this;
    const offsets = Array.from({ length: packing.samplesPerWord }, (_, slot) => sampleOffset(packing, slot));
    const kept = offsets.map(
      (offset) => shiftDown(packing.keptBits, offset) & lowBits(packing.bitsPerSample),
    );
    const firstBlock = this.samples >>> 5;
    let { samples, last } = this;
    for (const word of words) {
      for (let slot = 0; slot < offsets.length && samples < depth; slot++, samples++) {
        // A bit that never reached memory keeps its previous level.
        const changed = (shiftDown(word, offsets[slot]) ^ last) & kept[slot];
        last ^= changed;
        if (samples === 0) this.first = last;
        else {
          for (let rest = changed; rest !== 0; rest &= rest - 1) {
            maps[lowestBit(rest)].bits[samples >>> 5] |= 1 << samples;
          }
        }
      }
    }
    for (const { bits, edgesBefore } of maps) {
      for (let block = firstBlock; block < samples >>> 5; block++) {
        edgesBefore[block + 1] = edgesBefore[block] + countBits(bits[block]);
      }
    }
    this.samples = samples;
    this.last = last;
  }

  /** What has arrived so far. PIO reads 32 inputs, but the last two are not pins. */
  traces(): Trace[] {
    return this.info.pins.map((pin, bit) => this.trace(pin, bit)).filter(({ pin }) => pin < PIN_COUNT);
  }

  private trace(pin: number, bit: number): Trace {
    const { samples, periodNs } = this;
    const { startNs } = this.info;
    const { bits, edgesBefore } = this.maps[bit];
    const edgesInFirst = (count: number): number =>
      edgesBefore[count >>> 5] + countBits(bits[count >>> 5] & lowBits(count & 31));
    // Decoders and exports ask for the edges in order, so the next is usually in the same block or close by.
    let block = 0;
    const lastBlock = samples >>> 5;
    const holds = (at: number, index: number): boolean =>
      edgesBefore[at] <= index && (at === lastBlock || index < edgesBefore[at + 1]);
    return {
      pin,
      startNs,
      endNs: startNs + samples * periodNs,
      resolutionNs: periodNs,
      initialLevel: (this.first >>> bit) & 1,
      edgeCount: edgesInFirst(samples),
      edgeNs(index) {
        if (!holds(block, index)) {
          const isNext = block < lastBlock && holds(block + 1, index);
          block = isNext ? block + 1 : countUpTo(edgesBefore, lastBlock + 1, index) - 1;
        }
        let rest = bits[block];
        for (let passed = edgesBefore[block]; passed < index; passed++) rest &= rest - 1;
        return startNs + (block * 32 + lowestBit(rest)) * periodNs;
      },
      edgesUpTo(timeNs) {
        const count = Math.floor((timeNs - startNs) / periodNs + SAMPLE_SLACK) + 1;
        return edgesInFirst(Math.max(0, Math.min(samples, count)));
      },
    };
  }
}

function shiftDown(word: number, offset: number): number {
  return offset >= 0 ? word >>> offset : word << -offset;
}
