/** What a state machine can go on to do, read from the instruction memory. */
import { lowBits } from '@pico-playground/base';
import {
  decodePio,
  Destination,
  IrqAction,
  irqFlagOf,
  JmpCondition,
  type PioInstruction,
  PioOp,
  sideOf,
  Source,
  WaitSource,
} from '@pico-playground/isa';
import { pinMask, type Pio, type StateMachine } from '@pico-playground/rp2040';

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
      const { op, block } = this.decode(address);
      return op === PioOp.Push && !block && !this.republishes(address);
    });
  }

  /** A counter that is pushed over and over, changed or not, as a quadrature decoder's is, is meant to overflow. */
  private republishes(push: number): boolean {
    const { op, source, destination } = this.decode((push + 31) % 32);
    if (op !== PioOp.Mov || destination !== Destination.Isr || (source !== Source.X && source !== Source.Y))
      return false;
    const [decrement, register] =
      source === Source.X
        ? [JmpCondition.XDecrement, Destination.X]
        : [JmpCondition.YDecrement, Destination.Y];
    const changes = (address: number): boolean => {
      const other = this.decode(address);
      return other.condition === decrement || other.destination === register;
    };
    return this.reach([push]).some(changes) && this.reach(this.after(push), changes).includes(push);
  }

  private decode(address: number): PioInstruction {
    return decodePio(this.pio.instructions[address]);
  }

  private reach(starts: number[], endsAt?: (address: number) => boolean): number[] {
    const found = new Set(starts);
    for (const address of found)
      if (!endsAt?.(address)) for (const next of this.after(address)) found.add(next);
    return [...found];
  }

  private after(address: number): number[] {
    const { op, condition, address: target, destination, bitCount } = this.decode(address);
    const { wrapTop, wrapBottom } = this.machine.config;
    const next = address === wrapTop ? wrapBottom : (address + 1) % 32;
    if (op === PioOp.Jmp) return condition === JmpCondition.Always ? [target] : [next, target];
    if (destination !== Destination.Pc) return [next];
    // A jump table is at the start of the memory, or within the wrap.
    const bits = op === PioOp.Out ? bitCount : 5;
    return ADDRESSES.filter((entry) => entry < 2 ** bits && (bits < 5 || entry <= wrapTop));
  }

  private note(address: number): void {
    const instruction = this.decode(address);
    const { op, destination, data, bitCount } = instruction;
    const { config, number } = this.machine;
    const outPins = (count: number): number => pinMask(config.outBase, Math.min(count, config.outCount));
    const write = (kind: PinWrite['kind'], pins: number): void =>
      void this.writes.push({ address, kind, pins });
    if (op === PioOp.In ? config.autopush : op === PioOp.Push) {
      this.receives = true;
      if (op === PioOp.In || instruction.block) this.canStallOnPush = true;
    } else if (op === PioOp.Set) {
      if (destination === Destination.Pindirs) this.turns |= pinMask(config.setBase, config.setCount);
      if (destination === Destination.Pins && data)
        write('set', (data & lowBits(config.setCount)) << config.setBase);
    } else if (op === PioOp.Out || op === PioOp.Mov) {
      if (destination === Destination.Pins) write('out', outPins(op === PioOp.Out ? bitCount : 32));
      else if (destination === Destination.Exec) this.executes = true;
      else if (destination === Destination.Pindirs) this.turns |= outPins(32);
    } else if (op === PioOp.Irq) {
      if (instruction.irqAction === IrqAction.Clear) this.clears |= 1 << irqFlagOf(instruction, number);
      else this.sets |= 1 << irqFlagOf(instruction, number);
    } else if (instruction.waitSource === WaitSource.Irq && instruction.polarity) {
      this.clears |= 1 << irqFlagOf(instruction, number);
    }

    const count = config.sideSetBits - Number(config.sideSetOptional);
    const side = sideOf(this.pio.instructions[address], config);
    if (count <= 0 || side === undefined) return;
    const high = side << config.sideSetBase;
    if (config.sideSetPindirs) this.turns |= pinMask(config.sideSetBase, count);
    else if (high) write('side-set', high);
  }
}
