//! Interleavers, after Blaum, Bruck and Vardy, "Interleaving Schemes for Multidimensional Cluster
//! Errors".
//!
//! An array of labels has *strength* t when every connected cluster of t cells has different
//! labels, that is, when equal labels are at least t apart in the L1 metric. Its *degree* is the
//! number of labels.

pub mod cluster;
mod constructions;
mod labels;
mod layout;
pub mod minkowski;
pub mod optimal;
#[cfg(test)]
pub mod plain;
pub mod spheres;
mod storage;
#[cfg(test)]
mod tests;
pub mod torus;

pub use constructions::{Interleaver, Point4};
pub use layout::Layout;
pub use storage::Storage;

/// An interleaver's degree is the index of its lattice, so the bounds are the same.
pub use crate::codes::lee::bounds;
pub use crate::lattice::Point;
