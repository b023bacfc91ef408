/** A core's words in the linear memory: r0 to r15, then these. */

export const SP = 13;
export const LR = 14;
/** The address of the instruction to run next, or of the one that is on the bus. */
export const PC = 15;
/** The flags are kept as the results that they came from: N and V are signs, Z is "equals 0", C is 0 or 1. */
export const N = 16;
export const Z = 17;
export const C = 18;
export const V = 19;
/** Whichever of MSP and PSP is not in SP. */
export const OTHER_SP = 20;
export const PRIMASK = 21;
export const CONTROL = 22;
export const IPSR = 23;
export const THUMB = 24;
export const EVENT = 25;
export const MODE = 26;
/** The EXC_RETURN value that has just been branched to, or 0. */
export const RETURNING = 27;
/** The lowest that SP has been since the core was last given a stack. */
export const LOWEST_SP = 28;
export const STATE_WORDS = 29;

export const CONTROL_NPRIV = 1;
export const CONTROL_SPSEL = 2;

export const Mode = { HELD: 0, RESETTING: 1, RUNNING: 2, WFI: 3, WFE: 4, LOCKUP: 5 } as const;

export function readFlags(r: Int32Array): number {
  return (r[N] & (1 << 31)) | (r[Z] === 0 ? 1 << 30 : 0) | (r[C] << 29) | ((r[V] >>> 31) << 28);
}

export function writeFlags(r: Int32Array, nzcv: number): void {
  r[N] = nzcv;
  r[Z] = ~nzcv & (1 << 30);
  r[C] = (nzcv >>> 29) & 1;
  r[V] = nzcv << 3;
}

export function isPrivileged(r: Int32Array): boolean {
  return r[IPSR] !== 0 || (r[CONTROL] & CONTROL_NPRIV) === 0;
}

/** Which word holds the process stack pointer, or the main one. */
export function stackPointerCell(r: Int32Array, process: boolean): number {
  return process === ((r[CONTROL] & CONTROL_SPSEL) !== 0) ? SP : OTHER_SP;
}

export function selectStack(r: Int32Array, process: boolean): void {
  if (stackPointerCell(r, process) === SP) return;
  const other = r[OTHER_SP];
  r[OTHER_SP] = r[SP];
  r[SP] = other;
  r[CONTROL] ^= CONTROL_SPSEL;
}
