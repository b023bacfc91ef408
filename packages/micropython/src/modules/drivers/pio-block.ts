/** What a PIO block's state machines share: instruction memory and interrupts (datasheet 3.7). */
import { bit, lowBits } from '@pico-playground/base';
import {
  PIO_CTRL,
  PIO_INSTR_MEM0,
  PIO_INTR,
  PIO_IRQ,
  PIO_IRQ0_INTE,
  PIO_IRQ0_INTS,
  PIO_IRQ1_INTE,
  type PioDescription,
} from '@pico-playground/devices';
import { decodePio, PioOp } from '@pico-playground/isa';
import type { Blocking, Runtime } from '../../native';
import { Block } from './block';
import { IrqSource } from './irq-source';
import { osError } from './values';
import { nowNs } from './waiting';

/** The first of each four bits, one for a machine. */
export const INTR = { RXNEMPTY: 0, TXNFULL: 4, FLAG: 8 };

/** With interrupts held back, only polling can end a wait. */
const MASKED_STEP_NS = 2000;

export class PioBlock extends Block {
  readonly irq: IrqSource;
  readonly machineIrqs: IrqSource[];
  private used = 0;

  constructor(
    private readonly host: Runtime,
    readonly description: PioDescription,
    number: number,
  ) {
    super(host, description.base);
    const { machineCount } = description;
    this.irq = new IrqSource(host, `pio${number}`);
    this.machineIrqs = Array.from(
      { length: machineCount },
      (_, sm) => new IrqSource(host, `sm${machineCount * number + sm}`),
    );
    host.onSoftReset(() => {
      for (const register of [PIO_CTRL.offset, PIO_IRQ0_INTE.offset, PIO_IRQ1_INTE.offset])
        this.write(register, 0);
    });
  }

  /** As high up as it fits. Gives the offset. */
  addProgram(words: readonly number[]): number {
    let offset = this.description.instructionCount - words.length;
    while (offset >= 0 && this.used & (lowBits(words.length) << offset)) offset--;
    if (offset < 0) throw osError('ENOMEM');
    this.used |= lowBits(words.length) << offset;
    words.forEach((word, index) =>
      this.write(
        PIO_INSTR_MEM0.offset + 4 * (offset + index),
        decodePio(word).op === PioOp.Jmp ? word + offset : word,
      ),
    );
    return offset;
  }

  removeProgram(offset: number, length: number): void {
    this.used &= ~(lowBits(length) << offset);
  }

  /** The first interrupt line is for Python's handlers. */
  enableInterrupts(mask: number, enabled: number): void {
    this.host.onIrq(this.description.irq, () => this.interrupt());
    this.update(PIO_IRQ0_INTE.offset, mask, enabled);
  }

  isRaised(cause: number): boolean {
    return this.has(PIO_INTR.offset, bit(cause));
  }

  /** Sleeps until a FIFO is ready. The second interrupt line, which the firmware leaves unused, does the waking. */
  *waitFor(cause: number): Blocking<void> {
    const { host } = this;
    host.onIrq(this.description.irq + 1, () => this.write(PIO_IRQ1_INTE.offset, 0));
    try {
      while (!this.isRaised(cause)) {
        this.set(PIO_IRQ1_INTE.offset, bit(cause));
        yield { untilNs: host.irqsDisabled ? nowNs(host) + MASKED_STEP_NS : Infinity, light: true };
      }
    } finally {
      this.clear(PIO_IRQ1_INTE.offset, bit(cause));
    }
  }

  private interrupt(): void {
    const pending = this.read(PIO_IRQ0_INTS.offset);
    this.write(PIO_IRQ.offset, pending >> INTR.FLAG);
    this.irq.raise(pending);
    this.machineIrqs.forEach((source, sm) => source.raise((pending >> (INTR.FLAG + sm)) & 1));
  }
}
