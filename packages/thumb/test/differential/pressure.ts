/** Random functions that keep far more values alive than there are registers, through loops, branches and calls. */
import { type Random, seeded } from '../../../rp2040/test/random';

const TYPES = ['u32', 'u32', 'u32', 'u64', 'u8', 'u16', 'i16', 'i8'];

function randomFunction(random: Random, name: string): string {
  const types = random.list(4 + random.below(14), () => random.pick(TYPES));
  const variable = (): string => `v${random.below(types.length)}`;
  const constant = (): string =>
    `${random.pick([1, 7, 200, 256, 0xff00, 0x12345, -2 >>> 0, random.below(2 ** 32)])}u`;
  const condition = (): string =>
    `${variable()} ${random.pick(['<', '>=', '!=', '&', '>'])} ${expression(0)}`;
  // The arithmetic is all unsigned, so that nothing is undefined.
  const expression = (depth: number): string => {
    if (depth === 0) return random.below(4) ? `(${variable()} + 0u)` : constant();
    const [a, b] = [expression(depth - 1), expression(random.below(depth))];
    return random.pick([
      `(${a} ${random.pick(['+', '-', '*', '^', '&', '|'])} ${b})`,
      `(${a} ${random.pick(['+', '-', '^'])} ${b})`,
      `(${a} ${random.pick(['<<', '>>'])} (${b} & 31))`,
      `(${condition()} ? ${a} : ${b})`,
      `(${random.pick(['words', 'halves'])}[${a} & 15] + ${b})`,
    ]);
  };
  const block = (depth: number): string =>
    `{\n${random.list(2 + random.below(3), () => statement(depth)).join('\n')}\n}`;
  const statement = (depth: number): string => {
    const kind = random.below(depth > 0 ? 12 : 7);
    if (kind < 4) return `${variable()} ${random.pick(['=', '+=', '^='])} ${expression(2)} + 0u;`;
    if (kind === 4) return `${random.pick(['words', 'halves'])}[${variable()} & 15] = ${expression(1)};`;
    if (kind === 5) return `{ u64 old = ${variable()}; ${variable()} = ${variable()}; ${variable()} = old; }`;
    if (kind === 6)
      return random.below(2) ? `mix(${variable()});` : `if (${condition()} && --fuel > 0) goto again;`;
    if (kind < 9)
      return `for (u32 i = (${variable()} & 3) + 2; i; i--) { ${variable()} += i; ${block(depth - 1)} }`;
    if (kind < 11) return `if (${condition()}) ${block(depth - 1)} else ${block(depth - 1)}`;
    const cases = random.list(
      6,
      (value) => `case ${value}: ${statement(0)} ${random.pick(['break;', 'break;', ''])}`,
    );
    return `switch (${variable()} & 7) { ${cases.join('\n')} }`;
  };
  return [
    `NOINLINE static void ${name}(void) {`,
    'int fuel = 4;',
    ...types.map((type, index) => `${type} v${index} = awkward();`),
    // The second way into this loop makes it irreducible.
    `if (${condition()}) goto middle;`,
    `again: ${block(2)} middle: ${block(1)}`,
    ...types.map((_, index) => `mix(v${index});`),
    '}',
  ].join('\n');
}

export function pressureProgram(seed: number, count: number): string {
  const random = seeded(seed);
  return [
    '#include "test.h"',
    'u32 words[16]; i16 halves[16];',
    ...random.list(count, (n) => randomFunction(random, `f${n}`)),
    'int main(void) {',
    ...random.list(
      count,
      (n) => `for (int i = 0; i < OPAQUE(12); i++) f${n}(); mix_bytes(words, 64); show_hash("f${n}");`,
    ),
    'return 0; }',
  ].join('\n');
}
