import { configureMachine, loadProgram, presetPin, type Rp2040, startMachine } from '@pico-playground/rp2040';
import type { PioPlan } from '../core/program';
import { FifoHost } from './fifo-host';

/** Sets the chip going with no CPU code. Every machine starts in the first cycle, with its FIFO filled. */
export function startPio(chip: Rp2040, plan: PioPlan): FifoHost[] {
  chip.startWithoutCores();
  return plan.map(({ pio: number, sm, words, offset, start, config, pins, feed }) => {
    const pio = chip.pio[number];
    loadProgram(pio, words, offset);
    for (const { pin, high, output } of pins) {
      presetPin(pio, sm, pin, high, output);
      chip.selectFunction(pin, chip.description.pio[number].funcsel);
    }
    configureMachine(pio, sm, config);
    startMachine(pio, sm, start);
    return new FifoHost(chip.scheduler, pio, sm, feed);
  });
}
