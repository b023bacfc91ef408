/**
 * Follows a function's instructions, to find where each leads and what it has on the stack by then. The SDK's
 * objects come without call frame information, so this stands in for it everywhere.
 */
import {
  branchWithLinkTarget,
  countBits,
  DECODE,
  isBranchWithLink,
  LR,
  Op,
  PC,
  SP,
} from '@pico-playground/rp2040';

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
    const step: FlowStep = { op: DECODE[opcode], frame, next: [] };
    steps.set(pc, step);
    const targets = targetsOf(pc, opcode, read(pc + 2) ?? 0, step, start, end);
    if (targets === 'table') return void tables.push(step);
    step.next = targets.filter(inside);
    const after = frameAfter(pc, opcode, frame, read);
    for (const target of step.next) (step.calls ? afterCalls : sure).push([target, after]);
  };
  const drain = (): void => {
    for (let item; (item = sure.pop() ?? afterCalls.shift());) visit(...item);
  };

  drain();
  // What no branch reaches is the cases of a switch.
  for (let pc = start; tables.length > 0 && pc < end; pc += steps.get(pc)?.op === Op.Wide ? 4 : 2) {
    if (steps.has(pc) || read(pc) === undefined) continue;
    for (const table of tables) table.next.push(pc);
    visit(pc, { ...tables[0].frame, constants: [] });
    drain();
  }
  return steps;
}

function targetsOf(
  pc: number,
  opcode: number,
  second: number,
  step: FlowStep,
  start: number,
  end: number,
): number[] | 'table' {
  switch (step.op) {
    case Op.BConditional:
      return [pc + 2, pc + 4 + ((opcode << 24) >> 23)];
    case Op.B: {
      const target = pc + 4 + ((opcode << 21) >> 20);
      if (target < start || target >= end) step.calls = target;
      return [target];
    }
    case Op.Wide: {
      if (!isBranchWithLink(second)) return [pc + 4];
      const target = branchWithLinkTarget(pc, opcode, second) >>> 0;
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
      return wideDestination(opcode) === PC ? 'table' : [pc + 2];
    case Op.Pop:
      return opcode & 0x100 ? [] : [pc + 2];
    case Op.Bx:
    case Op.Udf:
    case Op.Undefined:
      return [];
    default:
      return [pc + 2];
  }
}

function wideDestination(opcode: number): number {
  return (opcode & 7) | ((opcode >> 4) & 8);
}

function frameAfter(pc: number, opcode: number, frame: FrameShape, read: CodeReader): FrameShape {
  const { sp, fp, constants } = frame;
  const [low, source, high] = [opcode & 7, (opcode >> 3) & 15, (opcode >> 8) & 7];
  const grown = (bytes: number | undefined): FrameShape => ({
    ...frame,
    sp: sp === undefined || bytes === undefined ? undefined : sp + bytes,
  });
  const known = (register: number, value: number | undefined): FrameShape => {
    const all = [...constants];
    all[register] = value;
    return { ...frame, constants: all };
  };
  const operand = constants[source & 7];
  switch (DECODE[opcode]) {
    case Op.Push: {
      const after = grown(4 * countBits(opcode & 0x1ff));
      if (sp === undefined || frame.savedLr !== undefined) return after;
      const savesLr = (opcode >> 8) & 1;
      if (savesLr) after.savedLr = sp + 4;
      if (opcode & (1 << FP)) after.savedR7 ??= sp + 4 + 4 * savesLr;
      return after;
    }
    case Op.Pop:
      return { ...grown(-4 * countBits(opcode & 0x1ff)), constants: [] };
    case Op.SubFromSp:
      return grown(4 * (opcode & 0x7f));
    case Op.AddToSp:
      return grown(-4 * (opcode & 0x7f));
    case Op.AddFromSp:
      return {
        ...known(high, undefined),
        fp: high === FP && sp !== undefined ? (fp ?? sp - 4 * (opcode & 0xff)) : fp,
      };
    case Op.AddHigh:
      if (wideDestination(opcode) !== SP) return { ...frame, constants: [] };
      return grown(constants[source] === undefined ? undefined : -constants[source]);
    case Op.MovHigh:
      if (wideDestination(opcode) === SP) return { ...frame, sp: source === FP ? fp : undefined };
      if (wideDestination(opcode) === FP && source === SP) return { ...frame, fp: fp ?? sp };
      return wideDestination(opcode) >= 8 || source === LR ? frame : known(low, constants[source]);
    case Op.LdrLiteral: {
      const address = ((pc + 4) & ~3) + 4 * (opcode & 0xff);
      return known(high, literalAt(address, read));
    }
    case Op.MovsImmediate:
      return known(high, opcode & 0xff);
    case Op.LslsImmediate:
      return known(low, operand === undefined ? undefined : operand << ((opcode >> 6) & 31));
    case Op.Rsbs:
      return known(low, operand === undefined ? undefined : -operand);
    case Op.AddsImmediate8:
    case Op.SubsImmediate8:
      return known(high, undefined);
    default:
      return constants.length === 0 ? frame : { ...frame, constants: [] };
  }
}

function literalAt(address: number, read: CodeReader): number | undefined {
  const [low, high] = [read(address, true), read(address + 2, true)];
  return low === undefined || high === undefined ? undefined : low | (high << 16);
}
