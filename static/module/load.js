/**
 * What `init` calls in place of `fetch`, which in Node cannot read a file.
 * @param {string | URL | Request} source
 * @returns {Promise<Response | Uint8Array>}
 */
// oxlint-disable-next-line no-unused-vars -- scripts/package joins this to the module.
async function load(source) {
  const isFile = String(source).startsWith("file:");
  if (!isFile || !Reflect.get(globalThis, "process")?.versions?.node) return fetch(source);
  // In a variable, so that a bundler does not look for it.
  const files = "node:fs/promises";
  const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ files);
  return readFile(new URL(String(source)));
}
