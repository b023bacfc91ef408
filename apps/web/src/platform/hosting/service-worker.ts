/**
 * Keeps the site for use offline. A new version takes over as soon as it has all its files. That is safe for older
 * tabs, as they ask for files by hash, and theirs stay in the cache until the last of them has gone.
 */
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CompilerStore } from './compiler-store';

declare const self: ServiceWorkerGlobalScope;
/** apps/web/build/seal.mjs fills these in. */
declare const __VERSION__: string;
declare const __POLICY__: string;
declare const __FILES__: PrecacheEntry[];

const { scope } = self.registration;
const cacheName = `pico-playground ${scope}`;
const compiler = new CompilerStore(`${scope}toolchain/`);
const precache = new PrecacheController({
  cacheName,
  plugins: [{ handlerWillRespond: async ({ request, response }) => withPolicy(request, response) }],
});
precache.addToCacheList(__FILES__);

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./], cleanURLs: false }));
registerRoute(
  ({ url }) =>
    url.href.startsWith(scope) && /^(assets\/|python-|firmware-)/.test(url.href.slice(scope.length)),
  async ({ request }) =>
    withPolicy(
      request,
      (await caches.match(request, { cacheName, ignoreVary: true })) ?? (await fetch(request)),
    ),
);

self.addEventListener('install', (event) => {
  const stored = Promise.all([precache.install(event), compiler.renew()]);
  event.waitUntil(stored.then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

/** A tab sends its version when it opens. */
self.addEventListener('message', (event) => {
  if (event.data === __VERSION__) event.waitUntil(tidyIfAlone(event));
});

/** The policy in the page does not reach a worker that is fetched. */
function withPolicy({ destination }: Request, response: Response): Response {
  if (destination !== 'worker' || !response.ok) return response;
  const headers = new Headers(response.headers);
  headers.append('Content-Security-Policy', __POLICY__);
  return new Response(response.body, { headers });
}

async function tidyIfAlone(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  // Workbox's name for deleting whatever is not on the list.
  await precache.activate(event);
  await compiler.forgetOtherVersions();
}
