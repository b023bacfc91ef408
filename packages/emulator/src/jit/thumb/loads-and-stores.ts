/** Translates accesses. Flash, and SRAM that the core holds, are reached directly; anything else bails or calls out. */
import { lowestBit } from '@pico-playground/base';
import { Op, targetOf } from '@pico-playground/isa';
import { LR, PC, SP } from '../../cortex-m/state';
import { ENTRY_BYTES } from '../checkpoint';
import { readRight, writeRight } from '../ownership';
import {
  add,
  and,
  below,
  block,
  call,
  cell,
  type Code,
  extend16,
  extend8,
  isZero,
  jump,
  jumpIf,
  load,
  load8,
  LOADS,
  ne,
  offsetOf,
  rotr,
  shr,
  store,
  STORES,
  sub,
  type Value,
  when,
} from '../wasm/code';
import { inlineRegister } from './inline-registers';
import { bailIfDeepest, type Context, Import, Link, type Translation } from './context';
import { bailUnlessPlainTarget } from './control';
import type { Instruction } from './region';

type Form = [
  writing: boolean,
  size: number,
  offset: 'register' | 'immediate' | 'sp',
  extend?: typeof extend8,
];

const FORMS: Partial<Record<Op, Form>> = {
  [Op.StrRegister]: [true, 4, 'register'],
  [Op.StrhRegister]: [true, 2, 'register'],
  [Op.StrbRegister]: [true, 1, 'register'],
  [Op.LdrsbRegister]: [false, 1, 'register', extend8],
  [Op.LdrRegister]: [false, 4, 'register'],
  [Op.LdrhRegister]: [false, 2, 'register'],
  [Op.LdrbRegister]: [false, 1, 'register'],
  [Op.LdrshRegister]: [false, 2, 'register', extend16],
  [Op.StrImmediate]: [true, 4, 'immediate'],
  [Op.LdrImmediate]: [false, 4, 'immediate'],
  [Op.StrbImmediate]: [true, 1, 'immediate'],
  [Op.LdrbImmediate]: [false, 1, 'immediate'],
  [Op.StrhImmediate]: [true, 2, 'immediate'],
  [Op.LdrhImmediate]: [false, 2, 'immediate'],
  [Op.StrSp]: [true, 4, 'sp'],
  [Op.LdrSp]: [false, 4, 'sp'],
};
const MULTIPLES = [Op.Push, Op.Pop, Op.Stm, Op.Ldm];
const CYCLES = 2;

export function translateAccess(instruction: Instruction, context: Context): Translation | undefined {
  const { pc, op, t, n, m, immediate } = instruction;
  const get = (index: number): Value => context.register(index).get;
  if (MULTIPLES.includes(op)) return multiple(instruction, context);
  if (op === Op.LdrLiteral) {
    const address = targetOf(instruction, pc)!;
    if (!context.target.layout.isReadOnly(address))
      return single(instruction, context, t, address, [false, 4, 'sp']);
    return {
      code: context.register(t).set(context.target.core.wiring.bus.read(address, 4)),
      cycles: CYCLES,
    };
  }
  const form = FORMS[op];
  if (!form) return undefined;
  const [, , kind] = form;
  if (kind === 'sp') return single(instruction, context, t, add(get(SP), immediate), form);
  const offset = kind === 'register' ? get(m) : immediate;
  return single(instruction, context, t, add(get(n), offset), form);
}

/** Whether an offset is aligned, with room for `length` bytes below a limit. Rotation makes it one comparison. */
function fits(offset: Value, size: number, length: number, limit: number): Code[] {
  return below(size === 1 ? offset : rotr(offset, size >> 1), (limit - length) / size + 1);
}

function rightTo({ target }: Context, writing: boolean): number {
  return (writing ? writeRight : readRight)(target.core.number);
}

function logStore({ target, logLength }: Context, index: number, offset: Value): Code {
  const entry = offsetOf(target.checkpoint.log) + index * ENTRY_BYTES;
  return [store(entry, offset, logLength.get), store(entry + 4, load(0, offset), logLength.get)];
}

function single(
  { pc, io }: Instruction,
  context: Context,
  register: number,
  address: Value,
  form: Form,
): Translation {
  const [writing, size, kind, extend = (value: Value): Value => value] = form;
  const { a, b, at, spent, budget, logLength, target } = context;
  const { sram, flash } = target.layout;
  const data = context.register(register);
  const [done, elsewhere] = [Symbol(), Symbol()];

  const inSram = block(
    elsewhere,
    at.set(sub(a.get, sram.base)),
    jumpIf(isZero(fits(at.get, size, size, sram.size)), elsewhere),
    jumpIf(isZero(and(load8(target.tags.byteOffset, shr(at.get, 2)), rightTo(context, writing))), elsewhere),
    writing
      ? [
          logStore(context, 0, and(at.get, ~3)),
          logLength.set(add(logLength.get, ENTRY_BYTES)),
          STORES[size](0, data.get, at.get),
        ]
      : data.set(extend(LOADS[size](0, at.get))),
    jump(done),
  );
  const inFlash = [
    at.set(sub(a.get, flash.base)),
    when(fits(at.get, size, size, flash.size), [
      data.set(extend(LOADS[size](flash.offset, at.get))),
      jump(done),
    ]),
  ];
  const value = cell(target.link, Link.IO_VALUE);
  const callOut = (): Code => [
    cell(target.link, Link.IO_PC).set(pc),
    // A warning finds the user's line by the stack.
    [SP, LR].map((index) => cell(target.core.r, index).set(context.register(index).get)),
    writing ? value.set(data.get) : [],
    b.set(call(Import.IO, a.get, size, Number(writing), add(spent.get, context.elapsed))),
    when(isZero(b.get), context.bail()),
    writing ? [] : data.set(extend(value.get)),
    spent.set(add(spent.get, sub(b.get, CYCLES))),
    budget.set(cell(target.link, Link.BUDGET).get),
  ];
  const notInlined = Symbol();
  const inlined = io && size === 4 && inlineRegister(io, writing, data, context, notInlined);
  const atOnce = inlined
    ? block(
        notInlined,
        jumpIf(ne(a.get, io), notInlined),
        inlined.code,
        spent.set(add(spent.get, inlined.cycles - CYCLES)),
        jump(done),
      )
    : [];
  const code = block(
    done,
    a.set(address),
    atOnce,
    inSram,
    writing || kind === 'sp' ? [] : inFlash,
    io ? callOut() : context.bail(),
  );
  return { code, cycles: CYCLES };
}

function multiple({ op, n, registers: list }: Instruction, context: Context): Translation {
  const { a, b, at, logLength, target } = context;
  const { sram, flash } = target.layout;
  const writing = op === Op.Push || op === Op.Stm;
  const stack = op === Op.Push || op === Op.Pop;
  const baseNumber = stack ? SP : n;
  const base = context.register(baseNumber);
  const registers: number[] = [];
  for (let rest = list; rest; rest &= rest - 1) registers.push(lowestBit(rest));
  const length = 4 * registers.length;
  const [found, elsewhere] = [Symbol(), Symbol()];

  // Four tags at a time.
  const tagChecks: Code[] = [];
  for (let first = 0; first < registers.length; first += 4) {
    const rights =
      (rightTo(context, writing) * 0x01010101) >>> (8 * Math.max(0, first + 4 - registers.length));
    tagChecks.push(
      jumpIf(ne(and(load(target.tags.byteOffset + first, shr(at.get, 2)), rights), rights), elsewhere),
    );
  }
  const locate = block(
    found,
    a.set(op === Op.Push ? sub(base.get, length) : base.get),
    op === Op.Push ? bailIfDeepest(context, a.get) : [],
    at.set(sub(a.get, sram.base)),
    block(elsewhere, jumpIf(isZero(fits(at.get, 4, length, sram.size)), elsewhere), tagChecks, jump(found)),
    op === Op.Ldm
      ? [
          at.set(add(a.get, flash.offset - flash.base)),
          jumpIf(fits(sub(a.get, flash.base), 4, length, flash.size), found),
        ]
      : [],
    context.bail(),
  );

  const returning = registers.at(-1) === PC;
  const transfers = registers.map((number, index): Code => {
    if (number === PC) return [];
    const register = context.register(number);
    if (!writing) return register.set(load(4 * index, at.get));
    return [logStore(context, index, add(at.get, 4 * index)), store(4 * index, register.get, at.get)];
  });
  const code = [
    locate,
    returning ? [b.set(load(length - 4, at.get)), bailUnlessPlainTarget(context, b.get)] : [],
    transfers,
    writing ? logLength.set(add(logLength.get, ENTRY_BYTES * registers.length)) : [],
    writing || !registers.includes(baseNumber) ? base.set(op === Op.Push ? a.get : add(a.get, length)) : [],
    returning ? context.branchIndirect(sub(b.get, 1), 3 + registers.length) : [],
  ];
  return { code, cycles: 1 + registers.length };
}
