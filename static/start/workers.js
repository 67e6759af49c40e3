// The workers that run long tasks, for src/app/worker/client.rs.

const WORKER_START = "\nonmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";

let isWorkerLoaded = false;

/** Kept in memory, so that an open page never needs a file that a later release has removed. */
const loadWorker = once(async () => {
  const [glue, module] = await Promise.all([
    stream(manifest.workerScript).then((response) => response.arrayBuffer()),
    WebAssembly.compileStreaming(stream(manifest.worker)),
  ]);
  const script = URL.createObjectURL(new Blob([glue, WORKER_START], { type: "text/javascript" }));
  isWorkerLoaded = true;
  return { script, module };
});

const hasWorker = () => isWorkerLoaded;

/** @param {(reply: unknown) => void} receive Gets each reply, or `undefined` if the worker fails. */
function startWorker(receive) {
  let isEnded = false;
  /** @param {unknown} reply */
  const pass = (reply) => void (isEnded || receive(reply));
  const started = loadWorker().then(({ script, module }) => {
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
