/** The calls that have led to where a core is, from its registers and its stack. */
import type { SourceFrame } from '@pico-playground/firmware';
import { decodeThumb, Op } from '@pico-playground/isa';
import { CONTROL, LR, OTHER_SP, PC, type Rp2040, ROM_SIZE, SP } from '@pico-playground/rp2040';
import type { ProgramMap } from './program-map';

export interface Call {
  /** Within the instruction that it is at: for a caller, the call. */
  pc: number;
  /** Where it will go on. */
  resume: number;
  /** The caller's stack pointer, which tells this call from others of the same function. */
  base: number;
}

export interface OwnFrame extends SourceFrame {
  base: number;
}

const MAX_CALLS = 64;
/** How many words are searched for a return address, where a function's frame cannot be worked out. */
const MAX_SEARCHED = 64;
const EXC_RETURNS = [0xfffffff1, 0xfffffff9, 0xfffffffd];
const RETURNS_TO_PROCESS_STACK = 4;
const SPSEL = 2;
const EXCEPTION_FRAME = { LR: 20, PC: 24, XPSR: 28, SIZE: 32, PADDED: 1 << 9 };

/** Reads memory with no side effects. Undefined for anything else. */
export function readMemory({ bus }: Rp2040, address: number, size: 1 | 2 | 4): number | undefined {
  const offset = address & (size - 1) ? -1 : bus.locate(address | 0);
  return offset < 0 ? undefined : bus.readMemory(offset, size) >>> 0;
}

/** Up to `max` characters of a C string. */
export function readText(chip: Rp2040, address: number, max: number): string {
  const bytes: number[] = [];
  for (let byte; bytes.length < max && (byte = readMemory(chip, address + bytes.length, 1));)
    bytes.push(byte);
  return new TextDecoder().decode(Uint8Array.from(bytes));
}

/** Innermost first. `registers` is a core's `r`, or a copy of r0 to r15. */
export function callStack(
  chip: Rp2040,
  map: ProgramMap,
  registers: ArrayLike<number>,
  max = MAX_CALLS,
): Call[] {
  const word = (address: number): number => readMemory(chip, address, 4) ?? 0;
  const calls: Call[] = [];
  let [resume, sp, r7] = [PC, SP, 7].map((index) => registers[index] >>> 0);
  /** Known only in a function that has not made a call since: the innermost, or one that was interrupted. */
  let lr: number | undefined = registers[LR] >>> 0;
  while (calls.length < max) {
    const pc: number = lr === undefined ? callBefore(chip, resume)! : resume;
    const frame = map.flowAt(pc)?.get(pc)?.frame;
    let base: number | false =
      frame?.sp === undefined ? frame?.fp !== undefined && r7 + frame.fp : sp + frame.sp;
    let back: number | undefined = base && frame?.savedLr !== undefined ? word(base - frame.savedLr) : lr;
    if (base && frame?.savedR7 !== undefined && base - frame.savedR7 >= sp) r7 = word(base - frame.savedR7);
    const leadsBack = (address: number | undefined): address is number =>
      address !== undefined &&
      (address & 1) === 1 &&
      (EXC_RETURNS.includes(address) || callBefore(chip, address - 1) !== undefined);
    if (!base) {
      base = sp;
      // Core 1 waits in the ROM with its stack pointer in core 0's stack.
      const max = pc < ROM_SIZE ? 0 : MAX_SEARCHED;
      for (let count = 0; !leadsBack(back) && count < max; count++, base += 4) back = word(base);
    }
    calls.push({ pc, resume, base });
    if (!leadsBack(back) || map.symbols.length === 0) break;
    [resume, sp, lr] = [back - 1, base, undefined];
    if (!EXC_RETURNS.includes(back)) continue;
    if (back & RETURNS_TO_PROCESS_STACK && !(registers[CONTROL] & SPSEL)) sp = registers[OTHER_SP] >>> 0;
    [resume, lr] = [word(sp + EXCEPTION_FRAME.PC), word(sp + EXCEPTION_FRAME.LR)];
    sp += EXCEPTION_FRAME.SIZE + (word(sp + EXCEPTION_FRAME.XPSR) & EXCEPTION_FRAME.PADDED ? 4 : 0);
  }
  return calls;
}

/** The user's functions among some calls, inlined ones too, outermost first. */
export function ownStack(map: ProgramMap, calls: readonly Call[]): OwnFrame[] {
  return calls
    .toReversed()
    .flatMap(({ pc, resume, base }) =>
      (pc === resume ? map.ownFrames(pc) : map.ownFrames(resume - 1)).map((frame) => ({ ...frame, base })),
    );
}

/** The address of the `bl` or `blx` that would return to an address. */
function callBefore(chip: Rp2040, address: number): number | undefined {
  const [first, second] = [4, 2].map((back) => readMemory(chip, address - back, 2) ?? 0);
  if (decodeThumb(first, second).op === Op.Bl) return address - 4;
  return decodeThumb(second).op === Op.Blx ? address - 2 : undefined;
}
