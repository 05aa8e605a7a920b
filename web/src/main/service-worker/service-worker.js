// Keeps a copy of the site for when the network is gone. The network comes first, so a new release shows at once.
/* global SITE */

const { files, largeParts, version } = SITE;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = new URL('.', worker.location.href).href;
// Other copies of the site may share the origin.
const family = `vitrine ${scope} `;
const current = family + version;

worker.addEventListener('install', (event) => event.waitUntil(store().then(() => worker.skipWaiting())));

worker.addEventListener('activate', (event) => event.waitUntil(replaceOlderReleases()));

worker.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== 'GET' || !(origin + pathname).startsWith(scope)) return;
  const name = (origin + pathname).slice(scope.length) || 'index.html';
  if (files.includes(name) || largeParts.includes(name) || name.startsWith('samples/')) event.respondWith(answer(event, name));
});

async function store() {
  const used = await Promise.all(largeParts.map(wasUsed));
  const names = [...files, ...largeParts.filter((_, index) => used[index])];
  const cache = await caches.open(current);
  await cache.addAll(names.map((name) => new Request(name, { cache: 'no-cache' })));
}

/**
 * Whether an older release has stored a part, or the page fetched it before this worker was there to see.
 *
 * @param {string} name
 */
async function wasUsed(name) {
  if (await caches.match(name)) return true;
  return fetch(name, { cache: 'only-if-cached', mode: 'same-origin' }).then(({ ok }) => ok, () => false);
}

async function replaceOlderReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(family) && name !== current) await caches.delete(name);
  }
  await worker.clients.claim();
}

/**
 * A sample or a large part is kept only once it has been used.
 *
 * @param {FetchEvent} event
 * @param {string} name
 */
async function answer(event, name) {
  // The copy is made from the first request, which goes on whatever the page does. A range would fetch those bytes again.
  if (event.request.headers.has('range')) return new Response(null, { status: 416 });
  try {
    const response = await fetch(event.request);
    if (response.status === 200 && !files.includes(name)) {
      const copy = response.clone();
      event.waitUntil(caches.open(current).then((cache) => cache.put(name, copy)));
    }
    return response;
  } catch {
    return (await caches.match(name, { cacheName: current })) ?? Response.error();
  }
}
