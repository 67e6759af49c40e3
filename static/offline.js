// The service worker. Each release has a cache of its own, which is used only once it is whole.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const FILES = "@FILES@".split(" ");
// Copies of the site at other paths of the host share its caches.
const PREFIX = `lattice-lab ${worker.registration.scope} `;
const CACHE = `${PREFIX}@RELEASE@`;
const PATIENCE_MILLISECONDS = 3000;

async function store() {
  const page = await fetch("./", { cache: "no-cache" });
  const text = await page.clone().text();
  if (!FILES.every((name) => text.includes(name))) throw new Error("The host is between two releases.");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  await cache.put("./", new Response(text, { headers: page.headers }));
  await worker.skipWaiting();
}

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} name */
const stored = (name) => caches.match(name, { cacheName: CACHE });

/**
 * The host's copy, unless it fails or is slow and there is a stored one.
 * @param {Promise<Response>} request
 * @param {string} name
 */
async function newest(request, name) {
  const wait = new Promise((done) => setTimeout(done, PATIENCE_MILLISECONDS));
  const response = await Promise.race([request.catch(() => undefined), wait]);
  return response?.ok ? response : ((await stored(name)) ?? request);
}

/** @param {string} name A lesson of the host's own, which is kept once it has been opened. */
async function lesson(name) {
  const response = await fetch(name, { cache: "no-cache" });
  if (response.ok) await (await caches.open(CACHE)).put(name, response.clone());
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const name = event.request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  if (name === "" || name === "index.html") {
    event.respondWith(newest(fetch(event.request, { cache: "no-cache" }), "./"));
  } else if (FILES.includes(name)) {
    event.respondWith(stored(name).then((response) => response ?? fetch(event.request)));
  } else if (name.startsWith("lessons/")) {
    event.respondWith(newest(lesson(name), name));
  }
});
