//! The limits on input that routes share. Each family keeps its own in its folder.
//! `docs/links.md` lists them for users.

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

/// How far an error can move one cell.
pub const ARM: u32 = 1_000;
/// Levels of a memory cell.
pub const LEVELS: u32 = 1 << 31;
/// Cells of a codeword.
pub const CODE_LENGTH: u64 = 1_000_000;
/// Errors of one cell that are tested and decoded by table. A closed-form decoder needs none.
pub const TABLE_CELLS: u64 = 300_000;
/// The order of a group that is searched for splitters.
pub const SEARCHED_ORDER: u64 = 4_096;
/// A searched group's order times the number of error values.
pub const SEARCHED_MULTIPLES: u64 = 250_000;
/// The order of a group whose check cells are found from a table.
pub const ENCODER_TABLE: u64 = 1 << 22;
/// Words simulated at each level of noise.
pub const SAMPLES: u32 = 1_000_000;

/// The Lee distance for which the densest lattice is searched, in 2, 3 and 4 dimensions.
pub const SEARCHED_STRENGTH: [u32; 3] = [200, 60, 16];
/// The index up to which it is searched.
pub const SEARCHED_DEGREE: u64 = 65_535;
/// Workers that share a search in the browser. Each has its own tables.
pub const WORKERS: usize = 16;
/// Threads of a search.
#[cfg(not(target_arch = "wasm32"))]
pub const THREADS: u16 = 1_024;
/// Cells painted by hand.
pub const PAINTED_CELLS: usize = 2_000;
/// The side of a block of cells drawn in 3D.
pub const BLOCK_SIDE: u32 = 32;

/// Rows of a check matrix in a link.
pub const CHECKS: u32 = 16;
/// Cells of a negacyclic code.
pub const NEGACYCLIC_LENGTH: u64 = 100_000;

/// Bytes of a pasted or opened matrix.
pub const MATRIX_BYTES: usize = 1_000_000;
/// Entries of a sparse matrix, with its zeros.
pub const MATRIX_ENTRIES: usize = 250_000;
/// The dimension of the sandbox, and the coordinates of a shape's cells there.
pub const SANDBOX_DIMENSION: u32 = 1_000;
/// The width and height of a saved figure.
pub const FIGURE_SIDE: u32 = 3_000;
/// Words of pdfTeX's memory for a TikZ figure. It has five million, and LaTeX takes some.
pub const TIKZ_MEMORY: usize = 4_200_000;
/// Triangles in an STL, which then has about 60 MB.
pub const STL_TRIANGLES: usize = 400_000;
/// The width and height of a saved motion, and the bytes of its GIF.
#[cfg(not(target_arch = "wasm32"))]
pub const GIF_SIDE: u32 = 1_280;
pub const GIF_BYTES: usize = 50_000_000;
/// Bytes of a workspace file.
pub const WORKSPACE_BYTES: usize = 20_000_000;

/// Bytes and steps of a lesson.
pub const LESSON_BYTES: usize = 1_000_000;
pub const LESSON_STEPS: u32 = 200;
/// Characters of a lesson once it is packed into a link.
pub const PACKED_LESSON: usize = 100_000;
/// Exercises of each kind on a worksheet.
pub const EXERCISES: u32 = 20;

/// Bytes of a line of `words`.
pub const WORDS_LINE: usize = 32 << 20;
/// Characters of text that travel in a link. Longer text stays in the page.
pub const LINKED_TEXT: usize = 2_000;
/// Bytes of a file in the browser, where a small device takes fewer. The command line has no limit.
pub const BROWSER_FILE: usize = 50_000_000;
/// Cells pushed by hand.
pub const PUSHES: usize = 1_000;
