//! Deletion codes, after Sok, Solé and Tchamkerten, "Lattice Codes for the Binary Deletion
//! Channel".
//!
//! A word of N bits that starts with 0 is the list of its n run lengths: a point of Zⁿ whose
//! coordinates sum to N. If every run is at least r long, fewer than r deletions only shorten runs,
//! and a lattice can undo that.

pub mod asymptotic;
mod book;
pub mod bounds;
mod classes;
mod decoder;
mod enumerator;
pub mod helberg;
mod params;
mod quaternary;
pub mod runs;
pub mod sidon;
mod stream;
#[cfg(test)]
mod tests;
pub mod tree;
mod trellis;
mod vt;

pub use book::{Codebook, sizes_by_length};
pub use enumerator::Enumerator;
pub use params::{Coset, CustomRow, DeletionParams, Kind};
pub use stream::{BATCH_BYTES, Blocks};
