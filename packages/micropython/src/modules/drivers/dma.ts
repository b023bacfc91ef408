/** `rp2.DMA` (datasheet 2.5). _rp2_dma.py writes a channel's own registers; this has what the channels share. */
import { bit, lowBits, lowestBit } from '@pico-playground/base';
import {
  DMA_CH0_AL1_CTRL,
  DMA_CH0_CTRL_TRIG,
  DMA_CH1_READ_ADDR,
  DMA_CHAN_ABORT,
  DMA_INTE0,
  DMA_INTS0,
  DMA_MULTI_CHAN_TRIGGER,
} from '@pico-playground/devices';
import { type Blocking, type Native, PyBuffer, type Runtime, type Value } from '../../native';
import { Block } from './block';
import { IrqSource } from './irq-source';
import { osError } from './values';
import { spinUntil } from './waiting';

const ABORT_STEP_NS = 50;

export function dmaNatives(runtime: Runtime): Record<string, Native> {
  const { base, irq, channelCount } = runtime.chip.description.dma;
  const dma = new Block(runtime, base);
  const sources = Array.from(
    { length: channelCount },
    (_, channel) => new IrqSource(runtime, `dma${channel}`),
  );
  let free = lowBits(channelCount);
  const controlOf = (channel: number): number => DMA_CH1_READ_ADDR.offset * channel + DMA_CH0_AL1_CTRL.offset;
  const isBusy = (channel: number): boolean => dma.has(controlOf(channel), DMA_CH0_CTRL_TRIG.BUSY);
  const release = (channel: number): void => {
    dma.clear(DMA_INTE0.offset, bit(channel));
    // Disabled first, so that nothing that chains to it can start it again.
    dma.write(controlOf(channel), 0);
    dma.write(DMA_CHAN_ABORT.offset, bit(channel));
    free |= bit(channel);
  };

  runtime.onIrq(irq, () => {
    const pending = dma.read(DMA_INTS0.offset);
    dma.write(DMA_INTS0.offset, pending);
    sources.forEach((source, channel) => source.raise((pending >> channel) & 1));
  });
  runtime.onSoftReset(() => sources.forEach((_, channel) => release(channel)));

  return {
    dma_claim(): number {
      if (free === 0) throw osError('EBUSY');
      const channel = lowestBit(free);
      free &= ~bit(channel);
      return channel;
    },
    dma_release: release,
    dma_start: (channel: number) => dma.write(DMA_MULTI_CHAN_TRIGGER.offset, bit(channel)),
    *dma_abort(channel: number): Blocking {
      dma.write(DMA_CHAN_ABORT.offset, bit(channel));
      yield* spinUntil(runtime, () => !isBusy(channel), ABORT_STEP_NS);
    },
    dma_busy: isBusy,
    /** None for what is not a buffer, or cannot be written. */
    dma_address: (buffer: Value, writing: boolean) =>
      buffer instanceof PyBuffer && (buffer.writable || !writing) ? runtime.addressOf(buffer) : null,
    dma_irq(channel: number, trigger: number, handled: boolean, hard: boolean): void {
      sources[channel].configure(trigger, handled, hard);
      // A transfer that ended before there was a handler does not call it.
      if (!dma.has(DMA_INTE0.offset, bit(channel))) dma.write(DMA_INTS0.offset, bit(channel));
      dma.set(DMA_INTE0.offset, bit(channel), handled && trigger !== 0);
    },
    dma_irq_flags: (channel: number) => sources[channel].flags,
  };
}
