import { getField, lowBits } from '@pico-playground/base';
import { DMA_CTRL, type DmaSequence, type Rp2040, SRAM_BASE } from '@pico-playground/rp2040';
import type { CaptureChunk, Packing } from '../frame';
import { rxDreq, rxFifoAt } from './rx-fifo';
import { findSamplingLoop } from './sampling-loop';

/** If a finished transfer carried samples of pins, a copy of them. Only the chip's configuration decides. */
export function firmwareCapture(chip: Rp2040, sequence: DmaSequence, id: number): CaptureChunk | undefined {
  const { channel, readAddress, writeAddress, size, control } = sequence;
  const fifo = rxFifoAt(chip.pio, readAddress);
  if (!fifo || control & DMA_CTRL.INCR_READ || !(control & DMA_CTRL.INCR_WRITE)) return undefined;
  const { pio, sm } = fifo;
  if (getField(control, DMA_CTRL.TREQ_SEL) !== rxDreq(pio, sm)) return undefined;
  const { config, pc } = pio.machines[sm];
  const loop = findSamplingLoop(pio.instructions, pc, config);
  if (!loop) return undefined;

  // A narrow transfer takes the byte lanes that its read address picks.
  const laneShift = 8 * (readAddress & 3 & -size);
  const words = readBuffer(chip, sequence, laneShift);
  if (!words) return undefined;
  const { bitsPerSample, samplesPerWord, cyclesPerSample } = loop;
  const packing: Packing = {
    bitsPerSample,
    samplesPerWord,
    shift: config.inShiftRight ? 'right' : 'left',
    keptBits: lowBits(8 * size) << laneShift,
  };
  const sampleRateHz = (chip.scheduler.frequencyHz * 256) / (config.divider256 * cyclesPerSample);
  const depth = words.length * samplesPerWord;
  const info = {
    id,
    source: { by: 'firmware', pio: pio.number, sm, channel, address: writeAddress } as const,
    pins: Array.from({ length: bitsPerSample }, (_, bit) => (config.inBase + bit) % 32),
    packing,
    sampleRateHz,
    depth,
    startNs: Math.max(0, chip.scheduler.nowNs - (depth * 1e9) / sampleRateHz),
  };
  return { info, words };
}

/** What is left in SRAM of each transfer, oldest first, put back where it was in the FIFO's word. */
function readBuffer({ memory }: Rp2040, sequence: DmaSequence, laneShift: number): Uint32Array | undefined {
  const { count, size, control } = sequence;
  const first = (sequence.writeAddress - SRAM_BASE) & -size;
  const ringBits = control & DMA_CTRL.RING_SEL ? getField(control, DMA_CTRL.RING_SIZE) : 0;
  const moving = lowBits(ringBits || 32);
  const kept = Math.min(count, Math.ceil((ringBits ? 1 << ringBits : Infinity) / size));
  const end = ringBits ? (first | moving) + 1 : first + count * size;
  if (kept === 0 || first < 0 || end > memory.sram.length) return undefined;

  const swapped = (control & DMA_CTRL.BSWAP) !== 0;
  const words = new Uint32Array(kept);
  for (let index = 0; index < kept; index++) {
    const offset = (first & ~moving) | ((first + (count - kept + index) * size) & moving);
    for (let byte = 0; byte < size; byte++) {
      words[index] |= memory.sram[offset + (swapped ? size - 1 - byte : byte)] << (laneShift + 8 * byte);
    }
  }
  return words;
}
