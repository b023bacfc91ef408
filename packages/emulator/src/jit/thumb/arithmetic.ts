/** Translates the instructions that only touch registers and flags. interpreter.ts is the reference. */
import { Op, targetOf } from '@pico-playground/isa';
import { C, N, PC, SP, V, Z } from '../../cortex-m/state';
import {
  above,
  add,
  and,
  below,
  type Code,
  extend16,
  extend8,
  mul,
  not,
  notBelow,
  or,
  rotr,
  sar,
  select,
  shl,
  shr,
  sub,
  swapBytes,
  type Value,
  when,
  xor,
} from '../wasm/code';
import { bailIfDeepest, type Context } from './context';
import type { Instruction } from './region';

/** Each takes one cycle. Undefined if the instruction is of another kind. */
export function translateArithmetic(instruction: Instruction, context: Context): Code | undefined {
  const { pc, op, d, n, m, immediate } = instruction;
  const { a, b } = context;
  const get = (index: number): Value => (index === PC ? pc + 4 : context.register(index).get);
  const set = (index: number, value: Value): Code[] => context.register(index).set(value);
  const setStack = (value: Value): Code[] => [a.set(value), bailIfDeepest(context, a.get), set(SP, a.get)];

  /** Sets N and Z, and the destination unless it is undefined. */
  const result = (destination: number | undefined, value: Value): Code[] => [
    set(N, value),
    set(Z, get(N)),
    destination === undefined ? [] : set(destination, get(N)),
  ];
  const sum = (destination: number | undefined, x: Value, y: Value): Code => [
    [a.set(x), b.set(y), result(destination, add(a.get, b.get))],
    set(C, below(get(N), a.get)),
    set(V, and(xor(a.get, get(N)), xor(b.get, get(N)))),
  ];
  const difference = (destination: number | undefined, x: Value, y: Value): Code => [
    [a.set(x), b.set(y), result(destination, sub(a.get, b.get))],
    set(C, notBelow(a.get, b.get)),
    set(V, and(xor(a.get, b.get), xor(a.get, get(N)))),
  ];
  const sumWithCarry = (y: Value): Code => [
    [a.set(get(d)), b.set(y), result(d, add(add(a.get, b.get), get(C)))],
    set(C, shr(or(and(a.get, b.get), and(or(a.get, b.get), not(get(N)))), 31)),
    set(V, and(xor(a.get, get(N)), xor(b.get, get(N)))),
  ];
  /** The last place of a shift, which makes the carry. `a` has been shifted by all the others. */
  const lastPlace = (direction: typeof shl): Code[] => [
    set(C, direction === shl ? shr(a.get, 31) : and(a.get, 1)),
    a.set(direction(a.get, 1)),
  ];
  const shiftByConstant = (direction: typeof shl): Code => [
    a.set(direction(get(m), immediate - 1)),
    lastPlace(direction),
    result(d, a.get),
  ];
  const shiftByRegister = (shifted: Code[]): Code => [
    [a.set(get(d)), b.set(and(get(m), 0xff))],
    when(b.get, shifted),
    result(d, a.get),
  ];
  const logicalShift = (direction: typeof shl): Code =>
    shiftByRegister([
      a.set(select(above(b.get, 32), 0, direction(a.get, sub(b.get, 1)))),
      lastPlace(direction),
    ]);

  switch (op) {
    case Op.MovsRegister:
      return result(d, get(m));
    case Op.LslsImmediate:
      return shiftByConstant(shl);
    case Op.LsrsImmediate:
      return shiftByConstant(shr);
    case Op.AsrsImmediate:
      return shiftByConstant(sar);
    case Op.AddsRegister:
      return sum(d, get(n), get(m));
    case Op.SubsRegister:
      return difference(d, get(n), get(m));
    case Op.AddsImmediate3:
      return sum(d, get(n), immediate);
    case Op.SubsImmediate3:
      return difference(d, get(n), immediate);
    case Op.MovsImmediate:
      return result(d, immediate);
    case Op.CmpImmediate:
      return difference(undefined, get(n), immediate);
    case Op.AddsImmediate8:
      return sum(d, get(d), immediate);
    case Op.SubsImmediate8:
      return difference(d, get(d), immediate);
    case Op.Ands:
      return result(d, and(get(d), get(m)));
    case Op.Eors:
      return result(d, xor(get(d), get(m)));
    case Op.LslsRegister:
      return logicalShift(shl);
    case Op.LsrsRegister:
      return logicalShift(shr);
    case Op.AsrsRegister:
      return shiftByRegister([
        a.set(sar(a.get, select(above(b.get, 32), 31, sub(b.get, 1)))),
        lastPlace(sar),
      ]);
    case Op.Adcs:
      return sumWithCarry(get(m));
    case Op.Sbcs:
      return sumWithCarry(not(get(m)));
    case Op.Rors:
      return shiftByRegister([a.set(rotr(a.get, b.get)), set(C, shr(a.get, 31))]);
    case Op.Tst:
      return result(undefined, and(get(n), get(m)));
    case Op.Rsbs:
      return difference(d, 0, get(n));
    case Op.CmpRegister:
    case Op.CmpHigh:
      return difference(undefined, get(n), get(m));
    case Op.Cmn:
      return sum(undefined, get(n), get(m));
    case Op.Orrs:
      return result(d, or(get(d), get(m)));
    case Op.Muls:
      return result(d, mul(get(d), get(m)));
    case Op.Bics:
      return result(d, and(get(d), not(get(m))));
    case Op.Mvns:
      return result(d, not(get(m)));
    case Op.AddHigh:
    case Op.MovHigh: {
      const value = op === Op.AddHigh ? add(get(d), get(m)) : get(m);
      if (d === PC) return context.branchIndirect(and(value, ~1), 2);
      if (d !== SP) return set(d, value);
      return context.target.layout.rom.contains(pc) ? context.bail() : setStack(and(value, ~3));
    }
    case Op.Adr:
      return set(d, targetOf(instruction, pc)!);
    case Op.AddFromSp:
      return set(d, add(get(SP), immediate));
    case Op.AddToSp:
      return set(SP, add(get(SP), immediate));
    case Op.SubFromSp:
      return setStack(sub(get(SP), immediate));
    case Op.Sxth:
      return set(d, extend16(get(m)));
    case Op.Sxtb:
      return set(d, extend8(get(m)));
    case Op.Uxth:
      return set(d, and(get(m), 0xffff));
    case Op.Uxtb:
      return set(d, and(get(m), 0xff));
    case Op.Rev:
      return set(d, swapBytes(get(m)));
    case Op.Rev16:
      return set(d, rotr(swapBytes(get(m)), 16));
    case Op.Revsh:
      return set(d, sar(swapBytes(get(m)), 16));
    default:
      return undefined;
  }
}
