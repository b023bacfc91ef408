/** `npm run bench -- [PART...]`. The methods are in docs/internals/speed.md. */
import { cpus } from 'node:os';
import { benchInChromium, benchInNode } from './chip';
import { benchCompiler } from './compiler';
import { benchEditToRun } from './edit-to-run';
import { benchMemory, benchPage } from './page';
import { benchmarkPython } from './python';
import { benchStepping } from './stepping';

const PARTS: Record<string, (() => Promise<unknown>) | undefined> = {
  node: benchInNode,
  chromium: benchInChromium,
  compiler: benchCompiler,
  python: benchmarkPython,
  stepping: benchStepping,
  page: benchPage,
  edit: benchEditToRun,
  memory: benchMemory,
};
/** It takes ten minutes, so it is run only by name. */
const LONG = 'memory';

const chosen =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS).filter((name) => name !== LONG);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  console.log();
  await PARTS[name]!();
}
