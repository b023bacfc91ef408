/**
 * A core's way to memory while it speculates. It allows only what nothing else can see or change
 * unnoticed. Anything else is refused as a fault would be, but without one: the instruction waits to run in step.
 */
import { countBits } from '@pico-playground/base';
import { decodeThumb } from '@pico-playground/isa';
import type { Layout } from '../core/layout';
import type { Core } from '../cortex-m/core';
import { Port } from '../cortex-m/port';
import { PC } from '../cortex-m/state';
import { isSelfContained } from '../cortex-m/system-instructions';
import type { Timer } from '../blocks/timer';
import type { Checkpoint } from './checkpoint';
import { CODE, type Ownership, readRight, writeRight } from './ownership';
import type { RomCalculator } from './rom-calculator';

export interface SpeculationContext {
  ownership: Ownership;
  checkpoint: Checkpoint;
  rom: RomCalculator;
  timer: Timer;
  noteRegister(address: number): void;
}

export class SpeculativePort extends Port {
  /** The core's own time. */
  readonly clock = { cycle: 0, horizon: 0 };
  protected readonly layout: Layout;

  constructor(
    core: Core,
    protected readonly context: SpeculationContext,
  ) {
    super(core);
    this.layout = this.memory.layout;
    this.directSram = 0;
  }

  /** Whether the instruction at an address may be fetched. It may be two halfwords long. */
  mayFetch(pc: number): boolean {
    if (this.core.isWatchedAt(pc)) return false;
    if (this.layout.isReadOnly(pc)) return this.layout.isReadOnly(pc + 2);
    const rights = readRight(this.core.number) | CODE;
    return this.owns(pc, rights) && this.owns(pc + 2, rights);
  }

  /** The only registers within reach are the core's own part of SIO, and the time. */
  mayReach(address: number, writing: boolean): boolean {
    return this.core.wiring.sio.isPrivate(address) || (!writing && this.context.timer.tellsTime(address));
  }

  override read(address: number, size: number): number {
    if (address & (size - 1)) return this.decline();
    if (this.layout.isReadOnly(address) || this.owns(address, readRight(this.core.number))) {
      return this.bus.readMemory(this.bus.locate(address), size);
    }
    return this.mayReach(address, false)
      ? this.onOwnClock(address, () => super.read(address, size))
      : this.decline();
  }

  override write(address: number, size: number, value: number): void {
    if (address & (size - 1)) {
      this.decline();
    } else if (this.owns(address, writeRight(this.core.number))) {
      const offset = this.layout.sram.offsetOf(address);
      this.context.checkpoint.beforeStore(offset);
      this.bus.writeMemory(offset, size, value);
    } else if (this.mayReach(address, true)) {
      this.onOwnClock(address, () => super.write(address, size, value));
    } else {
      this.decline();
    }
  }

  /** All or nothing. */
  override transferMultiple(first: number, list: number, loading: boolean): boolean {
    const right = loading ? readRight(this.core.number) : writeRight(this.core.number);
    for (let index = countBits(list) - 1; index >= 0; index--) {
      const address = first + 4 * index;
      if (!this.owns(address, right) && !(loading && this.layout.isReadOnly(address))) return this.refuse();
    }
    return super.transferMultiple(first, list, loading);
  }

  override moveStack(): boolean {
    return this.refuse();
  }

  override executeRare(opcode: number): number {
    const { r } = this.core;
    const second = this.bus.readMemory(this.bus.locate(r[PC] + 2), 2);
    const instruction = decodeThumb(opcode, second);
    if (isSelfContained(instruction)) return super.executeRare(opcode);
    const routine = this.context.rom.routineAt(r[PC], instruction);
    const cycles = routine < 0 ? 0 : this.context.rom.run(routine);
    if (cycles === 0) return this.decline();
    r[PC] += 2;
    return cycles;
  }

  protected owns(address: number, rights: number): boolean {
    const { sram } = this.layout;
    return (
      sram.contains(address) && (this.context.ownership.tags[sram.offsetOf(address) >> 2] & rights) !== 0
    );
  }

  /** A fault, too, must wait for its time. */
  protected override refuse(): false {
    this.decline();
    return false;
  }

  protected decline(): number {
    this.faulted = true;
    return 0;
  }

  private onOwnClock<T>(address: number, access: () => T): T {
    this.context.noteRegister(address);
    return this.core.scheduler.asOf(this.clock.cycle, access);
  }
}
