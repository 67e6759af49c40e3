// Starts the app and its workers, from the site's files or from the copies inside lattice-lab.html.

/** @type {Record<string, string | undefined>} */
const { app = "", worker = "", workerScript = "", offline } = { ...document.currentScript?.dataset };
// Taken now, because the app clears the page.
const packed = new Map([app, worker, workerScript].map((name) => [name, document.getElementById(name)?.textContent]));

/** @param {string} name */
async function read(name) {
  const text = packed.get(name);
  if (!text) {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response.arrayBuffer();
  }
  const zipped = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
  return new Response(zipped.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @type {Promise<[string, WebAssembly.Module]> | undefined} */
let workerParts;

/** Kept in memory, so that an open page never needs a file that a later release has removed. */
function loadWorker() {
  const start = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
  workerParts ??= Promise.all([
    read(workerScript).then((glue) => URL.createObjectURL(new Blob([glue, start], { type: "text/javascript" }))),
    read(worker).then((bytes) => WebAssembly.compile(bytes)),
  ]).catch((error) => {
    workerParts = undefined;
    throw error;
  });
  return workerParts;
}

/**
 * Called from src/app/worker/client.rs.
 * @param {(reply: unknown) => void} receive Gets each reply, or `undefined` if the worker fails.
 */
function startWorker(receive) {
  let isEnded = false;
  /** @param {unknown} reply */
  const pass = (reply) => void (isEnded || receive(reply));
  const started = loadWorker().then(([script, module]) => {
    if (isEnded) return undefined;
    const thread = new Worker(script);
    thread.addEventListener("message", ({ data }) => pass(data));
    thread.addEventListener("error", () => pass(undefined));
    thread.postMessage(module);
    return thread;
  });
  return {
    /** @param {unknown} request */
    send: (request) => void started.then((thread) => thread?.postMessage(request)).catch(() => pass(undefined)),
    end() {
      isEnded = true;
      started.then((thread) => thread?.terminate()).catch(() => {});
    },
  };
}

/** @param {string} message */
function refuse(message) {
  const line = document.querySelector("main p");
  line?.replaceChildren(message);
  line?.setAttribute("role", "alert");
  document.querySelector("main")?.setAttribute("aria-busy", "false");
}

function prepareForOffline() {
  // Both are only preparations, and a host without HTTPS allows no service worker.
  loadWorker().catch(() => {});
  if (offline) navigator.serviceWorker?.register(offline).catch(() => {});
}

async function start() {
  if (typeof WebAssembly !== "object") {
    return refuse("This app needs WebAssembly, which this browser lacks or has switched off.");
  }
  Object.assign(globalThis, { startWorker });
  try {
    await wasm_bindgen({ module_or_path: await read(app) });
    // Later, so as not to slow the first view.
    setTimeout(prepareForOffline, 2000);
  } catch (error) {
    const cure =
      error instanceof WebAssembly.CompileError
        ? "This browser’s WebAssembly is too old, or is switched off"
        : "Check the connection and reload. Away from a web server, open lattice-lab.html";
    refuse(`The app could not start. ${cure}. (${error})`);
  }
}

void start();
