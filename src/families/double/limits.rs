//! The limits on this route's input, beside those that all routes share.

pub use crate::limits::*;

/// The q of a double ±1 code.
pub const DOUBLE_LEVELS: u32 = 1_000;
/// Cells of such a code that is tested on every error. Only a negacyclic code may have more.
pub const TESTED_LENGTH: usize = 1_000;
/// Its syndromes, in a search and on the map, and the rows and tries of that search.
pub const MAPPED_SYNDROMES: u64 = 1 << 21;
pub const SEARCHED_CHECKS: u32 = 8;
pub const TRIES: u32 = 1_000_000;
/// Its syndromes, and the steps, in the search that tries every longer code.
pub const EXHAUSTED_SYNDROMES: u64 = 400;
pub const EXHAUSTIVE_STEPS: u64 = 30_000_000;
