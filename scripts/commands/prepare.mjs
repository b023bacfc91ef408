/** Builds what goes into the package. This is the one script that npm runs both to pack and to install from git. */
import { basename, resolve, sep } from 'node:path';
import { buildBundle, buildLibrary, COMMAND_LINE } from '../lib/bundle.mjs';
import { Failure, fromRoot } from '../lib/shell.mjs';
import { buildFirmware, buildSite, offerGcc } from '../lib/site.mjs';
import { prepareWorkspace } from '../lib/workspace.mjs';

/** npm hands its options down, and these would send the build's own installs astray. */
const OUTER_OPTIONS = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit|production)$/i;

/** It also runs after the checkout's own packages are installed, which is no reason to build. */
function isOwnInstall() {
  const { npm_execpath = '', npm_command = '', npm_config_global, INIT_CWD = '' } = process.env;
  if (basename(npm_execpath).startsWith('pnpm')) return true;
  const isInside = (resolve(INIT_CWD) + sep).startsWith(fromRoot() + sep);
  return ['install', 'ci'].includes(npm_command) && isInside && npm_config_global !== 'true';
}

export default async function prepare() {
  if (isOwnInstall()) return;
  for (const name of Object.keys(process.env)) if (OUTER_OPTIONS.test(name)) delete process.env[name];
  await prepareWorkspace();
  if (await offerGcc()) await buildFirmware();
  else if (process.env.npm_command === 'pack') throw new Failure('A package must carry the C compiler.');
  await buildSite();
  await buildBundle(COMMAND_LINE);
  await buildLibrary();
}
