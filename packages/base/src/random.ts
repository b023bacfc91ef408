/** The next state of Marsaglia's xorshift32, for noise that is the same in every run. The state must not be 0. */
export function xorshift32(state: number): number {
  let next = state ^ (state << 13);
  next ^= next >>> 17;
  return next ^ (next << 5);
}
