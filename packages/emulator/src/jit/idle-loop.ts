/**
 * Finds loops that provably change nothing, such as a wait for a DMA channel, and stands in for them.
 *
 * The code is tried out. It is idle if it comes back to registers that it has had, stores only what is already there, and
 * reads only memory that the core owns and steady registers. It then repeats exactly until one of those changes or
 * an exception comes. The registers before each of its instructions are kept, so it can be picked up at any cycle.
 */
import { lowBits } from '@pico-playground/base';
import { selectLane } from '../core/bus';
import type { Peripheral, Register } from '../core/peripheral';
import type { Core } from '../cortex-m/core';
import { interpret } from '../cortex-m/interpreter';
import { Port } from '../cortex-m/port';
import { PC, RETURNING, THUMB, V } from '../cortex-m/state';
import { NOP } from '../cortex-m/system-instructions';
import { type SpeculationContext, SpeculativePort } from './speculative-port';
import type { Batch } from './pio/batch';

const MAX_INSTRUCTIONS = 32;
/** r0 to r15 and the flags. */
const WORDS = V + 1;

interface Poll {
  block: Peripheral;
  register: Register;
  value: number;
}

class TrialPort extends SpeculativePort {
  polls: Poll[] = [];
  pollsUnannounced = false;

  constructor(
    core: Core,
    context: SpeculationContext,
    private readonly batch: Batch,
  ) {
    super(core, context);
  }

  override mayFetch(pc: number): boolean {
    this.borrow(pc);
    this.borrow(pc + 2);
    return super.mayFetch(pc);
  }

  override read(address: number, size: number): number {
    if (this.borrow(address) || this.layout.isReadOnly(address) || address & (size - 1))
      return super.read(address, size);
    const block = this.blockAt(address);
    const register = block?.registers[(address & 0xffc) >> 2];
    if (!block || !register?.steady || block.inReset) return this.decline();
    if (this.batch.holds(block)) this.batch.sync();
    const value = register.peek();
    this.polls.push({ block, register, value });
    this.pollsUnannounced ||= !block.announcesChanges;
    this.chargeRead(address);
    return selectLane(value, address, size);
  }

  override write(address: number, size: number, value: number): void {
    if (!this.borrow(address) || super.read(address, size) !== (value & lowBits(8 * size))) this.decline();
  }

  override transferMultiple(first: number, list: number, loading: boolean): boolean {
    return Port.prototype.transferMultiple.call(this, first, list, loading);
  }

  override executeRare(opcode: number): number {
    return opcode === NOP ? super.executeRare(opcode) : this.decline();
  }

  private borrow(address: number): boolean {
    const { sram } = this.layout;
    if (!sram.contains(address)) return false;
    this.context.ownership.lend(sram.offsetOf(address), this.core.number);
    return true;
  }
}

export class IdleLoop {
  private readonly port: TrialPort;
  private readonly registers: Int32Array;
  private readonly states = new Int32Array(WORDS * MAX_INSTRUCTIONS);
  /** The cycle of each instruction within the loop, and after them the loop's length. */
  private readonly starts = new Int32Array(MAX_INSTRUCTIONS + 1);
  private length = 0;
  /** The instructions before this one only lead into the loop: a first pass often loads other values. */
  private loopStart = 0;

  constructor(
    private readonly core: Core,
    context: SpeculationContext,
    private readonly batch: Batch,
  ) {
    this.port = new TrialPort(core, context, batch);
    this.registers = core.r.subarray(0, WORDS);
  }

  reads(block: Peripheral): boolean {
    return this.port.polls.some((poll) => poll.block === block);
  }

  /** Whether a register that it reads may change unannounced. */
  get pollsUnannounced(): boolean {
    return this.port.pollsUnannounced;
  }

  /** Whether a register that it reads has changed. */
  get disturbed(): boolean {
    const { polls } = this.port;
    for (let index = 0; index < polls.length; index++) {
      const { block, register, value } = polls[index];
      // A batch ends when it changes a register that is polled. Until then the block may show the future.
      if (this.batch.holds(block)) continue;
      if (register.peek() !== value || block.inReset) return true;
    }
    return false;
  }

  /** Whether the core is in an idle loop, or about to be. It is left as it was. */
  find(): boolean {
    const { core, port, states, starts } = this;
    const { r } = core;
    port.polls = [];
    port.faulted = port.pollsUnannounced = false;
    let found = false;
    for (this.length = 0; !found && this.length < MAX_INSTRUCTIONS && !port.faulted && !core.attention;) {
      states.set(this.registers, this.length * WORDS);
      const cycles = port.mayFetch(r[PC]) ? interpret(core, port, port.clock, 'instruction') : 0;
      starts[this.length + 1] = starts[this.length] + cycles;
      this.length++;
      if (cycles === 0) break;
      found = !core.attention && this.findLoopStart();
    }
    port.takeWaitStates();
    this.restore(0);
    // An odd branch ends the trial, and must not have happened.
    r[THUMB] = 1;
    r[RETURNING] = 0;
    return found;
  }

  /** Puts the core at the first instruction to start at least so many cycles on, and returns its cycles from the start. */
  resumeAfter(cycles: number): number {
    const { starts, length, loopStart } = this;
    const leadIn = starts[loopStart];
    const within = cycles < leadIn ? cycles : leadIn + ((cycles - leadIn) % (starts[length] - leadIn));
    let index = 0;
    while (starts[index] < within) index++;
    this.restore(index === length ? loopStart : index);
    return cycles - within + starts[index];
  }

  private findLoopStart(): boolean {
    this.loopStart = this.length - 1;
    while (this.loopStart >= 0 && !this.isBackAt(this.loopStart)) this.loopStart--;
    return this.loopStart >= 0;
  }

  private isBackAt(index: number): boolean {
    const { r } = this.core;
    const first = index * WORDS;
    if (r[PC] !== this.states[first + PC]) return false;
    for (let word = 0; word < WORDS; word++) if (r[word] !== this.states[first + word]) return false;
    return true;
  }

  private restore(index: number): void {
    for (let word = 0; word < WORDS; word++) this.core.r[word] = this.states[index * WORDS + word];
  }
}
