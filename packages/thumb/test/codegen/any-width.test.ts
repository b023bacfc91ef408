// GCC 12 has no integers of odd widths, so these tests write IR. They expect what LLVM's language reference
// defines, worked out with BigInt.
import { expect, test } from 'vitest';
import { seeded } from '../../../rp2040/test/random';
import { compileIr } from '../../src';
import { linkAndRun } from '../differential/run';

type Operation = {
  /** IR that makes `%r` from `%a` and `B`, all of type `T`. */
  ir: string;
  /** Of unsigned operands. Undefined where the result would be poison. */
  answer(a: bigint, b: bigint, bits: number): bigint | undefined;
  /** The second operand is below the width. */
  shifts?: boolean;
  suits?(bits: number): boolean;
};

const signed = (x, bits) => BigInt.asIntN(bits, x);
const digits = (x, bits) => x.toString(2).padStart(bits, '0');
const clamp = (x, least, most) => (x < least ? least : x > most ? most : x);
const sign = (x) => clamp(x, -1n, 1n);
const call = (name, more = '') => `%r = call T @llvm.${name}.T(T %a${more})`;
const ARITHMETIC = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b };
const OPERATIONS: Operation[] = [];

for (const [name, answer] of Object.entries({ ...ARITHMETIC, and: (a, b) => a & b, xor: (a, b) => a ^ b })) {
  OPERATIONS.push({ ir: `%r = ${name} T %a, B`, answer });
}
for (const s of ['s', 'u']) {
  const read = (x, bits) => (s === 's' ? signed(x, bits) : x);
  const limits = (bits) =>
    s === 's' ? [-(1n << BigInt(bits - 1)), (1n << BigInt(bits - 1)) - 1n] : [0n, (1n << BigInt(bits)) - 1n];
  const add = (ir, answer, more = {}) =>
    OPERATIONS.push({ ir, answer: (a, b, bits) => answer(read(a, bits), read(b, bits), bits), ...more });
  const divides = (a, b, bits) => b !== 0n && !(b === -1n && a === limits(bits)[0]);
  add(`%r = ${s}div T %a, B`, (a, b, bits) => (divides(a, b, bits) ? a / b : undefined));
  add(`%r = ${s}rem T %a, B`, (a, b, bits) => (divides(a, b, bits) ? a % b : undefined));
  add(`%r = ${s === 's' ? 'ashr' : 'lshr'} T %a, B`, (a, b) => a >> b, { shifts: true });
  add(call(`${s}min`, ', T B'), (a, b) => (a < b ? a : b));
  add(call(`${s}max`, ', T B'), (a, b) => (a > b ? a : b));
  add(call(`${s}cmp`, ', T B'), (a, b) => sign(a - b), { suits: (bits) => bits > 1 });
  add(`%c = icmp ${s}le T %a, B\n%r = select i1 %c, T %a, T 0`, (a, b) => (a <= b ? a : 0n));
  add(`%c = icmp ${s}lt T %a, B\n%r = sext i1 %c to T`, (a, b) => (a < b ? -1n : 0n), {
    suits: (bits) => bits > 1,
  });
  add(
    `%w = ${s === 's' ? 'sext' : 'zext'} T %a to i200\n%x = lshr i200 %w, 17\n%r = trunc i200 %x to T`,
    (a) => a >> 17n,
  );
  add(call(`${s}shl.sat`, ', T B'), (a, b, bits) => clamp(a << b, ...limits(bits)), { shifts: true });
  for (const [name, exact] of Object.entries(ARITHMETIC)) {
    if (name !== 'mul')
      add(call(`${s}${name}.sat`, ', T B'), (a, b, bits) => clamp(exact(a, b), ...limits(bits)));
    add(
      `%p = call { T, i1 } @llvm.${s}${name}.with.overflow.T(T %a, T B)
       %v = extractvalue { T, i1 } %p, 0\n%o = extractvalue { T, i1 } %p, 1\n%n = xor T %v, -1\n%r = select i1 %o, T %n, T %v`.replace(
        /\n +/g,
        '\n',
      ),
      (a, b, bits) => (clamp(exact(a, b), ...limits(bits)) === exact(a, b) ? exact(a, b) : ~exact(a, b)),
    );
  }
}
OPERATIONS.push(
  { ir: '%r = shl T %a, B', answer: (a, b) => a << b, shifts: true },
  { ir: '%c = icmp eq T %a, B\n%r = select i1 %c, T 0, T %a', answer: (a, b) => (a === b ? 0n : a) },
  { ir: call('abs', ', i1 false'), answer: (a, _, bits) => signed(a, bits) * sign(signed(a, bits)) },
  { ir: call('ctpop'), answer: (a, _, bits) => BigInt(digits(a, bits).replaceAll('0', '').length) },
  { ir: call('ctlz', ', i1 false'), answer: (a, _, bits) => BigInt(/^0*/.exec(digits(a, bits))[0].length) },
  { ir: call('cttz', ', i1 false'), answer: (a, _, bits) => BigInt(/0*$/.exec(digits(a, bits))[0].length) },
  { ir: call('bitreverse'), answer: (a, _, bits) => BigInt(`0b${[...digits(a, bits)].reverse().join('')}`) },
  {
    ir: call('bswap'),
    answer: (a, _, bits) => BigInt(`0b${digits(a, bits).match(/.{8}/g).reverse().join('')}`),
    suits: (bits) => bits % 16 === 0,
  },
  {
    ir: `%n = xor T %a, -1\n${call('fshl', ', T %n, T B')}`,
    answer: (a, b, bits) =>
      (((a << BigInt(bits)) | BigInt.asUintN(bits, ~a)) << (b % BigInt(bits))) >> BigInt(bits),
  },
  {
    ir: call('fshr', ', T %a, T B'),
    answer: (a, b, bits) => ((a << BigInt(bits)) | a) >> (b % BigInt(bits)),
  },
);

const CASES = 7;

/** Each case calls a function, and shows its own number if the result is wrong. */
function program(bits: number): { ir: string; cases: string[] } {
  const random = seeded(bits);
  const T = `i${bits}`;
  const awkward = () => {
    const power = 1n << BigInt(random.pick([bits - 1, random.below(bits), 32 * random.below(5)]));
    const noise = BigInt(`0x${random.list(40, () => random.below(16).toString(16)).join('')}`);
    return BigInt.asUintN(
      bits,
      random.pick([0n, -1n, power, power - 1n, -power, noise, noise, noise % power, 10n]),
    );
  };
  const [functions, main, cases] = [[], [], []];
  for (const { ir, answer, shifts, suits } of OPERATIONS) {
    if (suits?.(bits) === false) continue;
    const define = (b) => {
      const body = ir.replace(/\bT\b/g, T).replace(/\bB\b/g, b);
      // The operands come with rubbish above their width, as they may from any other instruction.
      functions.push(`define void @f${functions.length}(ptr %out, i160 %x, i160 %y) {
%a = trunc i160 %x to ${T}\n%b = trunc i160 %y to ${T}\n${body}\nstore ${T} %r, ptr %out, align 1\nret void\n}`);
      return `@f${functions.length - 1}`;
    };
    const general = define('%b');
    for (let n = 0; n < CASES; n++) {
      const a = awkward();
      const b = shifts ? BigInt(random.below(bits)) : n === 0 ? a : awkward();
      const wanted = answer(a, b, bits);
      if (wanted === undefined) continue;
      const rubbish = 0x5a5a5a5bn << BigInt(bits);
      const id = cases.push(`${ir} of ${a} and ${b}`) - 1;
      main.push(
        `call void ${n < CASES - 2 ? general : define(b)}(ptr %out, i160 ${a | rubbish}, i160 ${b | rubbish})`,
        `call void @check(ptr %out, ${T} ${BigInt.asUintN(bits, wanted)}, i32 ${id})`,
      );
    }
  }
  const ir = `@label = private constant [6 x i8] c"wrong\\00"
declare void @show(ptr, i64)
${functions.join('\n')}
define void @check(ptr %out, ${T} %wanted, i32 %id) {
%got = load ${T}, ptr %out, align 1
%same = icmp eq ${T} %got, %wanted
br i1 %same, label %right, label %wrong
wrong:
%wide = zext i32 %id to i64
call void @show(ptr @label, i64 %wide)
ret void
right:
ret void
}
define i32 @main() {
%out = alloca i160, align 8
${main.join('\n')}
call void @check(ptr %out, ${T} 0, i32 ${cases.length})
call void @check(ptr %out, ${T} 1, i32 ${cases.length})
ret i32 0
}`;
  return { ir, cases };
}

test.each([1, 3, 8, 16, 24, 32, 33, 48, 64, 65, 96, 128])('i%i', async (bits) => {
  const { ir, cases } = program(bits);
  const lines = await linkAndRun(compileIr(ir));
  expect(lines.pop()).toBe('exit 0');
  // The last two checks cannot both pass, which shows that checks can fail.
  const failures = lines.map((line) => cases[parseInt(line.split(' ')[1], 16)] ?? 'control');
  expect(new Set(failures)).toEqual(new Set(['control']));
});
