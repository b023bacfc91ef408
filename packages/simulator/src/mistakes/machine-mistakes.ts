/** What can be wrong with the state machines of one PIO block, as they stand. */
import { listed, lowestBit } from '@pico-playground/base';
import { decodePio, irqFlagOf, PioOp, WaitSource } from '@pico-playground/isa';
import {
  ALL_PINS,
  FDEBUG,
  GpioFunction,
  Outcome,
  PIN_COUNT,
  type Pio,
  Shared,
  type StateMachine,
} from '@pico-playground/rp2040';
import type { Context, Mistake, Reachability, Fix } from './context';
import { MachineProgram } from './machine-program';

/** What has been seen of a machine, or of the block's pins, since the run began. */
export interface BlockHistory {
  /** Masks of machines. */
  setUp: number;
  enabled: number;
  read: number;
  fedByDma: number;
  /** Masks of pins. */
  given: number;
  high: number;
}

export interface Finding extends Mistake {
  sm: number;
  /** Of the instruction at fault. */
  address?: number;
  /** What would show that it is no mistake after all. Without one it is certain. */
  fix?: Fix;
  /** How long it must have lasted, unless it is known that no fix can be reached. */
  graceNs?: Partial<Record<Reachability, number>>;
}

/** Programs set their pins up in any order, but seldom long after the machine has started. */
const PIN_GRACE_NS = { unknown: 100e6, may: 2e9 };
/** The IRQ flags' place among a block's interrupts. */
const INTERRUPT_FLAGS = 8;

export class BlockReview {
  private readonly programs: (MachineProgram | undefined)[];

  constructor(
    private readonly context: Context,
    private readonly pio: Pio,
    private readonly history: BlockHistory,
    /** The pins that the diagram has a wire on. */
    private readonly wired: number,
  ) {
    this.programs = pio.machines.map((machine) =>
      machine.enabled || (history.setUp >> machine.number) & 1 ? new MachineProgram(pio, machine) : undefined,
    );
  }

  findings(): Finding[] {
    const stuck = this.stuckOnFlags();
    return this.pio.machines.flatMap((machine) => {
      const program = this.programs[machine.number];
      if (!program) return [];
      const found = machine.enabled
        ? [
            ...this.pins(machine, program),
            stuck.includes(machine) ? this.flag(machine) : this.waiting(machine),
          ]
        : [this.neverEnabled(machine)];
      return [...found, this.dropped(machine, program)].flatMap((each) =>
        each ? { ...each, sm: machine.number } : [],
      );
    });
  }

  /** The pins whose direction some machine can set. */
  private get turned(): number {
    return this.programs.reduce((all, each) => all | (each?.executes ? -1 : (each?.turns ?? 0)), 0);
  }

  private name({ number }: StateMachine): string {
    return `${this.pio.name} SM${number}`;
  }

  /** As C's functions take a machine. */
  private arguments({ number }: StateMachine): string {
    return `pio${this.pio.number}, ${number}`;
  }

  private neverEnabled(machine: StateMachine): Omit<Finding, 'sm'> | undefined {
    const { history } = this;
    if ((history.enabled >> machine.number) & 1) return undefined;
    const isFed = machine.tx.full && !machine.tx.empty && !((history.fedByDma >> machine.number) & 1);
    return {
      message: `${this.name(machine)} is set up but never enabled, so its program does not run.`,
      remedy: {
        c: `Call pio_sm_set_enabled(${this.arguments(machine)}, true) after pio_sm_init().`,
        python: `Call active(1) on StateMachine ${4 * this.pio.number + machine.number}.`,
      },
      fix: 'enable',
      graceNs: isFed ? { unknown: 500e6 } : {},
    };
  }

  private pins(machine: StateMachine, { writes }: MachineProgram): Omit<Finding, 'sm'>[] {
    const { pio, history, context } = this;
    const { gpio } = context.chip;
    const name = this.name(machine);
    const given = gpio.selected(pio.description.funcsel);
    const working = given & (gpio.driven | pio.shared.cells[Shared.Directions] | this.turned);
    // Which bits OUT makes high depends on the data. A range that works in part may be wider than it need be.
    const drives = writes.map(
      ({ kind, pins }) => ALL_PINS & (kind === 'out' && pins & working ? pins & history.high : pins),
    );
    const all = drives.reduce((sum, pins) => sum | pins, 0);
    const about = (pins: number): { address: number; python: string; list: string; verb: string } => {
      const { address, kind } = writes[drives.findIndex((each) => each & (1 << lowestBit(pins)))];
      const prefix = kind.replace('-', '');
      const python = `Give the pins a state in @rp2.asm_pio(${prefix}_init=rp2.PIO.OUT_LOW), one for each, and pass ${prefix}_base=Pin(${lowestBit(pins)}) to StateMachine().`;
      return { address, python, list: pinList(pins), verb: pins & (pins - 1) ? 'they are' : 'it is' };
    };
    const found: Omit<Finding, 'sm'>[] = [];

    // The planner of a PIO-only project has its own words for these two.
    const absent = context.language === 'pio' ? 0 : all & ~given;
    if (context.language !== 'pio' && writes.length > 0 && writes.every(({ pins }) => pins === 0)) {
      const [{ address, kind }] = writes;
      const count = kind === 'set' ? machine.config.setCount : machine.config.outCount;
      const remedy = {
        c: `Call sm_config_set_${kind}_pins(&config, first_pin, count) before pio_sm_init().`,
        python: `Add ${kind}_init=rp2.PIO.OUT_LOW to @rp2.asm_pio(), and pass ${kind}_base=Pin(n) to StateMachine().`,
      };
      const message = `${name} writes to '${kind}' pins, but none are mapped to it, so no pin changes.`;
      if (count === 0) found.push({ message, remedy, address, fix: 'enable', graceNs: PIN_GRACE_NS });
    }
    if (absent) {
      const { address, python, list, verb } = about(absent);
      const wasGiven = (absent & ~history.given) === 0;
      const call = `pio_gpio_init(pio${pio.number}, ${lowestBit(absent)})${absent & (absent - 1) ? ', and likewise for the others' : ''}`;
      found.push({
        message: `${name} drives ${list}, but ${verb} ${wasGiven ? 'no longer' : 'not'} given to ${pio.name}, so nothing comes out.`,
        remedy: wasGiven
          ? {
              c: `gpio_init() and gpio_set_function() take a pin away from PIO. Leave them out, or afterwards call ${call}.`,
              python:
                'Pin(n, Pin.OUT) takes a pin away from PIO. Leave it out, or make the StateMachine after it.',
            }
          : { c: `Call ${call}.`, python },
        ...{ address, fix: 'connect', graceNs: wasGiven ? {} : PIN_GRACE_NS },
      });
    }
    const inputs = all & given & ~working;
    if (inputs) {
      const { address, python, list, verb } = about(inputs);
      const count = 32 - Math.clz32(inputs) - lowestBit(inputs);
      found.push({
        message: `${name} drives ${list}, but ${verb} not set as output, so nothing comes out.`,
        remedy: {
          c: `Call pio_sm_set_consecutive_pindirs(${this.arguments(machine)}, ${lowestBit(inputs)}, ${count}, true). gpio_set_dir() does not reach a pin that PIO has.`,
          python,
          pio: `Take ${list} out of the pins that start as inputs ("initialInputs") in the state machine's set-up, or use 'set pindirs'.`,
        },
        ...{ address, fix: 'direction', graceNs: { unknown: PIN_GRACE_NS.unknown } },
      });
    }
    return found;
  }

  /** The flag that a stalled machine needs changed, and whether it needs it set. */
  private awaitedFlag({ pc, number }: StateMachine): { flag: number; set: boolean } {
    const instruction = decodePio(this.pio.instructions[pc]);
    return { flag: 1 << irqFlagOf(instruction, number), set: instruction.polarity === 1 };
  }

  /** Those that wait on IRQ flags which only they, or nobody, would change. */
  private stuckOnFlags(): StateMachine[] {
    const { machines, instructions, registers } = this.pio;
    let stuck = machines.filter(
      ({ enabled, isPlain, stall }) =>
        enabled && isPlain && (stall === Outcome.IrqWait || stall === Outcome.WaitIrq),
    );
    if (stuck.length === 0) return stuck;
    const interrupts = registers.reduce(
      (all, each) => all | (each?.name.endsWith('_INTE') ? each.value : 0),
      0,
    );
    const canBeFreed = (machine: StateMachine): boolean => {
      const { flag, set } = this.awaitedFlag(machine);
      const frees = (program: MachineProgram | undefined, sm: number): boolean =>
        !!program &&
        !stuck.includes(machines[sm]) &&
        (program.executes || ((set ? program.sets : program.clears) & flag) !== 0);
      return (
        this.programs.some(frees) ||
        (!set &&
          decodePio(instructions[machine.pc]).op === PioOp.Irq &&
          ((interrupts >> INTERRUPT_FLAGS) & flag) !== 0)
      );
    };
    for (let round = 0; round < machines.length; round++)
      stuck = stuck.filter((machine) => !canBeFreed(machine));
    return stuck;
  }

  private flag(machine: StateMachine): Omit<Finding, 'sm'> {
    const { flag, set } = this.awaitedFlag(machine);
    const [number, block] = [lowestBit(flag), this.pio.name];
    const other = `${set ? 'Set' : 'Clear'} it from another state machine of ${block}, with`;
    const instruction = `${other} 'irq ${set ? 'set' : 'clear'} ${number}'`;
    return {
      message: `${this.name(machine)} waits for ever: nothing that can run ${set ? 'sets' : 'clears'} IRQ flag ${number} of ${block}.`,
      remedy: {
        pio: `${instruction}. Each block has its own flags.`,
        c: `${instruction}, or from C with ${set ? `pio${this.pio.number}->irq_force = 1u << ${number}` : `pio_interrupt_clear(pio${this.pio.number}, ${number})`}.`,
        python: `${other} irq(${set ? '' : 'clear, '}${number})${set ? '. Each block has its own flags' : ', or give the StateMachine a handler with irq()'}.`,
      },
      address: machine.pc,
      fix: 'flag',
    };
  }

  /** A transmitter that waits for a word, and a receiver that waits for a start bit, are only idle. */
  private waiting(machine: StateMachine): Omit<Finding, 'sm'> | undefined {
    const { pc: address, stall, config } = machine;
    const name = this.name(machine);
    if (!machine.isPlain) return undefined;
    if (stall === Outcome.RxFull && !((this.history.read >> machine.number) & 1)) {
      return {
        message: `${name} waits for ever: its RX FIFO is full, and nothing reads it.`,
        remedy: {
          c: `Read it with pio_sm_get_blocking(${this.arguments(machine)}), or do not push.`,
          python: "Read it with the StateMachine's get(), or do not push.",
          pio: 'Do not join the FIFOs for TX ("fifoJoin"), or do not push.',
        },
        ...{ address, fix: 'read' },
      };
    }
    if (stall !== Outcome.WaitPin || this.programs[machine.number]!.receives) return undefined;
    const { gpio, description } = this.context.chip;
    const { polarity, waitSource, index } = decodePio(this.pio.instructions[address]);
    const pin = (index + (waitSource === WaitSource.Pin ? config.inBase : 0)) & 31;
    const inUse = [
      GpioFunction.NULL,
      GpioFunction.SIO,
      ...description.pio.map(({ funcsel }) => funcsel),
    ].reduce((rest, funcsel) => rest & ~gpio.selected(funcsel), ALL_PINS);
    const canChange = this.wired | gpio.heldOutside | gpio.driven | inUse | this.turned;
    if ((canChange >> pin) & 1) return undefined;
    const wire = `Wire something to GP${pin}, or check the pin's number: 'wait pin' counts from`;
    return {
      message: `${name} waits for GP${pin} to go ${polarity ? 'high' : 'low'}, but nothing is connected to that pin, so it waits for ever.`,
      remedy: {
        c: `${wire} the base given to sm_config_set_in_pins().`,
        python: `${wire} the StateMachine's in_base.`,
        pio: `${wire} the first 'in' pin ("inBase") of the state machine's set-up.`,
      },
      ...{ address, fix: 'connect' },
    };
  }

  /** RXSTALL is also set by a stall, which loses nothing. A program that clears the flag is dealing with it. */
  private dropped(machine: StateMachine, program: MachineProgram): Omit<Finding, 'sm'> | undefined {
    const flagged = (this.pio.shared.cells[Shared.Fdebug] >> (FDEBUG.RXSTALL + machine.number)) & 1;
    const address = flagged && !program.canStallOnPush && !program.executes ? program.lossyPush : undefined;
    if (address === undefined) return undefined;
    return {
      message: `${this.name(machine)} dropped a word: it pushed without blocking while its RX FIFO was full.`,
      remedy: {
        c: `Read the FIFO sooner, with pio_sm_get_blocking(${this.arguments(machine)}) or DMA, or use 'push block' to wait for room.`,
        python: "Call the StateMachine's get() sooner, or use push(block) to wait for room.",
        pio: `Do not join the FIFOs for TX ("fifoJoin"), or use 'push block' to wait for room.`,
      },
      address,
    };
  }
}

function pinList(pins: number): string {
  const names = Array.from({ length: PIN_COUNT }, (_, pin) => pin).filter((pin) => (pins >> pin) & 1);
  const isRange = names.length > 2 && names.at(-1)! - names[0] === names.length - 1;
  return isRange ? `GP${names[0]} to GP${names.at(-1)}` : listed(names.map((pin) => `GP${pin}`));
}
