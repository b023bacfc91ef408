/** Brings a fresh clone to where its TypeScript can run. */
import { existsSync, readFileSync } from 'node:fs';
import { generateRegisters } from '../../packages/devices/build/generate.mjs';
import { generateExamples } from '../../packages/examples/build/generate.mjs';
import { withLock } from './lock.mjs';
import { fromRoot, npm, readJson, run, step } from './shell.mjs';

export async function prepareWorkspace() {
  if (!isInstalled()) {
    await withLock(fromRoot('.cache/install.lock'), async () => {
      if (!isInstalled()) await install();
    });
  }
  generateExamples();
  generateRegisters();
}

/** When an install ends, pnpm keeps a copy of the lock file that it followed. */
function isInstalled() {
  /** @param {string} path */
  const read = (path) => readFileSync(fromRoot(path), 'utf8').replaceAll('\r\n', '\n');
  const copy = 'node_modules/.pnpm/lock.yaml';
  return existsSync(fromRoot(copy)) && read(copy) === read('pnpm-lock.yaml');
}

async function install() {
  const options = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  const command = [...(await pnpm()), 'install', ...options, '--config.updateNotifier=false'];
  await step('Installing packages', () => run(command));
}

/** The command line that starts the pinned pnpm, which is kept in .cache/. */
export async function pnpm() {
  const { packageManager } = readJson('package.json');
  const prefix = fromRoot('.cache', packageManager);
  const script = fromRoot(prefix, 'node_modules/pnpm/bin/pnpm.cjs');
  // npm writes its hidden lock file last, so a download that was cut short has none.
  if (!existsSync(fromRoot(prefix, 'node_modules/.package-lock.json'))) {
    const options = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    await step(`Getting ${packageManager}`, () =>
      run([...npm(), 'install', '--prefix', prefix, ...options, packageManager]),
    );
  }
  return [process.execPath, script];
}
