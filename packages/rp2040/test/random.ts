/** A seeded generator (mulberry32), for tests that need more cases than shrinking is worth. */
export function seeded(seed) {
  let state = seed;
  const word = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return (t ^ (t >>> 14)) >>> 0;
  };
  const below = (limit) => word() % limit;
  const pick = (choices) => choices[below(choices.length)];
  return {
    word,
    below,
    pick,
    int: (min, max) => min + below(max - min + 1),
    /** True once in so many times. */
    chance: (odds) => below(odds) === 0,
    withProbability: (probability) => word() / 2 ** 32 < probability,
    /** One of the alternatives in `a|b|`, which may be empty. */
    one: (alternatives) => pick(alternatives.split('|')),
    list: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
  };
}

export type Random = ReturnType<typeof seeded>;
