import { buildLibrary } from '../lib/bundle.mjs';
import { say } from '../lib/shell.mjs';
import { buildFirmware, buildSite, offerGcc } from '../lib/site.mjs';
import { prepareWorkspace } from '../lib/workspace.mjs';

export default async function build() {
  await prepareWorkspace();
  if (await offerGcc()) await buildFirmware();
  await buildSite();
  await buildLibrary();
  say('The site is in dist/. Any static host can serve it, from any path.');
}
