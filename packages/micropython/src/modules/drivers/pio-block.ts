/** What a PIO block's state machines share: instruction memory and interrupts (datasheet 3.7). */
import { decodePio, PioOp } from '@pico-playground/isa';
import { bit, lowBits, PioRegister } from '@pico-playground/rp2040';
import type { Blocking, Runtime } from '../../native';
import { Block } from './block';
import { IrqSource } from './irq-source';
import { osError } from './values';
import { nowNs } from './waiting';

export const MACHINES_PER_BLOCK = 4;
export const Register = {
  ...PioRegister,
  FDEBUG: 0x008,
  FLEVEL: 0x00c,
  IRQ: 0x030,
  INTR: 0x128,
  IRQ0_INTE: 0x12c,
  IRQ0_INTS: 0x134,
  IRQ1_INTE: 0x138,
};
/** The first of each four bits, one for a machine. */
export const INTR = { RXNEMPTY: 0, TXNFULL: 4, FLAG: 8 };

const BASES = [0x50200000, 0x50300000];
const FIRST_IRQS = [7, 9];
const INSTRUCTION_COUNT = 32;
/** With interrupts held back, nothing may end a wait but looking again. */
const MASKED_STEP_NS = 2000;

export class PioBlock extends Block {
  readonly irq: IrqSource;
  readonly machineIrqs: IrqSource[];
  private used = 0;

  constructor(
    private readonly host: Runtime,
    readonly number: number,
  ) {
    super(host, BASES[number]);
    this.irq = new IrqSource(host, `pio${number}`);
    this.machineIrqs = Array.from(
      { length: MACHINES_PER_BLOCK },
      (_, sm) => new IrqSource(host, `sm${MACHINES_PER_BLOCK * number + sm}`),
    );
    host.onSoftReset(() => {
      for (const register of [Register.CTRL, Register.IRQ0_INTE, Register.IRQ1_INTE]) this.write(register, 0);
    });
  }

  /** As high up as it fits. Gives the offset. */
  addProgram(words: readonly number[]): number {
    let offset = INSTRUCTION_COUNT - words.length;
    while (offset >= 0 && this.used & (lowBits(words.length) << offset)) offset--;
    if (offset < 0) throw osError('ENOMEM');
    this.used |= lowBits(words.length) << offset;
    words.forEach((word, index) =>
      this.write(
        Register.INSTR_MEM0 + 4 * (offset + index),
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
    this.host.onIrq(FIRST_IRQS[this.number], () => this.interrupt());
    this.update(Register.IRQ0_INTE, mask, enabled);
  }

  isRaised(cause: number): boolean {
    return this.has(Register.INTR, bit(cause));
  }

  /** Sleeps until a FIFO is ready. The second interrupt line, which the firmware leaves unused, does the waking. */
  *waitFor(cause: number): Blocking<void> {
    const { host } = this;
    host.onIrq(FIRST_IRQS[this.number] + 1, () => this.write(Register.IRQ1_INTE, 0));
    try {
      while (!this.isRaised(cause)) {
        this.set(Register.IRQ1_INTE, bit(cause));
        yield { untilNs: host.irqsDisabled ? nowNs(host) + MASKED_STEP_NS : Infinity, light: true };
      }
    } finally {
      this.clear(Register.IRQ1_INTE, bit(cause));
    }
  }

  private interrupt(): void {
    const pending = this.read(Register.IRQ0_INTS);
    this.write(Register.IRQ, pending >> INTR.FLAG);
    this.irq.raise(pending);
    this.machineIrqs.forEach((source, sm) => source.raise((pending >> (INTR.FLAG + sm)) & 1));
  }
}
