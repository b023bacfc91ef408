/** Builds the static site, and the C toolchain and the examples' firmware that go into it. */
import { mkdirSync, rmSync, writeFileSync, existsSync } from 'node:fs';
import { Failure, findOnPath, fromRoot, packageProgram, run, say, step } from './shell.mjs';
import { buildIfStale, packageSources } from './stale.mjs';
import { howToInstall, installMissing } from './system-packages.mjs';
import { armGcc } from './tools.mjs';

/** Exists once GCC was declined or would not install, so that later starts do not ask again. */
const WITHOUT_GCC = '.cache/without-gcc';

export async function buildSite() {
  await buildPython();
  const inputs = ['apps/web', 'public', 'vite.config.ts', ...packageSources()];
  await buildIfStale({ stamp: '.cache/site.stamp', inputs, outputs: ['dist'] }, () =>
    step('Building the site', () => run([...packageProgram('vite'), 'build', '--logLevel', 'warn'])),
  );
}

export async function buildPython() {
  const inputs = ['base/src', 'micropython/build', 'micropython/src', 'micropython/package.json'].map(
    (path) => `packages/${path}`,
  );
  await buildIfStale({ stamp: '.cache/python.stamp', inputs, outputs: ['public/python'] }, () =>
    step('Building the Python interpreter', () =>
      run([process.execPath, '--import', 'tsx', 'packages/micropython/build/main.ts']),
    ),
  );
}

export async function buildFirmware() {
  const inputs = [
    ...['base', 'devices', 'examples', 'isa', 'pioasm', 'project', 'thumb', 'toolchain'].map(
      (name) => `packages/${name}/src`,
    ),
    ...['packages/examples/build', 'packages/toolchain/build', 'packages/toolchain/runtime'],
    'pnpm-lock.yaml',
    findOnPath('arm-none-eabi-gcc') ?? 'arm-none-eabi-gcc',
  ];
  const outputs = ['public/toolchain', 'public/firmware'];
  await buildIfStale({ stamp: '.cache/firmware.stamp', inputs, outputs }, () =>
    step('Building the C toolchain and the C examples', () =>
      run([process.execPath, '--import', 'tsx', 'scripts/build-firmware.ts']),
    ),
  );
}

/** For commands that should go on whatever happens to the C toolchain. */
export async function tryBuildFirmware() {
  if (await offerGcc()) await buildOrGoWithout('C', buildFirmware);
}

/**
 * Projects in other languages run even if one language's build fails.
 * @param {string} language
 * @param {() => Promise<void>} build
 */
export async function buildOrGoWithout(language, build) {
  try {
    await build();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    say(`${error.message}\nGoing on without ${language}.`);
  }
}

/** Whether GCC is there, after one attempt to install it. If it is not, says what that means. */
export async function offerGcc() {
  const marker = fromRoot(WITHOUT_GCC);
  const present = existsSync(marker)
    ? armGcc.isPresent()
    : (await installMissing([armGcc], 'compile C programs')).length === 0;
  if (present) {
    rmSync(marker, { force: true });
  } else {
    mkdirSync(fromRoot('.cache'), { recursive: true });
    writeFileSync(marker, '');
    say(
      `${armGcc.name} is missing, so C programs cannot be compiled. PIO projects and firmware files run without it.\n` +
        `To add C, install it and run this command again:\n${howToInstall([armGcc])}`,
    );
  }
  return present;
}
