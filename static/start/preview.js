// What shows until the app has loaded: the plain home page, or a link's stage as the build drew it.

const PREVIEW_START = '<div id="preview"';
/** Says "Loading…", or why the app cannot start. The app takes it off the page. */
const placeholder = /** @type {HTMLElement} */ (document.querySelector("main"));

/**
 * The same text for every spelling of one link.
 * @param {string} address
 */
function canonical(address) {
  const [route, query] = address.replace(/^#?\/?/, "").split("?");
  const keys = new URLSearchParams(query);
  keys.sort();
  return `${route}?${keys}`;
}

/** @param {string} query */
const holds = (query) => matchMedia(query).matches;

/** The HTML for the link in the address bar, if the build drew any. */
async function fetchPreview() {
  const link = canonical(location.hash);
  const name = Object.entries(manifest.previews).find(([own]) => canonical(own) === link)?.[1];
  // A stored app starts sooner than a preview could arrive.
  if (!name || (origin !== "null" && navigator.serviceWorker?.controller)) return undefined;
  const width = holds("(max-width: 50rem)") ? "narrow" : "wide";
  const html = await (await fetch(`previews/${name}-${width}.html`)).text();
  return html.startsWith(PREVIEW_START) && link === canonical(location.hash) ? html : undefined;
}

/** @param {HTMLElement} preview Gets the classes that src/app gives the page on this screen. */
function arrange(preview) {
  preview.classList.toggle("one-line", holds("(max-width: 75rem)"));
  const bench = preview.querySelector(".workbench");
  if (holds("(max-width: 36rem)")) bench?.classList.add("stacked");
  else if (holds("(max-height: 28rem)")) bench?.classList.add("low");
}

/** Whether neither the app nor a refusal has taken over. */
const isLoading = () => placeholder.isConnected && placeholder.getAttribute("aria-busy") === "true";

async function showPreview() {
  if (!isLoading()) return;
  const isHome = canonical(location.hash) === "?";
  document.getElementById("preview")?.remove();
  document.getElementById("plain-home")?.toggleAttribute("hidden", !isHome);
  placeholder.hidden = isHome;
  const html = await fetchPreview().catch(() => undefined);
  if (!html || !isLoading() || document.getElementById("preview")) return;
  placeholder.hidden = true;
  placeholder.insertAdjacentHTML("afterend", html);
  arrange(/** @type {HTMLElement} */ (placeholder.nextElementSibling));
}

/** The one-file copy has the home page's pictures inside it. */
function unpackPictures() {
  const images = Array.from(document.querySelectorAll("img"));
  for (const name of new Set(images.flatMap((image) => image.dataset.packed ?? []))) {
    void respond(name).then(async (response) => {
      const picture = new Blob([await response.arrayBuffer()], { type: "image/svg+xml" });
      const address = URL.createObjectURL(picture);
      for (const image of images) if (image.dataset.packed === name) image.src = address;
    });
  }
}
