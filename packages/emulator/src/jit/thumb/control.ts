/** Translates branches, the common system instructions, and calls to the ROM's calculations. */
import { Op } from '@pico-playground/isa';
import { C, CONTROL, LR, N, PC, PRIMASK, V, Z } from '../../cortex-m/state';
import { isSelfContained } from '../../cortex-m/system-instructions';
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

/** What the ROM's calculations read and write. */
const CALCULATION_STATE = [0, 1, 2, 3, N, Z, C, V];

export function canTranslate(instruction: Instruction, rom: RomCalculator): boolean {
  switch (instruction.op) {
    case Op.Undefined:
    case Op.UdfWide:
    case Op.Bkpt:
    case Op.Svc:
      return false;
    case Op.Udf:
      return rom.routineAt(instruction.pc, instruction) >= 0;
    case Op.Hint:
    case Op.Msr:
    case Op.Mrs:
      return isSelfContained(instruction);
    case Op.Push:
    case Op.Pop:
    case Op.Stm:
    case Op.Ldm:
      return instruction.registers !== 0;
    default:
      return true;
  }
}

/** An even address faults, and one with the top bit set may be an exception return. */
export function bailUnlessPlainTarget(context: Context, target: Value): Code {
  return when(ne(and(target, 0x80000001), 1), context.bail());
}

export function translateControl(instruction: Instruction, context: Context): Translation {
  const { pc, op, d, n, m, immediate } = instruction;
  const { a } = context;
  const target = branchTarget(instruction) as number;
  switch (op) {
    case Op.B:
      return { code: context.branch(target, 2), cycles: 2 };
    case Op.BConditional:
      return { code: when(condition(instruction.condition, context), context.branch(target, 2)), cycles: 1 };
    case Op.Bx:
    case Op.Blx: {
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
      return { code: setPrimask(immediate, context), cycles: 1 };
    case Op.Udf:
      return { code: calculate(immediate, context), cycles: 0 };
    case Op.Bl:
      return { code: [context.register(LR).set(pc + 5), context.branch(target, 3)], cycles: 3 };
    case Op.Msr:
      return { code: setPrimask(and(context.register(n).get, 1), context), cycles: 3 };
    case Op.Mrs:
      return { code: readPrimask(d, context), cycles: 3 };
    // Only the barriers are left.
    default:
      return { code: [], cycles: 3 };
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

function readPrimask(register: number, context: Context): Code {
  const { r } = context.target.core;
  return [
    when(and(cell(r, CONTROL).get, 1), context.bail()),
    context.register(register).set(cell(r, PRIMASK).get),
  ];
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
