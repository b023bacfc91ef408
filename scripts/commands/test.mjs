import { Failure, isProgram, npm, packageProgram, run, say, step } from '../lib/shell.mjs';
import { buildFirmware, buildPython, buildSite } from '../lib/site.mjs';
import { howToInstall, installMissing } from '../lib/system-packages.mjs';
import { armGcc, browsers, findChromium, findUnicornPython, oracles, sigrok } from '../lib/tools.mjs';
import { prepareWorkspace } from '../lib/workspace.mjs';

/**
 * @typedef {object} Stage
 * @property {import('../lib/tools.mjs').Tool[]} [tools] what must be installed for it
 * @property {(() => Promise<void>)[]} [builds] what must be built for it
 * @property {() => Promise<void>} run
 */

/**
 * @param {string} title
 * @param {string[]} command
 * @param {Record<string, string | undefined>} [env]
 */
const check = (title, command, env) => step(title, () => run(command, { foreground: true, env }));

/** @type {Record<string, Stage>} */
const STAGES = {
  lint: { run: () => check('Linting', [...npm(), 'run', '--silent', 'lint']) },
  types: { run: () => check('Checking types', [...npm(), 'run', '--silent', 'typecheck']) },
  plain: {
    builds: [buildPython],
    run: () => check('Running the plain tests', [...packageProgram('vitest'), 'run', '--project', 'plain*']),
  },
  tools: {
    tools: [armGcc, sigrok, ...oracles],
    builds: [buildFirmware, buildPython],
    run: () =>
      check('Running the tests that use tools', [...packageProgram('vitest'), 'run', '--project', 'tools'], {
        UNICORN_PYTHON: findUnicornPython(),
      }),
  },
  e2e: {
    tools: [armGcc, sigrok, ...browsers],
    builds: [buildFirmware, buildPython],
    async run() {
      await buildSite();
      await check('Running Playwright', [...packageProgram('@playwright/test', 'playwright'), 'test'], {
        CHROMIUM_PATH: findChromium(),
      });
    },
  },
};

/** @type {Record<string, string[]>} */
const GROUPS = { quick: ['lint', 'types', 'plain'], unit: ['plain', 'tools'] };

/** Each of these keeps only one core busy, and reads only the sources. So they run beside each other and the builds. */
const CONCURRENT = ['lint', 'types'];

/** @param {string[]} args the stages or groups to run; all stages if there are none */
export default async function test(args) {
  const known = [...Object.keys(GROUPS), ...Object.keys(STAGES)];
  const unknown = args.find((name) => !known.includes(name));
  if (unknown) {
    throw new Failure(
      `"${unknown}" is not a stage of the tests: choose from ${known.join(', ')}. For one file, use "npx vitest run PATH".`,
    );
  }
  const names =
    args.length > 0 ? [...new Set(args.flatMap((name) => GROUPS[name] ?? name))] : Object.keys(STAGES);
  await prepareWorkspace();
  await requireTools([...new Set(names.flatMap((name) => STAGES[name].tools ?? []))]);

  /** @type {string[]} */
  const failed = [];
  /** @param {string} name */
  const attempt = (name) =>
    STAGES[name].run().catch((error) => {
      if (!(error instanceof Failure)) throw error;
      say(error.message);
      failed.push(name);
    });
  const builds = [...new Set(names.flatMap((name) => STAGES[name].builds ?? []))];
  await Promise.all([
    ...builds.map((build) => build()),
    ...names.filter((name) => CONCURRENT.includes(name)).map(attempt),
  ]);
  for (const name of names) if (!CONCURRENT.includes(name)) await attempt(name);

  if (failed.length > 0) {
    throw new Failure(`Failed: ${failed.join(', ')}. To repeat only that: npm test -- ${failed.join(' ')}`);
  }
  say(`\nPassed: ${names.join(', ')}.`);
}

/** @param {import('../lib/tools.mjs').Tool[]} tools */
async function requireTools(tools) {
  for (const name of ['CHROMIUM_PATH', 'FIREFOX_PATH']) {
    const path = process.env[name];
    if (path && !isProgram(path)) {
      throw new Failure(`${name} is "${path}", which is not a program. Correct it, or unset it.`);
    }
  }
  const missing = await installMissing(tools, 'run the tests');
  if (missing.length > 0) {
    const names = missing.map((tool) => tool.name).join(', ');
    throw new Failure(
      `The tests need ${names}. Install what is missing, and try again:\n${howToInstall(missing)}`,
    );
  }
}
