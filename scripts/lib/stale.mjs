/** Decides what must be built again, from the names, sizes and times of files. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from './lock.mjs';
import { fromRoot } from './shell.mjs';

/**
 * Changes whenever a file at or under one of `paths` is edited, added or removed.
 * @param {string[]} paths from the root
 */
function fingerprint(paths) {
  const hash = createHash('sha256');
  /** @param {string} path */
  const visit = (path) => {
    const stats = statSync(fromRoot(path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) {
      hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
      return;
    }
    for (const name of readdirSync(fromRoot(path)).sort()) {
      if (name !== 'node_modules') visit(join(path, name));
    }
  };
  paths.forEach(visit);
  return hash.digest('hex');
}

/**
 * Calls `build` unless the inputs and the outputs are just as they were after its last success.
 * @param {{ stamp: string, inputs: string[], outputs: string[] }} target paths from the root
 * @param {() => Promise<void>} build
 */
export async function buildIfStale({ stamp, inputs, outputs }, build) {
  const file = fromRoot(stamp);
  await withLock(`${file}.lock`, async () => {
    // Taken first, so that an edit made during the build counts as a change.
    const before = fingerprint(inputs);
    if (existsSync(file) && readFileSync(file, 'utf8') === before + fingerprint(outputs)) return;
    await build();
    writeFileSync(file, before + fingerprint(outputs));
  });
}

/** The sources of every package, and the pinned versions of all else. */
export function packageSources() {
  const packages = readdirSync(fromRoot('packages'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return [
    'pnpm-lock.yaml',
    'tsconfig.json',
    'tsconfig.base.json',
    ...packages.flatMap(({ name }) => [`packages/${name}/package.json`, `packages/${name}/src`]),
  ];
}
