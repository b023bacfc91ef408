/** Conditional branches and switches. */
import type { Builder } from '../words/builder';
import { type Block, isConstant, type Node, type Words } from '../words/graph';
import { isBoolean } from '../words/known-bits';
import { numberWords } from './context';
import { addOrSubtract } from './integers';

const MIN_TABLE_CASES = 5;
const MAX_ENTRIES_PER_CASE = 4n;
const MAX_LINEAR_CASES = 3;

/** Clang merges `a && b` into one flag where it can. Here two branches are cheaper than making flags. */
export function branchOn(
  build: Builder,
  flag: Node,
  ifTrue: Block,
  ifFalse: Block,
  home = build.block,
): void {
  const [a, b] = flag.inputs;
  if (flag.op === 'xor' && isConstant(b, 1)) return branchOn(build, a, ifFalse, ifTrue, home);
  const splits = (flag.op === 'and' || flag.op === 'or') && flag.block === home && isTest(a) && isTest(b);
  if (!splits || ifTrue === ifFalse) return build.branch(flag, ifTrue, ifFalse);
  const second = build.newBlock();
  if (flag.op === 'and') branchOn(build, a, second, ifFalse, home);
  else branchOn(build, a, ifTrue, second, home);
  build.block = second;
  branchOn(build, b, ifTrue, ifFalse, home);
}

function isTest(node: Node): boolean {
  return isBoolean(node) && !isConstant(node);
}

/** The values from `low` to `high`, as unsigned numbers. */
interface Case {
  low: bigint;
  high: bigint;
  target: Block;
}

/** `value` is zero-extended. If the cases are `exhaustive`, it is sure to match one. */
export function switchOn(
  build: Builder,
  value: Words,
  cases: Case[],
  otherwise: Block,
  exhaustive: boolean,
): void {
  const bits = 32 * value.length;
  const number = (n: bigint): Words => numberWords(build, n, bits);
  const from = (low: bigint): Words => addOrSubtract(build, 'sub', value, number(low));
  const thenGoOn = (flag: Node, target: Block): boolean => {
    if (isConstant(flag, 0)) return true;
    const next = build.newBlock();
    build.branch(flag, target, next);
    build.block = next;
    return !isConstant(flag);
  };

  const search = (ranges: Case[]): void => {
    const [{ low }, { high }] = [ranges[0], ranges[ranges.length - 1]];
    const entries = high - low + 1n;
    const dense = entries <= MAX_ENTRIES_PER_CASE * BigInt(ranges.length);
    if (ranges.length >= MIN_TABLE_CASES && dense) {
      const first = low <= 2n ? 0n : low;
      const index = from(first);
      if (!exhaustive && !thenGoOn(build.compare('hi', index, number(high - first)), otherwise)) return;
      const targets = Array<Block>(Number(high - first) + 1).fill(otherwise);
      for (const range of ranges)
        targets.fill(range.target, Number(range.low - first), Number(range.high - first) + 1);
      const successors = [...new Set(targets)];
      build.terminate('table', [index[0]], successors, {
        table: targets.map((each) => successors.indexOf(each)),
      });
    } else if (ranges.length > MAX_LINEAR_CASES) {
      const middle = ranges.length >> 1;
      const [below, above] = [build.newBlock(), build.newBlock()];
      build.branch(build.compare('lo', value, number(ranges[middle].low)), below, above);
      for (const [block, half] of [
        [below, ranges.slice(0, middle)] as const,
        [above, ranges.slice(middle)] as const,
      ]) {
        build.block = block;
        if (block.predecessors.length > 0) search(half);
      }
    } else {
      for (const range of exhaustive ? ranges.slice(0, -1) : ranges) {
        const matches =
          range.low === range.high
            ? build.compare('eq', value, number(range.low))
            : build.compare('ls', from(range.low), number(range.high - range.low));
        if (!thenGoOn(matches, range.target)) return;
      }
      build.jump(exhaustive ? ranges[ranges.length - 1].target : otherwise);
    }
  };

  const ranges: Case[] = [];
  for (const each of cases.sort((a, b) => (a.low < b.low ? -1 : 1))) {
    const last = ranges.at(-1);
    if (last?.target === each.target && last.high + 1n === each.low) last.high = each.high;
    else ranges.push(each);
  }
  if (ranges.length > 0) search(ranges);
  else build.jump(otherwise);
}
