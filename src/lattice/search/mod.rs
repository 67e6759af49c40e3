//! Exhaustive searches for the lattice of least index with some property.
//!
//! Every lattice has one Hermite basis, whose first k rows span its points in the first k axes. So
//! rows are chosen from the top, and a row is refused as soon as it puts a forbidden point into the
//! lattice.

#[cfg(any(test, target_arch = "wasm32"))]
#[cfg_attr(not(feature = "web"), allow(dead_code))] // A part of it serves only the page.
pub mod lanes;
mod min_distance;
mod shape;
mod tables;
#[cfg(test)]
mod tests;
mod threads;

pub use min_distance::MinDistanceSearch;
pub use shape::{LAST_INDEX, densest, densest_among, densest_by_scan};
pub use threads::first;
#[cfg(all(target_arch = "wasm32", feature = "headless"))]
pub use threads::set_racer;
#[cfg(not(target_arch = "wasm32"))]
pub use threads::set_threads;
