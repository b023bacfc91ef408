/** What a state machine can go on to do, read from the instruction memory. */
import {
  BLOCK,
  Destination,
  IRQ_CLEAR,
  irqFlag,
  JmpCondition,
  lowBits,
  MovDestination,
  Opcode,
  pinMask,
  type Pio,
  PULL,
  Source,
  type StateMachine,
  WAIT_FOR_ONE,
  WaitSource,
} from '@pico-playground/rp2040';

const ADDRESSES = Array.from({ length: 32 }, (_, address) => address);

interface PinWrite {
  address: number;
  kind: 'set' | 'out' | 'side-set';
  /** Those that it can make high; none if the machine has no pins of that kind. */
  pins: number;
}

export class MachineProgram {
  /** The addresses that it can reach, nearest first. */
  readonly addresses: number[];
  readonly writes: PinWrite[] = [];
  /** The pins whose directions it can set, and the IRQ flags that it can set and clear. */
  turns = 0;
  sets = 0;
  clears = 0;
  /** It runs instructions that are given to it as data, so it can do anything. */
  executes = false;
  canStallOnPush = false;
  /** It hands words to the CPU. */
  receives = false;

  constructor(
    private readonly pio: Pio,
    private readonly machine: StateMachine,
  ) {
    this.addresses = this.reach([machine.pc]);
    for (const address of this.addresses) this.note(address);
  }

  /** The first `push noblock` whose word would be missed. */
  get lossyPush(): number | undefined {
    return this.addresses.find((address) => {
      const { opcode, word } = this.decode(address);
      return opcode === Opcode.PushPull && !(word & (PULL | BLOCK)) && !this.republishes(address);
    });
  }

  /** A counter that is pushed over and over, changed or not, as a quadrature decoder's is, is meant to overflow. */
  private republishes(push: number): boolean {
    const { opcode, operand, word } = this.decode((push + 31) % 32);
    const register = word & 7;
    if (opcode !== Opcode.Mov || operand !== Destination.Isr || ![Source.X, Source.Y].includes(register))
      return false;
    const changes = (address: number): boolean => {
      const { opcode, operand } = this.decode(address);
      if (opcode === Opcode.Jmp)
        return operand === (register === Source.X ? JmpCondition.XDecrement : JmpCondition.YDecrement);
      return [Opcode.Out, Opcode.Mov, Opcode.Set].includes(opcode) && operand === register;
    };
    return this.reach([push]).some(changes) && this.reach(this.after(push), changes).includes(push);
  }

  private decode(address: number): { word: number; opcode: Opcode; operand: number } {
    const word = this.pio.instructions[address];
    return { word, opcode: word >> 13, operand: (word >> 5) & 7 };
  }

  private reach(starts: number[], endsAt?: (address: number) => boolean): number[] {
    const found = new Set(starts);
    for (const address of found)
      if (!endsAt?.(address)) for (const next of this.after(address)) found.add(next);
    return [...found];
  }

  private after(address: number): number[] {
    const { word, opcode, operand } = this.decode(address);
    const { wrapTop, wrapBottom } = this.machine.config;
    const next = address === wrapTop ? wrapBottom : (address + 1) % 32;
    if (opcode === Opcode.Jmp) return operand === JmpCondition.Always ? [word & 31] : [next, word & 31];
    if ((opcode !== Opcode.Out && opcode !== Opcode.Mov) || operand !== Destination.Pc) return [next];
    // A jump table is at the start of the memory, or within the wrap.
    const bits = opcode === Opcode.Out ? word & 31 || 32 : 5;
    return ADDRESSES.filter((target) => target < 2 ** bits && (bits < 5 || target <= wrapTop));
  }

  private note(address: number): void {
    const { word, opcode, operand } = this.decode(address);
    const { config, number } = this.machine;
    const low = word & 31;
    const outPins = (count: number): number => pinMask(config.outBase, Math.min(count, config.outCount));
    const write = (kind: PinWrite['kind'], pins: number): void =>
      void this.writes.push({ address, kind, pins });
    if (opcode === Opcode.In ? config.autopush : opcode === Opcode.PushPull && !(word & PULL))
      this.receives = true;
    if (opcode === Opcode.Set) {
      if (operand === Destination.Pindirs) this.turns |= pinMask(config.setBase, config.setCount);
      if (operand === Destination.Pins && low)
        write('set', (low & lowBits(config.setCount)) << config.setBase);
    } else if (opcode === Opcode.Out || opcode === Opcode.Mov) {
      if (operand === Destination.Pins) write('out', outPins((opcode === Opcode.Out && low) || 32));
      else if (operand === (opcode === Opcode.Out ? Destination.Exec : MovDestination.Exec))
        this.executes = true;
      else if (operand === Destination.Pindirs) this.turns |= outPins(32);
    } else if (opcode === Opcode.Irq) {
      if (word & IRQ_CLEAR) this.clears |= irqFlag(word, number);
      else this.sets |= irqFlag(word, number);
    } else if (opcode === Opcode.Wait) {
      if ((operand & 3) === WaitSource.Irq && word & WAIT_FOR_ONE) this.clears |= irqFlag(word, number);
    } else if (
      opcode === Opcode.In ? config.autopush : opcode === Opcode.PushPull && (word & (PULL | BLOCK)) === BLOCK
    ) {
      this.canStallOnPush = true;
    }

    const count = config.sideSetBits - Number(config.sideSetOptional);
    const field = ((word >> 8) & 31) >> (5 - config.sideSetBits);
    if (count <= 0 || (config.sideSetOptional && field >> count === 0)) return;
    const high = (field & lowBits(count)) << config.sideSetBase;
    if (config.sideSetPindirs) this.turns |= pinMask(config.sideSetBase, count);
    else if (high) write('side-set', high);
  }
}
