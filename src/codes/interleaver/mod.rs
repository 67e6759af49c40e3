//! Interleavers, after Blaum, Bruck and Vardy, "Interleaving Schemes for Multidimensional Cluster Errors".
//!
//! An array of labels has *strength* t when every connected cluster of t cells has different labels, that
//! is, when equal labels are at least t apart in the L1 metric. Its *degree* is the number of labels.

pub mod bounds;
pub mod cluster;
mod constructions;
pub mod minkowski;
mod storage;
#[cfg(test)]
mod tests;

pub use constructions::Interleaver;
pub use storage::Storage;

pub use crate::lattice::Cell;
