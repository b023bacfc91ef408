/** What a debugger sees of a PIO block, as plain data. Looking changes nothing. All words are unsigned. */
import type { Fifo } from '../core/fifo';
import type { MachineConfig } from '../blocks/pio/config';
import { Cell, Origin, Outcome } from '../blocks/pio/datapath';
import type { Pio } from '../blocks/pio/pio';
import { Shared } from '../blocks/pio/shared';
import type { StateMachine } from '../blocks/pio/state-machine';

export type StallReason =
  /** Autopull fills the OSR in this cycle, and OUT can use it in the next. */
  | 'refilling'
  /** IRQ WAIT, until its flag is cleared. */
  | 'irq-wait'
  | 'wait-irq'
  | 'wait-pin'
  | 'tx-empty'
  | 'rx-full';

/** Where an instruction came from: its address, OUT EXEC or MOV EXEC, or a write to SMx_INSTR. */
export type InstructionOrigin = 'memory' | 'exec' | 'forced';

export interface MachineRegisters {
  pc: number;
  x: number;
  y: number;
  osr: number;
  isr: number;
  /** Bits shifted out of the OSR, and into the ISR. */
  osrCount: number;
  isrCount: number;
  /** Delay cycles left before the next instruction. */
  delay: number;
  /** Oldest first. */
  tx: number[];
  rx: number[];
}

/** What a machine's next cycle will do, unless something outside it changes first. */
export interface NextCycle {
  kind: 'run' | 'stall' | 'delay';
  stall?: StallReason;
  jumps: boolean;
  after: MachineRegisters;
  /** The block's outputs and flags after it. */
  levels: number;
  directions: number;
  irqFlags: number;
}

export interface MachineView extends MachineRegisters {
  sm: number;
  enabled: boolean;
  config: MachineConfig;
  txDepth: number;
  rxDepth: number;
  /** The instruction that it is stalled on, or will run once `delay` is over. */
  instruction: number;
  origin: InstructionOrigin;
  /** The address of the instruction that the `delay` belongs to. Absent with no delay, or if that was an EXEC's. */
  delayPc?: number;
  /** Why its last cycle stalled. */
  stall?: StallReason;
  /** The system clock cycle of its next cycle, of the one after that, and of its last. */
  nextTick: number;
  tickAfter: number;
  tickBefore: number;
  /** Absent while it is off. */
  next?: NextCycle;
}

export interface PioView {
  pio: number;
  /** The system clock cycle that is about to run. */
  cycle: number;
  inReset: boolean;
  instructions: number[];
  irqFlags: number;
  fdebug: number;
  /** What the block puts out, a bit a pin. It reaches the pins in `connected`. */
  levels: number;
  directions: number;
  connected: number;
  /** The pins as an instruction would read them in this cycle, behind the synchronisers. */
  inputs: number;
  machines: MachineView[];
}

/** One try at an instruction. A stalled machine tries again only when something may have changed. */
export interface PioStep {
  pio: number;
  sm: number;
  cycle: number;
  address: number;
  instruction: number;
  origin: InstructionOrigin;
  /** Why its last try stalled; absent if this is the first. */
  stalledBefore?: StallReason;
  /** Absent if the instruction is done. */
  stall?: StallReason;
  /** The cycle of the machine's next tick, and of the first after the delay that follows. */
  nextTick: number;
  endCycle: number;
  /** The pins whose level or direction it changed. */
  changedPins: number;
  /** The block's output levels after it. */
  levels: number;
}

export interface PioTracer {
  stepped(step: PioStep): void;
  /** After each busy cycle and each access: anything in the block may have changed. */
  changed(pio: Pio): void;
}

const ORIGINS: Record<Origin, InstructionOrigin> = {
  [Origin.Memory]: 'memory',
  [Origin.Exec]: 'exec',
  [Origin.Forced]: 'forced',
};

const STALLS: Partial<Record<Outcome, StallReason>> = {
  [Outcome.Refilling]: 'refilling',
  [Outcome.RaisingIrq]: 'irq-wait',
  [Outcome.IrqWait]: 'irq-wait',
  [Outcome.WaitIrq]: 'wait-irq',
  [Outcome.WaitPin]: 'wait-pin',
  [Outcome.TxEmpty]: 'tx-empty',
  [Outcome.RxFull]: 'rx-full',
};

/** Steps a machine, and tells what it did, unless that was only a cycle of delay. */
export function traceStep(pio: Pio, machine: StateMachine, cycle: number, tracer: PioTracer): void {
  const { cells } = pio.shared;
  const levels = cells[Shared.Levels];
  const directions = cells[Shared.Directions];
  const { pc: address, instruction, stall } = machine;
  const origin = ORIGINS[machine.cells[Cell.Origin] as Origin];
  if (machine.step(cycle) === undefined) return;
  const forced = origin === 'forced';
  tracer.stepped({
    pio: pio.number,
    sm: machine.number,
    cycle,
    address,
    instruction,
    origin,
    stalledBefore: STALLS[stall],
    stall: STALLS[machine.stall],
    nextTick: forced ? cycle + 1 : machine.tickFrom(cycle),
    endCycle: forced ? cycle + 1 : machine.tickFrom(cycle, machine.cells[Cell.Delay]),
    changedPins: (levels ^ cells[Shared.Levels]) | (directions ^ cells[Shared.Directions]),
    levels: cells[Shared.Levels],
  });
}

export function viewPio(pio: Pio, cycle: number): PioView {
  const { cells, instructions } = pio.shared;
  return {
    pio: pio.number,
    cycle,
    inReset: pio.inReset,
    instructions: [...instructions],
    irqFlags: cells[Shared.IrqFlags],
    fdebug: cells[Shared.Fdebug] >>> 0,
    levels: cells[Shared.Levels] >>> 0,
    directions: cells[Shared.Directions] >>> 0,
    connected: pio.connectedPins,
    inputs: pio.inputsAt(cycle) >>> 0,
    machines: pio.machines.map((machine) => viewMachine(pio, machine, cycle)),
  };
}

function viewMachine(pio: Pio, machine: StateMachine, cycle: number): MachineView {
  return pio.tryOut(() => {
    const { cells } = machine;
    machine.catchUp(cycle);
    const view: MachineView = {
      ...registersOf(machine),
      sm: machine.number,
      enabled: machine.enabled,
      config: machine.config,
      txDepth: machine.tx.depth,
      rxDepth: machine.rx.depth,
      instruction: machine.instruction,
      origin: ORIGINS[machine.cells[Cell.Origin] as Origin],
      delayPc: cells[Cell.Delay] > 0 && cells[Cell.DelayPc] >= 0 ? cells[Cell.DelayPc] : undefined,
      stall: STALLS[machine.stall],
      nextTick: machine.forcedStalled ? machine.retryFrom(cycle) : machine.tickFrom(cycle),
      tickAfter: machine.forcedStalled ? machine.retryFrom(cycle) + 1 : machine.tickFrom(cycle, 1),
      // An instruction given by hand may have taken this very cycle's tick.
      tickBefore: machine.tickFrom(cycle, machine.tickFrom(cycle, -1) < cycle ? -1 : -2),
    };
    if (machine.enabled || machine.forcedStalled) view.next = tryCycle(pio, machine, view.nextTick);
    return view;
  });
}

function tryCycle(pio: Pio, machine: StateMachine, cycle: number): NextCycle {
  const { cells } = pio.shared;
  const outcome = machine.step(cycle);
  const stall = outcome === undefined ? undefined : STALLS[outcome];
  return {
    kind: outcome === undefined ? 'delay' : stall ? 'stall' : 'run',
    stall,
    jumps: outcome === Outcome.Jumped,
    after: registersOf(machine),
    levels: cells[Shared.Levels] >>> 0,
    directions: cells[Shared.Directions] >>> 0,
    irqFlags: (cells[Shared.IrqFlags] & ~cells[Shared.IrqClear]) | cells[Shared.IrqSet],
  };
}

function registersOf({ cells, tx, rx }: StateMachine): MachineRegisters {
  return {
    pc: cells[Cell.Pc],
    x: cells[Cell.X] >>> 0,
    y: cells[Cell.Y] >>> 0,
    osr: cells[Cell.Osr] >>> 0,
    isr: cells[Cell.Isr] >>> 0,
    osrCount: cells[Cell.OsrCount],
    isrCount: cells[Cell.IsrCount],
    delay: cells[Cell.Delay],
    tx: wordsOf(tx),
    rx: wordsOf(rx),
  };
}

function wordsOf(fifo: Fifo): number[] {
  return Array.from({ length: fifo.level }, (_, index) => fifo.peek(index) >>> 0);
}
