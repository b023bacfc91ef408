import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { appFiles } from './app-manifest.mjs';
import { licencePage } from './licences/page.mjs';
import { POLICY } from './policy.mjs';
import { hashFolder, seal } from './seal.mjs';

/**
 * What src/platform/hosting/release.ts describes.
 * @param {string} publicFolder
 * @param {boolean} hashed false under the development server, which serves public/ as it is
 */
function describeRelease(publicFolder, hashed = true) {
  /** @param {string} name */
  const folder = (name) =>
    hashed && existsSync(join(publicFolder, name)) ? `${name}-${hashFolder(join(publicFolder, name))}` : name;
  const manifest = join(publicFolder, 'toolchain/manifest.json');
  return {
    pythonFolder: folder('python'),
    firmwareFolder: folder('firmware'),
    toolchain: existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : null,
  };
}

/**
 * Makes the bundle a site that can be hosted: hashed paths, the policy, licences, icons and the service worker.
 * @param {string} publicFolder
 * @returns {import('vite').Plugin}
 */
export function release(publicFolder) {
  /** @type {ReturnType<typeof describeRelease>} */
  let described;
  return {
    name: 'release',
    config(_config, { command }) {
      described = describeRelease(publicFolder, command === 'build');
      return { define: { __RELEASE__: JSON.stringify(described) } };
    },
    configureServer({ middlewares }) {
      middlewares.use('/licences.html', (_request, response) => response.end(licencePage()));
    },
    transformIndexHtml(html, { server }) {
      // Hot reloading needs inline script.
      if (server) return html;
      const tags = [
        `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
        '<meta name="version" content="" />',
        '<link rel="apple-touch-icon" href="./icon-maskable.png" />',
      ];
      return html.replace(/<meta charset.*/, (charset) => [charset, ...tags].join('\n    '));
    },
    async generateBundle() {
      const icon = readFileSync(join(publicFolder, 'icon.svg'), 'utf8');
      const files = { 'licences.html': licencePage(), ...(await appFiles(icon)) };
      for (const [fileName, source] of Object.entries(files))
        this.emitFile({ type: 'asset', fileName, source });
    },
    async writeBundle({ dir = '' }) {
      const folders = { python: described.pythonFolder, firmware: described.firmwareFolder };
      for (const [name, hashed] of Object.entries(folders)) {
        if (name !== hashed) renameSync(join(dir, name), join(dir, hashed));
      }
      await seal(dir, described);
    },
  };
}
