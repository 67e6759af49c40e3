//! The limits on this route's input, beside those that all routes share.

pub use crate::limits::*;

/// The strength t of an interleaver.
pub const STRENGTH: u32 = 1_000;
/// The factor by which Construction 3.2 scales.
pub const FACTOR: u32 = STRENGTH / 3;
/// The size of an entry in a basis that the user gives, and of its determinant.
pub const BASIS_ENTRY: i64 = 1_000;
pub const BASIS_DEGREE: u64 = 250_000_000;
/// The strength up to which the methods are compared.
pub const COMPARED_STRENGTH: u32 = 40;
/// Cells of an array given label by label.
pub const GIVEN_CELLS: usize = 2_500;
/// Cells of a torus that is searched, and the effort of that search.
pub const TORUS_CELLS: usize = 512;
pub const EFFORT: u32 = 1_000;
/// Cells of the array in Try it.
pub const TRIAL_CELLS: usize = 24_000_000;
/// Strokes of the brush there, its radius, and the number and size of blobs.
pub const STROKES: usize = 2_000;
pub const BRUSH: u32 = 6;
pub const BLOBS: u32 = 200;
pub const BLOB_CELLS: u32 = 2_000;
/// Clusters that one array corrects.
pub const CLUSTERS: u32 = 100;
