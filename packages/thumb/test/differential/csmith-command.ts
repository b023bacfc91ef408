/** `npx tsx packages/thumb/test/differential/csmith-command.ts [COUNT] [FIRST_SEED]`: see docs/internals/code-generator.md. */
import type { Level } from './clang';
import { type Outcome, tooManySkipped, trySeeds } from './csmith';

/** How many seeds go in each file, and at what level, in turn. Unoptimised code takes much more of the RAM. */
const BATCHES: [number, Level][] = [
  [24, '2'],
  [24, '2'],
  [24, 's'],
  [12, '0'],
];

const [count = 1000, first = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || !Number.isInteger(first) || count < 1 || first < 0) {
  console.error('Give how many programs to compare, and then the first seed. Both are whole numbers.');
  process.exit(2);
}

/** Enough for the share that is skipped to mean something. */
const MIN_SAMPLE = 48;

const outcomes: Outcome[] = [];
const tally = new Map<string, number>();
let [seed, compared] = [first, 0];
for (let batch = 0; compared < count; batch++) {
  const [size, level] = BATCHES[batch % BATCHES.length];
  for (const outcome of await trySeeds(seed, size, level)) {
    outcomes.push(outcome);
    const row =
      outcome.verdict === 'skipped' ? `skipped: ${outcome.reason}` : `${outcome.verdict} at -O${level}`;
    tally.set(row, (tally.get(row) ?? 0) + 1);
    if (outcome.verdict !== 'skipped') compared++;
    if (outcome.verdict === 'differs') {
      console.log(`Seed ${outcome.seed} ${row}. ${outcome.detail}`);
      process.exitCode = 1;
    }
  }
  seed += size;
  console.log(`${compared} compared, up to seed ${seed - 1}`);
  if ((outcomes.length >= MIN_SAMPLE || compared >= count) && tooManySkipped(outcomes)) {
    console.log('More than half of the programs were skipped, so the comparison proves little.');
    process.exitCode = 1;
    break;
  }
}
console.log();
for (const [row, times] of [...tally].sort()) console.log(`${String(times).padStart(6)}  ${row}`);
