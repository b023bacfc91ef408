import type { PartInput } from '@pico-playground/circuit';
import { execute, PIN_COUNT, PioRegister, type Rp2040 } from '@pico-playground/rp2040';

/** What a debugger does to the chip by hand. */
export type ChipInput =
  | { type: 'push'; pio: number; sm: number; word: number }
  /** Takes the oldest word of the RX FIFO. */
  | { type: 'pop'; pio: number; sm: number }
  | { type: 'irq'; pio: number; flag: number; set: boolean }
  /** As a write to SMx_INSTR. */
  | { type: 'exec'; pio: number; sm: number; instruction: number }
  /** It beats the circuit and the pulls, but not the chip's own output. `float` lets go. */
  | { type: 'force'; pin: number; drive: 'low' | 'high' | 'float' };

/** All that reaches a simulation from outside. */
export type Input = ChipInput | { type: 'serial'; bytes: Uint8Array } | ({ type: 'part' } & PartInput);

/** Why an input cannot be given now. */
export function refusalOf(chip: Rp2040, input: Input): string | undefined {
  if (input.type === 'serial' || input.type === 'part') return undefined;
  if (input.type === 'force') {
    const exists = Number.isInteger(input.pin) && input.pin >= 0 && input.pin < PIN_COUNT;
    return exists ? undefined : `There is no GP${input.pin}. The pins are GP0 to GP${PIN_COUNT - 1}.`;
  }
  const pio = chip.pio[input.pio];
  if (!pio) return `There is no PIO${input.pio}. The blocks are PIO0 and PIO1.`;
  if (pio.inReset) return `${pio.name} is still held in reset. Run on until it is set up.`;
  if (input.type === 'irq')
    return input.flag === (input.flag & 7)
      ? undefined
      : `There is no IRQ flag ${input.flag}. They are 0 to 7.`;
  const name = `${pio.name} SM${input.sm}`;
  const machine = pio.machines[input.sm];
  if (!machine) return `There is no ${name}. The state machines are SM0 to SM3.`;
  if (input.type === 'pop' && machine.rx.empty) return `The RX FIFO of ${name} is empty.`;
  if (input.type !== 'push' || !machine.tx.full) return undefined;
  return machine.tx.depth === 0
    ? `${name} has no TX FIFO: it is joined to the RX FIFO.`
    : `The TX FIFO of ${name} is full. Step until it has pulled a word.`;
}

export function giveToChip(chip: Rp2040, input: ChipInput): void {
  if (input.type === 'force') return chip.gpio.force(input.pin, input.drive);
  const pio = chip.pio[input.pio];
  if (input.type === 'exec') execute(pio, input.sm, input.instruction);
  else if (input.type === 'irq')
    pio.write(input.set ? PioRegister.IRQ_FORCE : PioRegister.IRQ, 1 << input.flag);
  else if (input.type === 'push') pio.write(PioRegister.TXF0 + 4 * input.sm, input.word | 0);
  else pio.read(PioRegister.RXF0 + 4 * input.sm);
}
