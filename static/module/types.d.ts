// wasm-bindgen puts these before the declarations that it generates. src/module_types.rs holds
// each route's fields to what `show` gives for the route's examples.

/** The fields of `lattice-lab show --json`. Which are present depends on the route. */
export interface Report {
  verdict: string;
  [field: string]: string | number | boolean | null | string[] | number[] | number[][] | object[];
}

/** A link to this route, alone or in a whole address. */
export type LinkTo<Route extends string, Keys extends string = "" | `?${string}`> =
  `${"" | "/" | `${string}#/`}${Route}${Keys}`;

/** Keys among which one starts with this text. */
export type KeysWith<Key extends string> = `${"?" | `?${string}&`}${Key}${string}`;

/** What depends on the lattice is null if a search found none. */
export type QuasiCrossReport = Report & {
  plus: number;
  minus: number;
  length: number | null;
  levels: number | null;
  index: number | null;
  packs: boolean;
  tiles: boolean;
  /** A fraction, such as "11/17". */
  density: string | null;
  /** Two errors with the same syndrome. */
  collision: number[][] | null;
  /** The paper's Definition 13. Both are null if it does not pack. */
  singular: boolean | null;
  purely_singular: boolean | null;
  group: number[];
  parity_check: number[][] | null;
  basis: number[][] | null;
  periods: number[] | null;
  wraps: boolean | null;
  /** The number of codewords, in decimal. */
  size: string | null;
  /** The bits of data in a word. Null if it does not pack, or the encoder is past a limit. */
  data_bits: number | null;
  rate_bound: number | null;
  /** This and the next two come only after a search. */
  found?: boolean;
  proved?: boolean;
  ruled_out_by?: string[];
};

export type AtlasReport = Report & {
  cases: AtlasCase[];
};

export type AtlasCase = {
  plus: number;
  minus: number;
  n: number;
  /** Null if it is not settled. */
  tiles: boolean | null;
  reason: string;
};

/** What depends on the lattice is null if a search found none. */
export type InterleaverReport = Report & {
  degree: number | null;
  strength: number | null;
  /** What is known about the degree, such as "sphere-bound". */
  kind: string | null;
  lower_bound: number;
  sphere_bound: number;
  /** Only in three dimensions. */
  minkowski_bound: number | null;
  basis: number[][] | null;
  quotient: number[] | null;
  /** Only with `method=optimal`. */
  found?: boolean;
};

/** An interleaver that is given label by label. */
export type ArrayReport = Report & {
  degree: number;
  strength: number | null;
  sphere_bound: number | null;
  /** A smallest cluster that repeats a label. */
  witness: number[][] | null;
};

/** An array that wraps round. */
export type TorusReport = Report & {
  degree: number;
  /** Whether no array on this torus has fewer labels. */
  proved: boolean;
  lower_bound: number;
  sphere_bound: number;
  /** The least degree of a lattice on this torus. */
  lattice_degree: number;
  /** The rows of every page, one page after another. */
  array: number[][];
};

export type MinkowskiReport = Report & {
  degree: number;
  strength: number;
  kind: string;
  lower_bound: number;
  sphere_bound: number;
  minkowski_bound: number;
  basis: number[][];
  quotient: number[];
  /** A fraction, such as "18/19". */
  density: string;
};

export type CrossReport = Report & {
  length: number;
  levels: number;
  /** The number of codewords, in decimal, as are both bounds. */
  size: string;
  packs: boolean;
  collision: number[][] | null;
  parity_check: number[][] | null;
  generator: number[][] | null;
  sphere_bound: string;
  linear_bound: string;
  /** The least cross distance between two codewords, or null if it is infinite. */
  cross_distance: number | null;
  /** This and the next come only with `method=nonlinear`. */
  proved?: boolean;
  words?: number[][];
};

export type DoubleReport = Report & {
  length: number;
  levels: number;
  checks: number;
  /** The number of codewords, in decimal. */
  size: string;
  packs: boolean;
  collision: number[][] | null;
  syndromes_used: number | null;
  counting_bound: number;
  merit: number;
  parity_check: number[][];
  /** With `method=longest`, whether no code with so many checks is longer. */
  proved: boolean | null;
};

export type DeletionReport = Report & {
  /** The number of codewords, in decimal, as are both bounds. */
  size: string;
  corrects: number;
  bits: number;
  runs: number | null;
  min_run: number | null;
  rate: number | null;
  data_bits: number | null;
  gilbert_bound: string | null;
  upper_bound: string | null;
  /** Of sidon, helberg and your own weights. Rows and a list only if the link gave several rows. */
  weights: number[] | number[][] | null;
  modulus: number | number[] | null;
  residue: number | null;
};

export type SandboxReport = Report & {
  length: number;
  cells: number;
  levels: number;
  /** The bits of data in a word. Null if it does not pack, or the encoder is past a limit. */
  data_bits: number | null;
  index: number;
  quotient: number[];
  /** Null where it is too costly to find. */
  distance: number | null;
  packs: boolean;
  tiles: boolean;
  /** A fraction, such as "11/17". */
  density: string;
  collision: number[][] | null;
  proved: boolean;
  /** Null unless the lattice was searched for. */
  found: true | null;
  basis: number[][];
  parity_check: number[][];
};

/** A search that has proved that no lattice will do. */
export type NoLatticeReport = Report & {
  length: number;
  cells: number;
  found: false;
  packs: false;
  tiles: false;
  proved: true;
};

export function show(link: LinkTo<"quasi-cross", KeysWith<"tab=atlas">>): AtlasReport;
export function show(link: LinkTo<"quasi-cross">): QuasiCrossReport;
export function show(link: LinkTo<"interleaver", KeysWith<"array=">>): ArrayReport;
export function show(link: LinkTo<"interleaver", KeysWith<"torus=">>): TorusReport;
export function show(link: LinkTo<"interleaver">): InterleaverReport;
export function show(link: LinkTo<"minkowski">): MinkowskiReport;
export function show(link: LinkTo<"cross">): CrossReport;
export function show(link: LinkTo<"double">): DoubleReport;
export function show(link: LinkTo<"deletion">): DeletionReport;
export function show(
  link: LinkTo<"sandbox", KeysWith<"search=tiling" | "to=">>,
): SandboxReport | NoLatticeReport;
export function show(link: LinkTo<"sandbox">): SandboxReport;

export interface FigureOptions {
  /** "svg" if it is left out. */
  format?: "svg" | "tikz" | "stl";
  /** Which of the page's figures, from 1. */
  part?: number;
  width?: number;
  height?: number;
}

/** What every function throws. */
export interface LatticeLabError extends Error {
  kind: "input" | "limit" | "overflow" | "damage";
}
