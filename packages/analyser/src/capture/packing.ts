import { countBits, lowBits } from '@pico-playground/base';
import type { Packing } from '../frame';

/**
 * Where a word's sample starts, the oldest being slot 0 (datasheet 3.4.4). If the samples add up to more than
 * 32 bits, the oldest hangs over one end of the word.
 */
export function sampleOffset({ bitsPerSample, samplesPerWord, shift }: Packing, slot: number): number {
  return shift === 'right'
    ? 32 - (samplesPerWord - slot) * bitsPerSample
    : (samplesPerWord - 1 - slot) * bitsPerSample;
}

/** How many sampled bits of each word never reach memory. */
export function lostBits({ bitsPerSample, samplesPerWord, shift, keptBits }: Packing): number {
  const sampled = bitsPerSample * samplesPerWord;
  const held = Math.min(32, sampled);
  return sampled - countBits(keptBits & (shift === 'right' ? lowBits(held) << (32 - held) : lowBits(held)));
}
