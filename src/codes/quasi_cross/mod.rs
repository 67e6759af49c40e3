//! Quasi-cross codes, after Schwartz, "Quasi-Cross Lattice Tilings With Applications to Flash
//! Memory".
//!
//! One cell of a word moves up by at most k₊ or down by at most k₋. Give each cell an element of a
//! group, its *splitter*. If every splitter times every error value is a different nonzero element,
//! the splitters *split* the group: the syndrome names the error, and the words of syndrome zero
//! are a lattice packing.

mod arms;
pub mod atlas;
#[cfg(feature = "bench")]
pub mod bench;
mod construction;
pub mod longest;
pub mod obstruction;
pub mod search;
mod splitting;
#[cfg(test)]
mod tests;

pub use construction::Construction;
pub use splitting::{Coverage, Singularity, Splitting};

pub use crate::codes::arms::Arms;
