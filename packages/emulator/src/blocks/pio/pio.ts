/**
 * A PIO block (datasheet chapter 3): its registers, and the cycle in which its four state machines meet.
 *
 * Left out: the cycle or two that a bus access takes to reach the block. A FIFO write is seen in its own cycle.
 */
import { bit, bits, getField, hex } from '@pico-playground/base';
import { type PioDescription, RP2040 } from '@pico-playground/devices';
import { readsPins } from '@pico-playground/isa';
import type { Fabric } from '../../core/fabric';
import { fieldNames } from '../../core/field-names';
import { Peripheral, type Register, type RegisterSpec } from '../../core/peripheral';
import { Priority, type Task } from '../../core/scheduler';
import { type PioTracer, traceStep } from '../../debug/pio-view';
import type { Gpio, Watch } from '../gpio/gpio';
import { type ConfigWords, RESET_WORDS } from './config';
import { Outcome } from './datapath';
import { CTRL, EXECCTRL, FDEBUG, FSTAT, INTR } from './fields';
import { INSTRUCTION_COUNT, MACHINE_COUNT, Shared, SharedPio } from './shared';
import { StateMachine } from './state-machine';

/** Register offsets, for those who drive a block without firmware. */
export const PioRegister = {
  CTRL: 0x000,
  TXF0: 0x010,
  RXF0: 0x020,
  IRQ: 0x030,
  IRQ_FORCE: 0x034,
  INPUT_SYNC_BYPASS: 0x038,
  INSTR_MEM0: 0x048,
  SM0_CLKDIV: 0x0c8,
  SM0_EXECCTRL: 0x0cc,
  SM0_SHIFTCTRL: 0x0d0,
  SM0_ADDR: 0x0d4,
  SM0_INSTR: 0x0d8,
  SM0_PINCTRL: 0x0dc,
  SM_STRIDE: 0x18,
} as const;

/** A load that follows a store at once reads the block this many cycles after it. */
const NEXT_ACCESS_CYCLES = 2;

const enum Activity {
  /** Between its turns. */
  Waiting,
  Running,
  /** See `suspend`. */
  Suspended,
}

/** Hears of accesses to a block, after they are made. It must change nothing. */
export interface PioObserver {
  wrote(offset: number, data: number): void;
  tookWord(sm: number): void;
}

export class Pio extends Peripheral {
  static override readonly notRewound = [...Peripheral.notRewound, ...fieldNames((pio: Pio) => [pio.tracer])];
  override readonly announcesChanges = true;
  readonly machines: readonly StateMachine[];
  readonly shared: SharedPio;
  /** Goes up whenever its programs or settings may have changed. */
  revision = 0;
  observer: PioObserver | undefined;
  /** Hears of every step of every machine. */
  tracer: PioTracer | undefined;
  /** The words of `shared` and of the machines. */
  readonly words: Int32Array;
  private readonly task: Task;
  private readonly showPulls: Task;
  private readonly watch: Watch;
  private readonly interrupts: { enable: Register; force: Register }[] = [];
  private readonly fifoListeners: ((machine: number) => void)[] = [];
  private readonly txListeners: ((machine: number) => void)[] = [];
  private state = {
    /** Once it has been given an instruction that may read pins, it follows them. */
    readsPins: false,
    anySticky: false,
    /** OUT_STICKY takes back, in this cycle, a pin that something else has just written. */
    stickyCycle: Infinity,
    /** The machines whose TX FIFOs still show a last word that has just gone. See `force`. */
    unshownPulls: 0,
  };
  private activity = Activity.Waiting;
  private trying = false;

  constructor(
    fabric: Fabric,
    private readonly gpio: Gpio,
    readonly number: number,
    readonly description: PioDescription = RP2040.pio[number],
  ) {
    super(fabric, description.name, description.base, 0x144);
    const firstWord = fabric.memory.allocated >> 2;
    this.shared = new SharedPio(
      fabric.memory,
      (machine) => this.trying || this.fifoChanged(machine),
      (instruction) =>
        this.trying ||
        fabric.warn(
          `${this.name} ran ${hex(instruction, 4)}, which is reserved on the RP2040. Is it for the RP2350?`,
        ),
    );
    this.machines = Array.from(
      { length: MACHINE_COUNT },
      (_, sm) => new StateMachine(fabric.memory, sm, this.shared),
    );
    this.words = fabric.memory.words.subarray(firstWord, fabric.memory.allocated >> 2);
    this.task = fabric.scheduler.task(() => this.run(), Priority.PIO);
    this.showPulls = fabric.scheduler.task(() => {
      this.state.unshownPulls = 0;
      this.announceChange();
    }, Priority.PIO);
    this.watch = gpio.watchInputs(0, (levels, changed) => this.inputsChanged(levels, changed), 'pio');
    this.defineControl();
    this.defineFifos();
    this.defineInterrupts();
    for (const machine of this.machines) this.defineMachine(machine);
    this.reset();
  }

  /** The DMA request of SM0's TX FIFO. The other machines' follow it. */
  get firstDreq(): number {
    return this.description.txDreq;
  }

  /** The instruction memory, to read. */
  get instructions(): Readonly<Int32Array> {
    return this.shared.instructions;
  }

  /** Called whenever the level of one of a machine's FIFOs has changed. It must not touch the block at once. */
  onFifoChange(listener: (machine: number) => void): void {
    this.fifoListeners.push(listener);
  }

  /** Called for each word that is written to a TX FIFO. */
  onTxWrite(listener: (machine: number) => void): void {
    this.txListeners.push(listener);
  }

  override write(offset: number, data: number, alias?: number): void {
    super.write(offset, data, alias);
    this.observer?.wrote(offset, data);
    this.tracer?.changed(this);
  }

  override reset(): void {
    super.reset();
    this.revision++;
    this.shared.cells.fill(0);
    this.shared.instructions.fill(0);
    this.state = { readsPins: false, anySticky: false, stickyCycle: Infinity, unshownPulls: 0 };
    this.watch.setMask(0);
    for (const machine of this.machines) {
      machine.reset(this.fabric.scheduler.cycle);
      this.fifoChanged(machine.number);
    }
    this.task.cancel();
    this.drivePins();
    this.updateIrqs();
    this.tracer?.changed(this);
  }

  // For a debugger.

  get connectedPins(): number {
    return this.gpio.selected(this.description.funcsel);
  }

  inputsAt(cycle: number): number {
    return this.state.readsPins ? this.shared.inputs(cycle) : this.gpio.inputs;
  }

  /** Lets a look change the `words` and step the machines, unheard, and then puts the words back. */
  tryOut<T>(look: () => T): T {
    const { words, trying } = this;
    const before = words.slice();
    this.trying = true;
    const seen = look();
    this.trying = trying;
    words.set(before);
    return seen;
  }

  get followsPins(): boolean {
    return this.state.readsPins;
  }

  get hasStickyOutput(): boolean {
    return this.state.anySticky;
  }

  get hasFifoListeners(): boolean {
    return this.fifoListeners.length + this.txListeners.length > 0;
  }

  /** The bits of INTR that either interrupt line has enabled. */
  get enabledInterrupts(): number {
    return this.interrupts[0].enable.value | this.interrupts[1].enable.value;
  }

  get isSuspended(): boolean {
    return this.activity === Activity.Suspended;
  }

  /** Until `resume`, it takes no turns and samples no inputs. */
  suspend(): void {
    this.activity = Activity.Suspended;
    this.task.cancel();
  }

  /** Goes on from the state that it now has, in which the FIFOs of these machines have changed. */
  resume(changedMachines: number): void {
    for (let sm = 0; sm < MACHINE_COUNT; sm++) if (changedMachines & bit(sm)) this.fifoChanged(sm);
    this.updateIrqs();
    this.drivePins();
    this.announceChange();
    this.activity = Activity.Waiting;
    this.state.stickyCycle = Infinity;
    this.task.at(this.nextDue());
  }

  /** Takes a turn in that cycle, if it has none planned and a turn with no machine due would change nothing. */
  requestTurn(cycle: number): void {
    if (this.activity === Activity.Waiting && !this.task.pending && !this.state.anySticky)
      this.task.at(cycle);
  }

  private run(): void {
    const { machines, state } = this;
    const { scheduler, accelerator } = this.fabric;
    let cycle = scheduler.cycle;
    this.activity = Activity.Running;
    do {
      scheduler.cycle = cycle;
      if (accelerator?.runPio()) return;
      let stepped = false;
      for (let sm = 0; sm < MACHINE_COUNT; sm++) {
        const machine = machines[sm];
        if (machine.due === cycle) {
          this.step(machine, cycle);
          stepped = true;
        } else if (state.anySticky && machine.enabled) {
          machine.holdPins();
        }
      }
      state.stickyCycle = state.anySticky && stepped ? cycle + 1 : Infinity;
      this.publish(cycle + 1);
      this.announceChange();
      this.tracer?.changed(this);
      cycle = this.nextDue();
      // After the last cycle, the scheduler does this itself.
      if (cycle < scheduler.horizon) scheduler.endStep();
    } while (cycle < scheduler.horizon);
    this.activity = Activity.Waiting;
    this.task.at(cycle);
  }

  private step(machine: StateMachine, cycle: number): void {
    if (this.tracer) traceStep(this, machine, cycle, this.tracer);
    else machine.step(cycle);
  }

  /** Makes what the machines have done visible: IRQ flags, and pins. */
  private publish(seenFrom: number): void {
    const { cells } = this.shared;
    if ((cells[Shared.IrqSet] | cells[Shared.IrqClear]) !== 0) {
      const flags = (cells[Shared.IrqFlags] & ~cells[Shared.IrqClear]) | cells[Shared.IrqSet];
      cells[Shared.IrqSet] = cells[Shared.IrqClear] = 0;
      this.setIrqFlags(flags, seenFrom);
    }
    this.drivePins();
  }

  drivePins(): void {
    const { cells } = this.shared;
    this.gpio.drive(
      this.description.funcsel,
      this.gpio.allPins,
      cells[Shared.Levels],
      cells[Shared.Directions],
    );
  }

  private nextDue(): number {
    let next = this.state.stickyCycle;
    for (let sm = 0; sm < MACHINE_COUNT; sm++) {
      const { due } = this.machines[sm];
      if (due < next) next = due;
    }
    return next;
  }

  private reschedule(): void {
    if (this.activity === Activity.Waiting) this.task.noLaterThan(this.nextDue());
  }

  private wake(machine: StateMachine, cycle = this.fabric.scheduler.cycle): void {
    machine.wake(cycle);
    this.reschedule();
  }

  private wakeAll(): void {
    for (const machine of this.machines) this.wake(machine);
  }

  /** Wakes, from a later cycle, a machine that is asleep. One that is awake still has its present turn to take. */
  private rouse(machine: StateMachine, cycle: number): void {
    if (machine.due === Infinity) this.wake(machine, cycle);
  }

  inputsChanged(levels: number, changed: number): void {
    if (!this.isSuspended) this.sampleInputs(levels);
    this.fabric.accelerator?.afterPioInputChange(this.number, changed);
  }

  private sampleInputs(levels: number): void {
    const { cycle } = this.fabric.scheduler;
    this.shared.synchroniser.record(cycle, levels);
    for (let sm = 0; sm < MACHINE_COUNT; sm++) {
      if (this.machines[sm].stall === Outcome.WaitPin) this.rouse(this.machines[sm], cycle + 1);
    }
  }

  private followPinsFor(instruction: number): void {
    if (this.state.readsPins || !readsPins(instruction)) return;
    this.state.readsPins = true;
    this.watch.setMask(this.gpio.allPins);
    this.shared.synchroniser.fill(this.gpio.inputs);
  }

  private setIrqFlags(flags: number, seenFrom: number): void {
    const { cells } = this.shared;
    if (flags === cells[Shared.IrqFlags]) return;
    cells[Shared.IrqFlags] = flags;
    for (const machine of this.machines) {
      if (machine.stall === Outcome.IrqWait || machine.stall === Outcome.WaitIrq)
        this.rouse(machine, seenFrom);
    }
    this.updateIrqs();
  }

  private fifoChanged(sm: number): void {
    const { tx, rx } = this.machines[sm];
    this.fabric.setDreq(this.description.txDreq + sm, !tx.full);
    this.fabric.setDreq(this.description.rxDreq + sm, !rx.empty);
    if (this.enabledInterrupts !== 0) this.updateIrqs();
    for (let index = 0; index < this.fifoListeners.length; index++) this.fifoListeners[index](sm);
  }

  private rawInterrupts(): number {
    let raw = (this.shared.cells[Shared.IrqFlags] & 0xf) << INTR.IRQ_FLAG;
    for (const { number, rx, tx } of this.machines) {
      raw |= ((rx.empty ? 0 : bit(INTR.RXNEMPTY)) | (tx.full ? 0 : bit(INTR.TXNFULL))) << number;
    }
    return raw;
  }

  private maskedInterrupts(line: number): number {
    const { enable, force } = this.interrupts[line];
    return (enable.value && this.rawInterrupts() & enable.value) | force.value;
  }

  private updateIrqs(): void {
    const { irq } = this.description;
    for (let line = 0; line < 2; line++) this.fabric.setIrq(irq + line, this.maskedInterrupts(line) !== 0);
  }

  private catchUp(): void {
    for (const machine of this.machines) machine.catchUp(this.fabric.scheduler.cycle);
  }

  private defineControl(): void {
    const { cells, instructions } = this.shared;
    this.register('CTRL', PioRegister.CTRL, {
      writable: CTRL.SM_ENABLE,
      beforeWrite: () => this.catchUp(),
      write: (data) => {
        for (const machine of this.machines) {
          const has = (field: number): boolean => (getField(data, field) & bit(machine.number)) !== 0;
          machine.enabled = has(CTRL.SM_ENABLE);
          if (has(CTRL.SM_RESTART)) machine.restart();
          if (has(CTRL.CLKDIV_RESTART)) machine.restartDivider(this.fabric.scheduler.cycle);
        }
        this.revision++;
        this.wakeAll();
      },
    });
    this.register('INPUT_SYNC_BYPASS', PioRegister.INPUT_SYNC_BYPASS, {
      writable: -1,
      write: (data) => (cells[Shared.SyncBypass] = data),
    });
    this.register('DBG_PADOUT', 0x03c, { read: () => cells[Shared.Levels] & this.gpio.allPins });
    this.register('DBG_PADOE', 0x040, { read: () => cells[Shared.Directions] & this.gpio.allPins });
    this.register('DBG_CFGINFO', 0x044, { reset: (INSTRUCTION_COUNT << 16) | (MACHINE_COUNT << 8) | 4 });
    for (let address = 0; address < INSTRUCTION_COUNT; address++) {
      this.register(`INSTR_MEM${address}`, PioRegister.INSTR_MEM0 + 4 * address, {
        write: (data) => {
          instructions[address] = data & 0xffff;
          this.revision++;
          this.followPinsFor(instructions[address]);
          this.wakeAll();
        },
      });
    }
  }

  private defineFifos(): void {
    const { cells } = this.shared;
    this.register('FSTAT', 0x004, {
      steady: true,
      read: () => {
        let status = 0;
        for (const { number, rx, tx } of this.machines) {
          const receive = (rx.full ? bit(FSTAT.RXFULL) : 0) | (rx.empty ? bit(FSTAT.RXEMPTY) : 0);
          const transmit = (tx.full ? bit(FSTAT.TXFULL) : 0) | (tx.empty ? bit(FSTAT.TXEMPTY) : 0);
          status |= (receive | transmit) << number;
        }
        return status & ~(this.state.unshownPulls << FSTAT.TXEMPTY);
      },
    });
    this.register('FDEBUG', 0x008, {
      steady: true,
      read: () => cells[Shared.Fdebug],
      write: (data) => {
        cells[Shared.Fdebug] &= ~data;
        this.wakeAll(); // One that is still stalled sets its flag again.
      },
    });
    this.register('FLEVEL', 0x00c, {
      steady: true,
      read: () =>
        this.machines.reduce(
          (all, { number, rx, tx }) => all | ((tx.level | (rx.level << 4)) << (8 * number)),
          0,
        ),
    });
    for (const machine of this.machines) {
      const { number, tx, rx } = machine;
      const changed = (): void => {
        this.fifoChanged(number);
        this.wake(machine);
      };
      this.register(`TXF${number}`, PioRegister.TXF0 + 4 * number, {
        write: (word) => {
          if (tx.full) cells[Shared.Fdebug] |= bit(FDEBUG.TXOVER + number);
          else tx.push(word);
          for (let index = 0; index < this.txListeners.length; index++) this.txListeners[index](number);
          changed();
        },
      });
      this.register(`RXF${number}`, PioRegister.RXF0 + 4 * number, {
        take: () => {
          if (rx.empty) cells[Shared.Fdebug] |= bit(FDEBUG.RXUNDER + number);
          const word = rx.empty ? 0 : rx.pop();
          changed();
          this.announceChange();
          this.observer?.tookWord(number);
          this.tracer?.changed(this);
          return word;
        },
      });
    }
  }

  private defineInterrupts(): void {
    const { cells } = this.shared;
    const setFlags = (flags: number): void => this.setIrqFlags(flags & 0xff, this.fabric.scheduler.cycle);
    this.register('IRQ', PioRegister.IRQ, {
      steady: true,
      read: () => cells[Shared.IrqFlags],
      write: (data) => setFlags(cells[Shared.IrqFlags] & ~data),
    });
    this.register('IRQ_FORCE', PioRegister.IRQ_FORCE, {
      write: (data) => setFlags(cells[Shared.IrqFlags] | data),
    });
    this.register('INTR', 0x128, { steady: true, read: () => this.rawInterrupts() });
    const mask: RegisterSpec = { writable: bits(11, 0), write: () => this.updateIrqs() };
    for (const line of [0, 1]) {
      const offset = 0x12c + 0xc * line;
      this.interrupts[line] = {
        enable: this.register(`IRQ${line}_INTE`, offset, mask),
        force: this.register(`IRQ${line}_INTF`, offset + 4, mask),
      };
      this.register(`IRQ${line}_INTS`, offset + 8, { read: () => this.maskedInterrupts(line) });
    }
  }

  private defineMachine(machine: StateMachine): void {
    const { scheduler } = this.fabric;
    const define = (name: string, offset: number, spec: RegisterSpec): Register =>
      this.register(`SM${machine.number}_${name}`, offset + PioRegister.SM_STRIDE * machine.number, spec);
    const setting = (word: keyof ConfigWords, writable: number): RegisterSpec => ({
      reset: RESET_WORDS[word],
      writable,
      beforeWrite: () => machine.catchUp(scheduler.cycle),
      write: () => {
        machine.configure({
          clkdiv: clkdiv.value,
          execctrl: execctrl.value,
          shiftctrl: shiftctrl.value,
          pinctrl: pinctrl.value,
        });
        this.revision++;
        this.state.anySticky = this.machines.some(({ config }) => config.outSticky);
        this.fifoChanged(machine.number);
        this.wake(machine);
      },
    });
    const clkdiv = define('CLKDIV', PioRegister.SM0_CLKDIV, setting('clkdiv', bits(31, 8)));
    const execctrl: Register = define('EXECCTRL', PioRegister.SM0_EXECCTRL, {
      ...setting('execctrl', bits(30, 7) | bits(4, 0)),
      read: () => execctrl.value | (machine.forcedStalled ? EXECCTRL.EXEC_STALLED : 0),
    });
    const shiftctrl = define('SHIFTCTRL', PioRegister.SM0_SHIFTCTRL, setting('shiftctrl', bits(31, 16)));
    const pinctrl = define('PINCTRL', PioRegister.SM0_PINCTRL, setting('pinctrl', -1));
    define('ADDR', PioRegister.SM0_ADDR, { read: () => machine.pc });
    define('INSTR', PioRegister.SM0_INSTR, {
      read: () => this.shared.instructions[machine.pc],
      write: (data) => this.force(machine, data & 0xffff),
    });
  }

  private force(machine: StateMachine, instruction: number): void {
    const { state } = this;
    const { cycle } = this.fabric.scheduler;
    const hadWords = !machine.tx.empty;
    this.followPinsFor(instruction);
    this.revision++;
    machine.force(instruction, cycle);
    this.step(machine, cycle);
    // The very next read of FSTAT comes too soon to see an autopull take the last word. So the SDK's
    // pio_sm_drain_tx_fifo() goes round once more and empties the OSR too, which its I2C example needs after a NAK.
    const tookLast = hadWords && machine.tx.empty && machine.config.autopull && !machine.forcedStalled;
    state.unshownPulls = tookLast ? bit(machine.number) : 0;
    if (tookLast) this.showPulls.at(cycle + NEXT_ACCESS_CYCLES);
    if (state.anySticky) state.stickyCycle = cycle + 1;
    this.publish(cycle);
    this.reschedule();
  }
}
