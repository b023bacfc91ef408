/** One state machine's program as WebAssembly, with its settings built in. pio/datapath.ts is the reference. */
import { lowBits, rotateLeft } from '@pico-playground/base';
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
import { Cell, Outcome } from '../../blocks/pio/datapath';
import { FDEBUG } from '../../blocks/pio/fields';
import type { Pio } from '../../blocks/pio/pio';
import { pinMask, Shared } from '../../blocks/pio/shared';
import {
  add,
  and,
  block,
  cases,
  cell,
  type Code,
  divideUnsigned,
  eq,
  ge,
  gt,
  isZero,
  jump,
  type Locals,
  lt,
  mul,
  ne,
  not,
  or,
  rotl,
  rotr,
  sar,
  select,
  shl,
  shr,
  sub,
  swapBytes,
  type Value,
  type Variable,
  when,
  xor,
} from '../wasm/code';
import { type FifoCode, fifoCode } from './fifo-code';
import { fifoEvent, flagEvent, type MachineShape, MachineWord, NEVER, nextAddress } from './shape';

/** The kernel's variables that a machine uses. */
export interface Surroundings {
  pio: Pio;
  now: Variable;
  events: Variable;
  data: Variable;
  levels: Variable;
  directions: Variable;
  irqSet: Variable;
  irqClear: Variable;
  /** The pins through the synchronisers, and whether no change is on its way through them. */
  inputs: Code[];
  inputsSettled: Code[];
}

const DATA_CELLS = [Cell.X, Cell.Y, Cell.Osr, Cell.Isr, Cell.OsrCount, Cell.IsrCount];
/** Up to this many instructions, comparisons are quicker than a jump table. */
const SHORT_PROGRAM = 4;

export class MachineCode {
  readonly due: Variable;
  /** Known once `step` has been translated. */
  drivesPins = false;
  private readonly registers = new Map<Cell, Variable>();
  private readonly pc: Variable;
  private readonly position: Variable;
  private readonly divider: Variable;
  private readonly tx: FifoCode;
  private readonly rx: FifoCode;
  private readonly stepped = Symbol();

  constructor(
    readonly shape: MachineShape,
    private readonly words: Int32Array,
    private readonly around: Surroundings,
    locals: Locals,
    /** Whether its scratch and shift registers are locals. With many machines, those would only be spilled. */
    inLocals: boolean,
  ) {
    this.due = locals.next();
    for (const index of inLocals ? [Cell.Pc, ...DATA_CELLS] : [Cell.Pc])
      this.registers.set(index, locals.next());
    this.pc = this.cell(Cell.Pc);
    this.position = cell(words, MachineWord.Position);
    this.divider = cell(words, MachineWord.Divider);
    const { tx, rx } = around.pio.machines[shape.sm];
    this.tx = fifoCode(tx);
    this.rx = fifoCode(rx);
  }

  /** Its locals, each with its home in memory. */
  get kept(): [Variable, Variable][] {
    return [
      [this.due, cell(this.words, MachineWord.Due)],
      ...[...this.registers].map(([index, local]): [Variable, Variable] => [local, this.home(index)]),
    ];
  }

  uses(op: PioOp): boolean {
    return this.shape.program.some((word) => word >= 0 && decodePio(word).op === op);
  }

  /** Whether it is due in that cycle, with an instruction that is left to the interpreter. */
  reachesExit(cycle: Value): Value {
    return and(eq(this.due.get, cycle), shr(this.shape.exits, this.pc.get));
  }

  /** Takes its turn, if it is due. */
  step(): Code {
    const instructions = this.shape.program.map((instruction, address) => ({
      label: Symbol(),
      code: instruction < 0 ? [] : [this.instruction(instruction, address), jump(this.stepped)],
    }));
    const addresses = this.shape.program.flatMap((instruction, address) => (instruction < 0 ? [] : address));
    const compared = addresses.map((address) =>
      address === addresses.at(-1)
        ? instructions[address].code
        : when(eq(this.pc.get, address), instructions[address].code),
    );
    const turn = block(
      this.stepped,
      addresses.length <= SHORT_PROGRAM ? compared : cases(this.pc.get, instructions),
    );
    return this.shape.runsEveryCycle ? turn : when(eq(this.due.get, this.around.now.get), turn);
  }

  /** Wakes it from the next cycle on, if it sleeps on one of these. */
  wakeFrom(...stalls: Outcome[]): Code {
    const { due, position, divider } = this;
    const next = add(this.around.now.get, 1);
    const behind = sub(shl(next, 8), position.get);
    const catchUp = position.set(
      add(position.get, mul(divideUnsigned(add(behind, sub(divider.get, 1)), divider.get), divider.get)),
    );
    const wake = this.shape.fullSpeed
      ? due.set(next)
      : [when(gt(behind, 0), catchUp), due.set(shr(position.get, 8))];
    return when(
      eq(due.get, NEVER),
      stalls.map((stall) => when(eq(this.cell(Cell.Stall).get, stall), wake)),
    );
  }

  private cell(index: Cell): Variable {
    return this.registers.get(index) ?? this.home(index);
  }

  private home(index: Cell): Variable {
    return cell(this.around.pio.machines[this.shape.sm].cells, index);
  }

  private instruction(word: number, address: number): Code {
    const { config } = this.shape;
    const instruction = decodePio(word);
    const delay = delayOf(word, config);
    const stalled = this.cell(Cell.Stall);
    const sideSet = this.sideSet(sideOf(word, config));
    // Side-set happens in an instruction's first cycle only.
    const firstSideSet = sideSet.length > 0 ? when(isZero(stalled.get), sideSet) : [];
    let mayStall = false;
    const stall = (outcome: Outcome, asleep: Value = 1): Code[] => {
      mayStall = true;
      return [
        [this.autopull(), firstSideSet, stalled.set(outcome), this.wait(0)],
        when(asleep, this.due.set(NEVER)),
        jump(this.stepped),
      ];
    };
    const effect = this.perform(instruction, stall);
    const next = nextAddress(config, address);
    let advance = this.pc.set(next);
    if (instruction.destination === Destination.Pc) advance = [];
    else if (instruction.op === PioOp.Jmp)
      advance = this.pc.set(select(this.around.data.get, instruction.address, next));
    return [
      effect,
      this.autopull(),
      mayStall ? [firstSideSet, stalled.set(Outcome.Done)] : sideSet,
      advance,
      delay > 0 ? this.home(Cell.DelayPc).set(address) : [],
      this.wait(delay),
    ];
  }

  /** Makes it due after this tick and so many more. */
  private wait(delay: number): Code {
    const { due, position, divider } = this;
    if (this.shape.runsEveryCycle) return [];
    if (this.shape.fullSpeed) return due.set(add(this.around.now.get, 1 + delay));
    return [
      this.cell(Cell.Delay).set(delay),
      position.set(add(position.get, mul(divider.get, 1 + delay))),
      due.set(shr(position.get, 8)),
    ];
  }

  private perform(instruction: PioInstruction, stall: (outcome: Outcome, asleep?: Value) => Code[]): Code {
    const { config } = this.shape;
    const { data } = this.around;
    const { bitCount, ifFullOrEmpty, block: blocking } = instruction;
    const [source, destination] = [instruction.source!, instruction.destination!];
    const starve = (): Code[] => [this.flag(FDEBUG.TXSTALL), stall(Outcome.TxEmpty)];
    const choke = (): Code[] => [this.flag(FDEBUG.RXSTALL), stall(Outcome.RxFull)];
    const osrCount = this.cell(Cell.OsrCount);
    const isrCount = this.cell(Cell.IsrCount);
    switch (instruction.op) {
      case PioOp.Jmp:
        return this.test(instruction.condition!);
      case PioOp.Wait:
        return this.waitFor(instruction, stall);
      case PioOp.In: {
        const pushing = ge(isrCount.get, config.pushThreshold - bitCount);
        if (!config.autopush) return this.shiftIn(source, bitCount);
        return when(
          pushing,
          [when(this.rx.full, choke()), this.shiftIn(source, bitCount), this.pushIsr()],
          this.shiftIn(source, bitCount),
        );
      }
      case PioOp.Out: {
        const empty = ge(osrCount.get, config.pullThreshold);
        const ready = config.autopull
          ? when(empty, [when(this.tx.empty, starve()), stall(Outcome.Refilling, 0)])
          : [];
        return [ready, this.shiftOut(destination, bitCount)];
      }
      case PioOp.Pull: {
        const wanted = ifFullOrEmpty
          ? ge(osrCount.get, config.pullThreshold)
          : config.autopull
            ? osrCount.get
            : 1;
        const noData = blocking ? starve() : this.loadOsr(this.cell(Cell.X).get);
        return when(wanted, when(this.tx.empty, noData, this.refill()));
      }
      case PioOp.Push: {
        const noRoom = blocking ? choke() : [this.flag(FDEBUG.RXSTALL), this.loadIsr(0, 0)];
        const wanted = ifFullOrEmpty ? ge(isrCount.get, config.pushThreshold) : 1;
        return when(wanted, when(this.rx.full, noRoom, this.pushIsr()));
      }
      case PioOp.Mov: {
        const read = [data.set(this.source(source)), this.operate(instruction.operation)];
        if (destination === Destination.Isr) return [read, this.loadIsr(data.get, 0)];
        if (destination === Destination.Osr) return [read, this.loadOsr(data.get)];
        return [read, this.store(destination, data.get, config.outBase, config.outCount)];
      }
      case PioOp.Irq:
        return this.irq(instruction, stall);
      case PioOp.Set:
        return this.store(destination, instruction.data, config.setBase, config.setCount);
    }
  }

  /** Leaves whether to jump in `data`. */
  private test(condition: JmpCondition): Code {
    const { data, inputs } = this.around;
    const { jmpPin, pullThreshold } = this.shape.config;
    const [x, y] = [this.cell(Cell.X), this.cell(Cell.Y)];
    const decrement = (register: Variable): Code => [data.set(register.get), register.set(sub(data.get, 1))];
    return [
      data.set(1),
      data.set(isZero(x.get)),
      decrement(x),
      data.set(isZero(y.get)),
      decrement(y),
      data.set(ne(x.get, y.get)),
      data.set(and(inputs, 1 << jmpPin)),
      data.set(lt(this.cell(Cell.OsrCount).get, pullThreshold)),
    ][condition];
  }

  private waitFor(instruction: PioInstruction, stall: (outcome: Outcome, asleep?: Value) => Code[]): Code {
    const { inputs, inputsSettled, irqClear } = this.around;
    const { polarity: high, waitSource, index } = instruction;
    const unmet = (level: Code[]): Code[] => (high ? isZero(level) : level);
    if (waitSource === WaitSource.Irq) {
      const flag = 1 << irqFlagOf(instruction, this.shape.sm);
      return [
        when(unmet(this.irqIsSet(flag)), stall(Outcome.WaitIrq)),
        high ? irqClear.set(or(irqClear.get, flag)) : [],
      ];
    }
    const pin = (index + (waitSource === WaitSource.Pin ? this.shape.config.inBase : 0)) & 31;
    return when(unmet(and(inputs, 1 << pin)), stall(Outcome.WaitPin, inputsSettled));
  }

  private irq(instruction: PioInstruction, stall: (outcome: Outcome, asleep?: Value) => Code[]): Code {
    const flag = 1 << irqFlagOf(instruction, this.shape.sm);
    const request = instruction.irqAction === IrqAction.Clear ? this.around.irqClear : this.around.irqSet;
    const ask = request.set(or(request.get, flag));
    if (instruction.irqAction !== IrqAction.Wait) return ask;
    return when(this.cell(Cell.Stall).get, when(this.irqIsSet(flag), stall(Outcome.IrqWait)), [
      ask,
      stall(Outcome.RaisingIrq, 0),
    ]);
  }

  private irqIsSet(flag: number): Code[] {
    return and(cell(this.around.pio.shared.cells, Shared.IrqFlags).get, flag);
  }

  private source(source: Source): Value {
    const { inBase, statusFromRx, statusLevel } = this.shape.config;
    const registers: Partial<Record<Source, Cell>> = {
      [Source.X]: Cell.X,
      [Source.Y]: Cell.Y,
      [Source.Isr]: Cell.Isr,
      [Source.Osr]: Cell.Osr,
    };
    if (source === Source.Pins) return rotr(this.around.inputs, inBase);
    if (source === Source.Status) return sar(sub((statusFromRx ? this.rx : this.tx).level, statusLevel), 31);
    return registers[source] === undefined ? 0 : this.cell(registers[source]).get;
  }

  private operate(operation: MovOperation): Code {
    const { data } = this.around;
    const swap = (distance: number, mask: number): Code =>
      data.set(or(and(shr(data.get, distance), mask), shl(and(data.get, mask), distance)));
    if (operation === MovOperation.Invert) return data.set(not(data.get));
    if (operation !== MovOperation.Reverse) return [];
    return [swap(1, 0x55555555), swap(2, 0x33333333), swap(4, 0x0f0f0f0f), data.set(swapBytes(data.get))];
  }

  private shiftIn(source: Source, count: number): Code[] {
    const isr = this.cell(Cell.Isr);
    const value = this.source(source);
    const shifted = this.shape.config.inShiftRight
      ? or(shr(isr.get, count), shl(value, 32 - count))
      : or(shl(isr.get, count), and(value, lowBits(count)));
    return [isr.set(count === 32 ? value : shifted), this.addBits(Cell.IsrCount, count)];
  }

  private shiftOut(destination: Destination, count: number): Code {
    const { outShiftRight, outEnableBit, outBase, outCount } = this.shape.config;
    const { data } = this.around;
    const osr = this.cell(Cell.Osr);
    const store =
      destination === Destination.Isr
        ? this.loadIsr(data.get, count)
        : this.store(destination, data.get, outBase, outCount);
    const gated =
      outEnableBit >= 0 && (destination === Destination.Pins || destination === Destination.Pindirs);
    return [
      data.set(outShiftRight ? and(osr.get, lowBits(count)) : shr(osr.get, 32 - count)),
      osr.set(count === 32 ? 0 : (outShiftRight ? shr : shl)(osr.get, count)),
      this.addBits(Cell.OsrCount, count),
      gated ? when(and(data.get, 1 << outEnableBit), store) : store,
    ];
  }

  private addBits(index: Cell, count: number): Code {
    const counter = this.cell(index);
    return counter.set(select(lt(counter.get, 32 - count), add(counter.get, count), 32));
  }

  private store(destination: Destination, value: Value, base: number, count: number): Code[] {
    if (destination === Destination.X) return this.cell(Cell.X).set(value);
    if (destination === Destination.Y) return this.cell(Cell.Y).set(value);
    if (destination === Destination.Pc) return this.pc.set(and(value, 31));
    if (destination === Destination.Null) return [];
    return this.writePins(destination === Destination.Pindirs, base, count, value);
  }

  private sideSet(value: number | undefined): Code[] {
    if (value === undefined) return [];
    const { sideSetBits, sideSetBase, sideSetOptional, sideSetPindirs } = this.shape.config;
    const count = sideSetOptional ? sideSetBits - 1 : sideSetBits;
    return this.writePins(sideSetPindirs, sideSetBase, count, value);
  }

  private writePins(directions: boolean, base: number, count: number, value: Value): Code[] {
    const pins = directions ? this.around.directions : this.around.levels;
    this.drivesPins = true;
    const mask = pinMask(base, count);
    const placed = typeof value === 'number' ? rotateLeft(value, base) & mask : and(rotl(value, base), mask);
    return pins.set(or(and(pins.get, ~mask), placed));
  }

  private autopull(): Code {
    const { autopull, pullThreshold } = this.shape.config;
    return autopull
      ? when(ge(this.cell(Cell.OsrCount).get, pullThreshold), when(this.tx.level, this.refill()))
      : [];
  }

  private refill(): Code[] {
    return [this.tx.popInto(this.cell(Cell.Osr)), this.cell(Cell.OsrCount).set(0), this.fifoChanged()];
  }

  private pushIsr(): Code[] {
    return [this.rx.push(this.cell(Cell.Isr).get), this.loadIsr(0, 0), this.fifoChanged()];
  }

  private loadIsr(value: Value, count: number): Code[] {
    return [this.cell(Cell.Isr).set(value), this.cell(Cell.IsrCount).set(count)];
  }

  private loadOsr(value: Value): Code[] {
    return [this.cell(Cell.Osr).set(value), this.cell(Cell.OsrCount).set(0)];
  }

  private fifoChanged(): Code {
    const { events } = this.around;
    return events.set(or(events.get, fifoEvent(this.shape.block, this.shape.sm)));
  }

  private flag(position: number): Code {
    const { events, pio } = this.around;
    const fdebug = cell(pio.shared.cells, Shared.Fdebug);
    const mask = 1 << (position + this.shape.sm);
    return when(isZero(and(fdebug.get, mask)), [
      fdebug.set(xor(fdebug.get, mask)),
      events.set(or(events.get, flagEvent(pio.number))),
    ]);
  }
}
