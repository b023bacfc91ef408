/** Translates branches, the common system instructions, and calls to the ROM's calculations. */
import { isBranchWithLink, Op } from '../../cortex-m/instructions';
import { C, CONTROL, LR, N, PC, PRIMASK, V, Z } from '../../cortex-m/state';
import { isBarrier, NOP, primaskRegister } from '../../cortex-m/system-instructions';
import type { RomCalculator } from '../rom-calculator';
import {
  add,
  and,
  call,
  cell,
  type Code,
  ge,
  isZero,
  lt,
  ne,
  or,
  sub,
  type Value,
  when,
  xor,
} from '../wasm/code';
import { type Context, Import, type Translation } from './context';
import { branchTarget, type Instruction } from './region';

const MSR = 0xf380;
/** What the ROM's calculations read and write. */
const CALCULATION_STATE = [0, 1, 2, 3, N, Z, C, V];

export function canTranslate({ pc, op, opcode, second }: Instruction, rom: RomCalculator): boolean {
  switch (op) {
    case Op.Undefined:
    case Op.Bkpt:
    case Op.Svc:
      return false;
    case Op.Udf:
      return rom.routineAt(pc, opcode) >= 0;
    case Op.Hint:
      return opcode === NOP;
    case Op.Wide:
      return isBranchWithLink(second) || isBarrier(opcode, second) || primaskRegister(opcode, second) >= 0;
    case Op.Push:
    case Op.Pop:
      return (opcode & 0x1ff) !== 0;
    case Op.Stm:
    case Op.Ldm:
      return (opcode & 0xff) !== 0;
    default:
      return true;
  }
}

/** An even address faults, and one with the top bit set may be an exception return. */
export function bailUnlessPlainTarget(context: Context, target: Value): Code {
  return when(ne(and(target, 0x80000001), 1), context.bail());
}

export function translateControl(instruction: Instruction, context: Context): Translation {
  const { pc, op, opcode } = instruction;
  const { a } = context;
  const target = branchTarget(instruction) as number;
  switch (op) {
    case Op.B:
      return { code: context.branch(target, 2), cycles: 2 };
    case Op.BConditional:
      return { code: when(condition((opcode >> 8) & 15, context), context.branch(target, 2)), cycles: 1 };
    case Op.Bx:
    case Op.Blx: {
      const m = (opcode >> 3) & 15;
      const code = [
        a.set(m === PC ? pc + 4 : context.register(m).get),
        bailUnlessPlainTarget(context, a.get),
        op === Op.Blx ? context.register(LR).set(pc + 3) : [],
        context.branchIndirect(sub(a.get, 1), 2),
      ];
      return { code, cycles: 2 };
    }
    case Op.Hint:
      return { code: [], cycles: 1 };
    case Op.Cps:
      return { code: setPrimask((opcode >> 4) & 1, context), cycles: 1 };
    case Op.Udf:
      return { code: calculate(opcode & 0xff, context), cycles: 0 };
    default:
      return { code: wide(instruction, context), cycles: 3 };
  }
}

function condition(code: number, context: Context): Code[] {
  const flag = (index: number): Code[] => context.register(index).get;
  const greaterOrEqual = (): Code[] => ge(xor(flag(N), flag(V)), 0);
  const holds = [
    () => isZero(flag(Z)),
    () => flag(C),
    () => lt(flag(N), 0),
    () => lt(flag(V), 0),
    () => and(flag(C), ne(flag(Z), 0)),
    greaterOrEqual,
    () => and(greaterOrEqual(), ne(flag(Z), 0)),
  ][code >> 1]();
  return code & 1 ? isZero(holds) : holds;
}

function wide(instruction: Instruction, context: Context): Code {
  const { pc, opcode, second } = instruction;
  const { r } = context.target.core;
  const target = branchTarget(instruction);
  if (target !== undefined) return [context.register(LR).set(pc + 5), context.branch(target, 3)];
  if (isBarrier(opcode, second)) return [];
  const register = context.register(primaskRegister(opcode, second));
  if ((opcode & ~15) === MSR) return setPrimask(and(register.get, 1), context);
  return [when(and(cell(r, CONTROL).get, 1), context.bail()), register.set(cell(r, PRIMASK).get)];
}

/** The interpreter sees to it if the code may be unprivileged, or if an exception is waiting. */
function setPrimask(value: Value, context: Context): Code {
  const { r, nvic } = context.target.core;
  const [system, irqs, enabled] = nvic.pendingCells.map((index) => cell(nvic.cells, index).get);
  const special = or(and(cell(r, CONTROL).get, 1), or(system, and(irqs, enabled)));
  return [when(special, context.bail()), cell(r, PRIMASK).set(value)];
}

function calculate(routine: number, context: Context): Code {
  const { a, spent } = context;
  const { r } = context.target.core;
  return [
    CALCULATION_STATE.map((index) => cell(r, index).set(context.register(index).get)),
    a.set(call(Import.ROM, routine)),
    when(isZero(a.get), context.bail()),
    CALCULATION_STATE.map((index) => context.register(index).set(cell(r, index).get)),
    spent.set(add(spent.get, a.get)),
  ];
}
