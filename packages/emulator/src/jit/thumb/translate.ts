/**
 * Turns a region into one WebAssembly function, which keeps the registers in locals and counts cycles by the block.
 *
 * It takes the number of the block to start at. It returns 1 if it has branched to code outside the region, and 0 if
 * the next instruction is the interpreter's: the budget would end within the block, or an access needs care.
 */
import { PC } from '../../cortex-m/state';
import {
  add,
  and,
  block,
  cases,
  cell,
  type Code,
  eq,
  ge,
  jump,
  load,
  Locals,
  loop,
  offsetOf,
  returns,
  shl,
  shr,
  type Variable,
  when,
} from '../wasm/code';
import type { FunctionSource } from '../wasm/module';
import { translateArithmetic } from './arithmetic';
import { BLOCK_BITS, type Context, Link, type Target, type Translation } from './context';
import { translateControl } from './control';
import { translateAccess } from './loads-and-stores';
import { addressAfter, type Instruction } from './region';
import { doubleSlotOf } from './slots';

function translateInstruction(instruction: Instruction, context: Context): Translation {
  const code = translateArithmetic(instruction, context);
  if (code) return { code, cycles: 1 };
  return translateAccess(instruction, context) ?? translateControl(instruction, context);
}

export function translateRegion(
  blocks: Instruction[][],
  regionNumber: number,
  target: Target,
): FunctionSource {
  const locals = new Locals();
  const [entry, pc, branchedOut, a, b, at, spent, budget, logLength] = Array.from({ length: 9 }, () =>
    locals.next(),
  );
  const registers = new Map<number, Variable>();
  const register = (index: number): Variable => {
    if (!registers.has(index)) registers.set(index, locals.next());
    return registers.get(index)!;
  };
  const [exit, dispatch, lookUp] = [Symbol(), Symbol(), Symbol()];
  const labels = blocks.map(() => Symbol());
  const numbers = new Map(blocks.map(([first], number) => [first.pc, number]));
  const spend = (cycles: number): Code => (cycles ? spent.set(add(spent.get, cycles)) : []);

  const translateBlock = (instructions: Instruction[], number: number): Code => {
    const again = Symbol();
    const goTo = (address: number): Code => {
      const to = numbers.get(address);
      if (to === undefined) return [pc.set(address), jump(lookUp)];
      if (to === number) return jump(again);
      return to > number ? jump(labels[to]) : [entry.set(to), jump(dispatch)];
    };
    let elapsed = 0;
    let lastStart = 0;
    const body = instructions.map((instruction) => {
      const start = (lastStart = elapsed);
      const { code, cycles } = translateInstruction(instruction, {
        ...{ target, register, a, b, at, spent, budget, logLength, elapsed },
        bail: () => [spend(start), pc.set(instruction.pc), jump(exit)],
        branch: (address, taken) => [spend(start + taken), goTo(address)],
        branchIndirect: (address, taken) => [pc.set(address), spend(start + taken), jump(lookUp)],
      });
      elapsed += cycles;
      return code;
    });
    const withinBudget = when(ge(add(spent.get, lastStart), budget.get), [
      pc.set(instructions[0].pc),
      jump(exit),
    ]);
    return loop(again, withinBudget, body, spend(elapsed), goTo(addressAfter(instructions.at(-1)!)));
  };
  const translated = blocks.map((instructions, number) => ({
    label: labels[number],
    code: translateBlock(instructions, number),
  }));

  const stayIfInRegion = [
    a.set(load(offsetOf(target.entries), shl(doubleSlotOf(target.layout, pc.get), 1))),
    when(eq(shr(a.get, BLOCK_BITS), regionNumber), [
      entry.set(and(a.get, (1 << BLOCK_BITS) - 1)),
      jump(dispatch),
    ]),
  ];
  const { r } = target.core;
  const kept: [Variable, Variable][] = [
    [spent, cell(target.link, Link.SPENT)],
    [logLength, cell(target.checkpoint.logLength)],
    ...[...registers].map(([index, local]): [Variable, Variable] => [local, cell(r, index)]),
  ];
  const body = [
    budget.set(cell(target.link, Link.BUDGET).get),
    kept.map(([local, home]) => local.set(home.get)),
    block(
      exit,
      loop(dispatch, block(lookUp, cases(entry.get, translated)), stayIfInRegion, branchedOut.set(1)),
    ),
    kept.map(([local, home]) => home.set(local.get)),
    cell(r, PC).set(pc.get),
    returns(branchedOut.get),
  ];
  return { parameters: 1, locals: locals.count, body };
}
