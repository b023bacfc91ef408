/** Moves the state of PIO, of the DMA's streams and of the PWM's waveforms into a kernel's words, and back. */
import type { Chip } from '../../chip';
import type { Slice } from '../../blocks/pwm/slice';
import { Cell } from '../../blocks/pio/datapath';
import type { StateMachine } from '../../blocks/pio/state-machine';
import { SYNCHRONISED_LATENCY } from '../../blocks/pio/synchroniser';
import { fifoEventsOf, type KernelWords, type MachineShape, MachineWord, NEVER, Word } from './shape';
import type { Stream } from './streams';

/** The parts of the chip that a kernel stands in for, in the order of its shape. */
export interface KernelParts {
  machines: StateMachine[];
  shapes: MachineShape[];
  streams: Stream[];
  slices: Slice[];
}

/** In the batch's first cycle. The waveforms' words must be ready. */
export function handOver(chip: Chip, { machines, streams, slices }: KernelParts, given: KernelWords): void {
  const { words } = given;
  const start = chip.scheduler.cycle;
  for (const pio of chip.pio) pio.suspend();
  for (const slice of slices) slice.suspend();
  chip.dma.suspend();

  machines.forEach((machine, index) => {
    const own = given.machines[index];
    const asleep = machine.due === Infinity;
    own[MachineWord.Position] = machine.positionFrom(start);
    own[MachineWord.Due] = asleep ? NEVER : own[MachineWord.Position] >> 8;
    own[MachineWord.Divider] = machine.config.divider256;
  });
  streams.forEach((stream, index) => stream.pack(given.streams[index]));
  const follower = chip.pio.find((pio) => pio.followsPins);
  for (let age = 0; follower && age < SYNCHRONISED_LATENCY; age++)
    words[Word.History + age] = follower.shared.synchroniser.after(start - 1 - age);
  words[Word.Seen] = chip.gpio.inputsFollowingPads;
  words[Word.Last] = -1;
  words[Word.Next] = words[Word.Ready] = words[Word.Events] = words[Word.Steps] = 0;
}

/** As of the last cycle that the kernel ran. */
export function takeBack(
  chip: Chip,
  { machines, shapes, streams, slices }: KernelParts,
  given: KernelWords,
): void {
  const { words } = given;
  const last = chip.scheduler.cycle;
  const start = last - words[Word.Last];
  machines.forEach((machine, index) => {
    const own = given.machines[index];
    if (shapes[index].runsEveryCycle) own[MachineWord.Due] = last + 1 - start;
    const asleep = own[MachineWord.Due] === NEVER;
    let position = own[MachineWord.Position];
    // At full speed the kernel keeps only `Due`, and all the wait until then is delay.
    if (shapes[index].fullSpeed) {
      position = 256 * (asleep ? last + 1 - start : own[MachineWord.Due]) + (position & 255);
      machine.cells[Cell.Delay] = asleep ? 0 : 31;
    }
    machine.resumeAt(start, position, last + 1, asleep);
  });
  streams.forEach((stream, index) => stream.unpack(given.streams[index]));
  for (const slice of slices) slice.resume();
  for (const pio of chip.pio) {
    if (pio.followsPins) pio.shared.synchroniser.rewrite(last, words, Word.History);
    pio.resume(fifoEventsOf(words[Word.Events], pio.number));
  }
  chip.dma.resume();
}
