/** A core's way to the bus: alignment, the MPU, and the two blocks that only it can reach, SIO and its PPB. */
import { hex, lowestBit } from '@pico-playground/base';
import { type Bus, replicate, selectLane } from '../core/bus';
import type { Accelerator } from '../core/accelerator';
import type { Memory } from '../core/memory';
import type { Peripheral } from '../core/peripheral';
import type { Core } from './core';
import { Access, MPU_CTRL, MPU_GRANULE } from './mpu';
import { PPB_BASE } from './ppb';
import { isPrivileged, PC } from './state';
import { executeSystemInstruction } from './system-instructions';

const PPB_PAGE = PPB_BASE >>> 12;
const PAGE_OFFSET = 0xffc;
/** Addresses from here up are peripherals, which code cannot run from. */
const EXECUTE_NEVER = 0x40000000;
const VERBS = { [Access.READ]: 'read from', [Access.WRITE]: 'write to', [Access.EXECUTE]: 'jump to' };
type AccessKind = keyof typeof VERBS;

export class Port {
  readonly memory: Memory;
  /** Whether the MPU is on. */
  guarded = false;
  /** How much of SRAM and flash the interpreter may reach without asking: all or none. */
  directSram = 0;
  directFlash = 0;
  /** The addresses that code is being fetched from, and what to add to find them in the linear memory. */
  codeStart = 0;
  codeSize = 0;
  codeOffset = 0;
  /** Set by an access that has raised a fault, until the core takes it. */
  faulted = false;
  private waitStates = 0;

  protected readonly bus: Bus;
  private readonly sioPage: number;
  private accelerator: Accelerator | undefined;

  constructor(protected readonly core: Core) {
    this.bus = core.wiring.bus;
    this.sioPage = core.wiring.sio.base >>> 12;
    this.memory = this.bus.memory;
    this.directSram = this.memory.layout.sram.size;
    this.directFlash = this.memory.layout.flash.size;
  }

  /** From now on it hears of every access to SRAM or a register, so none may go round the bus. */
  reportTo(accelerator: Accelerator): void {
    this.accelerator = accelerator;
    this.directSram = 0;
  }

  /** The block at an address, other than the PPB. */
  blockAt(address: number): Peripheral | undefined {
    if (address >>> 12 === this.sioPage) return this.core.wiring.sio;
    return this.bus.locate(address) < 0 ? this.bus.blockAt(address) : undefined;
  }

  /** Runs an instruction that the interpreter's loop does not know, and returns its cycles. */
  executeRare(opcode: number): number {
    return executeSystemInstruction(this.core, opcode);
  }

  /** SP is about to reach a new low, or to be set by the boot ROM. False if the instruction must wait. */
  moveStack(pc: number, sp: number, afresh: boolean): boolean {
    this.core.r[PC] = pc;
    if (afresh) this.core.startStack(sp);
    else this.core.deepenStack(sp);
    return true;
  }

  /** To be called when the MPU or the privilege level has changed. */
  permissionsChanged(): void {
    const guarded = this.core.ppb.mpuControl.has(MPU_CTRL.ENABLE);
    if (!guarded && !this.guarded) return;
    const { sram, flash } = this.memory.layout;
    this.guarded = guarded;
    this.directSram = guarded || this.accelerator ? 0 : sram.size;
    this.directFlash = guarded ? 0 : flash.size;
    this.codeSize = 0;
    this.core.attention = true;
  }

  /** The cycles that the accesses since the last call took, beyond those of accesses to SRAM. */
  takeWaitStates(): number {
    const cycles = this.waitStates;
    this.waitStates = 0;
    return cycles;
  }

  /** Points the code window at an address. False if that faults. */
  mapCode(pc: number): boolean {
    const offset = pc >>> 0 < EXECUTE_NEVER ? this.bus.locate(pc) : -1;
    if (offset < 0) return this.refuse(Access.EXECUTE, pc, ', where there is no code');
    if (!this.permitted(pc, 2, Access.EXECUTE)) return false;
    this.codeOffset = offset - pc;
    const { flash, sram, rom } = this.memory.layout;
    if (flash.contains(pc)) this.setWindow(pc, flash.base, flash.size);
    else if (sram.contains(pc)) this.setWindow(pc, sram.base, sram.size);
    else if (rom.contains(pc)) this.setWindow(pc, rom.base, rom.size);
    else this.setWindow(pc, pc, 2);
    return true;
  }

  read(address: number, size: number): number {
    if (!this.permitted(address, size, Access.READ)) return 0;
    const own = this.ownBlock(address);
    const value = own
      ? selectLane(own.read(address & PAGE_OFFSET), address, size)
      : this.bus.read(address, size, this.core.number);
    this.finishAccess(Access.READ, address, !own);
    return value;
  }

  write(address: number, size: number, value: number): void {
    if (!this.permitted(address, size, Access.WRITE)) return;
    const own = this.ownBlock(address);
    if (own) own.write(address & PAGE_OFFSET, replicate(value, size));
    else this.bus.write(address, size, value, this.core.number);
    this.finishAccess(Access.WRITE, address, !own);
  }

  /** Loads or stores a list of registers, lowest first. False if that faults, and then none has been loaded. */
  transferMultiple(first: number, list: number, loading: boolean): boolean {
    const { r } = this.core;
    const loaded: number[] = [];
    for (let rest = list, address = first; rest; rest &= rest - 1, address = (address + 4) | 0) {
      if (loading) loaded.push(this.read(address, 4));
      else this.write(address, 4, r[lowestBit(rest)]);
      if (this.faulted) return false;
    }
    for (let rest = list, index = 0; loading && rest; rest &= rest - 1) r[lowestBit(rest)] = loaded[index++];
    return true;
  }

  private setWindow(pc: number, start: number, size: number): void {
    const narrowed = this.guarded && size > MPU_GRANULE;
    this.codeStart = narrowed ? pc & -MPU_GRANULE : start;
    this.codeSize = narrowed ? MPU_GRANULE : size;
  }

  private ownBlock(address: number): Peripheral | undefined {
    const page = address >>> 12;
    if (page === PPB_PAGE) return this.core.ppb;
    if (page !== this.sioPage) return undefined;
    this.waitStates -= 1; // The single-cycle I/O port.
    return this.core.wiring.sio;
  }

  /** Counts the wait states of a read that was not made. */
  protected chargeRead(address: number): void {
    if (!this.ownBlock(address)) this.waitStates += this.bus.waitStatesOfRead(address);
  }

  private finishAccess(access: AccessKind, address: number, overBus: boolean): void {
    if (overBus) this.finishBusAccess(access, address);
    if (address >>> 0 >= EXECUTE_NEVER) this.accelerator?.afterRegisterAccess(this.core.number, address);
  }

  private finishBusAccess(access: AccessKind, address: number): void {
    this.waitStates += this.bus.waitStates;
    if (this.bus.error) this.refuse(access, address, ', where there is nothing');
  }

  private permitted(address: number, size: number, access: AccessKind): boolean {
    const { core } = this;
    if (address & (size - 1)) return this.refuse(access, address, `, which is not aligned to ${size} bytes`);
    if (address >>> 12 === PPB_PAGE) {
      return isPrivileged(core.r) || this.refuse(access, address, ' by unprivileged code');
    }
    if (!this.guarded) return true;
    const control = core.ppb.mpuControl.value;
    if (core.nvic.activePriority() < 0 && !(control & MPU_CTRL.HFNMIENA)) return true;
    return (
      core.ppb.mpu.allows(control, address, access, isPrivileged(core.r)) ||
      this.refuse(access, address, ', which the MPU forbids')
    );
  }

  protected refuse(access: AccessKind, address: number, why: string): false {
    this.faulted = true;
    this.core.fault(`a ${VERBS[access]} ${hex(address)}${why}`);
    return false;
  }
}
