/** What each PIO instruction does to one state machine (datasheet 3.4 and 3.5). When it runs is state-machine.ts's job. */
import { lowBits, reverseBits, rotateLeft, rotateRight } from '@pico-playground/base';
import {
  decodePio,
  delayOf,
  Destination,
  IrqAction,
  irqFlagOf,
  JmpCondition,
  MovOperation,
  type PioInstruction,
  PioOp,
  sideOf,
  Source,
  WaitSource,
} from '@pico-playground/isa';
import { Fifo } from '../../core/fifo';
import type { Memory } from '../../core/memory';
import { decodeConfig, type MachineConfig, RESET_WORDS } from './config';
import { FDEBUG } from './fields';
import { INSTRUCTION_COUNT, pinMask, Shared, type SharedPio } from './shared';

export const enum Cell {
  Pc,
  X,
  Y,
  Osr,
  Isr,
  /** Bits shifted out of the OSR, and into the ISR. Both stop at 32. */
  OsrCount,
  IsrCount,
  /** Delay cycles left. */
  Delay,
  /** The `Outcome` that the present instruction stalled with, or `Done`. */
  Stall,
  /** An instruction to run instead of the one at the PC, and its `Origin`. */
  Latch,
  Origin,
  /** For a debugger: the address of the last instruction with a delay; -1 if that was not from memory. */
  DelayPc,
  /** The last OUT or SET for OUT_STICKY: the mask and values of the levels, and then of the directions. */
  Sticky,
  Count = Sticky + 4,
}

export const enum Origin {
  Memory,
  /** OUT EXEC or MOV EXEC. */
  Exec,
  /** Written to SMx_INSTR. */
  Forced,
}

export const enum Outcome {
  Done,
  Jumped,
  Latched,
  // The rest are stalls.
  /** The OSR was refilled in this cycle, and OUT can use it in the next. */
  Refilling,
  /** IRQ WAIT has asked for its flag, which is set from the next cycle. */
  RaisingIrq,
  IrqWait,
  WaitIrq,
  WaitPin,
  TxEmpty,
  RxFull,
}

export class Datapath {
  readonly cells: Int32Array;
  readonly tx: Fifo;
  readonly rx: Fifo;
  config: MachineConfig = decodeConfig(RESET_WORDS);

  constructor(
    memory: Memory,
    readonly number: number,
    protected readonly shared: SharedPio,
  ) {
    this.cells = memory.allocateWords(Cell.Count);
    this.tx = new Fifo(memory, 8);
    this.rx = new Fifo(memory, 8);
  }

  /** Whether autopull would refill the OSR in this cycle. */
  protected get refillDue(): boolean {
    const { config } = this;
    return config.autopull && this.cells[Cell.OsrCount] >= config.pullThreshold && !this.tx.empty;
  }

  protected refill(): void {
    this.loadOsr(this.tx.pop());
    this.shared.fifoChanged(this.number);
  }

  /** Repeats the last OUT or SET, if OUT_STICKY asks for that. */
  holdPins(): void {
    if (!this.config.outSticky) return;
    const { cells, shared } = this;
    shared.writePins(false, cells[Cell.Sticky], cells[Cell.Sticky + 1]);
    shared.writePins(true, cells[Cell.Sticky + 2], cells[Cell.Sticky + 3]);
  }

  /** One cycle of the present instruction: its effect, side-set and autopull, and if it is done, the PC and delay. */
  protected execute(cycle: number): Outcome {
    const { cells, config } = this;
    const origin = cells[Cell.Origin];
    const pc = cells[Cell.Pc];
    const word = origin === Origin.Memory ? this.shared.instructions[pc] : cells[Cell.Latch];
    const firstCycle = cells[Cell.Stall] === Outcome.Done;
    const outcome = this.perform(word, cycle);
    // The settings are tested here as well, which saves three calls in most cycles.
    if (config.autopull && this.refillDue) this.refill();
    if (config.outSticky) this.holdPins();
    if (firstCycle && config.sideSetBits > 0) this.sideSet(word);

    if (outcome > Outcome.Latched) return (cells[Cell.Stall] = outcome);
    cells[Cell.Stall] = Outcome.Done;
    cells[Cell.Origin] = outcome === Outcome.Latched ? Origin.Exec : Origin.Memory;
    if (origin === Origin.Memory && outcome !== Outcome.Jumped) {
      cells[Cell.Pc] = pc === config.wrapTop ? config.wrapBottom : (pc + 1) % INSTRUCTION_COUNT;
    }
    if (origin !== Origin.Forced && outcome !== Outcome.Latched) {
      cells[Cell.Delay] = delayOf(word, config);
      if (cells[Cell.Delay] !== 0) cells[Cell.DelayPc] = origin === Origin.Memory ? pc : -1;
    }
    return outcome;
  }

  private perform(word: number, cycle: number): Outcome {
    const instruction = decodePio(word);
    if (instruction.reserved) return this.reserved(word);
    switch (instruction.op) {
      case PioOp.Jmp:
        return this.holds(instruction.condition!, cycle) ? this.jump(instruction.address) : Outcome.Done;
      case PioOp.Wait:
        return this.wait(instruction, cycle);
      case PioOp.In:
        return this.shiftIn(this.source(instruction.source!, cycle), instruction.bitCount);
      case PioOp.Out:
        return this.shiftOut(instruction.destination!, instruction.bitCount);
      case PioOp.Push:
        return this.push(instruction);
      case PioOp.Pull:
        return this.pull(instruction);
      case PioOp.Mov:
        return this.move(instruction, cycle);
      case PioOp.Irq:
        return this.irq(instruction);
      case PioOp.Set:
        return this.store(
          instruction.destination!,
          instruction.data,
          this.config.setBase,
          this.config.setCount,
        );
    }
  }

  private holds(condition: JmpCondition, cycle: number): boolean {
    const { cells } = this;
    switch (condition) {
      case JmpCondition.Always:
        return true;
      case JmpCondition.XZero:
        return cells[Cell.X] === 0;
      case JmpCondition.XDecrement:
        return cells[Cell.X]-- !== 0;
      case JmpCondition.YZero:
        return cells[Cell.Y] === 0;
      case JmpCondition.YDecrement:
        return cells[Cell.Y]-- !== 0;
      case JmpCondition.XNotY:
        return cells[Cell.X] !== cells[Cell.Y];
      case JmpCondition.Pin:
        return ((this.shared.inputs(cycle) >>> this.config.jmpPin) & 1) !== 0;
      case JmpCondition.OsrNotEmpty:
        return cells[Cell.OsrCount] < this.config.pullThreshold;
    }
  }

  private jump(address: number): Outcome {
    this.cells[Cell.Pc] = address & (INSTRUCTION_COUNT - 1);
    return Outcome.Jumped;
  }

  private wait(instruction: PioInstruction, cycle: number): Outcome {
    const { shared } = this;
    const { polarity, waitSource, index } = instruction;
    if (waitSource === WaitSource.Irq) {
      const flag = 1 << irqFlagOf(instruction, this.number);
      if ((shared.cells[Shared.IrqFlags] & flag ? 1 : 0) !== polarity) return Outcome.WaitIrq;
      if (polarity) shared.cells[Shared.IrqClear] |= flag;
      return Outcome.Done;
    }
    const pin = (index + (waitSource === WaitSource.Pin ? this.config.inBase : 0)) & 31;
    return ((shared.inputs(cycle) >>> pin) & 1) === polarity ? Outcome.Done : Outcome.WaitPin;
  }

  private source(source: Source, cycle: number): number {
    const { cells, config } = this;
    switch (source) {
      case Source.Pins:
        return rotateRight(this.shared.inputs(cycle), config.inBase);
      case Source.X:
        return cells[Cell.X];
      case Source.Y:
        return cells[Cell.Y];
      case Source.Status:
        return (config.statusFromRx ? this.rx : this.tx).level < config.statusLevel ? -1 : 0;
      case Source.Isr:
        return cells[Cell.Isr];
      case Source.Osr:
        return cells[Cell.Osr];
      default:
        return 0;
    }
  }

  private shiftIn(data: number, count: number): Outcome {
    const { cells, config } = this;
    const filled = Math.min(cells[Cell.IsrCount] + count, 32);
    const pushing = config.autopush && filled >= config.pushThreshold;
    if (pushing && this.rx.full) return this.flag(FDEBUG.RXSTALL, Outcome.RxFull);
    const isr = cells[Cell.Isr];
    if (count === 32) cells[Cell.Isr] = data;
    else if (config.inShiftRight) cells[Cell.Isr] = (isr >>> count) | (data << (32 - count));
    else cells[Cell.Isr] = (isr << count) | (data & lowBits(count));
    cells[Cell.IsrCount] = filled;
    if (pushing) this.pushIsr();
    return Outcome.Done;
  }

  private shiftOut(destination: Destination, count: number): Outcome {
    const { cells, config } = this;
    if (config.autopull && cells[Cell.OsrCount] >= config.pullThreshold) {
      return this.tx.empty ? this.flag(FDEBUG.TXSTALL, Outcome.TxEmpty) : Outcome.Refilling;
    }
    const osr = cells[Cell.Osr];
    const data = config.outShiftRight ? osr & lowBits(count) : (osr >>> (32 - count)) | 0;
    if (count === 32) cells[Cell.Osr] = 0;
    else cells[Cell.Osr] = config.outShiftRight ? osr >>> count : osr << count;
    cells[Cell.OsrCount] = Math.min(cells[Cell.OsrCount] + count, 32);
    if (destination === Destination.Isr) return this.loadIsr(data, count);
    const enabled = config.outEnableBit < 0 || ((data >>> config.outEnableBit) & 1) !== 0;
    return this.store(destination, data, config.outBase, enabled ? config.outCount : 0);
  }

  private move({ source, operation, destination }: PioInstruction, cycle: number): Outcome {
    let data = this.source(source!, cycle);
    if (operation === MovOperation.Invert) data = ~data;
    else if (operation === MovOperation.Reverse) data = reverseBits(data);
    if (destination === Destination.Isr) return this.loadIsr(data, 0);
    if (destination === Destination.Osr) return this.loadOsr(data);
    return this.store(destination!, data, this.config.outBase, this.config.outCount);
  }

  private store(destination: Destination, data: number, pinBase: number, pinCount: number): Outcome {
    const { cells } = this;
    switch (destination) {
      case Destination.Pins:
      case Destination.Pindirs:
        this.outputPins(
          destination === Destination.Pindirs,
          pinMask(pinBase, pinCount),
          rotateLeft(data, pinBase),
        );
        break;
      case Destination.X:
        cells[Cell.X] = data;
        break;
      case Destination.Y:
        cells[Cell.Y] = data;
        break;
      case Destination.Pc:
        return this.jump(data);
      case Destination.Exec:
        cells[Cell.Latch] = data & 0xffff;
        return Outcome.Latched;
    }
    return Outcome.Done;
  }

  private outputPins(directions: boolean, mask: number, values: number): void {
    this.shared.writePins(directions, mask, values);
    if (!this.config.outSticky) return;
    const cell = Cell.Sticky + (directions ? 2 : 0);
    this.cells[cell] = mask;
    this.cells[cell + 1] = values;
  }

  private sideSet(word: number): void {
    const value = sideOf(word, this.config);
    if (value === undefined) return;
    const { sideSetBits, sideSetBase, sideSetOptional, sideSetPindirs } = this.config;
    const count = sideSetOptional ? sideSetBits - 1 : sideSetBits;
    this.shared.writePins(sideSetPindirs, pinMask(sideSetBase, count), rotateLeft(value, sideSetBase));
  }

  private push({ ifFullOrEmpty, block }: PioInstruction): Outcome {
    if (ifFullOrEmpty && this.cells[Cell.IsrCount] < this.config.pushThreshold) return Outcome.Done;
    if (!this.rx.full) return this.pushIsr();
    return this.flag(FDEBUG.RXSTALL, block ? Outcome.RxFull : this.loadIsr(0, 0));
  }

  private pull({ ifFullOrEmpty, block }: PioInstruction): Outcome {
    const { cells, config } = this;
    if (ifFullOrEmpty && cells[Cell.OsrCount] < config.pullThreshold) return Outcome.Done;
    // With autopull, a PULL must not throw away a word that has only just been pulled (datasheet 3.5.4.2).
    if (config.autopull && cells[Cell.OsrCount] === 0) return Outcome.Done;
    if (this.tx.empty) {
      return block ? this.flag(FDEBUG.TXSTALL, Outcome.TxEmpty) : this.loadOsr(cells[Cell.X]);
    }
    this.refill();
    return Outcome.Done;
  }

  private irq(instruction: PioInstruction): Outcome {
    const { cells } = this.shared;
    const flag = 1 << irqFlagOf(instruction, this.number);
    const stall = this.cells[Cell.Stall];
    if (stall === Outcome.RaisingIrq || stall === Outcome.IrqWait) {
      return cells[Shared.IrqFlags] & flag ? Outcome.IrqWait : Outcome.Done;
    }
    cells[instruction.irqAction === IrqAction.Clear ? Shared.IrqClear : Shared.IrqSet] |= flag;
    return instruction.irqAction === IrqAction.Wait ? Outcome.RaisingIrq : Outcome.Done;
  }

  private pushIsr(): Outcome {
    this.rx.push(this.cells[Cell.Isr]);
    this.shared.fifoChanged(this.number);
    return this.loadIsr(0, 0);
  }

  private loadIsr(value: number, count: number): Outcome {
    this.cells[Cell.Isr] = value;
    this.cells[Cell.IsrCount] = count;
    return Outcome.Done;
  }

  private loadOsr(value: number): Outcome {
    this.cells[Cell.Osr] = value;
    this.cells[Cell.OsrCount] = 0;
    return Outcome.Done;
  }

  private flag(fdebug: number, outcome: Outcome): Outcome {
    this.shared.cells[Shared.Fdebug] |= 1 << (fdebug + this.number);
    return outcome;
  }

  private reserved(word: number): Outcome {
    this.shared.reservedInstruction(word);
    return Outcome.Done;
  }
}
