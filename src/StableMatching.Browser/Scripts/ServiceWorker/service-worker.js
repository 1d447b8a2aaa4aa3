// Keeps one version of the site, whole, and serves it without the network. A newer version is downloaded beside it,
// and takes over once no open page uses this one.

/**
 * The packer fills this in. Each file has the hash of its content.
 * @type {{version: string, page: string, files: Record<string, string>}}
 */
const site = JSON.parse("SITE");

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const root = worker.registration.scope;

// Other sites may share the origin, and so its caches.
const cachePrefix = `StableMatching at ${root} `;
const cacheName = cachePrefix + site.version;

/** Keeps nothing unless every file arrives intact. */
async function download() {
  const cache = await caches.open(cacheName);
  await cache.addAll(Object.entries(site.files).map(([path, integrity]) => new Request(path, { integrity })));
}

async function takeOver() {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function find(request) {
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(download()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (address === root || address === `${root}index.html`) {
    event.respondWith(new Response(site.page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  } else if (address.startsWith(`${root}${site.version}/`)) {
    event.respondWith(find(event.request));
  }
});
