/** What a debugger sees of the cores and the bus, between runs. Looking changes nothing. All words are unsigned. */
import type { Chip } from '../chip';
import type { Core } from '../cortex-m/core';
import { CONTROL, IPSR, MODE, PC, PRIMASK, readFlags, stackPointerCell, THUMB } from '../cortex-m/state';

const MODES = ['held', 'resetting', 'running', 'wfi', 'wfe', 'lockup'] as const;
const XPSR_THUMB_SHIFT = 24;

export interface CoreView {
  core: number;
  mode: (typeof MODES)[number];
  /** r0 to r15. The PC is the address of the next instruction. */
  registers: number[];
  xpsr: number;
  msp: number;
  psp: number;
  primask: number;
  control: number;
  /** The exception whose handler is running; 0 for none. */
  exception: number;
}

export function viewCore({ r, number }: Core): CoreView {
  return {
    core: number,
    mode: MODES[r[MODE]],
    registers: Array.from(r.subarray(0, PC + 1), (value) => value >>> 0),
    xpsr: (readFlags(r) | (r[THUMB] << XPSR_THUMB_SHIFT) | r[IPSR]) >>> 0,
    msp: r[stackPointerCell(r, false)] >>> 0,
    psp: r[stackPointerCell(r, true)] >>> 0,
    primask: r[PRIMASK],
    control: r[CONTROL],
    exception: r[IPSR],
  };
}

/**
 * The word of memory, or the register, that holds an address, as a core would read it. Undefined if there is nothing,
 * or a register that cannot be read without effect, such as a FIFO's.
 */
export function peekWord(chip: Chip, address: number, core = 0): number | undefined {
  const { bus, cores } = chip;
  const offset = bus.locate(address & ~3);
  if (offset >= 0) return bus.readMemory(offset, 4) >>> 0;
  const { ppb, port } = cores[core];
  const block = address >>> 12 === ppb.base >>> 12 ? ppb : port.blockAt(address | 0);
  const register = block?.registers[(address & 0xffc) >> 2];
  return !register || (register.take && !register.read) ? undefined : register.peek() >>> 0;
}
