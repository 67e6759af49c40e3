// The service worker. Each release has a cache of its own, which is used only once it is whole.
// It answers only for the app's own files, and stands in for the host only when the host fails.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
const FILES = "@FILES@".split(" ");
// A host may have no directory index, or may redirect one of these names to the other.
const PAGES = ["", "index.html"];
const LESSON = /^lessons\/.+\.txt$/;
// Copies of the site at other paths of the host share its caches.
const PREFIX = `lattice-lab ${SCOPE} `;
const CACHE = `${PREFIX}@RELEASE@`;
// The host's own lessons outlast a release.
const LESSONS = `${PREFIX}lessons`;
const PATIENCE_MILLISECONDS = 3000;

/**
 * A file's path in the site, or `undefined` for an address outside it.
 * @param {string} url
 */
const nameOf = (url) =>
  url.startsWith(SCOPE) ? url.slice(SCOPE.length).split(/[?#]/)[0] : undefined;

/**
 * A redirect or a "not found" is an answer. An error or "too many requests" is not.
 * @param {Response} response
 */
const hasFailed = ({ status }) => status >= 500 || status === 408 || status === 429;

/**
 * A login that has run out says nothing of whether the files are still there.
 * @param {Response} response
 */
const isSilent = (response) => hasFailed(response) || [401, 403, 407].includes(response.status);

/**
 * Some hosts answer for every missing file with a page.
 * @param {Response} response
 */
const isFile = ({ ok, headers }) => ok && !headers.get("Content-Type")?.startsWith("text/html");

/**
 * Whether it is the page of any release.
 * @param {Response} response
 */
const isApp = async (response) =>
  response.ok && (await response.clone().text()).includes('data-offline="offline.js"');

/** The host's copy of the page, or `undefined` if the app has left. It throws if it cannot tell. */
async function hostedPage() {
  let failure;
  for (const name of PAGES) {
    const response = await fetch(SCOPE + name, { cache: "no-cache", redirect: "manual" });
    if (await isApp(response)) return response;
    // A host with no directory index forbids the folder's own address.
    if (name ? isSilent(response) : hasFailed(response)) failure = response.status;
  }
  if (failure) throw new Error(`The host gave status ${failure}.`);
  return undefined;
}

/** @param {string[]} kept */
async function deleteCachesExcept(kept) {
  const own = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(own.filter((name) => !kept.includes(name)).map((name) => caches.delete(name)));
}

/** Leaves the address to whatever has taken the app's place. */
async function retire() {
  await deleteCachesExcept([]);
  // Not awaited, because it waits for an installation to end.
  void worker.registration.unregister();
}

/**
 * A file's name holds the start of its hash, so one that is cut short is never stored.
 * @param {string} name
 */
async function hostedFile(name) {
  for (const cache of /** @type {const} */ (["default", "reload"])) {
    const response = await fetch(name, { cache });
    const hash = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
    const mark = new DataView(hash).getBigUint64(0).toString(16).padStart(16, "0");
    // Some hosts minify scripts and pictures.
    if (isFile(response) && (name.includes(mark) || !name.endsWith(".wasm"))) return response;
  }
  throw new Error(`The host does not have ${name}.`);
}

async function install() {
  const page = await hostedPage();
  if (!page) return retire();
  const text = await page.clone().text();
  if (!FILES.every((name) => text.includes(name))) throw new Error("The host is between releases.");
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map(async (name) => cache.put(name, await hostedFile(name))));
  await cache.put(SCOPE, page);
  await worker.skipWaiting();
}

async function takeOver() {
  await deleteCachesExcept([CACHE, LESSONS]);
  await worker.clients.claim();
}

/**
 * The host's answer, unless the host fails or is slow and there is a stored copy.
 * @param {Promise<Response>} answer
 * @param {string} cacheName
 * @param {string} name
 */
async function newest(answer, cacheName, name) {
  const wait = new Promise((done) => setTimeout(done, PATIENCE_MILLISECONDS));
  const response = await Promise.race([answer.catch(() => undefined), wait]);
  if (response && !hasFailed(response)) return response;
  return (await caches.match(SCOPE + name, { cacheName })) ?? answer;
}

/** @param {Response} response What the host answered when it was asked for the page. */
async function retireIfGone(response) {
  if (!hasFailed(response) && !(await isApp(response)) && !(await hostedPage())) await retire();
}

/**
 * A lesson of the host's own is kept from when it is opened until the host removes it.
 * @param {string} name
 * @param {Response} response
 */
async function keepLesson(name, response) {
  if (isSilent(response)) return;
  const copy = isFile(response) && response.clone();
  const cache = await caches.open(LESSONS);
  await (copy ? cache.put(SCOPE + name, copy) : cache.delete(SCOPE + name));
}

/**
 * @param {FetchEvent} event
 * @param {string} cacheName
 * @param {string} name Its name in that cache.
 * @param {(response: Response) => Promise<void>} learn Gets the host's answer, however late.
 */
function askHost(event, cacheName, name, learn) {
  const answer = fetch(event.request, { cache: "no-cache" });
  event.waitUntil(answer.then(learn).catch(() => {}));
  event.respondWith(newest(answer, cacheName, name));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = nameOf(request.url);
  if (name === undefined || request.method !== "GET") return;
  if (PAGES.includes(name) && request.mode === "navigate") {
    askHost(event, CACHE, "", retireIfGone);
  } else if (LESSON.test(name) && request.mode !== "navigate") {
    askHost(event, LESSONS, name, (response) => keepLesson(name, response));
  } else if (FILES.includes(name)) {
    const stored = caches.match(name, { cacheName: CACHE });
    event.respondWith(stored.then((response) => response ?? fetch(request)));
  }
});

// The page sends the address of each file that it fetched before this worker was in charge.
worker.addEventListener("message", (event) => {
  const name = nameOf(String(event.data));
  if (name === undefined || !LESSON.test(name)) return;
  event.waitUntil(fetch(name).then((response) => keepLesson(name, response)).catch(() => {}));
});
