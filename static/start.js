// Starts the app and its workers, from the site's files or from their copies in lattice-lab.html.

const OLDEST_BROWSERS = "Safari or iOS 16.4, Chrome or Edge 108, Firefox 121, or anything later";

/** @type {Record<string, string | undefined>} */
const settings = { ...document.currentScript?.dataset };
const { app = "", appBytes, worker = "", workerScript = "", offline } = settings;
// Taken now, because the app clears the page.
const packed = new Map(
  [app, worker, workerScript].map((name) => [name, document.getElementById(name)?.textContent]),
);

/** @param {string} name */
async function respond(name) {
  const text = packed.get(name);
  if (!text) {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response;
  }
  const zipped = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
  return new Response(zipped.stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} name */
const read = async (name) => (await respond(name)).arrayBuffer();

/** The app, in a form that the browser compiles as it arrives, whatever type the host gives it. */
async function streamApp() {
  const bar = document.querySelector("progress");
  let arrived = 0;
  const counter = new TransformStream({
    transform(bytes, onward) {
      arrived += bytes.length;
      bar?.setAttribute("value", String(arrived / Number(appBytes)));
      onward.enqueue(bytes);
    },
  });
  const { body } = await respond(app);
  const headers = { "Content-Type": "application/wasm" };
  return new Response(body?.pipeThrough(counter), { headers });
}

/** @type {Promise<[string, WebAssembly.Module]> | undefined} */
let workerParts;

/** Kept in memory, so that an open page never needs a file that a later release has removed. */
function loadWorker() {
  const start = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
  workerParts ??= Promise.all([
    read(workerScript).then((glue) =>
      URL.createObjectURL(new Blob([glue, start], { type: "text/javascript" })),
    ),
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
    /** @param {[string, ...Uint8Array[]]} request Its bytes are moved, since they may be many. */
    send(request) {
      const [, ...parts] = request;
      const buffers = parts.map((part) => part.buffer);
      started.then((thread) => thread?.postMessage(request, buffers)).catch(() => pass(undefined));
    },
    end() {
      isEnded = true;
      started.then((thread) => thread?.terminate()).catch(() => {});
    },
  };
}

/**
 * A browser's translator swaps the page's text for nodes of its own, so the app would go on to
 * change nodes that nobody sees. This remembers where the app put each node, and puts it back just
 * before the app next uses it. The translator then sees new text, and translates that.
 */
function survivePageTranslation() {
  /** @type {WeakMap<Node, Node>} */
  const parents = new WeakMap();
  /** @type {WeakMap<Node, Node[]>} */
  const children = new WeakMap();
  const { insertBefore, removeChild } = Node.prototype;
  const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");

  /**
   * A translator may merge, wrap or reorder neighbours, so they all go back together. Those that
   * are in place stay there, and keep the focus.
   * @param {Node} parent
   */
  function restoreChildren(parent) {
    const own = children.get(parent) ?? [];
    for (const child of Array.from(parent.childNodes)) {
      if (parents.get(child) !== parent) removeChild.call(parent, child);
    }
    /** @type {Node | null} */
    let next = parent.firstChild;
    for (const child of own) {
      if (child === next) next = child.nextSibling;
      else insertBefore.call(parent, child, next);
    }
  }

  /** @param {Node | null} node */
  function restore(node) {
    const parent = node && parents.get(node);
    if (!parent) return;
    if (node.parentNode !== parent) restoreChildren(parent);
    if (!parent.isConnected) restore(parent);
  }

  /** @param {Node} node */
  function forget(node) {
    const parent = parents.get(node);
    const siblings = parent && children.get(parent);
    siblings?.splice(siblings.indexOf(node), 1);
    parents.delete(node);
  }

  /**
   * @this {Node}
   * @param {Node} node
   * @param {Node | null} next
   */
  function insert(node, next = null) {
    restore(next ?? this);
    insertBefore.call(this, node, next);
    if (node === next) return node;
    forget(node);
    const siblings = children.get(this) ?? [];
    const at = next ? siblings.indexOf(next) : -1;
    siblings.splice(at < 0 ? siblings.length : at, 0, node);
    children.set(this, siblings);
    parents.set(node, this);
    return node;
  }

  /**
   * @this {Node}
   * @param {Node} node
   */
  function remove(node) {
    restore(node);
    forget(node);
    return removeChild.call(this, node);
  }

  Object.assign(Node.prototype, { insertBefore: insert, appendChild: insert, removeChild: remove });
  Object.defineProperty(Node.prototype, "nodeValue", {
    ...nodeValue,
    /** @param {string | null} text */
    set(text) {
      restore(this);
      nodeValue?.set?.call(this, text);
    },
  });
}

/** Shows the plain copy of the home page, if the link leads there. The app will replace it. */
function showPlainHome() {
  const home = document.getElementById("plain-home");
  const isHome = /^#?\/?$/.test(location.hash);
  home?.toggleAttribute("hidden", !isHome);
  if (home) document.querySelector("main")?.toggleAttribute("hidden", isHome);
}

/** @param {string} message */
function refuse(message) {
  document.getElementById("plain-home")?.remove();
  document.querySelector("progress")?.remove();
  document.querySelector("main")?.removeAttribute("hidden");
  const line = document.querySelector("main p");
  line?.replaceChildren(message);
  line?.setAttribute("role", "alert");
  document.querySelector("main")?.setAttribute("aria-busy", "false");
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

function prepareForOffline() {
  // Both are only preparations. Plain HTTP and a sandboxed frame allow no service worker.
  loadWorker().catch(() => {});
  if (offline) storeForOffline(offline).catch(() => {});
}

/** @param {unknown} error Why the app did not start. */
function recover(error) {
  if (error instanceof WebAssembly.CompileError) {
    const cause = "This browser’s WebAssembly is too old, or is switched off";
    return refuse(`The app could not start. ${cause}. It needs ${OLDEST_BROWSERS}. (${error})`);
  }
  // A sandboxed frame has no origin, so it may not fetch even its own site's files.
  if (origin === "null" && location.protocol !== "file:" && !packed.get(app)) {
    refuse("This frame’s sandbox lacks allow-same-origin, so it needs lattice-lab.html.");
    return location.replace(`lattice-lab.html${location.hash}`);
  }
  const cure = "Check the connection and reload. Away from a web server, open lattice-lab.html";
  refuse(`The app could not start. ${cure}. (${error})`);
}

async function start() {
  if (typeof WebAssembly !== "object") {
    return refuse("This app needs WebAssembly, which this browser lacks or has switched off.");
  }
  Object.assign(globalThis, { startWorker });
  showPlainHome();
  addEventListener("hashchange", showPlainHome);
  survivePageTranslation();
  try {
    await wasm_bindgen({ module_or_path: await streamApp() });
    // Later, so as not to slow the first view.
    setTimeout(prepareForOffline, 2000);
  } catch (error) {
    recover(error);
  }
}

void start();
