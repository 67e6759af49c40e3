// Starts the app, or says why it cannot.

const OLDEST_BROWSERS = "Safari or iOS 16.4, Chrome or Edge 109, Firefox 121, or anything later";
/** A module with a reference type, which is the newest kind of WebAssembly that the app has. */
const PROBE = "AGFzbQEAAAABBQFgAW8A";

function hasRecentWebAssembly() {
  try {
    return !!new WebAssembly.Module(Uint8Array.from(atob(PROBE), (letter) => letter.charCodeAt(0)));
  } catch {
    return false;
  }
}

/** @param {string} message */
function refuse(message) {
  for (const part of document.querySelectorAll("#plain-home, #preview, progress")) part.remove();
  const line = placeholder.querySelector("p");
  line?.replaceChildren(message);
  line?.setAttribute("role", "alert");
  placeholder.hidden = false;
  placeholder.setAttribute("aria-busy", "false");
}

/** @param {unknown} error Why the app did not start. */
function recover(error) {
  if (!hasRecentWebAssembly()) {
    const cause = "This browser’s WebAssembly is too old, or is switched off";
    return refuse(`The app could not start. ${cause}. It needs ${OLDEST_BROWSERS}. (${error})`);
  }
  // A sandboxed frame has no origin, so it may not fetch even its own site's files.
  if (origin === "null" && location.protocol !== "file:" && !packed.size) {
    refuse("This frame’s sandbox lacks allow-same-origin, so it needs lattice-lab.html.");
    return location.replace(`lattice-lab.html${location.hash}`);
  }
  const cause = `Its file ${manifest.main.name} is missing, cut short or damaged`;
  const cure = "Check the connection and reload. Away from a web server, open lattice-lab.html";
  refuse(`The app could not start. ${cause}. ${cure}. (${error})`);
  // The browser may have kept what was damaged, and would give it again after a reload.
  respond(manifest.main.name).catch(() => {});
}

async function start() {
  if (typeof WebAssembly !== "object") {
    return refuse("This app needs WebAssembly, which this browser lacks or has switched off.");
  }
  // The app calls the first two, and the tests the others.
  Object.assign(globalThis, { hasWorker, startWorker, loadWorker, prepareForOffline });
  unpackPictures();
  void showPreview();
  addEventListener("hashchange", showPreview);
  survivePageTranslation();
  try {
    await mainStarted();
  } catch (error) {
    return recover(error);
  }
  await continueInBackground();
}

void start();
