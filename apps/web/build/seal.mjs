/** The last step of a build: gives the site its version, and a service worker that knows every file. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { POLICY } from './policy.mjs';

const SERVICE_WORKER = fileURLToPath(new URL('../src/platform/hosting/service-worker.ts', import.meta.url));
/** The C compiler is fetched only on request, and is kept elsewhere. */
const NOT_PRECACHED = /^toolchain\/|^sw\.js$/;
const HASHED_PATH = /^(assets\/|python-|firmware-)/;

/** @param {string} folder */
function listFiles(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

/** A hash of the names and contents of a folder's files. @param {string} folder */
export function hashFolder(folder) {
  const hash = createHash('sha256');
  for (const path of listFiles(folder)) hash.update(path).update(readFileSync(join(folder, path)));
  return hash.digest('hex').slice(0, 12);
}

/**
 * @param {string} folder the built site
 * @param {object} release what src/platform/hosting/release.ts describes
 */
export async function seal(folder, release) {
  const version = hashFolder(folder);
  const page = join(folder, 'index.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace(/(name="version" content=")[^"]*/, `$1${version}`));
  writeFileSync(join(folder, 'version.json'), JSON.stringify({ version }));

  // With `integrity`, a site that is half uploaded, or a proxy's stale page, fails to install and is tried again.
  const files = listFiles(folder)
    .filter((url) => !NOT_PRECACHED.test(url))
    .map((url) => {
      const digest = createHash('sha256')
        .update(readFileSync(join(folder, url)))
        .digest();
      const revision = HASHED_PATH.test(url) ? null : digest.toString('hex', 0, 6);
      return { url, revision, integrity: `sha256-${digest.toString('base64')}` };
    });
  const constants = {
    __VERSION__: version,
    __POLICY__: POLICY,
    __FILES__: files,
    __RELEASE__: release,
    'process.env.NODE_ENV': 'production',
  };
  await build({
    entryPoints: [SERVICE_WORKER],
    outfile: join(folder, 'sw.js'),
    bundle: true,
    minify: true,
    target: 'es2022',
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
  });
}
