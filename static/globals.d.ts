// What the scripts here take from the files that wasm-bindgen generates.

declare function wasm_bindgen(options: { module_or_path: Response }): Promise<unknown>;

declare module "*/lattice-lab-api.js" {
  export default function init(): Promise<unknown>;
  export function show(link: string): Record<string, unknown>;
  export function encode(link: string, data: Uint8Array | string): string;
  export function decode(link: string, words: string): Uint8Array;
  export function figure(link: string, options?: { width?: number; height?: number }): string;
}
