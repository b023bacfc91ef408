/** One state machine's program as WebAssembly, with its settings built in. pio/datapath.ts is the reference. */
import { lowBits, rotateLeft } from '../../core/bits';
import { Cell, irqFlag, Outcome } from '../../blocks/pio/datapath';
import {
  BLOCK,
  Destination,
  FDEBUG,
  IF_FULL_OR_EMPTY,
  IRQ_CLEAR,
  IRQ_WAIT,
  JmpCondition,
  MovDestination,
  MovOperation,
  Opcode,
  PULL,
  Source,
  WaitSource,
} from '../../blocks/pio/fields';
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

  uses(opcode: Opcode): boolean {
    return this.shape.program.some((instruction) => instruction >> 13 === opcode);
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

  private instruction(instruction: number, address: number): Code {
    const { config } = this.shape;
    const delayBits = 5 - config.sideSetBits;
    const delay = (instruction >> 8) & lowBits(delayBits);
    const stalled = this.cell(Cell.Stall);
    const sideSet = this.sideSet(((instruction >> 8) & 31) >> delayBits);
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
    const opcode = instruction >> 13;
    const jumps =
      (opcode === Opcode.Out || opcode === Opcode.Mov) && ((instruction >> 5) & 7) === Destination.Pc;
    const next = nextAddress(config, address);
    let advance = this.pc.set(next);
    if (jumps) advance = [];
    else if (opcode === Opcode.Jmp)
      advance = this.pc.set(select(this.around.data.get, instruction & 31, next));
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

  private perform(instruction: number, stall: (outcome: Outcome, asleep?: Value) => Code[]): Code {
    const { config } = this.shape;
    const { data } = this.around;
    const operand = (instruction >> 5) & 7;
    const low = instruction & 31;
    const starve = (): Code[] => [this.flag(FDEBUG.TXSTALL), stall(Outcome.TxEmpty)];
    const choke = (): Code[] => [this.flag(FDEBUG.RXSTALL), stall(Outcome.RxFull)];
    const osrCount = this.cell(Cell.OsrCount);
    const isrCount = this.cell(Cell.IsrCount);
    switch (instruction >> 13) {
      case Opcode.Jmp:
        return this.test(operand);
      case Opcode.Wait:
        return this.waitFor(instruction, stall);
      case Opcode.In: {
        const count = low || 32;
        const pushing = ge(isrCount.get, config.pushThreshold - count);
        if (!config.autopush) return this.shiftIn(operand, count);
        return when(
          pushing,
          [when(this.rx.full, choke()), this.shiftIn(operand, count), this.pushIsr()],
          this.shiftIn(operand, count),
        );
      }
      case Opcode.Out: {
        const empty = ge(osrCount.get, config.pullThreshold);
        const ready = config.autopull
          ? when(empty, [when(this.tx.empty, starve()), stall(Outcome.Refilling, 0)])
          : [];
        return [ready, this.shiftOut(operand, low || 32)];
      }
      case Opcode.PushPull: {
        if (instruction & PULL) {
          const wanted =
            instruction & IF_FULL_OR_EMPTY
              ? ge(osrCount.get, config.pullThreshold)
              : config.autopull
                ? osrCount.get
                : 1;
          const noData = instruction & BLOCK ? starve() : this.loadOsr(this.cell(Cell.X).get);
          return when(wanted, when(this.tx.empty, noData, this.refill()));
        }
        const noRoom = instruction & BLOCK ? choke() : [this.flag(FDEBUG.RXSTALL), this.loadIsr(0, 0)];
        const wanted = instruction & IF_FULL_OR_EMPTY ? ge(isrCount.get, config.pushThreshold) : 1;
        return when(wanted, when(this.rx.full, noRoom, this.pushIsr()));
      }
      case Opcode.Mov: {
        const read = [data.set(this.source(instruction & 7)), this.operate((instruction >> 3) & 3)];
        if (operand === Destination.Isr) return [read, this.loadIsr(data.get, 0)];
        if (operand === MovDestination.Osr) return [read, this.loadOsr(data.get)];
        return [read, this.store(operand, data.get, config.outBase, config.outCount)];
      }
      case Opcode.Irq:
        return this.irq(instruction, stall);
      default:
        return this.store(operand, low, config.setBase, config.setCount);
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

  private waitFor(instruction: number, stall: (outcome: Outcome, asleep?: Value) => Code[]): Code {
    const { inputs, inputsSettled, irqClear } = this.around;
    const high = (instruction & 0x80) !== 0;
    const unmet = (level: Code[]): Code[] => (high ? isZero(level) : level);
    const source = (instruction >> 5) & 3;
    if (source === WaitSource.Irq) {
      const flag = irqFlag(instruction, this.shape.sm);
      return [
        when(unmet(this.irqIsSet(flag)), stall(Outcome.WaitIrq)),
        high ? irqClear.set(or(irqClear.get, flag)) : [],
      ];
    }
    const pin = (instruction + (source === WaitSource.Pin ? this.shape.config.inBase : 0)) & 31;
    return when(unmet(and(inputs, 1 << pin)), stall(Outcome.WaitPin, inputsSettled));
  }

  private irq(instruction: number, stall: (outcome: Outcome, asleep?: Value) => Code[]): Code {
    const flag = irqFlag(instruction, this.shape.sm);
    const request = instruction & IRQ_CLEAR ? this.around.irqClear : this.around.irqSet;
    const ask = request.set(or(request.get, flag));
    if ((instruction & (IRQ_CLEAR | IRQ_WAIT)) !== IRQ_WAIT) return ask;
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

  private sideSet(field: number): Code[] {
    const { sideSetBits, sideSetBase, sideSetOptional, sideSetPindirs } = this.shape.config;
    const count = sideSetOptional ? sideSetBits - 1 : sideSetBits;
    if (sideSetBits === 0 || (sideSetOptional && field >> count === 0)) return [];
    return this.writePins(sideSetPindirs, sideSetBase, count, field);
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
