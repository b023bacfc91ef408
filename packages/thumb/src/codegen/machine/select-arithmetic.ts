/** Instructions for arithmetic and comparisons. */
import { type Condition, SWAPPED } from '../words/conditions';
import { halves, isConstant, type Node } from '../words/graph';
import { lowMask, trailingZeros } from '../words/known-bits';
import { Flags } from './instruction';
import type { Selector } from './selector';

const CARRIES = Flags.READS | Flags.WRITES;
const SHIFTS: Record<string, string> = { shl: 'lsls', lshr: 'lsrs', ashr: 'asrs' };
const COMMUTATIVE: Record<string, string> = { and: 'ands', or: 'orrs', xor: 'eors', mul: 'muls' };

function isWithin(node: Node, min: number, max: number): boolean {
  return isConstant(node) && node.value >= min && node.value <= max;
}

/** Leaves the flags as adding a register with that value would. */
function addImmediate(selector: Selector, to: number, from: number, value: number): void {
  const mnemonic = value < 0 ? 'subs' : 'adds';
  const size = Math.abs(value);
  if (size <= 7) return selector.operation(mnemonic, [to], [from], size);
  const print = (d: string): string => `${mnemonic} ${d}, #${size}`;
  selector.emit('plain', [to], [from], { flags: Flags.RESULT, tied: 'ordered', print });
}

function shiftTwice(selector: Selector, to: number, from: number, mnemonics: string[], places: number): void {
  const between = selector.temporary();
  selector.operation(mnemonics[0], [between], [from], places);
  selector.operation(mnemonics[1], [to], [between], places);
}

/** False if the mask has to be in a register. */
function selectMask(selector: Selector, to: number, from: number, mask: number): boolean {
  if (mask === 0xff || mask === 0xffff)
    selector.operation(mask === 0xff ? 'uxtb' : 'uxth', [to], [from], undefined, 0);
  else if (mask > 0xff && mask === lowMask(32 - Math.clz32(mask))) {
    shiftTwice(selector, to, from, ['lsls', 'lsrs'], Math.clz32(mask));
  } else if (mask < 0 && ~mask === lowMask(trailingZeros(mask))) {
    shiftTwice(selector, to, from, ['lsrs', 'lsls'], trailingZeros(mask));
  } else return false;
  return true;
}

export function selectArithmetic(selector: Selector, node: Node): void {
  const { op, inputs } = node;
  const [a, b] = inputs;
  const to = selector.register(node);
  if (op === 'sub' && isConstant(a, 0)) return selector.operation('rsbs', [to], [selector.register(b)], 0);
  const first = selector.register(a);
  if (!b) return selector.operation(op, [to], [first], undefined, 0);
  if (isConstant(b)) {
    if (op === 'add' && isWithin(b, -255, 255)) return addImmediate(selector, to, first, b.value);
    if (op in SHIFTS) return selector.operation(SHIFTS[op], [to], [first], b.value);
    if (op === 'xor' && b.value === -1) return selector.operation('mvns', [to], [first]);
    if (op === 'and' && selectMask(selector, to, first, b.value)) return;
  }
  const uses = [first, selector.register(b)];
  if (op === 'add') selector.emit('add', [to], uses, { flags: Flags.WRITES });
  else if (op === 'sub') selector.operation('subs', [to], uses);
  else if (op in COMMUTATIVE) selector.tied(COMMUTATIVE[op], to, uses, 'commutative');
  else selector.tied(SHIFTS[op] ?? `${op}s`, to, uses, 'ordered');
}

export function selectCarryChain(selector: Selector, node: Node): void {
  const adding = node.op === 'addWide';
  const [a, b] = halves(node.inputs);
  const immediate = isWithin(b[0], -255, 255) && b[0].value !== 0;
  const pairs = a.map((word, index) =>
    (index === 0 && immediate ? [word] : [word, b[index]]).map((each) => selector.register(each)),
  );
  pairs.forEach((uses, index) => {
    const to = selector.result(node, index);
    if (index > 0)
      selector.tied(adding ? 'adcs' : 'sbcs', to, uses, adding ? 'commutative' : 'ordered', CARRIES);
    else if (immediate) addImmediate(selector, to, uses[0], adding ? b[0].value : -b[0].value);
    else selector.operation(adding ? 'adds' : 'subs', [to], uses);
  });
}

/** Sets the flags, and returns the condition to ask of them. */
export function selectComparison(selector: Selector, user: Node, operands: Node[]): Condition {
  let condition = user.condition!;
  let [a, b] = halves(operands);
  // After a chain of subtractions, Z tells of the last word alone.
  if (a.length > 1 && ['hi', 'ls', 'gt', 'le'].includes(condition))
    [a, b, condition] = [b, a, SWAPPED[condition]];
  const zeroOnly = a.length === 1 && isConstant(b[0], 0) && ['eq', 'ne', 'mi', 'pl'].includes(condition);
  const key = `${user.test} ${zeroOnly} ${[...a, ...b].map(({ id }) => id).join()}`;
  if (selector.comparison === key) return condition;

  const upper = a.slice(1).map((word, index) => [selector.register(word), selector.register(b[index + 1])]);
  const first = selector.register(a[0]);
  if (user.test) selector.operation('tst', [], [first, selector.register(b[0])], undefined, Flags.WRITES);
  else if (zeroOnly) selector.emit('compareZero', [], [first], { flags: Flags.WRITES });
  else if (isWithin(b[0], 0, 255)) selector.operation('cmp', [], [first], b[0].value, Flags.WRITES);
  else if (isWithin(b[0], -7, -1)) addImmediate(selector, selector.temporary(), first, -b[0].value);
  else selector.emit('compare', [], [first, selector.register(b[0])], { flags: Flags.WRITES });
  for (const uses of upper) selector.tied('sbcs', selector.temporary(), uses, 'ordered', CARRIES);
  selector.comparison = key;
  return condition;
}

/** A comparison as 0 or 1. Most can be got from the carry without a branch. */
export function selectFlag(selector: Selector, node: Node): void {
  const to = selector.register(node);
  const { condition, inputs } = node;
  const [a, b] = inputs;
  const single = inputs.length === 2;
  if (single && (condition === 'eq' || condition === 'ne')) {
    let difference = selector.register(a);
    if (!isConstant(b, 0)) {
      const first = difference;
      difference = selector.temporary();
      if (isWithin(b, -255, 255)) addImmediate(selector, difference, first, -b.value);
      else selector.operation('subs', [difference], [first, selector.register(b)]);
    }
    const other = selector.temporary();
    selector.operation(
      condition === 'eq' ? 'rsbs' : 'subs',
      [other],
      [difference],
      condition === 'eq' ? 0 : 1,
    );
    if (condition === 'eq')
      selector.tied('adcs', to, [other, difference], 'commutative', CARRIES | Flags.RESULT);
    else selector.tied('sbcs', to, [difference, other], 'ordered', CARRIES | Flags.RESULT);
    return;
  }
  if (single && condition === 'lt' && isConstant(b, 0))
    return selector.operation('lsrs', [to], [selector.register(a)], 31);

  const asked = selectComparison(selector, node, inputs);
  if (asked !== 'lo' && asked !== 'hs')
    return selector.emit('select', [to], [], { flags: CARRIES, condition: asked });
  const borrow = selector.temporary();
  selector.emit('plain', [borrow], [], { flags: CARRIES, print: (d) => `sbcs ${d}, ${d}` });
  if (asked === 'lo') selector.operation('rsbs', [to], [borrow], 0);
  else addImmediate(selector, to, borrow, 1);
}
