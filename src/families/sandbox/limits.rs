//! The limits on this route's input, beside those that all routes share.

pub use crate::limits::*;

pub const SHAPE_REACH: i64 = 200;
/// Rows of `basis`, which may be more than its dimension.
pub const GENERATORS: usize = 256;
/// Steps of the search for the distance that the verdict waits for.
pub const PROMPT_STEPS: u64 = 200_000;
/// The dimension and the cells of a shape whose densest lattice is searched.
pub const SANDBOX_SEARCH: [usize; 2] = [12, 1_000];
