// The page's program. Its main module starts it, and each part that it asks for is in a few packs,
// which put their code into the main module's table and their data into its memory.

/** The share of the bar that the main module fills. The first link's packs fill the rest. */
const MAIN_SHARE = 0.6;
const loadingBar = document.querySelector("progress");
const progress = { main: 0, packs: 0, wanted: 0 };

function showProgress() {
  const packs = progress.wanted && progress.packs / progress.wanted;
  const share = (MAIN_SHARE * progress.main) / manifest.main.bytes + (1 - MAIN_SHARE) * packs;
  loadingBar?.setAttribute("value", share.toFixed(3));
}

/** @param {"main" | "packs"} kind */
const counting = (kind) => (/** @type {number} */ bytes) => {
  progress[kind] += bytes;
  showProgress();
};

/** @type {WebAssembly.Exports} */
let mainExports;

async function startMain() {
  const response = await stream(manifest.main, counting("main"));
  mainExports = await wasm_bindgen({ module_or_path: response, partLoaders });
}

/** The places of the packs that are in the program. */
const loadedPacks = new Set();

const mainStarted = once(startMain);

const packLoaders = manifest.packs.map((pack, place) =>
  once(async () => {
    progress.wanted += pack.bytes;
    const module = await WebAssembly.compileStreaming(stream(pack, counting("packs")));
    await mainStarted();
    await WebAssembly.instantiate(module, { __wasm_split: mainExports });
    loadedPacks.add(place);
  }),
);

/**
 * What the main module imports for src/app/parts: a loader for each part. It answers through a
 * function in the module's table, and at once if it can.
 */
const partLoaders = Object.fromEntries(
  Object.entries(manifest.parts).map(([part, packs]) => [
    `__wasm_split_load_${part}`,
    async (/** @type {number} */ answer, /** @type {number} */ asker) => {
      const isLoaded = () => packs.every((pack) => loadedPacks.has(pack));
      if (!isLoaded()) {
        await Promise.allSettled(packs.map((pack) => packLoaders[pack]()));
        await mainStarted();
      }
      const table = /** @type {WebAssembly.Table} */ (mainExports.__indirect_function_table);
      table.get(answer)(asker, isLoaded());
    },
  ]),
);
