import type { Memory } from '../core/memory';

/** What a native ROM routine can reach. It runs on the core that met its trap instruction. */
export interface RomHost {
  /** 0 or 1. */
  readonly coreNumber: number;
  /** r0 to r15. Writing r15 jumps (an even address); otherwise the core goes on after the trap. */
  readonly registers: Int32Array;
  readonly memory: Memory;
  /** Bus accesses as this core. One that fails raises HardFault when the routine returns, and `faulted` is set. */
  read(address: number, size: 1 | 2 | 4): number;
  write(address: number, size: 1 | 2 | 4, value: number): void;
  readonly faulted: boolean;
  /** Sets N, Z, C and V from bits 31 to 28. */
  setFlags(nzcv: number): void;
  /** Ends the run: the real chip would now be a USB drive. */
  enterBootsel(reason: string): void;
  warn(message: string): void;
}

/** Returns the cycles to charge: at least 1. */
export type RomRoutine = (host: RomHost) => number;

export interface BootRom {
  /** 16 kB, from address 0, starting with the vector table that both cores reset through. */
  image: Uint8Array;
  routines: readonly RomRoutine[];
  /** The routines that touch only r0 to r3 and the flags, and may warn. */
  calculations: ReadonlySet<RomRoutine>;
}
