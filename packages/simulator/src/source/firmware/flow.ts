/**
 * Follows a function's instructions, to find where each leads and what it has on the stack by then. The SDK's
 * objects come without call frame information, so this stands in for it everywhere.
 */
import { countBits } from '@pico-playground/base';
import { decodeThumb, Op, targetOf, type ThumbInstruction } from '@pico-playground/isa';
import { LR, PC, SP } from '@pico-playground/rp2040';

/** The halfword at an address; undefined where there is no code, unless data will do. */
type CodeReader = (address: number, orData?: boolean) => number | undefined;

/** Distances in bytes below the caller's stack pointer, before an instruction runs. */
interface FrameShape {
  /** Of SP; undefined once it has moved by an amount that only the run knows. */
  sp?: number;
  /** Of r7, if it is the frame pointer. */
  fp?: number;
  savedLr?: number;
  savedR7?: number;
  /** The constants in r0 to r7, as far as it takes to make a large frame or to read an assert's text. */
  constants: (number | undefined)[];
}

export interface FlowStep {
  op: Op;
  /** In bytes. */
  size: number;
  frame: FrameShape;
  next: number[];
  /** The function that it calls or jumps to; 'computed' if that is in a register. */
  calls?: number | 'computed';
}

const FP = 7;
const FRAME_AT_ENTRY: FrameShape = { sp: 0, constants: [] };

/** By address. `start` and `end` are those of the function's symbol. */
export function followFunction(start: number, end: number, read: CodeReader): Map<number, FlowStep> {
  const steps = new Map<number, FlowStep>();
  const inside = (address: number): boolean => address >= start && address < end;
  const sure: [number, FrameShape][] = [[start, FRAME_AT_ENTRY]];
  // A call may never return, and then what follows it is reached another way, with another frame.
  const afterCalls: typeof sure = [];
  const tables: FlowStep[] = [];

  const visit = (pc: number, frame: FrameShape): void => {
    const opcode = inside(pc) && !steps.has(pc) ? read(pc) : undefined;
    if (opcode === undefined) return;
    const instruction = decodeThumb(opcode, read(pc + 2));
    const step: FlowStep = { op: instruction.op, size: instruction.size, frame, next: [] };
    steps.set(pc, step);
    const targets = targetsOf(pc, instruction, step, start, end);
    if (targets === 'table') return void tables.push(step);
    step.next = targets.filter(inside);
    const after = frameAfter(pc, instruction, frame, read);
    for (const target of step.next) (step.calls ? afterCalls : sure).push([target, after]);
  };
  const drain = (): void => {
    for (let item; (item = sure.pop() ?? afterCalls.shift());) visit(...item);
  };

  drain();
  // What no branch reaches is the cases of a switch.
  for (let pc = start; tables.length > 0 && pc < end; pc += steps.get(pc)?.size ?? 2) {
    if (steps.has(pc) || read(pc) === undefined) continue;
    for (const table of tables) table.next.push(pc);
    visit(pc, { ...tables[0].frame, constants: [] });
    drain();
  }
  return steps;
}

function targetsOf(
  pc: number,
  instruction: ThumbInstruction,
  step: FlowStep,
  start: number,
  end: number,
): number[] | 'table' {
  switch (step.op) {
    case Op.BConditional:
      return [pc + 2, targetOf(instruction, pc)!];
    case Op.B: {
      const target = targetOf(instruction, pc)!;
      if (target < start || target >= end) step.calls = target;
      return [target];
    }
    case Op.Bl: {
      const target = targetOf(instruction, pc)! >>> 0;
      // In a long function, `bl` is also the far jump.
      if (target > start && target < end) return [target];
      step.calls = target;
      return [pc + 4];
    }
    case Op.Blx:
      step.calls = 'computed';
      return [pc + 2];
    case Op.MovHigh:
    case Op.AddHigh:
      return instruction.d === PC ? 'table' : [pc + 2];
    case Op.Pop:
      return instruction.registers & (1 << PC) ? [] : [pc + 2];
    case Op.Bx:
    case Op.Udf:
    case Op.UdfWide:
    case Op.Undefined:
      return [];
    default:
      return [pc + instruction.size];
  }
}

function frameAfter(
  pc: number,
  instruction: ThumbInstruction,
  frame: FrameShape,
  read: CodeReader,
): FrameShape {
  const { sp, fp, constants } = frame;
  const { op, d, n, m, t, immediate, registers } = instruction;
  const grown = (bytes: number | undefined): FrameShape => ({
    ...frame,
    sp: sp === undefined || bytes === undefined ? undefined : sp + bytes,
  });
  const known = (register: number, value: number | undefined): FrameShape => {
    const all = [...constants];
    all[register] = value;
    return { ...frame, constants: all };
  };
  switch (op) {
    case Op.Push: {
      const after = grown(4 * countBits(registers));
      if (sp === undefined || frame.savedLr !== undefined) return after;
      const savesLr = (registers >> LR) & 1;
      if (savesLr) after.savedLr = sp + 4;
      if (registers & (1 << FP)) after.savedR7 ??= sp + 4 + 4 * savesLr;
      return after;
    }
    case Op.Pop:
      return { ...grown(-4 * countBits(registers)), constants: [] };
    case Op.SubFromSp:
      return grown(immediate);
    case Op.AddToSp:
      return grown(-immediate);
    case Op.AddFromSp:
      return {
        ...known(d, undefined),
        fp: d === FP && sp !== undefined ? (fp ?? sp - immediate) : fp,
      };
    case Op.AddHigh:
      if (d !== SP) return { ...frame, constants: [] };
      return grown(constants[m] === undefined ? undefined : -constants[m]);
    case Op.MovHigh:
      if (d === SP) return { ...frame, sp: m === FP ? fp : undefined };
      if (d === FP && m === SP) return { ...frame, fp: fp ?? sp };
      return d >= 8 || m === LR ? frame : known(d, constants[m]);
    case Op.LdrLiteral:
      return known(t, literalAt(targetOf(instruction, pc)!, read));
    case Op.MovsImmediate:
      return known(d, immediate);
    case Op.LslsImmediate:
      return known(d, constants[m] === undefined ? undefined : constants[m] << immediate);
    case Op.Rsbs:
      return known(d, constants[n] === undefined ? undefined : -constants[n]);
    case Op.AddsImmediate8:
    case Op.SubsImmediate8:
      return known(d, undefined);
    default:
      return constants.length === 0 ? frame : { ...frame, constants: [] };
  }
}

function literalAt(address: number, read: CodeReader): number | undefined {
  const [low, high] = [read(address, true), read(address + 2, true)];
  return low === undefined || high === undefined ? undefined : low | (high << 16);
}
