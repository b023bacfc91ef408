/** Runs TypeScript programs as bundles, which start faster and run faster than under a loader. */
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure, fromRoot } from './shell.mjs';
import { buildIfStale, packageSources } from './stale.mjs';

/**
 * Zod keeps its settings on `globalThis`, where ours would be shared with the zod of a program that uses the library.
 * @type {import('esbuild').Plugin}
 */
const PRIVATE_ZOD = {
  name: 'private-zod',
  setup: ({ onLoad }) =>
    onLoad({ filter: /node_modules[\\/]zod[\\/].*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('globalThis', '__zodGlobals'),
    })),
};

/** Each format lacks something of the other's, which bundled code uses. */
const FORMATS = {
  esm: {
    banner: {
      js: `#!/usr/bin/env node
import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`,
    },
  },
  cjs: {
    banner: {
      js: `'use strict';
const __moduleUrl = require('node:url').pathToFileURL(__filename).href;
const __zodGlobals = {};`,
    },
    plugins: [PRIVATE_ZOD],
    define: { 'import.meta.url': '__moduleUrl' },
  },
};

/**
 * @typedef {object} Bundle Paths are from the root.
 * @property {string} entry
 * @property {string} output an ES module that can be run, or CommonJS if it ends in .cjs
 * @property {string[]} sources what it is built from, besides the packages
 * @property {string[]} [external] packages to leave out
 */

/** @type {Bundle} */
export const COMMAND_LINE = {
  entry: 'apps/cli/src/main.ts',
  output: 'apps/cli/dist/main.js',
  sources: ['apps/cli/src', 'package.json'],
};

/**
 * CommonJS is what every test runner can load. `import` gets a wrapper of the same code, so a program that uses both
 * has one `PicoError` and one compiler.
 */
export async function buildLibrary() {
  const dist = 'packages/library/dist';
  await buildBundle({ entry: 'packages/library/src/public.ts', output: `${dist}/index.cjs`, sources: [] });
  const declarations = readFileSync(fromRoot('packages/library/src/api.ts'), 'utf8');
  const names = Array.from(declarations.matchAll(/^export declare \w+ (\w+)/gm), ([, name]) => name);
  replaceFile(
    `${dist}/index.js`,
    `import library from './index.cjs';\nexport const { ${names.join(', ')} } = library;\n`,
  );
  replaceFile(`${dist}/index.d.ts`, "export * from './index.cjs';\n");
  replaceFile(`${dist}/index.d.cts`, declarations);
}

/** Does nothing unless it is stale. @param {Bundle} bundle */
export async function buildBundle(bundle) {
  const inputs = [...bundle.sources, ...packageSources(), 'scripts/lib/bundle.mjs'];
  await buildIfStale({ stamp: `${bundle.output}.stamp`, inputs, outputs: [bundle.output] }, () =>
    build(bundle),
  );
}

/**
 * Builds the bundle if it is stale, and runs it in this process, in the directory where the user called npm.
 * @param {Bundle} bundle
 * @param {string[]} args
 */
export async function runBundle(bundle, args) {
  await buildBundle(bundle);

  // INIT_CWD is inherited, so it is the user's directory only if this is still where npm put us.
  if (process.env.INIT_CWD && process.cwd() === fromRoot()) process.chdir(process.env.INIT_CWD);
  process.argv = [process.execPath, fromRoot(bundle.output), ...args];
  await import(pathToFileURL(fromRoot(bundle.output)).href);
}

/** @param {Bundle} bundle */
async function build({ entry, output, external }) {
  const format = output.endsWith('.cjs') ? 'cjs' : 'esm';
  const esbuild = await import('esbuild');
  try {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: fromRoot(),
      entryPoints: [entry],
      bundle: true,
      external,
      platform: 'node',
      format,
      target: 'node20',
      ...FORMATS[format],
      logLevel: 'error',
      write: false,
    });
    replaceFile(output, outputFiles[0].contents, format === 'esm' ? 0o755 : 0o644);
  } catch (error) {
    throw error instanceof Error && 'errors' in error ? new Failure(`${entry} does not build.`) : error;
  } finally {
    await esbuild.stop();
  }
}

/**
 * Another process may be reading the old file, so it is replaced in one step.
 * @param {string} path from the root
 * @param {string | Uint8Array} content
 */
function replaceFile(path, content, mode = 0o644) {
  const file = fromRoot(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, content, { mode });
  renameSync(`${file}.${process.pid}`, file);
}
