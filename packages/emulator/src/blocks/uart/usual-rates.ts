/** Names a measured baud rate as people know it. */

// prettier-ignore
const USUAL_RATES = [
  110, 300, 600, 1200, 2400, 4800, 9600, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600, 74_880, 115_200, 230_400,
  250_000, 460_800, 500_000, 921_600, 1_000_000, 2_000_000, 3_000_000,
];
/** A receiver copes with a rate that is this far out. */
const RATE_TOLERANCE = 0.02;

/** The usual rate that is near enough, or else three digits of this one. */
export function roundBaud(baud: number): number {
  const usual = USUAL_RATES.find((rate) => Math.abs(baud / rate - 1) <= RATE_TOLERANCE);
  return usual ?? Math.max(1, Number(baud.toPrecision(3)));
}
