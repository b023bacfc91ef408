import { Op, type ThumbInstruction } from '@pico-playground/isa';
import { type BootRom, type RomHost } from '../cortex-m/rom-host';

/** Runs the ROM routines that only work on r0 to r3 and the flags, which a core may do while it speculates. */
export class RomCalculator {
  private readonly host: RomHost;
  private warned = false;

  constructor(
    private readonly rom: BootRom,
    host: RomHost,
  ) {
    this.host = { ...host, warn: () => (this.warned = true) };
  }

  /** The number of the calculation that an instruction calls, or -1. */
  routineAt(pc: number, { op, immediate: number }: ThumbInstruction): number {
    const isTrap = this.host.memory.layout.rom.contains(pc) && op === Op.Udf;
    return isTrap && this.rom.calculations.has(this.rom.routines[number]) ? number : -1;
  }

  /** Returns its cycles; or 0, with nothing changed, if it has a warning to give, which must wait for its time. */
  run(number: number): number {
    const r = this.host.registers;
    const r0 = r[0],
      r1 = r[1],
      r2 = r[2],
      r3 = r[3];
    const cycles = this.rom.routines[number](this.host);
    if (!this.warned) return cycles;
    this.warned = false;
    r.set([r0, r1, r2, r3]);
    return 0;
  }
}
