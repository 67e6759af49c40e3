// What the scripts here take from the files that wasm-bindgen and scripts/package generate.

declare function wasm_bindgen(options: {
  module_or_path: Response;
  partLoaders: WebAssembly.ModuleImports;
}): Promise<WebAssembly.Exports>;

interface Program {
  name: string;
  bytes: number;
}

interface Manifest {
  main: Program;
  packs: Program[];
  /** The packs that each part needs, by their places. */
  parts: Record<string, number[]>;
  worker: Program;
  workerScript: Program;
  /** The start of the files' names, for each link that has a preview. */
  previews: Record<string, string>;
}

declare module "*/lattice-lab-api.js" {
  export default function init(): Promise<unknown>;
  export function show(link: string): Record<string, unknown>;
  export function encode(link: string, data: Uint8Array | string): string;
  export function decode(link: string, words: string): Uint8Array;
  export function figure(link: string, options?: { width?: number; height?: number }): string;
}
