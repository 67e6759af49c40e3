// The site's files, from the host or from their copies in lattice-lab.html.
//
// scripts/package joins the scripts of this folder into one, and writes the manifest.

/** @type {Manifest} */
const manifest = JSON.parse(document.getElementById("manifest")?.textContent ?? "");

/** The one-file copy's, in Base64. They are taken now, because the app clears the page. */
const packed = new Map(
  Array.from(document.querySelectorAll("script[type='text/plain']"), (own) => [own.id, own.textContent]),
);

/** @type {Set<string>} */
const requested = new Set();

/** @param {string} name */
async function respond(name) {
  const text = packed.get(name);
  if (text) {
    const zipped = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
    return new Response(zipped.stream().pipeThrough(new DecompressionStream("gzip")));
  }
  // A file is asked for again only after a failure, which the browser may have kept.
  const cache = requested.has(name) ? "reload" : "default";
  requested.add(name);
  const response = await fetch(name, { cache });
  if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
  return response;
}

/**
 * A file in a form that the browser compiles as it arrives, whatever type the host gives it. The
 * stream fails unless the file is whole.
 * @param {Program} program
 * @param {(bytes: number) => void} [count] Hears of each piece that arrives.
 */
async function stream({ name, bytes }, count) {
  let arrived = 0;
  const counter = new TransformStream({
    transform(piece, onward) {
      arrived += piece.length;
      count?.(piece.length);
      onward.enqueue(piece);
    },
    flush(onward) {
      if (arrived !== bytes) onward.error(new Error(`${name} has ${arrived} of its ${bytes} bytes`));
    },
  });
  const { body } = await respond(name);
  const headers = { "Content-Type": "application/wasm" };
  return new Response(body?.pipeThrough(counter), { headers });
}

/**
 * Does some work once and remembers its result. If it fails, the next call tries again.
 * @template T
 * @param {() => Promise<T>} work
 */
function once(work) {
  /** @type {Promise<T> | undefined} */
  let result;
  return () =>
    (result ??= work().catch((error) => {
      result = undefined;
      throw error;
    }));
}
