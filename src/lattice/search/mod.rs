//! Exhaustive searches for the lattice of least index with some property.
//!
//! Every lattice has one Hermite basis, whose first k rows span its points in the first k axes. So rows are
//! chosen from the top, and a row is refused as soon as it puts a forbidden point into the lattice.

mod shape;
mod spaced;
mod tables;
#[cfg(test)]
mod tests;
mod threads;

pub use shape::densest;
pub use spaced::Spaced;
pub use threads::first;
#[cfg(not(target_arch = "wasm32"))]
pub use threads::set_threads;
