// Fetches the rest of the app once the first link is drawn, and then stores it for offline use.

/** The first view has the processor and the connection to itself for this long. */
const HEAD_START_MILLISECONDS = 1000;
const POLL_MILLISECONDS = 200;
/** After a failure. It doubles each time. */
const RETRY_MILLISECONDS = 2000;

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

async function firstView() {
  while (document.querySelector("main")?.getAttribute("aria-busy") !== "false") {
    await pause(POLL_MILLISECONDS);
  }
}

/** One file at a time, so that a part which the user asks for meanwhile shares with only one. */
async function loadTheRest() {
  for (let wait = RETRY_MILLISECONDS; ; wait *= 2) {
    try {
      for (const load of [...packLoaders, loadWorker]) await load();
      return;
    } catch {
      const online = new Promise((done) => addEventListener("online", done, { once: true }));
      await Promise.race([pause(wait), online]);
    }
  }
}

/** @param {string} script */
async function storeForOffline(script) {
  await navigator.serviceWorker.register(script);
  const { active } = await navigator.serviceWorker.ready;
  // A lesson that was opened on the first visit did not pass through the service worker.
  const observer = new PerformanceObserver((list) => {
    const files = /** @type {PerformanceResourceTiming[]} */ (list.getEntries());
    for (const file of files) if (!file.workerStart) active?.postMessage(file.name);
  });
  observer.observe({ type: "resource", buffered: true });
}

async function prepareForOffline() {
  await loadTheRest();
  const script = document.documentElement.dataset.offline;
  // Plain HTTP and a sandboxed frame allow no service worker.
  if (script) await storeForOffline(script).catch(() => {});
}

async function continueInBackground() {
  await firstView();
  await pause(HEAD_START_MILLISECONDS);
  await prepareForOffline();
}
