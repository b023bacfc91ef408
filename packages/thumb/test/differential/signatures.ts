/** Functions with random signatures in one file, and calls to them in another, to be built by different compilers. */
import { seeded } from '../../../rp2040/test/random';

const SCALARS = ['i8', 'u8', 'i16', 'u16', 'u32', 'i64', 'u64', 'float', 'double', '_Bool', 'enum small'];
/** Those that a variadic call passes as they are. */
const UNPROMOTED = ['u32', 'i64', 'double'];
const STRUCT_COUNT = 24;

export function signaturePrograms(
  seed: number,
  count: number,
): Record<'shared.h' | 'callee.c' | 'caller.c', string> {
  const random = seeded(seed);
  // For each type, the path to each scalar in it.
  const paths = new Map(SCALARS.map((type) => [type, ['']]));
  paths.set('_Complex float', []);
  const shared = ['#include "test.h"', 'enum small { FIRST, LAST = 200 };'];
  const structs = random.list(STRUCT_COUNT, (index) => {
    const fields = random.list(1 + random.below(3), (field) => ({
      type: random.pick(SCALARS),
      name: `f${field}`,
      length: random.pick([1, 1, 1, 2, 3, 5, 19]),
    }));
    const attribute = random.pick(['', '', '', '__attribute__((packed))', '__attribute__((aligned(8)))']);
    const body = fields.map(({ type, name, length }) => `${type} ${name}[${length}];`).join(' ');
    shared.push(`struct ${attribute} s${index} { ${body} };`);
    const ends = fields.flatMap(({ name, length }) =>
      [...new Set([0, length >> 1, length - 1])].map((at) => `.${name}[${at}]`),
    );
    paths.set(`struct s${index}`, ends);
    return `struct s${index}`;
  });
  const scalarsOf = (type: string, name: string): string[] =>
    type === '_Complex float'
      ? [`__real__ ${name}`, `__imag__ ${name}`]
      : paths.get(type)!.map((path) => name + path);
  // Each value is one that every type can be given: unsigned for the integers to wrap, and small enough for a float.
  const make = (type: string, name: string): string =>
    `${type} ${name}; ${scalarsOf(type, name)
      .map((each) => `${each} = awkward() >> 20;`)
      .join(' ')}`;
  const check = (type: string, name: string): string =>
    scalarsOf(type, name)
      .map((each) => `mix((i64)${each});`)
      .join(' ');
  const anyType = (): string => random.pick(random.below(2) ? structs : [...SCALARS, '_Complex float']);

  const callee = ['#include <stdarg.h>', '#include "shared.h"'];
  const caller = ['#include "shared.h"'];
  for (let n = 0; n < count; n++) {
    const result = anyType();
    const named = random.list(1 + random.below(6), anyType);
    const extra = random.list(random.pick([0, 0, 1, 4]), () =>
      random.pick(random.below(2) ? structs : UNPROMOTED),
    );
    if (extra.length > 0) named.push(random.pick([...UNPROMOTED, random.pick(structs)]));
    const parameters = [...named.map((type, i) => `${type} a${i}`), ...(extra.length > 0 ? ['...'] : [])];
    const signature = `${result} f${n}(${parameters.join(', ')})`;
    shared.push(`${signature};`);
    callee.push(
      `${signature} {`,
      ...named.map((type, i) => check(type, `a${i}`)),
      ...(extra.length > 0 ? [`va_list list; va_start(list, a${named.length - 1});`] : []),
      ...extra.map((type) => `{ ${type} v = va_arg(list, ${type}); ${check(type, 'v')} }`),
      `${make(result, 'r')} return r; }`,
    );
    const all = [...named, ...extra];
    caller.push(
      `NOINLINE static void call${n}(void) {`,
      ...all.map((type, i) => make(type, `a${i}`)),
      `${result} r = f${n}(${all.map((_, i) => `a${i}`).join(', ')});`,
      `${check(result, 'r')} ${check(all[0], 'a0')} show_hash("f${n}"); }`,
    );
  }
  caller.push(`int main(void) { ${random.list(count, (n) => `call${n}();`).join(' ')} return 0; }`);
  return { 'shared.h': shared.join('\n'), 'callee.c': callee.join('\n'), 'caller.c': caller.join('\n') };
}
