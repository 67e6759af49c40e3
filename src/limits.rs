//! Every limit on input, in one place. `docs/links.md` lists them for users.

/// Characters in a link.
pub const LINK_LENGTH: usize = 200_000;
/// Keys of a link in a lesson.
pub const LINK_KEYS: usize = 100;
/// The size of a basis entry, or of a coordinate in a link.
pub const COORDINATE: i64 = 1_000_000;
/// Rows of a basis in a link.
pub const BASIS_DIMENSION: usize = 32;
/// The dimension of a lattice that is held, and shown, as a full basis.
pub const LATTICE_DIMENSION: usize = 1_500;
/// The order of a group in a link. It keeps every JSON number below 2^53.
pub const GROUP_ORDER: u64 = 1_000_000_000_000_000;
/// Cells of a shape.
pub const SHAPE_CELLS: u64 = 2_500_000;
/// Lattice vectors tried for one minimum distance.
pub const DISTANCE_STEPS: u64 = 200_000_000;

/// An arm of a quasi-cross.
pub const ARM: u32 = 1_000;
/// An arm in the search for the densest packing, in 1, 2 and 3 dimensions.
pub const SEARCHED_ARM: [u32; 3] = [ARM, 200, 40];
/// Levels of a memory cell.
pub const LEVELS: u32 = 1 << 31;
/// Cells of a codeword.
pub const CODE_LENGTH: u64 = 1_000_000;
/// Cells of a quasi-cross that is tested and decoded by table. The constructions need none.
pub const TABLE_CELLS: u64 = 300_000;
/// The order of a group that is searched for splitters.
pub const SEARCHED_ORDER: u64 = 4_096;
/// That order times the number of error values.
pub const SEARCHED_MULTIPLES: u64 = 250_000;
/// The order of a group whose check cells are found from a table.
pub const ENCODER_TABLE: u64 = 1 << 22;
/// The order of a group that is drawn as a ring.
pub const RING_ORDER: u64 = 1_100;
/// The long arm and the dimension up to which the atlas goes.
pub const ATLAS_ARM: u32 = 10;
pub const ATLAS_DIMENSIONS: u32 = 100;
/// Words simulated at each level of noise.
pub const SAMPLES: u32 = 1_000_000;

/// The strength t of an interleaver.
pub const STRENGTH: u32 = 1_000;
/// The strength for which the least degree is searched, in 2, 3 and 4 dimensions.
pub const SEARCHED_STRENGTH: [u32; 3] = [200, 60, 16];
/// The degree up to which it is searched.
pub const SEARCHED_DEGREE: u64 = 65_535;
/// The strength up to which the methods are compared.
pub const COMPARED_STRENGTH: u32 = 40;
/// Cells of an array given label by label.
pub const GIVEN_CELLS: usize = 2_500;
/// Cells of the array in the damage lab.
pub const LAB_CELLS: usize = 24_000_000;
/// Strokes of the brush there, its radius, and the number and size of blobs.
pub const STROKES: usize = 2_000;
pub const BRUSH: u32 = 6;
pub const BLOBS: u32 = 200;
pub const BLOB_CELLS: u32 = 2_000;
/// Threads of a search.
#[cfg(not(target_arch = "wasm32"))]
pub const THREADS: u16 = 1_024;
/// Clusters that one array corrects.
pub const CLUSTERS: u32 = 100;
/// The degree of an interleaver that stores data.
pub const STORING_DEGREE: u64 = 65_536;
/// Cells of a painted cluster.
pub const PAINTED_CELLS: usize = 2_000;
/// The side of a block of cells drawn in 3D.
pub const BLOCK_SIDE: u32 = 32;

/// The m of a cross code over Z(2^m), and its length.
pub const CROSS_BITS: u32 = 16;
pub const CROSS_LENGTH: u32 = 1_000;
/// Its length and its t, in the search for the largest one.
pub const CROSS_SEARCH: [u32; 2] = [6, 15];
/// Codewords placed by hand.
pub const PLACED_WORDS: usize = 1_000;
/// The side of the wrapping grid and of the wrapping cube that are drawn.
pub const TORUS_SIDE: [u32; 2] = [256, BLOCK_SIDE];

/// The q of a double ±1 code, and the rows of a check matrix in a link.
pub const DOUBLE_LEVELS: u32 = 1_000;
pub const CHECKS: u32 = 16;
/// Cells of such a code that is tested on every error. Only a negacyclic code may have more.
pub const TESTED_LENGTH: usize = 1_000;
pub const NEGACYCLIC_LENGTH: u64 = 100_000;
/// Its syndromes, in a search and on the map, and the rows and tries of that search.
pub const MAPPED_SYNDROMES: u64 = 1 << 21;
pub const SEARCHED_CHECKS: u32 = 8;
pub const TRIES: u32 = 1_000_000;

/// Bits and runs of a deletion code's word, and the runs of a Klemm code's.
pub const BLOCK_BITS: u32 = 10_000;
pub const RUNS: u32 = 500;
pub const KLEMM_RUNS: u32 = 24;
/// Counts in the table that numbers its words.
pub const NUMBERING_TABLE: u64 = 1_100_000;
/// Bits to spare in a code that is drawn whole, with three runs and with four.
pub const SIMPLEX_SIDE: [u32; 2] = [90, 30];
/// The block length up to which the codes are compared.
pub const COMPARED_BITS: u32 = 400;

/// Bytes of a pasted or opened matrix.
pub const MATRIX_BYTES: usize = 1_000_000;
/// The dimension of the sandbox, and the coordinates of a shape's cells there.
pub const SANDBOX_DIMENSION: u32 = 1_000;
pub const SHAPE_REACH: i64 = 200;
/// The dimension and the cells of a shape whose densest lattice is searched.
pub const SANDBOX_SEARCH: [usize; 2] = [8, 1_000];
/// The width and height of a saved figure, and its paths in TikZ, beyond which TeX runs out of memory.
pub const FIGURE_SIDE: u32 = 3_000;
pub const TIKZ_PATHS: usize = 40_000;
/// Bytes of a workspace file.
pub const WORKSPACE_BYTES: usize = 20_000_000;

/// Bytes and steps of a lesson.
pub const LESSON_BYTES: usize = 1_000_000;
pub const LESSON_STEPS: u32 = 200;
/// Exercises of each kind on a worksheet.
pub const EXERCISES: u32 = 20;

/// Bytes of a line of `words`.
pub const WORDS_LINE: usize = 32 << 20;
/// Characters of text that travel in a link. Longer text stays in the page.
pub const LINKED_TEXT: usize = 2_000;
/// Bytes of a file in the browser. The command line has no limit.
pub const BROWSER_FILE: usize = 50_000_000;
/// Cells pushed by hand.
pub const PUSHES: usize = 1_000;
